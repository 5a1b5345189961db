//! Running an integration: rounds of summing, each on one back end and reduced over the ranks.

use std::ops::Range;

use super::evaluate::Function;
use super::points::Points;
use super::schedule::{Defaults, Schedule};
use super::{Estimate, ExactSum, Integrand, Integrator, Summation, TestFunction, cpu, gpu};
use crate::error::{Error, Result};
use crate::request::Layout;

const DEFAULTS: Defaults = Defaults {
    count: Integrator::DEFAULT_COUNT,
    first_count: 1 << 10,
    replicates: Integrator::DEFAULT_REPLICATES,
    budget: Integrator::DEFAULT_BUDGET,
};

impl Integrator<'_> {
    /// Integrates a function of one point, whose coordinates lie strictly between 0 and 1.
    ///
    /// A value that is NaN or infinite is an error that names its point.
    pub fn integrate(&self, function: impl Fn(&[f64]) -> f64 + Sync) -> Result<Estimate> {
        let dimensions = self.options.sampling.dimensions as usize;
        self.integrate_batches(|points, values| {
            for (value, point) in values.iter_mut().zip(points.chunks_exact(dimensions)) {
                *value = function(point);
            }
        })
    }

    /// Integrates a function that is given points of the shape (count, dimensions), and writes a
    /// value for each.
    ///
    /// ```
    /// let estimate = cuqmc::integrate::Integrator::new(2).integrate_batches(|points, values| {
    ///     for (value, [x, y]) in values.iter_mut().zip(points.as_chunks().0) {
    ///         *value = x * y;
    ///     }
    /// })?;
    /// assert!((estimate.value - 0.25).abs() < 1e-6);
    /// # Ok::<(), cuqmc::Error>(())
    /// ```
    pub fn integrate_batches(
        &self,
        function: impl Fn(&[f64], &mut [f64]) + Sync,
    ) -> Result<Estimate> {
        self.run(Function::Caller(&function))
    }

    /// Integrates a test function. A GPU does so in one kernel, which stores no points.
    ///
    /// ```
    /// use cuqmc::integrate::{Integrand, Integrator, TestFunction};
    ///
    /// let estimate = Integrator::new(5).integrate_test_function(TestFunction::Gaussian)?;
    /// let exact = Integrand::new(TestFunction::Gaussian, 5).integral();
    /// assert!((estimate.value - exact).abs() < 1e-6);
    /// # Ok::<(), cuqmc::Error>(())
    /// ```
    pub fn integrate_test_function(&self, function: TestFunction) -> Result<Estimate> {
        self.run(Function::Test(Integrand::new(function, self.options.sampling.dimensions)))
    }

    /// The points that a function is given at these positions of a replicate, in the shape
    /// (count, dimensions): to look into an error, or to measure their discrepancy.
    pub fn points(&self, replicate: u32, positions: Range<u64>) -> Result<Vec<f64>> {
        const MAX_COORDINATES: u64 = 1 << 28;
        self.options.check()?;
        let count = positions.end.saturating_sub(positions.start);
        let most = MAX_COORDINATES / u64::from(self.options.sampling.dimensions);
        if !(1..=most).contains(&count) {
            return Err(Error::Invalid(format!(
                "ask for 1 to {most} points at a time, not {count}"
            )));
        }
        let cpu = self.cpu().unwrap_or_default();
        let mut evaluator = self.options.evaluator(&cpu);
        let (points, count) = (
            self.options.sampling.replicate(replicate, positions.end, Layout::Pixel)?,
            count as usize,
        );
        points.fill(&cpu, positions.start, count, evaluator.chunk(count))?;
        Ok(evaluator.points().to_vec())
    }

    fn run(&self, function: Function) -> Result<Estimate> {
        let plan = self.plan(function);
        #[cfg(feature = "mpi")]
        let plan = plan.map_err(|error| match self.ranks {
            Some(ranks) => ranks.fail(error),
            None => error,
        });
        let (schedule, points) = plan?;
        let outcome = schedule.run(|positions| {
            let sums = |positions| self.sums(function, schedule.replicates, positions);
            #[cfg(feature = "mpi")]
            if let Some(ranks) = self.ranks {
                return ranks.round(self.job(function, &points), positions, sums);
            }
            sums(positions)
        })?;
        let mut warnings = points.warnings(outcome.count)?;
        if outcome.summary.margin() == 0.0 {
            warnings.push(
                "the interval has no width: either the rule is exact for this function, \
                 or it has a feature that more points or replicates would find"
                    .into(),
            );
        }
        Ok(Estimate {
            value: outcome.summary.value,
            standard_error: outcome.summary.standard_error,
            interval: outcome.summary.interval,
            count: outcome.count,
            evaluations: outcome.count * u64::from(schedule.replicates),
            stop: outcome.stop,
            replicates: outcome.means,
            warnings,
        })
    }

    /// Checks everything before any work is done. Replicate 0 stands for all.
    fn plan(&self, function: Function) -> Result<(Schedule, Points)> {
        self.options.check()?;
        if self.options.sampling.normal && matches!(function, Function::Test(_)) {
            return Err(Error::Invalid(
                "the test functions are defined on the unit cube: leave out `normal`".into(),
            ));
        }
        let schedule = Schedule::new(self.options.goal, &DEFAULTS)?;
        let points = self.options.sampling.replicate(0, schedule.first_count, function.layout())?;
        Ok((schedule.within(|count| points.has(count)), points))
    }

    /// All that decides the result, as far as it can be seen, for ranks to compare.
    #[cfg(feature = "mpi")]
    fn job<'a>(&self, function: Function, points: &'a Points) -> impl std::hash::Hash + 'a {
        let test = match function {
            Function::Test(integrand) => Some(integrand),
            Function::Caller(_) => None,
        };
        let table = match points {
            Points::Request(request) => cuqmc_tables::words(request.table()),
            Points::Noise(_) => &[],
        };
        let options = &self.options;
        let choices = (options.goal, options.summation, options.sampling.normal);
        (format!("{choices:?} {test:?} {points:?}"), table)
    }

    /// Each replicate's sum over `positions`, from this process alone.
    fn sums(
        &self,
        function: Function,
        replicates: u32,
        positions: Range<u64>,
    ) -> Result<Vec<ExactSum>> {
        if let (Some(backend), Function::Test(integrand), Summation::Exact) =
            (self.backend, function, self.options.summation)
            && let Some(sums) = backend.try_gpu(|cuda| {
                gpu::sums(&self.options, cuda, &integrand, replicates, positions.clone())
            })?
        {
            return Ok(sums);
        }
        cpu::sums(&self.options, &self.cpu()?, function, replicates, positions)
    }
}
