//! The first points of a lattice or a net. Every later block is these plus one point.

use std::ops::Range;

use crate::simd::{Aligned, Cycle};

/// The fewest coordinates in a block, so that starting a run costs little beside it. A block has
/// fewer than twice as many, which leaves room in the first-level cache for the output.
const SHORTEST: usize = 2048;

/// The fewest points in a plane that repay a first block.
pub(crate) const SMALLEST_PLANE: u64 = 256;

pub(crate) struct FirstBlock {
    /// It has 2^`bits` points.
    pub bits: u32,
    pub coordinates: Aligned,
}

impl FirstBlock {
    /// `step(bit)` is what that bit of a position `add`s to the origin.
    pub fn new(origin: &[u32], step: impl Fn(u32) -> Cycle, add: impl Fn(u32, u32) -> u32) -> Self {
        let bits = row_bits(origin.len());
        let mut coordinates = Aligned::zeroed(origin.len() << bits);
        coordinates[..origin.len()].copy_from_slice(origin);
        for bit in 0..bits {
            let (known, later) = coordinates.split_at_mut(origin.len() << bit);
            let step = step(bit);
            let step = step.one_period();
            for (known, later) in known.chunks(step.len()).zip(later.chunks_mut(step.len())) {
                for (to, (&from, &step)) in later.iter_mut().zip(known.iter().zip(step)) {
                    *to = add(from, step);
                }
            }
        }
        Self { bits, coordinates }
    }

    /// See [`cover`].
    #[inline(always)]
    pub fn cover(&self, first: u64, count: u64) -> Cover {
        cover(self.bits, self.coordinates.len() >> self.bits, first, count)
    }
}

/// In the pixel layout, a first block has 2^this points.
pub(crate) fn row_bits(dimensions: usize) -> u32 {
    SHORTEST.div_ceil(dimensions).next_power_of_two().ilog2()
}

/// A plane of `count` points has a first block of 2^this. It is computed anew for each fill, so it
/// is shorter than the plane.
pub(crate) fn plane_bits(count: u64) -> u32 {
    (count / 2).ilog2().min(SHORTEST.ilog2())
}

/// The blocks of 2^`bits` points that hold `count` points from `first` on: each one's number, and
/// which of its coordinates are wanted.
#[inline(always)]
pub(crate) fn cover(bits: u32, dimensions: usize, first: u64, count: u64) -> Cover {
    Cover {
        block: first >> bits,
        start: (first % (1 << bits)) as usize * dimensions,
        left: count as usize * dimensions,
        block_len: dimensions << bits,
    }
}

pub(crate) struct Cover {
    block: u64,
    start: usize,
    left: usize,
    block_len: usize,
}

impl Iterator for Cover {
    type Item = (u64, Range<usize>);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let len = self.left.min(self.block_len - self.start);
        let wanted = (self.block, self.start..self.start + len);
        (self.block, self.start, self.left) = (self.block.wrapping_add(1), 0, self.left - len);
        (len > 0).then_some(wanted)
    }
}
