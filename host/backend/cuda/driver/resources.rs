//! Memory, streams and events. Each is made, used and dropped while its context is current. An
//! error on dropping has nobody to go to, and the next call in that context reports it.

use std::ffi::c_void;
use std::time::Duration;

use super::context::Context;
use super::functions::{Driver, Handle, Outcome, RawStream};
use super::status::Status;
use crate::error::CudaError;

/// Memory on the device.
pub struct Memory {
    driver: &'static Driver,
    address: u64,
}

impl Memory {
    /// Uninitialised memory. Even 0 bytes get an address.
    pub fn new(context: &Context, bytes: usize) -> Result<Self, CudaError> {
        Self::allocate(context, bytes)
            .during(format_args!("allocating {bytes} bytes on the device"))
    }

    fn allocate(&Context { driver, .. }: &Context, bytes: usize) -> Outcome<Self> {
        let mut address = 0;
        // SAFETY: the driver only writes the address.
        unsafe { driver.cuMemAlloc_v2(&mut address, bytes.max(1)) }?;
        Ok(Self { driver, address })
    }

    /// A copy of `bytes` bytes, which must be readable at `start`. It is made on the default
    /// stream, and may still be under way.
    pub unsafe fn upload(context: &Context, start: *const c_void, bytes: usize) -> Outcome<Self> {
        let copy = Self::allocate(context, bytes)?;
        if bytes > 0 {
            // SAFETY: both sides hold that many bytes.
            unsafe { copy.driver.cuMemcpyHtoD_v2(copy.address, start, bytes) }?;
        }
        Ok(copy)
    }

    /// Copies the first `bytes` bytes to `start`. Both sides must hold that many.
    pub unsafe fn download(&self, start: *mut c_void, bytes: usize) -> Outcome {
        if bytes == 0 {
            return Ok(());
        }
        // SAFETY: the caller vouches for the sizes.
        unsafe { self.driver.cuMemcpyDtoH_v2(start, self.address, bytes) }
    }

    pub fn address(&self) -> u64 {
        self.address
    }
}

impl Drop for Memory {
    fn drop(&mut self) {
        // SAFETY: this is the allocation's last use.
        let _ = unsafe { self.driver.cuMemFree_v2(self.address) };
    }
}

/// Page-locked memory on the host, to which the device copies without the host's help. It is
/// aligned for any type.
pub struct Pinned {
    driver: &'static Driver,
    start: Handle,
}

impl Pinned {
    pub fn new(&Context { driver, .. }: &Context, bytes: usize) -> Result<Self, CudaError> {
        let mut start = Handle::NULL;
        // SAFETY: the driver only writes the address.
        unsafe { driver.cuMemAllocHost_v2(&mut start.0, bytes) }
            .during(format_args!("pinning {bytes} bytes on the host"))?;
        Ok(Self { driver, start })
    }

    /// Queues a copy of `bytes` bytes, which both sides must hold.
    pub unsafe fn start_copy(&mut self, from: &Memory, bytes: usize, stream: &Stream) -> Outcome {
        // SAFETY: the caller vouches for the sizes.
        unsafe { self.driver.cuMemcpyDtoHAsync_v2(self.start.0, from.address, bytes, stream.raw()) }
    }

    /// The first `len` values, which a finished copy must have written.
    pub unsafe fn values<T: bytemuck::Pod>(&self, len: usize) -> &[T] {
        // SAFETY: the caller vouches for them, and any bits are a `T`.
        unsafe { std::slice::from_raw_parts(self.start.0.cast(), len) }
    }
}

impl Drop for Pinned {
    fn drop(&mut self) {
        // SAFETY: this is the allocation's last use.
        let _ = unsafe { self.driver.cuMemFreeHost(self.start.0) };
    }
}

/// A stream whose work comes after that on the default stream, such as an upload.
pub struct Stream {
    driver: &'static Driver,
    handle: Handle,
}

impl Stream {
    pub fn new(&Context { driver, .. }: &Context) -> Result<Self, CudaError> {
        let mut handle = Handle::NULL;
        // SAFETY: the driver only writes the handle.
        unsafe { driver.cuStreamCreate(&mut handle, 0) }.during("creating a stream")?;
        Ok(Self { driver, handle })
    }

    pub fn raw(&self) -> RawStream {
        self.handle.0.cast()
    }

    pub fn wait(&self) -> Outcome {
        // SAFETY: the stream is alive.
        unsafe { self.driver.cuStreamSynchronize(self.raw()) }
    }
}

impl Drop for Stream {
    /// Waits first, because work left by a failed call may still use memory that is freed next.
    fn drop(&mut self) {
        let _ = self.wait();
        // SAFETY: this is the stream's last use.
        let _ = unsafe { self.driver.cuStreamDestroy_v2(self.raw()) };
    }
}

/// A point in a stream, whose time the device records when it gets there.
pub struct Event {
    driver: &'static Driver,
    handle: Handle,
}

impl Event {
    pub fn new(&Context { driver, .. }: &Context) -> Result<Self, CudaError> {
        let mut handle = Handle::NULL;
        // SAFETY: the driver only writes the handle.
        unsafe { driver.cuEventCreate(&mut handle, 0) }.during("creating an event")?;
        Ok(Self { driver, handle })
    }

    pub fn record(&self, stream: &Stream) -> Result<(), CudaError> {
        // SAFETY: both are alive.
        unsafe { self.driver.cuEventRecord(self.handle, stream.raw()) }.during("recording an event")
    }

    /// The time from `start` to this event. The stream must have passed both.
    pub fn since(&self, start: &Self) -> Result<Duration, CudaError> {
        let mut milliseconds = 0.0;
        // SAFETY: both are alive, and the driver only writes the time.
        unsafe { self.driver.cuEventElapsedTime(&mut milliseconds, start.handle, self.handle) }
            .during("reading the time between two events")?;
        Ok(Duration::try_from_secs_f32(milliseconds / 1e3).unwrap_or_default())
    }
}

impl Drop for Event {
    fn drop(&mut self) {
        // SAFETY: this is the event's last use.
        let _ = unsafe { self.driver.cuEventDestroy_v2(self.handle) };
    }
}
