//! The CUDA back end, on `cust`.

mod context;
mod kernels;
mod own_kernels;
mod staging;
mod status;

use std::fmt;
use std::mem::ManuallyDrop;
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use cust::event::{Event, EventFlags};
use cust::memory::{DeviceBuffer, DeviceCopy, DeviceSlice};
use cust::stream::{Stream, StreamFlags};
use cust::sys::{CUdeviceptr, CUstream};

use crate::block::Block;
use crate::element::Element;
use crate::error::{Result, require};
use crate::ptx::Launch;
use crate::request::Request;
use context::Context;
use kernels::{Kernels, Target};
use staging::Staging;
use status::Status;

/// Long enough to hide the cost of a launch, and short enough that the first chunk's computation
/// and the last one's copy, which overlap with nothing, are brief.
const CHUNK_BYTES: usize = 8 << 20;

/// An NVIDIA GPU, with the kernels and tables that it has loaded so far.
///
/// Keep it for as long as there is work: the driver compiles each kernel on first use. Any thread
/// may call it, and finds its own current context unchanged afterwards.
///
/// ```
/// use cuqmc::cuda::Cuda;
/// use cuqmc::cuda::cust::prelude::*;
/// use cuqmc::{Family, Request};
///
/// let request = Request::points(Family::Sobol).count(4).dimensions(2).build()?;
/// let cuda = Cuda::new()?;
///
/// cuda.make_current()?;
/// let stream = Stream::new(StreamFlags::DEFAULT, None)?;
/// let mut points = DeviceBuffer::<f32>::zeroed(request.len())?;
/// cuda.fill_device(&request, &mut points, &stream)?;
/// // Kernels launched on `stream` from here on see the points.
/// stream.synchronize()?;
/// assert_eq!(points.as_host_vec()?[4..6], [0.25, 0.75]);
/// # Ok::<(), cuqmc::Error>(())
/// ```
pub struct Cuda {
    /// Dropped by hand, inside the context.
    loaded: ManuallyDrop<Mutex<Loaded>>,
    context: Context,
    device_name: String,
    chunk_bytes: usize,
}

#[derive(Default)]
struct Loaded {
    kernels: Kernels,
    staging: Option<Staging>,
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

    /// The number of devices, which is 0 if the driver does not start.
    pub fn device_count() -> u32 {
        let started = cust::init(cust::CudaFlags::empty());
        started.and_then(|()| cust::device::Device::num_devices()).unwrap_or(0)
    }

    /// Works in the context that is current on this thread.
    ///
    /// # Safety
    ///
    /// That context must outlive the result.
    pub unsafe fn in_current_context() -> Result<Self> {
        Self::in_context(Context::callers()?)
    }

    fn in_context(context: Context) -> Result<Self> {
        let cuda = Self {
            loaded: ManuallyDrop::default(),
            device_name: context.device_name()?,
            context,
            chunk_bytes: CHUNK_BYTES,
        };
        // A device that refuses the PTX fails now, while a caller can still turn to the CPU.
        cuda.with_loaded(|loaded| loaded.kernels.probe(&cuda.context))?;
        Ok(cuda)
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
        &self.device_name
    }

    /// Makes this back end's context current on this thread, for calls of [`cust`] that follow.
    pub fn make_current(&self) -> Result<()> {
        Ok(self.context.make_current()?)
    }

    /// See [`Backend::fill`](crate::Backend::fill).
    pub fn fill<T: Element>(&self, request: &Request, out: &mut [T]) -> Result<()> {
        request.format(T::DTYPE, out.len())?;
        self.download(request.block(), out, |block| {
            Launch::fill(&request.with_block(block), T::DTYPE)
        })
    }

    /// See [`Backend::product_sums`](crate::Backend::product_sums).
    pub fn product_sums(&self, request: &Request, sums: &mut [u64]) -> Result<()> {
        request.check_product_sums(sums.len())?;
        let whole = request.block();
        let window = Block { count: 1, dimensions: 1, ..whole };
        self.download(window, sums, |part| {
            let block = Block { count: whole.count, dimensions: whole.dimensions, ..part };
            Launch::product_sums(&request.with_block(block))
        })
    }

    /// Queues a fill of the caller's device memory on the caller's stream, and returns at once.
    /// Both belong to this back end's context.
    ///
    /// Only the first use of a table waits for the device, while the table is uploaded.
    pub fn fill_device<T: Element + DeviceCopy>(
        &self,
        request: &Request,
        out: &mut DeviceSlice<T>,
        stream: &Stream,
    ) -> Result<()> {
        let (address, stream) = (out.as_device_ptr().as_raw(), stream.as_inner());
        // SAFETY: the slice owns that many values, and the stream is alive.
        unsafe { self.fill_raw::<T>(request, address, out.len(), stream) }
    }

