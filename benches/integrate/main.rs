//! Integration: its speed beside `scipy.integrate.qmc_quad`, its memory, its sums and its errors.
//!
//! `cargo xtask with cargo bench -p cuqmc-benches --bench integrate -- [SECTION]...`

mod claims;

use std::ffi::OsStr;
use std::hint::black_box;
use std::process::Command;

use anyhow::{Context, Result};
use cuqmc::integrate::{ExactSum, Integrand, Integrator, Sequence, Summation, TestFunction};
use cuqmc::{Backend, Cpu, Scramble};
use cuqmc_benches::markdown::table;
use cuqmc_benches::timing::in_turns;

/// scipy's default.
const REPLICATES: u32 = 8;

fn main() -> Result<()> {
    // Memory goes first, as the peak never comes down.
    cuqmc_benches::sections::run(
        "docs/performance/integration.md",
        &[
            ("memory", memory),
            ("scipy", beside_scipy),
            ("replicates", many_replicates),
            ("threads", threads),
            ("sums", sums),
            ("interlacing", interlacing),
            ("claims", claims::claims),
        ],
    )
}

fn timed<const N: usize, T>(rounds: u32, work: impl Fn(usize) -> T) -> [f64; N] {
    in_turns(N, rounds, work).try_into().expect("each has a time")
}

fn memory() -> Result<String> {
    let mut rows = Vec::new();
    for exponent in [20, 25, 30] {
        let integrator = Integrator::new(2).count((1 << exponent) / u64::from(REPLICATES));
        black_box(integrator.replicates(REPLICATES).integrate(|x| x[0] * x[1])?);
        let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
        let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
        rows.push(format!("2^{exponent} | {}", peak.map_or("known on Linux only", str::trim)));
    }
    Ok(table("Points | Peak resident memory", rows))
}

fn beside_scipy() -> Result<String> {
    let mut rows = Vec::new();
    let Some(python) = std::env::var_os("CUQMC_PYTHON") else {
        return Ok("SKIPPED: set CUQMC_PYTHON to a Python that has scipy\n".into());
    };
    let serial = Backend::Cpu(Cpu::serial());
    for (dimensions, exponent) in [(2, 18), (8, 14), (8, 18), (32, 16)] {
        let (closure, count) = (gaussian(dimensions), 1u64 << exponent);
        let exact = Integrand::new(TestFunction::Gaussian, dimensions).integral();
        let check = |estimate: f64| assert!((estimate - exact).abs() < 1e-4, "another function");
        let (estimate, theirs) = scipy(&python, dimensions, count)?;
        check(estimate);

        let integrator = Integrator::new(dimensions).count(count).replicates(REPLICATES);
        // The first is scipy's scramble, the second our default.
        let integrators = [Scramble::Matrix, Scramble::Owen]
            .map(|scramble| integrator.clone().scramble(scramble).backend(&serial));
        for (name, is_closure) in [("closure", true), ("built in", false)] {
            let [one, owen] = timed(10, |kind| {
                let estimate = match is_closure {
                    true => integrators[kind].integrate(&closure),
                    false => integrators[kind].integrate_test_function(TestFunction::Gaussian),
                };
                check(estimate.expect("the options are valid").value);
            });
            let in_ns = 1e9 / (count as f64 * f64::from(REPLICATES));
            rows.push(format!(
                "{dimensions} | {REPLICATES} × 2^{exponent} | {name} | {:.1} | {:.1} | {:.1} | {:.1}",
                theirs * in_ns,
                one * in_ns,
                theirs / one,
                theirs / owen
            ));
        }
    }
    Ok(table("Dimensions | Points | Integrand | scipy | cuqmc | Times as fast | With `owen`", rows))
}

/// Short replicates in many dimensions, where setting each one up could outweigh its points.
fn many_replicates() -> Result<String> {
    const SEQUENCES: [Sequence; 3] = [Sequence::Sobol, Sequence::Halton, Sequence::Lattice];
    let serial = Backend::Cpu(Cpu::serial());
    let integrator = Integrator::new(100).replicates(160).count(1024).backend(&serial);
    let seconds: [f64; 3] = timed(5, |kind| {
        let integrator = integrator.clone().sequence(SEQUENCES[kind]);
        integrator.integrate_test_function(TestFunction::Gaussian).expect("the options are valid")
    });
    let rows = SEQUENCES.iter().zip(seconds).map(|(sequence, own)| {
        format!("`{}` | {:.1} | {:.2}", sequence.name(), 1e3 * own, own / seconds[0])
    });
    Ok(table("Sequence | Milliseconds | Times Sobol's", rows.collect::<Vec<_>>()))
}

