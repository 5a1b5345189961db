//! Cutting one of our own modules down to one kernel, so that the driver compiles only that.
//!
//! This is right only for our modules: their kernels share nothing that changes, and none of them
//! refers to another.

/// Whether `ptx` is one of this project's modules, with nothing added or changed.
///
/// `cargo xtask ptx` ends the second line of each with a hash of all the lines below it.
pub fn is_as_we_built_it(ptx: &str) -> bool {
    let [first, second, body] = ptx.splitn(3, '\n').collect::<Vec<_>>()[..] else {
        return false;
    };
    first.starts_with("// Built by `cargo xtask ptx ") && {
        // FNV-1a. Git may have changed the ends of the lines.
        let step = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        let hash = body.bytes().filter(|&byte| byte != b'\r').fold(0xcbf2_9ce4_8422_2325, step);
        second.trim_end().ends_with(&format!(" {hash:016x}"))
    }
}

/// `ptx` without any kernel but `entry`.
pub fn to_entry(ptx: &str, entry: &str) -> String {
    const START: &str = "\n.visible .entry ";
    let mut parts = ptx.split(START);
    let mut module = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        if part.split('(').next() == Some(entry) {
            module.extend([START, part]);
        } else {
            module += after_the_body(part);
        }
    }
    module
}

/// What follows the brace that closes a kernel's body. Inline assembly may open braces of its own,
/// and close them at the start of a line.
fn after_the_body(kernel: &str) -> &str {
    let mut depth = 0;
    for (place, brace) in kernel.match_indices(['{', '}']) {
        depth += if brace == "{" { 1 } else { -1 };
        if depth == 0 {
            return &kernel[place + 1..];
        }
    }
    ""
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_brace_at_the_start_of_a_line_need_not_end_a_kernel() {
        let ptx = ".version 5.0\n.visible .entry a()\n{\n{add.f16 x,y,z;\n}\nret;\n}\n\
                   .global .u32 between;\n.visible .entry b()\n{\nret;\n}\n";
        let expected = ".version 5.0\n.global .u32 between;\n.visible .entry b()\n{\nret;\n}\n";
        assert_eq!(to_entry(ptx, "b"), expected);
    }

    #[test]
    fn only_an_untouched_module_is_ours() {
        let ours = include_str!("samplers.ptx");
        assert!(is_as_we_built_it(ours) && is_as_we_built_it(&ours.replace('\n', "\r\n")));
        assert!(!is_as_we_built_it(&format!("{ours}.global .u32 theirs;\n")));
        assert!(!is_as_we_built_it(".version 5.0\n.target sm_50\n.address_size 64\n"));
    }
}
