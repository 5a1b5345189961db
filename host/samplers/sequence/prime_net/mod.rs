//! Digital sequences in an odd prime base.

mod runs;

use std::iter::successors;
use std::ops::Range;
use std::sync::OnceLock;

use cuqmc_kernels::hash::{child, mix};
use cuqmc_kernels::prelude::*;
use cuqmc_kernels::sequence::PrimeNet;
use cuqmc_kernels::{Quad, Scramble, Settings, Word};

use super::halton::digits::{affine, below, random_affine};
use super::halton::table::radix_quad;
use crate::error::{Error, Result};
use crate::generator::Net;
use crate::samplers::definition::{Definition, Extra, Limits, Options, Tiling};
use crate::samplers::vector::digit_lanes::{DigitSums, Divisor, Wide, spread, weights};
use crate::simd::{Columns, Isa, Lanes, MAX_LANES, RowLanes, Rows};
use runs::{Fields, LowChunks, Matrix};

/// Up to this base, the product of a matrix's row with an index's digits fits 32 bits unreduced.
const LARGEST_VECTOR_BASE: u32 = 1 << 14;

/// The digits of a `u64` in base 3.
const MOST_COLUMNS: usize = 41;

/// Rows in a tile, which share the work of their higher digits. Fewer than an eighth of that do not
/// repay the tables of [`runs`].
const TILE_ROWS: usize = 256;

/// Scattered indices are picked out of a run if that is at most this many times as long.
const SPARSEST_PICKED: usize = 8;

pub(crate) struct Host {
    net: Net,
    /// The net's rows, and more if a scramble needs them to reach every coordinate.
    rows: usize,
    settings: Settings,
    dimensions: Range<u32>,
    table: Vec<Quad>,
    divisor: Divisor,
    weights: Vec<f64>,
    /// `None` with Owen's scramble, which is not linear, and in a large base.
    fields: Option<Fields>,
    /// For each dimension, built on first use.
    low_chunks: Vec<OnceLock<LowChunks>>,
}

impl Definition for Host {
    const TAKES: &[Extra] = &[Extra::Generator];
    const SCRAMBLES: &[Scramble] = &[Scramble::Owen, Scramble::Xor, Scramble::Matrix];

    fn new(options: &Options) -> Result<Self> {
        let missing = || Error::Invalid("a net in an odd base needs a generator; give one".into());
        let net = options.extras.generator.clone().ok_or_else(missing)?.into_net()?;
        let (base, settings) = (net.base(), options.settings);
        let mut rows = net.rows();
        if settings.scramble != Scramble::None as u32 {
            rows = rows.max(u32::MAX.ilog(base) as usize + 1);
        }
        let needed = options.table_dimensions(net.dimensions())? as u32;
        let table = vec![radix_quad(base, 0), Quad([rows as u32, net.columns() as u32, 0, 0])];
        let weights = weights(base).take(rows).collect();
        let mut host = Self {
            net,
            rows,
            settings,
            dimensions: options.dimensions.clone(),
            table,
            divisor: Divisor::new(base),
            weights,
            fields: Fields::new(base, rows).filter(|_| settings.scramble != Scramble::Owen as u32),
            low_chunks: (0..needed).map(|_| OnceLock::new()).collect(),
        };
        for dimension in 0..needed {
            let matrix = host.bands(dimension);
            host.table.extend(matrix);
        }
        Ok(host)
    }

    fn table(&self) -> &[Quad] {
        &self.table
    }

    fn limits(&self) -> Limits {
        Limits { last_index: self.net.last_index(), ..Limits::NONE }
    }

    fn tiling(&self) -> Tiling {
        Tiling { rows: TILE_ROWS, ..Tiling::USUAL }
    }

