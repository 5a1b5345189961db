//! What `validate` prints.

use std::time::Duration;

use anyhow::{Result, bail};
use cuqmc::Backend;
use cuqmc::kernels::pixel::PRODUCT_DIMENSIONS;
use indicatif::HumanCount;
use serde_json::{Value, json};

use super::check::Outcome;
use crate::args::describe;
use crate::output::{print_json, say};

/// Prints the outcomes, and fails if any has a mismatch. A file's check has no back end.
pub fn conclude(backend: Option<&Backend>, outcomes: &[Outcome], json: bool) -> Result<()> {
    let printed =
        if json { print_json(&to_json(backend, outcomes)) } else { print(backend, outcomes) };
    // A mismatch matters more than a report that could not be written.
    if let Some(first) = outcomes.iter().find_map(first_mismatch) {
        bail!("{first}");
    }
    printed
}

fn first_mismatch(outcome: &Outcome) -> Option<String> {
    let name = outcome.name;
    if let Some(wrong) = outcome.samples.first {
        let place = match outcome.is_per_pixel() {
            true => format!("pixel ({}, {}), sample {}", wrong.x, wrong.y, wrong.sample),
            false => format!("point {}", wrong.sample),
        };
        let (dimension, found, expected) = (wrong.dimension, wrong.found, wrong.expected);
        return Some(format!(
            "{name} differs first at {place}, dimension {dimension}: found {found}, expected {expected}"
        ));
    }
    let ([x, y], [found, expected]) = outcome.integrals.first?;
    Some(format!(
        "{name} differs first in the integral of pixel ({x}, {y}): found the sum {found}, expected {expected}"
    ))
}

fn per_second(count: u64, time: Duration) -> f64 {
    count as f64 / time.as_secs_f64().max(1e-9)
}

fn rms_error(outcome: &Outcome) -> f64 {
    (outcome.integrals.squared_error / outcome.integrals.count as f64).sqrt()
}

fn print(backend: Option<&Backend>, outcomes: &[Outcome]) -> Result<()> {
    if let Some(backend) = backend {
        say!("back end     {}", describe(backend));
    }
    for outcome in outcomes {
        let Outcome { name, request, integrals, .. } = outcome;
        let ([.., width, height], count, dimensions) =
            (request.window(), request.count(), request.dimensions());
        let extent = match outcome.is_per_pixel() {
            true => format!("{width}x{height}, {count} samples per pixel"),
            false => format!("{count} points"),
        };
        say!("sampler      {name}, {extent}, {dimensions} dimensions, {}", outcome.dtype.name());
        let len = request.len() as u64;
        match backend {
            Some(_) => say!(
                "coordinates  {} at {:.0} million a second",
                HumanCount(len),
                per_second(len, outcome.fill_time) / 1e6
            ),
            None => say!("coordinates  {}", HumanCount(len)),
        }
        if let Some(kernel) = &outcome.kernel {
            let speed = kernel
                .coordinates_per_second
                .map(|speed| format!(" at {:.0} million a second, without copies", speed / 1e6));
            say!("kernel       {}{}", kernel.entry, speed.unwrap_or_default());
        }
        if integrals.count > 0 {
            say!(
                "integrals    {} at {:.0} million a second; RMS error {:.2e} from the exact 1/{}",
                HumanCount(integrals.count),
                per_second(integrals.count, integrals.time) / 1e6,
                rms_error(outcome),
                1 << dimensions.min(PRODUCT_DIMENSIONS)
            );
        }
        say!("mismatches   {}", outcome.mismatches());
    }
    Ok(())
}

fn to_json(backend: Option<&Backend>, outcomes: &[Outcome]) -> Value {
    let each = |outcome: &Outcome| {
        let (len, integrals) = (outcome.request.len() as u64, &outcome.integrals);
        let integrated = integrals.count > 0;
        json!({
            "name": outcome.name,
            "shape": outcome.request.shape(),
            "dtype": outcome.dtype.name(),
            "mismatches": outcome.mismatches(),
            "first_mismatch": outcome.samples.first.map(|wrong| json!({
                "x": wrong.x, "y": wrong.y, "sample": wrong.sample, "dimension": wrong.dimension,
                "found": wrong.found, "expected": wrong.expected,
            })),
            "coordinates_per_second": backend.map(|_| per_second(len, outcome.fill_time)),
            "kernel": outcome.kernel.as_ref().map(|kernel| &kernel.entry),
            "kernel_coordinates_per_second": outcome.kernel.as_ref().and_then(|kernel| kernel.coordinates_per_second),
            "integrals_per_second": integrated.then(|| per_second(integrals.count, integrals.time)),
            "integral_rms_error": integrated.then(|| rms_error(outcome)),
        })
    };
    let total = |count: fn(&Outcome) -> u64| outcomes.iter().map(count).sum::<u64>();
    let (instruction_set, device) = match backend {
        Some(Backend::Cpu(cpu)) => (Some(cpu.active_instruction_set().name()), None),
        Some(gpu @ Backend::Cuda(cuda)) if gpu.name() == "cuda" => (None, Some(cuda.device_name())),
        _ => (None, None),
    };
    json!({
        "backend": backend.map_or("file", Backend::name),
        "instruction_set": instruction_set,
        "device": device,
        "coordinates": total(|outcome| outcome.request.len() as u64),
        "integrals": total(|outcome| outcome.integrals.count),
        "mismatches": total(Outcome::mismatches),
        "samplers": outcomes.iter().map(each).collect::<Vec<Value>>(),
    })
}
