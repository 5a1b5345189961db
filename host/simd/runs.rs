//! The hottest path: runs of coordinates that are one operation on two arrays.
//!
//! In a lattice or a net, an aligned block of points is the first block plus an offset. Laid out
//! flat, a block is a run whatever the dimension count, so no vector is ever partly empty.

use std::ops::Range;

use bytemuck::cast_slice_mut;
use cuqmc_kernels::Word;

use super::output::put;
use super::{Aligned, Isa, Lanes, MAX_LANES, Output, Staging};
use crate::Dtype;

/// Work that comes as consecutive runs.
pub(crate) trait Runs {
    fn emit<S: Isa>(&self, isa: S, sink: &mut impl RunSink<S>);
}

pub(crate) trait RunSink<S: Isa> {
    /// Appends `combine(a[t], b[t])` for every `t` in `range`.
    fn run(
        &mut self,
        arrays: [&Aligned; 2],
        range: Range<usize>,
        combine: impl Fn(Lanes<S>, Lanes<S>) -> Lanes<S>,
    );
}

/// Writes all of `runs` from element `at` on.
#[inline(always)]
pub(crate) fn write_runs<S: Isa>(isa: S, runs: &impl Runs, output: &mut Output, at: usize) {
    let format = output.format;
    if format.dtype == Dtype::F32 && !format.fold && !format.normal {
        let out: &mut [u32] = &mut cast_slice_mut(output.bytes)[at..];
        let pending = Lanes::all(isa, 0);
        let mut sink = Direct {
            out,
            written: 0,
            pending,
            streaming: output.streaming,
        };
        runs.emit(isa, &mut sink);
        sink.finish();
    } else {
        let mut sink = Staged {
            isa,
            staging: Staging::new(output, at, STAGED_RUN),
        };
        runs.emit(isa, &mut sink);
        sink.staging.finish();
    }
}

/// Plain `f32`, from registers straight into the buffer. Stores are aligned and loads are not.
struct Direct<'a, S: Isa> {
    out: &'a mut [u32],
    /// Counts the lanes of `pending` too.
    written: usize,
    /// The start of a vector that the next run will complete.
    pending: Lanes<S>,
    streaming: bool,
}

impl<S: Isa> Direct<'_, S> {
    #[inline(always)]
    fn pending_lanes(&self) -> usize {
        (self.out.as_ptr().addr() / 4 + self.written) % S::LANES
    }

    /// Stores the lanes of `pending` below `end`, as far as they are inside the buffer.
    #[inline(always)]
    fn store_part(&mut self, end: usize) {
        let mut floats = [0; MAX_LANES];
        S::f32_bits(self.pending).store(&mut floats);
        let len = end.min(self.written);
        self.out[self.written - len..self.written].copy_from_slice(&floats[end - len..end]);
    }

    #[inline(always)]
    fn finish(&mut self) {
        self.store_part(self.pending_lanes());
    }

    #[inline(always)]
    fn run_as<const STREAM: bool>(
        &mut self,
        [a, b]: [&[u32]; 2],
        Range { mut start, end }: Range<usize>,
        combine: impl Fn(Lanes<S>, Lanes<S>) -> Lanes<S>,
    ) {
        let (isa, held) = (self.pending.isa(), self.pending_lanes());
        if held != 0 {
            let next = combine(
                Lanes::load(isa, &a[start - held..]),
                Lanes::load(isa, &b[start - held..]),
            );
            let bound = next.splat(held as u32);
            self.pending = Lanes::counting(isa).if_below(bound, self.pending, next);
            let taken = (S::LANES - held).min(end - start);
            start += taken;
            self.written += taken;
            if held + taken < S::LANES {
                return;
            }
            match self.written.checked_sub(S::LANES) {
                Some(at) => put::<S, STREAM>(S::f32_bits(self.pending), &mut self.out[at..]),
                None => self.store_part(S::LANES),
            }
        }
        let tail = end - (end - start) % S::LANES;
        let out = self.out[self.written..][..tail - start].chunks_exact_mut(S::LANES);
        let inputs = a[start..tail]
            .chunks_exact(S::LANES)
            .zip(b[start..tail].chunks_exact(S::LANES));
        for (to, (a, b)) in out.zip(inputs) {
            put::<S, STREAM>(
                S::f32_bits(combine(Lanes::load(isa, a), Lanes::load(isa, b))),
                to,
            );
        }
        self.pending = combine(Lanes::load(isa, &a[tail..]), Lanes::load(isa, &b[tail..]));
        self.written += end - start;
    }
}

impl<S: Isa> RunSink<S> for Direct<'_, S> {
    #[inline(always)]
    fn run(
        &mut self,
        [a, b]: [&Aligned; 2],
        range: Range<usize>,
        combine: impl Fn(Lanes<S>, Lanes<S>) -> Lanes<S>,
    ) {
        let arrays = [a.padded(), b.padded()];
        let range = range.start + MAX_LANES..range.end + MAX_LANES;
        if self.streaming {
            self.run_as::<true>(arrays, range, combine);
        } else {
            self.run_as::<false>(arrays, range, combine);
        }
    }
}

const STAGED_RUN: usize = 512;

/// Every other format, converted in a second pass.
struct Staged<'o, 'a, S> {
    isa: S,
    staging: Staging<'o, 'a>,
}

impl<S: Isa> RunSink<S> for Staged<'_, '_, S> {
    #[inline(always)]
    fn run(
        &mut self,
        [a, b]: [&Aligned; 2],
        range: Range<usize>,
        combine: impl Fn(Lanes<S>, Lanes<S>) -> Lanes<S>,
    ) {
        for start in range.clone().step_by(STAGED_RUN) {
            let len = STAGED_RUN.min(range.end - start);
            let a = a.padded()[MAX_LANES + start..].chunks_exact(S::LANES);
            let b = b.padded()[MAX_LANES + start..].chunks_exact(S::LANES);
            let room = &mut self.staging.room()[..len.next_multiple_of(S::LANES)];
            for (to, (a, b)) in room.chunks_exact_mut(S::LANES).zip(a.zip(b)) {
                combine(Lanes::load(self.isa, a), Lanes::load(self.isa, b)).store(to);
            }
            self.staging.advance(len);
        }
    }
}
