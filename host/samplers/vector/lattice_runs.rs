//! Lattices as runs: a block of points is the first block plus a multiple of the vector.

use std::ops::Range;

use cuqmc_kernels::Word;

use super::first_block::FirstBlock;
use crate::simd::{Cycle, Isa, Lanes, Operation, RunSink};

/// The most dimensions that runs are used for.
pub(crate) const MOST_DIMENSIONS: u32 = 1 << 15;

pub(crate) struct LatticeBlock {
    pub first: FirstBlock,
    pub vector: Cycle,
}

impl LatticeBlock {
    /// `dimension(j)` is a component and its shift. Indices are 2^`stride_bits` apart.
    pub fn new(
        dimensions: Range<u32>,
        stride_bits: u32,
        dimension: impl Fn(u32) -> (u32, u32),
    ) -> Self {
        let (vector, shift): (Vec<u32>, Vec<u32>) = dimensions.map(dimension).unzip();
        let step = |bit: u32| {
            let radical_inverse = 1u32 << 31 >> bit >> stride_bits;
            Cycle::of(&vector.iter().map(|g| g.wrapping_mul(radical_inverse)).collect::<Vec<u32>>())
        };
        Self { first: FirstBlock::new(&shift, step, u32::wrapping_add), vector: Cycle::of(&vector) }
    }

    /// Appends `count` points from `first` on. `multiple(p)` is what multiplies the vector at
    /// position `p`, the start of a block.
    #[inline(always)]
    pub fn emit<S: Isa>(
        &self,
        sink: &mut impl RunSink<S>,
        (first, count): (u64, u64),
        multiple: impl Fn(u64) -> u32,
    ) {
        for (block, wanted) in self.first.cover(first, count) {
            let operation = AddMultiple(multiple(block << self.first.bits));
            sink.run(&self.first.coordinates, &self.vector, wanted, operation);
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct AddMultiple(pub u32);

impl Operation for AddMultiple {
    #[inline(always)]
    fn prepare<S: Isa>(self, vector: Lanes<S>) -> Lanes<S> {
        vector.times(self.0)
    }

    #[inline(always)]
    fn combine<S: Isa>(self, points: Lanes<S>, multiple: Lanes<S>) -> Lanes<S> {
        points.wrapping_add(multiple)
    }
}
