//! What the pixel search values: every weight that shapes the `render` vector is here.
//!
//! Changing any of them changes what the documented command gives, while `render` stays as it is.

use std::iter::repeat_n;
use std::ops::RangeInclusive;

use super::Projection;
use super::blur::{self, DIGITS, RUN};
use super::grid::Grid;

/// The blurred squared error of a good sampler is about this many times smaller than its raw one.
const BLUR_GAIN: f64 = 64.0;
/// What raw error counts beside blurred error, outside the aligned pairs.
const RAW_SHARE: f64 = 0.3;

/// What 2, 8, 32, … samples count beside the powers of four, at which samplers are compared. With
/// equal shares, ratios win that have up to half as much blurred error again at 4 samples.
const ODD_SHARE: f64 = 0.4;

/// The weight of two neighbouring aligned pairs. One pair by itself has weight 1.
const NEIGHBOURS: f64 = 0.05;
/// A set of pairs loses this factor for each further member.
const PER_MEMBER: f64 = 0.5;
/// And this one for each further step that it spans.
const PER_STEP: f64 = 0.75;
/// How many consecutive pairs interact. With up to eight dimensions a bounce, this reaches from a
/// path's choice of direction to the same choice at the next bounce.
const REACH: usize = 5;

/// The weight of two single dimensions from different pairs.
const SINGLES: f64 = 0.015;
/// Dimensions this many pairs apart or more only have to avoid the worst.
const FAR: usize = 16;
/// What is left of the weight of those.
const FAR_SHARE: f64 = 0.02;

/// The largest lattice that is rated. Leaving out a larger one is safe, because a short dual
/// vector of 3n points is one of n points as well.
const MAX_POINTS: u32 = 3 << 16;

/// Which of an aligned pair's dimensions a projection has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Part {
    Both,
    First,
    Second,
}

/// A projection, by pairs in rising order, and its weight.
pub(super) struct Term {
    pub parts: Vec<(usize, Part)>,
    pub weight: f64,
}

pub(super) struct Criterion<'a> {
    bits: RangeInclusive<u32>,
    blur: [f64; RUN],
    projections: &'a [Projection],
}

impl<'a> Criterion<'a> {
    /// For 2^m samples with m in `bits`, and with the user's `projections` beside the usual ones.
    pub fn new(bits: RangeInclusive<u32>, projections: &'a [Projection]) -> Self {
        Self { bits, blur: blur::difference_weights().map(|weight| weight * BLUR_GAIN), projections }
    }

    /// The lattices of 2^m·3^k points that are rated.
    pub fn grid(&self) -> Grid {
        Grid::new(*self.bits.end(), depth)
    }

    /// Noise is most visible at low counts, and the same low bits of a component serve all counts.
    fn importance(&self, bits: u32) -> f64 {
        let share = if bits % 2 == 1 { ODD_SHARE } else { 1.0 };
        share * match bits {
            _ if !self.bits.contains(&bits) => 0.0,
            ..=8 => 1.0,
            9..=12 => 0.25,
            _ => 0.125,
        }
    }

    /// Turns a kernel's sum over n = 2^`bits` points into the cost of an aligned pair: the mean,
    /// over the n^-3/2 that a good pair's squared error falls with.
    pub fn aligned_weight(&self, bits: u32) -> f64 {
        self.importance(bits) * f64::from(1 << bits).sqrt()
    }

    /// The weight of the difference d / 81 for an aligned pair. Raw error is that of d = 0.
    pub fn aligned_visibility(&self, d: usize) -> f64 {
        self.blur[d] + if d == 0 { 1.0 } else { 0.0 }
    }

    /// The weight of each point of the grid in every other projection, summed over the sample
    /// counts that it takes part in. Their squared errors fall with about n^-5/4.
    pub fn point_weights(&self, grid: &Grid) -> Vec<f64> {
        grid.tabulate(|shell, t| {
            let counts = (shell.twos..=grid.candidates.twos).filter(|&m| depth(m) >= shell.threes);
            let weight: f64 = counts.map(|m| self.aligned_weight(m) / f64::from(1 << m).sqrt().sqrt()).sum();
            let d = blur::difference(grid, shell, t.row);
            shell.multiplicity() * weight * (self.blur[d] + if d == 0 { RAW_SHARE } else { 0.0 })
        })
    }

    /// The weight of two single dimensions that lie `distance` pairs apart.
    pub fn singles_weight(distance: usize) -> f64 {
        SINGLES * if distance < FAR { 1.0 } else { FAR_SHARE }
    }

    /// The other projections that end in `pair`.
    pub fn terms(&self, pair: usize) -> impl Iterator<Item = Term> {
        // Bit k of a set stands for the pair that comes k + 1 earlier.
        let nearby = (1..1usize << pair.min(REACH - 1)).map(move |set| {
            let earlier = (0..REACH).rev().filter(|k| set >> k & 1 == 1).map(|k| pair - k - 1);
            let losses = repeat_n(PER_MEMBER, set.count_ones() as usize - 1).chain(repeat_n(PER_STEP, set.ilog2() as usize));
            Term {
                parts: earlier.chain([pair]).map(|pair| (pair, Part::Both)).collect(),
                weight: NEIGHBOURS * losses.product::<f64>(),
            }
        });
        let own = self.projections.iter().filter(move |projection| projection.last() / 2 == pair);
        nearby.chain(own.map(|projection| {
            let by_pair = projection.dimensions.chunk_by(|a, b| a / 2 == b / 2);
            let part = |members: &[usize]| match members {
                [first] if first % 2 == 0 => Part::First,
                [_] => Part::Second,
                _ => Part::Both,
            };
            Term {
                parts: by_pair.map(|members| (members[0] / 2, part(members))).collect(),
                weight: projection.weight,
            }
        }))
    }
}

/// How many factors 3 are followed beside 2^`bits` samples.
fn depth(bits: u32) -> u32 {
    (1..=DIGITS).filter(|&threes| 3u32.pow(threes) << bits <= MAX_POINTS).count() as u32
}
