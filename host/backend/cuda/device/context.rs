//! The context in which the back end works, made current only for the length of a call.

use cust::context::{Context as Primary, CurrentContext};
use cust::device::{Device, DeviceAttribute};
use cust::sys::{self, CUcontext};
use cust::{CudaApiVersion, CudaFlags};

use super::status::{Code, Status};
use crate::error::CudaError;

pub struct Context {
    handle: CUcontext,
    device: Device,
    /// Keeps the device's primary context alive. `None` in a caller's own context.
    _retained: Option<Primary>,
}

// SAFETY: the driver lets any thread use a context.
unsafe impl Send for Context {}
// SAFETY: and several at once.
unsafe impl Sync for Context {}

impl Context {
    /// The primary context of a device: the one that the CUDA runtime uses as well.
    pub fn primary(ordinal: u32) -> Result<Self, CudaError> {
        let no_device = |code: Code| CudaError::NoDevice { reason: code.reason() };
        cust::init(CudaFlags::empty()).code().map_err(no_device)?;
        let count = Device::num_devices().code().map_err(no_device)?;
        if ordinal >= count {
            let reason = format!("device {ordinal} was asked for, and the driver counts {count}");
            return Err(CudaError::NoDevice { reason });
        }
        let device = Device::get_device(ordinal).code().map_err(no_device)?;
        // `cust` makes a new context current, which would take this thread from its caller's.
        let _restore = Entered(current()?);
        let primary = Primary::new(device).during("creating a context")?;
        Ok(Self { handle: primary.as_raw(), device, _retained: Some(primary) })
    }

    /// The context that is current on this thread.
    pub fn callers() -> Result<Self, CudaError> {
        let device = CurrentContext::get_device().code().map_err(|code| CudaError::NoDevice {
            reason: format!("this thread has no current context: {}", code.reason()),
        })?;
        Ok(Self { handle: current()?, device, _retained: None })
    }

    /// Makes this context current until the result is dropped.
    pub fn enter(&self) -> Result<Entered, CudaError> {
        let previous = Entered(current()?);
        self.make_current()?;
        Ok(previous)
    }

    pub fn make_current(&self) -> Result<(), CudaError> {
        // SAFETY: the context lives as long as `self`.
        unsafe { sys::cuCtxSetCurrent(self.handle) }.during("entering the context")
    }

    pub fn device_name(&self) -> Result<String, CudaError> {
        self.device.name().during("reading the device's name")
    }

    /// What decides whether the PTX can run.
    pub fn describe(&self) -> Result<String, CudaError> {
        let read = |attribute| self.device.get_attribute(attribute).during("asking the device");
        let driver = CudaApiVersion::get().during("reading the driver's version")?;
        Ok(format!(
            "{}, of compute capability {}.{} under CUDA {}.{}",
            self.device_name()?,
            read(DeviceAttribute::ComputeCapabilityMajor)?,
            read(DeviceAttribute::ComputeCapabilityMinor)?,
            driver.major(),
            driver.minor(),
        ))
    }
}

/// Makes the context that was current before, or none, current again on drop.
pub struct Entered(CUcontext);

impl Drop for Entered {
    fn drop(&mut self) {
        // SAFETY: this handle was current on this thread when the call began.
        unsafe { sys::cuCtxSetCurrent(self.0) };
    }
}

fn current() -> Result<CUcontext, CudaError> {
    let mut handle = std::ptr::null_mut();
    // SAFETY: the driver only writes the handle.
    unsafe { sys::cuCtxGetCurrent(&mut handle) }.during("reading the current context")?;
    Ok(handle)
}
