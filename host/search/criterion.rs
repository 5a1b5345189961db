//! What the pixel search values: the weights that shape the `render` vector.
//!
//! Changing any of them changes what the documented command gives, while `render` stays as it is.

use std::iter::repeat_n;
use std::ops::RangeInclusive;

use super::Projection;
use super::blur::{self, DIGITS};
use super::grid::{Grid, Unit};
use super::mottle;

/// The order of the binomial blur whose standard deviation is 1.5 pixels.
const BLUR_ORDER: usize = 9;
/// The blurred squared error of a good sampler is about this many times smaller than its raw one.
const BLUR_GAIN: f64 = 64.0;
/// The weight of the raw error relative to the blurred error, outside the aligned pairs.
const RAW_SHARE: f64 = 0.1;

/// The weight of 2, 8, 32, … samples relative to 1, 4, 16, … samples, at which samplers are usually
/// compared. With equal weights, the search picks ratios with up to 50% more blurred error at 4
/// samples.
const ODD_SHARE: f64 = 0.4;

/// The weight of two neighbouring aligned pairs. One pair by itself has weight 1.
const NEIGHBOURS: f64 = 0.05;
/// The weight of a set of pairs is multiplied by this for each further pair in it.
const PER_MEMBER: f64 = 0.3;
/// And by this for each further step between its first and its last pair.
const PER_STEP: f64 = 0.4;
/// How many consecutive pairs are rated together. If a bounce uses up to eight dimensions, this
/// covers the choices of direction at two consecutive bounces.
const REACH: usize = 5;

/// The weight of two single dimensions from different pairs. It is the same however far apart they
/// are: with a weight that falls with distance, later dimensions become copies of early ones.
pub(super) const SINGLES: f64 = 0.004;
/// The number of points in the largest lattice that is rated. Larger ones can be left out: if 3n
/// points lie on a few planes, so do the n points among them.
const MAX_POINTS: u32 = 3 << 16;

/// Which of an aligned pair's dimensions a projection has.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Part {
    Both,
    First,
    Second,
}

/// A projection, as one of its pairs sees it.
pub(super) struct Term {
    pub own: Part,
    /// The other pairs' places and parts.
    pub others: Vec<(usize, Part)>,
    pub weight: f64,
}

pub(super) struct Criterion<'a> {
    bits: RangeInclusive<u32>,
    blur: Vec<f64>,
    /// The mottle of any two classes of units.
    mottles: Vec<Vec<f64>>,
    projections: &'a [Projection],
}

impl<'a> Criterion<'a> {
    /// For 2^m samples with m in `bits`, and with the user's `projections` beside the usual ones.
    pub fn new(bits: RangeInclusive<u32>, projections: &'a [Projection]) -> Self {
        let weights = blur::difference_weights(BLUR_ORDER, DIGITS);
        let blur = weights.iter().map(|weight| weight * BLUR_GAIN).collect();
        Self { mottles: mottle::by_class(&bits), bits, blur, projections }
    }

    /// The lattices of 2^m·3^k points that are rated, for m up to `bits`.
    pub fn grid(bits: u32) -> Grid {
        Grid::new(bits, depth)
    }

    /// Noise is most visible at low counts, and the same low bits of a component serve all counts.
    fn importance(&self, bits: u32) -> f64 {
        let share = if bits % 2 == 1 { ODD_SHARE } else { 1.0 };
        share
            * match bits {
                _ if !self.bits.contains(&bits) => 0.0,
                ..=8 => 1.0,
                9..=12 => 0.25,
                _ => 0.125,
            }
    }

    /// Turns a kernel's sum over n = 2^`bits` points into a cost. The mean of the kernel is the
    /// squared error, which for a good pair falls as n^-3/2. Dividing by that makes all sample
    /// counts comparable.
    pub fn count_weight(&self, bits: u32) -> f64 {
        self.importance(bits) * f64::from(1 << bits).sqrt()
    }

    /// The weight of the difference d / 81 for an aligned pair. Raw error is that of d = 0.
    pub fn aligned_visibility(&self, d: usize) -> f64 {
        self.blur[d] + if d == 0 { 1.0 } else { 0.0 }
    }

