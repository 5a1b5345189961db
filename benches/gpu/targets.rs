//! The budgets.

use anyhow::{Context, Result};
use cuqmc::Layout;

use crate::Counts;
use crate::cases::{FAST_NORMAL, NORMAL, VARIATIONS};
use crate::draws::BOUNDED;
use crate::fills::Fill;
use crate::sass::Listing;
use cuqmc_benches::markdown;

/// Instructions per coordinate of the standard job, in the layouts pixel and plane. An H100 runs 22
/// in the time that its memory takes an `f32`.
const FILLS: &[(&str, [f64; 2])] = &[
    ("sobol", [13.0, 13.0]),
    ("sobol, owen", [22.0, 22.0]),
    ("lattice", [12.0, 12.0]),
    ("halton", [42.0, 42.0]),
    ("net, base 3", [1050.0, 1050.0]),
    ("net, base 5", [660.0, 660.0]),
    ("shifted-lattice", [22.0, 22.0]),
    ("image-sobol", [90.0, 90.0]),
    ("z-sobol", [90.0, 90.0]),
];

pub struct Target {
    work: String,
    count: f64,
    budget: f64,
}

pub fn all(counts: &Counts) -> Result<Vec<Target>> {
    let draw = |name| {
        let draw = counts.draws.iter().find(|draw| draw.name == name);
        draw.with_context(|| format!("no draw of {name}"))
    };
    let shifted = draw("shifted-lattice")?;
    let draws = [
        (
            "`shifted-lattice`, dimensions known to be in the vector",
            draw(BOUNDED)?.further / 4.0,
            4.5,
        ),
        ("`shifted-lattice`, any dimension", shifted.further / 4.0, 5.75),
        ("Its set-up, once per pixel", shifted.set_up(), 110.0),
        ("Sobol'", draw("sobol")?.first / 4.0, 25.0),
        ("`owen-sobol`, with its pixel's set-up", draw("owen-sobol")?.first / 4.0, 30.0),
        ("Scrambled Halton", draw("halton")?.first / 4.0, 60.0),
        ("A new domain, with its first coordinate", counts.paths.domain, 70.0),
    ];
    let mut rows = Vec::from(draws.map(|(work, count, budget)| (work.to_owned(), count, budget)));
    for &(width, plain, path) in &counts.paths.draws {
        // The test for the end of a lap is paid once for each draw.
        let budget = if width == 1 { 3.0 } else { 2.0 };
        rows.push((format!("`next{width}`, over a plain draw"), path - plain, budget));
    }
    for &(name, budgets) in FILLS {
        for (&layout, budget) in Layout::ALL.iter().zip(budgets) {
            let work = format!("Fill of {name}, layout {}", layout.name());
            rows.push((work, counts.fill(name, layout)?.instructions, budget));
        }
    }
    Ok(rows.into_iter().map(|(work, count, budget)| Target { work, count, budget }).collect())
}

pub fn table(targets: &[Target]) -> String {
    let row = |Target { work, count, budget }: &Target| format!("{work} | {count:.2} | {budget}");
    markdown::table("Work | Instructions | Budget", targets.iter().map(row))
}

/// The variations that cost over five times the standard job, with no reason that the page gives.
fn slow_corners(fill: &Fill) -> impl Iterator<Item = String> {
    VARIATIONS.iter().zip(&fill.variations).filter_map(|(&(name, ..), &count)| {
        let standard = fill.instructions;
        let limit = match (fill.name, name) {
            // The deviate costs the same with every sampler, and so does following an uneven part.
            (_, FAST_NORMAL) => standard + 65.0,
            (_, NORMAL) => standard + 90.0,
            ("net, base 3" | "net, base 5", "Part 1 of 3") => 1.25 * standard,
            (_, "Part 1 of 3") => standard + 110.0,
            // A seed shuffles the index once for each of a thread's stores.
            ("shifted-lattice", "Seeded") => standard + 2.5,
            // An H100's memory takes an `f64` in the time of 44 instructions.
            ("sobol" | "sobol, owen" | "lattice", "`f64`") => 44.0,
            // Each value is drawn afresh.
            ("halton" | "net, base 3" | "net, base 5", "`f64`") => 10.5 * standard,
            // These cannot step from point to point.
            ("lattice", "Gray order") => 55.0,
            // A thread draws four dimensions, however few it stores.
            (_, "1 dimension") if fill.layout == Layout::Plane => 7.5 * standard,
            // A store holds one value, not four.
            (_, "1 dimension" | "3 dimensions") => (5.0 * standard).max(42.0),
            _ => 5.0 * standard,
        };
        let count = count.filter(|&count| count > limit)?;
        Some(format!("{}, {name}: {count:.1}, not {limit:.1}", fill.kernel))
    })
}

/// Registers and local memory are the business of the step `ptxas`.
pub fn faults(counts: &Counts, targets: &[Target], samplers: &Listing) -> Vec<String> {
    let over = targets.iter().filter(|target| target.count > target.budget);
    let over =
        over.map(|Target { work, count, budget }| format!("{work}: {count:.2}, not {budget}"));
    let is_counted = |name: &str| counts.fills.iter().any(|fill| fill.kernel == name);
    let left_out =
        (samplers.kernels.keys()).filter(|name| name.starts_with("fill_") && !is_counted(name));
    let left_out =
        left_out.map(|name| format!("{name} is not counted: add it to benches/gpu/cases.rs"));
    over.chain(counts.fills.iter().flat_map(slow_corners)).chain(left_out).collect()
}
