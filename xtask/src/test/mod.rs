//! `cargo xtask test`: every check of the project, with the tools that each needs.

mod docs;
mod driver;
mod environment;
mod inline;
mod lint;
mod outside;
mod ptxas;
pub mod python;
mod untested;

use std::path::Path;
use std::process::Command;
use std::time::Instant;

use anyhow::{Result, bail, ensure};

pub use lint::lint;

use crate::ptx;
use crate::shell::{Shell, cargo};
use crate::tools::{self, Toolchain};
use environment::Environment;

type Step = (&'static str, fn(&Path) -> Result<()>);

const STEPS: &[Step] = &[
    ("stale", ptx::check_fresh),
    ("headers", crate::headers::check_fresh),
    ("workspace", workspace),
    ("inline", inline::check),
    ("driver", driver::check),
    ("ptxas", ptxas::check),
    ("count", crate::count),
    ("outside", outside::check),
    ("kit", outside::kit::check),
    ("python", python::check),
    ("docs", docs::check),
    ("rust-kernel", outside::kernels),
    ("rustdoc", outside::rustdoc),
    ("neon", neon),
];

/// Runs the steps named, or all of them.
pub fn run(root: &Path, names: &[&str]) -> Result<()> {
    let known: Vec<_> = STEPS.iter().map(|&(name, _)| name).collect();
    if let Some(name) = names.iter().find(|name| !known.contains(name)) {
        bail!("no step is called {name}: there are {}", known.join(", "));
    }
    let chosen = STEPS.iter();
    run_steps(root, chosen.filter(|(name, _)| names.is_empty() || names.contains(name)))
}

/// Goes on after a failure, so that one run shows all that is wrong.
fn run_steps<'a>(root: &Path, steps: impl IntoIterator<Item = &'a Step>) -> Result<()> {
    let mut failed = Vec::new();
    for &(name, step) in steps {
        eprintln!("== {name}");
        let start = Instant::now();
        if let Err(error) = step(root) {
            eprintln!("error: {error:#}");
            failed.push(name);
        }
        eprintln!("== {name} took {:.0} s", start.elapsed().as_secs_f64());
    }
    untested::report()?;
    ensure!(failed.is_empty(), "failed: {}", failed.join(", "));
    Ok(())
}

/// Runs any command as the tests are run.
pub fn with(root: &Path, program: &str, arguments: &[&str]) -> Result<()> {
    let mut command = match program {
        "cargo" => cargo(&std::env::current_dir()?),
        _ => Command::new(program),
    };
    Environment::new(root)?.apply(command.args(arguments)).run()
}

/// Reports a check that this machine cannot run. Under CI that is a failure.
fn skip(what: &str, why: anyhow::Error) -> Result<()> {
    if std::env::var_os("CI").is_some() {
        return Err(why.context(format!("cannot check {what}")));
    }
    untested::add(&format!("{what}: {why:#}"))
}

/// The optional features that can be built here.
fn features() -> Result<&'static str> {
    let has_mpi = Command::new("mpicc").arg("-show").succeeds();
    let mut packages = vec!["cmake", "libclang-dev", "pkg-config"];
    if !has_mpi {
        packages.extend(["libmpich-dev", "mpich"]);
    }
    match tools::install_system_packages(&packages) {
        Err(why) if !has_mpi => skip("MPI", why).map(|()| "--features=cuda,ndarray"),
        _ => Ok("--features=cuda,mpi,ndarray"),
    }
}

/// `cargo test` on the stand-in driver. All who call it share one build.
pub fn cargo_test(root: &Path) -> Result<Command> {
    let mut cargo = cargo(root);
    cargo.env("CUQMC_UNTESTED", untested::file());
    Environment::new(root)?.apply(cargo.args([
        "test",
        "--workspace",
        "--no-fail-fast",
        features()?,
    ]));
    Ok(cargo)
}

/// All tests of all crates in one build, on the stand-in driver.
fn workspace(root: &Path) -> Result<()> {
    cargo_test(root)?.run()
}

/// The CPU back end against the reference on an emulated ARM processor.
fn neon(root: &Path) -> Result<()> {
    if cfg!(target_arch = "aarch64") {
        eprintln!("NEON is this machine's own: the workspace's tests have run it.");
        return Ok(());
    }
    let packages = ["gcc-aarch64-linux-gnu", "libc6-dev-arm64-cross", "qemu-user"];
    let toolchain = tools::install_system_packages(&packages);
    let toolchain = match toolchain.and_then(|()| Toolchain::with_arm64(root)) {
        Ok(toolchain) => toolchain,
        Err(why) => return skip("NEON", why),
    };
    let target = format!("CARGO_TARGET_{}", Toolchain::ARM64.replace('-', "_")).to_uppercase();
    (toolchain.cargo(root))
        .args(["test", "--package=cuqmc", "--test=cpu"])
        .args(["--target", Toolchain::ARM64])
        // Only our own code has to be fast there.
        .arg("--config=profile.dev.package.\"*\".opt-level=0")
        .arg("--config=profile.dev.package.stand-in-cuda.opt-level=0")
        // Forks and signals are the emulator's, not the processor's.
        .args(["--", "--skip=fork::", "--skip=interrupt::"])
        .env("CARGO_TARGET_DIR", tools::target(root).join("arm64"))
        .env("CUQMC_EMULATED", "1")
        .env(format!("{target}_LINKER"), "aarch64-linux-gnu-gcc")
        .env(format!("{target}_RUNNER"), "qemu-aarch64 -L /usr/aarch64-linux-gnu")
        .run()
}
