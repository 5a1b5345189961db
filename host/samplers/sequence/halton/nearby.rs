//! The Halton coordinates of indices that lie close together.
//!
//! Close indices have few different higher [chunks](super::dimension). So the coordinates that those
//! make are computed first, by the same method one level up, and each is used many times.

use cuqmc_kernels::Word;

use super::dimension::Dimension;
use super::radix::Higher;
use crate::samplers::vector::digit_lanes::Divisor;
use crate::simd::{Isa, Lanes, MAX_LANES};

/// The longest run, and the most scattered indices, that one call takes.
pub(super) const LONGEST_RUN: usize = 4096;
pub(super) const MOST_SCATTERED: usize = 256;

/// Scattered indices lie at most this far apart, so that an offset plus a chunk fits a word.
pub(super) const WIDEST_SPREAD: u32 = u32::MAX - (1 << 20);

/// Scattered indices are picked out of a run if that is at most this many times as long.
const SPARSEST_PICKED: usize = 4;

/// Up to this many higher chunks are faster one by one than in a vector.
const MOST_SINGLY: usize = 8;

/// The chunks of a 64-bit index in the smallest radix, which is 37.
const MOST_LEVELS: usize = 13;

/// The words of scratch space that a call needs. Each level has at least 37 times fewer chunks than
/// the one below, so a spread is gone after 7 levels.
pub(super) const RUN_SCRATCH: usize = LONGEST_RUN / 32 + MOST_LEVELS * (2 + MAX_LANES);
pub(super) const SCATTERED_SCRATCH: usize =
    (7 + SPARSEST_PICKED) * MOST_SCATTERED + MAX_LANES + RUN_SCRATCH;

/// The last higher chunks that a dimension computed singly: their level and number, and what they
/// came to. The runs of neighbouring pixels mostly have the same.
pub(super) type Memo = Option<((usize, u64), Higher)>;

impl Dimension {
    /// Writes the coordinates of `len` indices from `first` on, whose lowest chunk is at `level`.
    /// A vector may overhang them.
    #[inline(never)]
    pub fn run<S: Isa>(
        &self,
        isa: S,
        level: usize,
        (first, len): (u64, usize),
        out: &mut [u32],
        (scratch, memo): (&mut [u32], &mut Memo),
    ) {
        let radix = self.radix;
        let (above, lowest) = radix.divide(first);
        let count = radix.divide(u64::from(lowest) + len as u64 - 1).0 as usize + 1;
        let (higher, scratch) = scratch.split_at_mut(count + MAX_LANES);
        if (above, count) == (0, 1) {
            higher[0] = self.zeros[level + 1];
        } else if count <= MOST_SINGLY && !self.tables.is_empty() {
            self.run_singly(isa, level + 1, above, &mut higher[..count], memo);
        } else {
            self.run(isa, level + 1, (above, count), higher, (scratch, memo));
        }
        let (table, higher) = (self.table(isa, level), &higher[..count]);
        isa.enter(
            #[inline(always)]
            move || {
                let (radix, mut chunk, mut done) = (radix, lowest as usize, 0);
                for &higher in higher {
                    let (piece, split) =
                        ((len - done).min(radix.value as usize - chunk), radix.split(higher));
                    let out = &mut out[done..][..piece.next_multiple_of(S::LANES)];
                    if let Some(table) = table {
                        let shares =
                            table.padded()[MAX_LANES + chunk..][..out.len()].chunks_exact(S::LANES);
                        for (out, shares) in out.chunks_exact_mut(S::LANES).zip(shares) {
                            radix.join(Lanes::load(isa, shares), split).store(out);
                        }
                    } else {
                        self.permute_from(isa, level, chunk as u32, out);
                        for out in out.chunks_exact_mut(S::LANES) {
                            let estimate =
                                radix.rough_share(Lanes::load(isa, out)).plus(split.quotient);
                            radix.correct(estimate, estimate.splat(higher)).store(out);
                        }
                    }
                    (done, chunk) = (done + piece, 0);
                }
            },
        );
    }

