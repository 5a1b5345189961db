//! The shaders, on a Vulkan driver. Without a GPU that is Mesa's, which runs them on the CPU.

use std::process::Command;

use bytemuck::cast_slice;
use cuqmc::kernels::prelude::*;

use crate::common::Shell;
use crate::inline::forms::request;
use crate::inline::run;
use crate::inline::script::{STEPS, assert_same, expected, scripts};

/// A folder with `shader.<language>`: a first line, our code pasted in, and the interpreter.
fn pasted(language: &str, first_line: &str, interpreter: &str) -> Shell {
    let shell = Shell::new();
    let ours = shell.ok(&format!("header --language {language}"));
    let interpreter =
        std::fs::read_to_string(crate::common::in_project("tests/inline").join(interpreter))
            .unwrap();
    shell.write(&format!("shader.{language}"), format!("{first_line}\n{ours}\n{interpreter}"));
    shell
}

fn glslang(shell: &Shell, arguments: &str) {
    let mut glslang = Command::new("glslangValidator");
    let log = run(glslang.args(arguments.split(' ')).current_dir(shell.path("")));
    let log = String::from_utf8_lossy(&log);
    assert!(!log.contains("WARNING"), "{log}");
}

fn assert_equals_rust(shell: &Shell, shader: &str) {
    let (mut scripts, mut words) = (scripts(1024), Vec::new());
    for script in &mut scripts {
        // A shader's seed has 32 bits.
        script.seed &= u64::from(u32::MAX);
        let (sampler, request) = (ShiftedLattice::new(), request("shifted-lattice"));
        words.extend(match script.origin {
            0 => expected(script, sampler, Some(request)),
            _ => expected(script, sampler.seed(script.seed), Some(request.seed(script.seed))),
        });
    }
    shell.write("scripts", cast_slice(&scripts));
    let found = run(Command::new(std::env::var_os("CUQMC_PYTHON").unwrap())
        .arg(crate::common::in_project("tests/inline/vulkan.py"))
        .args([shader, "scripts"])
        .args([scripts.len() / 64, scripts.len() * STEPS * 16].map(|number| number.to_string()))
        .current_dir(shell.path("")));
    assert_same(shader, &scripts, &words, &found);
}

#[test]
#[ignore = "run by `cargo xtask test inline`"]
fn wgsl_equals_rust() {
    assert_equals_rust(&pasted("wgsl", "", "interpreter.wgsl"), "shader.wgsl");
}

#[test]
#[ignore = "run by `cargo xtask test inline`"]
fn glsl_equals_rust() {
    let shell = pasted("glsl", "#version 450", "interpreter.glsl");
    glslang(&shell, "-V -S comp shader.glsl -o glsl.spv");
    assert_equals_rust(&shell, "glsl.spv");
}

#[test]
#[ignore = "run by `cargo xtask test inline`"]
fn glsl_compiles_in_the_oldest_versions_promised() {
    let shell = Shell::new();
    let ours = shell.ok("header --language glsl");
    for start in ["400 core", "310 es\nprecision highp float;\nprecision highp int;"] {
        shell.write("old.frag", format!("#version {start}\n{ours}\nvoid main() {{}}\n"));
        glslang(&shell, "old.frag");
    }
}

#[test]
#[ignore = "run by `cargo xtask test inline`"]
fn hlsl_equals_rust() {
    let shell = pasted("hlsl", "#define HLSL", "interpreter.glsl");
    let compile = || glslang(&shell, "-V -D -S comp -e main shader.hlsl -o hlsl.spv");
    compile();
    // glslang copies a constant table for each draw, which Mesa takes minutes to compile.
    let text = String::from_utf8(shell.read("shader.hlsl")).unwrap();
    shell.write("shader.hlsl", text.replace("const uint4 cuqmc_vector", "uint4 cuqmc_vector"));
    compile();
    assert_equals_rust(&shell, "hlsl.spv");
}
