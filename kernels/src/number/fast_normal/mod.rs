//! Normal deviates in single precision, from a table of cubics.
//!
//! The inverse distribution function grows like a root of the logarithm of the tail's probability.
//! So one cubic is about equally good over any range in which that probability changes by the same
//! factor, and the leading bits of a float number just such ranges. There is no logarithm, no
//! branch, and no fused multiply-add, which some processors lack.

mod cubics;
#[cfg(test)]
mod tests;

pub use cubics::CUBICS;

use crate::Quad;

/// The low bits of a float that give its place within a segment. The four bits of the significand
/// above them cut each power of two into 16 segments.
pub const PLACE_BITS: u32 = 19;

/// The bits above the place in 0.5, the least size of a tail.
pub const FIRST_SEGMENT: u32 = 0.5f32.to_bits() >> PLACE_BITS;

/// [`to_normal`](super::to_normal) in single precision, several times faster on a CPU, and with no
/// double precision on a GPU.
///
/// For every coordinate the result is finite and within 4 units in the last place of the exact
/// deviate, `!u` gives the negative of `u`, and all processors give the same bits. Rounding may put
/// the deviates of two very close coordinates out of order.
///
/// ```
/// use cuqmc_kernels::number::to_fast_normal;
///
/// assert!((to_fast_normal(1 << 30) + 0.674_489_75).abs() < 3e-7);
/// assert_eq!(to_fast_normal(u32::MAX), -to_fast_normal(0));
/// ```
#[inline(always)]
pub fn to_fast_normal(coordinate: u32) -> f32 {
    const SIGN: u32 = 1 << 31;
    // The upper half mirrors the lower. Both distances reach to the middle of the cell.
    let mirrored = coordinate ^ (coordinate as i32 >> 31) as u32;
    let tail = (mirrored as i32 as f32 + 0.5).to_bits();
    let from_centre = (mirrored ^ !SIGN) as i32 as f32 + 0.5;

    let segment = (tail >> PLACE_BITS) as usize - FIRST_SEGMENT as usize;
    debug_assert!(segment < CUBICS.len());
    // SAFETY: `mirrored` is below 2^31, so the tail is a float from 0.5 to 2^31.
    let Quad([a, b, c, d]) = unsafe { *CUBICS.get_unchecked(segment) };
    let (place, term) = ((tail % (1 << PLACE_BITS)) as i32 as f32, f32::from_bits);
    let ratio = ((term(d) * place + term(c)) * place + term(b)) * place + term(a);
    // As a factor, the distance keeps the relative error small where the deviate nears zero.
    f32::from_bits((ratio * from_centre).to_bits() | !coordinate & SIGN)
}
