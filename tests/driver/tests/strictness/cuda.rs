//! The part of `cuda.h` that the tests call. Handles and device pointers are `u64`.

use std::ffi::{CStr, c_char};

use stand_in_cuda::Status;

// A function is `safe` here if the stand-in checks all that it is given.
unsafe extern "C" {
    pub safe fn cuInit(flags: u32) -> Status;
    pub safe fn cuDeviceGetCount(count: &mut u32) -> Status;
    pub safe fn cuCtxCreate_v2(context: &mut u64, flags: u32, device: u32) -> Status;
    pub safe fn cuCtxDestroy_v2(context: u64) -> Status;
    pub safe fn cuCtxSetCurrent(context: u64) -> Status;
    pub safe fn cuCtxPopCurrent_v2(context: &mut u64) -> Status;
    pub safe fn cuCtxSynchronize() -> Status;
    pub safe fn cuDevicePrimaryCtxRetain(context: &mut u64, device: u32) -> Status;
    pub safe fn cuDevicePrimaryCtxRelease_v2(device: u32) -> Status;
    pub safe fn cuMemAlloc_v2(address: &mut u64, size: usize) -> Status;
    pub safe fn cuMemFree_v2(address: u64) -> Status;
    pub safe fn cuMemsetD32Async(to: u64, value: u32, count: usize, stream: u64) -> Status;
    pub safe fn cuMemcpyDtoDAsync_v2(to: u64, from: u64, size: usize, stream: u64) -> Status;
    pub safe fn cuStreamCreate(stream: &mut u64, flags: u32) -> Status;
    pub safe fn cuStreamQuery(stream: u64) -> Status;
    pub safe fn cuStreamSynchronize(stream: u64) -> Status;
    pub safe fn cuStreamWaitEvent(stream: u64, event: u64, flags: u32) -> Status;
    pub safe fn cuEventCreate(event: &mut u64, flags: u32) -> Status;
    pub safe fn cuEventRecord(event: u64, stream: u64) -> Status;
    pub fn cuMemcpyDtoHAsync_v2(to: *mut u32, from: u64, size: usize, stream: u64) -> Status;
    fn cuMemcpyDtoH_v2(to: &mut u32, from: u64, size: usize) -> Status;
    fn cuModuleLoadDataEx(
        module: &mut u64,
        image: *const c_char,
        count: u32,
        keys: *const u32,
        values: *mut usize,
    ) -> Status;
    fn cuModuleGetFunction(function: &mut u64, module: u64, name: *const c_char) -> Status;
    fn cuLaunchKernel(
        function: u64,
        grid_x: u32,
        grid_y: u32,
        grid_z: u32,
        block_x: u32,
        block_y: u32,
        block_z: u32,
        shared: u32,
        stream: u64,
        pointers: usize,
        extra: *const usize,
    ) -> Status;
    fn cuGetProcAddress_v2(
        name: *const c_char,
        address: &mut usize,
        version: u32,
        flags: u64,
        status: usize,
    ) -> Status;
}

#[track_caller]
pub fn ok(status: Status) {
    assert_eq!(status, Status::Success);
}

/// The result of a call that has one.
pub fn get<T: Default>(call: impl FnOnce(&mut T) -> Status) -> Result<T, Status> {
    let mut value = T::default();
    match call(&mut value) {
        Status::Success => Ok(value),
        status => Err(status),
    }
}

/// A machine of this thread's own, with a current context.
pub fn start(settings: &str) -> u64 {
    stand_in_cuda::configure(settings).unwrap();
    ok(cuInit(0));
    get(|context| cuCtxCreate_v2(context, 0, 0)).unwrap()
}

pub fn allocate(size: usize) -> Result<u64, Status> {
    get(|address| cuMemAlloc_v2(address, size))
}

pub fn read(address: u64) -> Result<u32, Status> {
    // SAFETY: the word has the four bytes.
    get(|word| unsafe { cuMemcpyDtoH_v2(word, address, 4) })
}

/// The entry `test`, or a status and the error log.
pub fn load(ptx: &str) -> Result<u64, (Status, String)> {
    let (ptx, mut log) = (std::ffi::CString::new(ptx).unwrap(), [0u8; 200]);
    let (keys, mut values) = ([5, 6], [log.as_mut_ptr() as usize, log.len()]);
    // SAFETY: the text is terminated, and the two options describe `log`.
    let module = get(|module| unsafe {
        cuModuleLoadDataEx(module, ptx.as_ptr(), 2, keys.as_ptr(), values.as_mut_ptr())
    });
    let module = module
        .map_err(|status| (status, String::from_utf8_lossy(&log[..values[1]]).into_owned()))?;
    // SAFETY: the name is terminated.
    Ok(get(|function| unsafe { cuModuleGetFunction(function, module, c"test".as_ptr()) }).unwrap())
}

/// Queues one thread, with packed arguments.
pub fn launch(function: u64, stream: u64, arguments: &[u8]) -> Status {
    let size = arguments.len();
    let extra = [1, arguments.as_ptr() as usize, 2, &raw const size as usize, 0];
    // SAFETY: `extra` is a terminated list of the buffer and its size.
    unsafe { cuLaunchKernel(function, 1, 1, 1, 1, 1, 1, 0, stream, 0, extra.as_ptr()) }
}

pub fn address_of(name: &CStr, version: u32) -> usize {
    // SAFETY: the name is terminated, and the status may be null.
    get(|address| unsafe { cuGetProcAddress_v2(name.as_ptr(), address, version, 0, 0) }).unwrap()
}
