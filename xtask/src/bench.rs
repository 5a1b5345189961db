//! `cargo xtask bench`: installs the peers, times them beside us, and writes the pages.

use std::path::Path;

use anyhow::Result;

use crate::shell::{Shell, cargo};
use crate::{sass, tools};

/// With `sections`, only those of the benchmark `fill` run, and nothing is written.
pub fn run(root: &Path, sections: &[&str]) -> Result<()> {
    let (python, cuda_home) = (tools::python(root)?, tools::cuda_home(root)?);
    cargo(root).args(["build", "--release", "--package=cuqmc-cli"]).run()?;
    let mut fill = cargo(root);
    fill.args(["bench", "--package=cuqmc-benches", "--bench=fill", "--"])
        .env("CUQMC_PYTHON", &python)
        .env("CUQMC_CURAND", cuda_home.join("lib/libcurand.so.10"));
    if cfg!(target_arch = "x86_64") {
        fill.env("CUQMC_MKL", tools::mkl(root)?).env("MKL_THREADING_LAYER", "SEQUENTIAL");
    }
    if !sections.is_empty() {
        return fill.args(sections).run();
    }
    fill.arg("--write").run()?;
    (cargo(root).args([
        "bench",
        "--package=cuqmc-benches",
        "--bench=halton",
        "--bench=inline",
        "--bench=integrate",
        "--",
        "--write",
    ]))
    .env("CUQMC_PYTHON", &python)
    .run()?;
    sass::run(root, &cuda_home)
}
