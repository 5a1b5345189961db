//! The Halton sequence, and what the pixel samplers that are built on it share.

pub(super) mod digits;
mod lanes;
mod runs;
pub(super) mod table;

use std::ops::Range;

use cuqmc_kernels::sequence::{Enumeration, Halton};
use cuqmc_kernels::{Portable, Quad, Scramble, Settings};

use super::digit_lanes::Wide;
use super::{Definition, Extra, Options};
use crate::Result;
use crate::block::Block;
use crate::error::require;
use crate::simd::{Columns, Isa, Lanes, Output, RowLanes};
use digits::{Digits, MAX_DIMENSIONS, Scrambling, prime};
use lanes::Affine;
pub(super) use lanes::Indices;

/// Keeps every offset in the table within 32 bits.
const MOST_OWN_DIGITS: u64 = 1 << 31;

pub(super) struct Host {
    scrambled: Scrambled,
    enumeration: Enumeration,
}

impl Definition for Host {
    const TAKES: &[Extra] = &[Extra::Permutations];
    const SCRAMBLES: &[Scramble] = &[Scramble::Permute, Scramble::Linear, Scramble::Faure];

    fn new(options: &Options) -> Result<Self> {
        check_dimensions(options)?;
        let scrambling = match (&options.extras.permutations, options.settings.scramble) {
            (Some(own), _) => Scrambling::Own(checked(own, options)?.to_vec()),
            (_, s) if s == Scramble::Linear as u32 => Scrambling::Linear(None),
            (_, s) if s == Scramble::Faure as u32 => Scrambling::Faure,
            (_, s) if s == Scramble::Permute as u32 => Scrambling::Permute(options.settings.key),
            _ => Scrambling::None,
        };
        Ok(Self {
            scrambled: Scrambled::new(scrambling, options),
            enumeration: options.enumeration,
        })
    }

    fn table(&self) -> &[Quad] {
        &self.scrambled.table
    }

    fn reference(&self, _: u32, _: u32) -> impl Fn(u64, u32) -> u32 {
        |index, dimension| self.scrambled.reference(index, dimension)
    }

    #[inline(always)]
    fn lanes<S: Isa>(&self, rows: RowLanes<S>, groups: Range<u32>, out: &mut Columns) {
        self.scrambled.push(
            Wide {
                low: rows.index,
                high: rows.index_high,
            },
            groups,
            out,
        );
    }

    #[inline(always)]
    fn bulk<S: Isa>(&self, _: S, block: &Block, output: &mut Output) -> bool {
        let suits = self.enumeration == Enumeration::NATURAL && runs::suits(block);
        if suits {
            runs::fill(self.scrambled.kernel(), block, output);
        }
        suits
    }
}

fn check_dimensions(options: &Options) -> Result<()> {
    let (name, needed) = (options.name, options.dimensions.end);
    require!(
        needed <= MAX_DIMENSIONS,
        "{needed} dimensions are needed, but {name} has {MAX_DIMENSIONS}; ask for fewer"
    );
    Ok(())
}

/// The caller's permutations, as far as the request needs them.
fn checked<'a>(own: &'a [Vec<u32>], options: &Options) -> Result<&'a [Vec<u32>]> {
    require!(
        options.scramble.is_none() && options.seed.is_none(),
        "your own permutations are the scramble; leave out the scramble and the seed"
    );
    let (needed, given) = (options.dimensions.end as usize, own.len());
    require!(
        needed <= given,
        "{needed} dimensions are needed, but there are {given} permutations; \
         give one for every dimension from 0 on"
    );
    let digits: u64 = own[..needed]
        .iter()
        .map(|permutation| permutation.len() as u64)
        .sum();
    require!(
        digits <= MOST_OWN_DIGITS,
        "the permutations have {digits} digits; the limit is 2^31, so ask for fewer dimensions"
    );
    for (dimension, permutation) in (0..).zip(&own[..needed]) {
        let (base, length) = (prime(dimension), permutation.len());
        let rule = format!("list each of the digits 0 to {} once", base - 1);
        require!(
            length == base as usize,
            "the permutation of dimension {dimension} has {length} digits, but its base is {base}; {rule}"
        );
        let mut seen = vec![false; length];
        for &digit in permutation {
            require!(
                digit < base,
                "the permutation of dimension {dimension} has the digit {digit}, but its base is {base}; {rule}"
            );
            let repeated = std::mem::replace(&mut seen[digit as usize], true);
            require!(
                !repeated,
                "the permutation of dimension {dimension} repeats the digit {digit}; {rule}"
            );
        }
    }
    Ok(&own[..needed])
}

/// One scrambled Halton sequence, in the forms of the kernels, the reference and the vectors.
pub(super) struct Scrambled {
    scrambling: Scrambling,
    /// A sampler may append quads of its own.
    pub table: Vec<Quad>,
    dimensions: Range<u32>,
    affine: Vec<Affine>,
}

impl Scrambled {
    fn new(scrambling: Scrambling, options: &Options) -> Self {
        let dimensions = options.dimensions.clone();
        let table = table::build(&scrambling, dimensions.end);
        let affine = |dimension| Affine::new(&Digits::new(&scrambling, dimension));
        let affine = dimensions.clone().map_while(affine).collect();
        Self {
            scrambling,
            table,
            dimensions,
            affine,
        }
    }

    /// The pixel samplers' sequence.
    pub fn for_pixels(options: &Options) -> Result<Self> {
        check_dimensions(options)?;
        let key = options.seed.map(|_| options.settings.key);
        Ok(Self::new(Scrambling::Linear(key), options))
    }

    #[inline(always)]
    fn kernel(&self) -> Halton<'_> {
        Halton::from_parts(&Settings::default(), &self.table)
    }

    pub fn reference(&self, index: u64, dimension: u32) -> u32 {
        Digits::new(&self.scrambling, dimension).radical_inverse(index)
    }

    #[inline(always)]
    pub fn invert<S: Isa>(&self, indices: &Indices<S>, dimension: u32) -> Lanes<S> {
        if !self.dimensions.contains(&dimension) {
            return indices.anything();
        }
        if let Some(affine) = self
            .affine
            .get((dimension - self.dimensions.start) as usize)
            && let Some(coordinates) = affine.invert(indices)
        {
            return coordinates;
        }
        indices.one_by_one(self.kernel(), dimension)
    }

    #[inline(always)]
    pub fn push<S: Isa>(&self, indices: Wide<S>, groups: Range<u32>, out: &mut Columns) {
        let indices = Indices::new(indices);
        for dimension in 4 * groups.start..4 * groups.end {
            out.push(self.invert(&indices, dimension));
        }
    }
}
