//! Evaluating a function at points of our own choice, to find what its replicates cannot show.

use cuqmc_kernels::hash::child;

use super::extremes::{Extremes, Sample};
use super::tails::{self, NEARER};
use crate::error::Result;
use crate::integrate::options::Options;
use crate::integrate::summing::evaluate::Evaluator;
use crate::integrate::summing::function::Function;
use crate::simd::Token;

/// The faces take at most one probe for so many evaluations, but for those of one dimension.
const EVALUATIONS_A_FACE_PROBE: u64 = 256;

/// What a search is told about one output.
#[derive(Clone, Copy, Debug)]
pub(in crate::integrate) struct Question<'a> {
    pub output: usize,
    /// [`Extremes::NONE`] if they are not known.
    pub extremes: &'a Extremes,
    /// A jump up to this height would hardly widen the interval.
    pub harmless: f64,
}

/// What a search finds in one output.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::integrate) struct Finding {
    /// The height of a jump, or 0.
    pub height: f64,
    /// One jump spans the range of the samples. So rare values are a plateau, and no tail.
    pub is_step: bool,
    /// What the sum of all values may be too high by, and too low by, going by the faces.
    pub at_faces: [f64; 2],
}

/// Writes the coordinates of a sample's point.
pub(in crate::integrate) type Locate<'a> = &'a dyn Fn(&Sample, &mut [u32]) -> Result<()>;

pub(in crate::integrate) struct Probes<'a> {
    pub options: &'a Options<'a>,
    function: Function<'a>,
    /// Those of the estimate, over all replicates.
    pub evaluations: u64,
    /// The probes so far.
    pub count: u64,
}

impl<'a> Probes<'a> {
    pub fn new(options: &'a Options<'a>, function: Function<'a>, evaluations: u64) -> Self {
        Self { options, function, evaluations, count: 0 }
    }

    /// Follows the function towards both faces of the first dimensions, from near the middle.
    pub fn near_faces(&mut self, findings: &mut [Finding]) -> Result<()> {
        let affordable = (self.evaluations / (6 * EVALUATIONS_A_FACE_PROBE)).clamp(1, 64) as u32;
        // Within these limits, all three distances are small, and have a few bits.
        let probed = self.evaluations.clamp(1 << 8, 1 << 24);
        let distance = ((1 << 32) / probed) as u32;
        let distances = [distance * NEARER, distance, distance / NEARER];
        let count = 6 * affordable.min(self.options.sampling.dimensions) as usize;
        let options = self.options;
        let values = self.values(count, |probe, point| {
            point.copy_from_slice(&points(options, 1, |_, point| {
                for (dimension, coordinate) in (0..).zip(&mut *point) {
                    *coordinate = (3 << 29) + (child(0, dimension) >> 2);
                }
                let distance = distances[probe % 3];
                point[probe / 6] = if probe % 6 < 3 { distance } else { !distance };
                Ok(())
            })?);
            Ok(())
        })?;
        let outputs = findings.len();
        for face in values.chunks(3 * outputs) {
            for (output, finding) in findings.iter_mut().enumerate() {
                let values = [0, 1, 2].map(|probe| face[probe * outputs + output]);
                let excess = tails::near_a_face(values, probed, self.evaluations);
                let side = &mut finding.at_faces[usize::from(excess > 0.0)];
                *side = libm::hypot(*side, excess);
            }
        }
        Ok(())
    }

    /// All outputs at `count` of the [`points`] that `write` gives. A value need not be finite, as
    /// these points are no part of the estimate.
    pub fn values(
        &mut self,
        count: usize,
        write: impl Fn(usize, &mut [f64]) -> Result<()>,
    ) -> Result<Vec<f64>> {
        let (options, batch) = (self.options, self.options.chunk_points() as usize);
        let dimensions = options.sampling.dimensions as usize;
        let mut values = vec![0.0; count * options.outputs];
        for (number, values) in values.chunks_mut(batch * options.outputs).enumerate() {
            let mut points = vec![0.0; values.len() / options.outputs * dimensions];
            for (probe, point) in (number * batch..).zip(points.chunks_mut(dimensions)) {
                write(probe, point)?;
            }
            self.function.weighted(options.bounds.as_ref(), &mut points, values)?;
        }
        self.count += count as u64;
        Ok(values)
    }
}

/// The deviates, or the points of the finite box, for the coordinates that `write` gives.
pub(in crate::integrate) fn points(
    options: &Options,
    count: usize,
    write: impl Fn(usize, &mut [u32]) -> Result<()>,
) -> Result<Vec<f64>> {
    let mut evaluator = Evaluator::new(options, Token::Scalar);
    let dimensions = options.sampling.dimensions as usize;
    let write_all = |room: &mut [u32]| {
        room.chunks_mut(dimensions).enumerate().try_for_each(|(n, point)| write(n, point))
    };
    Ok(evaluator.load_coordinates(count, write_all)?.to_vec())
}
