//! The shifted lattice as runs, in the three shapes that a block can have.

use std::ops::Range;

use cuqmc_kernels::Word;

use super::pixel_shifts::PixelShifts;
use crate::block::Block;
use crate::samplers::vector::lattice_runs::{AddMultiple, LatticeBlock};
use crate::simd::{
    Aligned, Cycle, Isa, Lanes, MAX_LANES, Operation, Output, RunSink, Runs, write_runs,
};

/// Pixels whose shifts are computed together, for rows and for planes.
const ROW_TILE: usize = 64;
const PLANE_TILE: usize = 1 << 15;

/// Below this many coordinates, a run of its own costs a pixel more than spreading its shift.
const SHORTEST_RUN: usize = 64;

/// Coordinates that are spread at a time.
const SPREAD: usize = 1024;

#[inline(always)]
pub(crate) fn fill_rows<S: Isa>(
    isa: S,
    lattice: &LatticeBlock,
    key: u32,
    block: &Block,
    output: &mut Output,
) {
    if block.len() / block.pixels() >= SHORTEST_RUN {
        write_runs(isa, &LongPixels { lattice, key, block }, output, 0);
    } else {
        let vector = &lattice.vector;
        write_runs(isa, &ShortPixels { vector, key, block }, output, 0);
    }
}

/// Each pixel is the lattice plus its shift times the vector.
struct LongPixels<'a> {
    lattice: &'a LatticeBlock,
    key: u32,
    block: &'a Block,
}

impl Runs for LongPixels<'_> {
    #[inline(always)]
    fn emit<S: Isa>(&self, _: S, sink: &mut impl RunSink<S>) {
        let Self { lattice, key, block } = *self;
        let (mut source, mut shifts) = (PixelShifts::new(block, key), [0; ROW_TILE]);
        let LatticeBlock { first, vector } = lattice;
        let with_inverse =
            |(block, wanted): (u64, _)| (((block << first.bits) as u32).reverse_bits(), wanted);
        let runs: Vec<_> = first.cover(block.first, block.count).map(with_inverse).collect();
        while let len @ 1.. = source.take(&mut shifts) {
            // The usual case. With few dimensions a pixel is short, and the inner loop would show.
            if let [(inverse, Range { start: 0, end })] = runs[..] {
                for &shift in &shifts[..len] {
                    let operation = AddMultiple(inverse.wrapping_add(shift));
                    sink.run(&first.coordinates, vector, 0..end, operation);
                }
                continue;
            }
            for &shift in &shifts[..len] {
                for (inverse, wanted) in &runs {
                    sink.run(
                        &first.coordinates,
                        vector,
                        wanted.clone(),
                        AddMultiple(inverse.wrapping_add(shift)),
                    );
                }
            }
        }
    }
}

/// Each sample's multiple is spread over its dimensions, and many pixels make one run.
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
        // One pixel's radical inverses, spread; then the same with the shifts, for many.
        let inverses = Aligned::from_fn(pixel_len, |t| {
            ((block.first + (t / dimensions) as u64) as u32).reverse_bits()
        });
        let inverses = &inverses.padded()[MAX_LANES..];
        let mut multiples = Aligned::zeroed(SPREAD.min(block.len()));
        while let len @ 1.. = source.take(&mut shifts[..SPREAD / pixel_len]) {
            // The last vector of a pixel overhangs, so it goes first.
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
    component: impl Fn(u32) -> u32,
    key: u32,
    block: &Block,
    output: &mut Output,
) {
    let mut source = PixelShifts::new(block, key);
    let mut shifts = Aligned::zeroed(block.pixels().min(PLANE_TILE));
    let one = Cycle::of(&[1]);
    for start in (0..block.pixels()).step_by(PLANE_TILE) {
        let (len, mut at) = (source.take(&mut shifts), start);
        for index in block.first..=block.last() {
            for dimension in block.dimension_range() {
                let operation = Plane {
                    inverse: (index as u32).reverse_bits(),
                    component: component(dimension),
                };
                write_runs(
                    isa,
                    &PlaneRun { shifts: &shifts, one: &one, len, operation },
                    output,
                    at,
                );
                at += block.pixels();
            }
        }
    }
}

/// One dimension of one sample, for a tile of pixels.
struct PlaneRun<'a> {
    shifts: &'a Aligned,
    /// A plane's operands are constants, so any cycle will do.
    one: &'a Cycle,
    len: usize,
    operation: Plane,
}

impl Runs for PlaneRun<'_> {
    #[inline(always)]
    fn emit<S: Isa>(&self, _: S, sink: &mut impl RunSink<S>) {
        sink.run(self.shifts, self.one, 0..self.len, self.operation);
    }
}

#[derive(Clone, Copy)]
struct Plane {
    inverse: u32,
    component: u32,
}

impl Operation for Plane {
    #[inline(always)]
    fn combine<S: Isa>(self, shifts: Lanes<S>, _: Lanes<S>) -> Lanes<S> {
        shifts.plus(self.inverse).times(self.component)
    }
}

#[derive(Clone, Copy)]
struct Multiply;

impl Operation for Multiply {
    #[inline(always)]
    fn combine<S: Isa>(self, multiples: Lanes<S>, vector: Lanes<S>) -> Lanes<S> {
        multiples.wrapping_mul(vector)
    }
}
