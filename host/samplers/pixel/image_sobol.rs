//! One Sobol' sequence over the whole image.

use std::cell::Cell;
use std::ops::Range;

use cuqmc_kernels::{Quad, Scramble, Settings};
use cuqmc_tables::{MATRIX_QUADS, SOBOL};

use crate::error::Result;
use crate::samplers::definition::{Definition, Options};
use crate::samplers::plain;
use crate::samplers::sequence::digital_net::{scramble, sobol_matrices};
use crate::samplers::vector::digit_lanes::Wide;
use crate::samplers::vector::net_lanes::{COLUMNS, Indices, matrix, multiply_batch};
use crate::simd::{Isa, Lanes, RowLanes, Rows};

pub(crate) struct Host {
    table: Vec<Quad>,
    settings: Settings,
    grid_bits: u32,
    /// For each cell that has one bit set, the index below 4^`grid_bits` whose point lies in it.
    cell_indices: [u32; 32],
}

/// The cell of the grid in which two coordinates lie, with x in the low half and y in the high.
fn cell(grid_bits: u32, coordinates: [u32; 2]) -> u32 {
    let [x, y] = coordinates.map(|coordinate| coordinate >> 16 >> (16 - grid_bits));
    x | (y << 16)
}

fn unscrambled_cell(grid_bits: u32, index: u64) -> u32 {
    cell(grid_bits, [0, 1].map(|dimension| plain::multiply(matrix(&SOBOL, dimension), index)))
}

/// Inverts the map from the low 2m bits of an index to its cell, by Gauss–Jordan elimination.
fn invert(grid_bits: u32) -> [u32; 32] {
    let mut pairs: Vec<(u32, u32)> =
        (0..2 * grid_bits).map(|bit| (unscrambled_cell(grid_bits, 1 << bit), 1 << bit)).collect();
    for row in 0..pairs.len() {
        let (cell, index) = pairs[row];
        let pivot = cell & cell.wrapping_neg();
        for (other, pair) in pairs.iter_mut().enumerate() {
            if other != row && pair.0 & pivot != 0 {
                *pair = (pair.0 ^ cell, pair.1 ^ index);
            }
        }
    }
    let mut inverse = [0; 32];
    for (cell, index) in pairs {
        inverse[cell.trailing_zeros() as usize] = index;
    }
    inverse
}

impl Host {
    /// The bits of a cell that the digital shift flips.
    fn flipped(&self) -> u32 {
        cell(self.grid_bits, [0, 1].map(|dimension| scramble(&self.settings, 0, dimension)))
    }

    /// The low bits that bring the index `sample`·4^m into `cell`.
    fn low_bits(&self, cell: u32, sample: u64) -> u32 {
        let missed_by = cell ^ unscrambled_cell(self.grid_bits, sample << (2 * self.grid_bits));
        plain::multiply(&self.cell_indices, missed_by.into())
    }

    /// The index of a pixel's sample, by trial. This is the reference's way.
    ///
    /// Read an index's bits as a polynomial in t over GF(2). The leading bits of dimension 0 are its
    /// coefficients in powers of t, and those of dimension 1 in powers of t + 1. So adding t^k flips
    /// bit k of the column and no earlier one. Adding t^m·(t + 1)^k does so for the row, and keeps
    /// the column.
    fn search(&self, pixel: [u32; 2], sample: u64) -> u64 {
        let (bits, mut step) = (self.grid_bits, 1);
        let mut index = sample << (2 * bits);
        for dimension in [0, 1] {
            for k in 0..bits {
                let coordinate = plain::multiply(matrix(&SOBOL, dimension), index);
                let found = scramble(&self.settings, coordinate, dimension) >> (31 - k);
                if found != pixel[dimension as usize] >> (bits - 1 - k) {
                    index ^= step;
                }
                step = if dimension == 0 { step << 1 } else { (step << 1) ^ step };
            }
        }
        index
    }

    fn pixel_bits(&self, dimension: u32) -> u32 {
        if dimension < 2 { self.grid_bits } else { 0 }
    }
}

impl Definition for Host {
    const SCRAMBLES: &[Scramble] = &[Scramble::Xor];

    fn new(options: &Options) -> Result<Self> {
        let settings = options.settings;
        let grid_bits = settings.width.max(settings.height).next_power_of_two().ilog2();
        let mut host =
            Self { table: Vec::new(), settings, grid_bits, cell_indices: invert(grid_bits) };
        let inverse: [u32; COLUMNS] = std::array::from_fn(|c| match c.checked_sub(32) {
            Some(cell_bit) => host.cell_indices[cell_bit],
            None => host.low_bits(0, 1 << c),
        });
        host.table.push(Quad([grid_bits, host.flipped(), 0, 0]));
        host.table.extend(inverse.as_chunks().0.iter().copied().map(Quad));
        host.table.extend(sobol_matrices(options)?);
        Ok(host)
    }

    fn table(&self) -> &[Quad] {
        &self.table
    }

    fn reference(&self, x: u32, y: u32) -> impl Fn(u64, u32) -> u32 {
        // All dimensions of a sample have one index, which is searched for once.
        let last = Cell::new(None);
        move |sample, dimension| {
            let known = last.get().filter(|&(same, _)| same == sample);
            let (_, index) = known.unwrap_or_else(|| (sample, self.search([x, y], sample)));
            last.set(Some((sample, index)));
            let coordinate = plain::multiply(matrix(&SOBOL, dimension), index);
            scramble(&self.settings, coordinate, dimension) << self.pixel_bits(dimension)
        }
    }

    #[inline(always)]
    fn batch<S: Isa>(
        &self,
        isa: S,
        rows: &Rows,
        groups: Range<u32>,
        out: &mut [u32],
        stride: usize,
    ) {
        let (flipped, (inverse, matrices)) =
            (self.table[0].0[1], self.table[1..].split_at(MATRIX_QUADS));
        let [low, high] = Wide::of_batch(
            rows,
            #[inline(always)]
            |row| {
                let RowLanes { x, y, index, .. } = rows.lanes(isa, row);
                let [low] =
                    Indices::new(index, (x | (y << 16)) ^ flipped).multiply([matrix(inverse, 0)]);
                let bits = 2 * self.grid_bits;
                Wide { low: (index << bits) | low, high: index >> 1 >> (31 - bits) }
            },
        );
        multiply_batch(isa, matrices, rows.len, [&low, &high], groups.clone(), out, stride);
        let len = rows.len.next_multiple_of(S::LANES);
        for (dimension, column) in (4 * groups.start..4 * groups.end).zip(out.chunks_mut(stride)) {
            let (shift, bits) =
                (scramble(&self.settings, 0, dimension), self.pixel_bits(dimension));
            for vector in column[..len].chunks_exact_mut(S::LANES) {
                ((Lanes::load(isa, vector) ^ shift) << bits).store(vector);
            }
        }
    }
}
