//! One dimension of many points.

use super::{Lattice, scale};
use crate::hash::child;
use crate::sequence::Cursor;
use crate::tables::words;

/// Remembers the dimension's component and shift.
pub(crate) struct LatticeCursor {
    component: Option<u32>,
    shift: u32,
}

impl Lattice<'_> {
    #[inline(always)]
    pub(crate) fn cursor(self, dimension: u32) -> LatticeCursor {
        LatticeCursor {
            component: words(self.vector).get(dimension as usize).copied(),
            shift: self.shift_key.map_or(0, |key| child(key, dimension)),
        }
    }
}

impl Cursor for LatticeCursor {
    #[inline(always)]
    fn start(&mut self, _: u32) -> bool {
        self.component.is_some()
    }

    #[inline(always)]
    unsafe fn coordinate(&mut self, index: u64) -> Option<u32> {
        Some(scale(index.reverse_bits(), self.component.unwrap_or(0)).wrapping_add(self.shift))
    }
}
