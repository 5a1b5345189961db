//! Ahmed and Wonka's sampler (2020), the default of pbrt-v4.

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
    /// For this many samples a pixel, and with no seed. A round has at most 2^30.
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

    /// A sample's key and its place on the curve. The place has 15 base-4 digits, and one bit
    /// more where the count is no power of 4. What lies above them chooses the key.
    #[doc(hidden)]
    #[inline(always)]
    pub fn locate<W: Word>(&self, morton: W, index: W) -> (W, W) {
        let bits = self.sample_bits;
        let place_bits = 30 + bits % 2;
        let place = ((morton << bits) | index & ((1 << bits) - 1)) & ((1 << place_bits) - 1);
        let region_key = child(morton.splat(self.key), morton >> (place_bits - bits));
        (child(region_key, index >> bits), place)
    }

    /// Dimensions `2 * pair` and the next of the sample that [`locate`](Self::locate) found.
    #[doc(hidden)]
    #[inline(always)]
    pub fn pair_at<W: Word>(&self, (key, place): (W, W), pair: u32) -> [W; 2] {
        let key = child(key, key.splat(pair));
        let odd = self.sample_bits % 2;
        // The leading one tells a prefix of zeros from a shorter one.
        let digits = (place >> odd) | (1 << 30);
        let mut index = key.splat(0);
        for level in (0..15).rev() {
            let node = Self::node_hash(key, digits >> (2 * level + 2));
            index = (index << 2) | Self::permute_digit((digits >> (2 * level)) & 3, node);
        }
        let index = (index << odd) | (place ^ (Self::node_hash(key, digits) >> 31)) & odd;
        [
            owen_reversed(index, child(key, key.splat(0))).reverse_bits(),
            owen_reversed(pascal(index), child(key, key.splat(1))).reverse_bits(),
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
        let x = (prefix ^ key).times(0x21f0_aaad);
        (x ^ (x >> 15)).times(0x735a_2d97)
    }

    /// One of the 24 permutations of a digit: an invertible 2×2 matrix over GF(2), then an xor.
    #[doc(hidden)]
    #[inline(always)]
    pub fn permute_digit<W: Word>(digit: W, hash: W) -> W {
        // The six matrices, a hexadecimal digit each: the image of 2 above the image of 1.
        const MATRICES: u32 = 0x009d_6e7b;
        let choice = (hash >> 8).times(24) >> 24;
        let matrix = hash.splat(MATRICES) >> (choice & !3);
        let low_mask = hash.splat(0).wrapping_sub(digit & 1);
        let high_mask = hash.splat(0).wrapping_sub(digit >> 1);
        (matrix & low_mask ^ (matrix >> 2) & high_mask ^ choice) & 3
    }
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
        Plan::new(Plan::MAX_DIMENSIONS)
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
        self.sampler.pair_at(self.location, pair)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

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
