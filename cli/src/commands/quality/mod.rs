//! `cuqmc quality`.

mod args;
mod contenders;
mod input;
mod pictures;
mod report;

use anyhow::Result;
use cuqmc::quality::Case;

pub use self::args::Args;
use self::args::Scope;
use self::contenders::{Contender, Results};
use self::input::Input;
use crate::output::note;
use crate::progress;

pub fn run(mut args: Args) -> Result<()> {
    let figures = args.curves.iter_mut().chain(&mut args.images);
    crate::output::choose_formats(figures, crate::plot::FORMATS, args.output_format)?;
    args.threads.apply()?;
    let input = args.input.as_ref().map(Input::open).transpose()?;
    let scope = args.scope(input.as_ref().map(|input| input.shape))?;
    let cases = scope.cases(&args.case)?;
    let (samplers, warnings) = contenders::samplers(&args, &scope)?;
    for warning in &warnings {
        note!("warning: {warning}");
    }
    let corner = input.map(|input| input.read(&scope, args.images.is_some())).transpose()?;
    let mut contenders: Vec<Contender> = samplers;
    if let (Some(file), Some(corner)) = (&args.input, &corner) {
        let name = file.path.display().to_string();
        contenders.insert(1, Contender { name, samples: corner.samples()? });
    }

    if let Some(file) = &args.images {
        file.save_with(|| pictures::images(&scope, cases[0], &contenders))?;
    }
    let mut results = Vec::new();
    match &args.curves {
        Some(file) => file.save_with(|| {
            results = measure(&scope, &cases, &contenders)?;
            Ok(pictures::curves(&results[0], &contenders))
        })?,
        None => results = measure(&scope, &cases, &contenders)?,
    }
    match args.json {
        true => report::json(&results, &contenders, &warnings),
        false => report::tables(&results, &contenders),
    }
}

fn measure(scope: &Scope, cases: &[Case], contenders: &[Contender]) -> Result<Vec<Results>> {
    let bar = progress::bar((cases.len() * contenders.len()) as u64, "measuring");
    let mut results = Vec::new();
    for &case in cases {
        let experiment = scope.experiment(case);
        // The baseline comes last, so that a file which lacks samples is refused at once.
        let mut curves = Vec::new();
        for contender in contenders[1..].iter().chain(&contenders[..1]) {
            curves.push(experiment.measure_samples(&contender.samples)?);
            bar.inc(1);
        }
        curves.rotate_right(1);
        results.push(Results { case, curves });
    }
    Ok(results)
}
