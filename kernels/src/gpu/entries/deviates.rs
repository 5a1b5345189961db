//! Normal deviates of the coordinates that a thread is about to store.

use core::array::from_fn;

use crate::gpu::tuning::{rolled, unrolled};
use crate::number::rounded_normal::estimate_normal;
use crate::number::{to_fast_normal, to_normal};

/// The bits of the fast deviates.
#[inline(always)]
pub fn fast<const M: usize>(mut words: [u32; M]) -> [u32; M] {
    if !(2..=4).contains(&M) {
        return unrolled(|n| to_fast_normal(words[n]).to_bits());
    }
    // One by one, as the kernels with such small batches have no registers for several look-ups.
    for _ in rolled(M as u32) {
        let deviate = to_fast_normal(words[0]).to_bits();
        words = from_fn(|lane| *words.get(lane + 1).unwrap_or(&deviate));
    }
    words
}

/// The bits of the exact deviates as `f32`.
#[inline(always)]
pub fn rounded<const M: usize>(coordinates: [u32; M]) -> [u32; M] {
    // Four at a time, so that their look-ups overlap and they share a branch.
    let fours: [[u32; 4]; 4] = unrolled(
        #[inline(always)]
        |four| {
            let coordinate = |lane: usize| coordinates[(4 * four + lane) % M];
            let estimates: [_; 4] = unrolled(|lane| match 4 * four + lane < M {
                true => estimate_normal(coordinate(lane)),
                false => (0.0, true),
            });
            let [a, b, c, d] = estimates;
            if a.1 & b.1 & c.1 & d.1 {
                return unrolled(|lane| estimates[lane].0.to_bits());
            }
            unrolled(|lane| match estimates[lane] {
                (estimate, true) => estimate.to_bits(),
                _ => (exact(coordinate(lane)) as f32).to_bits(),
            })
        },
    );
    unrolled(|n| fours[n / 4][n % 4])
}

/// It is long, and has many callers.
#[inline(never)]
pub fn exact(coordinate: u32) -> f64 {
    to_normal(coordinate)
}

/// The same for a fraction.
#[inline(never)]
pub fn of_fraction(fraction: u64) -> f64 {
    crate::number::fraction::to_normal(fraction)
}
