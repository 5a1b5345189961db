//! What an integration's threads need to know of its options.

use super::Summation;
use super::evaluate::Evaluator;
use super::sampling::Sampling;
use super::schedule::Goal;
use crate::backend::cpu::Cpu;
use crate::error::{Result, require};

/// A chunk's coordinates, as integers and as floats, then stay in a core's second-level cache.
const USUAL_CHUNK_COORDINATES: u64 = 1 << 15;
/// Each thread holds a chunk, at up to 20 bytes a coordinate.
const MAX_CHUNK_COORDINATES: u64 = 1 << 26;

/// All but where the work is done.
#[derive(Clone, Default)]
pub(super) struct Options<'a> {
    pub sampling: Sampling,
    pub goal: Goal,
    pub summation: Summation,
    pub chunk: Option<u64>,
    pub progress: Option<&'a (dyn Fn(u64) + Sync)>,
}

impl Options<'_> {
    pub fn check(&self) -> Result<()> {
        self.sampling.check()?;
        let (dimensions, points) = (self.sampling.dimensions, self.chunk_points());
        let most = MAX_CHUNK_COORDINATES / u64::from(dimensions);
        require!(
            (1..=most).contains(&points),
            "a chunk has 1 to {most} points of {dimensions} dimensions, not {points}"
        );
        Ok(())
    }

    pub fn chunk_points(&self) -> u64 {
        let fitting = USUAL_CHUNK_COORDINATES / u64::from(self.sampling.dimensions);
        self.chunk.unwrap_or(1 << fitting.max(64).ilog2())
    }

    pub fn evaluator(&self, cpu: &Cpu) -> Evaluator {
        let Sampling { dimensions, normal, .. } = self.sampling;
        Evaluator::new(cpu.token(), dimensions, normal, self.summation)
    }

    pub fn report(&self, evaluations: u64) {
        if let Some(progress) = self.progress {
            progress(evaluations);
        }
    }
}
