//! One point, repeated for ever: the second operand of a run.

use super::{Aligned, Isa, Lanes, MAX_LANES};

/// Words that are held in registers at once: two cache lines.
const STRIP: usize = 32;

/// A strip's prepared vectors. The array is as long as the narrowest vectors need.
type Strip<S, O> = [<O as Operation>::Prepared<S>; STRIP / 4];

/// A point is repeated until it is whole strips, but not past this.
const LONGEST_REPEAT: usize = 512;

/// What a run does with a word and the cycle's.
pub(crate) trait Operation: Copy {
    /// What `prepare` makes of a vector of the cycle.
    type Prepared<S: Isa>: Copy;

    const REUSE: Reuse = Reuse::EachPeriod;

    /// The part of the work that is the same in every period. `place` is where the vector lies in
    /// the cycle, for [`Cycle::vector`] of another cycle of the same period.
    fn prepare<S: Isa>(self, cycle: Lanes<S>, place: usize) -> Self::Prepared<S>;

    fn combine<S: Isa>(self, words: Lanes<S>, prepared: Self::Prepared<S>) -> Lanes<S>;
}

/// How often a prepared strip is used. Loops that an operation does not need are not compiled.
pub(crate) enum Reuse {
    /// For the whole run, because the operation ignores the cycle.
    Always,
    /// In each period, where the order of the stores allows.
    EachPeriod,
    /// Once, because the operation needs the registers for its own work.
    Never,
}

#[derive(Clone)]
pub(crate) struct Cycle {
    /// One period, and one strip more, so that a strip can be loaded at any phase.
    words: Aligned,
    /// The point's length, doubled until it is whole strips or would pass [`LONGEST_REPEAT`].
    period: usize,
}

impl Cycle {
    pub fn of(point: &[u32]) -> Self {
        let mut period = point.len();
        while !period.is_multiple_of(STRIP) && 2 * period <= LONGEST_REPEAT {
            period *= 2;
        }
        let mut words = Aligned::zeroed(period + STRIP);
        words[..point.len()].copy_from_slice(point);
        let mut filled = point.len();
        while filled < words.len() {
            let len = filled.min(words.len() - filled);
            words.copy_within(..len, filled);
            filled += len;
        }
        Self { words, period }
    }

    pub fn one_period(&self) -> &[u32] {
        &self.words[..self.period]
    }

    /// Adds, over GF(2), a cycle of the same period.
    #[inline(always)]
    pub fn xor(&mut self, isa: impl Isa, other: &Self) {
        let lines = self.words.overhanging().as_chunks_mut::<MAX_LANES>().0;
        for (line, other) in
            lines.iter_mut().zip(&other.words.padded().as_chunks::<MAX_LANES>().0[1..])
        {
            xor_line(isa, line, other);
        }
    }

    #[inline(always)]
    pub(super) fn phase(&self, place: usize) -> usize {
        if place < self.period { place } else { place % self.period }
    }

    /// The vector at a place that [`Operation::prepare`] was given.
    #[inline(always)]
    pub fn vector<S: Isa>(&self, isa: S, place: usize) -> Lanes<S> {
        Lanes::load(isa, &self.words.padded()[place..])
    }

    /// The result for the first of `words`, and the cycle from `back` lanes before `phase`.
    #[inline(always)]
    pub(super) fn one_vector<S: Isa>(
        &self,
        isa: S,
        words: &[u32],
        phase: usize,
        back: usize,
        operation: impl Operation,
    ) -> Lanes<S> {
        let place = MAX_LANES + phase - back;
        operation
            .combine(Lanes::load(isa, words), operation.prepare(self.vector(isa, place), place))
    }

    /// The prepared strip at `phase`, which moves on to the next.
    #[inline(always)]
    fn next_strip<S: Isa, O: Operation>(
        &self,
        isa: S,
        phase: &mut usize,
        operation: O,
    ) -> Strip<S, O> {
        if *phase >= self.period {
            *phase -= self.period;
        }
        let place = MAX_LANES + *phase;
        let words = &self.words.padded()[place..][..STRIP];
        *phase += STRIP;
        let mut strip = [operation.prepare(Lanes::load(isa, words), place); STRIP / 4];
        for k in 1..STRIP / S::LANES {
            let cycle = Lanes::load(isa, &words[k * S::LANES..]);
            strip[k] = operation.prepare(cycle, place + k * S::LANES);
        }
        strip
    }

    /// Hands `put` the result for each whole vector of `out`, and returns that for the rest.
    ///
    /// Loading the cycle anew for each result takes a sixth longer. So where it can, this keeps one
    /// strip in registers and visits that strip's place in every period before it takes the next.
    /// Streaming stores cannot jump about like that, and ask for the results `in_order`.
    #[inline(always)]
    pub(super) fn apply<S: Isa, O: Operation>(
        &self,
        isa: S,
        (words, phase): (&[u32], usize),
        out: &mut [u32],
        operation: O,
        in_order: bool,
        put: impl Fn(Lanes<S>, &mut [u32]),
    ) -> Lanes<S> {
        let (strips, rest) = out.as_chunks_mut::<STRIP>();
        let inputs = &words.as_chunks::<STRIP>().0[..strips.len()];
        let mut place = phase;
        let repeats = self.period.is_multiple_of(STRIP) && self.period <= LONGEST_REPEAT;
        let holds = const { matches!(O::REUSE, Reuse::EachPeriod) };
        if const { matches!(O::REUSE, Reuse::Always) } || (holds && self.period == STRIP) {
            let strip = self.next_strip(isa, &mut place, operation);
            for at in 0..inputs.len() {
                combine(isa, &inputs[at], strip, &mut strips[at], operation, &put);
            }
        } else if holds && repeats && !in_order {
            let stride = self.period / STRIP;
            for mut at in 0..stride.min(inputs.len()) {
                let strip = self.next_strip(isa, &mut place, operation);
                while at < inputs.len() {
                    combine(isa, &inputs[at], strip, &mut strips[at], operation, &put);
                    at += stride;
                }
            }
        } else {
            for at in 0..inputs.len() {
                let strip = self.next_strip(isa, &mut place, operation);
                combine(isa, &inputs[at], strip, &mut strips[at], operation, &put);
            }
        }
        let (done, mut k) = (strips.len() * STRIP, 0);
        if rest.is_empty() {
            return Lanes::all(isa, 0);
        }
        let phase = self.phase(phase + done);
        loop {
            let result = self.one_vector(isa, &words[done + k..], phase + k, 0, operation);
            if k + S::LANES > rest.len() {
                return result;
            }
            put(result, &mut rest[k..]);
            k += S::LANES;
        }
    }
}

#[inline(always)]
fn combine<S: Isa, O: Operation>(
    isa: S,
    input: &[u32; STRIP],
    strip: Strip<S, O>,
    out: &mut [u32; STRIP],
    operation: O,
    put: &impl Fn(Lanes<S>, &mut [u32]),
) {
    for k in 0..STRIP / S::LANES {
        let input = Lanes::load(isa, &input[k * S::LANES..]);
        put(operation.combine(input, strip[k]), &mut out[k * S::LANES..]);
    }
}

#[inline(always)]
fn xor_line<S: Isa>(isa: S, line: &mut [u32; MAX_LANES], other: &[u32; MAX_LANES]) {
    for k in 0..MAX_LANES / S::LANES {
        let (line, other) = (&mut line[k * S::LANES..], &other[k * S::LANES..]);
        (Lanes::load(isa, line) ^ Lanes::load(isa, other)).store(line);
    }
}
