//! Running an integration: rounds of summing, each on one back end and reduced over the ranks.

use std::ops::Range;

use super::function::Function;
use super::gpu::OnGpu;
use super::summation::Summation;
use super::tally::Tally;
use super::{cpu, gpu};
use crate::backend::cpu::Cpu;
use crate::error::{Error, Result, require};
use crate::integrate::estimate::Estimate;
use crate::integrate::integrator::Integrator;
use crate::integrate::options::Options;
use crate::integrate::sampling::points::Points;
use crate::integrate::stopping::doubling::{Doubling, Integral};
use crate::integrate::stopping::extremes::Sample;
use crate::integrate::stopping::outcome::Outcome;
use crate::integrate::stopping::probes::{Finding, Probes, Question};
use crate::integrate::stopping::schedule::{Defaults, Schedule};
use crate::integrate::stopping::{jumps, warnings};
use crate::process::float_mode::with_default_floats;
use crate::request::Layout;

const DEFAULTS: Defaults = Defaults {
    count: Integrator::DEFAULT_COUNT,
    first_count: 1 << 10,
    replicates: Integrator::DEFAULT_REPLICATES,
    budget: Integrator::DEFAULT_BUDGET,
};

const MAX_OUTPUTS: usize = 1 << 12;
/// Each output has a sum of 560 bytes for each replicate.
const MAX_SUMS: usize = 1 << 17;

/// One estimate for each of the function's outputs.
pub(in crate::integrate) fn run(
    integrator: &Integrator,
    function: Function,
    on_gpu: Option<OnGpu>,
    outputs: usize,
) -> Result<Vec<Estimate>> {
    let plan = with_default_floats(|| Rounds::plan(integrator, function, on_gpu, outputs));
    #[cfg(feature = "mpi")]
    let plan = plan.map_err(|error| match integrator.ranks {
        Some(ranks) => ranks.fail(error),
        None => error,
    });
    let (mut rounds, schedule) = plan?;
    let outcomes =
        with_default_floats(|| Doubling::new(&integrator.options, schedule).run(&mut rounds))?;

    let count = outcomes[0].count;
    let mut shared = rounds.options.file_warnings.clone();
    shared.extend(rounds.points.warnings(count)?);
    let estimate = |outcome: Outcome| Estimate {
        value: outcome.summary.value,
        standard_error: outcome.summary.standard_error,
        interval: outcome.summary.interval,
        count,
        evaluations: outcome.evaluations(),
        probes: rounds.probes,
        stop: outcome.stop,
        warnings: shared.iter().cloned().chain(warnings::about_values(&outcome)).collect(),
        replicates: outcome.means,
    };
    Ok(outcomes.into_iter().map(estimate).collect())
}

struct Rounds<'a> {
    integrator: &'a Integrator<'a>,
    options: Options<'a>,
    function: Function<'a>,
    on_gpu: Option<OnGpu<'a>>,
    replicates: u32,
    /// Those of replicate 0, which stand for all in checks and warnings.
    points: Points,
    probes: u64,
}

impl Integral for Rounds<'_> {
    fn tallies(&mut self, positions: Range<u64>) -> Result<Vec<Tally>> {
        #[cfg(feature = "mpi")]
        if let Some(ranks) = self.integrator.ranks {
            let tally = |share| self.own_tallies(share);
            return super::reduce::tallies(ranks, self.job(), positions, tally);
        }
        self.own_tallies(positions)
    }

    fn probe(&mut self, questions: &[Question], evaluations: u64) -> Result<Vec<Finding>> {
        let search = || self.search(questions, evaluations);
        #[cfg(feature = "mpi")]
        let search = || match self.integrator.ranks {
            Some(ranks) => super::reduce::findings(ranks, questions.len(), search),
            None => search(),
        };
        let (findings, probes) = search()?;
        self.probes += probes;
        Ok(findings)
    }
}

