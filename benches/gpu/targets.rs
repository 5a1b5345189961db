//! The budgets.

use anyhow::{Context, Result};

use crate::Counts;
use crate::sass::Listing;

/// With more, sm_86 cannot keep all of its 1536 threads a multiprocessor resident.
const FILL_REGISTERS: u32 = 40;

pub struct Target {
    pub work: &'static str,
    pub count: f64,
    pub budget: f64,
    /// cuRAND's count for the same work, if it can do it.
    pub curand: Option<f64>,
}

pub fn all(counts: &Counts) -> Result<Vec<Target>> {
    let draw = |name| {
        counts
            .draws
            .iter()
            .find(|draw| draw.name == name)
            .with_context(|| format!("no draw of {name}"))
    };
    let fill = |name| {
        counts
            .fills
            .iter()
            .find(|fill| fill.name == name)
            .with_context(|| format!("no fill of {name}"))
    };
    let (initialised, next) = (Some(counts.curand_draw), Some(counts.curand_next));
    let rows = [
        (
            "`shifted-lattice`, its pixel set up",
            draw("shifted-lattice")?.further / 4.0,
            4.5,
            None,
        ),
        (
            "That set-up, once a pixel",
            draw("shifted-lattice")?.set_up(),
            110.0,
            None,
        ),
        ("Sobol'", draw("sobol")?.first / 4.0, 25.0, initialised),
        (
            "`owen-sobol`, with its set-up",
            draw("owen-sobol")?.first / 4.0,
            30.0,
            None,
        ),
        ("Scrambled Halton", draw("halton")?.first / 4.0, 60.0, None),
        (
            "Bulk Sobol', with stores",
            fill("sobol")?.instructions,
            7.0,
            next,
        ),
        (
            "Bulk lattice, with stores",
            fill("lattice")?.instructions,
            7.0,
            None,
        ),
    ];
    Ok(rows
        .map(|(work, count, budget, curand)| Target {
            work,
            count,
            budget,
            curand,
        })
        .into())
}

pub fn faults(counts: &Counts, targets: &[Target], samplers: &Listing) -> Vec<String> {
    let over = targets.iter().filter(|target| target.count > target.budget);
    let mut faults: Vec<_> = over
        .map(|target| {
            format!(
                "{}: {:.2}, not {}",
                target.work, target.count, target.budget
            )
        })
        .collect();
    for (name, kernel) in samplers
        .kernels
        .iter()
        .filter(|(name, _)| name.starts_with("fill_"))
    {
        if kernel.registers > FILL_REGISTERS {
            faults.push(format!(
                "{name}: {} registers, not {FILL_REGISTERS}",
                kernel.registers
            ));
        }
        if kernel.uses_local_memory() {
            faults.push(format!("{name} uses local memory"));
        }
        if counts.fills.iter().all(|fill| fill.kernel != *name) {
            faults.push(format!(
                "{name} is not counted: add it to benches/gpu/fills.rs"
            ));
        }
    }
    faults
}
