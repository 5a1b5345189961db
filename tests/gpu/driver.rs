//! The driver under the tests, and launches that do not go through the back end.

use std::ffi::{CStr, CString, c_char, c_void};

use cuqmc::cuda::Cuda;
use cuqmc::ptx::{self, Launch};
use cust::function::{BlockSize, GridSize};
use cust::launch;
use cust::memory::{DeviceBuffer, DeviceCopy};
use cust::module::Module;
use cust::stream::{Stream, StreamFlags};

/// One of the stand-in's own functions. Linking its crate would shut NVIDIA's driver out.
fn stand_in_function(name: &CStr) -> Option<*mut c_void> {
    unsafe extern "C" {
        fn dlsym(library: *mut c_void, name: *const c_char) -> *mut c_void;
    }
    // SAFETY: a null handle searches the libraries that are loaded.
    let function = unsafe { dlsym(std::ptr::null_mut(), name.as_ptr()) };
    (!function.is_null()).then_some(function)
}

/// Gives this thread a stand-in machine of its own. False on a real driver.
pub fn configure(settings: &str) -> bool {
    let Some(function) = stand_in_function(c"standInConfigure") else {
        return false;
    };
    // SAFETY: this is its signature.
    let function: extern "C" fn(*const c_char) -> u32 = unsafe { std::mem::transmute(function) };
    let settings = CString::new(settings).unwrap();
    assert_eq!(function(settings.as_ptr()), 0, "{settings:?}");
    true
}

/// Ends a test that only the stand-in can run. It has run there before a real driver is tried.
macro_rules! stand_in_only {
    ($settings:expr) => {
        if !$crate::driver::configure($settings) {
            return $crate::common::untested(
                "failures and counts on a real driver, which has none to give",
            );
        }
    };
}
pub(crate) use stand_in_only;

#[derive(Debug)]
pub struct Counters {
    pub launches: u64,
    pub instructions: u64,
    pub store_requests: u64,
    pub stored_bytes: u64,
    pub stored_sectors: u64,
}

/// What the stand-in has counted since the last call.
pub fn take_counters() -> Counters {
    let function = stand_in_function(c"standInTakeCounters").unwrap();
    // SAFETY: this is its signature.
    let function: extern "C" fn(&mut [u64; 11]) -> u32 = unsafe { std::mem::transmute(function) };
    let mut counts = [0; 11];
    assert_eq!(function(&mut counts), 0);
    let [launches, instructions, .., store_requests, stored_bytes, stored_sectors, _] = counts;
    Counters { launches, instructions, store_requests, stored_bytes, stored_sectors }
}

/// The back end, with its context current.
pub fn open() -> Cuda {
    configure("");
    let cuda = Cuda::new().unwrap();
    cuda.make_current().unwrap();
    cuda
}

pub fn stream() -> Stream {
    Stream::new(StreamFlags::DEFAULT, None).unwrap()
}

/// The byte that fills an output before [`run`] launches on it.
pub const UNTOUCHED: u8 = 0xa5;

pub type Shape = ([u32; 3], [u32; 3]);

/// Launches as a foreign host would, into the bytes `start..end` of a buffer of `size` bytes.
pub fn run(launch: &Launch, shape: Shape, [start, end, size]: [usize; 3]) -> Vec<u8> {
    #[derive(Clone, Copy)]
    #[repr(transparent)]
    struct Plain<T>(T);
    // SAFETY: the settings and the job hold integers only.
    unsafe impl<T: Copy> DeviceCopy for Plain<T> {}

    let module = Module::from_ptx(ptx::with_only(&launch.entry), &[]).unwrap();
    let (kernel, stream) = (module.get_function(&launch.entry).unwrap(), stream());
    let quads = launch.request.table();
    let table = DeviceBuffer::from_slice(cuqmc::kernels::tables::words(quads)).unwrap();
    let out = DeviceBuffer::from_slice(&vec![UNTOUCHED; size]).unwrap();
    let (grid, block) = shape;
    let grid = GridSize::xyz(grid[0], grid[1], grid[2]);
    let block = BlockSize::xyz(block[0], block[1], block[2]);
    // SAFETY: the arguments are the entry's, and the lengths are true.
    unsafe {
        launch!(kernel<<<grid, block, 0, stream>>>(
            Plain(*launch.request.settings()),
            Plain(launch.job),
            table.as_device_ptr(),
            quads.len(),
            out.as_device_ptr().as_raw() + start as u64,
            end - start,
        ))
    }
    .unwrap();
    stream.synchronize().unwrap();
    out.as_host_vec().unwrap()
}