    /// [`run`](Self::run) without vectors, for a base that has tables.
    #[inline(always)]
    fn run_singly<S: Isa>(
        &self,
        isa: S,
        level: usize,
        first: u64,
        out: &mut [u32],
        memo: &mut Memo,
    ) {
        let (radix, mut done, shares) = (self.radix, 0, self.shares(isa, level));
        while done < out.len() {
            let (above, lowest) = radix.divide(first + done as u64);
            let higher = match *memo {
                Some((known, higher)) if known == (level, above) => higher,
                _ => memo.insert(((level, above), self.one(isa, level + 1, above))).1,
            };
            for (to, &share) in out[done..].iter_mut().zip(&shares[lowest as usize..]) {
                *to = radix.join(share, higher);
            }
            done += (radix.value - lowest) as usize;
        }
    }

    /// What the chunks of one number come to, if the lowest is at `level`.
    #[inline(always)]
    fn one<S: Isa>(&self, isa: S, level: usize, mut number: u64) -> Higher {
        let (radix, mut shares, mut depth) = (self.radix, [0; MOST_LEVELS], 0);
        while number > 0 {
            let chunk;
            (number, chunk) = radix.divide(number);
            shares[depth] = self.shares(isa, level + depth)[chunk as usize];
            depth += 1;
        }
        let prepend = |higher, &share| radix.split(radix.join(share, higher));
        shares[..depth].iter().rev().fold(radix.split(self.zeros[level + depth]), prepend)
    }

    #[inline(always)]
    fn shares<S: Isa>(&self, isa: S, level: usize) -> &[u32] {
        self.table(isa, level).expect("a small base")
    }

    /// Replaces whole vectors of offsets, up to `spread`, by the coordinates of the indices that
    /// lie so far after `first`.
    #[inline(never)]
    pub fn scattered<S: Isa>(
        &self,
        isa: S,
        level: usize,
        (first, spread): (u64, u32),
        offsets: &mut [u32],
        scratch: &mut [u32],
    ) {
        let sparsest = if self.tables.is_empty() { 1 } else { SPARSEST_PICKED };
        isa.enter(
            #[inline(always)]
            || {
                if (spread as usize) < sparsest * offsets.len() {
                    let len = spread as usize + 1;
                    let (run, scratch) = scratch.split_at_mut(len + MAX_LANES);
                    self.run(isa, level, (first, len), run, (scratch, &mut None));
                    return pick(isa, &run[..len], offsets);
                }
                let (radix, divisor) = (self.radix, Divisor::new(self.radix.value));
                let (above, lowest) = radix.divide(first);
                let (higher, scratch) = scratch.split_at_mut(offsets.len());
                for (offsets, higher) in
                    offsets.chunks_exact_mut(S::LANES).zip(higher.chunks_exact_mut(S::LANES))
                {
                    let (quotients, chunks) =
                        divisor.divide(Lanes::load(isa, offsets).plus(lowest));
                    quotients.store(higher);
                    chunks.store(offsets);
                }
                self.scattered(
                    isa,
                    level + 1,
                    (above, (spread + lowest) / radix.value),
                    higher,
                    scratch,
                );
                match self.table(isa, level) {
                    Some(table) => pick(isa, table, offsets),
                    None => {
                        self.permutations[level].apply(isa, self.base, offsets);
                        self.to_shares(isa, offsets);
                    }
                }
                for (shares, higher) in
                    offsets.chunks_exact_mut(S::LANES).zip(higher.chunks_exact(S::LANES))
                {
                    let higher = Lanes::load(isa, higher);
                    let estimate =
                        Lanes::load(isa, shares).wrapping_add(radix.rough_quotient(higher));
                    radix.correct(estimate, higher).store(shares);
                }
            },
        );
    }
}

/// Replaces whole vectors of places by the words that are there.
#[inline(always)]
fn pick<S: Isa>(isa: S, words: &[u32], places: &mut [u32]) {
    if let [only] = words {
        return places.fill(*only);
    }
    for vector in places.chunks_exact_mut(S::LANES) {
        S::gather(words, Lanes::load(isa, vector)).store(vector);
    }
}
