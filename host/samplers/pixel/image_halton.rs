//! One Halton sequence over the whole image.

use std::ops::Range;

use cuqmc_kernels::{Quad, Word};
use cuqmc_tables::words;

use crate::error::Result;
use crate::samplers::definition::{Batching, Definition, Options};
use crate::samplers::sequence::halton::Scrambled;
use crate::samplers::sequence::halton::table::{quads, radix_quad};
use crate::samplers::vector::digit_lanes::{Divisor, Wide};
use crate::simd::{Isa, Lanes, RowLanes, Rows};

pub(crate) struct Host {
    sequence: Scrambled,
    grid: Grid,
    /// One past the request's last dimension.
    end: u32,
}

/// A power of two by a power of three.
#[derive(Clone, Copy)]
struct Grid {
    columns: u32,
    rows: u32,
}

impl Grid {
    fn covering(width: u32, height: u32) -> Self {
        let rows = (height - 1).checked_ilog(3).map_or(1, |digits| 3u32.pow(digits + 1));
        Self { columns: width.next_power_of_two(), rows }
    }

    /// The power of its base that a dimension's index is divided by, to drop the pixel's digits.
    fn side(self, dimension: u32) -> Option<u32> {
        [self.columns, self.rows].get(dimension as usize).copied()
    }

    fn cells(self) -> u32 {
        self.columns * self.rows
    }

    /// The first index whose point lies in a cell, by trial. This is the reference's way.
    ///
    /// Digit k of the index is digit k after the point of its coordinate. A step that is a multiple
    /// of all that is settled tries the next digit's values in turn, and changes no settled one.
    fn search(self, x: u32, y: u32) -> u32 {
        let (mut index, mut step) = (0, 1);
        for (base, side, cell) in [(2, self.columns, x), (3, self.rows, y)] {
            for weight in (0..side.ilog(base)).map(|digit| base.pow(digit)) {
                while index / weight % base != cell / (side / base / weight) % base {
                    index += step;
                }
                step *= base;
            }
        }
        index
    }

    /// The same index, for the table: its low digits are the cell's, mirrored.
    fn first_index(self, x: u32, y: u32) -> u32 {
        let (column, mut index) = (mirrored(x, 2, self.columns), mirrored(y, 3, self.rows));
        // Adding `rows`·2^bit keeps the row. As `rows` is odd, it flips that bit and no lower one.
        for bit in 0..self.columns.ilog2() {
            index += ((index ^ column) & (1 << bit)) * self.rows;
        }
        index
    }
}

/// A number below `power`, with its digits in reverse order.
fn mirrored(mut number: u32, base: u32, power: u32) -> u32 {
    let mut mirrored = 0;
    for _ in 0..power.ilog(base) {
        (mirrored, number) = (mirrored * base + number % base, number / base);
    }
    mirrored
}

impl Definition for Host {
    fn new(options: &Options) -> Result<Self> {
        let grid = Grid::covering(options.settings.width, options.settings.height);
        let columns = (0..grid.columns).map(|x| grid.first_index(x, 0));
        let terms: Vec<u32> =
            columns.chain((0..grid.rows).map(|y| grid.first_index(0, y))).collect();
        let mut sequence = Scrambled::for_pixels(options)?;
        sequence.appendix =
            quads(&terms).chain([radix_quad(grid.rows, grid.columns.ilog2())]).collect();
        Ok(Self { sequence, grid, end: options.dimensions.end })
    }

    fn table(&self) -> &[Quad] {
        self.sequence.table()
    }

    fn batching(&self) -> Batching {
        self.sequence.batching()
    }

    fn reference(&self, x: u32, y: u32) -> impl Fn(u64, u32) -> u32 {
        let (grid, first) = (self.grid, self.grid.search(x, y));
        move |sample, dimension| {
            let index = sample * u64::from(grid.cells()) + u64::from(first);
            let pixel_digits = grid.side(dimension);
            self.sequence.reference(index / u64::from(pixel_digits.unwrap_or(1)), dimension)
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
        let mut firsts = Vec::with_capacity(rows.len.div_ceil(S::LANES));
        for row in (0..rows.len).step_by(S::LANES) {
            firsts.push(self.first_index(rows.lanes(isa, row)));
        }
        let (mut dimension, end) = (4 * groups.start, self.end.min(4 * groups.end));
        while dimension < end {
            // Dimensions 0 and 1 each have an index of their own, and all the others share one.
            let (side, next) = match self.grid.side(dimension) {
                Some(side) => (side, dimension + 1),
                None => (1, end),
            };
            let (divisor, spacing) = (Divisor::new(side), self.grid.cells() / side);
            let [low, high] = Wide::of_batch(
                rows,
                #[inline(always)]
                |row| {
                    let (first, _) = divisor.divide(firsts[row / S::LANES]);
                    Wide::multiply_add(Lanes::load(isa, &rows.index[row..]), spacing, first)
                },
            );
            let out = &mut out[(dimension - 4 * groups.start) as usize * stride..];
            self.sequence.any_indices(isa, rows.len, [&low, &high], dimension..next, out, stride);
            dimension = next;
        }
    }
}

impl Host {
    #[inline(always)]
    fn first_index<S: Isa>(&self, rows: RowLanes<S>) -> Lanes<S> {
        let terms = words(&self.sequence.appendix);
        let sum =
            S::gather(terms, rows.x).wrapping_add(S::gather(terms, rows.y.plus(self.grid.columns)));
        sum.reduced(self.grid.cells())
    }
}
