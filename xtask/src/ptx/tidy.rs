//! What is done to the compiler's text before it is committed.

/// Drops comments, blank lines, and the functions that stand in for rust-cuda's intrinsics.
///
/// Every call of those is inlined. Left in, they would clash when two modules are linked.
pub fn tidy(assembly: &str) -> String {
    let mut tidied = String::new();
    let (mut last_line_dropped, mut owes_a_limit) = (None, false);
    for line in assembly.lines() {
        let line = line.split("//").next().unwrap_or_default().trim_end();
        if line.starts_with(".visible .func") && line.contains(" __nvvm_") {
            last_line_dropped = Some(["}", ";"]);
        }
        match last_line_dropped {
            Some(ends) if ends.contains(&line) => last_line_dropped = None,
            Some(_) => {}
            None if line.is_empty() => {}
            None => {
                if line.starts_with(".visible") {
                    tidied.push('\n');
                    owes_a_limit = line.strip_prefix(".visible .entry ").is_some_and(is_limited);
                } else if line == "{" && std::mem::take(&mut owes_a_limit) {
                    tidied.push_str(".maxntid 1024, 1, 1\n");
                }
                tidied.push_str(&line.replace(" \t", " "));
                tidied.push('\n');
            }
        }
    }
    // LLVM does not look into inline assembly, and PTX has this instruction from version 6.0 on.
    if tidied.contains("shfl.sync") {
        tidied.replacen(".version 4.0", ".version 6.0", 1)
    } else {
        tidied
    }
}

/// Whether this kernel would take more than the 64 registers that a block of 1024 threads leaves to
/// each. It is then told that it has to fit such a block, and keeps a few values in local memory.
pub fn is_limited(kernel: &str) -> bool {
    let starts = [
        "normal_",
        "domain_normal_",
        "domain_fill_image_sobol",
        "fill_points_digital_net",
        "fill_points_lattice",
        "fill_planes_digital_net",
    ];
    starts.iter().any(|start| kernel.starts_with(start))
}

#[cfg(test)]
mod tests {
    use super::tidy;

    #[test]
    fn a_greedy_kernel_has_to_fit_the_largest_block() {
        let tidied = tidy(".visible .entry normal_a()\n{\n{\n}\n}\n");
        assert_eq!(tidied, "\n.visible .entry normal_a()\n.maxntid 1024, 1, 1\n{\n{\n}\n}\n");
    }

    #[test]
    fn intrinsics_go_and_entries_stay() {
        let assembly = "// LLVM\n.version 5.0\n\n\
            .visible .func __nvvm_trap()\n;\n\
            .visible .entry fill()\n{\n\tret; // done\n}\n\
            .visible .func __nvvm_trap()\n{\n\ttrap;\n}\n";
        let expected = ".version 5.0\n\n.visible .entry fill()\n{\n\tret;\n}\n";
        assert_eq!(tidy(assembly), expected);
    }
}
