//! The inverse of the normal distribution function, by Wichura's algorithm AS 241 (1988).

use super::wichura::{CENTRE_DENOMINATOR, CENTRE_NUMERATOR, TAIL_DENOMINATOR, TAIL_NUMERATOR};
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
    quantile(super::to_f64(coordinate) + (0.5 / 4_294_967_296.0 - 0.5))
}

/// The deviate that has the probability ½ + `centred` below it.
#[inline(always)]
pub(super) fn quantile(centred: f64) -> f64 {
    if centred.abs() <= 0.425 {
        let r = 0.180625 - centred * centred;
        return centred * horner(&CENTRE_NUMERATOR, r) / horner(&CENTRE_DENOMINATOR, r);
    }
    let r = square_root(-libm::log(0.5 - centred.abs())) - 1.6;
    (horner(&TAIL_NUMERATOR, r) / horner(&TAIL_DENOMINATOR, r)).copysign(centred)
}

#[inline(always)]
fn horner([highest, rest @ ..]: &[f64; 8], x: f64) -> f64 {
    rest.iter().fold(*highest, |sum, term| sum * x + term)
}
