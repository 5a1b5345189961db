//! What can go wrong with a GPU, each with its way out.

/// Why the CUDA back end cannot do what it was asked.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CudaError {
    /// The crate was built without its feature `cuda`.
    #[error(
        "this build has no CUDA back end: build it again with `--features cuda`, or use the CPU \
         back end, which gives the same values"
    )]
    NotBuilt,
    /// The driver found no GPU, or could not start.
    #[error(
        "no usable CUDA device ({reason}): check that `nvidia-smi` lists one and that \
         CUDA_VISIBLE_DEVICES does not hide it, or use the CPU back end"
    )]
    #[non_exhaustive]
    NoDevice {
        /// The driver's words.
        reason: String,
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
        "the driver refused the PTX for {device} ({reason}): it needs compute capability 5.0 or \
         later and a driver with its PTX compiler; update the driver, or use the CPU back end"
    )]
    #[non_exhaustive]
    PtxRefused {
        /// The device, its compute capability and the driver's version.
        device: String,
        /// The driver's words.
        reason: String,
    },
    /// A kernel did not start, or did not finish.
    #[error(
        "the kernel {kernel} failed ({reason}): the CUDA context may now be unusable, so restart \
         the program; if it fails again, run it under `compute-sanitizer`, or use the CPU back end"
    )]
    #[non_exhaustive]
    LaunchFailed {
        /// The entry's name in the PTX.
        kernel: String,
        /// The driver's words.
        reason: String,
    },
    /// Any other call of the driver failed.
    #[error("the CUDA driver failed while {action} ({reason}): restart, or use the CPU back end")]
    #[non_exhaustive]
    Driver {
        /// What the back end was doing.
        action: String,
        /// The driver's words.
        reason: String,
    },
}
