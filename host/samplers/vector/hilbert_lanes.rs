//! The Hilbert curve in vectors, where the kernels' look-ups would be gathers.

use cuqmc_kernels::pixel::ZSobol;

use crate::simd::{Isa, Lanes};

/// [`hilbert_index`](cuqmc_kernels::pixel::hilbert_index) in every lane.
///
/// At each level the curve may swap x and y, or flip both, in the bits below. Neither changes x xor y,
/// whose bits are the low bits of the index's base-4 digits. So only x has to be transformed, and its
/// bits become the digits' high bits.
#[inline(always)]
pub(crate) fn hilbert_index<S: Isa>(mut x: Lanes<S>, y: Lanes<S>) -> Lanes<S> {
    let differ = x ^ y;
    // A level at which x and y are 0 only swaps them, so such levels can be skipped in pairs.
    let levels = (32 - (x | y).largest().leading_zeros()).next_multiple_of(2);
    for level in (1..levels).rev() {
        let right = x.bit_mask(level);
        let up = right ^ differ.bit_mask(level);
        x = x ^ (!up & (differ ^ right) & ((1 << level) - 1));
    }
    ZSobol::morton(differ, x)
}
