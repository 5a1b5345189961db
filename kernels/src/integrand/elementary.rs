//! The exponential and the cosine, from additions and multiplications alone.
//!
//! IEEE 754 fixes the result of those, but not that of `exp` or `cos`, where every maths library
//! has its own last bit. `libm` would be the same everywhere too, but it branches, and so keeps a
//! loop from being vectorised.

use core::f64::consts::{LOG2_E, TAU};

/// Adding this leaves no fraction, so it rounds to an integer, which ends up in the low bits.
const ROUNDER: f64 = 1.5 * (1u64 << 52) as f64;

/// e^x within two units in the last place, for x up to 709. It is 0 below −708.
#[inline(always)]
pub fn exp(x: f64) -> f64 {
    // ln 2 in two parts. The first is short, so that its multiples are exact.
    const LN_2_HIGH: f64 = 0.693_147_180_369_123_8;
    const LN_2_LOW: f64 = 1.908_214_929_270_587_7e-10;
    const SERIES: [f64; 14] = reciprocal_factorials(0, 1);

    let shifted = x * LOG2_E + ROUNDER;
    let doublings = shifted - ROUNDER;
    let rest = x - doublings * LN_2_HIGH - doublings * LN_2_LOW;
    let power_of_two = f64::from_bits(shifted.to_bits().wrapping_add(1023) << 52);
    let value = polynomial(&SERIES, rest) * power_of_two;
    if x < -708.0 { 0.0 } else { value }
}

/// cos(2π·`turns`) within 2^-51. Whole turns come off exactly, which multiples of 2π would not.
#[inline(always)]
pub fn cos_turns(turns: f64) -> f64 {
    const SINE_SERIES: [f64; 12] = reciprocal_factorials(1, 2);

    let from_whole_turn = (turns - (turns + ROUNDER - ROUNDER)).abs();
    let angle = TAU * (0.25 - from_whole_turn);
    angle * polynomial(&SINE_SERIES, -angle * angle)
}

/// 1/first!, 1/(first + step)!, and so on.
const fn reciprocal_factorials<const N: usize>(first: usize, step: usize) -> [f64; N] {
    let (mut terms, mut k) = ([0.0; N], 0);
    let (mut n, mut factorial) = (0, 1.0);
    while k < N {
        while n < first + k * step {
            n += 1;
            factorial *= n as f64;
        }
        terms[k] = 1.0 / factorial;
        k += 1;
    }
    terms
}

/// Horner's rule on pairs of terms, lowest first, which halves the chain of operations that wait
/// for each other. It avoids `mul_add`, which older processors emulate.
#[inline(always)]
fn polynomial<const N: usize>(coefficients: &[f64; N], x: f64) -> f64 {
    const { assert!(N % 2 == 0) };
    let pair = |k: usize| coefficients[2 * k] + coefficients[2 * k + 1] * x;
    let mut sum = pair(N / 2 - 1);
    for k in (0..N / 2 - 1).rev() {
        sum = sum * (x * x) + pair(k);
    }
    sum
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn exp_agrees_with_libm() {
        for step in -70_700..70_900 {
            let x = f64::from(step) * 0.010_000_1;
            assert!(exp(x).to_bits().abs_diff(libm::exp(x).to_bits()) <= 2, "{x}");
        }
        assert_eq!([exp(0.0), exp(-709.0), exp(-1e300)], [1.0, 0.0, 0.0]);
    }

    #[test]
    fn cos_agrees_with_libm_in_every_turn() {
        for step in -32_768..32_768 {
            let turns = f64::from(step) / 65_536.0;
            for whole in [0.0, -3.0, 1000.0] {
                let error = cos_turns(whole + turns) - libm::cos(TAU * turns);
                assert!(error.abs() <= 2.0 * f64::EPSILON, "{turns}: {error}");
            }
        }
    }
}
