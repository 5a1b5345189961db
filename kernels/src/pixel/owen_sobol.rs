//! Burley's shuffled, scrambled and padded Sobol' sampler (2020).

use super::{Pixel, PixelSampler};
use crate::gpu::tuning::opaque;
use crate::hash::{child, owen_reversed, pixel_key, seed_key};
use crate::path::Plan;
use crate::point::select_lane;
use crate::tables::{MATRIX_QUADS, SOBOL};
use crate::{Point, Portable, Quad, Settings, Word};

/// Sobol's first four dimensions, Owen-scrambled and shuffled anew for every pixel and every
/// group of four dimensions.
///
/// It converges fastest on smooth integrands, has no declared sample count and no last dimension.
/// The noise is white. Samples are shuffled within blocks of 65536: shuffling higher index bits
/// would only add a constant that the scramble absorbs, and would double the matrix product.
#[derive(Clone, Copy, Debug, Default)]
pub struct OwenSobol {
    key: u32,
}

impl OwenSobol {
    /// With no seed.
    #[inline(always)]
    pub const fn new() -> Self {
        Self { key: 0 }
    }

    /// With a seed.
    #[inline(always)]
    pub fn seed(self, seed: u64) -> Self {
        Self { key: seed_key(seed) }
    }

    /// The Sobol' index of a sample in the group with this key.
    #[doc(hidden)]
    #[inline(always)]
    pub fn shuffle<W: Word>(index: W, group_key: W) -> W {
        let shuffled = owen_reversed(index.reverse_bits(), group_key).reverse_bits();
        index & 0xffff_0000 | shuffled & 0xffff
    }

    /// The scramble key of one of a group's dimensions. The group's key is already a hash, so
    /// one round is enough.
    #[doc(hidden)]
    #[inline(always)]
    pub fn lane_key<W: Word>(group_key: W, lane: u32) -> W {
        let factors = [0x85eb_ca6b, 0xc2b2_ae35, 0x27d4_eb2f, 0x1656_67b1];
        let product = group_key.times(select_lane(factors, lane));
        product ^ (product >> 16)
    }
}

impl Portable<'_> for OwenSobol {
    #[inline(always)]
    fn from_parts(settings: &Settings, _: &[Quad]) -> Self {
        Self { key: settings.key }
    }
}

impl PixelSampler for OwenSobol {
    type Pixel = Sample;

    #[inline(always)]
    fn pixel(&self, x: u32, y: u32) -> Sample {
        Sample { key: pixel_key(self.key, x, y), index: 0 }
    }

    #[inline(always)]
    fn plan(&self) -> Plan {
        Plan::ENDLESS
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Sample {
    key: u32,
    index: u32,
}

const _: () = assert!(size_of::<Sample>() == 8);

impl Pixel for Sample {
    type Sample = Self;

    #[inline(always)]
    fn sample(&self, index: u32) -> Self {
        Self { index, ..*self }
    }
}

impl Sample {
    /// The group's key, and its four Sobol' coordinates with their bits reversed.
    #[inline(always)]
    fn unscrambled(&self, group: u32) -> (u32, [u32; 4]) {
        let key = child(self.key, group);
        let index = OwenSobol::shuffle(self.index, key);
        let mut sum = add_byte(add_byte([0; 4], index, 0), index, 1);
        if self.index > 0xffff {
            // A GPU would run all of this for every index, were it not a loop.
            for byte in 2..opaque(4) {
                sum = add_byte(sum, index, byte as usize % 4);
            }
        }
        (key, sum)
    }
}

impl Point for Sample {
    #[inline(always)]
    fn coordinate(&self, dimension: u32) -> u32 {
        let (key, reversed) = self.unscrambled(dimension / 4);
        scramble(select_lane(reversed, dimension), key, dimension)
    }

    #[inline(always)]
    fn pair(&self, pair: u32) -> [u32; 2] {
        let (key, reversed) = self.unscrambled(pair / 2);
        let lane = |lane: u32| scramble(select_lane(reversed, lane), key, lane);
        [lane(pair << 1), lane((pair << 1) | 1)]
    }

    #[inline(always)]
    fn group(&self, group: u32) -> [u32; 4] {
        let (key, [a, b, c, d]) = self.unscrambled(group);
        [scramble(a, key, 0), scramble(b, key, 1), scramble(c, key, 2), scramble(d, key, 3)]
    }
}

#[inline(always)]
fn scramble(reversed: u32, group_key: u32, lane: u32) -> u32 {
    owen_reversed(reversed, OwenSobol::lane_key(group_key, lane)).reverse_bits()
}

#[inline(always)]
fn add_byte([a, b, c, d]: [u32; 4], index: u32, byte: usize) -> [u32; 4] {
    let Quad([e, f, g, h]) = BYTE_PRODUCTS[byte][((index >> (8 * byte)) & 0xff) as usize];
    [a ^ e, b ^ f, c ^ g, d ^ h]
}

/// What each value of each byte of an index adds to the four dimensions, bits reversed.
static BYTE_PRODUCTS: [[Quad; 256]; 4] = {
    let mut products = [[Quad([0; 4]); 256]; 4];
    let mut entry: usize = 0;
    while entry < 4 * 256 * 4 {
        let (byte, value, lane) = (entry >> 10, (entry >> 2) & 0xff, entry & 3);
        if value != 0 {
            let c = 8 * byte + value.trailing_zeros() as usize;
            let column = SOBOL[lane * MATRIX_QUADS + c / 4].0[c % 4];
            let without_lowest_bit = products[byte][value & (value - 1)].0[lane];
            products[byte][value].0[lane] = without_lowest_bit ^ column.reverse_bits();
        }
        entry += 1;
    }
    products
};
