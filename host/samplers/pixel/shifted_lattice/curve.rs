//! The digits in base 3 of a vector of positions on the Hilbert curve, which are below 2^30.

use cuqmc_kernels::Word;

use crate::simd::{Isa, Lanes};

/// See [`place_on_curve`](cuqmc_kernels::pixel::ShiftedLattice::place_on_curve).
#[inline(always)]
pub(super) fn place<S: Isa>(h: Lanes<S>) -> Lanes<S> {
    let run = S::mul_high(h, h.splat((1u64 << 38).div_ceil(81) as u32)) >> 6;
    let (mut rest, mut place) = (h.wrapping_sub(run.times(81)), run);
    for _ in 0..4 {
        let quotient = third(rest);
        (rest, place) = (quotient, (place << 2) | rest.wrapping_sub(quotient.times(3)));
    }
    place
}

/// ⌊2^32·φ₃(index)⌋ by the kernels' reciprocal.
#[inline(always)]
pub(super) fn radical_inverse_3<S: Isa>(index: Lanes<S>) -> Lanes<S> {
    const HALF: u32 = 3u32.pow(10);
    const EXCESS: u128 = (1u128 << 96).div_ceil(3u128.pow(20)) - (1 << 64);
    let high = S::mul_high(index, index.splat((1u64 << 47).div_ceil(HALF as u64) as u32)) >> 15;
    let low = index.wrapping_sub(high.times(HALF));
    let mirrored = mirror_ten_digits(low).times(HALF).wrapping_add(mirror_ten_digits(high));

    let (top, bottom) = (index.splat((EXCESS >> 32) as u32), index.splat(EXCESS as u32));
    let middle = S::mul_high(mirrored, bottom);
    let sum = mirrored.wrapping_add(S::mul_high(mirrored, top));
    mirrored.wrapping_mul(top).wrapping_add(middle).if_below(middle, sum.plus(1), sum)
}

/// The ten digits of `n` in base 3, in reverse order.
///
/// With q_k = ⌊n / 3^k⌋, digit k is q_k − 3·q_(k+1). Summing those with their mirrored weights gives
/// 3^9·n − 8·(3^8·q_1 + 3^7·q_2 + … + q_9), which needs no remainders.
#[inline(always)]
fn mirror_ten_digits<S: Isa>(n: Lanes<S>) -> Lanes<S> {
    let (mut quotient, mut quotients) = (n, n.splat(0));
    for _ in 1..10 {
        quotient = third(quotient);
        quotients = quotients.times(3).wrapping_add(quotient);
    }
    n.times(3u32.pow(9)).wrapping_sub(quotients << 3)
}

/// Of a number below 3^10, rounded down.
#[inline(always)]
fn third<S: Isa>(n: Lanes<S>) -> Lanes<S> {
    n.times((1u32 << 17).div_ceil(3)) >> 17
}
