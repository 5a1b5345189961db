//! One Sobol' sequence over the whole image (Grünschloß, Raab and Keller 2012).

use core::array::from_ref;
use core::slice::from_raw_parts;

use super::{Pixel, PixelSampler};
use crate::path::Plan;
use crate::sequence::digital_net::{add_columns, multiply};
use crate::sequence::{DigitalNet, NetPoint, Sequence};
use crate::tables::MATRIX_QUADS;
use crate::{Point, Portable, Quad, Settings};

/// One Sobol' sequence on a grid of 2^m × 2^m pixels that covers the image. Each pixel takes the
/// points that fall in it, and dimensions 0 and 1 are the offset inside it, to 32 − m bits.
///
/// Every 4^m consecutive points visit each pixel once, so sample i has the index i·4^m plus 2m
/// low bits, which are linear in i, x and y over GF(2). A seed is a digital shift. Neighbouring
/// pixels are correlated in later dimensions, which shows as a pattern at low sample counts.
///
/// Build it with [`Portable::from_parts`]. Its table starts with a quad that holds m, and the bits
/// of x and y that the digital shift flips. Next is the matrix that turns (i, x, y) into the low
/// bits of the index. Sobol's matrices follow.
#[derive(Clone, Copy, Debug)]
pub struct ImageSobol<'a> {
    /// The whole table, taken apart where it is needed: a GPU has no registers for the parts.
    table: &'a [Quad],
    settings: Settings,
}

/// The quads before Sobol's matrices.
const HEAD: usize = 1 + MATRIX_QUADS;

impl<'a> Portable<'a> for ImageSobol<'a> {
    #[inline(always)]
    fn from_parts(settings: &Settings, table: &'a [Quad]) -> Self {
        Self { table, settings: *settings }
    }
}

impl<'a> PixelSampler for ImageSobol<'a> {
    type Pixel = GridPixel<'a>;

    #[inline(always)]
    fn pixel(&self, x: u32, y: u32) -> GridPixel<'a> {
        let first_index = match self.table.first_chunk::<HEAD>() {
            Some([Quad([_, flipped, ..]), inverse @ ..]) => {
                let cell = (x & 0xffff | (y << 16)) ^ flipped;
                let columns = (0..).zip(&inverse[MATRIX_QUADS / 2..]);
                columns.fold(0, |sum, (k, &quad)| add_columns(sum, quad, cell, 4 * k))
            }
            None => 0,
        };
        GridPixel { sampler: *self, first_index }
    }

    #[inline(always)]
    fn plan(&self) -> Plan {
        Plan::IN_PLACE
    }
}

#[derive(Clone, Copy, Debug)]
pub struct GridPixel<'a> {
    sampler: ImageSobol<'a>,
    first_index: u32,
}

impl<'a> Pixel for GridPixel<'a> {
    type Sample = Sample<'a>;

    #[inline(always)]
    fn sample(&self, index: u32) -> Sample<'a> {
        let ImageSobol { table, settings } = self.sampler;
        let (grid_bits, [correction]) = match table.first_chunk::<HEAD>() {
            Some([Quad([grid_bits, ..]), inverse @ ..]) => {
                (grid_bits % 16, multiply(from_ref(inverse), index.into()))
            }
            None => (0, [0]),
        };
        // SAFETY: these are the quads after the head, or none. With `get`, a GPU would spend
        // registers on their address.
        let matrices = unsafe {
            from_raw_parts(table.as_ptr().wrapping_add(HEAD), table.len().saturating_sub(HEAD))
        };
        let net = DigitalNet::from_parts(&settings, matrices);
        let index =
            (u64::from(index) << (2 * grid_bits)) | u64::from(self.first_index ^ correction);
        Sample { point: net.point(index), grid_bits }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Sample<'a> {
    point: NetPoint<'a>,
    grid_bits: u32,
}

impl Sample<'_> {
    /// The top bits of the first pair of dimensions name the pixel, and are shifted out.
    #[inline(always)]
    fn pixel_bits(&self, pair: u32) -> u32 {
        if pair == 0 { self.grid_bits } else { 0 }
    }
}

impl Point for Sample<'_> {
    #[inline(always)]
    fn coordinate(&self, dimension: u32) -> u32 {
        self.point.coordinate(dimension) << self.pixel_bits(dimension / 2)
    }

    #[inline(always)]
    fn pair(&self, pair: u32) -> [u32; 2] {
        let ([a, b], bits) = (self.point.pair(pair), self.pixel_bits(pair));
        [a << bits, b << bits]
    }

    #[inline(always)]
    fn group(&self, group: u32) -> [u32; 4] {
        let ([a, b, c, d], bits) = (self.point.group(group), self.pixel_bits(group));
        [a << bits, b << bits, c, d]
    }
}
