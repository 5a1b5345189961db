//! One dimension with an odd base, as the exact vector code sees it.
//!
//! An index is read in *chunks*: as many digits as fit a radix below 1024, or else one digit. Level
//! 0 is the lowest chunk. If a chunk's digits, permuted and mirrored, make the number m, and the
//! chunks above it make the coordinate h, then together they make ⌊(2^32·m + h) / radix⌋. That is
//! the chunk's *share* ⌊2^32·m / radix⌋, plus ⌊h / radix⌋, plus a carry from the two remainders.

use std::sync::OnceLock;

use cuqmc_kernels::Word;

use super::digits::Digits;
use super::permutation::Permutation;
use super::radix::Radix;
use crate::simd::{Aligned, Isa, Lanes};

/// Up to this radix, the shares of all chunks are kept in a table.
const LARGEST_TABLED: u32 = 1023;

pub(super) struct Dimension {
    pub base: u32,
    pub radix: Radix,
    /// The digits in a chunk.
    width: usize,
    /// One for each digit of each level.
    pub permutations: Vec<Permutation>,
    /// For each level, and for one more, the coordinate that zeros from that level on make.
    pub zeros: Vec<u32>,
    /// For each level, the shares by chunk, built on first use. Empty for a large base.
    pub tables: Vec<OnceLock<Aligned>>,
}

impl Dimension {
    pub fn new(digits: &Digits) -> Self {
        let (base, width) = (digits.base, LARGEST_TABLED.ilog(digits.base).max(1));
        let (radix, levels) = (base.pow(width), digits.positions.div_ceil(width));
        let mut zeros = vec![0; levels as usize + 1];
        if digits.scrambling.can_move_zero() {
            for (position, zero) in (0..=digits.positions).rev().zip(digits.zeros(0)) {
                if position == digits.positions || position % width == 0 {
                    zeros[position.div_ceil(width) as usize] = zero;
                }
            }
        }
        let tabled_levels = if radix <= LARGEST_TABLED { levels } else { 0 };
        Self {
            base,
            radix: Radix::new(radix),
            width: width as usize,
            permutations: (0..levels * width)
                .map(|position| Permutation::new(digits, position))
                .collect(),
            zeros,
            tables: (0..tabled_levels).map(|_| OnceLock::new()).collect(),
        }
    }

    /// Replaces whole vectors of mirrored chunks by their shares.
    #[inline(always)]
    pub fn to_shares<S: Isa>(&self, isa: S, mirrored: &mut [u32]) {
        let (radix, nothing_above) = (self.radix, self.radix.split(0));
        for vector in mirrored.chunks_exact_mut(S::LANES) {
            radix.join(radix.rough_share(Lanes::load(isa, vector)), nothing_above).store(vector);
        }
    }

    /// Fills whole vectors with the images of the digits from `first` on. The last digit repeats.
    #[inline(always)]
    pub fn permute_from<S: Isa>(&self, isa: S, position: usize, first: u32, out: &mut [u32]) {
        let (mut digits, last) = (Lanes::counting(isa).plus(first), Lanes::all(isa, self.base - 1));
        for vector in out.chunks_exact_mut(S::LANES) {
            S::min(digits, last).store(vector);
            digits = digits.plus(S::LANES as u32);
        }
        self.permutations[position].apply(isa, self.base, out);
    }

    /// The shares of a level's chunks, unless the base is large.
    #[inline(always)]
    pub fn table<S: Isa>(&self, isa: S, level: usize) -> Option<&Aligned> {
        let build = || {
            isa.enter(
                #[inline(always)]
                || self.build_table(isa, level),
            )
        };
        Some(self.tables.get(level)?.get_or_init(build))
    }

    #[inline(always)]
    fn build_table<S: Isa>(&self, isa: S, level: usize) -> Aligned {
        let (base, radix) = (self.base as usize, self.radix.value as usize);
        let mut table = Aligned::zeroed(radix);
        let mirrored = &mut table.overhanging()[..radix.next_multiple_of(S::LANES)];
        self.permute_from(
            isa,
            level * self.width,
            0,
            &mut mirrored[..base.next_multiple_of(S::LANES)],
        );
        // Each higher digit of the chunk is a lower digit of the mirrored number. A base with
        // several digits in a chunk is below 32.
        let (mut images, mut known) = ([0; 32], base);
        for position in level * self.width + 1..(level + 1) * self.width {
            self.permute_from(isa, position, 0, &mut images);
            let (lower, later) = mirrored.split_at_mut(known);
            for (later, &image) in later.chunks_exact_mut(known).zip(&images[1..base]) {
                later
                    .iter_mut()
                    .zip(&*lower)
                    .for_each(|(to, lower)| *to = lower * base as u32 + image);
            }
            lower.iter_mut().for_each(|lower| *lower = *lower * base as u32 + images[0]);
            known *= base;
        }
        self.to_shares(isa, mirrored);
        table
    }
}
