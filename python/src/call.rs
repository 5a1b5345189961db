//! Calling the library: without the interpreter's lock, and with its errors, panics and warnings
//! turned into Python's.

use std::ffi::CString;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::channel;
use std::time::Duration;
use std::{io, thread};

use cuqmc::generator::GeneratorError;
use cuqmc::{Cpu, Error};
use pyo3::create_exception;
use pyo3::exceptions::{PyRuntimeError, PyUserWarning, PyValueError};
use pyo3::prelude::*;

create_exception!(cuqmc, CudaError, PyRuntimeError, "No GPU can be used, or its driver failed.");
create_exception!(cuqmc, CuqmcWarning, PyUserWarning, "A call is valid, but probably not meant.");

/// Either side's error, so that `?` takes both.
pub struct Failure(PyErr);

pub type Outcome<T> = Result<T, Failure>;

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let message = error.to_string();
        let unreadable = |kind| PyErr::from(io::Error::new(kind, message.clone()));
        Self(match error {
            Error::Unreadable { kind, .. } => unreadable(kind),
            Error::Generator(GeneratorError::Io { error, .. }) => unreadable(error.kind()),
            Error::Cuda(_) => CudaError::new_err(message),
            _ if error.is_wrong_call() => PyValueError::new_err(message),
            _ => PyRuntimeError::new_err(message),
        })
    }
}

impl From<GeneratorError> for Failure {
    fn from(error: GeneratorError) -> Self {
        Error::from(error).into()
    }
}

impl From<PyErr> for Failure {
    fn from(error: PyErr) -> Self {
        Self(error)
    }
}

impl From<Failure> for PyErr {
    fn from(failure: Failure) -> Self {
        failure.0
    }
}

/// Runs short work, whatever the rounding mode.
///
/// PyO3 would raise a panic as a `BaseException`, which `except Exception` misses.
pub fn guarded<T>(work: impl FnOnce() -> Outcome<T>) -> PyResult<T> {
    let outcome = catch_unwind(AssertUnwindSafe(|| cuqmc::internal::with_default_floats(work)))
        .map_err(|panic| {
            let text = panic.downcast_ref::<String>().map(String::as_str);
            let text = text.or(panic.downcast_ref::<&str>().copied()).unwrap_or("it panicked");
            PyRuntimeError::new_err(format!("a bug in cuqmc: {text}"))
        })?;
    Ok(outcome?)
}

/// Runs work while other Python threads go on, and then raises any Ctrl-C that came meanwhile.
pub fn detached<T: Send>(py: Python, work: impl FnOnce() -> Outcome<T> + Send) -> PyResult<T> {
    let result = py.detach(|| guarded(work))?;
    py.check_signals()?;
    Ok(result)
}

/// Runs work that cannot be cut into short pieces on `cpu`'s threads, until Ctrl-C stops it.
pub fn interruptible<T: Send>(
    py: Python,
    cpu: &Cpu,
    work: impl FnOnce() -> cuqmc::Result<T> + Send,
) -> PyResult<T> {
    detached(py, || {
        let mut signal = Ok(());
        let should_stop = || {
            signal = Python::attach(|py| py.check_signals());
            signal.is_err()
        };
        let result = cpu.interruptible(should_stop, work);
        signal?;
        Ok(result?)
    })
}

/// Runs bounded work that nothing can stop. After Ctrl-C its thread finishes alone, unheeded.
pub fn abandonable<T: Send + 'static>(
    py: Python,
    work: impl FnOnce() -> Outcome<T> + Send + 'static,
) -> PyResult<T> {
    let (sender, receiver) = channel();
    thread::Builder::new().spawn(move || drop(sender.send(guarded(work))))?;
    py.detach(move || {
        loop {
            match receiver.recv_timeout(Duration::from_millis(50)) {
                Ok(result) => return result,
                Err(_) => Python::attach(|py| py.check_signals())?,
            }
        }
    })
}

/// Issues warnings on behalf of the Python code that called this module.
pub fn warn(py: Python, messages: &[String]) -> PyResult<()> {
    for message in messages {
        let message = CString::new(message.replace('\0', "\\0"))?;
        PyErr::warn(py, &py.get_type::<CuqmcWarning>(), &message, 1)?;
    }
    Ok(())
}
