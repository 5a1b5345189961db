//! The crates as dependencies: in somebody's kernel, on bare metal, and in rustdoc.

use std::fs::{self, File};
use std::path::Path;
use std::time::SystemTime;

use anyhow::Result;

use super::super::environment::Environment;
use super::super::features;
use super::{quietly, sharing_cargo, target};
use crate::shell::{Shell, cargo};
use crate::tools::{self, Toolchain};

/// It has no operating system, and 32-bit addresses.
const BARE_METAL: &str = "thumbv7em-none-eabihf";

/// Builds and runs `examples/rust-kernel`, and compiles the kernels' crate for bare metal.
pub fn kernels(root: &Path) -> Result<()> {
    let (toolchain, example) = (Toolchain::with_source(root)?, root.join("examples/rust-kernel"));
    fs::copy(root.join("Cargo.lock"), example.join("Cargo.lock"))?;
    fs::create_dir_all(target(root))?;
    let ptx = target(root).join("disc.ptx");
    if !ptx.exists() {
        // Cargo does not know this output, so it would not miss it.
        File::open(example.join("src/lib.rs"))?.set_modified(SystemTime::now())?;
    }
    // The folder in which our own modules have already built `core`.
    let _lock = tools::lock(root, "nvptx")?;
    let unstable_cargo = |folder| {
        let mut cargo = toolchain.cargo(folder);
        cargo.env("CARGO_TARGET_DIR", tools::folder(root).join("nvptx"));
        cargo.env("RUSTC_BOOTSTRAP", "1");
        cargo
    };
    let emit = format!("--emit=asm={}", ptx.display());
    quietly(unstable_cargo(&example).args(["ptx", "--", &emit]))?;
    let mut host = sharing_cargo(root, &example);
    host.args(["run", "--quiet", "--config=profile.dev.debug=false"]);
    Environment::new(root)?.apply(host.arg(ptx)).run()?;

    let mut build = unstable_cargo(root);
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
