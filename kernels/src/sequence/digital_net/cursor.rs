//! One dimension of nearby points, at one column for each bit that changes.

use super::{DigitalNet, Matrix};
use crate::Scramble;
use crate::gpu::tuning::{halves, keep_rolled};
use crate::hash::{child, owen};
use crate::sequence::Cursor;
use crate::tables::words;

/// Remembers the last index and its product with the matrix.
pub(crate) struct NetCursor<'a> {
    matrix: Option<&'a Matrix>,
    owen_key: Option<u32>,
    index: u64,
    /// With the digital shift, if there is one.
    product: u32,
}

impl<'a> DigitalNet<'a> {
    #[inline(always)]
    pub(crate) fn cursor(self, dimension: u32) -> NetCursor<'a> {
        let (key, is_owen) = (child(self.key, dimension), self.scramble == Scramble::Owen as u32);
        NetCursor {
            matrix: self.matrices_from(dimension).map(|[matrix]| matrix),
            owen_key: is_owen.then_some(key),
            index: 0,
            product: if is_owen || self.scramble == Scramble::None as u32 { 0 } else { key },
        }
    }
}

impl Cursor for NetCursor<'_> {
    #[inline(always)]
    fn start(&mut self, _: u32) -> bool {
        self.matrix.is_some()
    }

    #[inline(always)]
    unsafe fn coordinate(&mut self, index: u64) -> Option<u32> {
        // SAFETY: `start` saw the matrix.
        let columns = words(unsafe { self.matrix.unwrap_unchecked() });
        let [low, high] = halves(core::mem::replace(&mut self.index, index) ^ index);
        let mut add = |mut changed: u32, first: usize| {
            while changed != 0 {
                keep_rolled();
                let bit = changed.ilog2();
                self.product ^= columns[first + bit as usize % 32];
                changed ^= 1 << bit;
            }
        };
        add(low, 0);
        add(high, 32);
        Some(self.owen_key.map_or(self.product, |key| owen(self.product, key)))
    }
}
