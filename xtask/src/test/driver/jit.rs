//! The compiler to which NVIDIA's driver hands PTX, called through `nvPTXCompiler.h`.

use std::ffi::{CStr, CString, c_char, c_int, c_void};

use anyhow::{Result, bail, ensure};
use libloading::Library;

type Handle = *mut c_void;

pub struct Jit {
    library: &'static Library,
    gpu_option: String,
}

/// Calls a function of the library, whose parameters have the types given.
macro_rules! call {
    ($jit:expr, $name:ident($($argument:expr => $type:ty),*)) => {
        ($jit.library.get::<unsafe extern "C" fn($($type),*) -> c_int>(stringify!($name).as_bytes())?)(
            $($argument),*
        )
    };
}

impl Jit {
    /// `gpu` is such as `sm_60`.
    pub fn new(library: &'static Library, gpu: &str) -> Self {
        Self { library, gpu_option: format!("--gpu-name={gpu}") }
    }

    /// The size of the machine code, or an error with the compiler's log.
    pub fn compile(&self, ptx: &str) -> Result<usize> {
        let (text, gpu) = (CString::new(ptx)?, CString::new(&*self.gpu_option)?);
        let mut options = vec![gpu.as_ptr()];
        // A library of device functions has no entry that would keep them alive.
        options.extend((!ptx.contains(".entry")).then_some(c"--compile-only".as_ptr()));
        let (mut handle, mut bytes): (Handle, usize) = (std::ptr::null_mut(), 0);
        // SAFETY: the signatures are the header's, the texts are terminated, and the log has the
        // size that the compiler asks for.
        unsafe {
            let status = call!(self, nvPTXCompilerCreate(&mut handle => &mut Handle, ptx.len() => usize, text.as_ptr() => *const c_char));
            ensure!(status == 0, "nvPTXCompilerCreate returns {status}");
            let status = call!(self, nvPTXCompilerCompile(handle => Handle, options.len() as c_int => c_int, options.as_ptr() => *const *const c_char));
            call!(self, nvPTXCompilerGetErrorLogSize(handle => Handle, &mut bytes => &mut usize));
            let mut log = vec![0u8; bytes + 1];
            call!(self, nvPTXCompilerGetErrorLog(handle => Handle, log.as_mut_ptr() => *mut u8));
            call!(self, nvPTXCompilerGetCompiledProgramSize(handle => Handle, &mut bytes => &mut usize));
            call!(self, nvPTXCompilerDestroy(&mut handle => &mut Handle));
            if status != 0 {
                bail!("error {status}: {}", CStr::from_bytes_until_nul(&log)?.to_string_lossy());
            }
        }
        Ok(bytes)
    }
}
