//! Nets as runs: a block of points is the first block xor one point.
//!
//! That point has to be repeated to the length of the block. So the repeats for a few consecutive
//! blocks, a *round*, are kept, and only from one round to the next is the first block moved on.

use std::ops::Range;

use crate::simd::{Aligned, Isa, Lanes, RunSink, Runs};

/// The fewest coordinates in a block, so that the seams between runs cost little.
const SHORTEST_BLOCK: usize = 384;

/// The most coordinates in a round of more than four blocks: it stays in the first-level cache.
const LONGEST_ROUND: usize = 4096;

pub(super) struct NetBlocks {
    block_bits: u32,
    first: Aligned,
    /// For each block of a round, its offset.
    offsets: Vec<Aligned>,
    /// What changes when the count of rounds carries into bit k.
    carries: Vec<Aligned>,
}

impl NetBlocks {
    /// For positions up to `last`. `coordinate(position, dimension)` is affine over GF(2).
    pub fn new(dimensions: Range<u32>, last: u64, coordinate: impl Fn(u64, u32) -> u32) -> Self {
        let block_bits = SHORTEST_BLOCK
            .div_ceil(dimensions.len())
            .next_power_of_two()
            .ilog2();
        let len = dimensions.len() << block_bits;
        let round_bits = block_bits + (LONGEST_ROUND / len).max(4).ilog2();
        let point = |position: u64| {
            dimensions
                .clone()
                .map(|j| coordinate(position, j))
                .collect::<Vec<u32>>()
        };
        let origin = point(0);
        let offset = |position: u64| {
            let point = point(position);
            let mut offset = point.iter().zip(&origin).map(|(a, b)| a ^ b).cycle();
            Aligned::from_fn(len, |_| offset.next().unwrap_or(0))
        };
        let first: Vec<u32> = (0..1 << block_bits).flat_map(point).collect();
        Self {
            block_bits,
            first: Aligned::from_fn(len, |t| first[t]),
            offsets: (0..1 << round_bits)
                .step_by(1 << block_bits)
                .map(offset)
                .collect(),
            carries: (round_bits..64 - last.leading_zeros())
                .map(|bit| offset((u64::MAX >> (63 - bit)) >> round_bits << round_bits))
                .collect(),
        }
    }
}

/// `count` points from `first` on.
pub(super) struct NetRuns<'a> {
    pub blocks: &'a NetBlocks,
    pub first: u64,
    pub count: u64,
}

impl Runs for NetRuns<'_> {
    #[inline(always)]
    fn emit<S: Isa>(&self, isa: S, sink: &mut impl RunSink<S>) {
        let NetBlocks {
            block_bits,
            first,
            offsets,
            carries,
        } = self.blocks;
        let (dimensions, round_bits) = (first.len() >> block_bits, offsets.len().ilog2());
        let mut base = first.clone();
        let (mut block, mut skipped) = (self.first >> block_bits, self.first % (1 << block_bits));
        // A number is the xor of the carries that its Gray code selects.
        let round = block >> round_bits;
        let mut selected = round ^ (round >> 1);
        while selected != 0 {
            xor_into(isa, &mut base, &carries[selected.trailing_zeros() as usize]);
            selected &= selected - 1;
        }
        let mut left = self.count;
        loop {
            let taken = left.min((1 << block_bits) - skipped);
            sink.run(
                [&base, &offsets[block as usize & (offsets.len() - 1)]],
                skipped as usize * dimensions..(skipped + taken) as usize * dimensions,
                #[inline(always)]
                |base: Lanes<S>, offset: Lanes<S>| base ^ offset,
            );
            left -= taken;
            if left == 0 {
                break;
            }
            (block, skipped) = (block + 1, 0);
            if let Some(carry) = block.trailing_zeros().checked_sub(round_bits) {
                xor_into(isa, &mut base, &carries[carry as usize]);
            }
        }
    }
}

#[inline(always)]
fn xor_into<S: Isa>(isa: S, base: &mut Aligned, change: &Aligned) {
    let changes = change
        .padded()
        .chunks_exact(S::LANES)
        .skip(crate::simd::MAX_LANES / S::LANES);
    for (base, change) in base.overhanging().chunks_exact_mut(S::LANES).zip(changes) {
        (Lanes::load(isa, base) ^ Lanes::load(isa, change)).store(base);
    }
}
