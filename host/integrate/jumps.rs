//! Looks for a jump in a function, by evaluating it along straight lines.
//!
//! Replicates cannot show a jump that a single point of each decides: that point may well fall on
//! the same side in all of them. But between a slope and a jump, bisection tells the difference:
//! only a jump keeps its height as the segment around it shrinks.

use cuqmc_kernels::hash::child;

use super::evaluate::Evaluator;
use super::function::Function;
use super::options::Options;
use super::tally::{Extremes, Sample};
use crate::error::Result;
use crate::simd::Token;

/// A search that finds nothing takes about one probe for so many evaluations, or fewer.
const EVALUATIONS_A_PROBE: u64 = 160;
const MOST_PROBES: u64 = 256;

/// Steps under this part of the function's range may be rounding, as in single precision.
const NOISE: f64 = 1.0 / (1 << 22) as f64;

/// A kink's step halves with its cell, and a smooth function's falls faster. A jump's stays.
const FADED: f64 = 1.0 / 16.0;

/// What a search is told.
#[derive(Clone, Copy, Debug)]
pub(super) struct Question {
    pub output: usize,
    /// [`Extremes::NONE`] if they are not known.
    pub extremes: Extremes,
    /// The evaluations so far, over all replicates.
    pub evaluations: u64,
    /// A jump up to this height would hardly widen the interval.
    pub harmless: f64,
}

/// What a search finds.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Finding {
    /// The height of a jump, or 0.
    pub height: f64,
    /// All samples were equal, so the height is only a guess, which holds as long as they stay so.
    pub is_guess: bool,
    /// The evaluations that the search took.
    pub probes: u64,
}

/// Writes the coordinates of a sample's point.
pub(super) type Locate<'a> = &'a dyn Fn(&Sample, &mut [u32]) -> Result<()>;

/// Searches between the lowest and the highest sample, and across the cube. If all samples are
/// equal, it looks for another value near the cube's corners. If the extremes are not known, it
/// searches the main diagonal.
pub(super) fn search(
    options: &Options,
    function: Function,
    question: Question,
    locate: Locate,
) -> Result<Finding> {
    let mut search = Search { options, function, question, probes: 0 };
    let range = question.extremes.range();
    let is_guess = range == 0.0;
    let height = if is_guess {
        search.in_corners()?
    } else if range > 0.0 {
        // Far out in a corner, a jump may be higher than any that the integral depends on.
        search.along_lines(locate)?.min(range)
    } else {
        search.along(&search.diagonal(0)?, search.allowance())?
    };
    Ok(Finding { height, is_guess, probes: search.probes })
}

struct Search<'a> {
    options: &'a Options<'a>,
    function: Function<'a>,
    question: Question,
    probes: u64,
}

/// A stretch of a line, whose two ends are 0 and 1.
#[derive(Clone, Copy)]
struct Cell {
    start: f64,
    width: f64,
    values: [f64; 2],
    /// The rise that a smooth function would have here, going by a neighbouring cell.
    expected_rise: f64,
}

impl Cell {
    /// The part of the rise that the slope nearby does not explain.
    fn step(&self) -> f64 {
        (self.values[1] - self.values[0] - self.expected_rise).abs()
    }

    /// The half that is further from the expected slope. The other half then gives that slope.
    fn odd_half(&self, middle: f64) -> Self {
        let (width, [first, last]) = (0.5 * self.width, self.values);
        let (left, right, expected) = (middle - first, last - middle, 0.5 * self.expected_rise);
        match (left - expected).abs() >= (right - expected).abs() {
            true => Self { width, values: [first, middle], expected_rise: right, ..*self },
            false => {
                let start = self.start + width;
                Self { start, width, values: [middle, last], expected_rise: left }
            }
        }
    }
}

