//! `cuqmc header`.

use crate::common::Shell;

#[test]
fn the_extension_or_the_option_chooses_the_language() {
    let shell = Shell::new();
    for language in ["wgsl", "glsl", "hlsl", "metal"] {
        let committed =
            std::fs::read(crate::common::in_project(&format!("shaders/cuqmc.{language}"))).unwrap();
        shell.ok(&format!("header -o a.{language}"));
        shell.ok(&format!("header --language {language} -o b.h"));
        assert_eq!(shell.read(&format!("a.{language}")), committed);
        assert_eq!(shell.read("b.h"), committed);
    }
    shell.ok("header -o a.CUH");
    let printed = shell.ok("header");
    assert_eq!(shell.read("a.CUH"), printed.as_bytes());
    assert!(printed.contains("class OwenSobol") && !printed.contains("#include"));
}

#[test]
fn a_file_of_unknown_language_or_place_is_refused() {
    let shell = Shell::new();
    shell.fails("header -o sampler.txt", 2, "--language");
    shell.fails("header -o missing/cuqmc.hpp", 1, "cannot write missing/cuqmc.hpp");
    assert_eq!(shell.file_count(), 0);
}
