//! One dimension of nearby points, at two look-ups per coordinate.

use super::Halton;
use super::block::Block;
use super::record::DIMENSIONS;
use super::tabulated::Span;
use crate::gpu::tuning::{opaque, opaque_slice};
use crate::sequence::Cursor;

/// Remembers the [`Block`] of the last index.
pub(crate) struct HaltonCursor<'a> {
    halton: Halton<'a>,
    dimension: u32,
    block: Block<'a>,
}

impl<'a> Halton<'a> {
    #[inline(always)]
    pub(crate) fn cursor(self, dimension: u32) -> HaltonCursor<'a> {
        HaltonCursor { halton: self, dimension, block: Block::EMPTY }
    }

    /// The same, hidden so that a loop keeps nothing derived from it in registers.
    #[inline(always)]
    pub(crate) fn hidden(self) -> Self {
        Self::new(opaque_slice(self.table))
    }
}

impl Cursor for HaltonCursor<'_> {
    const IS_CHEAP: bool = true;

    #[inline(always)]
    fn start(&mut self, _: u32) -> bool {
        self.dimension < DIMENSIONS && Span::of(self.halton.table, 0).is_some()
    }

    #[inline(always)]
    unsafe fn coordinate(&mut self, index: u64) -> Option<u32> {
        let mut offset = self.block.offset_of(index);
        if !self.block.holds(offset) {
            // SAFETY: `start` saw that the table has spans.
            let span = unsafe { Span::of(self.halton.hidden().table, index).unwrap_unchecked() };
            (self.block, offset) = Block::around(index, span.invert(index, opaque(self.dimension)));
        }
        // SAFETY: the block holds the offset, or has just given it.
        let sum = unsafe { self.block.sum(offset) };
        (!sum.is_doubtful()).then_some(sum.coordinate())
    }
}
