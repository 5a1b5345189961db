//! A coordinate is a `u32` that stands for that many 2^-32. It becomes a float last.
//!
//! Every mapping rounds down. Rounding to nearest would turn the top 128 coordinates into an
//! `f32` of 1.0, and move others across the edge of their stratum.

// The hidden modules are public only for the vector forms in the host crate.
#[doc(hidden)]
pub mod fast_normal;
pub mod fraction;
#[cfg(test)]
mod interpolate;
mod normal;
#[cfg(any(test, all(target_os = "cuda", feature = "entries")))]
pub(crate) mod rounded_normal;
#[doc(hidden)]
pub mod wichura;

#[doc(inline)]
pub use fast_normal::to_fast_normal;
pub use normal::to_normal;

use crate::Word;

const F32_UNIT: f32 = 1.0 / 4_294_967_296.0;

/// The largest `f32` not above the coordinate, assembled from its leading zeros as in the paper.
///
/// This is the definition. [`to_f32`] has the same bits and is faster.
#[inline(always)]
pub fn to_f32_clz(coordinate: u32) -> f32 {
    if coordinate == 0 {
        return 0.0;
    }
    let zeros = coordinate.leading_zeros();
    let significand = coordinate << zeros >> 8;
    f32::from_bits(((126 - zeros) << 23) | significand & 0x7f_ffff)
}

/// The largest `f32` not above the coordinate.
///
/// ```
/// use cuqmc_kernels::number::to_f32;
///
/// assert_eq!(to_f32(1 << 30), 0.25);
/// assert!(to_f32(u32::MAX) < 1.0);
/// ```
#[inline(always)]
pub fn to_f32(coordinate: u32) -> f32 {
    convert_toward_zero(coordinate) * F32_UNIT
}

#[cfg(all(target_os = "cuda", feature = "gpu"))]
#[inline(always)]
fn convert_toward_zero(integer: u32) -> f32 {
    let float: f32;
    // SAFETY: one instruction from a register to a register.
    unsafe {
        core::arch::asm!(
            "cvt.rz.f32.u32 {}, {};",
            out(reg32) float,
            in(reg32) integer,
            options(pure, nomem, nostack),
        );
    }
    float
}

#[cfg(not(all(target_os = "cuda", feature = "gpu")))]
#[inline(always)]
fn convert_toward_zero(integer: u32) -> f32 {
    clear_guard_bit(integer) as f32
}

/// Clears the first bit that an `f32` cannot hold, so that rounding to nearest rounds down.
#[inline(always)]
pub fn clear_guard_bit<W: Word>(coordinate: W) -> W {
    coordinate & !(coordinate >> 24)
}

/// The coordinate as an `f64`, exactly.
#[inline(always)]
pub fn to_f64(coordinate: u32) -> f64 {
    f64::from(coordinate) * f64::from(F32_UNIT)
}

/// The bits of the largest IEEE half-precision value not above the coordinate.
#[inline(always)]
pub fn to_f16_bits(coordinate: u32) -> u16 {
    const SMALLEST_NORMAL: u32 = 1 << 18;
    const BIAS_DIFFERENCE: u32 = (127 - 15) << 10;
    let normal = (to_f32(coordinate).to_bits() >> 13).wrapping_sub(BIAS_DIFFERENCE);
    (if coordinate < SMALLEST_NORMAL { coordinate >> 8 } else { normal }) as u16
}

/// The bits of the largest `bfloat16` not above the coordinate.
#[inline(always)]
pub fn to_bf16_bits(coordinate: u32) -> u16 {
    (to_f32(coordinate).to_bits() >> 16) as u16
}

/// The tent map, 1 − |2u − 1|. It makes an integrand periodic, which is what lattices reward.
#[inline(always)]
pub fn fold<W: Word>(coordinate: W) -> W {
    (coordinate << 1) ^ coordinate.splat(0).wrapping_sub(coordinate >> 31)
}
