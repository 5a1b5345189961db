//! A Sobol' sampler whose noise is blue through an optimised tile, after Heitz et al. (2019).

use super::z_sobol::pascal;
use super::{OwenSobol, Pixel, PixelSampler};
use crate::hash::{child, owen_reversed, pixel_key, seed_key, shuffle};
use crate::path::Plan;
use crate::tables::tiles::{CELLS, SIDE, TILES};
use crate::tables::words;
use crate::{Point, Portable, Quad, Settings, Word};

/// In each pair of dimensions, all pixels share one Owen-scrambled Sobol' sequence p. A pixel's
/// sample i is p\[i xor rank\] xor scramble. The ranks come from a tile, which was optimised so
/// that neighbouring pixels take blocks of p that complement each other.
///
/// The noise is blue at 1, 2, 4, … 64 samples in one and the same run, so there is no declared
/// sample count. Every aligned pair is as blue as the first; other pairs are paired at random.
///
/// A rank has 16 bits, and so fixes the top 8 bits of both coordinates of the first sample. The
/// scramble is a hash, and changes only the 24 bits below.
/// Scrambling higher bits would move a
/// pixel's samples to other strata of p, and undo the rank's work at all higher counts.
#[derive(Clone, Copy, Debug)]
pub struct BlueSobol<'a> {
    tiles: &'a [Quad],
    key: u32,
}

impl<'a> BlueSobol<'a> {
    /// With the shipped [`TILES`] and no seed.
    #[inline(always)]
    pub const fn new() -> Self {
        Self::with_tiles(&TILES)
    }

    /// With other tiles, laid out as [`TILES`] is. Missing cells count as zero.
    #[inline(always)]
    pub const fn with_tiles(tiles: &'a [Quad]) -> Self {
        Self { tiles, key: 0 }
    }

    /// With a seed.
    #[inline(always)]
    pub fn seed(self, seed: u64) -> Self {
        Self { key: seed_key(seed), ..self }
    }

    /// Which word of the tiles a pixel has. Each pair of dimensions and each seed reads them at
    /// another offset, or all pairs would have the same first sample.
    #[doc(hidden)]
    #[inline(always)]
    pub fn cell_index<W: Word>(key: u32, place: W, pair: u32) -> W {
        // The step is odd, so 128² pairs of dimensions get different offsets. The offsets of any 256
        // consecutive pairs are over 7 pixels apart, and cells that far apart are independent.
        const STEP: u32 = 3009;
        place.plus(key.wrapping_add(pair.wrapping_mul(STEP))) & (CELLS as u32 - 1)
    }

    /// A pixel's place in the tiles, before any offset.
    #[doc(hidden)]
    #[inline(always)]
    pub fn place<W: Word>(x: W, y: W) -> W {
        x.wrapping_add(y << SIDE.ilog2())
    }

    /// Dimensions `2 * pair` and the next, from the pixel's key and its word of the tiles.
    #[doc(hidden)]
    #[inline(always)]
    pub fn pair_at<W: Word>(&self, pixel_key: W, cell: W, index: W, pair: u32) -> [W; 2] {
        let key = child(pixel_key, pixel_key.splat(pair));
        // Each pair of dimensions shuffles the samples, or the pairs would be copies of each other.
        // The first 2^m indices stay among the first 2^m, so it is still the rank that chooses a
        // pixel's block of the sequence.
        let index = shuffle(index, key) ^ (cell & 0xffff);
        [self.scrambled(index, key, pair << 1), self.scrambled(pascal(index), key, (pair << 1) | 1)]
    }

    #[inline(always)]
    fn scrambled<W: Word>(&self, reversed: W, key: W, dimension: u32) -> W {
        let shared = owen_reversed(reversed, key.splat(child(self.key, dimension)));
        shared.reverse_bits() ^ (OwenSobol::lane_key(key, dimension & 1) >> 8)
    }
}

#[inline(always)]
pub(super) fn cell(tiles: &[Quad], key: u32, place: u32, pair: u32) -> u32 {
    let index = BlueSobol::cell_index(key, place, pair);
    words(tiles).get(index as usize).copied().unwrap_or(0)
}

impl Default for BlueSobol<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl<'a> Portable<'a> for BlueSobol<'a> {
    #[inline(always)]
    fn from_parts(settings: &Settings, tiles: &'a [Quad]) -> Self {
        Self { tiles, key: settings.key }
    }
}

impl<'a> PixelSampler for BlueSobol<'a> {
    type Pixel = Sample<'a>;

    #[inline(always)]
    fn pixel(&self, x: u32, y: u32) -> Sample<'a> {
        Sample {
            sampler: *self,
            place: Self::place(x, y),
            pixel_key: pixel_key(self.key, x, y),
            index: 0,
        }
    }

    #[inline(always)]
    fn plan(&self) -> Plan {
        Plan::ENDLESS
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Sample<'a> {
    sampler: BlueSobol<'a>,
    place: u32,
    pixel_key: u32,
    index: u32,
}

impl Pixel for Sample<'_> {
    type Sample = Self;

    #[inline(always)]
    fn sample(&self, index: u32) -> Self {
        Self { index, ..*self }
    }
}

impl Point for Sample<'_> {
    #[inline(always)]
    fn coordinate(&self, dimension: u32) -> u32 {
        let [even, odd] = self.pair(dimension / 2);
        if dimension % 2 == 0 { even } else { odd }
    }

    #[inline(always)]
    fn pair(&self, pair: u32) -> [u32; 2] {
        let cell = cell(self.sampler.tiles, self.sampler.key, self.place, pair);
        self.sampler.pair_at(self.pixel_key, cell, self.index, pair)
    }
}
