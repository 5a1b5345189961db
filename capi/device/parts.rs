//! `cuqmc_parts` of `include/cuqmc/parts.h`, which the host library writes and the device reads.

use super::{Portable, Quad, Settings};

/// What device code needs to rebuild a sampler.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Parts {
    pub(crate) settings: Settings,
    pub(crate) table: *const Quad,
    pub(crate) table_bytes: u64,
}

const _: () = assert!(size_of::<Parts>() == 48);

impl Parts {
    /// # Safety
    ///
    /// The table is null, or aligned, of that length, and alive for `'a`.
    #[inline(always)]
    pub(crate) unsafe fn sampler<'a, S: Portable<'a>>(&self) -> S {
        let table = if self.table.is_null() {
            &[]
        } else {
            let quads = self.table_bytes as usize / size_of::<Quad>();
            // SAFETY: the caller vouches for it.
            unsafe { core::slice::from_raw_parts(self.table, quads) }
        };
        S::from_parts(&self.settings, table)
    }
}
