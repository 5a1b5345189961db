//! How errors and panics become a code and a message.

use std::any::Any;
use std::cell::RefCell;
use std::ffi::{CString, c_char};
use std::panic::{AssertUnwindSafe, catch_unwind};

use cuqmc::cuda::CudaError;
use cuqmc::{Error, Result};

/// How a call ended. `cuqmc_last_error` has the reason. Later versions may add codes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub enum Status {
    /// It succeeded.
    Ok = 0,
    /// An argument, or a file that it names, is wrong. No buffer was written.
    Invalid = 1,
    /// The call is right, but the system or the CUDA driver failed.
    Failed = 2,
    /// No GPU can be used. The CPU gives the same values.
    NoDevice = 3,
    /// Device or pinned memory is full.
    OutOfMemory = 4,
    /// A bug in cuqmc.
    Internal = 5,
}

thread_local! {
    static LAST_ERROR: RefCell<CString> = RefCell::default();
}

/// Why this thread's last failed call failed, or "". The text lives until its next failure.
#[unsafe(no_mangle)]
pub extern "C" fn cuqmc_last_error() -> *const c_char {
    // A C++ destructor may call after the thread's Rust variables are gone.
    let message = LAST_ERROR.try_with(|message| message.borrow().as_ptr());
    message.unwrap_or(c"".as_ptr())
}

/// Runs the body of an exported function.
pub(crate) fn guard(body: impl FnOnce() -> Result<()>) -> Status {
    match catch_unwind(AssertUnwindSafe(|| cuqmc::internal::with_default_floats(body))) {
        Ok(Ok(())) => Status::Ok,
        Ok(Err(error)) => record(status_of(&error), &error.to_string()),
        Err(panic) => record(Status::Internal, &describe(&*panic)),
    }
}

pub(crate) fn c_text(text: &str) -> CString {
    CString::new(text.replace('\0', "\\0")).unwrap_or_default()
}

fn record(status: Status, message: &str) -> Status {
    let _thread_has_ended = LAST_ERROR.try_with(|last| last.replace(c_text(message)));
    status
}

fn status_of(error: &Error) -> Status {
    use CudaError::{NoDevice, NotBuilt, OutOfMemory, PtxRefused};
    match error {
        _ if error.is_wrong_call() => Status::Invalid,
        Error::Cuda(NotBuilt | NoDevice { .. } | PtxRefused { .. }) => Status::NoDevice,
        Error::Cuda(OutOfMemory { .. }) => Status::OutOfMemory,
        _ => Status::Failed,
    }
}

fn describe(panic: &(dyn Any + Send)) -> String {
    let formatted = panic.downcast_ref::<String>().map(String::as_str);
    let text = formatted.or(panic.downcast_ref::<&str>().copied());
    format!("a bug in cuqmc: {}", text.unwrap_or("it panicked"))
}

/// Returns [`Error::Invalid`] with a formatted message unless the condition holds.
macro_rules! require {
    ($condition:expr, $($message:tt)+) => {
        let holds: bool = $condition;
        if !holds {
            return Err(cuqmc::Error::Invalid(format!($($message)+)));
        }
    };
}
pub(crate) use require;

#[cfg(test)]
mod tests {
    use super::*;

    fn last_error() -> String {
        // SAFETY: the text lives until this thread's next failure.
        let text = unsafe { std::ffi::CStr::from_ptr(cuqmc_last_error()) };
        text.to_string_lossy().into_owned()
    }

    #[test]
    fn a_panic_becomes_a_code_and_this_threads_message() {
        assert_eq!(guard(|| panic!("broken\0")), Status::Internal);
        assert_eq!(last_error(), "a bug in cuqmc: broken\\0");
        assert_eq!(std::thread::spawn(last_error).join().unwrap(), "");
    }
}
