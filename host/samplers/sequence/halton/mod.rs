//! The Halton sequence, and what the pixel samplers that are built on it share.

mod columns;
pub(crate) mod digits;
mod dimension;
mod lanes;
mod nearby;
mod permutation;
mod radix;
mod scrambled;
pub(crate) mod table;

use std::ops::Range;
use std::sync::OnceLock;

use cuqmc_kernels::number::fraction::low_key_at;
use cuqmc_kernels::{Quad, Scramble};

use crate::error::{Error, Result, require};
use crate::samplers::definition::{
    Batching, Definition, Extra, LowHalves, Options, check_permutation,
};
use crate::samplers::plain;
use crate::simd::{Isa, Rows};
use digits::{Digits, Scrambling, prime};
pub(crate) use scrambled::Scrambled;
use scrambled::check_dimensions;

/// Keeps every offset in the table within 32 bits.
const MOST_OWN_DIGITS: u64 = 1 << 31;

pub(crate) struct Host {
    scrambled: Scrambled,
    /// So many indices are exact in all dimensions, and each has these [`Digits::ratio`].
    ratios: OnceLock<(u32, Vec<[u32; 2]>)>,
}

impl Definition for Host {
    const TAKES: &[Extra] = &[Extra::Permutations];
    const SCRAMBLES: &[Scramble] = &[Scramble::Permute, Scramble::Linear, Scramble::Faure];

    fn new(options: &Options) -> Result<Self> {
        let scrambling = match (&options.extras.permutations, options.settings.scramble) {
            (Some(own), _) => {
                Scrambling::Own(checked(own, options)?.iter().map(|list| list[..].into()).collect())
            }
            (_, s) if s == Scramble::Linear as u32 => Scrambling::Linear(None),
            (_, s) if s == Scramble::Faure as u32 => Scrambling::Faure,
            (_, s) if s == Scramble::Permute as u32 => Scrambling::Permute(options.settings.key),
            _ => Scrambling::None,
        };
        Ok(Self { scrambled: Scrambled::new(scrambling, options)?, ratios: OnceLock::new() })
    }

    fn table(&self) -> &[Quad] {
        self.scrambled.table()
    }

    fn batching(&self) -> Batching {
        self.scrambled.batching()
    }

    fn reference(&self, _: u32, _: u32) -> impl Fn(u64, u32) -> u32 {
        |index, dimension| self.scrambled.reference(index, dimension)
    }

    fn reference_fraction(&self, index: u64, dimension: u32) -> u64 {
        let scrambling = &self.scrambled.scrambling;
        match scrambling.key() {
            Some(key) => {
                plain::with_random_low(self.scrambled.reference(index, dimension), key, index)
            }
            None => Digits::new(scrambling, dimension).fraction(index),
        }
    }

    fn low_halves(&self, largest_index: u64) -> LowHalves<'_> {
        let Scrambled { scrambling, dimensions, .. } = &self.scrambled;
        if let Some(key) = scrambling.key() {
            let random = LowHalves::Random(low_key_at(key, 0));
            return if largest_index >> 32 == 0 { random } else { LowHalves::OneByOne };
        }
        let (exact, ratios) = self.ratios.get_or_init(|| {
            let all = (0..dimensions.end).map(|dimension| Digits::new(scrambling, dimension));
            let exact = all.clone().map(|digits| digits.exact_indices()).min().unwrap_or(0);
            (exact, all.map(|digits| digits.ratio()).collect())
        });
        if largest_index < (*exact).into() {
            LowHalves::Ratios(ratios)
        } else {
            LowHalves::OneByOne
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
        let dimensions = 4 * groups.start..4 * groups.end;
        if rows.runs.is_empty() {
            let indices = [&rows.index[..], &rows.index_high[..]];
            self.scrambled.any_indices(isa, rows.len, indices, dimensions, out, stride);
        } else {
            self.scrambled.runs(isa, rows, &|row| rows.index_at(row), dimensions, out, stride);
        }
    }
}

/// The caller's permutations, as far as the request needs them.
fn checked<'a>(own: &'a [Vec<u32>], options: &Options) -> Result<&'a [Vec<u32>]> {
    require!(
        options.scramble.is_none() && options.seed.is_none(),
        "your own permutations are the scramble; leave out the scramble and the seed"
    );
    check_dimensions(options)?;
    let (needed, given) = (options.dimensions.end as usize, own.len());
    require!(
        needed <= given,
        "{needed} dimensions are needed, but there are {given} permutations; \
         give one for every dimension from 0 on"
    );
    let digits: u64 = own[..needed].iter().map(|permutation| permutation.len() as u64).sum();
    require!(
        digits <= MOST_OWN_DIGITS,
        "the permutations have {digits} digits; the limit is 2^31, so ask for fewer dimensions"
    );
    for (dimension, digits) in own[..needed].iter().enumerate() {
        check_permutation(dimension, prime(dimension as u32) as usize, digits)
            .map_err(Error::Invalid)?;
    }
    Ok(&own[..needed])
}
