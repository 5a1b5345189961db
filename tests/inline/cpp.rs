//! The header on the CPU.

use std::fs::File;
use std::process::Command;

use bytemuck::cast_slice;

use crate::common::{Shell, skip};
use crate::inline::forms::{Form, INLINE, SCRIPTS};
use crate::inline::run;
use crate::inline::script::assert_same;

const WARNINGS: &str = "-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wold-style-cast -Werror";

/// A folder that holds the single file, and nothing else of cuqmc.
pub fn with_single_file() -> Shell {
    let shell = Shell::new();
    shell.ok("header -o cuqmc.hpp");
    shell
}

/// The 32 bytes that C++ knows as `cuqmc_parts::settings`.
pub fn settings(form: &Form) -> [u32; 8] {
    let s = form.settings;
    [s.key, s.scramble, s.samples, s.instances, s.width, s.height, s.domain_key, s.domain_in_planes]
}

/// Runs the program `interpreter` of that folder on every form.
pub fn assert_interpreter_equals_rust(shell: &Shell) {
    for form in &*INLINE {
        let (settings, words) = (settings(form), [4 * form.table.len() as u32]);
        let input: [&[u8]; 4] = [
            cast_slice(&settings),
            cast_slice(&words),
            cast_slice(&form.table),
            cast_slice(&SCRIPTS),
        ];
        shell.write("input", input.concat());
        let input = File::open(shell.path("input")).unwrap();
        let found = run(Command::new(shell.path("interpreter")).arg(form.name).stdin(input));
        assert_same(form.name, &SCRIPTS, &form.expected, &found);
    }
}

fn check(compiler: &str, options: &str) {
    let shell = with_single_file();
    run(Command::new(compiler)
        .args(WARNINGS.split(' ').chain(options.split(' ')))
        .arg(crate::common::in_project("tests/inline/interpreter.cpp"))
        .args(["-o", "interpreter"])
        .current_dir(shell.path("")));
    assert_interpreter_equals_rust(&shell);
}

#[test]
fn the_single_file_equals_rust_in_cpp14() {
    if Command::new("c++").arg("--version").output().is_err() {
        return skip("the C++ header: there is no c++");
    }
    check("c++", "-I. -std=c++14 -O1");
}

#[test]
#[ignore = "run by `cargo xtask test inline`"]
fn it_equals_rust_under_gcc_with_fast_math() {
    check("g++", "-I. -std=c++20 -O3 -march=native -ffast-math");
}

#[test]
#[ignore = "run by `cargo xtask test inline`"]
fn it_equals_rust_under_clang_with_fast_math() {
    check("clang++", "-I. -std=c++17 -O3 -march=native -ffast-math");
}

#[test]
#[ignore = "run by `cargo xtask test inline`"]
fn the_single_file_and_the_installed_headers_mix_and_link() {
    let shell = with_single_file();
    let draw = "() { return cuqmc::BlueLattice().path(1, 2, 3).domain(4).next1(); }\n";
    let includes = "#include \"cuqmc.hpp\"\n#include <cuqmc.h>\n#include <cuqmc.cuh>\n";
    shell.write("one.cpp", format!("{includes}float one{draw}"));
    let main = "float one();\nint main() { return one() != two(); }\n";
    shell.write("two.cpp", format!("#include <cuqmc.cuh>\nfloat two{draw}{main}"));
    for compiler in ["g++", "clang++"] {
        run(Command::new(compiler)
            .args(WARNINGS.split(' '))
            .args(["one.cpp", "two.cpp", "-o", "both", "-I"])
            .arg(crate::common::in_project("capi/include"))
            .current_dir(shell.path("")));
        run(&mut Command::new(shell.path("both")));
    }
}
