//! Ahmed and Wonka's sampler (2020), the default of pbrt-v4.

mod all_levels;
#[cfg(all(target_os = "cuda", feature = "entries"))]
mod cursor;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod sse2;

use super::{MAX_SIDE, Pixel, PixelSampler, outside_key};
use crate::hash::{child, owen_reversed, seed_key};
use crate::path::Plan;
use crate::{Point, Portable, Quad, Settings, Word};

/// Sobol's first two dimensions, Owen-scrambled, dealt out along a Morton curve whose base-4
/// digits are permuted anew for every pair of dimensions.
///
/// Every aligned square of pixels holds one net, so the noise is blue at the declared sample
/// count, which is rounded up to a power of two. Past it, each further round of that many samples
/// is an independent replicate.
#[derive(Clone, Copy, Debug)]
pub struct ZSobol {
    key: u32,
    sample_bits: u32,
}

const _: () = assert!(size_of::<ZSobol>() == 8);

impl ZSobol {
    /// For this many samples per pixel, and with no seed. A round has at most 2^30.
    #[inline(always)]
    pub fn new(samples: u32) -> Self {
        Self { key: 0, sample_bits: (32 - samples.saturating_sub(1).leading_zeros()).min(30) }
    }

    /// With a seed.
    #[inline(always)]
    pub fn seed(self, seed: u64) -> Self {
        Self { key: seed_key(seed), ..self }
    }

    /// The bits of `x` and `y`, interleaved.
    #[doc(hidden)]
    #[inline(always)]
    pub fn morton<W: Word>(x: W, y: W) -> W {
        spread_bits(x) | (spread_bits(y) << 1)
    }

    /// A sample's key and its place on the curve.
    ///
    /// The place is the pixel's Morton code followed by the sample's index within its round. Only
    /// the lowest 15 base-4 digits are kept, and one bit more where the count is no power of 4. The
    /// higher bits, and the number of the round, are hashed into the key.
    #[doc(hidden)]
    #[inline(always)]
    pub fn locate<W: Word>(&self, morton: W, index: W) -> (W, W) {
        let (bits, region) = (self.sample_bits, morton >> (self.place_bits() - self.sample_bits));
        (child(child(morton.splat(self.key), region), index >> bits), self.place(morton, index))
    }

    #[inline(always)]
    fn place_bits(&self) -> u32 {
        30 + self.sample_bits % 2
    }

    #[inline(always)]
    fn place<W: Word>(&self, morton: W, index: W) -> W {
        let bits = self.sample_bits;
        ((morton << bits) | index & ((1 << bits) - 1)) & ((1 << self.place_bits()) - 1)
    }

    /// Dimensions `2 * pair` and the next of the sample that [`locate`](Self::locate) found.
    #[doc(hidden)]
    #[inline(always)]
    pub fn pair_at<W: Word>(&self, (key, place): (W, W), pair: u32) -> [W; 2] {
        let key = child(key, key.splat(pair));
        let digits = self.permute_levels(key, place, LEVELS, key.splat(0));
        self.point(key, place, digits, Self::scramble_keys(key))
    }

    /// The place's base-4 digits below a leading one, which tells a prefix of zeros from a shorter
    /// prefix.
    #[inline(always)]
    fn digits<W: Word>(&self, place: W) -> W {
        (place >> (self.sample_bits % 2)) | (1 << 30)
    }

    /// Appends the place's lowest `levels` digits to `permuted`. The digits above each one choose
    /// its permutation.
    #[inline(always)]
    fn permute_levels<W: Word>(&self, key: W, place: W, levels: u32, mut permuted: W) -> W {
        let digits = self.digits(place);
        for level in (0..levels).rev() {
            let node = Self::node_hash(key, digits >> (2 * level + 2));
            permuted = (permuted << 2) | Self::permute_digit((digits >> (2 * level)) & 3, node);
        }
        permuted
    }

    #[inline(always)]
    fn scramble_keys<W: Word>(key: W) -> [W; 2] {
        [child(key, key.splat(0)), child(key, key.splat(1))]
    }

    /// The scrambled Sobol' point whose index is the permuted digits, followed by the place's odd
    /// bit if it has one.
    #[inline(always)]
    fn point<W: Word>(&self, key: W, place: W, permuted: W, [x_key, y_key]: [W; 2]) -> [W; 2] {
        let (odd, flip) = (self.sample_bits % 2, Self::node_hash(key, self.digits(place)) >> 31);
        let index = (permuted << odd) | (place ^ flip) & odd;
        [
            owen_reversed(index, x_key).reverse_bits(),
            owen_reversed(pascal(index), y_key).reverse_bits(),
        ]
    }

    /// Sobol's second dimension, with its bits reversed.
    #[doc(hidden)]
    #[inline(always)]
    pub fn pascal<W: Word>(index: W) -> W {
        pascal(index)
    }

