//! Radical inversion of any indices in vectors.
//!
//! The kernels' look-ups would be gathers, which are no faster than scalar loads. So this takes
//! the plain and the linearly scrambled sequence apart digit by digit, in `f64`.
//!
//! It works with *balanced* digits, from −(b − 1)/2 to (b − 1)/2. They are the remainders that
//! rounding to nearest leaves, and a fused multiply-add rounds for free. Taking the middle digit
//! off each digit of a number balances them all, without a carry.

use cuqmc_kernels::Word;
use cuqmc_kernels::prelude::*;
use cuqmc_kernels::sequence::Halton;
use fearless_simd::prelude::*;

use super::digits::{Digits, Scrambling, affine};
use crate::catalog::digit_lanes::{DigitSums, Wide, weights};
use crate::simd::{Isa, Lanes};

/// Within 2^51 of this, an `f64` holds the integers and nothing else.
const ROUNDER: f64 = (3u64 << 51) as f64;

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
pub(super) enum Affine {
    /// Base 2, with the coordinate of index 0.
    Binary(u32),
    Odd(OddBase),
}

pub(super) struct OddBase {
    /// The first index that is too long for `f64`.
    limit: u64,
    /// The number whose digits are all the middle one.
    centre: f64,
    /// The multiplier over the base, rounded.
    slope: f64,
    /// That rounding moves a sum in proportion to the index. This is the factor that undoes it.
    drift: f64,
    positions: Vec<Position>,
}

struct Position {
    /// base^-position.
    scale: f64,
    /// Takes the rounder and the centre out of a quotient, and puts the shift in.
    offset: f64,
    /// The first index with a digit above this position.
    next_power: u64,
    /// What is left to add if there is no such digit.
    rest: f64,
}

impl Affine {
    /// `None` for any other permutation.
    pub fn new(digits: &Digits) -> Option<Self> {
        let (Scrambling::None | Scrambling::Linear(_)) = digits.scrambling else {
            return None;
        };
        Some(match digits.base {
            2 => Self::Binary(digits.radical_inverse(0)),
            _ => Self::Odd(OddBase::new(digits)),
        })
    }

    /// `None` where an index is too long, or rounding leaves a coordinate in doubt.
    #[inline(always)]
    pub fn invert<S: Isa>(&self, indices: &Indices<S>) -> Option<Lanes<S>> {
        match self {
            Self::Binary(origin) => Some(indices.integers.low.reverse_bits() ^ *origin),
            Self::Odd(odd) => odd.invert(indices),
        }
    }
}

impl OddBase {
    fn new(digits: &Digits) -> Self {
        let (base, middle) = (u64::from(digits.base), digits.base / 2);
        // A quotient by a power of the base is at least half of its reciprocal from a tie. Below
        // these bounds, rounding the scale and the slope moves it by less.
        let length = (1u64 << 51).ilog(base);
        let limit = base.pow(length).min((1 << 52) / base);
        let centre_above = |position: u32| (base.pow(length - position) / 2) as f64;

        let (multiplier, divisor) = (f64::from(digits.multiplier), base as f64);
        let slope = multiplier / divisor;
        let slope_error = slope.mul_add(divisor, -multiplier) / divisor;
        let inverse = inverse(digits.multiplier, digits.base);

        let mut positions = Vec::new();
        // The middle digits make one half.
        let (mut constant, mut scale) = (0.5, 1.0);
        for (at, weight) in (0..length).zip(weights(digits.base)) {
            // Adding this before multiplying is adding the shift, and balancing, afterwards.
            let lead = affine(digits.base, inverse, digits.permute(at, 0) + middle + 1, 0);
            constant -= f64::from(lead) * slope_error * scale;
            positions.push(Position {
                scale,
                offset: ROUNDER - centre_above(at) - f64::from(lead),
                next_power: base.pow(at + 1),
                rest: 0.0,
            });
            scale = weight;
        }
        let weights: Vec<f64> = weights(digits.base).collect();
        let mut zeros = 0.0;
        for (at, weight) in weights.iter().enumerate().rev() {
            if let Some(position) = positions.get_mut(at) {
                position.rest = constant + zeros;
            }
            zeros += (f64::from(digits.permute(at as u32, 0)) - f64::from(middle)) * weight;
        }
        Self {
            limit,
            centre: centre_above(0),
            slope,
            drift: -slope_error / (1.0 - 1.0 / (divisor * divisor)),
            positions,
        }
    }

    #[inline(always)]
    fn invert<S: Isa>(&self, indices: &Indices<S>) -> Option<Lanes<S>> {
        if indices.bound >= self.limit {
            return None;
        }
        let mut sums = DigitSums::new(indices.integers.low.isa());
        sums.add(indices.floats, self.drift);
        let (first, second) = (
            indices.floats[0] - self.centre,
            indices.floats[1] - self.centre,
        );
        for position in &self.positions {
            let images = [
                self.image::<S>(first, position),
                self.image::<S>(second, position),
            ];
            sums.add(images, position.scale);
            if indices.bound < position.next_power {
                return sums.finish(position.rest);
            }
        }
        None
    }

    /// The balanced image of one digit, over the base. The digits above it need no removing:
    /// they only add to the whole part.
    #[inline(always)]
    fn image<S: Isa>(&self, balanced: S::f64s, position: &Position) -> S::f64s {
        let quotient = balanced.mul_add_precise(position.scale, ROUNDER) - position.offset;
        let whole = quotient.mul_add_precise(self.slope, ROUNDER) - ROUNDER;
        quotient.mul_sub_precise(self.slope, whole)
    }
}

/// The inverse modulo a prime, by Fermat's little theorem.
fn inverse(number: u32, prime: u32) -> u32 {
    let exponent = prime - 2;
    (0..=exponent.ilog2()).rev().fold(1, |power, bit| {
        let factor = if (exponent >> bit) & 1 == 1 {
            number
        } else {
            1
        };
        affine(prime, affine(prime, power, power, 0), factor, 0)
    })
}
