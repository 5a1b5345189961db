//! The scalar form: the kernels' own code, as a renderer would call it.

use std::ops::Range;

use cuqmc_kernels::prelude::*;

use crate::block::{Axes, Block};
use crate::simd::Rows;

/// Some dimensions of a batch of rows, and where they go.
pub(crate) struct ScalarBatch<'a> {
    pub rows: &'a Rows,
    pub dimensions: Range<u32>,
    pub out: &'a mut [u32],
    /// From one row to the next, and from one dimension to the next.
    pub strides: [usize; 2],
}

impl ScalarBatch<'_> {
    pub fn fill_pixels(mut self, sampler: impl PixelSampler) {
        let (xs, ys, indices) = (&self.rows.x[..], &self.rows.y[..], &self.rows.index[..]);
        let mut pixel = sampler.pixel(xs[0], ys[0]);
        for row in 0..self.rows.len {
            if row > 0 && (xs[row], ys[row]) != (xs[row - 1], ys[row - 1]) {
                pixel = sampler.pixel(xs[row], ys[row]);
            }
            self.put(row, pixel.sample(indices[row]));
        }
    }

    pub fn fill_points(mut self, sequence: impl Sequence) {
        let (low, high) = (&self.rows.index[..], &self.rows.index_high[..]);
        for row in 0..self.rows.len {
            self.put(row, sequence.point((u64::from(high[row]) << 32) | u64::from(low[row])));
        }
    }

    #[inline(always)]
    fn put(&mut self, row: usize, point: impl Point) {
        let ([row_stride, stride], Range { mut start, end }) =
            (self.strides, self.dimensions.clone());
        let mut at = row * row_stride;
        while start < end {
            if start % 4 != 0 || end - start < 4 {
                self.out[at] = point.coordinate(start);
                (start, at) = (start + 1, at + stride);
                continue;
            }
            let group = point.group(start / 4);
            if stride == 1 {
                self.out[at..at + 4].copy_from_slice(&group);
            } else {
                (0..4).for_each(|lane| self.out[at + lane * stride] = group[lane]);
            }
            (start, at) = (start + 4, at + 4 * stride);
        }
    }
}

/// A block of a sequence whose coordinates are to become fractions.
pub(crate) struct Extension<'a> {
    pub block: &'a Block,
    pub index_of_row: &'a dyn Fn(usize) -> u64,
    pub tops: &'a mut [u32],
    pub lows: &'a mut [u32],
}

impl Extension<'_> {
    pub fn extend(self, sequence: impl Sequence) {
        let Self { block, index_of_row, tops, lows } = self;
        let (rows, dimensions) = (block.count as usize, block.dimensions as usize);
        let [row_stride, stride] =
            if block.axes == Axes::Rows { [dimensions, 1] } else { [1, rows] };
        for row in 0..rows {
            let point = sequence.point(index_of_row(row));
            for (dimension, at) in block.dimension_range().zip((row * row_stride..).step_by(stride))
            {
                let fraction = point.extend(tops[at], dimension);
                (tops[at], lows[at]) = ((fraction >> 32) as u32, fraction as u32);
            }
        }
    }
}
