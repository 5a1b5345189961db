//! Nets as runs in the plane layout, where a block's offset is a single word.

use cuqmc_kernels::hash::{child, owen_reversed};
use cuqmc_kernels::sequence::Enumeration;
use cuqmc_kernels::{Quad, Word};

use super::blocks::Blocks;
use super::first_block::plane_bits;
use super::net_lanes::{Indices, matrix, product};
use crate::block::Block;
use crate::simd::{Aligned, Cycle, Isa, Lanes, Operation, Reuse, RunSink, Runs};

/// Some planes of a net. With `OWEN`, words are kept reversed, as
/// in [`net_runs`](super::net_runs).
pub(crate) struct NetPlanes<'a, const OWEN: bool> {
    pub matrices: &'a [Quad],
    pub enumeration: &'a Enumeration,
    pub block: &'a Block,
    /// The parent of each dimension's key, which without `OWEN` is its digital shift.
    pub key: Option<u32>,
}

impl<const OWEN: bool> Runs for NetPlanes<'_, OWEN> {
    #[inline(always)]
    fn emit<S: Isa>(&self, isa: S, sink: &mut impl RunSink<S>) {
        let Self { matrices, enumeration, block, key } = *self;
        let (bits, unused) = (plane_bits(enumeration, block.count), Cycle::of(&[0]));
        let blocks = Blocks::new(*enumeration, bits);
        let mut first_block = Aligned::zeroed(blocks.rows());
        let (mut steps, mut candidates) = (Vec::new(), Vec::new());
        match blocks.candidates() {
            Some(indices) => {
                for indices in indices.chunks(S::LANES) {
                    let index = |lane: usize| indices[lane.min(indices.len() - 1)];
                    let low = Lanes::from_fn(isa, |lane| index(lane) as u32);
                    let high = Lanes::from_fn(isa, |lane| (index(lane) >> 32) as u32);
                    candidates.push(Indices::new(low, high));
                }
            }
            None => {
                steps.extend((0..bits).map(|bit| enumeration.index(1 << bit) ^ blocks.origin(0)))
            }
        }
        for dimension in block.dimension_range() {
            let (matrix, key) =
                (matrix(matrices, dimension), key.map_or(0, |key| child(key, dimension)));
            let word = |index| {
                if OWEN { product(matrix, index).reverse_bits() } else { product(matrix, index) }
            };
            if candidates.is_empty() {
                fill_by_doubling(isa, &steps, word, &mut first_block);
            }
            for (indices, to) in
                candidates.iter().zip(first_block.overhanging().chunks_mut(S::LANES))
            {
                let [words] = indices.multiply([matrix]);
                (if OWEN { words.reverse_bits() } else { words }).store(to);
            }
            let (mut offset, mut last_index) = (0, 0);
            for (number, wanted) in blocks.cover(1, block.first, block.count) {
                let index = blocks.origin(number);
                (offset, last_index) = (offset ^ word(index ^ last_index), index);
                sink.run(&first_block, &unused, wanted, Scrambled::<OWEN> { offset, key });
            }
        }
    }
}

/// Gives each place the xor of the words of the `steps` that its bits select.
#[inline(always)]
fn fill_by_doubling<S: Isa>(isa: S, steps: &[u64], word: impl Fn(u64) -> u32, out: &mut [u32]) {
    let (in_vector, between_vectors) = steps.split_at(S::LANES.ilog2() as usize);
    let mut first = Lanes::all(isa, 0);
    for (bit, &step) in (0..).zip(in_vector) {
        first = first ^ (Lanes::counting(isa).bit_mask(bit) & word(step));
    }
    first.store(out);
    for (bit, &step) in between_vectors.iter().enumerate() {
        let ((known, later), step) = (out.split_at_mut(S::LANES << bit), word(step));
        for (known, later) in known.chunks_exact(S::LANES).zip(later.chunks_exact_mut(S::LANES)) {
            (Lanes::load(isa, known) ^ step).store(later);
        }
    }
}

#[derive(Clone, Copy)]
struct Scrambled<const OWEN: bool> {
    offset: u32,
    key: u32,
}

impl<const OWEN: bool> Operation for Scrambled<OWEN> {
    type Prepared<S: Isa> = ();

    const REUSE: Reuse = Reuse::Always;

    #[inline(always)]
    fn prepare<S: Isa>(self, _: Lanes<S>, _: usize) {}

    #[inline(always)]
    fn combine<S: Isa>(self, words: Lanes<S>, (): ()) -> Lanes<S> {
        if OWEN {
            owen_reversed(words ^ self.offset, words.splat(self.key)).reverse_bits()
        } else {
            words ^ (self.offset ^ self.key)
        }
    }
}
