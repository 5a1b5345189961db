//! A batch of a net in vectors: from a [run](super::runs) where its indices are near, and else with
//! the whole matrix for each.

use std::iter::successors;
use std::ops::Range;

use cuqmc_kernels::hash::{child, mix};
use cuqmc_kernels::prelude::*;
use cuqmc_kernels::sequence::PrimeNet;
use cuqmc_kernels::{Scramble, Word};

use super::runs::{LowChunks, Matrix};
use super::{Host, MOST_COLUMNS};
use crate::samplers::sequence::halton::digits::below;
use crate::samplers::vector::digit_lanes::{DigitSums, Wide, spread};
use crate::simd::{Columns, Isa, Lanes, MAX_LANES, RowLanes, Rows};

/// Up to this base, the product of a matrix's row with an index's digits fits 32 bits unreduced.
const LARGEST_VECTOR_BASE: u32 = 1 << 14;

/// Rows in a batch, which share the work of their higher digits. Fewer than an eighth of that do not
/// repay the tables of [`runs`](super::runs).
pub(super) const BATCH_ROWS: usize = 256;

/// Scattered indices are picked out of a run if that is at most this many times as long.
const SPARSEST_PICKED: usize = 8;

impl Host {
    #[inline(always)]
    pub(super) fn columns<S: Isa>(
        &self,
        isa: S,
        rows: &Rows,
        groups: Range<u32>,
        out: &mut [u32],
        stride: usize,
    ) {
        let is_near = |&(_, spread): &(u64, u32)| {
            rows.len >= BATCH_ROWS / 8 && (spread as usize) < SPARSEST_PICKED * rows.len
        };
        let near = spread(&rows.index[..rows.len], &rows.index_high[..rows.len]).filter(is_near);
        let Some((fields, (first, spread))) = self.fields.zip(near) else {
            for row in (0..rows.len).step_by(S::LANES) {
                let mut columns = Columns::new(&mut out[row..], stride);
                self.far_apart(rows.lanes(isa, row), groups.clone(), &mut columns);
            }
            return;
        };
        let (len, dimensions) = (spread as usize + 1, 4 * groups.start..4 * groups.end);
        let mut run = vec![0; len + MAX_LANES];
        for (dimension, column) in dimensions.zip(out.chunks_mut(stride)) {
            if !self.dimensions.contains(&dimension) {
                continue;
            }
            let (matrix, exact) = (self.matrix(dimension), |index| self.scalar(index, dimension));
            let new = || LowChunks::new(fields, matrix, self.shift(dimension));
            let low_chunks = self.low_chunks[dimension as usize].get_or_init(new);
            low_chunks.run(isa, matrix, (first, len), &mut run, &exact);
            if !rows.runs.is_empty() {
                column[..len].copy_from_slice(&run[..len]);
                continue;
            }
            for row in (0..rows.len).step_by(S::LANES) {
                let offsets =
                    Lanes::load(isa, &rows.index[row..]).plus((first as u32).wrapping_neg());
                S::gather(&run, offsets).store(&mut column[row..]);
            }
        }
    }

    #[inline(always)]
    fn far_apart<S: Isa>(&self, rows: RowLanes<S>, groups: Range<u32>, out: &mut Columns) {
        let indices = Wide::index_of(rows);
        let mut digits = [rows.index; MOST_COLUMNS];
        let digits = self.split(indices, &mut digits);
        for dimension in 4 * groups.start..4 * groups.end {
            let scalar = |index| self.scalar(index, dimension);
            out.push(match digits {
                _ if !self.dimensions.contains(&dimension) => rows.index,
                Some(digits) => {
                    self.multiply(rows.index.isa(), digits, dimension).finish(indices, scalar)
                }
                None => indices.each(scalar),
            });
        }
    }

    #[inline(always)]
    fn matrix(&self, dimension: u32) -> Matrix<'_> {
        let columns = self.net.columns();
        let len = self.rows.div_ceil(4) * columns;
        Matrix { bands: &self.table[2 + dimension as usize * len..][..len], columns }
    }

    /// The digits of a dimension's digital shift, if it has one.
    fn shift(&self, dimension: u32) -> impl Iterator<Item = u32> {
        let digits = if self.settings.scramble == Scramble::None as u32 { 0 } else { self.rows };
        let keys =
            successors(Some(child(self.settings.key, dimension)), |&key| Some(child(key, 0)));
        keys.take(digits).map(|key| below(self.net.base(), key))
    }

    #[inline(never)]
    fn scalar(&self, index: u64, dimension: u32) -> u32 {
        PrimeNet::from_parts(&self.settings, &self.table).point(index).coordinate(dimension)
    }

    /// The indices' digits, by long division in halves of a word. `None` if the base is too large.
    #[inline(always)]
    fn split<'a, S: Isa>(
        &self,
        mut indices: Wide<S>,
        digits: &'a mut [Lanes<S>],
    ) -> Option<&'a [Lanes<S>]> {
        let base = self.net.base();
        if base > LARGEST_VECTOR_BASE {
            return None;
        }
        let count = indices.bound().checked_ilog(base.into()).map_or(0, |top| top as usize + 1);
        let digits = &mut digits[..count.min(self.net.columns())];
        for digit in digits.iter_mut() {
            let (high, rest) = self.divisor.divide(indices.high);
            let (middle, rest) = self.divisor.divide((rest << 16) | (indices.low >> 16));
            let (low, rest) = self.divisor.divide((rest << 16) | (indices.low & 0xffff));
            (indices, *digit) = (Wide { low: (middle << 16) | low, high }, rest);
        }
        Some(digits)
    }

    /// One dimension's matrix times the indices' digits, scrambled and summed.
    #[inline(always)]
    fn multiply<S: Isa>(&self, isa: S, digits: &[Lanes<S>], dimension: u32) -> DigitSums<S> {
        let (base, columns, zero) = (self.net.base(), self.net.columns(), Lanes::all(isa, 0));
        let matrix = self.matrix(dimension).bands;
        let mut key = zero.splat(child(self.settings.key, dimension));
        let mut sums = DigitSums::new(isa);
        for (row, &weight) in self.weights.iter().enumerate() {
            let mut sum = zero;
            for (digit, column) in digits.iter().zip(&matrix[row / 4 * columns..]) {
                sum = sum.wrapping_add(digit.times(column.0[row % 4]));
            }
            if self.settings.scramble != Scramble::None as u32 {
                let (shift, mut branch) = (S::mul_high(key, zero.splat(base)), zero);
                if self.settings.scramble == Scramble::Owen as u32 {
                    (_, branch) = self.divisor.divide(sum);
                    sum = S::mul_high(mix(!key), zero.splat(base - 1)).plus(1).wrapping_mul(branch);
                }
                (sum, key) = (sum.wrapping_add(shift), child(key, branch));
            }
            let (_, digit) = self.divisor.divide(sum);
            sums.add(Wide { low: digit, high: zero }.to_floats(), weight);
        }
        sums
    }
}
