//! The Hilbert curve in vectors, where the kernels' look-ups would be gathers.

use cuqmc_kernels::pixel::ZSobol;

use crate::simd::{Isa, Lanes};

/// [`hilbert_index`](cuqmc_kernels::pixel::hilbert_index) in every lane.
///
/// Swapping or flipping both coordinates leaves x xor y alone, and that is each digit's low bit.
/// So only x is turned on the way down, and its bits become the digits' high bits.
#[inline(always)]
pub(crate) fn hilbert_index<S: Isa>(mut x: Lanes<S>, y: Lanes<S>) -> Lanes<S> {
    let differ = x ^ y;
    // Two empty levels swap twice, which changes nothing.
    let levels = (32 - (x | y).largest().leading_zeros()).next_multiple_of(2);
    for level in (1..levels).rev() {
        let right = x.bit_mask(level);
        let up = right ^ differ.bit_mask(level);
        x = x ^ (!up & (differ ^ right) & ((1 << level) - 1));
    }
    ZSobol::morton(differ, x)
}
