//! NVIDIA's assembler accepts the committed PTX, and keeps nearly everything in registers.

use std::path::Path;
use std::process::Command;
use std::thread;

use anyhow::{Context, Result, ensure};

use crate::ptx::{MODULES, is_limited};
use crate::tools;

/// Turing, the oldest that this `ptxas` knows; Ampere; Hopper; Blackwell.
const ARCHITECTURES: [&str; 4] = ["sm_75", "sm_86", "sm_90", "sm_120"];

/// The most registers that a kernel may use. With 64, a host may launch blocks of any size. With 40,
/// all 1536 threads of an sm_86 are resident; for each other architecture `ptxas` aims at another limit.
fn most_registers(kernel: &str, is_sm_86: bool) -> Option<u32> {
    // A thread of these has many values or digits under way at once, so fewer threads will do.
    let is_wide =
        ["s_digital_net", "s_lattice", "s_prime_net"].iter().any(|end| kernel.ends_with(end));
    match kernel.split_once('_')?.0 {
        "fill" if is_sm_86 && !is_wide => Some(40),
        "fill" | "normal" | "domain" => Some(64),
        _ => None,
    }
}

/// The local memory of a kernel that had to give registers up.
const MOST_SPILLED_BYTES: u32 = 160;

pub fn check(root: &Path) -> Result<()> {
    let ptxas = tools::cuda_home(root)?.join("bin/ptxas");
    let mut faults = Vec::new();
    for path in MODULES.iter().map(|module| module.committed) {
        let (ptxas, ptx) = (&ptxas, &root.join(path));
        let reports = thread::scope(|scope| {
            ARCHITECTURES
                .map(|architecture| scope.spawn(move || assemble(ptxas, ptx, architecture)))
                .map(|thread| thread.join().expect("assembling does not panic"))
        });
        for (architecture, report) in ARCHITECTURES.iter().zip(reports) {
            let (functions, found) = read_report(&report?)?;
            ensure!(functions > 0, "ptxas reports on no function of {path}");
            eprintln!("{path}: {functions} functions assemble for {architecture}");
            faults.extend(found.iter().map(|fault| format!("{architecture}: {fault}")));
        }
    }
    ensure!(faults.is_empty(), "{}", faults.join("\n"));
    Ok(())
}

fn assemble(ptxas: &Path, ptx: &Path, architecture: &str) -> Result<String> {
    // A library of device functions has no entry that would keep them alive.
    let is_library = !std::fs::read_to_string(ptx)?.contains(".entry");
    let output = Command::new(ptxas)
        .args(["--verbose", "--gpu-name", architecture, "-o", "/dev/null"])
        .args(is_library.then_some("--compile-only"))
        .arg(ptx)
        .output()
        .with_context(|| format!("cannot start {}", ptxas.display()))?;
    let report = String::from_utf8_lossy(&output.stderr).into_owned();
    ensure!(output.status.success(), "{architecture}: {report}");
    Ok(report)
}

/// How many functions the report covers, and what is wrong with them.
fn read_report(report: &str) -> Result<(usize, Vec<String>)> {
    let (mut functions, mut faults, mut function) = (0, Vec::new(), "");
    for line in report.lines().map(str::trim) {
        if let Some((_, name)) = line.split_once("Function properties for ") {
            function = name;
        } else if line.contains("stack frame") {
            functions += 1;
            let bytes: u32 = line.split(' ').next().unwrap_or_default().parse()?;
            if bytes > u32::from(is_limited(function)) * MOST_SPILLED_BYTES {
                faults.push(format!("{function} uses local memory: {line}"));
            }
        } else if let Some((_, used)) = line.split_once(": Used ") {
            let registers: u32 = used.split(' ').next().unwrap_or_default().parse()?;
            let most = most_registers(function, report.contains("'sm_86'"));
            if let Some(most) = most.filter(|&most| registers > most) {
                faults.push(format!("{function} uses {registers} registers, and may use {most}"));
            }
        }
    }
    Ok((functions, faults))
}

#[cfg(test)]
mod tests {
    use super::read_report;

    fn faults(stack: u32, registers: u32) -> usize {
        let report = format!(
            "ptxas info    : Compiling entry function 'fill_pixels_a' for 'sm_86'\n\
             ptxas info    : Function properties for fill_pixels_a\n    \
             {stack} bytes stack frame, 0 bytes spill stores, 0 bytes spill loads\n\
             ptxas info    : Used {registers} registers, used 0 barriers\n"
        );
        read_report(&report).unwrap().1.len()
    }

    #[test]
    fn local_memory_and_registers_are_noticed() {
        assert_eq!([faults(0, 40), faults(80, 40), faults(0, 41)], [0, 1, 1]);
    }
}
