//! The inverse of the normal distribution function, by Wichura's algorithm AS 241 (1988).

use super::wichura::*;
use crate::gpu::tuning::square_root;

/// The standard normal deviate at the middle of the coordinate's cell, (u + ½)·2^-32.
///
/// The middle keeps every deviate finite, within ±6.34, and makes `!u` the negative of `u`.
/// The logarithm is `libm`'s, in plain Rust, because the platforms' own differ in the last bit.
///
/// ```
/// use cuqmc_kernels::number::to_normal;
///
/// assert!((to_normal(0) + 6.337957754553789).abs() < 1e-12);
/// assert_eq!(to_normal(u32::MAX), -to_normal(0));
/// ```
#[inline]
pub fn to_normal(coordinate: u32) -> f64 {
    at(coordinate, super::to_f64(coordinate) + (0.5 / 4_294_967_296.0 - 0.5))
}

/// The deviate that has the probability ½ + `centred` below it, which lies in the cell of this
/// coordinate. The cell chooses the formula, because vectors compare integers sooner.
#[inline(always)]
pub(super) fn at(coordinate: u32, centred: f64) -> f64 {
    if coordinate.wrapping_add(TAIL) >= 2 * TAIL {
        let r = 0.180625 - centred * centred;
        return centred * horner(&CENTRE_NUMERATOR, r) / horner(&CENTRE_DENOMINATOR, r);
    }
    let size = match square_root(-libm::log(0.5 - centred.abs())) {
        r if r <= 5.0 => horner(&TAIL_NUMERATOR, r - 1.6) / horner(&TAIL_DENOMINATOR, r - 1.6),
        r => horner(&FAR_NUMERATOR, r - 5.0) / horner(&FAR_DENOMINATOR, r - 5.0),
    };
    size.copysign(centred)
}

/// The same for any probability.
#[cfg(test)]
pub(super) fn quantile(centred: f64) -> f64 {
    at(if centred.abs() <= 0.425 { 1 << 31 } else { 0 }, centred)
}

#[inline(always)]
fn horner([highest, rest @ ..]: &[f64; 8], x: f64) -> f64 {
    rest.iter().fold(*highest, |sum, term| sum * x + term)
}
