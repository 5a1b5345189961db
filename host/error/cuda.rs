//! What can go wrong with a GPU, each with its way out.

/// Why the CUDA back end cannot do what it was asked.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CudaError {
    /// Never returned, because every build has the CUDA back end. A missing driver is
    /// [`NoDevice`](Self::NoDevice).
    #[error("this build has no CUDA back end: use the CPU back end, which gives the same values")]
    NotBuilt,
    /// There is no driver, it could not start, or it found no GPU that can be used.
    #[error("no usable CUDA device ({reason}): {way_out}, or use the CPU back end")]
    #[non_exhaustive]
    NoDevice {
        /// The driver's words, or the system's.
        reason: String,
        /// The driver's `CUresult`, if it gave one.
        code: Option<u32>,
        /// What to do about it.
        way_out: &'static str,
    },
    /// An allocation failed.
    #[error(
        "out of memory while {action}: end other programs that use the GPU (`nvidia-smi` lists \
         them), or use the CPU back end"
    )]
    #[non_exhaustive]
    OutOfMemory {
        /// What needed the memory, and how much.
        action: String,
    },
    /// The driver would not compile the PTX.
    #[error(
        "the driver refused the PTX for {device} ({reason}): {way_out}, or use the CPU back end"
    )]
    #[non_exhaustive]
    PtxRefused {
        /// The device, and the driver's version.
        device: String,
        /// The driver's words, and its compiler's log.
        reason: String,
        /// The driver's `CUresult`, if it gave one.
        code: Option<u32>,
        /// What to do about it.
        way_out: &'static str,
    },
    /// A kernel did not start, or did not finish.
    #[error("the kernel {kernel} failed ({reason}): {way_out}, or use the CPU back end")]
    #[non_exhaustive]
    LaunchFailed {
        /// The entry's name in the PTX.
        kernel: String,
        /// The driver's words.
        reason: String,
        /// The driver's `CUresult`, if it gave one.
        code: Option<u32>,
        /// What to do about it.
        way_out: &'static str,
    },
    /// Any other call of the driver failed.
    #[error("the CUDA driver failed while {action} ({reason}): {way_out}, or use the CPU back end")]
    #[non_exhaustive]
    Driver {
        /// What the back end was doing.
        action: String,
        /// The driver's words.
        reason: String,
        /// The driver's `CUresult`, if it gave one.
        code: Option<u32>,
        /// What to do about it.
        way_out: &'static str,
    },
}

impl CudaError {
    /// The driver's result, by its number in `cuda.h`. `None` if no call of the driver failed, as
    /// when there is no driver.
    pub fn code(&self) -> Option<u32> {
        match self {
            Self::NotBuilt => None,
            Self::OutOfMemory { .. } => Some(2),
            Self::NoDevice { code, .. }
            | Self::PtxRefused { code, .. }
            | Self::LaunchFailed { code, .. }
            | Self::Driver { code, .. } => *code,
        }
    }
}
