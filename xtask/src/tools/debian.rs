//! Debian's packages: installed on the system, or unpacked into a folder without root's rights.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::shell::Shell;

/// Installs those of `packages` that the system lacks. Only root can.
pub fn install(packages: &[&str]) -> Result<()> {
    let missing: Vec<&str> =
        (packages.iter().copied()).filter(|package| !is_installed(package)).collect();
    if missing.is_empty() {
        return Ok(());
    }
    let apt_get = |action: &str| {
        let mut command = Command::new("apt-get");
        command.env("DEBIAN_FRONTEND", "noninteractive");
        command.args(["-qq", "--no-install-recommends", action]);
        command
    };
    eprintln!("installing {}", missing.join(", "));
    (apt_get("update").read())
        .and_then(|_| apt_get("install").args(&missing).read())
        .with_context(|| format!("as root, run `apt-get install {}`", missing.join(" ")))?;
    Ok(())
}

fn is_installed(package: &str) -> bool {
    Command::new("dpkg-query")
        .args(["--show", "--showformat=${db:Status-Status}", package])
        .read()
        .is_ok_and(|status| status.starts_with("installed"))
}

/// The system's package sources, with an index of our own: it can be of any architecture.
pub struct Archive {
    state: PathBuf,
    architecture: Option<&'static str>,
}

impl Archive {
    /// Fetches the index into `state`, which is removed again on drop.
    pub fn open(state: PathBuf, architecture: Option<&'static str>) -> Result<Self> {
        fs::create_dir_all(state.join("lists/partial"))?;
        fs::create_dir_all(state.join("packages"))?;
        let archive = Self { state, architecture };
        archive.apt("apt-get").arg("update").read()?;
        Ok(archive)
    }

    fn apt(&self, program: &str) -> Command {
        let state = self.state.display();
        let mut command = Command::new(program);
        command.env("LC_ALL", "C");
        command.arg(format!("-oDir::State::Lists={state}/lists"));
        command.arg(format!("-oDir::Cache={state}"));
        command.arg("-oDir::Cache::pkgcache=pkgcache.bin");
        if let Some(architecture) = self.architecture {
            command.arg(format!("-oAPT::Architecture={architecture}"));
            command.arg(format!("-oAPT::Architectures={architecture}"));
        }
        command
    }

    /// The version of `package` on offer.
    pub fn version(&self, package: &str) -> Option<String> {
        let policy = self.apt("apt-cache").args(["policy", package]).read().ok()?;
        let version = fields(&policy, "Candidate:").next()?;
        (version != "(none)").then(|| version.to_owned())
    }

    /// `packages` and all that they depend on, less what the system has, unless `always` picks it.
    pub fn with_dependencies(
        &self,
        packages: &[String],
        always: impl Fn(&str) -> bool,
    ) -> Result<Vec<String>> {
        let mut found = BTreeSet::new();
        let mut pending = packages.to_vec();
        while let Some(package) = pending.pop() {
            let is_virtual = package.starts_with('<');
            let wanted = !is_virtual && (always(&package) || !is_installed(&package));
            if wanted && found.insert(package.clone()) {
                let needs = self.apt("apt-cache").args(["depends", &package]).read()?;
                pending.extend(fields(&needs, "Depends:").map(str::to_owned));
            }
        }
        Ok(found.into_iter().collect())
    }

    /// Unpacks `packages` into `folder`, as if that were `/`.
    pub fn unpack(&self, packages: &[String], folder: &Path) -> Result<()> {
        let downloads = self.state.join("packages");
        (self.apt("apt-get").arg("download").args(packages)).current_dir(&downloads).read()?;
        for file in fs::read_dir(downloads)? {
            (Command::new("dpkg-deb").arg("--extract")).args([&file?.path(), folder]).run()?;
        }
        Ok(())
    }
}

impl Drop for Archive {
    fn drop(&mut self) {
        // What is left behind only takes space.
        let _ = fs::remove_dir_all(&self.state);
    }
}

fn fields<'a>(text: &'a str, label: &'a str) -> impl Iterator<Item = &'a str> {
    text.lines().filter_map(move |line| Some(line.trim().strip_prefix(label)?.trim()))
}
