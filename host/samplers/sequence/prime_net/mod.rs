//! Digital sequences in an odd prime base.

mod runs;
mod vectors;

use std::ops::Range;
use std::sync::OnceLock;

use cuqmc_kernels::hash::child;
use cuqmc_kernels::number::fraction::{join, low_key_at};
use cuqmc_kernels::{Quad, Scramble, Settings};

use super::halton::digits::{affine, below, random_affine};
use super::halton::table::radix_quad;
use crate::error::{Error, Result};
use crate::generator::Net;
use crate::samplers::definition::{Batching, Definition, Extra, Limits, LowHalves, Options};
use crate::samplers::plain;
use crate::samplers::vector::digit_lanes::{Divisor, weights};
use crate::simd::{Isa, Rows};
use runs::{Fields, LowChunks};
use vectors::BATCH_ROWS;

/// The digits of a `u64` in base 3.
const MOST_COLUMNS: usize = 41;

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

    fn batching(&self) -> Batching {
        Batching { rows: BATCH_ROWS, ..Batching::USUAL }
    }

    fn reference(&self, _: u32, _: u32) -> impl Fn(u64, u32) -> u32 {
        |index, dimension| (self.ratio(index, dimension) >> 32) as u32
    }

    fn reference_fraction(&self, index: u64, dimension: u32) -> u64 {
        let ratio = self.ratio(index, dimension);
        match self.settings.scramble == Scramble::None as u32 {
            true => ratio,
            false => plain::with_random_low((ratio >> 32) as u32, self.settings.key, index),
        }
    }

    fn low_halves(&self, largest_index: u64) -> LowHalves<'_> {
        match self.settings.scramble != Scramble::None as u32 && largest_index >> 32 == 0 {
            true => LowHalves::Random(low_key_at(self.settings.key, 0)),
            false => LowHalves::OneByOne,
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
        self.columns(isa, rows, groups, out, stride);
    }
}

impl Host {
    /// The fraction that the rows' digits make, in plain arithmetic.
    fn ratio(&self, mut index: u64, dimension: u32) -> u64 {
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
        let denominator = u128::from(base).pow(self.rows as u32);
        let (top, rest) = ((numerator << 32) / denominator, (numerator << 32) % denominator);
        join(top as u32, ((rest << 32) / denominator) as u32)
    }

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
}
