//! Builds `examples/rust-kernel`, for the tests and for the kit.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::SystemTime;

use anyhow::Result;

use crate::shell::{Shell, outside_target, sharing_cargo};
use crate::tools::{self, Toolchain};

const FOLDER: &str = "examples/rust-kernel";

/// Compiles its library for a GPU, and returns the file.
pub fn ptx(root: &Path) -> Result<PathBuf> {
    let example = root.join(FOLDER);
    fs::copy(root.join("Cargo.lock"), example.join("Cargo.lock"))?;
    fs::create_dir_all(outside_target(root))?;
    let ptx = outside_target(root).join("kernels.ptx");
    if !ptx.exists() {
        // Cargo does not know this output, so it would not miss it.
        File::open(example.join("src/lib.rs"))?.set_modified(SystemTime::now())?;
    }
    let mut build = unstable_cargo(root, &example)?;
    let _lock = tools::lock(root, "nvptx")?;
    build.args(["ptx", "--quiet", "--", &format!("--emit=asm={}", ptx.display())]).run()?;
    Ok(ptx)
}

/// Cargo's `action` on its host programs.
pub fn cargo(root: &Path, action: &str) -> Command {
    let mut cargo = sharing_cargo(root, &root.join(FOLDER));
    cargo.args([action, "--quiet", "--config=profile.dev.debug=false"]);
    cargo.args(["--config=profile.release.lto=false", "--config=profile.release.codegen-units=16"]);
    cargo
}

/// Cargo in `folder`, which builds where our own modules have already built `core`.
pub fn unstable_cargo(root: &Path, folder: &Path) -> Result<Command> {
    let mut cargo = Toolchain::with_source(root)?.cargo(folder);
    cargo.env("CARGO_TARGET_DIR", tools::folder(root).join("nvptx")).env("RUSTC_BOOTSTRAP", "1");
    Ok(cargo)
}
