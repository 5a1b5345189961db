//! The crates as dependencies: in somebody's kernel, on bare metal, and in rustdoc.

use std::path::Path;

use anyhow::Result;

use super::super::environment::Environment;
use super::super::features;
use super::quietly;
use crate::shell::{Shell, cargo};
use crate::{example, tools};

/// It has no operating system, and 32-bit addresses.
const BARE_METAL: &str = "thumbv7em-none-eabihf";

/// Builds and runs `examples/rust-kernel`, and compiles the kernels' crate for bare metal.
pub fn kernels(root: &Path) -> Result<()> {
    let (ptx, environment) = (example::ptx(root)?, Environment::new(root)?);
    environment.apply(example::cargo(root, "run").arg(&ptx)).run()?;
    environment.apply(example::cargo(root, "run").arg("--bin=asian").arg(ptx).arg("32")).run()?;

    let mut build = example::unstable_cargo(root, root)?;
    let _lock = tools::lock(root, "nvptx")?;
    build.args(["build", "--package=cuqmc-kernels", "-Zbuild-std=core"]);
    build.arg("--config=profile.dev.package.\"*\".opt-level=0");
    quietly(build.args(["--target", BARE_METAL]))?;
    eprintln!("cuqmc-kernels builds for {BARE_METAL}");
    Ok(())
}

/// Missing documentation is already a compile error. This finds broken links and markup.
pub fn rustdoc(root: &Path) -> Result<()> {
    let mut doc = cargo(root);
    doc.args(["doc", "--quiet", "--no-deps", "--workspace", "--lib"]);
    doc.arg(features()?).env("RUSTDOCFLAGS", "-Dwarnings");
    Environment::new(root)?.apply(&mut doc).run()
}
