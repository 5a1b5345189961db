//! The measures as text.

use anyhow::Result;
use cuqmc::Backend;
use cuqmc::quality::baseline;
use serde_json::{Value, json};

use super::plan::Plan;
use super::study::{Outcome, Study};
use crate::args::describe;
use crate::output::{print_json, say};

/// A column's raw and blurred error over the baseline's, as geometric means over the counts.
fn ratios(column: &[Outcome], plan: &Plan, study: &Study) -> Option<[f64; 2]> {
    let column_of_baseline = plan.contenders.iter().position(|it| it.name == baseline().name())?;
    let mean = |error: fn(&Outcome) -> f64| {
        let pairs = column.iter().zip(&study.outcomes[column_of_baseline]);
        let logs = pairs.map(|(ours, theirs)| (error(ours) / error(theirs)).ln());
        (logs.sum::<f64>() / column.len() as f64).exp()
    };
    // A window of empty sky has no error to divide by.
    let ratios = [mean(|it| it.noise.raw), mean(|it| it.noise.blurred)];
    ratios.iter().all(|ratio| ratio.is_finite()).then_some(ratios)
}

pub fn tables(plan: &Plan, studies: &[Study], backend: &Backend) -> Result<()> {
    let names = plan.contenders.iter().map(|it| it.name.chars().count());
    let width = names.fold(12, usize::max);
    let row = |name: &str, cells: &[String]| -> Result<()> {
        let cells: String = cells.iter().map(|cell| format!(" {cell:>8}")).collect();
        say!("{name:width$}{cells}");
        Ok(())
    };
    let percent = |error: f64| format!("{:.3}%", 100.0 * error);
    let headings = ["spp", "raw", "blurred", "outliers", "pattern", "at", "seconds"];

    say!("RMS error relative to the reference's luminance; times on {}", describe(backend));
    for study in studies {
        say!();
        row(study.scene, &headings.map(String::from))?;
        let floor = &study.floor;
        row(
            "reference",
            &[plan.reference_spp().to_string(), percent(floor.raw), percent(floor.blurred)],
        )?;
        for (contender, column) in plan.contenders.iter().zip(&study.outcomes) {
            for (spp, Outcome { noise, seconds, .. }) in plan.counts.iter().zip(column) {
                let cells = [
                    spp.to_string(),
                    percent(noise.raw),
                    percent(noise.blurred),
                    format!("{:.0}", noise.outliers),
                    format!("{:.2}", noise.pattern),
                    format!("{},{}", noise.lag[0], noise.lag[1]),
                    format!("{seconds:.2}"),
                ];
                row(&contender.name, &cells)?;
            }
            if let Some([raw, blurred]) =
                ratios(column, plan, study).filter(|_| contender.name != baseline().name())
            {
                row(
                    &format!("  / {}", baseline()),
                    &["mean".into(), format!("{raw:.2}"), format!("{blurred:.2}")],
                )?;
            }
        }
    }
    Ok(())
}

pub fn json(plan: &Plan, studies: &[Study], backend: &Backend) -> Result<()> {
    let count = |(spp, Outcome { noise, seconds, .. }): (&u32, &Outcome)| {
        json!({
            "spp": spp,
            "raw": noise.raw,
            "blurred": noise.blurred,
            "outliers": noise.outliers,
            "pattern": noise.pattern,
            "lag": noise.lag,
            "seconds": seconds,
        })
    };
    let scene = |study: &Study| {
        let samplers = plan.contenders.iter().zip(&study.outcomes).map(|(contender, column)| {
            let ratio = ratios(column, plan, study);
            json!({
                "sampler": contender.name,
                "ratio": ratio.map(|[raw, blurred]| json!({ "raw": raw, "blurred": blurred })),
                "counts": plan.counts.iter().zip(column).map(count).collect::<Value>(),
            })
        });
        let (spp, floor) = (plan.reference_spp(), &study.floor);
        json!({
            "scene": study.scene,
            "reference": { "spp": spp, "raw": floor.raw, "blurred": floor.blurred },
            "samplers": samplers.collect::<Value>(),
        })
    };
    print_json(&json!({
        "backend": backend.name(),
        "baseline": baseline().name(),
        "scenes": studies.iter().map(scene).collect::<Value>(),
        "warnings": plan.warnings,
    }))
}
