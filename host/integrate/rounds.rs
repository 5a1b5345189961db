//! Running an integration: rounds of summing, each on one back end and reduced over the ranks.

use std::ops::Range;

use super::doubling::{Doubling, Integral, Outcome};
use super::estimate::Estimate;
use super::function::Function;
use super::integrator::Integrator;
use super::jumps::{self, Finding, Question};
use super::options::Options;
use super::points::Points;
use super::schedule::{Defaults, Schedule};
use super::summation::Summation;
use super::tally::{Extremes, Sample, Tally};
use super::{cpu, gpu, warnings};
use crate::backend::cpu::Cpu;
use crate::error::{Result, require};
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
pub(super) fn run(
    integrator: &Integrator,
    function: Function,
    outputs: usize,
) -> Result<Vec<Estimate>> {
    let plan = Rounds::plan(integrator, function, outputs);
    #[cfg(feature = "mpi")]
    let plan = plan.map_err(|error| match integrator.ranks {
        Some(ranks) => ranks.fail(error),
        None => error,
    });
    let (mut rounds, schedule) = plan?;
    let outcomes =
        with_default_floats(|| Doubling::new(&rounds.options, schedule).run(&mut rounds))?;

    let count = outcomes[0].count;
    let mut shared = warnings::about_options(&rounds.options, DEFAULTS.count, count);
    shared.extend(rounds.points.warnings(count)?);
    let probes = outcomes.iter().map(|outcome| outcome.finding.probes).sum();
    let estimate = |outcome: Outcome| Estimate {
        value: outcome.summary.value,
        standard_error: outcome.summary.standard_error,
        interval: outcome.summary.interval,
        count,
        evaluations: count * u64::from(rounds.replicates),
        probes,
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
    replicates: u32,
    /// Those of replicate 0, which stand for all in checks and warnings.
    points: Points,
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

    fn find_jump(&mut self, question: Question) -> Result<Finding> {
        #[cfg(feature = "mpi")]
        if let Some(ranks) = self.integrator.ranks {
            return super::reduce::finding(ranks, || self.search(question));
        }
        self.search(question)
    }
}

impl<'a> Rounds<'a> {
    /// Checks everything before any work is done.
    fn plan(
        integrator: &'a Integrator<'a>,
        function: Function<'a>,
        outputs: usize,
    ) -> Result<(Self, Schedule)> {
        let options = integrator.options.checked(outputs)?;
        if let Function::Test(_) = function {
            let rule = "the test functions are defined on the unit cube";
            require!(!options.sampling.normal, "{rule}: leave out `normal`");
            require!(options.bounds.is_none(), "{rule}: leave out `bounds`");
        }
        let schedule = Schedule::new(options.goal, &DEFAULTS)?;
        let replicates = schedule.replicates;
        let most = MAX_OUTPUTS.min(MAX_SUMS / replicates as usize);
        require!(
            (1..=most).contains(&outputs),
            "with {replicates} replicates a function has 1 to {most} outputs, not {outputs}"
        );
        let points = options.sampling.replicate(0, schedule.first_count, function.layout())?;
        let schedule = schedule.within(|count| points.has(count));
        Ok((Self { integrator, options, function, replicates, points }, schedule))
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
        if let (Some(backend), Function::Test(integrand), Summation::Exact) =
            (self.integrator.backend, function, options.summation)
            && let Some(sums) = backend.try_gpu(|cuda| {
                gpu::sums(options, cuda, integrand, *replicates, positions.clone())
            })?
        {
            return Ok(vec![Tally { sums, extremes: Extremes::NONE }]);
        }
        // A GPU returns only sums. For the same result, a CPU gives no more of a test function.
        let finds_extremes = options.goal.has_tolerance() && !matches!(function, Function::Test(_));
        let cpu = self.integrator.cpu()?;
        cpu::tallies(options, &cpu, *function, *replicates, positions, finds_extremes)
    }

    fn search(&self, question: Question) -> Result<Finding> {
        let locate = |sample: &Sample, point: &mut [u32]| {
            let sampling = &self.options.sampling;
            let points =
                sampling.replicate(sample.replicate, sample.position + 1, Layout::Pixel)?;
            points.fill(&Cpu::serial(), sample.position, 1, point)
        };
        let mut finding = jumps::search(&self.options, self.function, question, &locate)?;
        if finding.is_guess {
            // Where no point has come, the function might be 0, or be the indicator of a rare event.
            let value = question.extremes.lowest.value.abs();
            finding.height = finding.height.max(if value == 0.0 { 1.0 } else { value });
        }
        Ok(finding)
    }
}