    /// A hash whose top bits are good: all that a node of the tree needs.
    #[doc(hidden)]
    #[inline(always)]
    pub fn node_hash<W: Word>(key: W, prefix: W) -> W {
        let x = (prefix ^ key).times(NODE_FACTORS[0]);
        (x ^ (x >> 15)).times(NODE_FACTORS[1])
    }

    /// One of the 24 permutations of a digit: an invertible 2×2 matrix over GF(2), then an xor.
    #[doc(hidden)]
    #[inline(always)]
    pub fn permute_digit<W: Word>(digit: W, hash: W) -> W {
        let choice = choice(hash);
        let matrix = hash.splat(MATRICES) >> (choice & !3);
        let low_mask = hash.splat(0).wrapping_sub(digit & 1);
        let high_mask = hash.splat(0).wrapping_sub(digit >> 1);
        (matrix & low_mask ^ (matrix >> 2) & high_mask ^ choice) & 3
    }
}

/// The base-4 digits of a place on the curve.
const LEVELS: u32 = 15;

/// The multipliers of a node's hash.
const NODE_FACTORS: [u32; 2] = [0x21f0_aaad, 0x735a_2d97];

/// The six invertible matrices, one hexadecimal digit each: the image of 2 above the image of 1.
const MATRICES: u32 = 0x009d_6e7b;

/// Which of the 24 permutations a hash chooses: four times the matrix's number, plus the xor.
#[inline(always)]
fn choice<W: Word>(hash: W) -> W {
    (hash >> 8).times(24) >> 24
}

#[inline(always)]
fn spread_bits<W: Word>(x: W) -> W {
    let x = (x | (x << 8)) & 0x00ff_00ff;
    let x = (x | (x << 4)) & 0x0f0f_0f0f;
    let x = (x | (x << 2)) & 0x3333_3333;
    (x | (x << 1)) & 0x5555_5555
}

/// Sobol's second dimension, bits reversed. Its matrix is Pascal's triangle modulo 2, a Kronecker
/// power, so five steps do the work of 32 columns.
#[inline(always)]
pub(super) fn pascal<W: Word>(index: W) -> W {
    let x = index ^ (index >> 16);
    let x = x ^ (x >> 8) & 0x00ff_00ff;
    let x = x ^ (x >> 4) & 0x0f0f_0f0f;
    let x = x ^ (x >> 2) & 0x3333_3333;
    x ^ (x >> 1) & 0x5555_5555
}

impl Portable<'_> for ZSobol {
    #[inline(always)]
    fn from_parts(settings: &Settings, _: &[Quad]) -> Self {
        Self { key: settings.key, ..Self::new(settings.samples) }
    }
}

impl PixelSampler for ZSobol {
    type Pixel = CurvePixel;

    #[inline(always)]
    fn pixel(&self, x: u32, y: u32) -> CurvePixel {
        let sampler = Self { key: self.key.wrapping_add(outside_key(x, y)), ..*self };
        CurvePixel { sampler, morton: Self::morton(x % MAX_SIDE, y % MAX_SIDE) }
    }

    #[inline(always)]
    fn plan(&self) -> Plan {
        Plan::ENDLESS
    }
}

#[derive(Clone, Copy, Debug)]
pub struct CurvePixel {
    sampler: ZSobol,
    morton: u32,
}

impl Pixel for CurvePixel {
    type Sample = Sample;

    #[inline(always)]
    fn sample(&self, index: u32) -> Sample {
        Sample { sampler: self.sampler, location: self.sampler.locate(self.morton, index) }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Sample {
    sampler: ZSobol,
    location: (u32, u32),
}

impl Point for Sample {
    #[inline(always)]
    fn coordinate(&self, dimension: u32) -> u32 {
        let [even, odd] = self.pair(dimension / 2);
        if dimension % 2 == 0 { even } else { odd }
    }

    #[inline(always)]
    fn pair(&self, pair: u32) -> [u32; 2] {
        let Self { sampler, location: (key, place) } = *self;
        let key = child(key, pair);
        let permuted = all_levels::permute(key, sampler.digits(place));
        sampler.point(key, place, permuted, ZSobol::scramble_keys(key))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn all_levels_at_once_permute_as_one_after_another_do() {
        let sampler = ZSobol::new(16);
        for n in 0..20_000 {
            let (key, place) = (child(1, n), child(2, n) >> (2 + n % 30));
            let expected = sampler.permute_levels(key, place, LEVELS, 0);
            assert_eq!(all_levels::permute(key, sampler.digits(place)), expected);
        }
    }

    #[test]
    fn hashes_choose_among_all_24_permutations() {
        let mut chosen: [[u32; 4]; 24] = core::array::from_fn(|k| {
            [0, 1, 2, 3]
                .map(|digit| ZSobol::permute_digit(digit, u32::MAX / 48 * (2 * k as u32 + 1)))
        });
        chosen.sort_unstable();
        assert!(chosen.windows(2).all(|pair| pair[0] != pair[1]));
        assert!(chosen.iter().all(|p| (0..4).all(|digit| p.contains(&digit))));
    }
}
