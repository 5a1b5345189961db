//! `cuqmc integrate`.

mod args;
mod convergence;
mod report;
mod team;

use anyhow::{Result, ensure};
use cuqmc::Backend;
use cuqmc::integrate::{Estimate, Integrator, Sequence, Stop};
use indicatif::ProgressBar;

pub use args::Args;
use team::Team;

use crate::args::describe;
use crate::output::{check_room, note};
use crate::{progress, wrong_call};

/// A sequence, and the integrator that the options make of it.
type Method<'a> = (Sequence, Integrator<'a>);

pub fn run(mut args: Args) -> Result<()> {
    let team = Team::join()?;
    let chosen =
        crate::output::choose_formats(&mut args.plot, crate::plot::FORMATS, args.output_format);
    team.conclude(chosen.map_err(|error| team.fail(error)).and_then(|()| integrate(&args, &team)))
}

/// Reports options that could not be parsed. A rank has to tell the others, which wait for it.
pub fn refuse(error: clap::Error) -> Result<()> {
    let is_ours =
        error.use_stderr() && std::env::args_os().nth(1).is_some_and(|word| word == "integrate");
    // A lone rank's team is dropped here, which ends MPI before the exit.
    let Some(team) = is_ours.then(Team::join).transpose()?.filter(|team| team.size() > 1) else {
        error.exit()
    };
    let message = error.to_string();
    let error = wrong_call(message.trim_start_matches("error: ").trim_end());
    team.conclude(Err(team.fail(error)))
}

fn integrate(args: &Args, team: &Team) -> Result<()> {
    let (methods, backend) = prepare(args, team).map_err(|error| team.fail(error))?;
    let bar = match team.speaks() {
        true => progress::bar(args.expected_evaluations(methods.len()), args.function.name()),
        false => ProgressBar::hidden(),
    };
    let advance = |evaluations: u64| bar.inc(evaluations.saturating_mul(team.size().into()));
    let methods: Vec<Method> = (methods.into_iter())
        .map(|(sequence, integrator)| {
            (sequence, team.enlist(integrator.backend(&backend).progress(&advance)))
        })
        .collect();

    let curves = (methods.iter())
        .map(|method| convergence::Curve::measure(args, method))
        .collect::<Result<Vec<_>>>()?;
    bar.finish_and_clear();
    if !team.speaks() {
        return Ok(());
    }
    note!("on {}{}", describe(&backend), team.describe());
    report::print(args, &backend, &methods[0].1, &curves)?;
    if let Some(file) = &args.plot {
        file.save(&convergence::figure(args, &curves))?;
    }
    check_tolerance(curves[0].last())
}

fn prepare(args: &Args, team: &Team) -> Result<(Vec<Method<'static>>, Backend)> {
    let backend = team.open(args)?;
    let methods = args.methods()?;
    if let Some(file) = args.plot.as_ref().filter(|_| team.speaks()) {
        check_room(&file.path, 0)?;
    }
    Ok((methods, backend))
}

fn check_tolerance(estimate: &Estimate) -> Result<()> {
    let way_out = match estimate.stop {
        Stop::Budget => "raise --budget",
        _ => "the sequence has no more points: use a larger generator",
    };
    ensure!(
        estimate.stop.is_success(),
        "the tolerance is not met after {} evaluations; {way_out}, or loosen the tolerance",
        estimate.evaluations
    );
    Ok(())
}
