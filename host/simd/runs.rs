//! The hottest path: runs of coordinates that are one operation on two arrays.
//!
//! In a lattice or a net, an aligned block of points is the first block plus one point. In memory,
//! the first block is an array, and that point is a [`Cycle`] that repeats along it. Vectors can then
//! ignore where points begin, so none is partly empty, whatever the number of dimensions.

use std::ops::Range;

use bytemuck::cast_slice_mut;
use cuqmc_kernels::Word;

use super::convert::put;
use super::cycle::{Cycle, Operation};
use super::{Aligned, Isa, Lanes, MAX_LANES, Output, Staging};
use crate::element::Dtype;

/// Work that comes as consecutive runs.
pub(crate) trait Runs {
    fn emit<S: Isa>(&self, isa: S, sink: &mut impl RunSink<S>);
}

pub(crate) trait RunSink<S: Isa> {
    /// The most that [`piece`](Self::piece) takes.
    const LONGEST: usize;

    /// Appends `len` results from `words` and the cycle's `phase` on. `words` has a spare line
    /// before the first that is meant, and one after the last.
    fn piece(
        &mut self,
        words: &[u32],
        cycle: &Cycle,
        phase: usize,
        len: usize,
        operation: impl Operation,
    );

    /// Appends the result of `words[t]` and the cycle's word `t` for every `t` in `range`.
    #[inline(always)]
    fn run(
        &mut self,
        words: &Aligned,
        cycle: &Cycle,
        Range { mut start, end }: Range<usize>,
        operation: impl Operation,
    ) {
        while start < end {
            let phase = cycle.phase(start);
            let len = (end - start).min(Self::LONGEST);
            self.piece(&words.padded()[start..], cycle, phase, len, operation);
            start += len;
        }
    }
}

/// Writes all of `runs` from element `at` on.
#[inline(always)]
pub(crate) fn write_runs<S: Isa>(isa: S, runs: &impl Runs, output: &mut Output, at: usize) {
    let format = output.format;
    if format.dtype == Dtype::F32 && !format.fold && !format.normal {
        let mut sink = Direct {
            out: &mut cast_slice_mut(output.bytes)[at..],
            written: 0,
            pending: Lanes::all(isa, 0),
            streaming: output.streaming,
        };
        runs.emit(isa, &mut sink);
        sink.store_part(sink.pending_lanes());
    } else {
        let mut staging = Staging::new(output, at, STAGED_RUN);
        runs.emit(isa, &mut Staged { isa, staging: &mut staging });
        staging.finish();
    }
}

/// The `len` coordinates that `runs` come to.
#[inline(always)]
pub(crate) fn collect_runs<S: Isa>(isa: S, runs: &impl Runs, len: usize) -> Aligned {
    let mut sink = Collected { isa, words: Aligned::zeroed(len), filled: 0 };
    runs.emit(isa, &mut sink);
    sink.words
}

/// Writes plain `f32` from registers straight into the buffer. Every store is an aligned vector, so
/// a run that ends inside a vector leaves its last lanes pending.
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
        let floats = S::f32_bits(self.pending).to_array();
        let len = end.min(self.written);
        self.out[self.written - len..self.written].copy_from_slice(&floats[end - len..end]);
    }

    #[inline(always)]
    fn piece_as<const STREAM: bool>(
        &mut self,
        words: &[u32],
        cycle: &Cycle,
        phase: usize,
        len: usize,
        operation: impl Operation,
    ) {
        let (isa, held) = (self.pending.isa(), self.pending_lanes());
        let mut taken = 0;
        if held != 0 {
            let next = cycle.one_vector(isa, &words[MAX_LANES - held..], phase, held, operation);
            self.pending =
                Lanes::counting(isa).if_below(next.splat(held as u32), self.pending, next);
            taken = (S::LANES - held).min(len);
            self.written += taken;
            if held + taken < S::LANES {
                return;
            }
            match self.written.checked_sub(S::LANES) {
                Some(at) => put::<S, STREAM>(S::f32_bits(self.pending), &mut self.out[at..]),
                None => self.store_part(S::LANES),
            }
        }
        self.pending = cycle.apply(
            isa,
            (&words[MAX_LANES + taken..], phase + taken),
            &mut self.out[self.written..][..len - taken],
            operation,
            STREAM,
            #[inline(always)]
            |result, to| put::<S, STREAM>(S::f32_bits(result), to),
        );
        self.written += len - taken;
    }
}

impl<S: Isa> RunSink<S> for Direct<'_, S> {
    const LONGEST: usize = usize::MAX;

    #[inline(always)]
    fn piece(
        &mut self,
        words: &[u32],
        cycle: &Cycle,
        phase: usize,
        len: usize,
        operation: impl Operation,
    ) {
        if self.streaming {
            self.piece_as::<true>(words, cycle, phase, len, operation);
        } else {
            self.piece_as::<false>(words, cycle, phase, len, operation);
        }
    }
}

const STAGED_RUN: usize = 1024;

/// Every other format, converted in a second pass.
struct Staged<'s, 'o, 'a, S> {
    isa: S,
    staging: &'s mut Staging<'o, 'a>,
}

impl<S: Isa> RunSink<S> for Staged<'_, '_, '_, S> {
    const LONGEST: usize = STAGED_RUN;

    #[inline(always)]
    fn piece(
        &mut self,
        words: &[u32],
        cycle: &Cycle,
        phase: usize,
        len: usize,
        operation: impl Operation,
    ) {
        self.staging.append(
            len,
            #[inline(always)]
            |room| store_piece(self.isa, (words, phase), cycle, room, len, operation),
        );
    }
}

struct Collected<S> {
    isa: S,
    words: Aligned,
    filled: usize,
}

impl<S: Isa> RunSink<S> for Collected<S> {
    const LONGEST: usize = usize::MAX;

    #[inline(always)]
    fn piece(
        &mut self,
        words: &[u32],
        cycle: &Cycle,
        phase: usize,
        len: usize,
        operation: impl Operation,
    ) {
        let room = &mut self.words.overhanging()[self.filled..];
        store_piece(self.isa, (words, phase), cycle, room, len, operation);
        self.filled += len;
    }
}

/// The last vector overhangs the piece.
#[inline(always)]
fn store_piece<S: Isa>(
    isa: S,
    (words, phase): (&[u32], usize),
    cycle: &Cycle,
    room: &mut [u32],
    len: usize,
    operation: impl Operation,
) {
    let words = (&words[MAX_LANES..], phase);
    let last = cycle.apply(isa, words, &mut room[..len], operation, false, Lanes::store);
    last.store(&mut room[len - len % S::LANES..]);
}
