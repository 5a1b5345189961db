//! What a seed or a domain changes: every block of samples has an order of its own.

use cuqmc_kernels::Word;
use cuqmc_kernels::hash::{child, owen_reversed};

use super::pixel_shifts::PixelShifts;
use crate::block::Block;
use crate::samplers::vector::lattice_runs::{AddMultiple, LatticeBlock};
use crate::simd::{Cycle, Isa, Lanes, Operation, RunSink, Runs, collect_runs};

/// Pixels whose shifts are computed together.
const BATCH: usize = 64;

/// The most coordinates of a pixel that are kept for the next ones. They fit the second-level cache.
const LONGEST_KEPT: usize = 1 << 16;

/// The vector, and in place of the first points only their radical inverses, once for each dimension.
pub(super) fn first_block(vector: &[u32]) -> LatticeBlock {
    LatticeBlock { vector: Cycle::of(vector), ..LatticeBlock::new(&vec![1; vector.len()]) }
}

/// Pixels that are each long enough for a run.
pub(super) struct ShuffledPixels<'a> {
    pub lattice: &'a LatticeBlock,
    pub key: u32,
    pub block: &'a Block,
}

impl Runs for ShuffledPixels<'_> {
    #[inline(always)]
    fn emit<S: Isa>(&self, isa: S, sink: &mut impl RunSink<S>) {
        let Self { lattice, key, block } = *self;
        let (mut source, mut shifts) = (PixelShifts::new(block, key), [0; BATCH]);
        let pixel_len = block.len() / block.pixels();
        // One shuffle serves all pixels, so they differ by a multiple of the vector.
        let mut kept = None;
        if block.pixels() > 2 && pixel_len <= LONGEST_KEPT {
            kept = Some(collect_runs(isa, &OnePixel { pixels: self, shift: 0 }, pixel_len));
        }
        while let len @ 1.. = source.take(isa, &mut shifts) {
            for &shift in &shifts[..len] {
                match &kept {
                    Some(kept) => sink.run(kept, &lattice.vector, 0..pixel_len, AddMultiple(shift)),
                    None => OnePixel { pixels: self, shift }.emit(isa, sink),
                }
            }
        }
    }
}

struct OnePixel<'a> {
    pixels: &'a ShuffledPixels<'a>,
    shift: u32,
}

impl Runs for OnePixel<'_> {
    #[inline(always)]
    fn emit<S: Isa>(&self, _: S, sink: &mut impl RunSink<S>) {
        let ShuffledPixels { lattice: LatticeBlock { blocks, first, vector }, key, block } =
            *self.pixels;
        for (number, wanted) in blocks.cover(block.dimensions as usize, block.first, block.count) {
            let origin = (blocks.origin(number) as u32).reverse_bits();
            sink.run(first, vector, wanted, Shuffle { origin, key, shift: self.shift });
        }
    }
}

#[derive(Clone, Copy)]
struct Shuffle {
    /// The radical inverse of the block's first index.
    origin: u32,
    key: u32,
    shift: u32,
}

impl Operation for Shuffle {
    type Prepared<S: Isa> = Lanes<S>;

    #[inline(always)]
    fn prepare<S: Isa>(self, vector: Lanes<S>, _: usize) -> Lanes<S> {
        vector
    }

    #[inline(always)]
    fn combine<S: Isa>(self, inverses: Lanes<S>, vector: Lanes<S>) -> Lanes<S> {
        let shuffled = owen_reversed(inverses.plus(self.origin), vector.splat(self.key));
        shuffled.plus(self.shift).wrapping_mul(vector)
    }
}

/// The reference for the shift of the h-th pixel on the curve, a digit at a time.
pub(super) fn plain_shift(h: u32, key: u32) -> u32 {
    let (offset, digits) = (child(key, h / 81), [27, 9, 3, 1].map(|unit| (h / unit % 3) as u8));
    let above = u32::from_le_bytes([0, digits[0], digits[1], digits[2]]);
    let hash = above.wrapping_add(offset).wrapping_mul((offset >> 16) | 1);
    let bytes = (hash ^ hash.wrapping_mul(0x0552_6c56)).to_le_bytes();
    let mut in_81 = 0;
    for ((digit, byte), weight) in digits.into_iter().zip(bytes).zip([1, 3, 9, 27]) {
        let one_of_six = byte / 8 * 6 / 32;
        let mirrored = if one_of_six % 2 == 1 { 3 - digit } else { digit };
        in_81 += weight * u64::from(mirrored + one_of_six / 2);
    }
    offset.wrapping_add(((in_81 << 32) / 81) as u32)
}
