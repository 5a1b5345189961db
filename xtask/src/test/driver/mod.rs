//! The back end against NVIDIA's own driver libraries, which need no GPU to load and to compile PTX.

mod jit;
mod table;

use std::fs;
use std::path::{Path, PathBuf};
use std::thread;

use anyhow::{Result, ensure};
use libloading::Library;

use super::skip;
use crate::ptx::MODULES;
use crate::tools;
use jit::Jit;

/// Versions of CUDA, each with a GPU to compile for: the P100 under the last driver series that
/// supports it, and Blackwell.
const DRIVERS: [(&str, &str); 2] = [("12.9.1", "sm_60"), ("13.2.0", "sm_120")];

/// The file that lists the functions which the back end loads.
const SEAM: &str = "host/backend/cuda/driver/functions.rs";

pub fn check(root: &Path) -> Result<()> {
    let folders = match nvidias_drivers(root) {
        Ok(folders) => folders,
        Err(why) => return skip("NVIDIA's own driver libraries", why),
    };
    folders.iter().try_for_each(|folder| check_symbols(root, folder))?;
    thread::scope(|scope| {
        let threads: Vec<_> = (folders.iter().zip(DRIVERS))
            .map(|(folder, (_, gpu))| scope.spawn(move || compile_modules(root, folder, gpu)))
            .collect();
        threads.into_iter().try_for_each(|thread| thread.join().expect("compiling does not panic"))
    })
}

/// Runs an installed command that was built with no feature under every kind of driver.
pub fn check_plain_build(root: &Path, cuqmc: &Path) -> Result<()> {
    let stand_in = tools::target(root).join("stand-in/lib64");
    table::with_the_stand_in(cuqmc, &stand_in)?;
    table::with_no_driver(cuqmc)?;
    table::with_a_mismatched_driver(cuqmc, &stand_in)?;
    match nvidias_drivers(root) {
        Ok(folders) => folders.iter().try_for_each(|folder| table::with_no_gpu(cuqmc, folder)),
        Err(why) => skip("NVIDIA's own driver libraries", why),
    }
}

fn nvidias_drivers(root: &Path) -> Result<Vec<PathBuf>> {
    DRIVERS.iter().map(|(version, _)| tools::cuda_compat(root, version)).collect()
}

fn check_symbols(root: &Path, folder: &Path) -> Result<()> {
    let seam = fs::read_to_string(root.join(SEAM))?;
    let declared =
        seam.lines().filter_map(|line| line.trim().strip_prefix("fn ")?.split('(').next());
    let names: Vec<&str> = declared.filter(|name| name.starts_with("cu")).collect();
    ensure!(names.contains(&"cuLaunchKernel"), "{SEAM} does not list the driver's functions");
    let driver = load(&folder.join("libcuda.so.1"))?;
    // SAFETY: nothing is called.
    let is_missing = |name: &&&str| unsafe { driver.get::<*const ()>(name.as_bytes()) }.is_err();
    let missing: Vec<_> = names.iter().filter(is_missing).collect();
    ensure!(missing.is_empty(), "{} lacks {missing:?}", folder.display());
    eprintln!("{} has all {} functions", folder.display(), names.len());
    Ok(())
}

fn compile_modules(root: &Path, folder: &Path, gpu: &str) -> Result<()> {
    let jit = Jit::new(load(&folder.join("libnvidia-ptxjitcompiler.so.1"))?, gpu);
    let wrong =
        ".version 4.0\n.target sm_50\n.address_size 64\n.visible .entry a()\n{\nwrong;\n}\n";
    ensure!(jit.compile(wrong).is_err(), "the JIT for {gpu} takes PTX that is wrong");
    for module in MODULES {
        let bytes = (jit.compile(&fs::read_to_string(root.join(module.committed))?))
            .map_err(|error| error.context(format!("the module {}, for {gpu}", module.name)))?;
        eprintln!(
            "NVIDIA's JIT compiles the module {} for {gpu} to {} kB",
            module.name,
            bytes / 1000
        );
    }
    Ok(())
}

/// NVIDIA's libraries are not made to be unloaded, so this one never is.
fn load(path: &Path) -> Result<&'static Library> {
    // SAFETY: these libraries are made to be loaded by any program.
    Ok(Box::leak(Box::new(unsafe { Library::new(path) }?)))
}
