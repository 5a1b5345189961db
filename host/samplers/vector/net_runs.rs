//! Nets as runs: a block of points is the first block xor one point, its offset.

use std::sync::OnceLock;

use super::first_block::FirstBlock;
use crate::simd::{Cycle, Isa, Lanes, Operation, RunSink, Runs};

/// The point at a position. It is affine over GF(2).
pub(crate) type PointAt<'a> = &'a dyn Fn(u64) -> Vec<u32>;

pub(crate) struct NetBlocks {
    first: FirstBlock,
    origin: Vec<u32>,
    zero: Cycle,
    /// How the offset changes when the count of blocks carries into bit k. Few are ever needed.
    carries: Vec<OnceLock<Cycle>>,
}

impl NetBlocks {
    pub fn new(point: PointAt) -> Self {
        let origin = point(0);
        let first =
            FirstBlock::new(&origin, |bit| difference(point(1 << bit), &origin), |a, b| a ^ b);
        Self {
            carries: (first.bits..64).map(|_| OnceLock::new()).collect(),
            zero: Cycle::of(&vec![0; origin.len()]),
            first,
            origin,
        }
    }

    #[inline(always)]
    fn carry(&self, bit: u32, point: PointAt) -> &Cycle {
        let position = u64::MAX >> (63 - bit) << self.first.bits;
        self.carries[bit as usize].get_or_init(|| difference(point(position), &self.origin))
    }
}

fn difference(mut point: Vec<u32>, origin: &[u32]) -> Cycle {
    point.iter_mut().zip(origin).for_each(|(a, b)| *a ^= b);
    Cycle::of(&point)
}

/// `count` points from `first` on.
pub(crate) struct NetRuns<'a> {
    pub blocks: &'a NetBlocks,
    pub point: PointAt<'a>,
    pub first: u64,
    pub count: u64,
}

impl Runs for NetRuns<'_> {
    #[inline(always)]
    fn emit<S: Isa>(&self, isa: S, sink: &mut impl RunSink<S>) {
        let Self { blocks, point, first, count } = *self;
        let (mut offset, mut applied) = (blocks.zero.clone(), 0u64);
        for (block, wanted) in blocks.first.cover(first, count) {
            // A number is the xor of the carries that its Gray code selects, and the next code
            // differs in one bit.
            while applied != block ^ (block >> 1) {
                let bit = (applied ^ block ^ (block >> 1)).trailing_zeros();
                offset.xor(isa, blocks.carry(bit, point));
                applied ^= 1 << bit;
            }
            sink.run(&blocks.first.coordinates, &offset, wanted, Xor);
        }
    }
}

#[derive(Clone, Copy)]
struct Xor;

impl Operation for Xor {
    #[inline(always)]
    fn combine<S: Isa>(self, points: Lanes<S>, offset: Lanes<S>) -> Lanes<S> {
        points ^ offset
    }
}
