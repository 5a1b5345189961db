//! From the driver's status codes to errors that say what failed.

use std::ffi::CStr;
use std::fmt::Display;

use cust::error::CudaResult;
use cust::sys::CUresult;

use crate::error::CudaError;

/// A driver call's failure, by its number in `cuda.h`.
#[derive(Clone, Copy, PartialEq)]
pub struct Code(u32);

impl Code {
    pub const OUT_OF_MEMORY: Self = Self(CUresult::CUDA_ERROR_OUT_OF_MEMORY as u32);

    /// The driver's own description. `cust` would print it in quotes.
    pub fn reason(self) -> String {
        // `cust_raw` declares the code as an enum, which lacks the values of newer drivers.
        #[allow(clashing_extern_declarations)]
        unsafe extern "C" {
            fn cuGetErrorString(code: u32, text: *mut *const std::ffi::c_char) -> u32;
        }
        let mut text = std::ptr::null();
        // SAFETY: the driver sets `text` to a static C string, or to null.
        let text = unsafe {
            cuGetErrorString(self.0, &mut text);
            (!text.is_null()).then(|| CStr::from_ptr(text).to_string_lossy())
        };
        format!("error {}: {}", self.0, text.unwrap_or("unknown".into()))
    }

    /// The error for a failure during `action`, as in "while `action`".
    pub fn during(self, action: impl Display) -> CudaError {
        let action = action.to_string();
        match self {
            Self::OUT_OF_MEMORY => CudaError::OutOfMemory { action },
            _ => CudaError::Driver { action, reason: self.reason() },
        }
    }
}

/// What `cust` returns, or the driver itself where `cust` has no wrapper.
pub trait Status: Sized {
    type Value;

    fn code(self) -> Result<Self::Value, Code>;

    fn during(self, action: impl Display) -> Result<Self::Value, CudaError> {
        self.code().map_err(|code| code.during(action))
    }

    /// For a launch, and for the calls after it, which is where its faults show.
    fn running(self, kernel: &str) -> Result<Self::Value, CudaError> {
        self.code().map_err(|code| CudaError::LaunchFailed {
            kernel: kernel.into(),
            reason: code.reason(),
        })
    }
}

impl<T> Status for CudaResult<T> {
    type Value = T;

    fn code(self) -> Result<T, Code> {
        self.map_err(|error| Code(error as u32))
    }
}

impl Status for CUresult {
    type Value = ();

    fn code(self) -> Result<(), Code> {
        match self as u32 {
            0 => Ok(()),
            code => Err(Code(code)),
        }
    }
}

impl From<cust::error::CudaError> for CudaError {
    fn from(error: cust::error::CudaError) -> Self {
        Code(error as u32).during("using the device")
    }
}

impl From<cust::error::CudaError> for crate::error::Error {
    fn from(error: cust::error::CudaError) -> Self {
        CudaError::from(error).into()
    }
}
