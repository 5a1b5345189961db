//! The measurements as text. The first contender is the baseline.

use anyhow::Result;
use cuqmc::quality::{Curve, Rms};
use serde_json::{Value, json};

use super::contenders::{Contender, Results};
use crate::output::{print_json, say};

/// A curve's errors over the baseline's, count by count.
fn ratios<'a>(curve: &'a Curve, baseline: &'a Curve) -> impl Iterator<Item = Rms> + 'a {
    let pairs = curve.points().iter().zip(baseline.points());
    pairs.map(|((_, rms), (_, baseline))| rms.ratio_to(*baseline))
}

pub fn tables(results: &[Results], contenders: &[Contender]) -> Result<()> {
    let width = contenders.iter().map(|it| it.name.chars().count()).fold(12, usize::max);
    let row = |label: &str, cells: Vec<String>| -> Result<()> {
        let cells: String = cells.iter().map(|cell| format!("{cell:>18}")).collect();
        say!("{label:width$}{cells}");
        Ok(())
    };
    let name = &contenders[0].name;
    say!("RMS error, raw / blurred: {name}'s own, and the others' as a ratio to it");
    for Results { case, curves } in results {
        let baseline = &curves[0];
        say!();
        let counts = baseline.points().iter().map(|(count, _)| format!("{count} spp"));
        row(case.name(), counts.chain(["geometric mean".to_owned()]).collect())?;
        let own = baseline.points().iter().map(|&(_, rms)| rms).chain([baseline.mean()]);
        row(name, own.map(|rms| format!("{:.1e} / {:.1e}", rms.raw, rms.blurred)).collect())?;
        for (contender, curve) in contenders.iter().zip(curves).skip(1) {
            let all = ratios(curve, baseline).chain([curve.mean().ratio_to(baseline.mean())]);
            row(
                &contender.name,
                all.map(|rms| format!("{:.2} / {:6.2}", rms.raw, rms.blurred)).collect(),
            )?;
        }
    }
    Ok(())
}

pub fn json(results: &[Results], contenders: &[Contender], warnings: &[String]) -> Result<()> {
    let both = |rms: Rms| json!({ "raw": rms.raw, "blurred": rms.blurred });
    let mut entries = Vec::new();
    for Results { case, curves } in results {
        for (contender, curve) in contenders.iter().zip(curves) {
            let by_count: Vec<Value> = (curve.points().iter().zip(ratios(curve, &curves[0])))
                .map(|(&(spp, rms), ratio)| json!({ "spp": spp, "error": both(rms), "ratio": both(ratio) }))
                .collect();
            entries.push(json!({
                "case": case.name(),
                "sampler": contender.name,
                "ratio": both(curve.mean().ratio_to(curves[0].mean())),
                "counts": by_count,
            }));
        }
    }
    print_json(&json!({ "baseline": contenders[0].name, "results": entries, "warnings": warnings }))
}
