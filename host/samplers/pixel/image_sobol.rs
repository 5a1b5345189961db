//! One Sobol' sequence over the whole image.

use std::ops::Range;

use cuqmc_kernels::{Quad, Scramble, Settings};
use cuqmc_tables::{MATRIX_QUADS, SOBOL};

use crate::error::Result;
use crate::samplers::definition::{Definition, Options};
use crate::samplers::plain;
use crate::samplers::sequence::digital_net::{scramble, sobol_matrices};
use crate::samplers::vector::net_lanes::{COLUMNS, Indices, matrix};
use crate::simd::{Columns, Isa, RowLanes};

pub(crate) struct Host {
    table: Vec<Quad>,
    settings: Settings,
    grid_bits: u32,
    /// For each bit of a cell, x below y, the index below 4^m whose point lands there.
    cell_indices: [u32; 32],
}

/// The cell, x below y, that the top bits of two coordinates name.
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
        let cell = (x | (y << 16)) ^ self.flipped();
        move |sample, dimension| {
            let index = (sample << (2 * self.grid_bits)) + u64::from(self.low_bits(cell, sample));
            let coordinate = plain::multiply(matrix(&SOBOL, dimension), index);
            scramble(&self.settings, coordinate, dimension) << self.pixel_bits(dimension)
        }
    }

    #[inline(always)]
    fn lanes<S: Isa>(&self, rows: RowLanes<S>, groups: Range<u32>, out: &mut Columns) {
        let (flipped, (inverse, matrices)) =
            (self.table[0].0[1], self.table[1..].split_at(MATRIX_QUADS));
        let cells = (rows.x | (rows.y << 16)) ^ flipped;
        let [low] = Indices::new(rows.index, cells).multiply([matrix(inverse, 0)]);
        let bits = 2 * self.grid_bits;
        let indices = Indices::new((rows.index << bits) | low, rows.index >> 1 >> (31 - bits));
        for group in groups {
            for (dimension, coordinate) in (4 * group..).zip(indices.group(matrices, group)) {
                out.push(
                    scramble(&self.settings, coordinate, dimension) << self.pixel_bits(dimension),
                );
            }
        }
    }
}
