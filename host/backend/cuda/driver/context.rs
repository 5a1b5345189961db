//! Devices, and the context in which the back end works, made current only for the length of a call.

use std::ffi::{CStr, c_int};
use std::ptr::from_mut;

use super::codes::{INVALID_CONTEXT, INVALID_VALUE};
use super::functions::{Driver, Failure, Handle, Outcome, RawStream};
use super::status::Status;
use crate::error::{CudaError, Result, require};

/// Values of `CUdevice_attribute`.
const KERNEL_EXEC_TIMEOUT: u32 = 17;
const COMPUTE_CAPABILITY: [u32; 2] = [75, 76];

/// The `CUstreamCaptureMode` in which a thread may allocate and wait while a graph is captured.
const RELAXED: u32 = 2;

/// Values of `CUpointer_attribute`.
const MEMORY_TYPE: u32 = 2;
const DEVICE_ORDINAL: u32 = 9;
const RANGE_START: u32 = 11;
const RANGE_SIZE: u32 = 12;

/// A value of `CUmemorytype`.
const HOST_MEMORY: u32 = 1;

impl Driver {
    /// Starts the driver, unless it is running, and counts its devices.
    pub fn start() -> Result<(&'static Self, u32), CudaError> {
        let (driver, mut count) = (Self::get()?, 0);
        // SAFETY: the flags are 0, as they must be, and the driver only writes the count.
        unsafe { driver.cuInit(0).and_then(|()| driver.cuDeviceGetCount(&mut count)) }.opening()?;
        Ok((driver, count as u32))
    }

    /// The number of the device whose memory holds `bytes` bytes from `address`.
    pub fn owner_of(&self, address: u64, bytes: u64) -> Result<u32> {
        const ACTION: &str = "asking where an address lies";
        // SAFETY: each attribute below is read as its type in `cuda.h`.
        let (kind, ordinal, start, size) = unsafe {
            (
                self.attribute_of::<u32>(address, MEMORY_TYPE),
                self.attribute_of::<c_int>(address, DEVICE_ORDINAL),
                self.attribute_of::<u64>(address, RANGE_START),
                self.attribute_of::<usize>(address, RANGE_SIZE),
            )
        };
        let is_on_device = match kind {
            Err(Failure::Code(INVALID_VALUE | INVALID_CONTEXT)) => false,
            kind => kind.during(ACTION)? != HOST_MEMORY,
        };
        require!(
            is_on_device,
            "the address {address:#x} is not in a GPU's memory; fill host memory on the CPU"
        );
        // Drivers before CUDA 10.2 do not give the range.
        if let (Ok(start), Ok(size)) = (start, size) {
            let room = (start + size as u64).saturating_sub(address);
            require!(
                bytes <= room,
                "{bytes} bytes do not fit at the device address {address:#x}, whose allocation \
                 ends after {room}"
            );
        }
        Ok(ordinal.during(ACTION)? as u32)
    }

    /// `T` must be the attribute's type.
    unsafe fn attribute_of<T: Default>(&self, address: u64, attribute: u32) -> Outcome<T> {
        let mut value = T::default();
        // SAFETY: the driver writes a `T`, and does not follow the address.
        unsafe { self.cuPointerGetAttribute(from_mut(&mut value).cast(), attribute, address) }?;
        Ok(value)
    }

    /// The device of this thread's current context, if it has one.
    pub fn current_device(&self) -> Outcome<c_int> {
        let mut device = 0;
        // SAFETY: the driver only writes the device.
        unsafe { self.cuCtxGetDevice(&mut device) }.map(|()| device)
    }

    fn current_context(&self) -> Result<Handle, CudaError> {
        let mut handle = Handle::NULL;
        // SAFETY: the driver only writes the handle.
        unsafe { self.cuCtxGetCurrent(&mut handle) }.during("reading the current context")?;
        Ok(handle)
    }
}

pub struct Context {
    pub driver: &'static Driver,
    handle: Handle,
    /// A `CUdevice`, which is the device's ordinal.
    device: c_int,
    /// False in a caller's own context, which is not ours to release.
    is_retained: bool,
}

impl Context {
    /// The primary context of a device: the one that the CUDA runtime uses as well.
    pub fn primary(ordinal: u32) -> Result<Self, CudaError> {
        let (driver, count) = Driver::start()?;
        if ordinal >= count {
            return Err(CudaError::NoDevice {
                reason: format!("device {ordinal} was asked for, and the driver counts {count}"),
                code: None,
                way_out: "check that `nvidia-smi` lists it and that CUDA_VISIBLE_DEVICES does not \
                          hide it",
            });
        }
        let (mut device, mut handle) = (0, Handle::NULL);
        // SAFETY: the driver only writes the device and the handle.
        unsafe {
            driver.cuDeviceGet(&mut device, ordinal as c_int).opening()?;
            driver.cuDevicePrimaryCtxRetain(&mut handle, device).opening()?;
        }
        Ok(Self { driver, handle, device, is_retained: true })
    }

