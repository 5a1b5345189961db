//! What is printed. Standard output says nothing of threads, ranks or time, so that two runs can
//! be compared byte for byte.

use std::collections::HashSet;

use anyhow::Result;
use cuqmc::Backend;
use cuqmc::integrate::{Integrator, discrepancy};
use serde_json::{Value, json};

use super::Args;
use super::convergence::Curve;
use crate::output::{note, print_json, say};

/// `first` made the first of the curves.
pub fn print(args: &Args, backend: &Backend, first: &Integrator, curves: &[Curve]) -> Result<()> {
    let warnings = warnings(curves);
    for warning in &warnings {
        note!("warning: {warning}");
    }
    let discrepancies =
        args.discrepancy.then(|| discrepancies(args, first, curves[0].last().count));
    let discrepancies = discrepancies.transpose()?;
    if args.json {
        let mut object = as_json(args, &curves[0]);
        object["backend"] = backend.name().into();
        object["warnings"] = warnings.into();
        if let Some([l2_star, centred]) = discrepancies {
            object["discrepancy"] = json!({ "l2_star": l2_star, "centred": centred });
        }
        if args.plot.is_some() {
            let curve_as_json = |curve: &Curve| json!({ "sequence": curve.sequence.name(), "rate": curve.rate(args), "errors": curve.errors(args) });
            object["convergence"] = curves.iter().map(curve_as_json).collect();
        }
        return print_json(&object);
    }
    say!("function        {}, d = {}", args.function.name(), args.dims);
    say!("exact           {}", args.exact());
    for curve in curves {
        print_curve(args, curve)?;
    }
    if let Some([l2_star, centred]) = discrepancies {
        say!("discrepancy     {l2_star:.4e} L2-star, {centred:.4e} centred");
    }
    Ok(())
}

/// Those of all curves, each once.
fn warnings(curves: &[Curve]) -> Vec<&str> {
    let mut seen = HashSet::new();
    let all = curves.iter().flat_map(|curve| &curve.last().warnings);
    all.map(String::as_str).filter(|&warning| seen.insert(warning)).collect()
}

fn discrepancies(args: &Args, integrator: &Integrator, count: u64) -> Result<[f64; 2]> {
    let (points, dimensions) = (integrator.points(0, 0..count)?, args.dims as usize);
    Ok([discrepancy::l2_star(&points, dimensions)?, discrepancy::centred(&points, dimensions)?])
}

fn as_json(args: &Args, curve: &Curve) -> Value {
    let estimate = curve.last();
    json!({
        "function": args.function.name(),
        "dims": args.dims,
        "sequence": curve.sequence.name(),
        "estimator": args.estimator.name(),
        "estimate": estimate.value,
        "standard_error": estimate.standard_error,
        "interval": estimate.interval,
        "exact": args.exact(),
        "evaluations": estimate.evaluations,
        "probes": estimate.probes,
        "count": estimate.count,
        "replicates": estimate.replicates.len(),
        "stop": estimate.stop.name(),
    })
}

fn print_curve(args: &Args, curve: &Curve) -> Result<()> {
    let estimate = curve.last();
    let ([low, high], replicates) = (estimate.interval, estimate.replicates.len());
    if args.plot.is_some() {
        say!("");
    }
    say!("sequence        {}", curve.sequence.name());
    say!("estimate        {}", estimate.value);
    say!("95% interval    {low} to {high}");
    say!("standard error  {:.2e}", estimate.standard_error);
    say!("true error      {:.2e}", estimate.value - args.exact());
    say!(
        "evaluations     {}: the {} of {replicates} replicates of {} points",
        estimate.evaluations,
        args.estimator.name(),
        estimate.count
    );
    if let Some(rate) = curve.rate(args) {
        say!("convergence     N^{rate:.2}");
    }
    Ok(())
}
