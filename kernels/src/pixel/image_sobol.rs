//! One Sobol' sequence over the whole image (Grünschloß, Raab and Keller 2012).

use super::{Pixel, PixelSampler};
use crate::sequence::digital_net::multiply;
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
/// Build it with [`Portable::from_parts`]. Its table is one quad (m, then the bits of x and y that
/// the shift flips), the matrix from (i, x, y) to the low bits, and Sobol's matrices.
#[derive(Clone, Copy, Debug)]
pub struct ImageSobol<'a> {
    net: DigitalNet<'a>,
    inverse: &'a [Quad],
    grid_bits: u32,
    flipped: u32,
}

impl<'a> Portable<'a> for ImageSobol<'a> {
    #[inline(always)]
    fn from_parts(settings: &Settings, table: &'a [Quad]) -> Self {
        let Quad([grid_bits, flipped, ..]) = table.first().copied().unwrap_or_default();
        Self {
            net: DigitalNet::from_parts(settings, table.get(1 + MATRIX_QUADS..).unwrap_or(&[])),
            inverse: table.get(1..=MATRIX_QUADS).unwrap_or(&[]),
            grid_bits: grid_bits % 16,
            flipped,
        }
    }
}

impl<'a> PixelSampler for ImageSobol<'a> {
    type Pixel = GridPixel<'a>;

    #[inline(always)]
    fn pixel(&self, x: u32, y: u32) -> GridPixel<'a> {
        let cell = (x & 0xffff | (y << 16)) ^ self.flipped;
        let [first_index] = multiply(self.inverse, u64::from(cell) << 32);
        GridPixel {
            sampler: *self,
            first_index,
        }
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
        let ImageSobol {
            net,
            inverse,
            grid_bits,
            ..
        } = self.sampler;
        let [correction] = multiply(inverse, index.into());
        let index =
            (u64::from(index) << (2 * grid_bits)) | u64::from(self.first_index ^ correction);
        Sample {
            point: net.point(index),
            grid_bits,
        }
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
    fn group(&self, group: u32) -> [u32; 4] {
        let ([a, b, c, d], bits) = (self.point.group(group), self.pixel_bits(group));
        [a << bits, b << bits, c, d]
    }
}
