//! A part of a sequence whose number of parts is not a power of two, as a pattern that nearly repeats.

use super::Enumeration;
use crate::word::leading_zeros;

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

impl Enumeration {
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

impl PartBlocks {
    /// The same, hidden so that a loop keeps nothing derived from it in registers.
    #[cfg(all(target_os = "cuda", feature = "entries"))]
    #[inline(always)]
    pub(crate) fn hidden(&self) -> Self {
        Self { part: self.part.hidden(), bits: crate::gpu::tuning::opaque(self.bits) }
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
    use super::super::tests::part_of;
    use super::*;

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
}
