//! `cargo xtask kit`: all that it takes to check and time a GPU on a machine without Rust.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use walkdir::WalkDir;

use crate::shell::{Shell, cargo, emptied, outside_target};
use crate::{example, tools};

/// So little can be brought to any cluster.
const MOST_BYTES: u64 = 40 << 20;

/// What is taken from the checkout, and its place among the programs.
const SOURCES: &[(&str, &str)] = &[
    ("capi/include", "include"),
    ("capi/ptx", "share/cuqmc"),
    ("examples/cuda-cpp", "examples/cuda-cpp"),
    ("examples/ptx-c", "examples/ptx-c"),
    ("examples/ptx-python", "examples/ptx-python"),
    ("python/cuqmc", "python/cuqmc"),
    ("python/tests", "tests"),
    ("capi/NOTICE.md", "NOTICE.md"),
    ("LICENSE-MIT", "LICENSE-MIT"),
    ("LICENSE-APACHE", "LICENSE-APACHE"),
];

/// Writes the kit with programs of this cargo profile, and returns its folder.
pub fn build(root: &Path, profile: &str) -> Result<PathBuf> {
    let programs = emptied(tools::target(root).join("kit-programs"))?;
    for (from, to) in SOURCES {
        copy(&root.join(from), &programs.join(to))?;
    }
    copy(&example::ptx(root)?, &programs.join("share/asian.ptx"))?;
    for (from, to) in compile(root, profile)? {
        let to = programs.join(to);
        copy(&from, &to)?;
        Command::new("strip").arg(to).run()?;
    }
    let driver = programs.join("stand-in");
    Command::new("ln").args(["-s", "libcuda.so.1", "libcuda.so"]).current_dir(driver).run()?;
    let package = fs::read_to_string(root.join("capi/cmake/cuqmc.pc.in"))?
        .replace("@to_INCLUDEDIR@", "../../include")
        .replace("@to_DATADIR@", "../../share")
        .replace("@PROJECT_VERSION@", env!("CARGO_PKG_VERSION"))
        .replace("@libs@", "-L${libdir} -lcuqmc")
        .replace("@private_libs@", "");
    fs::write(emptied(programs.join("lib/pkgconfig"))?.join("cuqmc.pc"), package)?;

    let kit = emptied(tools::target(root).join("kit"))?;
    copy(&root.join("tests/kit"), &kit)?;
    let mut pack = Command::new("tar");
    // Every program has the same tables, and so large a dictionary keeps them once.
    pack.env("XZ_OPT", "--lzma2=preset=1,dict=64MiB");
    pack.arg("-cJf").arg(kit.join("programs.tar.xz")).arg(".").current_dir(&programs).run()?;
    fs::remove_dir_all(programs)?;

    let sizes = WalkDir::new(&kit).into_iter().map(|file| Ok(file?.metadata()?.len()));
    let bytes = sizes.sum::<Result<u64>>()?;
    ensure!(bytes <= MOST_BYTES, "the kit has {bytes} bytes, and may have {MOST_BYTES}");
    eprintln!("wrote {} ({:.1} MiB)", kit.display(), bytes as f64 / f64::from(1 << 20));
    Ok(kit)
}

/// Each compiled file, and its place. One call of cargo builds the library once for all of them.
fn compile(root: &Path, profile: &str) -> Result<Vec<(PathBuf, &'static str)>> {
    let mut build = cargo(root);
    build.args(["build", "--profile", profile, "--message-format=json-render-diagnostics"]);
    build.args(["-pcuqmc-cli", "-pcuqmc-capi", "-pcuqmc-python", "-pstand-in-cuda"]);
    build.args(["--lib", "--bin=cuqmc", "--test=gpu"]).stderr(Stdio::inherit());
    // The module takes Python's functions from the interpreter that loads it.
    let messages = build.env("PYO3_BUILD_EXTENSION_MODULE", "1").read()?;
    let mut executables = messages.split("\"executable\":\"").filter_map(|it| it.split('"').next());
    let tests = executables.find(|path| path.contains("/deps/gpu-"));

    let mut asian = example::cargo(root, "build");
    asian.args(["--profile", profile, "--no-default-features", "--bin=asian"]).run()?;

    let name = if profile == "dev" { "debug" } else { profile };
    let folder = tools::target(root).join(name);
    Ok(vec![
        (outside_target(root).join(name).join("asian"), "bin/asian"),
        (tests.context("cargo names no program with the GPU's tests")?.into(), "bin/gpu-tests"),
        (folder.join("cuqmc"), "bin/cuqmc"),
        (folder.join("libcuqmc_capi.so"), "lib/libcuqmc.so"),
        (folder.join("libcuqmc_native.so"), "python/cuqmc/_native.abi3.so"),
        (folder.join("libstand_in_cuda.so"), "stand-in/libcuda.so.1"),
    ])
}

/// Copies a file or a folder, without what Python has built in it.
fn copy(from: &Path, to: &Path) -> Result<()> {
    let files = WalkDir::new(from).follow_links(true).into_iter();
    for file in files.filter_entry(|it| it.file_name() != "__pycache__") {
        let file = file?;
        if file.file_type().is_file() {
            let place: PathBuf = to.join(file.path().strip_prefix(from)?).components().collect();
            fs::create_dir_all(place.parent().context("a file has a folder")?)?;
            fs::copy(file.path(), place)?;
        }
    }
    Ok(())
}
