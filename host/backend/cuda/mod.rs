//! The CUDA back end.

use crate::{Element, Request, Result};

/// Why the CUDA back end failed.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum CudaError {
    /// The feature `cuda` is off.
    #[error("this build has no CUDA back end; build with `--features cuda`, or use the CPU")]
    NotBuilt,
}

/// An NVIDIA GPU.
#[derive(Debug)]
pub struct Cuda(std::convert::Infallible);

impl Cuda {
    /// The first device.
    pub fn new() -> Result<Self> {
        Err(CudaError::NotBuilt.into())
    }

    /// The device's name.
    pub fn device_name(&self) -> &str {
        match self.0 {}
    }

    /// See [`Backend::fill`](crate::Backend::fill).
    pub fn fill<T: Element>(&self, _: &Request, _: &mut [T]) -> Result<()> {
        match self.0 {}
    }

    /// See [`Backend::product_sums`](crate::Backend::product_sums).
    pub fn product_sums(&self, _: &Request, _: &mut [u64]) -> Result<()> {
        match self.0 {}
    }
}
