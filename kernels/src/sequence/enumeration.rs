//! Which index the k-th point of a run has: Gray order, and parts for parallel workers.

use crate::gpu::tuning::opaque;
use crate::word::leading_zeros;

/// The map from a position in a run to the index of its point.
///
/// A part keeps the indices whose radical inverse φ₂ lies in one interval. That is dimension 0
/// of every sequence here, so the caller leaves that dimension out, and what remains of each part
/// is a low-discrepancy sequence of its own (Keller and Grünschloß 2012).
///
/// ```
/// use cuqmc_kernels::sequence::Enumeration;
///
/// let second_of_four = Enumeration::part(1, 4).unwrap();
/// assert_eq!([0, 1, 2].map(|k| second_of_four.index(k)), [2, 6, 10]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub struct Enumeration {
    /// The least and the greatest reversed index that is kept.
    lowest: u64,
    highest: u64,
    /// m, where there are 2^m parts, else [`Self::UNEVEN`].
    stride_bits: u32,
    /// 1 for Gray order, else 0.
    gray: u32,
}

impl Enumeration {
    const UNEVEN: u32 = u32::MAX;

    /// Every index, in order.
    pub const NATURAL: Self = Self { lowest: 0, highest: u64::MAX, stride_bits: 0, gray: 0 };

    /// The indices with φ₂ in [`part / of`, `(part + 1) / of`), in order. `None` unless
    /// `part < of`. Fastest where `of` is a power of two.
    pub const fn part(part: u32, of: u32) -> Option<Self> {
        if part >= of {
            return None;
        }
        let (part, parts) = (part as u128, of as u128);
        Some(Self {
            lowest: (part << 64).div_ceil(parts) as u64,
            highest: (((part + 1) << 64).div_ceil(parts) - 1) as u64,
            stride_bits: if of.is_power_of_two() { of.ilog2() } else { Self::UNEVEN },
            gray: 0,
        })
    }

    /// The same points in Gray order, as scipy and cuRAND give them.
    pub const fn gray(self) -> Self {
        Self { gray: 1, ..self }
    }

    /// Whether the order is Gray's.
    #[inline(always)]
    pub const fn is_gray(&self) -> bool {
        self.gray != 0
    }

    /// Whether every position is its own index.
    #[cfg(all(target_os = "cuda", feature = "entries"))]
    #[inline(always)]
    pub(crate) fn is_natural(&self) -> bool {
        self.lowest | u64::from(self.stride_bits | self.gray) == 0
    }

    /// The same, hidden so that a loop keeps nothing derived from it in registers.
    #[cfg(all(target_os = "cuda", feature = "entries"))]
    #[inline(always)]
    pub(crate) fn hidden(&self) -> Self {
        use crate::gpu::tuning::opaque_wide;
        let (lowest, highest) = (opaque_wide(self.lowest), opaque_wide(self.highest));
        Self { lowest, highest, stride_bits: opaque(self.stride_bits), gray: opaque(self.gray) }
    }

    /// m, where this is one of 2^m parts: its indices are 2^m apart. The whole sequence has 0.
    #[inline(always)]
    pub const fn stride_bits(&self) -> Option<u32> {
        if self.stride_bits < 32 { Some(self.stride_bits) } else { None }
    }

    /// The least and the greatest reversed index that is kept.
    #[doc(hidden)]
    pub const fn reversed_bounds(&self) -> (u64, u64) {
        (self.lowest, self.highest)
    }

    /// The last position that has an index.
    pub const fn last_position(&self) -> u64 {
        let last = self.highest.wrapping_sub(self.lowest);
        match (self.is_gray(), self.stride_bits()) {
            // Gray order permutes whole powers of two.
            (true, None) => u64::MAX >> 1 >> leading_zeros(last),
            _ => last,
        }
    }

    /// The index at a position up to [`last_position`](Self::last_position).
    #[inline(always)]
    pub fn index(&self, position: u64) -> u64 {
        let rank = if self.is_gray() { position ^ (position >> 1) } else { position };
        match self.stride_bits() {
            Some(bits) => (rank << bits) | self.lowest.reverse_bits(),
            None => self.search(rank, 0).0,
        }
    }

    /// No position up to this one has an index with more bits.
    #[inline(always)]
    pub(crate) fn index_bits(&self, position: u64) -> u32 {
        66 + leading_zeros(self.highest.wrapping_sub(self.lowest)) - leading_zeros(position)
    }

    /// Finds the part's index number `rank`, one bit at a time from the top. For each bit it counts
    /// the part's indices that have that bit clear and the higher bits as found so far. Reversed,
    /// the candidates are evenly spaced, so counting those in the part's interval takes one shift.
    ///
    /// It leaves the `unknown` lowest bits clear, and also returns the rank among the indices that
    /// share the others.
    #[inline(always)]
    fn search(&self, mut rank: u64, unknown: u32) -> (u64, u64) {
        let width = self.highest.wrapping_sub(self.lowest);
        let mut reversed: u64 = 0;
        let mut bit = self.index_bits(rank).min(64);
        while bit > unknown {
            // Hidden, or a GPU would spend registers on unrolling this.
            bit = opaque(bit) - 1;
            let spacing_mask = u64::MAX >> bit;
            let to_first = reversed.wrapping_sub(self.lowest) & spacing_mask;
            let kept_if_clear = match width.checked_sub(to_first) {
                Some(rest) => (rest >> 1 >> (63 - bit)).wrapping_add(1),
                None => 0,
            };
            if rank >= kept_if_clear {
                rank -= kept_if_clear;
                reversed |= 1 << (63 - bit);
            }
        }
        (reversed.reverse_bits(), rank)
    }

