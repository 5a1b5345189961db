//! Which index the k-th point of a run has: Gray order, and parts for parallel workers.

mod part_blocks;

pub use part_blocks::PartBlocks;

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
}

#[cfg(test)]
mod tests {
    use super::*;

    pub(super) fn part_of(index: u64, of: u32) -> u32 {
        ((u128::from(index.reverse_bits()) * u128::from(of)) >> 64) as u32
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
