//! The budgets.

use anyhow::{Context, Result};

use crate::Counts;
use crate::draws::BOUNDED;
use crate::sass::Listing;

pub struct Target {
    pub work: &'static str,
    pub count: f64,
    pub budget: f64,
    /// cuRAND's count for the same work, if it can do it.
    pub curand: Option<f64>,
}

pub fn all(counts: &Counts) -> Result<Vec<Target>> {
    let draw = |name| {
        let draw = counts.draws.iter().find(|draw| draw.name == name);
        draw.with_context(|| format!("no draw of {name}"))
    };
    let fill = |kernel| {
        let fill = counts.fills.iter().find(|fill| fill.kernel == kernel);
        fill.map(|fill| fill.instructions).with_context(|| format!("no fill by {kernel}"))
    };
    let (initialised, next) = (Some(counts.curand_draw), Some(counts.curand_next));
    let shifted = draw("shifted-lattice")?;
    #[rustfmt::skip]
    let rows = [
        ("`shifted-lattice`, dimensions known to be in the vector", draw(BOUNDED)?.further / 4.0, 4.5, None),
        ("`shifted-lattice`, any dimension", shifted.further / 4.0, 5.75, None),
        ("Its set-up, once a pixel", shifted.set_up(), 110.0, None),
        ("Sobol'", draw("sobol")?.first / 4.0, 25.0, initialised),
        ("`owen-sobol`, with its pixel's set-up", draw("owen-sobol")?.first / 4.0, 30.0, None),
        ("Scrambled Halton", draw("halton")?.first / 4.0, 60.0, None),
        ("Bulk Sobol', with stores", fill("fill_points_digital_net")?, 7.0, next),
        ("The same in planes", fill("fill_planes_digital_net")?, 7.0, None),
        ("Bulk lattice, with stores", fill("fill_points_lattice")?, 7.0, None),
        ("The same in planes", fill("fill_planes_lattice")?, 7.0, None),
    ];
    let of_paths = ["`next1`, over a plain draw", "`next2`, over a plain draw", "`next4`, over a plain draw"];
    let of_paths = of_paths.into_iter().zip(&counts.paths.draws);
    let of_paths = of_paths.map(|(work, &(_, plain, path))| (work, path - plain, 2.0, None));
    let domain = ("A new domain, with its first coordinate", counts.paths.domain, 120.0, None);
    let rows = rows.into_iter().chain(of_paths).chain([domain]);
    Ok(rows.map(|(work, count, budget, curand)| Target { work, count, budget, curand }).collect())
}

/// Registers and local memory are the business of the step `ptxas`.
pub fn faults(counts: &Counts, targets: &[Target], samplers: &Listing) -> Vec<String> {
    let over = targets.iter().filter(|target| target.count > target.budget);
    let over =
        over.map(|Target { work, count, budget, .. }| format!("{work}: {count:.2}, not {budget}"));
    let is_counted = |name: &str| counts.fills.iter().any(|fill| fill.kernel == name);
    let left_out =
        (samplers.kernels.keys()).filter(|name| name.starts_with("fill_") && !is_counted(name));
    let left_out =
        left_out.map(|name| format!("{name} is not counted: add it to benches/gpu/cases.rs"));
    over.chain(left_out).collect()
}
