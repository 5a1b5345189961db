//! One point, repeated for ever: the second operand of a run.

use super::{Aligned, Isa, Lanes, MAX_LANES};

/// Words that are held in registers at once: two cache lines.
const STRIP: usize = 32;

/// As many vectors as the narrowest need for a strip.
type Strip<S> = [Lanes<S>; STRIP / 4];

/// A point is repeated until it is whole strips, but not past this.
const LONGEST_REPEAT: usize = 512;

/// What a run does with a word and the cycle's.
pub(crate) trait Operation: Copy {
    /// Done to the cycle's words, once for many uses.
    #[inline(always)]
    fn prepare<S: Isa>(self, cycle: Lanes<S>) -> Lanes<S> {
        cycle
    }

    fn combine<S: Isa>(self, words: Lanes<S>, prepared: Lanes<S>) -> Lanes<S>;
}

#[derive(Clone)]
pub(crate) struct Cycle {
    /// A period and a strip more.
    words: Aligned,
    /// A power of two times the point's length: whole strips, or else long.
    period: usize,
}

impl Cycle {
    pub fn of(point: &[u32]) -> Self {
        let mut period = point.len();
        while !period.is_multiple_of(STRIP) && 2 * period <= LONGEST_REPEAT {
            period *= 2;
        }
        let mut words = Aligned::zeroed(period + STRIP);
        words.iter_mut().zip(point.iter().cycle()).for_each(|(to, &from)| *to = from);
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
        let cycle = Lanes::load(isa, &self.words.padded()[MAX_LANES + phase - back..]);
        operation.combine(Lanes::load(isa, words), operation.prepare(cycle))
    }

    /// The prepared strip at `place`, which moves on to the next.
    #[inline(always)]
    fn next_strip<S: Isa>(&self, isa: S, place: &mut usize, operation: impl Operation) -> Strip<S> {
        if *place >= self.period {
            *place -= self.period;
        }
        let words = &self.words.padded()[MAX_LANES + *place..][..STRIP];
        *place += STRIP;
        let mut strip = [Lanes::all(isa, 0); STRIP / 4];
        for k in 0..STRIP / S::LANES {
            strip[k] = operation.prepare(Lanes::load(isa, &words[k * S::LANES..]));
        }
        strip
    }

    /// Hands `put` the result for each whole vector of `out`, and returns that for the rest.
    ///
    /// Where it can, a strip stays in registers while it serves every period, as a second load for
    /// each result costs a sixth more. Streaming stores must come `in_order`, to fill whole lines.
    #[inline(always)]
    pub(super) fn apply<S: Isa>(
        &self,
        isa: S,
        (words, phase): (&[u32], usize),
        out: &mut [u32],
        operation: impl Operation,
        in_order: bool,
        put: impl Fn(Lanes<S>, &mut [u32]),
    ) -> Lanes<S> {
        let (strips, rest) = out.as_chunks_mut::<STRIP>();
        let inputs = &words.as_chunks::<STRIP>().0[..strips.len()];
        let mut place = phase;
        let repeats = self.period.is_multiple_of(STRIP) && self.period <= LONGEST_REPEAT;
        if self.period == STRIP {
            let strip = self.next_strip(isa, &mut place, operation);
            for at in 0..inputs.len() {
                combine(&inputs[at], strip, &mut strips[at], operation, &put);
            }
        } else if repeats && !in_order {
            let stride = self.period / STRIP;
            for mut at in 0..stride.min(inputs.len()) {
                let strip = self.next_strip(isa, &mut place, operation);
                while at < inputs.len() {
                    combine(&inputs[at], strip, &mut strips[at], operation, &put);
                    at += stride;
                }
            }
        } else {
            for at in 0..inputs.len() {
                let strip = self.next_strip(isa, &mut place, operation);
                combine(&inputs[at], strip, &mut strips[at], operation, &put);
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
fn combine<S: Isa>(
    input: &[u32; STRIP],
    strip: Strip<S>,
    out: &mut [u32; STRIP],
    operation: impl Operation,
    put: &impl Fn(Lanes<S>, &mut [u32]),
) {
    for k in 0..STRIP / S::LANES {
        let input = Lanes::load(strip[0].isa(), &input[k * S::LANES..]);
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
