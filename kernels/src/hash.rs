//! The hashes behind every seed, scramble and random generator.

use crate::Word;

/// 2^32 over the golden ratio: odd, and its multiples spread small integers far apart.
const GOLDEN: u32 = 0x9e37_79b9;

/// A bijection in which each input bit flips about half of the output bits.
///
/// The constants are among the best that Chris Wellons' hash prospector found for two rounds.
#[inline(always)]
pub fn mix<W: Word>(x: W) -> W {
    let x = (x ^ (x >> 16)).times(0x21f0_aaad);
    let x = (x ^ (x >> 15)).times(0x735a_2d97);
    x ^ (x >> 15)
}

/// The key that `key` gives to its child number `child`: a bijection in either argument.
#[inline(always)]
pub fn child<W: Word>(key: W, child: W) -> W {
    mix(key ^ child.plus(1).times(GOLDEN))
}

/// The key of a pixel.
#[inline(always)]
pub fn pixel_key<W: Word>(key: u32, x: W, y: W) -> W {
    child(child(x.splat(key), y), x)
}

/// The key of a user's seed. Seeds below 2^32 never share one.
///
/// Seeds are hashed because users count them up, and close keys give related scrambles.
#[inline(always)]
pub fn seed_key(seed: u64) -> u32 {
    child(mix((seed >> 32) as u32), seed as u32)
}

/// Owen's nested uniform scramble on reversed bits: each bit is flipped by a hash of those
/// below it, which is what multiplication does for free (Laine and Karras 2011).
///
/// The rounds and constants are Nathan Vegdahl's. `key` must itself be a hash.
#[inline(always)]
pub fn owen_reversed<W: Word>(reversed: W, key: W) -> W {
    let x = reversed ^ reversed.times(0x3d20_adea);
    let x = x.wrapping_add(key).wrapping_mul((key >> 16) | 1);
    let x = x ^ x.times(0x0552_6c56);
    x ^ x.times(0x53a2_2864)
}

/// Owen's nested uniform scramble, by hash (Burley 2020): each bit of the coordinate is flipped
/// by a hash of those above it, so elementary intervals are permuted and never split.
#[inline(always)]
pub fn owen<W: Word>(coordinate: W, key: W) -> W {
    owen_reversed(coordinate.reverse_bits(), key).reverse_bits()
}

/// Owen's scramble of an index. It maps each aligned block of 2^m indices to another, and those are
/// what samplers stratify.
///
/// The image of 0 is taken out, so that the first block of every size stays in its place. Samplers
/// that plan for a sample count, or are tuned for their first samples, depend on that.
#[inline(always)]
pub(crate) fn shuffle<W: Word>(index: W, key: W) -> W {
    (owen_reversed(index.reverse_bits(), key) ^ owen_reversed(key.splat(0), key)).reverse_bits()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_input_bit_flips_each_output_bit_half_the_time() {
        for input in 0..32 {
            for output in 0..32 {
                let flips = (0..4096u32)
                    .filter(|&x| (child(x, 5) ^ child(x ^ 1 << input, 5)) >> output & 1 == 1)
                    .count();
                assert!(flips.abs_diff(2048) < 250, "{input} -> {output}: {flips}");
            }
        }
    }

    #[test]
    fn owen_keeps_the_length_of_a_common_prefix() {
        for n in 0..10_000 {
            let (a, key) = (child(1, n), child(2, n));
            let b = a ^ child(3, n) >> (n % 32);
            let prefix = (owen(a, key) ^ owen(b, key)).leading_zeros();
            assert_eq!(prefix, (a ^ b).leading_zeros());
        }
    }
}
