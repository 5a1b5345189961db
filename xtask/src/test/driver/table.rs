//! What `cuqmc validate` does under each kind of driver: the table in docs/interfaces/gpu.md.

use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::shell::Shell;
use crate::test::untested;

type Variables<'a> = &'a [(&'a str, &'a str)];

pub fn with_the_stand_in(cuqmc: &Path, folder: &Path) -> Result<()> {
    for backend in ["auto", "cuda"] {
        let report = validate(cuqmc, folder, &[], backend).read()?;
        ensure!(passed_on("cuda", &report), "on the stand-in, --backend {backend} gives {report}");
    }
    Ok(())
}

pub fn with_no_driver(cuqmc: &Path) -> Result<()> {
    if Command::new("/sbin/ldconfig").arg("-p").read()?.contains("libcuda.so.1 ") {
        return untested::add("a machine with no driver, as this one has NVIDIA's");
    }
    let causes = ["libcuda.so.1", "install NVIDIA's driver"];
    falls_back(cuqmc, Path::new("/nonexistent"), &[], &causes)
}

pub fn with_a_mismatched_driver(cuqmc: &Path, stand_in: &Path) -> Result<()> {
    let causes = ["error 803", "CUDA_ERROR_SYSTEM_DRIVER_MISMATCH", "reboot"];
    falls_back(cuqmc, stand_in, &[("STAND_IN_CUDA", "fail=*:803")], &causes)
}

/// `folder` has NVIDIA's own library.
pub fn with_no_gpu(cuqmc: &Path, folder: &Path) -> Result<()> {
    if Command::new("nvidia-smi").arg("--list-gpus").succeeds() {
        return untested::add("NVIDIA's driver on a machine with no GPU, as this one has one");
    }
    falls_back(cuqmc, folder, &[], &["error 100", "CUDA_ERROR_NO_DEVICE", "nvidia-smi"])
}

/// `auto` must pass on the CPU and `cuda` must fail, and both must name every one of `causes`.
fn falls_back(cuqmc: &Path, folder: &Path, variables: Variables, causes: &[&str]) -> Result<()> {
    for (backend, status) in [("auto", 0), ("cuda", 1)] {
        let output = validate(cuqmc, folder, variables, backend).output()?;
        let [report, notes] =
            [&output.stdout, &output.stderr].map(|it| String::from_utf8_lossy(it));
        ensure!(
            output.status.code() == Some(status)
                && (status == 1 || passed_on("cpu", &report))
                && causes.iter().all(|cause| notes.contains(cause)),
            "with the driver in {}, --backend {backend} should name {causes:?}, but gives {output:?}",
            folder.display()
        );
    }
    eprintln!("validate names {} and leaves the GPU only if it may", causes[0]);
    Ok(())
}

fn validate(cuqmc: &Path, drivers: &Path, variables: Variables, backend: &str) -> Command {
    let mut command = Command::new(cuqmc);
    command.args(["validate", "--size=21x9", "--spp=3", "--json", "--backend", backend]);
    command.env("LD_LIBRARY_PATH", drivers).env_remove("STAND_IN_CUDA");
    command.envs(variables.iter().copied());
    command
}

fn passed_on(backend: &str, report: &str) -> bool {
    let report: String = report.split_whitespace().collect();
    report.contains(&format!("\"backend\":\"{backend}\"")) && report.contains("\"mismatches\":0")
}
