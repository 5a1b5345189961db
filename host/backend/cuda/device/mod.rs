//! What the back end does with a device.

mod device_fills;
mod handle;
mod host_fills;
mod kernels;
mod memory;
mod own_kernels;
mod staging;
mod state;
mod tables;
mod watchdog;

pub use device_fills::Prepared;
pub use handle::Cuda;
pub use memory::DeviceMemory;
