//! Compiling PTX, and launching its kernels.

use std::ffi::{CStr, CString, c_void};
use std::ptr::{null, null_mut, without_provenance_mut};

use super::codes::REFUSALS_OF_PTX;
use super::context::Context;
use super::functions::{Driver, Failure, Handle, RawStream};
use super::status::Status;
use crate::error::{CudaError, Error, Result};

/// The values of `CUjit_option` that name a buffer for the compiler's errors, and its size.
const ERROR_LOG: [u32; 2] = [5, 6];
const LOG_BYTES: usize = 4096;

const MOST_THREADS_A_BLOCK: i32 = 128;

/// A small launch has smaller blocks, until there are enough to reach every multiprocessor twice.
const ENOUGH_BLOCKS: u64 = 1024;
const WARP: u64 = 32;

/// A compiled module. It is made and dropped while its context is current.
pub struct Module {
    driver: &'static Driver,
    handle: Handle,
}

impl Module {
    pub fn compile(context: &Context, ptx: &str) -> Result<Self> {
        let (driver, text) = (context.driver, c_string(ptx.trim_end_matches('\0'), "the PTX")?);
        let (mut handle, mut options, mut log) = (Handle::NULL, ERROR_LOG, [0u8; LOG_BYTES]);
        let mut values = [log.as_mut_ptr().cast(), without_provenance_mut(LOG_BYTES - 1)];
        let (options, values) = (options.as_mut_ptr(), values.as_mut_ptr());
        // SAFETY: the text is terminated, and the log has the size that its option gives.
        match unsafe { driver.cuModuleLoadDataEx(&mut handle, text.as_ptr(), 2, options, values) } {
            Ok(()) => Ok(Self { driver, handle }),
            Err(failure @ Failure::Code(code)) if REFUSALS_OF_PTX.contains(&code) => {
                let log = CStr::from_bytes_until_nul(&log).unwrap_or_default().to_string_lossy();
                Err(refusal(context, ptx, failure, log.trim())?.into())
            }
            Err(failure) => Err(failure.during("loading a module").into()),
        }
    }

    /// The kernel of this name, which may be used for as long as the module lives.
    pub fn function(&self, name: &str) -> Result<Function> {
        let (driver, entry) = (self.driver, c_string(name, "the kernel's name")?);
        let (mut handle, mut blocks, mut block) = (Handle::NULL, 0, 0);
        // SAFETY: the module is alive, the name is terminated, and the driver writes the rest.
        unsafe {
            driver.cuModuleGetFunction(&mut handle, self.handle, entry.as_ptr()).running(name)?;
            let most = MOST_THREADS_A_BLOCK;
            (driver.cuOccupancyMaxPotentialBlockSize(
                &mut blocks,
                &mut block,
                handle,
                null(),
                0,
                most,
            ))
            .running(name)?;
        }
        Ok(Function { driver, handle, block: block.max(1) as u32, resident_blocks: blocks as u32 })
    }
}

impl Drop for Module {
    fn drop(&mut self) {
        // SAFETY: this is the module's last use.
        let _ = unsafe { self.driver.cuModuleUnload(self.handle) };
    }
}

/// A kernel, with the size of block that suits it.
#[derive(Clone, Copy)]
pub struct Function {
    driver: &'static Driver,
    handle: Handle,
    block: u32,
    resident_blocks: u32,
}

impl Function {
    /// A few times as many threads as the device holds at once, which evens out their ends.
    pub fn ample_threads(self) -> u64 {
        4 * u64::from(self.resident_blocks) * u64::from(self.block)
    }

    /// Queues the kernel with `threads` threads, rounded up to whole blocks.
    ///
    /// The module and the stream must be alive, and the arguments must be the kernel's.
    pub unsafe fn launch(
        self,
        name: &str,
        threads: u64,
        stream: RawStream,
        arguments: &[*mut c_void],
    ) -> Result<(), CudaError> {
        let Self { driver, handle, block, .. } = self;
        let block =
            (threads / ENOUGH_BLOCKS).max(1).next_multiple_of(WARP).min(block.into()) as u32;
        let grid = threads.div_ceil(block.into()).clamp(1, i32::MAX as u64) as u32;
        let (list, extra) = (arguments.as_ptr().cast_mut(), null_mut());
        // SAFETY: the caller vouches for all of it.
        unsafe { driver.cuLaunchKernel(handle, grid, 1, 1, block, 1, 1, 0, stream, list, extra) }
            .running(name)
    }
}

fn c_string(text: &str, what: &str) -> Result<CString> {
    CString::new(text).map_err(|error| {
        Error::Invalid(format!("{what} has a zero byte at offset {}", error.nul_position()))
    })
}

/// The driver has one code for a GPU that is too old and for wrong PTX, so this tells them apart.
fn refusal(context: &Context, ptx: &str, failure: Failure, log: &str) -> Result<CudaError> {
    let (found, mut reason) = (context.capability()?, failure.reason());
    let mut way_out = failure.way_out("correct what the compiler's log names in the PTX");
    if let Some(needed) = target(ptx).filter(|&needed| found < needed) {
        let [found, needed] = [found, needed].map(|it| format!("{}.{}", it / 10, it % 10));
        reason += &format!(
            "; the GPU has compute capability {found}, and the module needs {needed} or later"
        );
        way_out = "no driver can change that, so use a newer GPU";
    }
    if !log.is_empty() {
        reason += &format!("; the compiler's log says: {log}");
    }
    let device = format!("{} under CUDA {}", context.device_name()?, context.cuda_version()?);
    Ok(CudaError::PtxRefused { device, reason, code: failure.code(), way_out })
}

/// The 90 of a module's `.target sm_90a`.
fn target(ptx: &str) -> Option<u32> {
    let mut words =
        ptx.lines().flat_map(|line| line.split("//").take(1)).flat_map(str::split_whitespace);
    words.find(|&word| word == ".target")?;
    words.next()?.strip_prefix("sm_")?.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()
}
