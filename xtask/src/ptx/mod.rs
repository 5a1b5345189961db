//! From Rust to PTX with LLVM's NVPTX back end, on a stable compiler.

mod cuda_std;
mod fingerprint;
mod modules;
mod portable;
mod tidy;

use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

pub use modules::{MODULES, Module, PROBES};
pub use tidy::is_limited;

use crate::shell::Shell;
use crate::tools::{self, Toolchain};

/// Maxwell, the oldest that CUDA 12 supports. Drivers compile it for every later GPU.
const ARCHITECTURE: u32 = 50;

/// Builds the modules named, or all of them, and replaces their committed PTX.
pub fn update(root: &Path, names: &[&str]) -> Result<()> {
    let chosen: Vec<&Module> = match names {
        [] => MODULES.iter().collect(),
        _ => (names.iter().map(|name| modules::named(name))).collect::<Result<_>>()?,
    };
    for module in chosen {
        let ptx = build(root, module)?;
        let path = root.join(module.committed);
        fs::create_dir_all(path.parent().context("a file has a folder")?)?;
        fs::write(&path, &ptx).with_context(|| format!("cannot write {}", path.display()))?;
        eprintln!("wrote {} ({} KiB)", path.display(), ptx.len() >> 10);
    }
    Ok(())
}

/// The module's PTX, from today's source.
pub fn build(root: &Path, module: &Module) -> Result<String> {
    let toolchain = Toolchain::with_source(root)?;
    let _lock = tools::lock(root, "nvptx")?;
    let package = write_package(root, module)?;
    let assembly = package.join("module.s");
    cargo(root, &toolchain, &package, "rustc")
        .arg("--")
        .arg(format!("--emit=asm={}", assembly.display()))
        .run()?;
    let body = tidy::tidy(&fs::read_to_string(assembly)?);
    portable::check(module.name, &body)?;
    Ok(format!(
        "// Built by `cargo xtask ptx {}` with {}. Do not edit.\n{}\n{body}",
        module.name,
        toolchain.version()?,
        fingerprint::line(root, module, &body)?,
    ))
}

/// Fails if a committed module was edited, or built from other source than today's.
pub fn check_fresh(root: &Path) -> Result<()> {
    for module in MODULES {
        let path = module.committed;
        let ptx = fs::read_to_string(root.join(path)).unwrap_or_default();
        ensure!(
            is_fresh(root, module, &ptx)?,
            "{path} is stale: run `cargo xtask ptx {}` and commit the result",
            module.name
        );
    }
    Ok(())
}

fn is_fresh(root: &Path, module: &Module, ptx: &str) -> Result<bool> {
    // The first line names the compiler, which may differ.
    let ptx = ptx.replace("\r\n", "\n");
    match ptx.splitn(3, '\n').collect::<Vec<_>>()[..] {
        [_, recorded, body] => Ok(recorded == fingerprint::line(root, module, body)?),
        _ => Ok(false),
    }
}

/// Runs clippy on every module as the GPU's compiler sees it.
pub fn lint(root: &Path) -> Result<()> {
    let toolchain = Toolchain::with_source(root)?;
    let _lock = tools::lock(root, "nvptx")?;
    for module in MODULES.iter().chain([&PROBES]) {
        // `cargo clippy` would look at the generated package only, not at the crates it links.
        cargo(root, &toolchain, &write_package(root, module)?, "check")
            .env("RUSTC_WRAPPER", toolchain.program("clippy-driver"))
            .env("CLIPPY_ARGS", "-Dwarnings")
            .run()?;
    }
    Ok(())
}

fn cargo(root: &Path, toolchain: &Toolchain, package: &Path, action: &str) -> Command {
    let mut cargo = toolchain.cargo(package);
    cargo
        .args([action, "--quiet", "--release"])
        .args(["--target=nvptx64-nvidia-cuda", "-Zbuild-std=core,alloc"])
        .env("CARGO_TARGET_DIR", tools::folder(root).join("nvptx"))
        // Lets a stable compiler take `-Zbuild-std` and the unstable `ptx-kernel` ABI.
        .env("RUSTC_BOOTSTRAP", "1")
        .env("RUSTFLAGS", format!("-Ctarget-cpu=sm_{ARCHITECTURE}"))
        // `cuda_std`'s macros read this.
        .env("CUDA_ARCH", format!("{ARCHITECTURE}0"));
    cargo
}

/// Writes a package that links the module's parts into one static library.
///
/// It is a workspace of its own, so that its profile and its patch stay out of ours.
fn write_package(root: &Path, module: &Module) -> Result<PathBuf> {
    let mut dependencies = String::new();
    let mut source = String::from("#![no_std]\n");
    if module.file.is_some() {
        source += "#![allow(unused_features)]\n";
        source += "#![feature(abi_ptx, asm_experimental_arch, stdarch_nvptx)]\n";
    }
    for (package, folder, feature) in module.crates {
        let path = root.join(folder);
        writeln!(dependencies, "{package} = {{ path = {path:?}, features = [{feature:?}] }}")?;
        writeln!(source, "extern crate {};", package.replace('-', "_"))?;
    }
    if let Some(file) = module.file {
        writeln!(source, "#[path = {:?}]\nmod module;", root.join(file))?;
    }
    let manifest = format!(
        include_str!("package.toml.in"),
        name = module.name,
        dependencies = dependencies,
        cuda_std = cuda_std::adjusted(root)?,
    );
    let package = tools::target(root).join("ptx").join(module.name);
    fs::create_dir_all(&package)?;
    fs::write(package.join("Cargo.toml"), manifest)?;
    fs::write(package.join("lib.rs"), source)?;
    fs::copy(root.join("Cargo.lock"), package.join("Cargo.lock"))?;
    Ok(package)
}
