//! The builder of an integration.

use std::fmt;
use std::path::Path;

use cuqmc_kernels::Scramble;

use super::options::Options;
use super::sampling::DrawGenerator;
use super::sampling::bounds::Bounds;
use super::sampling::sequence::Sequence;
use super::stopping::statistics::Estimator;
use super::summing::summation::Summation;
use crate::backend::Backend;
use crate::backend::cpu::Cpu;
use crate::error::{Error, Result};
use crate::generator::Generator;
use crate::request::options::generator::GeneratorChoice;

/// Integrates functions over the unit cube, over a box, or against the normal distribution.
///
/// Options are checked when an integration starts. The same options always give the same bits.
///
/// ```
/// use cuqmc::integrate::{Estimator, Integrator, Sequence};
///
/// let integrator = Integrator::new(2)
///     .sequence(Sequence::RandomLattice)
///     .estimator(Estimator::Median)
///     .count(1 << 12);
/// let disc = integrator.integrate(|x| f64::from(x[0].hypot(x[1]) < 1.0))?;
/// assert!((4.0 * disc.value - std::f64::consts::PI).abs() < 0.01);
/// # Ok::<(), cuqmc::Error>(())
/// ```
#[derive(Clone)]
#[must_use]
pub struct Integrator<'a> {
    pub(super) options: Options<'a>,
    pub(super) backend: Option<&'a Backend>,
    #[cfg(feature = "mpi")]
    pub(super) ranks: Option<&'a super::summing::ranks::Ranks>,
}

impl<'a> Integrator<'a> {
    /// The [count](Self::count) where there is no tolerance.
    pub const DEFAULT_COUNT: u64 = 1 << 16;
    /// The number of [replicates](Self::replicates).
    pub const DEFAULT_REPLICATES: u32 = 16;
    /// The [budget](Self::budget) of a tolerance.
    pub const DEFAULT_BUDGET: u64 = 1 << 30;

    /// 16 replicates of 2^16 Owen-scrambled Sobol' points in so many dimensions, on all cores.
    pub fn new(dimensions: u32) -> Self {
        let mut options = Options { random_lattices_for_median: true, ..Options::default() };
        options.sampling.dimensions = dimensions;
        Self {
            options,
            backend: None,
            #[cfg(feature = "mpi")]
            ranks: None,
        }
    }

    /// Where the points come from.
    pub fn sequence(mut self, sequence: Sequence) -> Self {
        self.options.sampling.sequence = sequence;
        self
    }

    /// Replaces the sequence's usual scramble by another seeded one.
    pub fn scramble(mut self, scramble: Scramble) -> Self {
        self.options.sampling.scramble = Some(scramble);
        self
    }

    /// The vector or the matrices of all replicates.
    pub fn generator(mut self, generator: Generator) -> Self {
        self.options.sampling.generator = Some(generator);
        self.options.sampling.generator_name = None;
        self.options.file_warnings.clear();
        self
    }

    /// The generator that has one of [`Generator::NAMES`], or else the one in that file, which is
    /// read at once. `random`, `lfsr` and `polynomial` are drawn anew for each replicate.
    pub fn generator_named(mut self, name_or_file: impl AsRef<Path>) -> Result<Self> {
        let choice = GeneratorChoice::new(name_or_file)?;
        let sampling = &mut self.options.sampling;
        sampling.generator_name = choice.name();
        (sampling.generator, self.options.file_warnings) = match choice.name() {
            Some(_) => (None, Vec::new()),
            None => {
                let (generator, warnings) = choice.load(sampling.dimensions as usize, None)?;
                (Some(generator), warnings)
            }
        };
        Ok(self)
    }

    /// Whether [`Sequence::Lattice`] without a generator means [`Sequence::RandomLattice`] under
    /// [`Estimator::Median`]. By default it does.
    pub fn random_lattices_for_median(mut self, random: bool) -> Self {
        self.options.random_lattices_for_median = random;
        self
    }

    /// The sequence that the options come to. The name of a random generator can change it.
    pub fn sequence_in_use(&self) -> Sequence {
        self.options.sampling.sequence_in_use(self.options.prefers_random_lattices())
    }

    /// Takes a [higher-order net](crate::RequestBuilder::interlace), which converges faster on
    /// smooth functions of few dimensions.
    pub fn interlace(mut self, factor: u32) -> Self {
        self.options.sampling.interlace = Some(factor);
        self
    }

    /// Draws a vector or matrices for each replicate, with [`Generator::lfsr`] for example.
    pub fn random_generators(mut self, draw: DrawGenerator) -> Self {
        self.options.sampling.draw = Some(draw);
        self
    }

    /// Chooses other, independent replicates. The default is 0.
    pub fn seed(mut self, seed: u64) -> Self {
        self.options.sampling.seed = seed;
        self
    }

