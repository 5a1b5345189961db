//! Filling buffers, on the CPU or a GPU.

use std::ffi::{CString, c_char, c_void};

use cuqmc::cuda::Cuda;
use cuqmc::{Cpu, Element, Error, Result, with_element};

use crate::pointer;
use crate::request::Request;
use crate::status::{Status, guard};

/// The type of a buffer's values. Floats are rounded down, so none is 1.0.
pub type Dtype = u32;
/// `float`.
pub const CUQMC_F32: Dtype = 0;
/// `double`.
pub const CUQMC_F64: Dtype = 1;
/// IEEE half precision.
pub const CUQMC_F16: Dtype = 2;
/// `bfloat16`.
pub const CUQMC_BF16: Dtype = 3;
/// `uint32_t`: the coordinates themselves, in units of 2^-32.
pub const CUQMC_U32: Dtype = 4;

/// The CPU's threads, or a GPU and what it has loaded. Threads may share it.
pub struct Backend(cuqmc::Backend, WhyCpu);

/// Why `cuqmc_backend_auto` found no GPU to use.
type WhyCpu = Option<CString>;

/// A request's table and kernels, held on a GPU.
pub struct Prepared {
    _held: cuqmc::cuda::Prepared,
}

/// The CPU, on this many threads: 0 for every core, 1 for the caller's alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cuqmc_backend_cpu(threads: u32, backend: *mut *mut Backend) -> Status {
    let open = || Ok(Backend(own_threads(threads)?.into(), None));
    // SAFETY: the caller vouches for the pointer.
    guard(|| unsafe { pointer::create(backend, "backend", open) })
}

/// The first GPU if one can be used, else every core of the CPU. If the GPU's memory later proves
/// too full for `cuqmc_fill`, the CPU takes over. Opening a GPU is slow, so a program that only
/// fills host memory does better with `cuqmc_backend_cpu`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cuqmc_backend_auto(backend: *mut *mut Backend) -> Status {
    let open = || {
        let chosen = cuqmc::Backend::auto();
        Ok(match chosen.why_cpu() {
            Some(why) => Backend(own_threads(0)?.into(), CString::new(why).ok()),
            None => Backend(chosen, None),
        })
    };
    // SAFETY: the caller vouches for the pointer.
    guard(|| unsafe { pointer::create(backend, "backend", open) })
}

/// "cpu" or "cuda": where the back end now does its work. It is "" for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cuqmc_backend_name(backend: *const Backend) -> *const c_char {
    // SAFETY: the caller vouches for the handle.
    match unsafe { backend.as_ref() }.map(|backend| backend.0.name()) {
        Some("cuda") => c"cuda".as_ptr(),
        Some(_) => c"cpu".as_ptr(),
        None => c"".as_ptr(),
    }
}

/// Why `cuqmc_backend_auto` could not open a GPU, with the way out, or else "". The text lives as
/// long as the back end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cuqmc_backend_why_cpu(backend: *const Backend) -> *const c_char {
    // SAFETY: the caller vouches for the handle.
    unsafe { backend.as_ref() }.and_then(|backend| backend.1.as_deref()).unwrap_or(c"").as_ptr()
}

/// The GPU with this number, in its primary context, which the CUDA runtime also uses.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cuqmc_backend_cuda(device: u32, backend: *mut *mut Backend) -> Status {
    let open = || Ok(Backend(Cuda::on_device(device)?.into(), None));
    // SAFETY: the caller vouches for the pointer.
    guard(|| unsafe { pointer::create(backend, "backend", open) })
}

/// The CUDA context that is current on this thread, which must outlive the back end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cuqmc_backend_cuda_current(backend: *mut *mut Backend) -> Status {
    // SAFETY: the caller vouches for the pointer and the context.
    guard(|| unsafe {
        pointer::create(backend, "backend", || {
            Ok(Backend(Cuda::in_current_context()?.into(), None))
        })
    })
}

/// Frees a back end, after waiting for its GPU. Null is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cuqmc_backend_free(backend: *mut Backend) {
    // SAFETY: the caller vouches for the handle.
    unsafe { pointer::destroy(backend) }
}