    /// The same for every other projection.
    pub fn other_visibility(&self, d: usize) -> f64 {
        self.blur[d] + if d == 0 { RAW_SHARE } else { 0.0 }
    }

    /// The weight of each point of the grid in every other projection, summed over the sample
    /// counts that it takes part in.
    pub fn point_weights(&self, grid: &Grid) -> Vec<f64> {
        grid.tabulate(|shell, t| {
            let counts = (shell.twos..=grid.candidates.twos).filter(|&m| depth(m) >= shell.threes);
            let weight: f64 = counts.map(|m| self.count_weight(m)).sum();
            let d = blur::difference(grid, shell, t.row);
            shell.multiplicity() * weight * self.other_visibility(d)
        })
    }

    /// What the mottle of `dimension` costs beside the `others`, by its [class](mottle::class).
    pub fn mottle_costs(&self, dimension: usize, others: &[(usize, Unit)]) -> Vec<f64> {
        let mut costs = vec![0.0; self.mottles.len()];
        for &(other, unit) in others {
            let Some(tolerance) = tolerance(dimension, other) else { continue };
            for (cost, mottle) in costs.iter_mut().zip(&self.mottles[mottle::class(unit)]) {
                *cost += mottle_cost(mottle / tolerance);
            }
        }
        costs
    }

    /// The other projections that the pair at `place` takes part in.
    pub fn terms(&self, place: usize) -> impl Iterator<Item = Term> {
        // Bit k of a set stands for the pair that comes k after its first.
        let sets = (3..1usize << REACH).step_by(2);
        let starts = place.saturating_sub(REACH - 1)..=place;
        let nearby = starts.flat_map(move |start| sets.clone().map(move |set| (start, set))).map(
            |(start, set)| {
                let members =
                    (0..REACH).filter(|k| set >> k & 1 == 1).map(|k| (start + k, Part::Both));
                let losses = repeat_n(PER_MEMBER, set.count_ones() as usize - 2)
                    .chain(repeat_n(PER_STEP, set.ilog2() as usize - 1));
                (members.collect(), NEIGHBOURS * losses.product::<f64>())
            },
        );
        let asked = self.projections.iter().map(|projection| {
            let part = |members: &[usize]| match members {
                [first] if first % 2 == 0 => Part::First,
                [_] => Part::Second,
                _ => Part::Both,
            };
            let by_pair = projection.dimensions.chunk_by(|a, b| a / 2 == b / 2);
            (by_pair.map(|members| (members[0] / 2, part(members))).collect(), projection.weight)
        });
        nearby.chain(asked).filter_map(move |(mut others, weight): (Vec<(usize, Part)>, f64)| {
            let (_, own) = others.remove(others.iter().position(|&(other, _)| other == place)?);
            Some(Term { own, others, weight })
        })
    }
}

/// The mottle of dimensions `i` and `j` is divided by this. Pairs without a tolerance are not rated.
///
/// Up to sign, components have only 18 classes modulo 108, and two of one class have a mottle of 2.
/// So not many more than 16 dimensions can all be kept apart.
pub(super) fn tolerance(i: usize, j: usize) -> Option<f64> {
    match (i.max(j), i.abs_diff(j)) {
        (..16, _) => Some(1.0),
        // Eight dimensions have room to do without pairs that depend on their last digits.
        (..64, ..8) => Some(0.95),
        (_, ..8) => Some(1.5),
        (..32, _) => Some(2.45),
        _ => None,
    }
}

/// The cost of a mottle while the last digits are open. Components that are equal modulo 54 up to
/// sign have 1.41 and are free: 16 dimensions must have such pairs, and good digits make it 1.15.
pub(super) fn mottle_cost(mottle: f64) -> f64 {
    if mottle > 1.45 { mottle * mottle / 2.0 } else { 0.0 }
}

/// The same once all digits are known. Up to 1.2 is free, which leaves a choice for other aims.
pub(super) fn final_mottle_cost(mottle: f64) -> f64 {
    let excess = (mottle - 1.2).max(0.0);
    excess * excess
}

/// The largest k for which runs of 3^k pixels with 2^`bits` samples each are rated.
fn depth(bits: u32) -> u32 {
    (1..=DIGITS).filter(|&threes| 3u32.pow(threes) << bits <= MAX_POINTS).count() as u32
}
