//! The indices that differ only in their two lowest chunks.

use super::tabulated::{Inversion, Sum};
use crate::gpu::tuning::halves;
use crate::sequence::radix::below;

/// Radix² consecutive indices. Their sums differ only in the terms from two rows.
#[derive(Clone, Copy)]
pub(super) struct Block<'a> {
    first: u64,
    radix: u32,
    /// 2^32 over the radix, rounded up: exact enough to divide numbers below 2^20.
    reciprocal: u32,
    /// The terms of all higher chunks.
    higher: u64,
    /// The second lowest chunk's row, and then the lowest's.
    rows: &'a [u64],
}

impl<'a> Block<'a> {
    /// It holds no index. Its sum at the offset 0 is doubtful.
    pub const EMPTY: Self =
        Self { first: 0, radix: 0, reciprocal: 0, higher: u32::MAX as u64, rows: &[0] };

    /// The block that holds an index, and the index's offset in it. With no rows it is empty.
    #[inline(always)]
    pub fn around(index: u64, inversion: Inversion<'a>) -> (Self, u64) {
        let Inversion { higher, low_chunks: [second, lowest], low_rows: rows, radix, .. } =
            inversion;
        if radix < 2 {
            return (Self::EMPTY, 0);
        }
        let (reciprocal, offset) = (u32::MAX / radix + 1, u64::from(second * radix + lowest));
        (Self { first: index.wrapping_sub(offset), radix, reciprocal, higher, rows }, offset)
    }

    #[inline(always)]
    pub fn offset_of(&self, index: u64) -> u64 {
        index.wrapping_sub(self.first)
    }

    #[inline(always)]
    pub fn holds(&self, offset: u64) -> bool {
        let [low, high] = halves(offset);
        (high == 0) & (low < self.radix * self.radix)
    }

    /// # Safety
    ///
    /// The offset is 0, or one that this block holds.
    #[inline(always)]
    pub unsafe fn sum(&self, offset: u64) -> Sum {
        let [offset, _] = halves(offset);
        let second = below(self.reciprocal, offset);
        let lowest = offset - second * self.radix;
        let term = |at: u32| {
            debug_assert!((at as usize) < self.rows.len());
            // SAFETY: both chunks are less than the radix, and there are two rows of that length.
            // The empty block reads only its one term.
            unsafe { *self.rows.get_unchecked(at as usize) }
        };
        Sum(self.higher.wrapping_add(term(second)).wrapping_add(term(self.radix + lowest)))
    }
}
