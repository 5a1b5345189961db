//! The CUDA back end. Without the feature `cuda` it exists too, and refuses to start.

#[cfg(not(feature = "cuda"))]
mod absent;
mod argument;
#[cfg(feature = "cuda")]
mod device;

#[cfg(not(feature = "cuda"))]
pub use absent::Cuda;
pub use argument::Argument;
#[cfg(feature = "cuda")]
pub use cust;
#[cfg(feature = "cuda")]
pub use device::Cuda;

pub use crate::error::CudaError;
