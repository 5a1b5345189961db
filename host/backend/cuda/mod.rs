//! The CUDA back end.
//!
//! Every build has it. It loads NVIDIA's driver when a device is first asked for, so it needs no
//! CUDA toolkit, and starts on a machine without a driver. With the feature `cuda`, [`Cuda`] also
//! takes the buffers and streams of `cust`.

mod argument;
mod device;
mod driver;

pub use argument::Argument;
#[cfg(feature = "cuda")]
pub use cust;
#[doc(hidden)]
pub use device::DeviceMemory;
pub use device::{Cuda, Prepared};
pub use driver::RawStream;

pub use crate::error::CudaError;
