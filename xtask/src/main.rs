//! The project's chores, run as `cargo xtask <task>`.

mod bench;
mod example;
mod headers;
mod kit;
mod ptx;
mod sass;
mod shaders;
mod shell;
mod test;
mod tools;

use std::path::Path;
use std::process::ExitCode;

const USAGE: &str = "\
usage: cargo xtask <task>

  test [STEP...]    install what the tests need, and run them all, or only the steps named:
                    stale, headers, workspace, inline, driver, ptxas, count, outside, kit,
                    python, docs, rust-kernel, rustdoc, neon
  lint              rustfmt, clippy (also on the code that only a GPU runs), ruff and mypy
  generate          write every generated file anew: all of the next three
  ptx [MODULE...]   build the PTX modules, and replace the committed ones
  headers           generate the C header, and the tables of the C++ headers
  shaders           translate shaders/cuqmc.wgsl to GLSL, HLSL and Metal
  with COMMAND...   run a command with the tests' tools, and the stand-in as its CUDA driver
  kit               write target/kit, which checks and times a GPU on a machine without Rust
  count             count the kernels' machine instructions, and hold them to their budgets
  bench [SECTION...]  time the samplers beside their peers, and write docs/performance/cpu.md
  bench python      compare the Python engines and integrals with scipy's and QMCPy's

Tools are installed under target/tools, or in the folder that CUQMC_TOOLS names.";

fn main() -> ExitCode {
    let root =
        Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask lies inside the workspace");
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let outcome = match arguments[..] {
        ["test", ref steps @ ..] => test::run(root, steps),
        ["lint"] => test::lint(root),
        ["ptx", ref modules @ ..] => ptx::update(root, modules),
        ["with", program, ref arguments @ ..] => test::with(root, program, arguments),
        ["headers"] => headers::update(root),
        ["shaders"] => shaders::update(root),
        ["generate"] => (ptx::update(root, &[]))
            .and_then(|()| headers::update(root))
            .and_then(|()| shaders::update(root)),
        ["kit"] => kit::build(root, "release").map(drop),
        ["count"] => count(root),
        ["bench", "python"] => test::python::bench(root),
        ["bench", ref sections @ ..] => bench::run(root, sections),
        ["help" | "--help" | "-h"] => {
            println!("{USAGE}");
            Ok(())
        }
        _ => {
            eprintln!("{USAGE}");
            return ExitCode::from(2);
        }
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn count(root: &Path) -> anyhow::Result<()> {
    sass::run(root, &tools::cuda_home(root)?)
}
