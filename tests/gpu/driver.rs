//! The driver under the tests, as a caller with memory, streams and modules of its own uses it.

use std::ffi::{CString, c_void};
use std::path::PathBuf;
use std::process::Command;
use std::ptr::{from_ref, null_mut};
use std::sync::LazyLock;

use bytemuck::Pod;
use cuqmc::cuda::{Cuda, RawStream};
use cuqmc::ptx::{self, Launch};
use cuqmc::{Element, Request};
use libloading::Library;

/// The stand-in that cargo has built beside this program, unless the machine's driver is asked for.
fn own_stand_in() -> Option<PathBuf> {
    let beside = || std::env::current_exe().unwrap().with_file_name("libstand_in_cuda.so");
    std::env::var_os("CUQMC_MACHINES_DRIVER").is_none().then(beside)
}

/// The stand-in has the driver's name, so once it is loaded the back end finds it too.
pub static DRIVER: LazyLock<Library> = LazyLock::new(|| {
    // SAFETY: either library may be loaded by any program.
    unsafe { Library::new(own_stand_in().unwrap_or("libcuda.so.1".into())) }.unwrap()
});

/// Calls a function of the driver, and gives its status. The arguments' types make its signature.
macro_rules! status {
    ($name:ident($($argument:expr),*)) => {{
        let name = stringify!($name).as_bytes();
        // SAFETY: each use passes the types of `cuda.h`, and keeps its rules.
        #[allow(clippy::macro_metavars_in_unsafe)]
        unsafe {
            let function = $crate::driver::DRIVER
                .get::<unsafe extern "C" fn($($crate::driver::status!(@any $argument)),*) -> u32>(name);
            function.expect(stringify!($name))($($argument),*)
        }
    }};
    (@any $argument:expr) => { _ };
}

/// The same for a call that must succeed.
macro_rules! call {
    ($name:ident $arguments:tt) => {
        assert_eq!($crate::driver::status!($name $arguments), 0, stringify!($name))
    };
}
pub(crate) use {call, status};

/// Loads the driver. The stand-in gives this thread a machine of its own.
pub fn start() {
    // SAFETY: it is not called.
    if unsafe { DRIVER.get::<*const ()>(b"standInConfigure") }.is_ok() {
        crate::stand_in::configure("");
    }
}

/// The back end, with its context current.
pub fn open() -> Cuda {
    start();
    let cuda = Cuda::new().unwrap();
    cuda.make_current().unwrap();
    cuda
}

/// The command with these words, on the same driver.
pub fn cuqmc(arguments: &str) -> Command {
    // The kit has it in another place than where it was built.
    let program = std::env::var_os("CARGO_BIN_EXE_cuqmc");
    let mut command = Command::new(program.unwrap_or(env!("CARGO_BIN_EXE_cuqmc").into()));
    command.args(arguments.split_whitespace()).envs(own_stand_in().map(|it| ("LD_PRELOAD", it)));
    command
}

/// Memory in the current context, which frees it.
pub struct Buffer {
    pub address: u64,
    bytes: usize,
}

impl Buffer {
    pub fn of<T: Pod>(values: &[T]) -> Self {
        let (mut address, bytes) = (0u64, size_of_val(values));
        call!(cuMemAlloc_v2(&raw mut address, bytes.max(1)));
        call!(cuMemcpyHtoD_v2(address, values.as_ptr(), bytes));
        // That copy may still be under way.
        call!(cuStreamSynchronize(null_mut::<c_void>()));
        Self { address, bytes }
    }

    /// Room for a request's values as `f32` or `u32`.
    pub fn for_words(request: &Request) -> Self {
        Self::of(&vec![0u32; request.len()])
    }

    pub fn read<T: Pod>(&self) -> Vec<T> {
        let mut values = vec![T::zeroed(); self.bytes / size_of::<T>()];
        call!(cuMemcpyDtoH_v2(values.as_mut_ptr(), self.address, self.bytes));
        values
    }

    /// Queues a fill of all of it.
    pub fn fill<T: Element>(
        &self,
        cuda: &Cuda,
        request: &Request,
        on: Stream,
    ) -> cuqmc::Result<()> {
        // SAFETY: the buffer has that length, and lives as long as its context.
        unsafe { cuda.fill_raw::<T>(request, self.address, self.bytes / size_of::<T>(), on.0) }
    }
}

/// A stream in the current context, which destroys it.
#[derive(Clone, Copy)]
pub struct Stream(pub RawStream);

impl Stream {
    /// One that the default stream waits for.
    pub fn new() -> Self {
        Self::with_flags(0)
    }

    pub fn independent() -> Self {
        Self::with_flags(1)
    }

    fn with_flags(flags: u32) -> Self {
        let mut stream: RawStream = null_mut();
        call!(cuStreamCreate(&raw mut stream, flags));
        Self(stream)
    }

    pub fn wait(self) {
        call!(cuStreamSynchronize(self.0));
    }
}

/// A grid and a block.
pub type Shape = ([u32; 3], [u32; 3]);

pub fn load(ptx: &str) -> *mut c_void {
    let (mut module, text) = (null_mut::<c_void>(), CString::new(ptx).unwrap());
    call!(cuModuleLoadData(&raw mut module, text.as_ptr()));
    module
}

pub fn argument<T>(value: &T) -> *const c_void {
    from_ref(value).cast()
}

/// Runs one of our kernels as a foreign host would, and waits for it.
pub fn launch(entry: &str, ([x, y, z], [i, j, k]): Shape, arguments: &[*const c_void]) {
    let (module, name) = (load(&ptx::with_only(entry)), CString::new(entry).unwrap());
    let (mut kernel, none) = (null_mut::<c_void>(), null_mut::<c_void>());
    call!(cuModuleGetFunction(&raw mut kernel, module, name.as_ptr()));
    call!(cuLaunchKernel(kernel, x, y, z, i, j, k, 0u32, none, arguments.as_ptr(), none));
    call!(cuStreamSynchronize(none));
    call!(cuModuleUnload(module));
}

/// The byte that fills an output before [`run`] launches on it.
pub const UNTOUCHED: u8 = 0xa5;

/// Launches into the bytes `start..end` of a buffer of `size` bytes.
pub fn run(work: &Launch, shape: Shape, [start, end, size]: [usize; 3]) -> Vec<u8> {
    let quads = work.request.table();
    let table = Buffer::of(cuqmc::kernels::tables::words(quads));
    let out = Buffer::of(&vec![UNTOUCHED; size]);
    let words =
        [table.address, quads.len() as u64, out.address + start as u64, (end - start) as u64];
    let structs = [argument(work.request.settings()), argument(&work.job)];
    launch(&work.entry, shape, &[&structs[..], &words.each_ref().map(argument)].concat());
    out.read()
}
