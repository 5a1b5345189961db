//! The shifted lattice as runs, in the three shapes that a block can have.

use std::ops::Range;

use cuqmc_kernels::Word;
use cuqmc_kernels::pixel::ShiftedLattice;

use super::pixel_shifts::PixelShifts;
use super::shuffled::ShuffledPixels;
use crate::block::Block;
use crate::samplers::vector::lattice_runs::{AddMultiple, LatticeBlock, Plane};
use crate::simd::{
    Aligned, Cycle, Isa, Lanes, MAX_LANES, Operation, Output, RunSink, Runs, write_runs,
};

/// Pixels whose shifts are computed together, for rows and for planes.
const ROW_BATCH: usize = 64;
const PLANE_BATCH: usize = 1 << 15;

/// A pixel with fewer coordinates does not repay a run of its own: see [`ShortPixels`].
const SHORTEST_RUN: usize = 64;

/// Coordinates in a run of [`ShortPixels`].
const SPREAD: usize = 1024;

#[inline(always)]
pub(crate) fn fill_rows<S: Isa>(
    isa: S,
    lattice: &LatticeBlock,
    key: u32,
    block: &Block,
    output: &mut Output,
) {
    if block.len() / block.pixels() < SHORTEST_RUN {
        write_runs(isa, &ShortPixels { vector: &lattice.vector, key, block }, output, 0);
    } else if key == 0 {
        write_runs(isa, &LongPixels { lattice, block }, output, 0);
    } else {
        write_runs(isa, &ShuffledPixels { lattice, key, block }, output, 0);
    }
}

/// Each pixel is the lattice plus its shift times the vector.
struct LongPixels<'a> {
    lattice: &'a LatticeBlock,
    block: &'a Block,
}

impl Runs for LongPixels<'_> {
    #[inline(always)]
    fn emit<S: Isa>(&self, isa: S, sink: &mut impl RunSink<S>) {
        let Self { lattice, block } = *self;
        let (mut source, mut shifts) = (PixelShifts::new(block, 0), [0; ROW_BATCH]);
        let LatticeBlock { blocks, first, vector } = lattice;
        let with_inverse =
            |(block, wanted): (u64, _)| ((blocks.origin(block) as u32).reverse_bits(), wanted);
        let runs = blocks.cover(block.dimensions as usize, block.first, block.count);
        let runs: Vec<_> = runs.map(with_inverse).collect();
        while let len @ 1.. = source.take(isa, &mut shifts) {
            // The usual case. With few dimensions a pixel is short, and the inner loop would show.
            if let [(inverse, Range { start: 0, end })] = runs[..] {
                for &shift in &shifts[..len] {
                    let operation = AddMultiple(inverse.wrapping_add(shift));
                    sink.run(first, vector, 0..end, operation);
                }
                continue;
            }
            for &shift in &shifts[..len] {
                for (inverse, wanted) in &runs {
                    sink.run(
                        first,
                        vector,
                        wanted.clone(),
                        AddMultiple(inverse.wrapping_add(shift)),
                    );
                }
            }
        }
    }
}

/// Many pixels make one run. Its words are the numbers that multiply the vector, each sample's
/// number repeated for all its dimensions.
struct ShortPixels<'a> {
    vector: &'a Cycle,
    key: u32,
    block: &'a Block,
}

impl Runs for ShortPixels<'_> {
    #[inline(always)]
    fn emit<S: Isa>(&self, isa: S, sink: &mut impl RunSink<S>) {
        let Self { vector, key, block } = *self;
        let (dimensions, pixel_len) = (block.dimensions as usize, block.len() / block.pixels());
        let (mut source, mut shifts) = (PixelShifts::new(block, key), [0; SPREAD]);
        // All pixels have the same radical inverses, to which each adds its shift.
        let inverses = Aligned::from_fn(pixel_len, |t| {
            ShiftedLattice::sample_shift((block.first + (t / dimensions) as u64) as u32, key)
        });
        let inverses = &inverses.padded()[MAX_LANES..];
        let mut multiples = Aligned::zeroed(SPREAD.min(block.len()));
        while let len @ 1.. = source.take(isa, &mut shifts[..SPREAD / pixel_len]) {
            // A pixel's last vector runs on into the next pixel. It goes first, so that is overwritten.
            for from in (0..pixel_len.div_ceil(S::LANES)).rev().map(|k| k * S::LANES) {
                let (inverses, room) =
                    (Lanes::load(isa, &inverses[from..]), multiples.overhanging());
                for (pixel, &shift) in shifts[..len].iter().enumerate() {
                    inverses.plus(shift).store(&mut room[pixel * pixel_len + from..]);
                }
            }
            sink.run(&multiples, vector, 0..len * pixel_len, Multiply);
        }
    }
}

#[inline(always)]
pub(crate) fn fill_planes<S: Isa>(
    isa: S,
    components: &[u32],
    key: u32,
    block: &Block,
    output: &mut Output,
) {
    let (mut source, pixels) = (PixelShifts::new(block, key), block.pixels());
    let (mut shifts, unused) = (Aligned::zeroed(pixels.min(PLANE_BATCH)), Cycle::of(&[0]));
    // Whole planes follow one another in memory, and the parts that a batch has of larger ones do not.
    let all = block.len() / pixels;
    let together = if pixels <= PLANE_BATCH { all } else { 1 };
    for start in (0..pixels).step_by(PLANE_BATCH) {
        let len = source.take(isa, &mut shifts);
        for first in (0..all).step_by(together) {
            let planes = first..first + together;
            let runs = Planes {
                shifts: &shifts,
                len,
                unused: &unused,
                components,
                key,
                first_index: block.first as u32,
                planes,
            };
            write_runs(isa, &runs, output, first * pixels + start);
        }
    }
}

/// Some planes of a batch of pixels. They are numbered by sample, then by dimension.
struct Planes<'a> {
    shifts: &'a Aligned,
    len: usize,
    /// A run must have a cycle, but a plane's operands are constants.
    unused: &'a Cycle,
    components: &'a [u32],
    key: u32,
    first_index: u32,
    planes: Range<usize>,
}

impl Runs for Planes<'_> {
    #[inline(always)]
    fn emit<S: Isa>(&self, _: S, sink: &mut impl RunSink<S>) {
        let dimensions = self.components.len();
        for plane in self.planes.clone() {
            let (index, component) = (
                self.first_index + (plane / dimensions) as u32,
                self.components[plane % dimensions],
            );
            let shift = ShiftedLattice::sample_shift(index, self.key).wrapping_mul(component);
            let operation = Plane { component, shift };
            sink.run(self.shifts, self.unused, 0..self.len, operation);
        }
    }
}

#[derive(Clone, Copy)]
struct Multiply;

impl Operation for Multiply {
    type Prepared<S: Isa> = Lanes<S>;

    #[inline(always)]
    fn prepare<S: Isa>(self, vector: Lanes<S>, _: usize) -> Lanes<S> {
        vector
    }

    #[inline(always)]
    fn combine<S: Isa>(self, multiples: Lanes<S>, vector: Lanes<S>) -> Lanes<S> {
        multiples.wrapping_mul(vector)
    }
}
