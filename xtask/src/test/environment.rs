//! The environment variables through which tests find their tools and their CUDA driver.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::shell::{Shell, cargo};
use crate::tools;

/// The linker looks for the first name, NVIDIA's own libraries for the second.
const DRIVER_NAMES: [&str; 2] = ["libcuda.so", "libcuda.so.1"];

pub struct Environment {
    cuda_home: PathBuf,
    python: PathBuf,
    /// What `cust` takes for a CUDA installation: a folder with the stand-in in `lib64`.
    linked: PathBuf,
    /// The folder from which programs load the driver.
    loaded: PathBuf,
}

impl Environment {
    /// Installs the tools, and builds the stand-in driver.
    pub fn new(root: &Path) -> Result<Self> {
        let target = tools::target(root);
        (cargo(root).args(["build", "--quiet", "--package=stand-in-cuda"])).run()?;
        let linked = target.join("stand-in");
        let loaded = linked.join("lib64");
        install_driver(&target.join("debug/libstand_in_cuda.so"), &loaded)?;
        Ok(Self {
            cuda_home: tools::cuda_home(root)?,
            python: tools::python(root)?,
            linked,
            loaded,
        })
    }

    pub fn apply<'a>(&self, command: &'a mut Command) -> &'a mut Command {
        let mut library_path = self.loaded.clone().into_os_string();
        if let Some(inherited) = std::env::var_os("LD_LIBRARY_PATH") {
            library_path.extend([":".into(), inherited]);
        }
        command
            .env("CUQMC_CUDA_HOME", &self.cuda_home)
            .env("CUQMC_PYTHON", &self.python)
            .env("CUQMC_MACHINES_DRIVER", "1")
            .env("CUDA_LIBRARY_PATH", &self.linked)
            .env("LD_LIBRARY_PATH", library_path)
    }
}

/// Both names lead to one file, so that a process which asks for both gets one driver.
fn install_driver(library: &Path, folder: &Path) -> Result<()> {
    fs::create_dir_all(folder)?;
    for name in DRIVER_NAMES {
        (Command::new("ln").arg("-sf")).args([library, &folder.join(name)]).run()?;
    }
    Ok(())
}