impl Search<'_> {
    /// The probes that may be spent on suspicions that come to nothing.
    fn allowance(&self) -> u64 {
        let evaluations = self.question.evaluations / self.options.outputs as u64;
        (evaluations / EVALUATIONS_A_PROBE).min(MOST_PROBES)
    }

    fn along_lines(&mut self, locate: Locate) -> Result<f64> {
        let allowance = self.allowance();
        let Extremes { lowest, highest } = self.question.extremes;
        let between_extremes =
            self.points(|index, point| locate([&lowest, &highest][index], point))?;
        if allowance < 32 {
            return self.along(&between_extremes, allowance);
        }
        let height = self.along(&between_extremes, allowance / 2)?;
        if height > 0.0 {
            return Ok(height);
        }
        // A diagonal crosses every plane that is parallel to a face, and those hide jumps best.
        self.along(&self.diagonal(2)?, allowance / 2)
    }

    /// The height of a jump on the line between the two points of `ends`, or 0.
    fn along(&mut self, ends: &[f64], allowance: u64) -> Result<f64> {
        let (last_probe, count) = (self.probes + allowance, (allowance as usize / 2).max(3) | 1);
        let width = 1.0 / count as f64;
        let starts: Vec<f64> = (0..=count).map(|index| index as f64 * width).collect();
        let values = self.values_along(ends, &starts)?;
        let rises: Vec<f64> = values.windows(2).map(|pair| pair[1] - pair[0]).collect();
        let cell = |index: usize| {
            let neighbours = [index.wrapping_sub(1), index + 1].into_iter();
            let (start, values) = (starts[index], [values[index], values[index + 1]]);
            (neighbours.filter_map(|neighbour| rises.get(neighbour)))
                .map(|&expected_rise| Cell { start, width, values, expected_rise })
                .filter(|cell| cell.step().is_finite())
                .min_by(|a, b| a.step().total_cmp(&b.step()))
        };
        let mut cells: Vec<Cell> = (0..count).filter_map(cell).collect();
        cells.sort_by(|a, b| b.step().total_cmp(&a.step()));
        let range = match self.question.extremes.range() {
            range if range > 0.0 => range,
            _ => rises.iter().map(|rise| rise.abs()).sum(),
        };
        let harmless = self.question.harmless.max(NOISE * range);
        for (tried, cell) in cells.into_iter().enumerate() {
            // A jump can make the cells at the line's two ends look as odd as its own.
            if tried >= 3 && self.probes >= last_probe {
                break;
            }
            if let Some(height) = self.bisect(ends, cell, harmless)? {
                return Ok(height);
            }
        }
        Ok(0.0)
    }

    /// The cell's step, if it is still there at a scale far below the spacing of the samples.
    fn bisect(&mut self, ends: &[f64], mut cell: Cell, harmless: f64) -> Result<Option<f64>> {
        let least = harmless.max(FADED * cell.step());
        let finest = (1.0 / 4096.0 / self.question.evaluations as f64).max(f64::EPSILON * 16.0);
        while cell.step() > least && cell.step().is_finite() {
            if cell.width <= finest {
                return Ok(Some(cell.step()));
            }
            cell = cell.odd_half(self.values_along(ends, &[cell.start + 0.5 * cell.width])?[0]);
        }
        Ok(None)
    }

    /// How far the function gets from the samples' one value, near some corners.
    fn in_corners(&mut self) -> Result<f64> {
        let mut height = 0.0;
        for diagonal in 0..(self.allowance() / 2).clamp(2, 8) as u32 {
            let values = self.values_along(&self.diagonal(diagonal)?, &[0.0, 1.0])?.into_iter();
            let heights = values.map(|value| (value - self.question.extremes.lowest.value).abs());
            height = heights.filter(|height| height.is_finite()).fold(height, f64::max);
        }
        Ok(height)
    }

    /// Two points that are nearer to opposite corners than samples are likely to have come.
    /// Diagonal 0 is the main one, 1 is a square's other one, and the rest are random.
    fn diagonal(&self, diagonal: u32) -> Result<Vec<f64>> {
        let reach = ((1 << 24) / self.question.evaluations).max(1) as u32;
        self.points(|end, point| {
            for (dimension, coordinate) in (0..).zip(point) {
                let hash = child(diagonal, dimension);
                let side = match diagonal {
                    0 => 0,
                    1 => dimension % 2,
                    _ => hash >> 31,
                };
                // Unequal insets avoid planes such as x = y, where functions may have poles.
                let inset = reach + hash % reach;
                *coordinate = if side as usize == end { inset } else { !inset };
            }
            Ok(())
        })
    }

    /// The two ends of a line as the function sees them, from the coordinates that `write` gives.
    fn points(&self, write: impl Fn(usize, &mut [u32]) -> Result<()>) -> Result<Vec<f64>> {
        let mut evaluator = Evaluator::new(self.options, Token::Scalar);
        let dimensions = self.options.sampling.dimensions as usize;
        for (index, point) in evaluator.chunk(2).chunks_mut(dimensions).enumerate() {
            write(index, point)?;
        }
        Ok(evaluator.points().to_vec())
    }

    /// The function at these fractions of the way along a line. A value need not be finite, as
    /// these points are no part of the estimate.
    fn values_along(&mut self, ends: &[f64], fractions: &[f64]) -> Result<Vec<f64>> {
        let ((from, to), outputs) = (ends.split_at(ends.len() / 2), self.options.outputs);
        let mut found = Vec::new();
        for batch in fractions.chunks(self.options.chunk_points() as usize) {
            let point = |&fraction: &f64| {
                from.iter().zip(to).map(move |(a, b)| (1.0 - fraction) * a + fraction * b)
            };
            let points: Vec<f64> = batch.iter().flat_map(point).collect();
            let mut values = vec![0.0; batch.len() * outputs];
            self.function.call(&points, &mut values)?;
            found.extend(values[self.question.output..].iter().step_by(outputs));
        }
        self.probes += fractions.len() as u64;
        Ok(found)
    }
}
