//! Compiles and disassembles the kernels that `benches/gpu` counts, and runs it.
//!
//! The counting is not done here because it needs the library, for tables and reference values,
//! and xtask must build while the library does not.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::Result;

use crate::shell::Shell;
use crate::{ptx, test, tools};

/// Counts the instructions, and holds them to their budgets.
pub fn run(root: &Path, cuda_home: &Path) -> Result<()> {
    let folder = tools::target(root).join("sass");
    fs::create_dir_all(&folder)?;
    let tool = |name: &str| Command::new(cuda_home.join("bin").join(name));
    let [probes, peers] = ["probes.ptx", "peers.ptx"].map(|name| folder.join(name));
    fs::write(&probes, ptx::build(root, &ptx::PROBES)?)?;
    let source = root.join("benches/gpu/kernels/peers.cu");
    tool("nvcc").args(["-arch=sm_90", "-ptx", "-o"]).args([&peers, &source]).run()?;
    for ptx in [root.join("host/ptx/samplers.ptx"), probes, peers] {
        let cubin = folder.join(ptx.file_name().unwrap_or_default()).with_extension("cubin");
        tool("ptxas").args(["--gpu-name=sm_90", "-o"]).args([&cubin, &ptx]).run()?;
        fs::write(cubin.with_extension("sass"), tool("nvdisasm").arg(&cubin).read()?)?;
    }
    (test::cargo_test(root)?)
        .args(["--quiet", "--bench=gpu", "--", "--include-ignored", "--nocapture"])
        .env("CUQMC_SASS", folder)
        .run()
}
