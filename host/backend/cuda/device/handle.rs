//! Opening a device.

use std::fmt;
use std::sync::{Arc, OnceLock};

use super::state::Device;
use crate::backend::cuda::driver::{Context, Driver, Memory};
use crate::error::{CudaError, Result};

/// Long enough to hide the cost of a launch, and short enough that the first chunk's computation
/// and the last one's copy, which overlap with nothing, are brief.
const CHUNK_BYTES: usize = 8 << 20;

/// An NVIDIA GPU, with the kernels and tables that it has loaded so far.
///
/// Keep it for as long as there is work: the driver compiles each kernel on first use. Any thread
/// may call it, and finds its own current context unchanged afterwards. CUDA does not survive a
/// `fork`, so in a forked child every call fails with [`CudaError::NoDevice`].
///
/// ```
/// use cuqmc::cuda::Cuda;
/// use cuqmc::{Family, Request, Scramble};
///
/// let request = Request::points(Family::Sobol).scramble(Scramble::None).count(4).build()?;
/// let mut points = [0f32; 8];
/// match Cuda::new() {
///     Ok(cuda) => {
///         cuda.fill(&request, &mut points)?;
///         assert_eq!(points[4..6], [0.25, 0.75]);
///     }
///     Err(why) => eprintln!("{why}"),
/// }
/// # Ok::<(), cuqmc::Error>(())
/// ```
pub struct Cuda {
    pub(super) device: Arc<Device>,
    pub(super) chunk_bytes: usize,
    name: String,
    /// `Some` where `auto` chose this device, and so may leave it for the CPU. It then holds why.
    pub(in crate::backend) left_because: Option<OnceLock<CudaError>>,
}

impl Cuda {
    /// The first device, in its primary context, which the CUDA runtime also uses.
    pub fn new() -> Result<Self> {
        Self::on_device(0)
    }

    /// The device with this number, in its primary context.
    pub fn on_device(ordinal: u32) -> Result<Self> {
        Self::in_context(Context::primary(ordinal)?)
    }

    /// The number of devices, which is 0 if there is no driver or it does not start.
    pub fn device_count() -> u32 {
        Driver::start().map_or(0, |(_, count)| count)
    }

    /// The number of the device that is current on this thread, as `cudaSetDevice` makes one, or
    /// else 0.
    pub fn current_device() -> u32 {
        Driver::start().map_or(0, |(driver, _)| driver.current_device().unwrap_or(0) as u32)
    }

    /// The number of the device whose memory holds the `bytes` bytes at `address`.
    ///
    /// Ask this before [`fill_raw`](Self::fill_raw) where another library made the address. Host
    /// memory, and a range that runs past its allocation, are refused as
    /// [`Error::Invalid`](crate::Error::Invalid).
    pub fn device_of(address: u64, bytes: u64) -> Result<u32> {
        Driver::start()?.0.owner_of(address, bytes)
    }

    /// Works in the context that is current on this thread.
    ///
    /// # Safety
    ///
    /// That context must outlive the result, and all that it [prepares](Self::prepare).
    pub unsafe fn in_current_context() -> Result<Self> {
        Self::in_context(Context::callers()?)
    }

    fn in_context(context: Context) -> Result<Self> {
        let (name, device) = (context.device_name()?, Arc::new(Device::new(context)?));
        // A device that refuses the PTX fails now, while a caller can still turn to the CPU.
        device.with_loaded(|context, loaded| loaded.kernels.probe(context))?;
        Ok(Self { device, chunk_bytes: CHUNK_BYTES, name, left_because: None })
    }

    /// The same device as `auto` holds it, or an error if its memory is full already.
    pub(in crate::backend) fn automatic(self) -> Result<Self> {
        self.device.with_loaded(|context, _| Ok(Memory::new(context, 1).map(drop)?))?;
        Ok(Self { left_because: Some(OnceLock::new()), ..self })
    }

    /// Whether this process is a forked child, in which no device works.
    pub(in crate::backend) fn is_inherited(&self) -> bool {
        Driver::check_not_forked().is_err()
    }

    /// Limits the chunks in which results come to the host. The default is 8 MiB. Two lie on the
    /// device, and two in pinned memory.
    #[must_use]
    pub fn chunk_bytes(mut self, bytes: usize) -> Self {
        self.chunk_bytes = bytes;
        self
    }

    /// The device's name.
    pub fn device_name(&self) -> &str {
        &self.name
    }

    /// The device's number, as [`on_device`](Self::on_device) takes it.
    pub fn ordinal(&self) -> u32 {
        self.device.context.ordinal()
    }

    /// Makes this back end's context current on this thread, for your own calls of the driver.
    pub fn make_current(&self) -> Result<()> {
        Ok(self.device.context.make_current()?)
    }
}

impl fmt::Debug for Cuda {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("Cuda").field("device", &self.name).finish()
    }
}
