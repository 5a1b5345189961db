//! The command as a whole: its start, its growth with the output, and its writing.

use std::fmt::Display;
use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use cuqmc::{Cpu, Element, Family, Request};
use cuqmc_benches::timing::in_turns;

use crate::page::{Goal, Page};
use cuqmc_benches::markdown::table;

const IMAGE_BYTES: usize = 1920 * 1080 * 8 * 4;

fn cuqmc(line: &str, folder: &Path) -> Command {
    // `cargo xtask bench` builds it, one folder above this program.
    let program = std::env::current_exe().expect("a program has a path");
    let mut command = Command::new(program.with_file_name("../cuqmc"));
    command.args(line.split(' ')).args(["--backend", "cpu"]);
    command.current_dir(folder).stdout(Stdio::null());
    command
}

fn best_seconds(runs: u32, mut work: impl FnMut() -> Result<()>) -> Result<f64> {
    let mut outcome = Ok(());
    let seconds = in_turns(1, runs, |_| work().map_err(|error| outcome = Err(error)))[0];
    outcome.map(|()| seconds)
}

fn run(command: &mut Command) -> Result<()> {
    ensure!(command.status()?.success(), "{command:?} failed");
    Ok(())
}

/// The seconds that a command takes, and its peak resident MiB as Linux reports them.
fn seconds_and_memory(command: &mut Command) -> Result<(f64, f64)> {
    let (started, mut child, mut peak) = (Instant::now(), command.spawn()?, f64::NAN);
    loop {
        if let Some(status) = child.try_wait()? {
            ensure!(status.success(), "{command:?} failed");
            return Ok((started.elapsed().as_secs_f64(), peak / 1024.0));
        }
        let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
        peak =
            line.and_then(|line| line.trim_end_matches("kB").trim().parse().ok()).unwrap_or(peak);
        std::thread::sleep(Duration::from_millis(5));
    }
}

/// CSV beside a plain loop that formats the same values with the standard library.
pub fn csv(page: &mut Page) -> Result<()> {
    let mut rows = Vec::new();
    for (dtype, (ours, plain)) in [("f32", csv_times::<f32>()?), ("f64", csv_times::<f64>()?)] {
        rows.push(format!("`{dtype}` | {ours:.0} | {plain:.0}"));
        page.target(
            &format!("CSV of `{dtype}`: time against `write!`"),
            ours / plain,
            Goal::AtMost(0.5),
        );
    }
    println!("{}", table("CSV | `cuqmc points` | A loop of `write!`", rows));
    Ok(())
}

/// The nanoseconds for one value, of the command and of the loop.
fn csv_times<T: Element + Display>() -> Result<(f64, f64)> {
    const COUNT: u64 = 1 << 19;
    let request = Request::points(Family::Sobol).count(COUNT).dimensions(8).seed(1).build()?;
    let mut values = vec![T::zeroed(); request.len()];
    Cpu::serial().fill(&request, &mut values)?;
    let line =
        format!("points --count {COUNT} --dims 8 --seed 1 --threads 1 --dtype {}", T::DTYPE.name());
    let (mut ours, mut plain) = (f64::INFINITY, f64::INFINITY);
    for _ in 0..4 {
        ours = ours.min(best_seconds(1, || run(&mut cuqmc(&line, Path::new("."))))?);
        plain = plain.min(best_seconds(1, || {
            let mut out =
                BufWriter::new(std::hint::black_box(Box::new(std::io::sink()) as Box<dyn Write>));
            Ok(values.iter().try_for_each(|value| write!(out, "{value},"))?)
        })?);
    }
    let scale = 1e9 / values.len() as f64;
    Ok((ours * scale, plain * scale))
}

pub fn measure(page: &mut Page) -> Result<()> {
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR"))?;
    let folder = folder.path();
    let tiny = best_seconds(20, || run(&mut cuqmc("points --count 4 --dims 2", folder)))?;
    page.target("A tiny `cuqmc points`: milliseconds", tiny * 1e3, Goal::AtMost(10.0));

    let usual = seconds_and_memory(&mut cuqmc("validate", folder))?;
    let tenfold = seconds_and_memory(&mut cuqmc("validate --spp 80", folder))?;
    page.target(
        "`validate` at ten times the samples: time",
        tenfold.0 / usual.0,
        Goal::AtMost(11.0),
    );
    page.target(
        "`validate` at ten times the samples: memory",
        tenfold.1 / usual.1,
        Goal::AtMost(1.1),
    );

    let (mut written, mut plain) = (f64::INFINITY, f64::INFINITY);
    let block = vec![0x3f; IMAGE_BYTES / 8];
    for _ in 0..3 {
        let mut pixels = cuqmc("pixels --size 1920x1080 --spp 8 --dims 8 -o samples.npy", folder);
        written = written.min(best_seconds(1, || run(&mut pixels))?);
        fs::remove_file(folder.join("samples.npy"))?;
        plain = plain.min(best_seconds(1, || {
            let mut file = File::create(folder.join("plain"))?;
            (0..64).try_for_each(|_| file.write_all(&block))?;
            Ok(file.sync_all()?)
        })?);
        fs::remove_file(folder.join("plain"))?;
    }
    page.target(
        "`pixels -o`, 506 MiB: time against a plain write and sync",
        written / plain,
        Goal::AtMost(1.1),
    );
    let rows = [
        format!("`validate` | {:.2} | {:.0}", usual.0, usual.1),
        format!("`validate --spp 80` | {:.2} | {:.0}", tenfold.0, tenfold.1),
        format!("`pixels -o` of 506 MiB | {written:.2} | "),
    ];
    page.table("command", "Command | Seconds | Peak MiB", rows);
    Ok(())
}
