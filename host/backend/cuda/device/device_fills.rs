//! Fills of the device's own memory.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use super::handle::Cuda;
use super::staging::{Target, affordable};
use super::state::{Device, queue};
use super::tables::Table;
use crate::backend::cuda::driver::{Event, Memory, RawStream, Status, Stream};
use crate::element::{Dtype, Element};
use crate::error::{Result, require};
use crate::ptx::{Launch, SAMPLERS};
use crate::request::Request;

/// Keeps a request's table and kernels on the device. See [`Cuda::prepare`].
#[must_use = "the table may be freed once this is dropped"]
pub struct Prepared {
    /// Dropped first, so that the device frees it inside its context.
    _table: Arc<Table>,
    _device: Arc<Device>,
}

impl fmt::Debug for Prepared {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("Prepared").finish_non_exhaustive()
    }
}

impl Cuda {
    /// Compiles the request's kernel and uploads its table.
    ///
    /// While the result lives, a [fill of device memory](Self::fill_raw) only queues launches: it
    /// allocates, copies and waits for nothing. That holds for any type, and for the other ranges,
    /// windows and chunks made from this request. If a CUDA graph captures such fills, keep the
    /// result for as long as the graph may run.
    pub fn prepare(&self, request: &Request) -> Result<Prepared> {
        let entry = Launch::fill(&request.with_block(request.block().at(0)), Dtype::F32)?.entry;
        self.device.with_loaded(|context, loaded| {
            loaded.kernels.get(context, SAMPLERS, &entry)?;
            Ok(Prepared { _table: loaded.table(context, request)?, _device: self.device.clone() })
        })
    }

    /// [`fill_raw`](Self::fill_raw) for the memory and the streams of `cust`. Both belong to this
    /// back end's context.
    ///
    /// ```
    /// use cuqmc::cuda::Cuda;
    /// use cuqmc::cuda::cust::prelude::*;
    /// use cuqmc::{Family, Request, Scramble};
    ///
    /// let request = Request::points(Family::Sobol).scramble(Scramble::None).count(4).build()?;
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
    #[cfg(feature = "cuda")]
    pub fn fill_device<T: Element + cust::memory::DeviceCopy>(
        &self,
        request: &Request,
        out: &mut cust::memory::DeviceSlice<T>,
        stream: &cust::stream::Stream,
    ) -> Result<()> {
        let (address, stream) = (out.as_device_ptr().as_raw(), stream.as_inner().cast());
        // SAFETY: the slice owns that many values, and the stream is alive.
        unsafe { self.fill_raw::<T>(request, address, out.len(), stream) }
    }

    /// Queues a fill of the caller's device memory on the caller's stream, and returns at once. A
    /// null stream is the default stream.
    ///
    /// The first fill of a request compiles its kernel and uploads its table, unless
    /// [`prepare`](Self::prepare) has done that. If a CUDA graph captures the fill of a request that
    /// is not prepared, its table stays on the device for as long as this back end lives.
    ///
    /// # Safety
    ///
    /// `address` is that of `len` values in device memory, which stay allocated until the fill has
    /// run. `stream` is null or a stream of this back end's context.
    pub unsafe fn fill_raw<T: Element>(
        &self,
        request: &Request,
        mut address: u64,
        len: usize,
        stream: RawStream,
    ) -> Result<()> {
        request.format(T::DTYPE, len)?;
        let size = size_of::<T>() as u64;
        require!(
            address != 0 && address.is_multiple_of(size),
            "the device address {address:#x} is null or not a multiple of {size}, a value's size"
        );
        self.device.with_loaded(|context, loaded| {
            let table = loaded.table(context, request)?;
            let mut chunks = request.chunks(self.values_a_fill(request));
            let queued = chunks.try_for_each(|chunk| {
                let (launch, bytes) = (Launch::fill(&chunk, T::DTYPE)?, chunk.len() as u64 * size);
                let target = Target { address, bytes, stream };
                address += bytes;
                // SAFETY: the table is the request's, and the caller vouches for the target.
                unsafe { queue(context, &mut loaded.kernels, &launch, &table, target) }
            });
            drop(table);
            // SAFETY: the caller vouches for the stream.
            let noted = unsafe { loaded.tables.note_reader(context, request, stream) };
            queued.and(noted.map_err(Into::into))
        })
    }

    /// Waits until all that is queued on the device has run, on any stream.
    pub fn wait(&self) -> Result<()> {
        let _entered = self.device.context.enter()?;
        Ok(self.device.context.wait().during("waiting for the device")?)
    }

    /// Waits until all that is queued on `stream` has run, and reports a kernel that failed there.
    ///
    /// # Safety
    ///
    /// `stream` is null or a stream of this back end's context.
    pub unsafe fn wait_for(&self, stream: RawStream) -> Result<()> {
        let context = &self.device.context;
        let _entered = context.enter()?;
        // SAFETY: the caller vouches for the stream.
        Ok(unsafe { context.driver.cuStreamSynchronize(stream) }.during("waiting for a stream")?)
    }

    /// The time that the device takes to fill its own memory with the request's values: the least
    /// of five runs between CUDA events, after one that warms it up. Values that would take more
    /// than half of the free memory are written in chunks, one over the other.
    ///
    /// `None` on the tests' stand-in for the driver, whose clock says nothing about a GPU.
    pub fn time_fill<T: Element>(&self, request: &Request) -> Result<Option<Duration>> {
        let entry = Launch::fill(&request.with_block(request.block().at(0)), T::DTYPE)?.entry;
        let (_prepared, context) = (self.prepare(request)?, &self.device.context);
        let _entered = context.enter()?;
        let (out, bytes) = self.device.with_loaded(|context, loaded| {
            Ok(loaded.making_room(context, |_| {
                let bytes = affordable(context, request.len() * size_of::<T>(), 2)?;
                Ok((Memory::new(context, bytes)?, bytes))
            })?)
        })?;
        let (stream, start, end) =
            (Stream::new(context)?, Event::timed(context)?, Event::timed(context)?);
        // SAFETY: the stream is alive.
        let record = |event: &Event| unsafe { event.record(stream.raw()) };
        let run = || -> Result<Duration> {
            record(&start)?;
            for chunk in request.chunks(bytes / size_of::<T>()) {
                // SAFETY: the buffer holds a chunk, and outlives the stream.
                unsafe { self.fill_raw::<T>(&chunk, out.address(), chunk.len(), stream.raw()) }?;
            }
            record(&end)?;
            stream.wait().running(&entry)?;
            Ok(end.since(&start)?)
        };
        run()?;
        if self.device_name().to_lowercase().contains("stand-in") {
            return Ok(None);
        }
        (0..5).try_fold(Duration::MAX, |least, _| Ok(least.min(run()?))).map(Some)
    }
}
