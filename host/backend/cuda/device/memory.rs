//! Device memory that a caller owns.

use std::mem::ManuallyDrop;
use std::sync::Arc;

use bytemuck::Pod;

use super::handle::Cuda;
use super::state::Device;
use crate::backend::cuda::driver::{Memory, Outcome, Status, Stream};
use crate::error::Result;

/// It keeps its GPU open. Freeing it waits for the device.
pub struct DeviceMemory {
    /// Dropped by hand, inside the context.
    memory: ManuallyDrop<Memory>,
    device: Arc<Device>,
}

impl Cuda {
    /// Uninitialised memory on this GPU.
    #[doc(hidden)]
    pub fn allocate(&self, bytes: usize) -> Result<DeviceMemory> {
        let memory = self.device.with_loaded(|context, loaded| {
            Ok(loaded.making_room(context, |_| Memory::new(context, bytes))?)
        })?;
        Ok(DeviceMemory { memory: ManuallyDrop::new(memory), device: self.device.clone() })
    }

    /// A copy of `values` on this GPU.
    pub(crate) fn upload<T>(&self, values: &[T]) -> Result<DeviceMemory> {
        let (copy, bytes) = (self.allocate(size_of_val(values))?, size_of_val(values));
        // SAFETY: both sides hold these bytes.
        self.copy(|stream| unsafe { copy.memory.upload(values.as_ptr().cast(), bytes, stream) })?;
        Ok(copy)
    }

    /// Fills `values` from an address on this GPU, which the driver checks.
    pub(crate) fn read<T: Pod>(&self, address: u64, values: &mut [T]) -> Result<()> {
        let (driver, bytes) = (self.device.context.driver, size_of_val(values));
        // SAFETY: the host's side holds these bytes, and any bits are a `T`.
        self.copy(|stream| unsafe {
            driver.cuMemcpyDtoHAsync_v2(values.as_mut_ptr().cast(), address, bytes, stream.raw())
        })
    }

    fn copy(&self, start: impl FnOnce(&Stream) -> Outcome) -> Result<()> {
        let _entered = self.device.context.enter()?;
        let stream = Stream::new(&self.device.context)?;
        Ok(start(&stream)
            .and_then(|()| stream.wait())
            .during("copying between the host and the device")?)
    }
}

impl DeviceMemory {
    /// Its address on the device.
    pub fn address(&self) -> u64 {
        self.memory.address()
    }

    pub(crate) fn bytes(&self) -> usize {
        self.memory.bytes()
    }
}

impl Drop for DeviceMemory {
    fn drop(&mut self) {
        // In a forked child this fails, and the memory is the parent's.
        if let Ok(_entered) = self.device.context.enter() {
            // Another library's kernels may still be reading it.
            let _ = self.device.context.wait();
            // SAFETY: this is the field's last use.
            unsafe { ManuallyDrop::drop(&mut self.memory) };
        }
    }
}
