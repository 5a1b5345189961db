//! The back end of a build without the feature `cuda`, so that callers need no `cfg` of their own.

use std::convert::Infallible;
use std::time::Duration;

use super::{Argument, CudaError};
use crate::element::Element;
use crate::error::Result;
use crate::request::Request;

/// An NVIDIA GPU. This build lacks the feature `cuda`, so none can be opened.
#[derive(Debug)]
pub struct Cuda(Infallible);

impl Cuda {
    /// Fails with [`CudaError::NotBuilt`].
    pub fn new() -> Result<Self> {
        Self::on_device(0)
    }

    /// Fails with [`CudaError::NotBuilt`].
    pub fn on_device(_ordinal: u32) -> Result<Self> {
        Err(CudaError::NotBuilt.into())
    }

    /// Always 0.
    pub fn device_count() -> u32 {
        0
    }

    /// The device's name.
    pub fn device_name(&self) -> &str {
        match self.0 {}
    }

    /// Computes the request's values on the device, and copies them to `output`.
    pub fn fill<T: Element>(&self, _request: &Request, _output: &mut [T]) -> Result<()> {
        match self.0 {}
    }

    /// Computes each pixel's sum of the test function on the device.
    pub fn product_sums(&self, _request: &Request, _sums: &mut [u64]) -> Result<()> {
        match self.0 {}
    }

    /// Runs a kernel of the caller's own.
    ///
    /// # Safety
    ///
    /// The arguments are the kernel's parameters.
    pub unsafe fn run(
        &self,
        _ptx: &'static str,
        _entry: &str,
        _threads: u64,
        _arguments: &mut [Argument],
    ) -> Result<()> {
        match self.0 {}
    }

    /// The time that the device takes to fill its own memory.
    pub fn time_fill<T: Element>(&self, _request: &Request) -> Result<Option<Duration>> {
        match self.0 {}
    }
}