    /// Takes only one part of each replicate's sequence, split by an extra leading dimension.
    /// Jobs with the same seed and different parts share no point, and need never talk.
    pub fn part(mut self, part: u32, of: u32) -> Self {
        self.options.sampling.part = Some((part, of));
        self
    }

    /// Applies the tent map, with which lattices converge faster on smooth functions.
    pub fn fold(mut self, fold: bool) -> Self {
        self.options.sampling.fold = fold;
        self
    }

    /// Gives the function standard normal deviates, so that the integral is their expectation.
    pub fn normal(mut self, normal: bool) -> Self {
        self.options.sampling.normal = normal;
        self
    }

    /// Integrates over a box, given by its two ends in each dimension, which may be infinite. The
    /// estimate includes the volume, and changes its sign for each dimension whose ends are reversed.
    pub fn bounds(mut self, lower: &[f64], upper: &[f64]) -> Self {
        self.options.bounds = Some(Bounds { lower: lower.to_vec(), upper: upper.to_vec() });
        self
    }

    /// The points of each replicate, best a power of two. With a tolerance the doubling starts
    /// here, by default at 2^10.
    pub fn count(mut self, count: u64) -> Self {
        self.options.goal.count = Some(count);
        self
    }

    /// The number of independent randomisations, from 2 to 65536.
    pub fn replicates(mut self, replicates: u32) -> Self {
        self.options.goal.replicates = Some(replicates);
        self
    }

    /// How the replicates become one estimate.
    pub fn estimator(mut self, estimator: Estimator) -> Self {
        self.options.goal.estimator = estimator;
        self
    }

    /// Doubles the count, keeping all earlier values, until both ends of the 95% interval are
    /// this near to the estimate. [`Estimate::stop`](super::Estimate::stop) says if they got there.
    pub fn tolerance(self, tolerance: f64) -> Self {
        self.tolerances(&[tolerance])
    }

    /// A [tolerance](Self::tolerance) as a fraction of the estimate. Of two, either will do.
    pub fn relative_tolerance(self, tolerance: f64) -> Self {
        self.relative_tolerances(&[tolerance])
    }

    /// A [tolerance](Self::tolerance) for each output. One of 0 leaves that output to its relative one.
    pub fn tolerances(mut self, tolerances: &[f64]) -> Self {
        self.options.goal.tolerances = Some(tolerances.to_vec());
        self
    }

    /// A [relative tolerance](Self::relative_tolerance) for each output. One of 0 leaves that output
    /// to its absolute one.
    pub fn relative_tolerances(mut self, tolerances: &[f64]) -> Self {
        self.options.goal.relative_tolerances = Some(tolerances.to_vec());
        self
    }

    /// The most evaluations, over all replicates. By default the doubling ends at 2^30.
    pub fn budget(mut self, evaluations: u64) -> Self {
        self.options.goal.budget = Some(evaluations);
        self
    }

    /// How values are added up.
    pub fn summation(mut self, summation: Summation) -> Self {
        self.options.summation = summation;
        self
    }

    /// The most points that a thread takes at a time, and that a batch has. To bound memory,
    /// a CPU takes no more than 2^18 coordinates or 64 points, whichever is more.
    pub fn chunk(mut self, points: u64) -> Self {
        self.options.chunk = Some(points);
        self
    }

    /// What does the work. A GPU cannot call a closure: see [`integrate_kernel`](Self::integrate_kernel).
    pub fn backend(mut self, backend: &'a Backend) -> Self {
        self.backend = Some(backend);
        self
    }

    /// Shares the points among the ranks of an MPI job, all of which make the same call.
    #[cfg(feature = "mpi")]
    pub fn ranks(mut self, ranks: &'a super::summing::ranks::Ranks) -> Self {
        self.ranks = Some(ranks);
        self
    }

    /// Calls `progress`, from any thread, with the number of evaluations just done.
    pub fn progress(mut self, progress: &'a (dyn Fn(u64) + Sync)) -> Self {
        self.options.progress = Some(progress);
        self
    }
}

impl Integrator<'_> {
    pub(super) fn cpu(&self) -> Result<Cpu> {
        self.backend.map_or_else(|| Some(Cpu::new()), Backend::cpu).ok_or_else(|| {
            Error::Invalid(
                "a GPU cannot call a closure, and its sums are exact; use the CPU, or a kernel's function".into(),
            )
        })
    }
}

impl fmt::Debug for Integrator<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        (formatter.debug_struct("Integrator"))
            .field("sampling", &self.options.sampling)
            .field("bounds", &self.options.bounds)
            .field("goal", &self.options.goal)
            .field("summation", &self.options.summation)
            .finish_non_exhaustive()
    }
}
