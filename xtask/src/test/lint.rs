//! `cargo xtask lint`: formatting and lints, for Rust and Python.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;
use walkdir::WalkDir;

use super::environment::Environment;
use super::{Step, features, run_steps};
use crate::shell::{Shell, cargo};
use crate::{ptx, tools};

const STEPS: &[Step] = &[
    ("rustfmt", rustfmt),
    ("clippy", clippy),
    ("clippy for the GPU", ptx::lint),
    ("ruff and mypy", python),
];

pub fn lint(root: &Path) -> Result<()> {
    run_steps(root, STEPS)
}

/// `cargo fmt` would miss the files that belong to no crate of the workspace.
fn rustfmt(root: &Path) -> Result<()> {
    Command::new("rustfmt").args(["--check", "--edition=2024"]).args(files(root, "rs")?).run()
}

fn clippy(root: &Path) -> Result<()> {
    let mut clippy = cargo(root);
    clippy.args(["clippy", "--workspace", "--all-targets", features()?]);
    Environment::new(root)?.apply(clippy.args(["--", "-Dwarnings"])).run()
}

/// ruff checks all Python. mypy checks all but the tests, which need no annotations.
fn python(root: &Path) -> Result<()> {
    let python = tools::python(root)?;
    let run = |check: &[&str], files: &[PathBuf]| {
        Command::new(&python).arg("-m").args(check).args(files).current_dir(root).run()
    };
    let mut all = [files(root, "py")?, files(root, "pyi")?].concat();
    run(&["ruff", "format", "--check"], &all)?;
    run(&["ruff", "check"], &all)?;
    let is_test = |file: &Path| file.iter().any(|folder| folder == "tests");
    all.retain(|file| !file.strip_prefix(root).is_ok_and(is_test));
    run(&["mypy"], &all)
}

/// The project's own files that end in `extension`.
pub fn files(root: &Path, extension: &str) -> Result<Vec<PathBuf>> {
    let not_ours = [tools::target(root), tools::folder(root)];
    let entries = WalkDir::new(root).min_depth(1).into_iter();
    let mut files = Vec::new();
    for entry in entries.filter_entry(|entry| {
        let name = entry.file_name().to_string_lossy();
        !name.starts_with('.') && name != "target" && !not_ours.iter().any(|f| f == entry.path())
    }) {
        let path = entry?.into_path();
        if path.extension().is_some_and(|found| found == extension) {
            files.push(path);
        }
    }
    Ok(files)
}
