//! Radical inversion of any indices in vectors.
//!
//! The kernels' look-ups would be gathers, which are no faster than scalar loads. So this takes
//! the plain and the linearly scrambled sequence apart digit by digit, in `f64`.

use cuqmc_kernels::Word;
use cuqmc_kernels::prelude::*;
use cuqmc_kernels::sequence::Halton;
use fearless_simd::prelude::*;

use super::digits::{Digits, Scrambling};
use crate::catalog::digit_lanes::{DigitSums, Wide, weights};
use crate::simd::{Isa, Lanes};

/// Below 2^49, an `f64` quotient errs by less than the half that is added to its dividend.
const EXACT_BITS: u32 = 49;

/// A vector of indices, in the forms that all its dimensions share.
pub(in crate::catalog) struct Indices<S: Isa> {
    integers: Wide<S>,
    floats: [S::f64s; 2],
    bound: u64,
}

impl<S: Isa> Indices<S> {
    #[inline(always)]
    pub fn new(integers: Wide<S>) -> Self {
        Self {
            integers,
            floats: integers.to_floats(),
            bound: integers.bound(),
        }
    }

    /// For a dimension that only fills up a group.
    #[inline(always)]
    pub fn anything(&self) -> Lanes<S> {
        self.integers.low
    }

    /// The kernels' own code in every lane.
    #[inline(always)]
    pub fn one_by_one(&self, halton: Halton, dimension: u32) -> Lanes<S> {
        self.integers
            .each(|index| coordinate(halton, index, dimension))
    }
}

#[inline(never)]
fn coordinate(halton: Halton, index: u64, dimension: u32) -> u32 {
    halton.point(index).coordinate(dimension)
}

/// One dimension in which the digit d at each position becomes (multiplier·d + shift) mod base.
pub(super) struct Affine {
    base: f64,
    reciprocal: f64,
    multiplier: f64,
    /// The first index that is too long.
    limit: u64,
    /// In base 2, the coordinate of index 0.
    flipped_bits: Option<u32>,
    positions: Vec<Position>,
}

struct Position {
    shift: f64,
    weight: f64,
    /// The first index with a digit above this position.
    next_power: u64,
    /// What the shifted zeros above this position add.
    zeros: f64,
}

impl Affine {
    /// `None` for any other permutation.
    pub fn new(digits: &Digits) -> Option<Self> {
        let (Scrambling::None | Scrambling::Linear(_)) = digits.scrambling else {
            return None;
        };
        let position = |(at, weight)| Position {
            shift: digits.permute(at, 0).into(),
            weight,
            next_power: u64::from(digits.base).saturating_pow(at + 1),
            zeros: 0.0,
        };
        let mut positions: Vec<_> = (0..).zip(weights(digits.base)).map(position).collect();
        positions.iter_mut().rev().fold(0.0, |zeros, position| {
            position.zeros = zeros;
            zeros + position.shift * position.weight
        });
        Some(Self {
            base: digits.base.into(),
            reciprocal: 1.0 / f64::from(digits.base),
            multiplier: digits.multiplier.into(),
            limit: (1 << EXACT_BITS) / u64::from(digits.multiplier + 1),
            flipped_bits: (digits.base == 2).then(|| digits.radical_inverse(0)),
            positions,
        })
    }

    /// `None` where an index is too long, or rounding leaves a coordinate in doubt.
    #[inline(always)]
    pub fn invert<S: Isa>(&self, indices: &Indices<S>) -> Option<Lanes<S>> {
        if let Some(flipped) = self.flipped_bits {
            return Some(indices.integers.low.reverse_bits() ^ flipped);
        }
        if indices.bound >= self.limit {
            return None;
        }
        let mut sums = DigitSums::new(indices.integers.low.isa());
        let [mut first, mut second] = indices.floats;
        for position in &self.positions {
            let images = [
                self.image::<S>(first, position),
                self.image::<S>(second, position),
            ];
            sums.add(images, position.weight);
            if indices.bound < position.next_power {
                return sums.finish(position.zeros);
            }
            (first, second) = (self.quotient::<S>(first), self.quotient::<S>(second));
        }
        None
    }

    /// The image of the lowest digit. The higher ones need no removing: they are multiples of the base.
    #[inline(always)]
    fn image<S: Isa>(&self, number: S::f64s, position: &Position) -> S::f64s {
        let product = number.mul_add(self.multiplier, position.shift);
        self.quotient::<S>(product).mul_add(-self.base, product)
    }

    #[inline(always)]
    fn quotient<S: Isa>(&self, number: S::f64s) -> S::f64s {
        number
            .mul_add(self.reciprocal, 0.5 * self.reciprocal)
            .floor()
    }
}
