//! A *fraction* is a `u64` that stands for that many 2^-64. Its top half is a coordinate. Sequences
//! give fractions for the sake of `f64`, which keeps 53 bits, so the last 11 have no meaning.

use crate::Word;
use crate::hash::{child, shuffle};

/// The bits of a fraction that an `f64` drops.
#[doc(hidden)]
pub const DROPPED_BITS: u32 = 11;

const UNIT: f64 = 1.0 / (1u64 << 53) as f64;

/// The fraction, rounded down to a multiple of 2^-53.
///
/// ```
/// use cuqmc_kernels::number::fraction;
///
/// assert_eq!([1 << 62, u64::MAX].map(fraction::to_f64), [0.25, 1.0 - 0.5f64.powi(53)]);
/// ```
#[inline(always)]
pub fn to_f64(fraction: u64) -> f64 {
    (fraction >> DROPPED_BITS) as i64 as f64 * UNIT
}

/// The nearest odd multiple of 2^-53, which is where integrands are evaluated. It is never 0 or 1,
/// and unlike rounding down, it has no bias.
#[inline(always)]
pub fn to_midpoint(fraction: u64) -> f64 {
    to_f64(fraction | (1 << DROPPED_BITS))
}

/// The tent map, as [`fold`](super::fold) is for a coordinate.
#[inline(always)]
pub fn fold(fraction: u64) -> u64 {
    (fraction >> DROPPED_BITS << (DROPPED_BITS + 1)) ^ (fraction as i64 >> 63) as u64
}

/// The standard normal deviate at the middle of the fraction's cell of 2^-53. It is within ±8.3.
#[inline]
pub fn to_normal(fraction: u64) -> f64 {
    super::normal::at((fraction >> 32) as u32, to_f64(fraction) - 0.5 + 0.5 * UNIT)
}

/// The fraction with these halves.
#[doc(hidden)]
#[inline(always)]
pub fn join(coordinate: u32, low: u32) -> u64 {
    (u64::from(coordinate) << 32) | u64::from(low)
}

/// The key of a scramble's low halves. No dimension has this child.
#[doc(hidden)]
#[inline(always)]
pub fn low_key(key: u32) -> u32 {
    child(key, u32::MAX - 1)
}

/// A random low half for a scrambled coordinate. Only the top 21 bits count, so two
/// multiplications mix enough.
#[doc(hidden)]
#[inline(always)]
pub fn random_low<W: Word>(coordinate: W, key: u32) -> W {
    let x = (coordinate ^ key).times(0x21f0_aaad);
    (x ^ (x >> 16)).times(0x735a_2d97)
}

/// The key of [`random_low`] for a sequence whose coordinates repeat from index 2^32 on.
#[doc(hidden)]
#[inline(always)]
pub fn low_key_at(key: u32, index: u64) -> u32 {
    child(low_key(key), (index >> 32) as u32)
}

/// Owen's scramble, continued from a scrambled coordinate into its low half. `key` is a [`low_key`].
#[doc(hidden)]
#[inline(always)]
pub fn owen_low(coordinate: u32, low: u32, key: u32) -> u32 {
    let hash = random_low(coordinate, key);
    // The shuffle leaves 0 as it is, and that is the usual low half.
    if low == 0 {
        hash
    } else {
        crate::gpu::tuning::behind_branch(low, |low| shuffle(low, hash)) ^ hash
    }
}

/// The low half of a multiple of 1 / `denominator`, from its coordinate. The denominator is above
/// 2^30 and at most 2^31, and `reciprocal` is 2^53 over it, rounded down.
#[doc(hidden)]
#[inline(always)]
pub fn low_of_ratio(coordinate: u32, denominator: u32, reciprocal: u32) -> u32 {
    // The numerator times 2^32 is the coordinate times the denominator, plus this.
    let rest = coordinate.wrapping_mul(denominator).wrapping_neg();
    let estimate = ((u64::from(rest) * u64::from(reciprocal)) >> 32) as u32;
    let left = (rest << (32 - DROPPED_BITS)).wrapping_sub(estimate.wrapping_mul(denominator));
    (estimate + u32::from(left >= denominator)) << DROPPED_BITS
}
