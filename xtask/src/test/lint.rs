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

fn python(root: &Path) -> Result<()> {
    let (python, scripts) = (tools::python(root)?, files(root, "py")?);
    let checks: [&[&str]; 3] = [
        &["ruff", "format", "--check"],
        &["ruff", "check"],
        // scipy and cuda-bindings come without types.
        &["mypy", "--strict", "--ignore-missing-imports"],
    ];
    for check in checks {
        (Command::new(&python).arg("-m").args(check).args(&scripts)).current_dir(root).run()?;
    }
    Ok(())
}

/// The project's own files that end in `extension`.
fn files(root: &Path, extension: &str) -> Result<Vec<PathBuf>> {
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
