//! The driver's functions, which are looked up at run time.

use std::ffi::{CStr, c_char, c_int, c_uint, c_void};
use std::mem::ManuallyDrop;
use std::ptr::null_mut;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicU32, Ordering};

use libloading::Library;

use crate::error::CudaError;

const LIBRARY: &str = if cfg!(windows) { "nvcuda.dll" } else { "libcuda.so.1" };

/// What a stream's handle points to, which only the driver knows.
#[repr(C)]
pub struct CUstream_st([u8; 0]);

/// A `CUstream` or `cudaStream_t`. Null is the default stream. Make one from any pointer with
/// `cast()`, or from an integer with `as`.
pub type RawStream = *mut CUstream_st;

/// A context, module, function, stream or event.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct Handle(pub *mut c_void);

// SAFETY: the driver lets any thread use a handle.
unsafe impl Send for Handle {}
// SAFETY: and several threads at once.
unsafe impl Sync for Handle {}

impl Handle {
    pub const NULL: Self = Self(null_mut());
}

/// Why a call of the driver failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// A `CUresult`. It stays an integer, because each new driver adds values that an enum lacks.
    Code(u32),
    /// The library does not have the function of this name.
    Missing(&'static str),
}

pub type Outcome<T = ()> = Result<T, Failure>;

/// Defines [`Driver`], with a method for each function. `cargo xtask test driver` reads the names
/// from here, and looks each up in NVIDIA's libraries.
macro_rules! functions {
    ($(fn $name:ident($($argument:ident: $type:ty),* $(,)?);)*) => {
        /// The driver's functions, under the names to which `cuda.h` maps them.
        #[expect(non_snake_case)]
        pub struct Driver {
            $($name: Option<unsafe extern "system" fn($($type),*) -> u32>,)*
        }

        #[expect(non_snake_case, clippy::too_many_arguments)]
        impl Driver {
            /// The library must be a CUDA driver, and stay loaded.
            unsafe fn loaded(library: &Library) -> Self {
                Self {
                    // SAFETY: the signatures are those of `cuda.h`.
                    $($name: unsafe { library.get(stringify!($name).as_bytes()) }.ok().map(|it| *it),)*
                }
            }

            $(
                /// The caller keeps the rules that `cuda.h` gives for this function.
                pub unsafe fn $name(&self, $($argument: $type),*) -> Outcome {
                    let function = self.$name.ok_or(Failure::Missing(stringify!($name)))?;
                    // SAFETY: the caller vouches for the arguments.
                    match unsafe { function($($argument),*) } {
                        0 => Ok(()),
                        code => Err(Failure::Code(code)),
                    }
                }
            )*
        }
    };
}

