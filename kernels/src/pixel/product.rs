//! The test function whose per-pixel integrals `cuqmc validate` compares.

use super::Pixel;
use crate::Point;
use crate::number::fold;

/// The most dimensions that [`product_sum`] multiplies.
pub const PRODUCT_DIMENSIONS: u32 = 4;

/// Sums the product of the first `dimensions` coordinates, four at most, over a run of samples.
///
/// Each product is rounded down to a multiple of 2^-32, the unit of the result, so the sum is
/// exact in any order and cannot overflow. A product of d coordinates has the integral 2^-d.
#[inline(always)]
pub fn product_sum(
    pixel: impl Pixel,
    first: u32,
    samples: u32,
    dimensions: u32,
    folded: bool,
) -> u64 {
    let mut sum = 0;
    for k in 0..samples {
        let (mut product, group) = (1u64 << 32, pixel.sample(first.wrapping_add(k)).group(0));
        // An array's own iterator would live in a GPU's local memory.
        for (dimension, &coordinate) in (0..).zip(&group) {
            let factor = if folded { fold(coordinate) } else { coordinate };
            if dimension < dimensions {
                product = (product * u64::from(factor)) >> 32;
            }
        }
        sum += product;
    }
    sum
}
