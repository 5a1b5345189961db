//! `cargo xtask count`: compiles and disassembles the kernels that `benches/gpu` counts.
//!
//! The counting is not done here because it needs the library, for tables and reference values,
//! and xtask must build while the library does not.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::Result;

use crate::shell::{Shell, cargo};
use crate::{ptx, tools};

const ARCHITECTURE: &str = "-arch=sm_86";

pub fn run(root: &Path, cuda_home: &Path) -> Result<()> {
    let folder = tools::target(root).join("sass");
    fs::create_dir_all(&folder)?;
    fs::write(folder.join("probes.ptx"), ptx::build(root, "probes")?)?;
    let tool = |name: &str| Command::new(cuda_home.join("bin").join(name));
    for source in [
        root.join("host/ptx/samplers.ptx"),
        folder.join("probes.ptx"),
        root.join("benches/gpu/kernels/peers.cu"),
    ] {
        let cubin = folder
            .join(source.file_name().unwrap_or_default())
            .with_extension("cubin");
        tool("nvcc")
            .args([ARCHITECTURE, "-cubin", "-o"])
            .args([&cubin, &source])
            .run()?;
        fs::write(
            cubin.with_extension("sass"),
            tool("nvdisasm").arg(&cubin).read()?,
        )?;
    }
    cargo(root)
        .args([
            "test",
            "--quiet",
            "--bench=gpu",
            "--",
            "--include-ignored",
            "--nocapture",
        ])
        .env("CUQMC_SASS", folder)
        .run()
}
