//! The kit, as somebody without Rust runs it.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};

use super::{Outside, before};
use crate::shell::Shell;
use crate::test::{python, untested};
use crate::tools;

const STEPS_WITH_COPIES: [&str; 5] = ["main-job", "rust-tests", "arrays", "times", "hosts"];

pub fn check(root: &Path) -> Result<()> {
    let (outside, kit) = (Outside::new(root)?, crate::kit::build(root, "dev")?);
    Command::new("cp").arg("-R").args([&kit, &outside.folder]).run()?;
    let run = |arguments: &[&str]| -> Result<Command> {
        let mut command = Command::new(tools::python(root)?);
        command.args(["kit/run.py", "reports"]).args(arguments).current_dir(&outside.folder);
        let libraries = [outside.folder.join("prefix/lib"), outside.cuda("lib")?];
        command
            .env("PATH", "/usr/bin:/bin")
            .env("PYTHONPATH", python::build_tools(root)?)
            .env("CUDA_HOME", outside.cuda("")?)
            .env("LIBRARY_PATH", before("LIBRARY_PATH", &libraries)?)
            .env("LD_LIBRARY_PATH", std::env::join_paths(libraries)?);
        Ok(command)
    };
    let report = || fs::read_to_string(outside.folder.join("reports/report.md"));
    let passes = |arguments| -> Result<()> {
        ensure!(run(arguments)?.status()?.success(), "the kit fails:\n{}", report()?);
        Ok(())
    };

    passes(&["--small"])?;
    let text = report()?;
    ensure!(!text.contains("µs") && text.contains("| skipped |"), "on the stand-in:\n{text}");

    eprintln!("With a wrong bit in each copy from the device, every step must fail:");
    let status = run(&["--small"])?.env("STAND_IN_CUDA", "flip-bit").status()?;
    let text = report()?;
    let has_failed = |step| {
        let summary = text.lines().find(|line| line.starts_with(&format!("- {step}: ")));
        summary.is_some_and(|line| line.contains(" failed") && !line.contains(" 0 failed"))
    };
    ensure!(status.code() == Some(1) && STEPS_WITH_COPIES.into_iter().all(has_failed), "{text}");

    let cut_off = run(&["--small", "--step=rust-tests", "--limit=0.01"])?.output()?.status;
    ensure!(cut_off.code() == Some(1) && report()?.contains("at its limit"), "{}", report()?);

    match Command::new("nvidia-smi").arg("--list-gpus").succeeds() {
        true => passes(&["--step=main-job", "--step=rust-tests", "--step=arrays"])?,
        false => untested::add("a GPU, as there is none: the PTX ran in the stand-in driver only")?,
    }
    Ok(fs::remove_dir_all(&outside.folder)?)
}
