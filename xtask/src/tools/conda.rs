//! Packages of conda-forge, installed by whichever of its clients the machine has.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use super::installed;
use crate::shell::Shell;

const CLIENTS: [&str; 3] = ["micromamba", "mamba", "conda"];

/// The folder with NVIDIA's own driver libraries for this version of CUDA, such as `12.9.1`.
pub fn cuda_compat(root: &Path, version: &str) -> Result<PathBuf> {
    let package = format!("cuda-compat={version}");
    let folder = installed(root, &format!("cuda-compat-{version}"), &package, |folder| {
        let is_there = |client: &&str| Command::new(client).arg("--version").succeeds();
        let client = (CLIENTS.into_iter().find(is_there))
            .context("NVIDIA's driver libraries come from conda-forge: install micromamba")?;
        let mut create = Command::new(client);
        create.args(["create", "--yes", "--quiet", "--override-channels", "--channel=conda-forge"]);
        create.arg("--prefix").arg(folder.join("prefix")).arg(&package).read().map(drop)
    })?;
    Ok(folder.join("prefix/cuda-compat"))
}
