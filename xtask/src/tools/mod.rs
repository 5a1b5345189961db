//! The tools that the tasks need, each installed on first use.

mod conda;
mod debian;
mod rust;

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

pub use conda::cuda_compat;
pub use debian::install as install_system_packages;
pub use rust::Toolchain;

use crate::shell::{Shell, cargo};

/// NVIDIA's compilers and libraries, which need no driver. They are pinned because the
/// instruction budgets depend on them.
const CUDA_WHEELS: &[&str] = &[
    "nvidia-cuda-cccl==13.3.5.0.6",
    "nvidia-cuda-crt==13.5.37",
    "nvidia-cuda-nvcc==13.5.37",
    "nvidia-cuda-nvdisasm==13.5.76",
    "nvidia-cuda-nvrtc==13.5.79",
    "nvidia-cuda-runtime==13.5.37",
    "nvidia-curand==10.4.5.76",
    "nvidia-nvvm==13.5.37",
];

const PYTHON_PACKAGES: &[&str] = &["cuda-bindings", "mypy", "numpy", "ruff", "scipy"];

/// Where cargo builds.
pub fn target(root: &Path) -> PathBuf {
    root.join(std::env::var_os("CARGO_TARGET_DIR").unwrap_or("target".into()))
}

/// Where tools are installed.
pub fn folder(root: &Path) -> PathBuf {
    match std::env::var_os("CUQMC_TOOLS") {
        Some(folder) => root.join(folder),
        None => target(root).join("tools"),
    }
}

/// The folder with NVIDIA's `bin`, `include` and `lib`.
pub fn cuda_home(root: &Path) -> Result<PathBuf> {
    if let Some(home) = std::env::var_os("CUQMC_CUDA_HOME") {
        return Ok(root.join(home));
    }
    let python = python(root)?;
    let wheels = installed(root, "cuda", &CUDA_WHEELS.join(" "), |folder| {
        pip_install(&python, CUDA_WHEELS).arg("--target").arg(folder).run()
    })?;
    Ok(wheels.join("nvidia/cu13"))
}

/// A Python with the packages that the tests and the linters need.
pub fn python(root: &Path) -> Result<PathBuf> {
    let venv = installed(root, "venv", &PYTHON_PACKAGES.join(" "), |folder| {
        Command::new("python3")
            .args(["-m", "venv"])
            .arg(folder)
            .run()
            .context("the tests need Python 3 with its venv module")?;
        pip_install(&folder.join("bin/python"), PYTHON_PACKAGES).run()
    })?;
    Ok(venv.join("bin/python"))
}

/// Intel's MKL, a peer in the benchmarks. It takes 750 MB.
pub fn mkl(root: &Path) -> Result<PathBuf> {
    const WHEEL: &str = "mkl==2026.2.2";
    let python = python(root)?;
    let prefix = installed(root, "mkl", WHEEL, |folder| {
        // Its dependencies are threading libraries, and it is timed on one thread.
        pip_install(&python, &[WHEEL, "--no-deps", "--prefix"]).arg(folder).run()
    })?;
    Ok(prefix.join("lib/libmkl_rt.so.3"))
}

/// The program `name` of a crate. As a tool it is built once and unoptimised. As a dependency,
/// every checkout would build it.
pub fn cargo_install(root: &Path, name: &str, package: &str) -> Result<PathBuf> {
    let folder = installed(root, name, package, |folder| {
        cargo(root)
            .args(["install", "--quiet", "--locked", "--debug", package])
            .args(["--config=profile.dev.debug=false", "--root"])
            .arg(folder)
            .run()
    })?;
    Ok(folder.join("bin").join(name))
}

/// A folder for `PYTHONPATH` with these packages. Their programs are in its `bin`.
pub fn python_packages(root: &Path, name: &str, packages: &[&str]) -> Result<PathBuf> {
    let python = python(root)?;
    installed(root, name, &packages.join(" "), |folder| {
        pip_install(&python, packages).arg("--target").arg(folder).run()
    })
}

pub fn pip_install(python: &Path, packages: &[&str]) -> Command {
    let mut pip = Command::new(python);
    pip.args(["-m", "pip", "install", "--quiet", "--no-compile"]).args(packages);
    pip
}

/// The folder of the tool `name`, which `install` fills unless it already holds `recipe`.
///
/// The recipe is recorded last, so that an interrupted installation starts over.
pub fn installed(
    root: &Path,
    name: &str,
    recipe: &str,
    install: impl FnOnce(&Path) -> Result<()>,
) -> Result<PathBuf> {
    let _lock = lock(root, name)?;
    let tool = folder(root).join(name);
    let record = tool.join(".recipe");
    if fs::read_to_string(&record).ok().as_deref() != Some(recipe) {
        eprintln!("installing {}", tool.display());
        if tool.exists() {
            fs::remove_dir_all(&tool)?;
        }
        fs::create_dir_all(&tool)?;
        install(&tool).with_context(|| format!("cannot install {}", tool.display()))?;
        fs::write(record, recipe)?;
    }
    Ok(tool)
}

/// Keeps other checkouts that share the tools out of `name` until it is dropped.
pub fn lock(root: &Path, name: &str) -> Result<File> {
    let tools = folder(root);
    fs::create_dir_all(&tools).with_context(|| format!("cannot create {}", tools.display()))?;
    let file = File::create(tools.join(format!("{name}.lock")))?;
    file.lock()?;
    Ok(file)
}