    /// [`fill_device`](Self::fill_device) for memory and streams that `cust` does not own, and for
    /// the 16-bit types, which it does not know. A null stream is the default stream.
    ///
    /// # Safety
    ///
    /// `address` is that of `len` values in device memory, which stay allocated until the fill has
    /// run. `stream` is null or a stream of this back end's context.
    pub unsafe fn fill_raw<T: Element>(
        &self,
        request: &Request,
        mut address: CUdeviceptr,
        len: usize,
        stream: CUstream,
    ) -> Result<()> {
        request.format(T::DTYPE, len)?;
        let size = size_of::<T>() as u64;
        require!(
            address != 0 && address.is_multiple_of(size),
            "the device address {address:#x} is null or not a multiple of {size}, a value's size"
        );
        for chunk in request.chunks(Launch::MAX_LEN) {
            let (launch, bytes) = (Launch::fill(&chunk, T::DTYPE)?, chunk.len() as u64 * size);
            let target = Target { address, bytes, stream };
            self.with_loaded(|loaded| loaded.kernels.queue(&self.context, &launch, target))?;
            address += bytes;
        }
        Ok(())
    }

    /// The time that the device takes to fill its own memory with the request's values: the least
    /// of five runs between CUDA events, after one that warms it up.
    ///
    /// `None` on the tests' stand-in for the driver, whose clock says nothing about a GPU.
    pub fn time_fill<T: Element>(&self, request: &Request) -> Result<Option<Duration>> {
        let _entered = self.context.enter()?;
        let bytes = request.len() * size_of::<T>();
        // SAFETY: nothing reads it.
        let out = unsafe { DeviceBuffer::<u8>::uninitialized(bytes) }
            .during(format_args!("allocating {bytes} bytes on the device"))?;
        let stream = Stream::new(StreamFlags::DEFAULT, None)?;
        let (start, end) = (Event::new(EventFlags::DEFAULT)?, Event::new(EventFlags::DEFAULT)?);
        let entry = Launch::fill(&request.with_block(request.block().at(0)), T::DTYPE)?.entry;
        let run = || -> Result<Duration> {
            start.record(&stream)?;
            let address = out.as_device_ptr().as_raw();
            // SAFETY: the buffer has the request's size, and outlives the wait below.
            unsafe { self.fill_raw::<T>(request, address, request.len(), stream.as_inner()) }?;
            end.record(&stream)?;
            end.synchronize().running(&entry)?;
            Ok(end.elapsed(&start)?)
        };
        run()?;
        if self.device_name.to_lowercase().contains("stand-in") {
            return Ok(None);
        }
        (0..5).try_fold(Duration::MAX, |least, _| Ok(least.min(run()?))).map(Some)
    }

    /// Fills `out`, which has the shape of `block`, from launches for its pieces.
    fn download<T: bytemuck::Pod>(
        &self,
        block: Block,
        out: &mut [T],
        launch: impl Fn(Block) -> Result<Launch>,
    ) -> Result<()> {
        self.with_loaded(|Loaded { kernels, staging }| {
            let staging = Staging::reuse(staging, size_of_val(out).min(self.chunk_bytes))?;
            let pieces =
                block.pieces((staging.chunk_bytes() / size_of::<T>()).min(Launch::MAX_LEN));
            let sized = pieces.map(|piece| Ok((launch(piece)?, piece.len() * size_of::<T>())));
            let queue = |launch: &Launch, target| kernels.queue(&self.context, launch, target);
            staging.download(sized, queue, bytemuck::cast_slice_mut(out))
        })
    }

    fn with_loaded(&self, work: impl FnOnce(&mut Loaded) -> Result<()>) -> Result<()> {
        let _entered = self.context.enter()?;
        work(&mut self.loaded.lock().unwrap_or_else(PoisonError::into_inner))
    }
}

impl Drop for Cuda {
    fn drop(&mut self) {
        let _entered = self.context.enter();
        // Fills on a caller's stream may still be reading the tables. An error here has no one
        // to go to; the caller's own next wait reports it.
        let _ = cust::context::CurrentContext::synchronize();
        // SAFETY: this is the field's last use.
        unsafe { ManuallyDrop::drop(&mut self.loaded) };
    }
}

impl fmt::Debug for Cuda {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_tuple("Cuda").field(&self.device_name).finish()
    }
}
