//! The stand-in refuses what a GPU or its driver may refuse, and fails when it is told to.

mod api;
mod cuda;
mod kernels;

const HEADER: &str = ".version 6.0\n.target sm_61\n.address_size 64\n";

/// A module whose entry `test` runs `body`, with its pointer in `%a` and its thread in `%i`.
fn module(declarations: &str, body: &str) -> String {
    format!(
        "{HEADER}{declarations}
        .visible .entry test(.param .u64 pointer) {{
            .reg .b64 %a, %b;
            .reg .b32 %i, %r<4>;
            .reg .pred %p;
            ld.param.u64 %a, [pointer];
            mov.u32 %i, %tid.x;
            {body}
        }}"
    )
}