/// The error of a replicate against the count, and its rate from 2^4 to 2^13 points.
fn interlacing() -> Result<String> {
    let (function, mut rows) = (TestFunction::Oscillatory, Vec::new());
    for (dimensions, factor) in [(1, 1), (1, 2), (1, 3), (2, 1), (2, 2), (2, 3), (6, 1), (6, 2)] {
        let exact = Integrand::new(function, dimensions).integral();
        let mut errors = Vec::new();
        for exponent in [4, 7, 10, 13, 16, 19] {
            let integrator = Integrator::new(dimensions).interlace(factor).replicates(64);
            let means = integrator.count(1 << exponent).integrate_test_function(function)?;
            let squares: f64 = means.replicates.iter().map(|mean| (mean - exact).powi(2)).sum();
            errors.push((squares / 64.0).sqrt());
        }
        let cells: Vec<String> = errors[1..].iter().map(|error| format!("{error:.0e}")).collect();
        let rate = (errors[3] / errors[0]).log2() / 9.0;
        rows.push(format!("{dimensions} | {factor} | {} | {rate:.2}", cells.join(" | ")));
    }
    Ok(table("Dimensions | Order | 2^7 | 2^10 | 2^13 | 2^16 | 2^19 | Rate", rows))
}

/// Two threads are also compared with what the machine gives two integrations that share nothing.
fn threads() -> Result<String> {
    let mut rows = Vec::new();
    const DIMENSIONS: u32 = 8;
    let [serial, pair] = [Cpu::serial(), Cpu::new().threads(2)?].map(Backend::Cpu);
    let closure = gaussian(DIMENSIONS);
    for (name, is_closure) in [("closure", true), ("built in", false)] {
        let integrate = |backend: &Backend, replicates| {
            let integrator =
                Integrator::new(DIMENSIONS).count(1 << 20).replicates(replicates).backend(backend);
            let estimate = match is_closure {
                true => integrator.integrate(&closure),
                false => integrator.integrate_test_function(TestFunction::Gaussian),
            };
            black_box(estimate.expect("the options are valid"));
        };
        let [one, two, apart] = timed(8, |kind| match kind {
            0 => integrate(&serial, REPLICATES),
            1 => integrate(&pair, REPLICATES),
            _ => std::thread::scope(|scope| {
                scope.spawn(|| integrate(&serial, REPLICATES / 2));
                integrate(&serial, REPLICATES / 2);
            }),
        });
        rows.push(format!("{name} | {:.2} | {:.2}", one / two, one / apart));
    }
    Ok(table("Integrand | Two threads | Two separate integrations", rows))
}

/// genz-gaussian as a caller would write it.
fn gaussian(dimensions: u32) -> impl Fn(&[f64]) -> f64 {
    let golden = (1.0 + 5f64.sqrt()) / 2.0;
    let centre = |j| 0.25 + 0.5 * (f64::from(j) * golden).fract();
    let centres: Vec<f64> = (1..=dimensions).map(centre).collect();
    let scale = -12.0 / f64::from(dimensions);
    move |x| {
        let square: f64 = x.iter().zip(&centres).map(|(x, c)| (x - c) * (x - c)).sum();
        (scale * square).exp()
    }
}

/// scipy's estimate and its time.
fn scipy(python: &OsStr, dimensions: u32, count: u64) -> Result<(f64, f64)> {
    let output = Command::new(python)
        .arg(concat!(env!("CARGO_MANIFEST_DIR"), "/integrate/qmc_quad_times.py"))
        .args([dimensions.into(), count, REPLICATES.into()].map(|number: u64| number.to_string()))
        .env("OMP_NUM_THREADS", "1")
        .output()?;
    let printed = String::from_utf8(output.stdout)?;
    let (estimate, seconds) = (printed.trim().split_once(' '))
        .with_context(|| String::from_utf8_lossy(&output.stderr).into_owned())?;
    Ok((estimate.parse()?, seconds.parse()?))
}

fn sums() -> Result<String> {
    let mut rows = Vec::new();
    const COUNT: usize = 1 << 20;
    const CACHED: usize = 1 << 12;
    let uniform = Integrator::new(1).sequence(Sequence::MonteCarlo).points(0, 0..COUNT as u64)?;
    let mapped = |map: fn(f64) -> f64| uniform.iter().map(|&x| map(x)).collect::<Vec<_>>();
    // The second half takes back all of the first, in another order, and leaves 1.
    let mut cancelling = mapped(|x| (30.0 * x).exp())[..COUNT / 2].to_vec();
    let mut negatives: Vec<f64> = cancelling.iter().map(|value| -value).collect();
    negatives.sort_by(f64::total_cmp);
    cancelling.extend(negatives.into_iter().chain([1.0]));
    let sets = [mapped(f64::exp), cancelling, mapped(|x| 10f64.powf(600.0 * x - 300.0))];

    let mut row = |name: &str, sum: &dyn Fn(&[f64]) -> f64| {
        let cells = sets.each_ref().map(|values| {
            let mut exact = ExactSum::new();
            values.iter().for_each(|&value| exact.add(value));
            let error = (sum(values) - exact.value()).abs() / exact.value();
            let [seconds] = timed(2000, |_| sum(black_box(&values[..CACHED])));
            let error = if error == 0.0 { "0".into() } else { format!("{error:.0e}") };
            format!("{error}, {:.2} ns", 1e9 * seconds / CACHED as f64)
        });
        rows.push(format!("{name} | {}", cells.join(" | ")));
    };
    row("one by one", &|values| values.iter().sum());
    for summation in Summation::ALL {
        row(summation.name(), &|values| summation.sum(values));
    }
    Ok(table("Summation | From 1 to e | Up to ±1e13, summing to 1 | From 1e-300 to 1e300", rows))
}
