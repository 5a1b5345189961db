//! Compiles and disassembles the kernels that `benches/gpu` counts and times, and runs it.
//!
//! The counting is not done here because it needs the library, for tables and reference values,
//! and xtask must build while the library does not.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::shell::Shell;
use crate::{ptx, test, tools};

/// Counts the instructions, and holds them to their budgets. It also runs the timing code on the
/// stand-in driver, which reports no times.
pub fn run(root: &Path, cuda_home: &Path) -> Result<()> {
    let (folder, peers) = compile_peers(root, cuda_home)?;
    let tool = |name: &str| Command::new(cuda_home.join("bin").join(name));
    let probes = folder.join("probes.ptx");
    fs::write(&probes, ptx::build(root, &ptx::PROBES)?)?;
    for ptx in [root.join("host/ptx/samplers.ptx"), probes, peers] {
        let cubin = folder.join(ptx.file_name().unwrap_or_default()).with_extension("cubin");
        tool("ptxas").args(["--gpu-name=sm_86", "-o"]).args([&cubin, &ptx]).run()?;
        fs::write(cubin.with_extension("sass"), tool("nvdisasm").arg(&cubin).read()?)?;
    }
    bench(test::cargo_test(root)?, &folder).run()
}

/// Times our fills and cuRAND's with CUDA events, if the machine has a GPU.
pub fn time(root: &Path) -> Result<()> {
    let Some(cargo_test) = test::cargo_test_on_gpu(root)? else {
        eprintln!("No kernel is timed: nvidia-smi lists no GPU.");
        return Ok(());
    };
    let (folder, _) = compile_peers(root, &tools::cuda_home(root)?)?;
    bench(cargo_test, &folder).arg("fills_are_timed").run()
}

/// The folder for what is compiled, and cuRAND's PTX in it.
fn compile_peers(root: &Path, cuda_home: &Path) -> Result<(PathBuf, PathBuf)> {
    let folder = tools::target(root).join("sass");
    fs::create_dir_all(&folder)?;
    let peers = folder.join("peers.ptx");
    for (ptx, definition) in [(&peers, None), (&folder.join("timed.ptx"), Some("-DTIMED"))] {
        // For the oldest architecture that this `nvcc` knows, so that any later GPU can time it.
        Command::new(cuda_home.join("bin/nvcc"))
            .args(definition)
            .args(["-arch=sm_75", "-ptx", "-o"])
            .args([ptx, &root.join("benches/gpu/kernels/peers.cu")])
            .run()?;
    }
    Ok((folder, peers))
}

fn bench(mut cargo_test: Command, folder: &Path) -> Command {
    cargo_test
        .args(["--quiet", "--bench=gpu", "--", "--include-ignored", "--nocapture"])
        .env("CUQMC_SASS", folder);
    cargo_test
}
