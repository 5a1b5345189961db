//! The exact normal deviates, rounded to single precision, at a fifth of their cost on a GPU.
//!
//! An `f32` keeps 24 bits. An estimate that is right to 35 bits therefore rounds as the exact deviate
//! does, unless it lies very near the middle between two floats. That is so once in a thousand
//! times, and only then is the exact deviate needed (Ziv's strategy). The estimate comes from a table
//! of quintics, which is laid out as that of the [fast deviates](super::fast_normal) is.

mod quintics;
#[cfg(test)]
mod tests;

use crate::Quad;
use crate::gpu::tuning::{halves, whole};
use crate::integrand::to_midpoint;
use quintics::QUINTICS;

/// A segment is a 16th of a power of two: the floats that share the top 16 bits.
const SEGMENT_MASK: u32 = 0xffff_0000;

/// The table ends at a probability of 2^-17, which is this coordinate.
const LEAST_COORDINATE: u32 = 1 << 15;

/// The bits of an `f64` that an `f32` drops, and how far off the estimate may be in units of the last.
const DROPPED_BITS: u32 = 29;
const MOST_ERROR: u32 = 1 << 18;

/// An `f32`, and whether it is certain to be `to_normal(coordinate) as f32`.
#[inline(always)]
pub fn estimate_normal(coordinate: u32) -> (f32, bool) {
    // The upper half mirrors the lower.
    let mirrored = coordinate ^ (coordinate as i32 >> 31) as u32;
    let size = size_of_deviate(to_midpoint(mirrored));
    // Shifted to the top of a word, where they wrap by themselves.
    let on_top = |bits: u32| bits << (32 - DROPPED_BITS);
    let [dropped, _] = halves(size.to_bits());
    let past_middle = on_top(dropped).wrapping_add((1 << 31) + on_top(MOST_ERROR));
    let is_certain = (mirrored >= LEAST_COORDINATE) & (past_middle > on_top(2 * MOST_ERROR));
    (f32::from_bits((size as f32).to_bits() | !coordinate & (1 << 31)), is_certain)
}

/// For a probability below ½.
#[inline(always)]
fn size_of_deviate(tail: f64) -> f64 {
    let Quad([a_low, a_high, b_low, b_high]) = QUINTICS[0][row_of(tail)];
    let Quad([c, d, e, f]) = QUINTICS[1][row_of(tail)];
    let place = tail - middle_of_segment(tail);
    // The high terms are so small that single precision will do for them.
    let (short, term) = (place as f32, f32::from_bits);
    let high = ((term(f) * short + term(e)) * short + term(d)) * short + term(c);
    let (a, b) = (joined(a_low, a_high), joined(b_low, b_high));
    ((f64::from(high) * place + b) * place + a) * (0.5 - tail)
}

#[inline(always)]
fn row_of(tail: f64) -> usize {
    usize::from((halves(tail.to_bits())[1] >> 16) as u8)
}

#[inline(always)]
fn middle_of_segment(tail: f64) -> f64 {
    joined(0, halves(tail.to_bits())[1] & SEGMENT_MASK | 0x8000)
}

#[inline(always)]
fn joined(low: u32, high: u32) -> f64 {
    f64::from_bits(whole([low, high]))
}
