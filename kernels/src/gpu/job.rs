//! What a host tells the ready-made kernels.

use crate::sequence::Enumeration;

/// The version of the kernels' names and parameters. The module holds it in the global
/// `cuqmc_abi_version`. It changes only when a host written for the last one would break.
pub const ABI_VERSION: u32 = 1;

/// Which values one launch computes. Zero is the default of every field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
#[non_exhaustive]
pub struct Job {
    /// The first sample of each pixel, or the first position in a sequence.
    pub first: u64,
    /// The number of samples per pixel, or of points.
    pub count: u64,
    /// The window's left column. Sequences ignore the window.
    pub x: u32,
    /// The window's top row.
    pub y: u32,
    /// The window's width.
    pub width: u32,
    /// The window's height.
    pub height: u32,
    /// The first dimension.
    pub first_dimension: u32,
    /// The number of dimensions.
    pub dimensions: u32,
    /// The output's type: one of [`Self::F32`] to [`Self::FAST_NORMAL`].
    pub dtype: u32,
    /// Not zero to apply the tent map.
    pub fold: u32,
    /// The order of a sequence's points. Pixel samplers ignore it.
    pub enumeration: Enumeration,
}

const _: () = assert!(size_of::<Job>() == 72);

impl Job {
    /// Single precision.
    pub const F32: u32 = 0;
    /// Double precision.
    pub const F64: u32 = 1;
    /// IEEE half precision.
    pub const F16: u32 = 2;
    /// `bfloat16`.
    pub const BF16: u32 = 3;
    /// The coordinates themselves, in units of 2^-32.
    pub const U32: u32 = 4;
    /// [Fast normal deviates](crate::number::to_fast_normal), in single precision.
    pub const FAST_NORMAL: u32 = 5;

    /// The most samples times dimensions that one launch fills for each pixel. A sequence counts
    /// as one pixel.
    pub const MAX_VALUES_A_PIXEL: u64 = 1 << 31;

    /// One more than the last dimension.
    #[cfg(all(target_os = "cuda", feature = "entries"))]
    #[inline(always)]
    pub(crate) fn dimensions_end(&self) -> usize {
        self.first_dimension as usize + self.dimensions as usize
    }

    /// No point of the job has an index with more bits.
    #[cfg(all(target_os = "cuda", feature = "entries"))]
    #[inline(always)]
    pub(crate) fn index_bits(&self) -> u32 {
        let end = super::tuning::opaque_wide(self.first).saturating_add(self.count);
        self.enumeration.hidden().index_bits(end)
    }
}

impl Default for Job {
    fn default() -> Self {
        Self {
            first: 0,
            count: 0,
            x: 0,
            y: 0,
            width: 0,
            height: 0,
            first_dimension: 0,
            dimensions: 0,
            dtype: Self::F32,
            fold: 0,
            enumeration: Enumeration::NATURAL,
        }
    }
}
