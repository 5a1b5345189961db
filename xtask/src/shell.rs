//! Running other programs, with errors that name the command.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

pub trait Shell {
    /// Runs the command with its output on ours.
    fn run(&mut self) -> Result<()>;
    /// Runs the command and returns its standard output.
    fn read(&mut self) -> Result<String>;
    /// Whether the program exists and exits with success. It prints nothing.
    fn succeeds(&mut self) -> bool;
}

impl Shell for Command {
    fn run(&mut self) -> Result<()> {
        let status = self.status().with_context(|| format!("cannot start `{}`", spelled(self)))?;
        ensure!(status.success(), "`{}` failed", spelled(self));
        Ok(())
    }

    fn read(&mut self) -> Result<String> {
        let output = self.output().with_context(|| format!("cannot start `{}`", spelled(self)))?;
        ensure!(
            output.status.success(),
            "`{}` failed:\n{}",
            spelled(self),
            String::from_utf8_lossy(&output.stderr)
        );
        Ok(String::from_utf8_lossy(&output.stdout).into_owned())
    }

    fn succeeds(&mut self) -> bool {
        let status = self.stdout(Stdio::null()).stderr(Stdio::null()).status();
        status.is_ok_and(|status| status.success())
    }
}

fn spelled(command: &Command) -> String {
    let words = std::iter::once(command.get_program()).chain(command.get_args());
    let words: Vec<_> = words.map(OsStr::to_string_lossy).collect();
    words.join(" ")
}

/// The cargo that started us, working in `folder`.
pub fn cargo(folder: &Path) -> Command {
    let mut command = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    command.current_dir(folder);
    without_own_package(command)
}

/// For cargo, and for programs that start it.
pub fn without_own_package(mut command: Command) -> Command {
    // `cargo run` describes xtask's own package in these. Build scripts that watch them would
    // run again whenever one goes from plain `cargo` to `cargo xtask` and back.
    for (name, _) in std::env::vars_os() {
        let text = name.to_string_lossy();
        if text.starts_with("CARGO_PKG_") || text.starts_with("CARGO_MANIFEST_") {
            command.env_remove(name);
        }
    }
    command
}

/// The same folder, which now exists and holds nothing.
pub fn emptied(folder: PathBuf) -> Result<PathBuf> {
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    fs::create_dir_all(&folder).with_context(|| format!("cannot create {}", folder.display()))?;
    Ok(folder)
}

/// Where the programs of other workspaces go.
pub fn outside_target(root: &Path) -> PathBuf {
    crate::tools::target(root).join("outside")
}

/// Cargo in `folder`. It reuses what the workspace has compiled, but replaces none of its programs.
pub fn sharing_cargo(root: &Path, folder: &Path) -> Command {
    let mut cargo = cargo(folder);
    cargo.env("CARGO_BUILD_BUILD_DIR", crate::tools::target(root));
    cargo.env("CARGO_TARGET_DIR", outside_target(root));
    cargo
}
