//! A request with its replicates and its processor, which fills or checks arrays.

use std::sync::{Mutex, PoisonError};

use cuqmc::cuda::RawStream;
use cuqmc::integrate::replicate_seed;
use cuqmc::internal::RequestCache;
use cuqmc::{Backend, Dtype, Element, Request, RequestBuilder, Scramble, reference, with_element};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::array::{Array, LEGACY_STREAM, Pending, Place, numpy_name};
use crate::call::{Outcome, detached, guarded};
use crate::device_array::DeviceArray;
use crate::keywords::{Keywords, argument, named, whole};
use crate::processor::{self, Processor};
use crate::request;

/// The coordinates between two looks for Ctrl-C: enough for many threads and streaming stores.
const CHUNK: usize = 1 << 23;

/// The same for the reference, which is far slower.
const REFERENCE_CHUNK: usize = 1 << 20;

/// Fewer coordinates take less time than getting the interpreter's lock back may.
const QUICK: usize = 1 << 12;

static REQUESTS: Mutex<RequestCache> = Mutex::new(RequestCache::new());

type Mismatch = (u32, u32, u64, u32, f64, f64);

#[pyclass(module = "cuqmc._native", frozen)]
pub struct Job {
    /// The first replicate, or the only request.
    first: Request,
    replicates: Option<Replicates>,
    processor: Processor,
    #[pyo3(get)]
    warnings: Vec<String>,
}

/// Independent randomisations, which are the ones that an integration with this seed uses.
struct Replicates {
    builder: RequestBuilder,
    seed: u64,
    count: u32,
}

impl Replicates {
    fn builder(&self, replicate: u32) -> RequestBuilder {
        self.builder.clone().seed(replicate_seed(self.seed, replicate))
    }
}

#[pymethods]
impl Job {
    #[staticmethod]
    fn points(options: &Bound<PyDict>) -> PyResult<Self> {
        Self::new(options, request::points)
    }

    #[staticmethod]
    fn pixels(options: &Bound<PyDict>) -> PyResult<Self> {
        Self::new(options, request::pixels)
    }

    #[staticmethod]
    fn is_seeded(scramble: &Bound<PyAny>) -> PyResult<bool> {
        argument("scramble", scramble, named).map(Scramble::is_seeded)
    }

    #[getter]
    fn shape(&self) -> Vec<u64> {
        let replicates = self.replicates.iter().map(|replicates| replicates.count.into());
        replicates.chain(self.first.shape()).collect()
    }

