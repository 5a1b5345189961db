//! All digits of one sample at once, for single draws.
//!
//! Each level's [`choice`](super::choice) goes into a byte, and a few logical operations then permute
//! four digits at a time. That takes half the instructions of going level by level.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
use super::sse2::choices;

/// The permuted digits, as [`ZSobol::permute_levels`](super::ZSobol::permute_levels) gives them.
#[inline(always)]
pub(super) fn permute(key: u32, digits: u32) -> u32 {
    let [a, b, c, d] = choices(key, digits);
    let images = |choices, word: u32| permute_bytes(digits >> (2 * word), choices) << (2 * word);
    (images(a, 0) | images(b, 1) | images(c, 2) | images(d, 3)) % (1 << 30)
}

/// The choice of level 4·b + w is byte b of word w, as its digit is in byte b of `digits >> 2 * w`.
#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
#[inline(always)]
fn choices(key: u32, digits: u32) -> [u32; 4] {
    use super::{LEVELS, ZSobol, choice};
    use crate::gpu::tuning::opaque;
    let append = |word: u32, level: u32| match level < LEVELS {
        // Hidden, so that a GPU shifts each byte in with one instruction.
        true => (opaque(word) << 8) | choice(ZSobol::node_hash(key, digits >> (2 * level + 2))),
        false => word,
    };
    let word = |w| append(append(append(append(0, w + 12), w + 8), w + 4), w);
    [word(0), word(1), word(2), word(3)]
}

/// [`ZSobol::permute_digit`](super::ZSobol::permute_digit) on the low two bits of each byte.
///
/// The six [matrices](super::MATRICES) come in pairs that send 1 to 3, to 2 and to 1. The first of a
/// pair sends 2 to the greater of the other two digits, and the second to the lesser.
#[inline(always)]
fn permute_bytes(digits: u32, choices: u32) -> u32 {
    const ONES: u32 = 0x0101_0101;
    let mask = |bits: u32| (bits & ONES) * 3;
    let (of_one, lesser) = (!(choices >> 3), ONES + ((choices >> 4) & ONES));
    let of_two = lesser ^ (of_one & mask(!choices >> 2));
    (of_one & mask(digits) ^ of_two & mask(digits >> 1) ^ choices) & (3 * ONES)
}
