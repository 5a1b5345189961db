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
    let byte = |level: u32| {
        let hash = super::ZSobol::node_hash(key, digits >> (2 * level) >> 2);
        if level < super::LEVELS { super::choice(hash) as u8 } else { 0 }
    };
    let word = |w| u32::from_le_bytes([byte(w), byte(w + 4), byte(w + 8), byte(w + 12)]);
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