    /// The part in blocks that have more than 2^`fewest_bits` candidates, and at most two more than
    /// twice as many. `None` unless the part is uneven and in natural order.
    #[doc(hidden)]
    #[inline(always)]
    pub fn in_blocks(&self, fewest_bits: u32) -> Option<PartBlocks> {
        let bits = leading_zeros(self.highest.wrapping_sub(self.lowest)) + 1 + fewest_bits;
        let is_uneven = self.stride_bits().is_none() & (self.lowest <= self.highest);
        (is_uneven & !self.is_gray() & (bits < 64)).then_some(PartBlocks { part: *self, bits })
    }
}

/// An uneven part, cut into aligned blocks of indices.
///
/// An index's low bits lead its radical inverse, so they nearly decide whether it is kept. Every block
/// therefore has the same *candidates* for its low bits. The high bits matter only to the two
/// candidates at the *ends* of the part's interval, which some blocks drop.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct PartBlocks {
    part: Enumeration,
    bits: u32,
}

impl PartBlocks {
    /// The same, hidden so that a loop keeps nothing derived from it in registers.
    #[cfg(all(target_os = "cuda", feature = "entries"))]
    #[inline(always)]
    pub(crate) fn hidden(&self) -> Self {
        Self { part: self.part.hidden(), bits: opaque(self.bits) }
    }

    /// A block has 2^this indices.
    #[inline(always)]
    pub fn bits(&self) -> u32 {
        self.bits
    }

    /// How many candidates there are.
    #[inline(always)]
    pub fn candidates(&self) -> u32 {
        let [first, last] = self.bounds().map(|bound| bound >> (64 - self.bits));
        last.wrapping_sub(first) as u32 + 1
    }

    /// The candidate with this rank, counted from the least.
    #[inline(always)]
    pub fn candidate(&self, rank: u32) -> u64 {
        let Enumeration { lowest, highest, .. } = self.part;
        let (lowest, highest) = (lowest & !self.high_bits(), highest | self.high_bits());
        Enumeration { lowest, highest, ..self.part }.search(rank.into(), 0).0
    }

    /// The candidates at the two ends.
    #[inline(always)]
    pub fn ends(&self) -> [u64; 2] {
        self.bounds().map(|bound| (bound & !self.high_bits()).reverse_bits())
    }

    /// Whether the block that holds this index drops each of the [`ends`](Self::ends).
    #[inline(always)]
    pub fn drops(&self, index: u64) -> [bool; 2] {
        let ([lowest, highest], mask) = (self.bounds(), self.high_bits());
        let reversed = index.reverse_bits() & mask;
        [reversed < lowest & mask, reversed > highest & mask]
    }

    /// The first index of the block that holds a position, and the positions in it before that one.
    #[inline(always)]
    pub fn locate(&self, position: u64) -> (u64, u32) {
        let (start, before) = self.part.search(position, self.bits);
        (start, before as u32)
    }

    #[inline(always)]
    fn bounds(&self) -> [u64; 2] {
        [self.part.lowest, self.part.highest]
    }

    /// Where the bits that number a block lie in a reversed index.
    #[inline(always)]
    fn high_bits(&self) -> u64 {
        u64::MAX >> self.bits
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn part_of(index: u64, of: u32) -> u32 {
        ((u128::from(index.reverse_bits()) * u128::from(of)) >> 64) as u32
    }

    #[test]
    fn blocks_of_candidates_less_the_dropped_ends_are_the_part() {
        for (part, of) in [(0, 3), (1, 3), (2, 3), (2, 5), (5, 6), (3, 12), (41, 100), (999, 1000)]
        {
            for fewest_bits in [0, 1, 5] {
                let blocks = Enumeration::part(part, of).unwrap().in_blocks(fewest_bits).unwrap();
                let candidates = blocks.candidates();
                assert!(candidates > 1 << fewest_bits && candidates <= (2 << fewest_bits) + 2);
                let mut kept = (0..).filter(|&index| part_of(index, of) == part).zip(0..);
                for start in (0..20).map(|block| block << blocks.bits()) {
                    let (ends, drops) = (blocks.ends(), blocks.drops(start));
                    let lows = (0..candidates).map(|rank| blocks.candidate(rank));
                    let lows = lows.filter(|&low| (0..2).all(|k| low != ends[k] || !drops[k]));
                    for (low, before) in lows.zip(0..) {
                        let (index, position) = kept.next().unwrap();
                        assert_eq!(start | low, index, "{part}/{of}");
                        assert_eq!(blocks.locate(position), (start, before));
                    }
                }
            }
        }
    }

    #[test]
    fn a_part_is_the_indices_whose_radical_inverse_falls_in_it() {
        for of in [1, 2, 3, 5, 7, 8, 12, 100] {
            for part in 0..of {
                let enumeration = Enumeration::part(part, of).unwrap();
                let kept = (0..).filter(|&index| part_of(index, of) == part);
                assert!((0..200).map(|k| enumeration.index(k)).eq(kept.take(200)), "{part}/{of}");
                let last = (0..=u64::MAX).rev().find(|&index| part_of(index, of) == part);
                assert_eq!(Some(enumeration.index(enumeration.last_position())), last);
            }
        }
    }
}
