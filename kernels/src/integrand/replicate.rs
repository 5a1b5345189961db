//! How a kernel that sums is told of many randomisations at once.

use crate::{Quad, Settings};

/// The [parts](crate::Portable) of one replicate's sequence. All replicates' tables lie end to end.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Replicate {
    /// The sequence's settings.
    pub settings: Settings,
    /// The first quad of its table.
    pub table_start: u64,
    /// The quad after the last.
    pub table_end: u64,
}

impl Replicate {
    /// Its own table among all.
    #[inline(always)]
    pub fn table<'a>(&self, tables: &'a [Quad]) -> Option<&'a [Quad]> {
        tables.get(self.table_start as usize..self.table_end as usize)
    }
}