pub(crate) fn dtype_of(number: Dtype) -> Result<cuqmc::Dtype> {
    match number {
        CUQMC_F32 => Ok(cuqmc::Dtype::F32),
        CUQMC_F64 => Ok(cuqmc::Dtype::F64),
        CUQMC_F16 => Ok(cuqmc::Dtype::F16),
        CUQMC_BF16 => Ok(cuqmc::Dtype::Bf16),
        CUQMC_U32 => Ok(cuqmc::Dtype::U32),
        _ => Err(Error::Invalid(format!(
            "`dtype` is {number}; use CUQMC_F32, CUQMC_F64, CUQMC_F16, CUQMC_BF16 or CUQMC_U32"
        ))),
    }
}

/// Not rayon's global pool, whose threads would outlive the handle or the call.
pub(crate) fn own_threads(threads: u32) -> Result<Cpu> {
    let cores = || std::thread::available_parallelism().map_or(1, usize::from);
    Cpu::new().threads(if threads == 0 { cores().min(Cpu::MAX_THREADS) } else { threads as usize })
}

/// Writes the request's values to the start of `out`: host memory, aligned for the type.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cuqmc_fill(
    backend: *const Backend,
    request: *const Request,
    dtype: Dtype,
    out: *mut c_void,
    out_bytes: usize,
) -> Status {
    // SAFETY: the caller vouches for the pointers.
    guard(|| unsafe {
        let backend = &pointer::borrow(backend, "backend")?.0;
        let request = pointer::borrow(request, "request")?.sampler.request()?;
        with_element!(dtype_of(dtype)?, T => fill::<T>(backend, request, out, out_bytes))
    })
}

/// Queues a fill of device memory on a `CUstream` or `cudaStream_t`, and returns. Null is the
/// default stream. The back end must be a GPU, and the memory and the stream its context's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cuqmc_fill_device(
    backend: *const Backend,
    request: *const Request,
    dtype: Dtype,
    out: *mut c_void,
    out_bytes: usize,
    stream: *mut c_void,
) -> Status {
    // SAFETY: the caller vouches for the pointers.
    guard(|| unsafe {
        let backend = &pointer::borrow(backend, "backend")?.0;
        let request = pointer::borrow(request, "request")?.sampler.request()?;
        with_element!(dtype_of(dtype)?, T => fill_device::<T>(backend, request, out, out_bytes, stream))
    })
}

/// Compiles the request's kernels and uploads its table. While `*prepared` lives,
/// `cuqmc_fill_device` with this back end and request only queues launches, so a CUDA graph may
/// capture it. Keep `*prepared` for as long as such a graph may run.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cuqmc_prepare(
    backend: *const Backend,
    request: *const Request,
    prepared: *mut *mut Prepared,
) -> Status {
    // SAFETY: the caller vouches for the pointers.
    guard(|| unsafe {
        pointer::create(prepared, "prepared", || {
            let cuda = gpu(&pointer::borrow(backend, "backend")?.0)?;
            Ok(Prepared {
                _held: cuda.prepare(pointer::borrow(request, "request")?.sampler.request()?)?,
            })
        })
    })
}

/// Lets go of what `cuqmc_prepare` holds. Null is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cuqmc_prepared_free(prepared: *mut Prepared) {
    // SAFETY: the caller vouches for the handle.
    unsafe { pointer::destroy(prepared) }
}

fn gpu(backend: &cuqmc::Backend) -> Result<&Cuda> {
    match backend {
        cuqmc::Backend::Cuda(cuda) => Ok(cuda),
        _ => Err(Error::Invalid(
            "the CPU cannot fill device memory; use cuqmc_backend_cuda, or cuqmc_fill".into(),
        )),
    }
}

unsafe fn fill<T: Element>(
    backend: &cuqmc::Backend,
    request: &cuqmc::Request,
    out: *mut c_void,
    out_bytes: usize,
) -> Result<()> {
    pointer::check_buffer::<T>(out, "out", out_bytes, request.len())?;
    // SAFETY: the caller vouches for `out_bytes`, which hold that many values.
    let out = unsafe { std::slice::from_raw_parts_mut(out.cast::<T>(), request.len()) };
    backend.fill(request, out)
}

unsafe fn fill_device<T: Element>(
    backend: &cuqmc::Backend,
    request: &cuqmc::Request,
    out: *mut c_void,
    out_bytes: usize,
    stream: *mut c_void,
) -> Result<()> {
    pointer::check_buffer::<T>(out, "out", out_bytes, request.len())?;
    let cuda = gpu(backend)?;
    // SAFETY: the caller vouches for the memory and the stream.
    unsafe { cuda.fill_raw::<T>(request, out.addr() as u64, request.len(), stream.cast()) }
}
