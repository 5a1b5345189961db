//! One Halton sequence over the whole image (Grünschloß, Raab and Keller 2012).

use super::{Pixel, PixelSampler};
use crate::path::Plan;
use crate::sequence::Halton;
use crate::sequence::radix::Radix;
use crate::tables::words;
use crate::{Point, Portable, Quad, Settings};

/// One linearly scrambled Halton sequence on a grid of 2^a × 3^b pixels that covers the image.
/// Each pixel takes the points that fall in it, and dimensions 0 and 1 are the offset inside it.
/// This is the baseline that the paper measures its sampler against.
///
/// A point's column fixes its index modulo 2^a, and its row fixes it modulo 3^b. By the Chinese
/// remainder theorem, a pixel's points are then 2^a·3^b apart, from a first one that is the sum
/// of a term for the column and one for the row. A seed adds a shift to every digit but those
/// that name the pixel. Neighbours are correlated, which shows as ripples at low sample counts.
///
/// Build it with [`Portable::from_parts`]. Its table is [`Halton`]'s, the terms of all
/// columns and rows, and a quad for 3^b and a.
#[derive(Clone, Copy, Debug)]
pub struct ImageHalton<'a> {
    table: &'a [Quad],
}

impl ImageHalton<'_> {
    /// a and 3^b. They are read where they are needed, as a GPU has no registers to keep them in.
    #[inline(always)]
    fn grid(&self) -> (u32, Radix) {
        let grid = self.table.last().copied().unwrap_or_default();
        (grid.0[3] % 16, Radix::new(grid))
    }
}

impl<'a> Portable<'a> for ImageHalton<'a> {
    #[inline(always)]
    fn from_parts(_: &Settings, table: &'a [Quad]) -> Self {
        Self { table }
    }
}

impl<'a> PixelSampler for ImageHalton<'a> {
    type Pixel = Cell<'a>;

    #[inline(always)]
    fn pixel(&self, x: u32, y: u32) -> Cell<'a> {
        let (column_bits, rows) = self.grid();
        let (columns, cells) = (1u32 << column_bits, rows.value << column_bits);
        let quads = columns.wrapping_add(rows.value).div_ceil(4);
        let start = (self.table.len() as u32).wrapping_sub(quads + 1) << 2;
        let term =
            |at: u32| words(self.table).get(start.wrapping_add(at) as usize).copied().unwrap_or(0);
        let sum = term(x).wrapping_add(term(y.wrapping_add(columns)));
        Cell { sampler: *self, first_index: sum.min(sum.wrapping_sub(cells)), cells }
    }

    #[inline(always)]
    fn plan(&self) -> Plan {
        Plan::IN_PLACE
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Cell<'a> {
    sampler: ImageHalton<'a>,
    first_index: u32,
    cells: u32,
}

impl<'a> Pixel for Cell<'a> {
    type Sample = Sample<'a>;

    #[inline(always)]
    fn sample(&self, index: u32) -> Sample<'a> {
        let index = u64::from(index) * u64::from(self.cells) + u64::from(self.first_index);
        Sample { sampler: self.sampler, index }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Sample<'a> {
    sampler: ImageHalton<'a>,
    index: u64,
}

impl Sample<'_> {
    /// The digits that name the pixel are dropped from the index. Scaling the coordinate instead
    /// would scale its rounding error too, and push a point on an edge into the next pixel.
    #[inline(always)]
    fn index_in(&self, dimension: u32) -> u64 {
        match dimension {
            0 => self.index >> self.sampler.grid().0,
            1 => self.sampler.grid().1.divide(self.index).0,
            _ => self.index,
        }
    }
}

impl Point for Sample<'_> {
    #[inline(always)]
    fn coordinate(&self, dimension: u32) -> u32 {
        Halton::new(self.sampler.table).coordinate(self.index_in(dimension), dimension)
    }

    #[inline(always)]
    fn group(&self, group: u32) -> [u32; 4] {
        Halton::new(self.sampler.table)
            .group(self.index, group, |dimension| self.index_in(dimension))
    }
}
