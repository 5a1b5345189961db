//! The Python package: its source distribution, the wheel that is built from that, and its tests.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use super::environment::Environment;
use crate::shell::{Shell, emptied, without_own_package};
use crate::tools;

/// A folder for `PYTHONPATH`.
pub fn build_tools(root: &Path) -> Result<PathBuf> {
    tools::python_packages(root, "maturin", &["maturin", "pytest"])
}

/// Runs the package's tests and an example, on the stand-in driver.
pub fn check(root: &Path) -> Result<()> {
    let (python, environment) = (with_package(root)?, Environment::new(root)?);
    let run = |arguments: &[&str]| {
        environment.apply(Command::new(&python).args(arguments).current_dir(root)).run()
    };
    run(&["-m", "pytest", "--quiet", "-rs", "-pno:cacheprovider"])?;
    run(&["examples/python/asian_option.py"])
}

/// Times the engines beside their peers, and counts the false claims of integrals. PyTorch takes
/// part if `CUQMC_BENCH_PYTHONPATH` has it.
pub fn bench(root: &Path) -> Result<()> {
    let qmcpy = tools::python_packages(root, "qmcpy", &["--no-deps", "qmcpy", "qmctoolscl"])?;
    let more = std::env::var_os("CUQMC_BENCH_PYTHONPATH").unwrap_or_default();
    let folders = std::env::split_paths(&more).filter(|folder| folder.is_dir()).chain([qmcpy]);
    let (python, path) = (install(root, "release")?, std::env::join_paths(folders)?);
    ["engines.py", "calls.py", "claims.py"].into_iter().try_for_each(|script| {
        let script = root.join("benches/python").join(script);
        Command::new(&python).arg(script).env("PYTHONPATH", &path).run()
    })
}

/// An interpreter that has the package, unoptimised, beside numpy, scipy and pytest. The `cuqmc`
/// command is in the same folder. Unless a source has changed, a second call builds nothing.
pub fn with_package(root: &Path) -> Result<PathBuf> {
    install(root, "dev")
}

/// The wheel is built from the source distribution, which shows that no file is missing from that.
fn install(root: &Path, profile: &str) -> Result<PathBuf> {
    let (base, build_tools) = (tools::python(root)?, build_tools(root)?);
    let maturin = |folder: &Path| {
        let mut maturin = without_own_package(Command::new(build_tools.join("bin/maturin")));
        maturin.current_dir(folder).env("CARGO_TARGET_DIR", tools::target(root));
        // Optimising would take minutes, and the workspace's tests have run the optimised code.
        maturin.env("CARGO_PROFILE_DEV_OPT_LEVEL", "0");
        maturin
    };
    let folder = tools::target(root).join("python").join(profile);
    let (dist, record) = (emptied(folder.join("dist"))?, folder.join("installed.tar.gz"));
    maturin(root).args(["sdist", "--out"]).arg(&dist).read()?;
    let (sdist, python) = (only_file(&dist)?, folder.join("venv/bin/python"));
    if python.exists() && fs::read(&record).ok() == Some(fs::read(&sdist)?) {
        return Ok(python);
    }

    // The archive's times are all the same, and cargo would see no change in them.
    let (source, wheels) = (emptied(folder.join("source"))?, emptied(folder.join("wheels"))?);
    let mut unpack = Command::new("tar");
    unpack.arg("-xmf").arg(&sdist).arg("--strip-components=1").current_dir(&source).run()?;
    let mut build = maturin(&source);
    build.args(["build", "--profile", profile, "--interpreter"]).arg(&base);
    build.arg("--out").arg(&wheels).run()?;

    make_environment(&base, &emptied(folder.join("venv"))?, &build_tools)?;
    (Command::new(&python).args(["-m", "pip", "install", "--quiet", "--no-index"]))
        .arg(only_file(&wheels)?)
        .run()?;
    fs::rename(sdist, record)?;
    Ok(python)
}

/// A virtual environment that also sees the packages of `base` and those in `more`.
fn make_environment(base: &Path, venv: &Path, more: &Path) -> Result<()> {
    let packages_of = |python: &Path| -> Result<PathBuf> {
        let program = "import sysconfig; print(sysconfig.get_path('purelib'))";
        Ok(Command::new(python).args(["-c", program]).read()?.trim().into())
    };
    Command::new(base).args(["-m", "venv", "--without-pip"]).arg(venv).run()?;
    let paths = format!("{}\n{}\n", packages_of(base)?.display(), more.display());
    Ok(fs::write(packages_of(&venv.join("bin/python"))?.join("tools.pth"), paths)?)
}

fn only_file(folder: &Path) -> Result<PathBuf> {
    Ok(fs::read_dir(folder)?.next().context("maturin wrote nothing")??.path())
}
