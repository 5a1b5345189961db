//! A lattice sampler whose noise is blue through an optimised tile, after Belcour and Heitz (2021).

use super::blue_sobol::cell;
use super::{BlueSobol, Pixel, PixelSampler};
use crate::gpu::tuning::opaque;
use crate::hash::{child, pixel_key, seed_key, shuffle};
use crate::path::{PathState, Plan};
use crate::tables::tiles::{CELLS, TILES};
use crate::tables::{RENDER, words};
use crate::{Point, Portable, Quad, Settings, Word};

/// φ₂(i)·g plus a shift, modulo one: all pixels share one lattice sequence, and every pair of
/// dimensions takes its shifts from one tile of two-dimensional vectors.
///
/// There is no declared sample count. Dimensions past the vector's end go through it again, with the
/// samples in another order. The first sample is blue in every aligned pair, with any vector.
#[derive(Clone, Copy, Debug)]
pub struct BlueLattice<'a> {
    tiles: &'a [Quad],
    vector: &'a [Quad],
    key: u32,
}

impl<'a> BlueLattice<'a> {
    /// With the shipped [`TILES`], the vector [`RENDER`] and no seed.
    #[inline(always)]
    pub const fn new() -> Self {
        Self::with_tables(&TILES, &RENDER)
    }

    /// With other tiles, laid out as [`TILES`] is, and another vector. Missing cells count as zero.
    #[inline(always)]
    pub const fn with_tables(tiles: &'a [Quad], vector: &'a [Quad]) -> Self {
        Self { tiles, vector, key: 0 }
    }

    /// With a seed.
    #[inline(always)]
    pub fn seed(self, seed: u64) -> Self {
        Self { key: seed_key(seed), ..self }
    }

    /// The index that the lap which starts at this dimension reads.
    #[doc(hidden)]
    #[inline(always)]
    pub fn index_in_lap<W: Word>(key: u32, index: W, first_dimension: u32) -> W {
        shuffle(index, index.splat(PathState::lap_key(key, first_dimension)))
    }

    /// A pixel's shift in one dimension, from its key and its word of the tiles.
    #[doc(hidden)]
    #[inline(always)]
    pub fn shift<W: Word>(key: u32, pixel_key: W, cell: W, dimension: u32) -> W {
        let top_byte = (cell << (8 * (dimension % 2))) & 0xff00_0000;
        // The bits below the tile's are a hash, so that no two pixels have the same samples. The
        // seed adds one shift to the whole image, which makes each sample uniform.
        (top_byte | (child(pixel_key, cell.splat(dimension)) >> 8)).plus(child(key, dimension))
    }
}

impl Default for BlueLattice<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl<'a> Portable<'a> for BlueLattice<'a> {
    /// The table is the tiles, followed by the vector.
    #[inline(always)]
    fn from_parts(settings: &Settings, table: &'a [Quad]) -> Self {
        let (tiles, vector) = table.split_at_checked(CELLS / 4).unwrap_or((table, &[]));
        Self { key: settings.key, ..Self::with_tables(tiles, vector) }
    }
}

impl<'a> PixelSampler for BlueLattice<'a> {
    type Pixel = Sample<'a>;

    #[inline(always)]
    fn pixel(&self, x: u32, y: u32) -> Sample<'a> {
        Sample {
            sampler: *self,
            place: BlueSobol::place(x, y),
            pixel_key: pixel_key(self.key, x, y),
            radical_inverse: 0,
        }
    }

    #[inline(always)]
    fn plan(&self) -> Plan {
        Plan::ENDLESS.of_lattice()
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Sample<'a> {
    sampler: BlueLattice<'a>,
    place: u32,
    pixel_key: u32,
    radical_inverse: u32,
}

impl Pixel for Sample<'_> {
    type Sample = Self;

    #[inline(always)]
    fn sample(&self, index: u32) -> Self {
        Self { radical_inverse: index.reverse_bits(), ..*self }
    }
}

impl Point for Sample<'_> {
    #[inline(always)]
    fn coordinate(&self, dimension: u32) -> u32 {
        let BlueLattice { tiles, vector, key } = self.sampler;
        let cell = cell(tiles, key, self.place, dimension / 2);
        let shift = BlueLattice::shift(key, self.pixel_key, cell, dimension);
        let (vector, inverse) = (words(vector), self.radical_inverse);
        let product = match vector.get(dimension as usize) {
            Some(&component) => inverse.wrapping_mul(component),
            None => {
                let inside = opaque(dimension) % opaque(vector.len() as u32).max(1);
                let index =
                    BlueLattice::index_in_lap(key, inverse.reverse_bits(), dimension - inside);
                index.reverse_bits().wrapping_mul(*vector.get(inside as usize).unwrap_or(&1))
            }
        };
        product.wrapping_add(shift)
    }
}
