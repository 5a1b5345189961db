//! Nets as runs: a block of points is the first block xor one point, its offset.
//!
//! Owen's scramble works on reversed bits. Reversing is linear too, so for that scramble the first
//! block and the offsets are kept reversed, and only the result has to be turned round.

use std::sync::OnceLock;

use cuqmc_kernels::Word;
use cuqmc_kernels::hash::owen_reversed;
use cuqmc_kernels::sequence::Enumeration;

use super::blocks::Blocks;
use super::first_block::{by_doubling, row_bits};
use crate::simd::{Aligned, Cycle, Isa, Lanes, Operation, Reuse, RunSink, Runs};

/// The point with an index. It is affine over GF(2).
pub(crate) type PointAt<'a> = &'a dyn Fn(u64) -> Vec<u32>;

pub(crate) struct NetBlocks {
    blocks: Blocks,
    first: Aligned,
    origin: Vec<u32>,
    zero: Cycle,
    /// How the offset changes when the count of blocks carries into bit k. Few are ever needed.
    carries: Vec<OnceLock<Cycle>>,
}

impl NetBlocks {
    pub fn new(enumeration: Enumeration, dimensions: usize, point: PointAt) -> Self {
        let bits = row_bits(dimensions);
        let blocks = Blocks::new(enumeration, bits);
        let origin = point(blocks.origin(0));
        let first = if let Some(candidates) = blocks.candidates() {
            let mut first = Aligned::zeroed(candidates.len() * dimensions);
            for (row, &index) in first.chunks_exact_mut(dimensions).zip(candidates) {
                row.copy_from_slice(&point(index));
            }
            first
        } else {
            let step = |bit: u32| difference(point(enumeration.index(1 << bit)), &origin);
            by_doubling(&origin, bits, step, |a, b| a ^ b)
        };
        Self {
            carries: (0..64).map(|_| OnceLock::new()).collect(),
            zero: Cycle::of(&vec![0; dimensions]),
            blocks,
            first,
            origin,
        }
    }

    #[inline(always)]
    fn carry(&self, bit: u32, point: PointAt) -> &Cycle {
        let index = || self.blocks.origin(u64::MAX >> (63 - bit));
        self.carries[bit as usize].get_or_init(|| difference(point(index()), &self.origin))
    }
}

fn difference(mut point: Vec<u32>, origin: &[u32]) -> Cycle {
    point.iter_mut().zip(origin).for_each(|(a, b)| *a ^= b);
    Cycle::of(&point)
}

/// `count` points from `first` on.
pub(crate) struct NetRuns<'a, O> {
    pub operation: O,
    pub blocks: &'a NetBlocks,
    pub point: PointAt<'a>,
    pub first: u64,
    pub count: u64,
}

impl<O: Operation> Runs for NetRuns<'_, O> {
    #[inline(always)]
    fn emit<S: Isa>(&self, isa: S, sink: &mut impl RunSink<S>) {
        let Self { operation, blocks, point, first, count } = *self;
        let (mut offset, mut applied) = (blocks.zero.clone(), 0u64);
        for (block, wanted) in blocks.blocks.cover(blocks.origin.len(), first, count) {
            // A block's offset is the xor of the carries that its number's Gray code selects. From
            // one block to the next, that code changes in one bit.
            while applied != block ^ (block >> 1) {
                let bit = (applied ^ block ^ (block >> 1)).trailing_zeros();
                offset.xor(isa, blocks.carry(bit, point));
                applied ^= 1 << bit;
            }
            sink.run(&blocks.first, &offset, wanted, operation);
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Xor;

impl Operation for Xor {
    type Prepared<S: Isa> = Lanes<S>;

    #[inline(always)]
    fn prepare<S: Isa>(self, offset: Lanes<S>, _: usize) -> Lanes<S> {
        offset
    }

    #[inline(always)]
    fn combine<S: Isa>(self, points: Lanes<S>, offset: Lanes<S>) -> Lanes<S> {
        points ^ offset
    }
}

/// [`Xor`] on reversed bits, then Owen's scramble with each dimension's key.
#[derive(Clone, Copy)]
pub(crate) struct XorThenOwen<'a> {
    pub keys: &'a Cycle,
}

impl Operation for XorThenOwen<'_> {
    type Prepared<S: Isa> = [Lanes<S>; 2];

    const REUSE: Reuse = Reuse::Never;

    #[inline(always)]
    fn prepare<S: Isa>(self, offset: Lanes<S>, place: usize) -> [Lanes<S>; 2] {
        [offset, self.keys.vector(offset.isa(), place)]
    }

    #[inline(always)]
    fn combine<S: Isa>(self, points: Lanes<S>, [offset, keys]: [Lanes<S>; 2]) -> Lanes<S> {
        owen_reversed(points ^ offset, keys).reverse_bits()
    }
}