functions! {
    fn cuInit(flags: c_uint);
    fn cuDriverGetVersion(version: &mut c_int);
    fn cuGetErrorName(code: u32, text: &mut *const c_char);
    fn cuGetErrorString(code: u32, text: &mut *const c_char);

    fn cuDeviceGetCount(count: &mut c_int);
    fn cuDeviceGet(device: &mut c_int, ordinal: c_int);
    fn cuDeviceGetName(name: *mut c_char, capacity: c_int, device: c_int);
    fn cuDeviceGetAttribute(value: &mut c_int, attribute: c_uint, device: c_int);
    fn cuDevicePrimaryCtxRetain(context: &mut Handle, device: c_int);
    fn cuDevicePrimaryCtxRelease_v2(device: c_int);
    fn cuCtxGetCurrent(context: &mut Handle);
    fn cuCtxSetCurrent(context: Handle);
    fn cuCtxGetDevice(device: &mut c_int);
    fn cuCtxSynchronize();
    fn cuThreadExchangeStreamCaptureMode(mode: &mut c_uint);

    fn cuMemGetInfo_v2(free: &mut usize, total: &mut usize);
    fn cuMemAlloc_v2(address: &mut u64, bytes: usize);
    fn cuMemFree_v2(address: u64);
    fn cuMemAllocHost_v2(start: &mut *mut c_void, bytes: usize);
    fn cuMemFreeHost(start: *mut c_void);
    fn cuMemcpyHtoDAsync_v2(to: u64, from: *const c_void, bytes: usize, stream: RawStream);
    fn cuMemcpyDtoHAsync_v2(to: *mut c_void, from: u64, bytes: usize, stream: RawStream);
    fn cuPointerGetAttribute(value: *mut c_void, attribute: c_uint, address: u64);

    fn cuModuleLoadDataEx(
        module: &mut Handle, text: *const c_char,
        count: c_uint, options: *mut c_uint, values: *mut *mut c_void,
    );
    fn cuModuleUnload(module: Handle);
    fn cuModuleGetFunction(function: &mut Handle, module: Handle, name: *const c_char);
    fn cuOccupancyMaxPotentialBlockSize(
        blocks: &mut c_int, threads: &mut c_int, function: Handle,
        shared_bytes_of: *const c_void, shared_bytes: usize, most_threads: c_int,
    );
    fn cuLaunchKernel(
        function: Handle,
        grid_x: c_uint, grid_y: c_uint, grid_z: c_uint,
        block_x: c_uint, block_y: c_uint, block_z: c_uint,
        shared_bytes: c_uint, stream: RawStream,
        arguments: *mut *mut c_void, extra: *mut *mut c_void,
    );

    fn cuStreamCreate(stream: &mut Handle, flags: c_uint);
    fn cuStreamDestroy_v2(stream: RawStream);
    fn cuStreamSynchronize(stream: RawStream);
    fn cuStreamIsCapturing(stream: RawStream, status: &mut c_uint);
    fn cuEventCreate(event: &mut Handle, flags: c_uint);
    fn cuEventDestroy_v2(event: Handle);
    fn cuEventRecord(event: Handle, stream: RawStream);
    fn cuEventQuery(event: Handle);
    fn cuEventElapsedTime(milliseconds: &mut f32, start: Handle, end: Handle);
}

static DRIVER: OnceLock<Result<Driver, CudaError>> = OnceLock::new();

/// The process that first asked for the driver, or 0.
static OWNER: AtomicU32 = AtomicU32::new(0);

impl Driver {
    /// The process's driver, which is found on the first call.
    pub fn get() -> Result<&'static Self, CudaError> {
        // A forked child must not wait below for a thread that only its parent has.
        let _ = OWNER.compare_exchange(0, std::process::id(), Ordering::Relaxed, Ordering::Relaxed);
        if !matches!(DRIVER.get(), Some(Err(_))) {
            Self::check_not_forked()?;
        }
        DRIVER.get_or_init(Self::find).as_ref().map_err(Clone::clone)
    }

    /// A child inherits the driver's locks and handles, but not its threads nor its contexts, so
    /// any call of the driver may hang there.
    pub fn check_not_forked() -> Result<(), CudaError> {
        if [0, std::process::id()].contains(&OWNER.load(Ordering::Relaxed)) {
            return Ok(());
        }
        Err(CudaError::NoDevice {
            reason: "this process was forked from one that had started CUDA".into(),
            code: None,
            way_out: "fork before the first use of a GPU, or start workers as new programs \
                      (in Python, with the start method \"spawn\")",
        })
    }

    fn find() -> Result<Self, CudaError> {
        // SAFETY: the library of this name is NVIDIA's driver, which any program may load.
        match unsafe { Library::new(LIBRARY) } {
            // SAFETY: as above. It is never unloaded, because it starts threads of its own.
            Ok(library) => Ok(unsafe { Self::loaded(&ManuallyDrop::new(library)) }),
            Err(error) => Err(CudaError::NoDevice {
                reason: format!("NVIDIA's driver, {LIBRARY}, cannot be loaded: {error}"),
                code: None,
                way_out: "install NVIDIA's driver if the machine has one of its GPUs (a container \
                          must be given the GPU, as by `docker run --gpus all`)",
            }),
        }
    }

    /// The driver's name and description of a code. One that cannot start may give neither.
    pub fn words_for(&self, code: u32) -> [Option<String>; 2] {
        [Self::cuGetErrorName, Self::cuGetErrorString].map(|ask| {
            let mut text = std::ptr::null();
            // SAFETY: the driver sets `text` to a static C string, or to null.
            unsafe {
                ask(self, code, &mut text).ok()?;
                (!text.is_null()).then(|| CStr::from_ptr(text).to_string_lossy().into_owned())
            }
        })
    }
}
