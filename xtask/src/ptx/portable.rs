//! Instructions that LLVM compiles rightly and rust-cuda's own compiler does not.

use anyhow::{Result, ensure};

/// rust-cuda stores a count of the bits of a 64-bit word in a slot that is too small, and libNVVM
/// then drops the kernel's body without a word. Code that LLVM turns into one of these
/// instructions would give wrong values there.
pub fn check(name: &str, ptx: &str) -> Result<()> {
    let is_wide_count = |word: &&str| {
        word.split_once('.').is_some_and(|(operation, types)| {
            ["clz", "popc", "bfind"].contains(&operation) && types.ends_with("64")
        })
    };
    let found = ptx.split_whitespace().find(is_wide_count);
    ensure!(
        found.is_none(),
        "the module {name} has `{}`, which rust-cuda miscompiles: count on 32-bit halves, as \
         `leading_zeros` in kernels/src/word.rs does",
        found.unwrap_or_default()
    );
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::check;
    use crate::ptx::MODULES;

    #[test]
    fn no_committed_module_counts_the_bits_of_a_64_bit_word() {
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
        for module in MODULES {
            check(module.name, &std::fs::read_to_string(root.join(module.committed)).unwrap())
                .unwrap();
        }
    }

    #[test]
    fn each_wide_count_is_noticed_and_no_narrow_one() {
        for wide in ["clz.b64", "popc.b64", "bfind.u64", "bfind.shiftamt.s64"] {
            assert!(check("a", &format!("\t@%p1 {wide} %r1, %rd1;")).is_err(), "{wide}");
        }
        assert!(check("a", "\tclz.b32 %r1, %r2;\n\tbrev.b64 %rd1, %rd2;").is_ok());
    }
}
