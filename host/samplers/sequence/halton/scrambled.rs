//! One scrambled Halton sequence, in the forms of the kernels, the reference and the vectors.

use std::ops::Range;

use cuqmc_kernels::prelude::*;
use cuqmc_kernels::sequence::Halton;
use cuqmc_kernels::{Quad, Settings, Word};

use super::digits::{Digits, MAX_DIMENSIONS, Scrambling};
use super::lanes::{Affine, BATCH, Indices};
use super::{runs, table};
use crate::block::Block;
use crate::error::{Refusal, Result, require};
use crate::samplers::definition::Options;
use crate::samplers::vector::digit_lanes::{DigitSums, Wide};
use crate::simd::{Isa, Lanes, Output};

pub(crate) struct Scrambled {
    scrambling: Scrambling,
    /// A sampler may append quads of its own.
    pub table: Vec<Quad>,
    dimensions: Range<u32>,
    /// The coordinate of index 0 in base 2, where every scramble only flips bits.
    flipped_bits: u32,
    /// The dimensions from `first_odd` on, if the scramble is affine.
    affine: Vec<Affine>,
    first_odd: u32,
}

pub(super) fn check_dimensions(options: &Options) -> Result<()> {
    let (name, needed) = (options.name, options.dimensions.end);
    require!(
        needed <= MAX_DIMENSIONS,
        Refusal::Dimensions { limit: MAX_DIMENSIONS } =>
        "{needed} dimensions are needed, but {name} has {MAX_DIMENSIONS}; ask for fewer"
    );
    Ok(())
}

impl Scrambled {
    pub(super) fn new(scrambling: Scrambling, options: &Options) -> Result<Self> {
        check_dimensions(options)?;
        let dimensions = options.dimensions.clone();
        let first_odd = dimensions.start.max(1);
        let affine = match scrambling {
            Scrambling::None | Scrambling::Linear(_) => (first_odd..dimensions.end)
                .map(|dimension| Affine::new(&Digits::new(&scrambling, dimension)))
                .collect(),
            _ => Vec::new(),
        };
        Ok(Self {
            table: table::build(&scrambling, dimensions.end),
            flipped_bits: Digits::new(&scrambling, 0).radical_inverse(0),
            scrambling,
            dimensions,
            affine,
            first_odd,
        })
    }

    /// The pixel samplers' sequence.
    pub fn for_pixels(options: &Options) -> Result<Self> {
        let key = options.seed.map(|_| options.settings.key);
        Self::new(Scrambling::Linear(key), options)
    }

    pub fn reference(&self, index: u64, dimension: u32) -> u32 {
        Digits::new(&self.scrambling, dimension).radical_inverse(index)
    }

    /// Fills a block in which each pixel takes consecutive points from its `origin` on, if that
    /// is faster than the general path.
    #[inline(always)]
    pub fn fill_runs(
        &self,
        origin: impl Fn(u32, u32) -> u64,
        block: &Block,
        output: &mut Output,
    ) -> bool {
        // Without rows, a run goes one point at a time, and loses to an affine scramble's vectors.
        let has_rows = block.dimension_range().end as usize <= table::TABULATED;
        let suits = runs::suits(block) && (has_rows || self.affine.is_empty());
        if suits {
            runs::fill(self.kernel(), origin, block, output);
        }
        suits
    }

    /// Computes some dimensions of a tile, as columns that start `stride` apart. `index_of` gives
    /// the indices of the vector that starts at a row, and must be `#[inline(always)]`.
    #[inline(always)]
    pub fn tile<S: Isa>(
        &self,
        isa: S,
        rows: usize,
        index_of: impl Fn(usize) -> Wide<S>,
        dimensions: Range<u32>,
        out: &mut [u32],
        stride: usize,
    ) {
        let zero = Lanes::all(isa, 0);
        let mut integers = [Wide { low: zero, high: zero }; BATCH];
        let mut sums = [DigitSums::new(isa); BATCH];
        for first in (0..rows).step_by(BATCH * S::LANES) {
            let vectors = (rows - first).div_ceil(S::LANES).min(BATCH);
            let (integers, sums) =
                (&mut integers[..vectors], &mut sums[..vectors.next_multiple_of(2)]);
            for (at, integers) in integers.iter_mut().enumerate() {
                *integers = index_of(first + at * S::LANES);
            }
            let indices = Indices::new(isa, integers);
            for (column, dimension) in dimensions.clone().enumerate() {
                let summed = match self.affine.get(dimension.wrapping_sub(self.first_odd) as usize)
                {
                    Some(affine) => affine.invert(&indices, sums),
                    None => false,
                };
                let out =
                    out[column * stride + first..][..vectors * S::LANES].chunks_exact_mut(S::LANES);
                for ((to, sums), integers) in out.zip(&*sums).zip(&*integers) {
                    if summed && let Some(coordinates) = sums.finish() {
                        coordinates.store(to);
                    } else {
                        self.without_sums(*integers, dimension).store(to);
                    }
                }
            }
        }
    }

    #[inline(always)]
    fn without_sums<S: Isa>(&self, indices: Wide<S>, dimension: u32) -> Lanes<S> {
        if dimension == 0 {
            indices.low.reverse_bits() ^ self.flipped_bits
        } else if self.dimensions.contains(&dimension) {
            indices.each(|index| self.scalar(index, dimension))
        } else {
            // It only fills up a group.
            indices.low
        }
    }

    #[inline(never)]
    fn scalar(&self, index: u64, dimension: u32) -> u32 {
        self.kernel().point(index).coordinate(dimension)
    }

    #[inline(always)]
    fn kernel(&self) -> Halton<'_> {
        Halton::from_parts(&Settings::default(), &self.table)
    }
}