    /// The type of a new array for these values.
    fn numpy_type(&self, dtype: Option<&Bound<PyAny>>) -> PyResult<&'static str> {
        let dtype = self.dtype(dtype)?;
        guarded(|| Ok(self.first.check_dtype(dtype)?))?;
        Ok(numpy_name(dtype))
    }

    /// A new array on a GPU for these values, which are not in it yet.
    fn allocate(
        &self,
        py: Python,
        device: &str,
        dtype: Option<&Bound<PyAny>>,
    ) -> PyResult<DeviceArray> {
        let (element, extents, backend) =
            (self.dtype(dtype)?, self.shape(), processor::device(py, device)?);
        let Backend::Cuda(cuda) = &*backend else { unreachable!("a device is a GPU") };
        let bytes =
            extents.iter().fold(element.size() as u64, |bytes, &it| bytes.saturating_mul(it));
        let memory = detached(py, || {
            self.first.check_dtype(element)?;
            Ok(cuda.allocate(bytes as usize)?.into())
        })?;
        Ok(DeviceArray { memory, ordinal: cuda.ordinal(), extents, element })
    }

    fn fill(
        &self,
        out: &Bound<PyAny>,
        dtype: Option<&Bound<PyAny>>,
        stream: Option<&Bound<PyAny>>,
    ) -> PyResult<()> {
        let stream = stream.map(|stream| argument("stream", stream, whole::<usize>)).transpose()?;
        // CUDA and PyTorch write the default stream as 0, which DLPack forbids.
        let stream = stream.map(|stream| stream.max(LEGACY_STREAM));
        let mut array = Array::view(out, "out", stream.unwrap_or(LEGACY_STREAM))?;
        let dtype = self.check(&array, dtype)?;
        array.check_writable()?;
        if array.place != Place::Host {
            return self.fill_device(out.py(), &array, dtype, stream);
        }
        if stream.is_some() {
            return Err(PyValueError::new_err("a stream is for a device array; leave it out"));
        }
        let backend = self.processor.for_fill(out.py())?;
        with_element!(dtype, T => {
            let parts = array.values_mut::<T>()?.chunks_mut(self.first.len());
            for (replicate, part) in (0..).zip(parts) {
                fill_host(out.py(), &backend, &self.replicate(out.py(), replicate)?, part)?;
            }
        });
        Ok(())
    }

    /// For the engines: fills `out` with the points from `start` on. It returns the warnings
    /// about the last point, as an engine has scipy's words for an uneven count.
    fn draw(
        &self,
        start: u64,
        out: &Bound<PyAny>,
        threads: &Bound<PyAny>,
    ) -> PyResult<Vec<String>> {
        let threads = (!threads.is_none()).then(|| argument("workers", threads, whole));
        let cpu = processor::cpu(threads.transpose()?)?;
        let mut array = Array::view(out, "out", LEGACY_STREAM)?;
        let values = array.values_mut::<f64>()?;
        let count = values.len() as u64 / u64::from(self.first.dimensions());
        let request = guarded(|| Ok(self.first.with_range(start, count)?))?;
        fill_host(out.py(), &cpu.into(), &request, values)?;
        guarded(|| Ok(request.with_range(start + (count - 1), 1)?.warnings()))
    }

    /// Compares `values`, or else what the back end computes, with the reference. Returns the back
    /// end's name, the number of mismatches and the first.
    fn compare(
        &self,
        py: Python,
        values: Option<&Bound<PyAny>>,
        dtype: Option<&Bound<PyAny>>,
    ) -> PyResult<(Option<&'static str>, u64, Option<Mismatch>)> {
        let array =
            values.map(|values| Array::view(values, "values", LEGACY_STREAM)).transpose()?;
        let (dtype, backend) = match &array {
            Some(array) => (self.check(array, dtype)?, None),
            None => (self.dtype(dtype)?, Some(self.processor.for_check(py)?)),
        };
        let (cpu, mut total) = (self.processor.cpu()?, reference::Comparison::default());
        with_element!(dtype, T => {
            let mut rest = array.as_ref().map_or(Ok(&[][..]), Array::values::<T>)?;
            for chunk in self.first.chunks(REFERENCE_CHUNK) {
                let given = rest.split_off(..chunk.len()).unwrap_or_default();
                total = total.then(detached(py, || {
                    let computed = backend.as_ref().map(|on| on.generate(&chunk)).transpose()?;
                    let found = computed.as_deref().unwrap_or(given);
                    Ok(cpu.install(|| reference::compare(&chunk, found))?)
                })?);
            }
        });
        let first =
            total.first.map(|at| (at.x, at.y, at.sample, at.dimension, at.found, at.expected));
        Ok((backend.map(|backend| backend.name()), total.mismatches, first))
    }
}

impl Job {
    fn new(
        options: &Bound<PyDict>,
        read: fn(&mut Keywords) -> PyResult<request::Options>,
    ) -> PyResult<Self> {
        let mut keywords = Keywords::new(options)?;
        let (builder, mut warnings) = read(&mut keywords)?;
        let processor = Processor::new(&mut keywords)?;
        let count = keywords.take("replicates", whole::<u32>)?;
        keywords.finish()?;
        if count == Some(0) {
            return Err(PyValueError::new_err("0 replicates were asked for; ask for at least 1"));
        }
        let replicates = count.map(|count| {
            let seed = Keywords::new(options)?.take("seed", whole)?.unwrap_or(0);
            PyResult::Ok(Replicates { builder: builder.clone(), seed, count })
        });
        let replicates = replicates.transpose()?;
        let builder = replicates.as_ref().map_or(builder, |replicates| replicates.builder(0));
        let first = build(options.py(), builder)?;
        warnings.extend(first.warnings());
        Ok(Self { first, replicates, processor, warnings })
    }