    /// The context that is current on this thread.
    pub fn callers() -> Result<Self, CudaError> {
        let (driver, _) = Driver::start()?;
        let device = driver.current_device().map_err(|failure| CudaError::NoDevice {
            reason: format!("this thread has no current context: {}", failure.reason()),
            code: failure.code(),
            way_out: "make one current first, or open a device by its number",
        })?;
        Ok(Self { driver, handle: driver.current_context()?, device, is_retained: false })
    }

    /// Makes this context current until the result is dropped.
    ///
    /// Meanwhile the thread may upload and compile even if a graph is being captured. CUDA forbids
    /// that by default because the graph would not repeat it, and ours need not be repeated.
    pub fn enter(&self) -> Result<Entered, CudaError> {
        Driver::check_not_forked()?;
        let previous = Some(self.driver.current_context()?).filter(|&it| it != self.handle);
        if previous.is_some() {
            self.make_current()?;
        }
        let mut entered = Entered { driver: self.driver, previous, capture_mode: None };
        let mut mode = RELAXED;
        // SAFETY: the driver only exchanges the mode.
        unsafe { self.driver.cuThreadExchangeStreamCaptureMode(&mut mode) }
            .during("entering the context")?;
        entered.capture_mode = Some(mode);
        Ok(entered)
    }

    pub fn make_current(&self) -> Result<(), CudaError> {
        Driver::check_not_forked()?;
        // SAFETY: the context lives as long as `self`.
        unsafe { self.driver.cuCtxSetCurrent(self.handle) }.during("entering the context")
    }

    pub fn ordinal(&self) -> u32 {
        self.device as u32
    }

    pub fn device_name(&self) -> Result<String, CudaError> {
        let mut name = [0u8; 256];
        // SAFETY: the buffer holds that many bytes, and one more that stays zero.
        unsafe { self.driver.cuDeviceGetName(name.as_mut_ptr().cast(), 255, self.device) }
            .during("reading the device's name")?;
        Ok(CStr::from_bytes_until_nul(&name).unwrap_or_default().to_string_lossy().into())
    }

    fn attribute(&self, attribute: u32) -> Result<u32, CudaError> {
        let mut value = 0;
        // SAFETY: the driver only writes the value.
        unsafe { self.driver.cuDeviceGetAttribute(&mut value, attribute, self.device) }
            .during("reading the device's properties")?;
        Ok(value as u32)
    }

    /// The compute capability as PTX writes it: 86 for 8.6.
    pub fn capability(&self) -> Result<u32, CudaError> {
        let [major, minor] = COMPUTE_CAPABILITY.map(|attribute| self.attribute(attribute));
        Ok(10 * major? + minor?)
    }

    /// Whether a launch is ended after some seconds, as on a GPU that drives a display.
    pub fn has_watchdog(&self) -> Result<bool, CudaError> {
        Ok(self.attribute(KERNEL_EXEC_TIMEOUT)? != 0)
    }

    /// The newest CUDA that the driver supports, such as `12.9`.
    pub fn cuda_version(&self) -> Result<String, CudaError> {
        let mut version = 0;
        // SAFETY: the driver only writes the version.
        unsafe { self.driver.cuDriverGetVersion(&mut version) }
            .during("reading the driver's version")?;
        Ok(format!("{}.{}", version / 1000, version % 1000 / 10))
    }

    /// This and the calls below need the context to be current.
    pub fn free_memory(&self) -> Result<usize, CudaError> {
        let (mut free, mut total) = (0, 0);
        // SAFETY: the driver only writes the two sizes.
        unsafe { self.driver.cuMemGetInfo_v2(&mut free, &mut total) }
            .during("asking for the device's free memory")?;
        Ok(free)
    }

    /// Waits for all work in the context.
    pub fn wait(&self) -> Outcome {
        // SAFETY: it takes no argument.
        unsafe { self.driver.cuCtxSynchronize() }
    }

    /// Whether work queued on `stream`, which is null or alive, goes into a graph.
    pub unsafe fn is_capturing(&self, stream: RawStream) -> Result<bool, CudaError> {
        let mut status = 0;
        // SAFETY: the caller vouches for the stream.
        unsafe { self.driver.cuStreamIsCapturing(stream, &mut status) }
            .during("asking whether the stream is capturing a graph")?;
        Ok(status != 0)
    }
}

impl Drop for Context {
    fn drop(&mut self) {
        if self.is_retained && Driver::check_not_forked().is_ok() {
            // SAFETY: `primary` retained it once.
            let _ = unsafe { self.driver.cuDevicePrimaryCtxRelease_v2(self.device) };
        }
    }
}

/// On drop, makes the context that was current before, or none, current again.
pub struct Entered {
    driver: &'static Driver,
    /// `None` if ours was current already.
    previous: Option<Handle>,
    capture_mode: Option<u32>,
}

impl Drop for Entered {
    fn drop(&mut self) {
        if let Some(mode) = &mut self.capture_mode {
            // SAFETY: the driver only exchanges the mode.
            let _ = unsafe { self.driver.cuThreadExchangeStreamCaptureMode(mode) };
        }
        if let Some(previous) = self.previous {
            // SAFETY: this handle was current on this thread when the call began.
            let _ = unsafe { self.driver.cuCtxSetCurrent(previous) };
        }
    }
}
