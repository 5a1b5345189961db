//! Memory, streams and events. Each is made, used and dropped while its context is current. An
//! error on dropping has nobody to go to, and the next call in that context reports it.

use std::ffi::c_void;
use std::time::Duration;

use super::context::Context;
use super::functions::{Driver, Handle, Outcome, RawStream};
use super::status::Status;
use crate::error::CudaError;

/// Values of `CUstream_flags` and `CUevent_flags`.
const NON_BLOCKING: u32 = 1;
const DISABLE_TIMING: u32 = 2;

/// Memory on the device.
pub struct Memory {
    driver: &'static Driver,
    address: u64,
    bytes: usize,
}

impl Memory {
    /// Uninitialised memory. Even 0 bytes get an address.
    pub fn new(&Context { driver, .. }: &Context, bytes: usize) -> Result<Self, CudaError> {
        let mut address = 0;
        // SAFETY: the driver only writes the address.
        unsafe { driver.cuMemAlloc_v2(&mut address, bytes.max(1)) }
            .during(format_args!("allocating {bytes} bytes on the device"))?;
        Ok(Self { driver, address, bytes })
    }

    /// Queues a copy of `bytes` bytes from the host. Both sides must hold that many, until the
    /// stream has been waited for.
    pub unsafe fn upload(&self, from: *const c_void, bytes: usize, stream: &Stream) -> Outcome {
        if bytes == 0 {
            return Ok(());
        }
        // SAFETY: the caller vouches for both sides.
        unsafe { self.driver.cuMemcpyHtoDAsync_v2(self.address, from, bytes, stream.raw()) }
    }

    /// The same in the other direction.
    pub unsafe fn download(&self, to: *mut c_void, bytes: usize, stream: &Stream) -> Outcome {
        if bytes == 0 {
            return Ok(());
        }
        // SAFETY: the caller vouches for both sides.
        unsafe { self.driver.cuMemcpyDtoHAsync_v2(to, self.address, bytes, stream.raw()) }
    }

    pub fn bytes(&self) -> usize {
        self.bytes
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
        unsafe { from.download(self.start.0, bytes, stream) }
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

/// A queue of work for the device.
pub struct Stream {
    driver: &'static Driver,
    handle: Handle,
}

impl Stream {
    /// One whose work comes after that on the default stream.
    pub fn new(context: &Context) -> Result<Self, CudaError> {
        Self::with_flags(context, 0)
    }

    /// One that waits for no other stream.
    pub fn independent(context: &Context) -> Result<Self, CudaError> {
        Self::with_flags(context, NON_BLOCKING)
    }

    fn with_flags(&Context { driver, .. }: &Context, flags: u32) -> Result<Self, CudaError> {
        let mut handle = Handle::NULL;
        // SAFETY: the driver only writes the handle.
        unsafe { driver.cuStreamCreate(&mut handle, flags) }.during("creating a stream")?;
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

/// A point in a stream.
pub struct Event {
    driver: &'static Driver,
    handle: Handle,
}

impl Event {
    /// One whose time the device records when it gets there.
    pub fn timed(context: &Context) -> Result<Self, CudaError> {
        Self::with_flags(context, 0)
    }

    /// One that only tells whether the device has got there, which costs less.
    pub fn untimed(context: &Context) -> Result<Self, CudaError> {
        Self::with_flags(context, DISABLE_TIMING)
    }

    fn with_flags(&Context { driver, .. }: &Context, flags: u32) -> Result<Self, CudaError> {
        let mut handle = Handle::NULL;
        // SAFETY: the driver only writes the handle.
        unsafe { driver.cuEventCreate(&mut handle, flags) }.during("creating an event")?;
        Ok(Self { driver, handle })
    }

    /// Moves it to the end of `stream`, which is null or alive.
    pub unsafe fn record(&self, stream: RawStream) -> Result<(), CudaError> {
        // SAFETY: the caller vouches for the stream.
        unsafe { self.driver.cuEventRecord(self.handle, stream) }.during("recording an event")
    }

    pub fn has_passed(&self) -> bool {
        // SAFETY: the event is alive.
        unsafe { self.driver.cuEventQuery(self.handle) }.is_ok()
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