impl<'a> Rounds<'a> {
    /// Checks everything before any work is done.
    fn plan(
        integrator: &'a Integrator<'a>,
        function: Function<'a>,
        on_gpu: Option<OnGpu<'a>>,
        outputs: usize,
    ) -> Result<(Self, Schedule)> {
        let options = integrator.options.checked(outputs)?;
        if let Function::Test(_) = function {
            let rule = "the test functions are defined on the unit cube";
            require!(!options.sampling.normal, "{rule}: leave out `normal`");
            require!(options.bounds.is_none(), "{rule}: leave out `bounds`");
        }
        require!(
            !matches!(on_gpu, Some(OnGpu::Fused { .. })) || options.bounds.is_none(),
            "a kernel's function takes the unit cube or normal deviates: leave out `bounds`"
        );
        let schedule = Schedule::new(&options.goal, &DEFAULTS)?;
        let replicates = schedule.replicates;
        let most = MAX_OUTPUTS.min(MAX_SUMS / replicates as usize);
        require!(
            (1..=most).contains(&outputs),
            "with {replicates} replicates a function has 1 to {most} outputs, not {outputs}"
        );
        options.goal.check_tolerances(outputs)?;
        let points = options.sampling.replicate(0, schedule.first_count, function.layout())?;
        let schedule = schedule.within(|count| points.has(count));
        Ok((
            Self { integrator, options, function, on_gpu, replicates, points, probes: 0 },
            schedule,
        ))
    }

    /// All that decides the result, as far as it can be seen, for ranks to compare.
    #[cfg(feature = "mpi")]
    fn job(&self) -> impl std::hash::Hash {
        let test = match self.function {
            Function::Test(integrand) => Some(integrand),
            _ => None,
        };
        let table = match &self.points {
            Points::Request(request) => cuqmc_tables::words(request.table()),
            Points::Noise(_) => &[],
        };
        let Options { goal, summation, sampling, bounds, outputs, .. } = &self.options;
        let choices = (goal, summation, sampling.normal, bounds, outputs);
        (format!("{choices:?} {test:?} {:?}", self.points), table)
    }

    /// The tallies of this process alone.
    fn own_tallies(&self, positions: Range<u64>) -> Result<Vec<Tally>> {
        let Self { options, function, replicates, .. } = self;
        let on_host =
            |positions| cpu::tallies(options, &Cpu::serial(), *function, *replicates, positions);
        // The host's call of the function finds the same fault, and can say more about it.
        let explain = |at: u64| {
            on_host(at..at + 1).err().unwrap_or_else(|| {
                Error::Failed(format!("the function is not finite at point {at} of a replicate"))
            })
        };
        // The weights of infinite bounds are the host's to apply.
        if matches!(self.on_gpu, Some(OnGpu::Stored(_)))
            && options.bounds.as_ref().is_some_and(|it| !it.is_finite())
        {
            return on_host(positions);
        }
        if let (Some(backend), Some(on_gpu), Summation::Exact) =
            (self.integrator.backend, self.on_gpu, options.summation)
            && let Some(tallies) = backend.try_gpu(|cuda| {
                gpu::tallies(options, cuda, on_gpu, *replicates, positions.clone(), explain)
            })?
        {
            return Ok(tallies);
        }
        cpu::tallies(options, &self.integrator.cpu()?, *function, *replicates, positions)
    }

    /// What probes find in each output, and how many they were.
    fn search(&self, questions: &[Question], evaluations: u64) -> Result<(Vec<Finding>, u64)> {
        let locate = |sample: &Sample, point: &mut [u32]| {
            let sampling = &self.options.sampling;
            let points =
                sampling.replicate(sample.replicate, sample.position + 1, Layout::Pixel)?;
            points.locate(sample.position, point)
        };
        let mut probes = Probes::new(&self.options, self.function, evaluations);
        let mut findings = jumps::search(&mut probes, questions, &locate)?;
        // The test functions are bounded.
        if !matches!(self.function, Function::Test(_)) {
            probes.near_faces(&mut findings)?;
        }
        Ok((findings, probes.count))
    }
}