    fn replicate(&self, py: Python, replicate: u32) -> PyResult<Request> {
        match &self.replicates {
            Some(replicates) if replicate > 0 => build(py, replicates.builder(replicate)),
            _ => Ok(self.first.clone()),
        }
    }

    fn dtype(&self, asked: Option<&Bound<PyAny>>) -> PyResult<Dtype> {
        Ok(parse_dtype(asked)?.unwrap_or(self.first.default_dtype()))
    }

    /// The type of an array that has room for exactly this job.
    fn check(&self, array: &Array, asked: Option<&Bound<PyAny>>) -> PyResult<Dtype> {
        let dtype = array.dtype(parse_dtype(asked)?)?;
        guarded(|| Ok(self.first.check_dtype(dtype)?))?;
        array.check_layout(&self.shape(), dtype)?;
        Ok(dtype)
    }

    /// Queues the fill on the caller's stream, or else on the one that the array names. If there is
    /// neither, later work on the array may be on any stream, so it waits for the fill to end.
    fn fill_device(
        &self,
        py: Python,
        array: &Array,
        dtype: Dtype,
        callers: Option<usize>,
    ) -> PyResult<()> {
        let Place::Device { ordinal, pending } = array.place else { return Ok(()) };
        let (address, len) = (array.address as u64, self.first.len());
        let replicate_bytes = (len * dtype.size()) as u64;
        let count = self.replicates.as_ref().map_or(1, |replicates| replicates.count);
        let bytes = replicate_bytes.saturating_mul(count.into());
        let backend = self.processor.for_device_memory(py, address, bytes, ordinal)?;
        let Backend::Cuda(cuda) = &*backend else { unreachable!("device memory has a GPU") };
        // SAFETY: the caller or the array vouches for the stream.
        let wait = |stream| detached(py, || Ok(unsafe { cuda.wait_for(stream as RawStream) }?));

        let named = callers.or(pending.stream());
        let stream = named.unwrap_or(LEGACY_STREAM);
        match pending {
            Pending::On(arrays) if arrays != stream => wait(arrays)?,
            Pending::Anywhere => detached(py, || Ok(cuda.wait()?))?,
            Pending::On(_) | Pending::Nothing => {}
        }
        for replicate in 0..count {
            let request = self.replicate(py, replicate)?;
            let start = address + u64::from(replicate) * replicate_bytes;
            let queue = || -> Outcome<()> {
                // SAFETY: as above, and the driver has confirmed that the range is this GPU's memory.
                let queued = unsafe {
                    with_element!(dtype, T => cuda.fill_raw::<T>(&request, start, len, stream as RawStream))
                };
                Ok(queued?)
            };
            detached(py, queue)?;
        }
        if named.is_none() { wait(stream) } else { Ok(()) }
    }
}

/// The request of an earlier call with these options, or else a new one.
fn build(py: Python, builder: RequestBuilder) -> PyResult<Request> {
    let requests = || REQUESTS.lock().unwrap_or_else(PoisonError::into_inner);
    let found = requests().find(builder);
    found.or_else(|miss| detached(py, || Ok(miss.build()?)).map(|built| requests().keep(built)))
}

fn fill_host<T: Element>(
    py: Python,
    backend: &Backend,
    request: &Request,
    mut out: &mut [T],
) -> PyResult<()> {
    if out.len() < QUICK && matches!(backend, Backend::Cpu(_)) {
        return guarded(|| Ok(backend.fill(request, out)?));
    }
    for chunk in request.chunks(CHUNK) {
        let part = out.split_off_mut(..chunk.len()).unwrap_or_default();
        detached(py, || Ok(backend.fill(&chunk, part)?))?;
    }
    Ok(())
}

fn parse_dtype(dtype: Option<&Bound<PyAny>>) -> PyResult<Option<Dtype>> {
    dtype.map(|dtype| argument("dtype", dtype, named)).transpose()
}
