//! What an integration's threads need to know of its options.

use super::sampling::Sampling;
use super::sampling::bounds::Bounds;
use super::stopping::goal::Goal;
use super::stopping::statistics::Estimator;
use super::summing::summation::Summation;
use crate::error::{Result, require};

/// A chunk's coordinates, as integers and as floats, then stay in a core's second-level cache.
const USUAL_CHUNK_COORDINATES: u64 = 1 << 15;
/// Enough to fill the vectors of a test function, and to pay for setting up each dimension.
const FEWEST_USUAL_POINTS: u64 = 64;
/// A larger chunk is taken in pieces of this size, as it would only use more memory.
const MAX_HELD_COORDINATES: u64 = 1 << 18;
/// The largest chunk that may be asked for.
const MAX_CHUNK_COORDINATES: u64 = 1 << 26;
/// The most memory for the chunks of all threads. Threads beyond it stay idle.
const MAX_CHUNK_BYTES: u64 = 256 << 20;

/// All but where the work is done.
#[derive(Clone, Default)]
pub(super) struct Options<'a> {
    pub sampling: Sampling,
    pub random_lattices_for_median: bool,
    /// What reading the generator's file gave.
    pub file_warnings: Vec<String>,
    pub bounds: Option<Bounds>,
    pub goal: Goal,
    pub summation: Summation,
    pub chunk: Option<u64>,
    pub progress: Option<&'a (dyn Fn(u64) + Sync)>,
    /// The function's values at each point. [`checked`](Self::checked) sets it.
    pub outputs: usize,
}

impl Options<'_> {
    /// The options of a run, with names resolved.
    pub fn checked(&self, outputs: usize) -> Result<Self> {
        let mut options = Self { outputs, ..self.clone() };
        options.sampling.resolve(self.prefers_random_lattices())?;
        let dimensions = self.sampling.dimensions;
        if let Some(bounds) = &self.bounds {
            require!(
                !self.sampling.normal,
                "normal deviates have no bounds: leave out one of them"
            );
            bounds.check(dimensions)?;
        }
        if let Some(points) = self.chunk {
            let most = MAX_CHUNK_COORDINATES / u64::from(dimensions);
            require!(
                (1..=most).contains(&points),
                "a chunk has 1 to {most} points of {dimensions} dimensions, not {points}"
            );
        }
        Ok(options)
    }

    pub fn prefers_random_lattices(&self) -> bool {
        self.random_lattices_for_median && self.goal.estimator == Estimator::Median
    }

    /// The factor from a mean to an integral.
    pub fn volume(&self) -> f64 {
        self.bounds.as_ref().map_or(1.0, Bounds::volume)
    }

    /// The points that a thread takes at a time. The number of threads has no say in it, as it
    /// decides the last bits of floating-point sums.
    pub fn chunk_points(&self) -> u64 {
        let fitting =
            |values: u64, each: u64| 1 << (values / each).max(FEWEST_USUAL_POINTS).ilog2();
        let dimensions = u64::from(self.sampling.dimensions);
        let most = fitting(MAX_HELD_COORDINATES, dimensions.max(self.outputs as u64));
        self.chunk.unwrap_or(fitting(USUAL_CHUNK_COORDINATES, dimensions)).min(most)
    }

    /// The most threads that may each hold a chunk.
    pub fn most_workers(&self) -> u64 {
        let bytes_a_point = 12 * u64::from(self.sampling.dimensions) + 16 * self.outputs as u64;
        (MAX_CHUNK_BYTES / (bytes_a_point * self.chunk_points())).max(1)
    }

    pub fn report(&self, evaluations: u64) {
        if let Some(progress) = self.progress {
            progress(evaluations);
        }
    }
}
