//! Radical inverses of indices that lie far apart, in vectors.
//!
//! Such indices share no digits, and looking theirs up would be no faster in vectors than one by
//! one. So where the scramble is `none` or `linear`, this takes them apart digit by digit in `f64`.
//!
//! It works with *balanced* digits, which run from −(b − 1)/2 to (b − 1)/2 in base b. Rounding a
//! quotient to the nearest integer leaves just such a remainder, and takes only an addition.

use std::iter::once;

use super::digits::{Digits, affine};
use crate::samplers::vector::digit_lanes::{DigitSums, Wide, weights};
use crate::simd::{Floats, Isa};

/// Adding this rounds a number below 2^51 to an integer, because the sum has no bits for a fraction.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// The vectors that are inverted together. One at a time, the processor would spend a fifth of its
/// time on a dimension's constants and on waiting for the last digit.
pub(super) const BATCH: usize = 8;

/// Up to [`BATCH`] vectors of indices, in the forms that all their dimensions share.
pub(super) struct Indices<S: Isa> {
    isa: S,
    /// Each index plus a half. No quotient of that is an integer, so a small error cannot change
    /// its floor.
    floats: [[Floats<S>; 2]; BATCH],
    /// No index is greater.
    bound: u64,
}

impl<S: Isa> Indices<S> {
    #[inline(always)]
    pub fn new(isa: S, integers: &[Wide<S>]) -> Self {
        let (mut floats, mut bound) = ([[Floats::all(isa, 0.0); 2]; BATCH], 0);
        for (floats, integers) in floats.iter_mut().zip(integers) {
            let [even, odd] = integers.to_floats();
            (*floats, bound) = ([even + 0.5, odd + 0.5], integers.bound().max(bound));
        }
        Self { isa, floats, bound }
    }
}

/// An odd base in which the digit d at each position becomes (multiplier·d + shift) mod base.
pub(super) struct Affine {
    /// The multiplier over the base, rounded.
    slope: f64,
    /// The rounding of `slope` gives a sum an error that is proportional to the index. Adding the
    /// index times this removes it.
    drift: f64,
    positions: Vec<Position>,
}

struct Position {
    /// base^-position.
    scale: f64,
    /// Added to the digit before it is multiplied. Times the multiplier, it is the position's
    /// shift plus the offset that makes the image a balanced digit.
    lead: f64,
    /// Indices below this have no digit above this position, and are short enough for `f64`.
    end: u64,
    /// What is added to the sum if this is the last position: the permuted zeros above it, and
    /// the constant corrections.
    rest: f64,
}

impl Affine {
    pub fn new(digits: &Digits) -> Self {
        let (base, middle) = (f64::from(digits.base), digits.base / 2);
        let multiplier = f64::from(digits.multiplier);
        let slope = multiplier / base;
        let slope_error = slope.mul_add(base, -multiplier) / base;
        let inverse = inverse(digits.multiplier, digits.base);
        let weights: Vec<f64> = weights(digits.base).collect();
        let balanced_zero = |at: usize| f64::from(digits.permute(at as u32, 0)) - f64::from(middle);

        // Within these bounds, no rounding error takes a quotient or a product to another integer.
        let length = (1u64 << 50).ilog(digits.base.into()) as usize;
        let limit = (1 << 50) / u64::from(digits.base / 4 + 1);
        // Balanced digits make a number that is ½ less than the coordinate.
        let (mut constant, mut positions) = (0.5, Vec::new());
        for (at, &scale) in once(&1.0).chain(&weights).take(length).enumerate() {
            let shift = digits.permute(at as u32, 0) + middle + 1;
            let lead = f64::from(affine(digits.base, inverse, shift, 0));
            constant -= lead * slope_error * scale;
            let zeros =
                (at + 1..weights.len()).rev().map(|above| balanced_zero(above) * weights[above]);
            positions.push(Position {
                scale,
                lead,
                end: u64::from(digits.base).pow(at as u32 + 1).min(limit),
                rest: constant + zeros.sum::<f64>(),
            });
        }
        Self { slope, drift: -slope_error / (1.0 - 1.0 / (base * base)), positions }
    }

    /// Sums the radical inverses, unless an index is too long. It takes two vectors at a time,
    /// so `sums` has an even length.
    #[inline(always)]
    pub fn invert<S: Isa>(&self, indices: &Indices<S>, sums: &mut [DigitSums<S>]) -> bool {
        let is_last = |position: &Position| indices.bound < position.end;
        let Some(last) = self.positions.iter().position(is_last) else {
            return false;
        };
        let (lowest, higher) = (&self.positions[0], &self.positions[1..=last]);
        let start = DigitSums::new(indices.isa).plus(self.positions[last].rest);
        let pairs = indices.floats.as_chunks().0;
        for (sums, &[first, second]) in sums.as_chunks_mut().0.iter_mut().zip(pairs) {
            let mut pair = [self.begin(start, first, lowest), self.begin(start, second, lowest)];
            for position in higher {
                self.add(&mut pair[0], first, position);
                self.add(&mut pair[1], second, position);
            }
            *sums = pair;
        }
        true
    }

    /// Adds the lowest digit, which needs no division.
    #[inline(always)]
    fn begin<S: Isa>(
        &self,
        mut sums: DigitSums<S>,
        [even, odd]: [Floats<S>; 2],
        lowest: &Position,
    ) -> DigitSums<S> {
        let lead = lowest.lead - 0.5;
        sums.add([even, odd], self.drift);
        sums.add([self.image(even + lead), self.image(odd + lead)], 1.0);
        sums
    }

    #[inline(always)]
    fn add<S: Isa>(
        &self,
        sums: &mut DigitSums<S>,
        [even, odd]: [Floats<S>; 2],
        position: &Position,
    ) {
        let &Position { scale, lead, .. } = position;
        let lead = even.splat(lead);
        let even = self.image(even.mul_add(scale, lead).floor());
        let odd = self.image(odd.mul_add(scale, lead).floor());
        sums.add([even, odd], scale);
    }

    /// The balanced image of a number's lowest digit, over the base. The higher digits need no
    /// removing: they only add to the whole part.
    #[inline(always)]
    fn image<S: Isa>(&self, number: Floats<S>) -> Floats<S> {
        let whole = number.mul_add(self.slope, number.splat(ROUNDER)) - ROUNDER;
        number.mul_sub(self.slope, whole)
    }
}

/// The inverse modulo a prime, by Fermat's little theorem.
fn inverse(number: u32, prime: u32) -> u32 {
    let exponent = prime - 2;
    (0..=exponent.ilog2()).rev().fold(1, |power, bit| {
        let factor = if (exponent >> bit) & 1 == 1 { number } else { 1 };
        affine(prime, affine(prime, power, power, 0), factor, 0)
    })
}