    fn reference(&self, _: u32, _: u32) -> impl Fn(u64, u32) -> u32 {
        |mut index, dimension| {
            let base = self.net.base();
            let mut digits = vec![0; self.rows];
            for column in 0..self.net.columns() {
                if index == 0 {
                    break;
                }
                let factor = (index % u64::from(base)) as u32;
                for (digit, entry) in digits.iter_mut().zip(self.column(dimension, column)) {
                    *digit = affine(base, factor, entry, *digit);
                }
                index /= u64::from(base);
            }
            self.mix_rows(dimension, &mut digits);
            let (mut key, mut numerator) = (child(self.settings.key, dimension), 0);
            for digit in digits {
                let image;
                (image, key) = match self.settings.scramble {
                    s if s == Scramble::None as u32 => (digit, key),
                    s if s == Scramble::Owen as u32 => {
                        (random_affine(base, key, digit), child(key, digit))
                    }
                    _ => (affine(base, 1, digit, below(base, key)), child(key, 0)),
                };
                numerator = numerator * u128::from(base) + u128::from(image);
            }
            ((numerator << 32) / u128::from(base).pow(self.rows as u32)) as u32
        }
    }

    #[inline(always)]
    fn tile<S: Isa>(
        &self,
        isa: S,
        rows: &Rows,
        groups: Range<u32>,
        out: &mut [u32],
        stride: usize,
    ) {
        let is_near = |&(_, spread): &(u64, u32)| {
            rows.len >= TILE_ROWS / 8 && (spread as usize) < SPARSEST_PICKED * rows.len
        };
        let near = spread(&rows.index[..rows.len], &rows.index_high[..rows.len]).filter(is_near);
        let Some((fields, (first, spread))) = self.fields.zip(near) else {
            for row in (0..rows.len).step_by(S::LANES) {
                let mut columns = Columns::new(&mut out[row..], stride);
                self.lanes(rows.lanes(isa, row), groups.clone(), &mut columns);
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
                let offsets = Lanes::load(isa, &rows.index[row..]).plus((first as u32).wrapping_neg());
                S::gather(&run, offsets).store(&mut column[row..]);
            }
        }
    }

    #[inline(always)]
    fn lanes<S: Isa>(&self, rows: RowLanes<S>, groups: Range<u32>, out: &mut Columns) {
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
}

impl Host {
    /// A column's digits, from the first row on.
    fn column(&self, dimension: u32, column: usize) -> Vec<u32> {
        let (base, mut packed) =
            (u64::from(self.net.base()), self.net.matrix(dimension as usize)[column]);
        let mut digits = vec![0; self.rows];
        for digit in digits[..self.net.rows()].iter_mut().rev() {
            (packed, *digit) = (packed / base, (packed % base) as u32);
        }
        digits
    }

    /// With the scramble `matrix`, multiplies digits by a random invertible lower triangle.
    fn mix_rows(&self, dimension: u32, digits: &mut [u32]) {
        if self.settings.scramble != Scramble::Matrix as u32 {
            return;
        }
        // The shifts take child 0 of the dimension's key.
        let (base, key) = (self.net.base(), child(child(self.settings.key, dimension), 1));
        for row in (0..digits.len()).rev() {
            let hash = |column: usize| child(child(key, row as u32), column as u32);
            let diagonal = affine(base, 1 + below(base - 1, hash(row)), digits[row], 0);
            let add = |sum, column| affine(base, below(base, hash(column)), digits[column], sum);
            digits[row] = (0..row).fold(diagonal, add);
        }
    }

    /// A dimension's matrix as the kernel reads it.
    fn bands(&self, dimension: u32) -> Vec<Quad> {
        let columns = self.net.columns();
        let mut bands = vec![Quad::default(); self.rows.div_ceil(4) * columns];
        for column in 0..columns {
            let mut digits = self.column(dimension, column);
            self.mix_rows(dimension, &mut digits);
            for (row, digit) in digits.into_iter().enumerate() {
                bands[row / 4 * columns + column].0[row % 4] = digit;
            }
        }
        bands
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
        let keys = successors(Some(child(self.settings.key, dimension)), |&key| Some(child(key, 0)));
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
