//! From a failed call of the driver to an error that says what failed, and what to do.

use std::fmt::Display;

use super::codes;
use super::functions::{Driver, Failure, Outcome};
use crate::error::CudaError;

impl Failure {
    pub fn code(self) -> Option<u32> {
        match self {
            Self::Code(code) => Some(code),
            Self::Missing(_) => None,
        }
    }

    /// Such as `error 2, CUDA_ERROR_OUT_OF_MEMORY: out of memory`.
    pub fn reason(self) -> String {
        match self {
            Self::Missing(function) => format!("the driver lacks {function}"),
            Self::Code(code) => {
                let [name, text] = Driver::get().map(|it| it.words_for(code)).unwrap_or_default();
                let name = name.or_else(|| codes::common(code).map(|(name, _)| name.into()));
                let name = name.map(|name| format!(", {name}")).unwrap_or_default();
                let text = text.map(|text| format!(": {text}")).unwrap_or_default();
                format!("error {code}{name}{text}")
            }
        }
    }

    /// The way out for this failure wherever it happens, or else `otherwise`.
    pub fn way_out(self, otherwise: &'static str) -> &'static str {
        match self {
            Self::Missing(_) => "update the driver",
            Self::Code(code) => codes::common(code).map_or(otherwise, |(_, way_out)| way_out),
        }
    }

    pub fn during(self, action: impl Display) -> CudaError {
        let action = action.to_string();
        if self == Self::Code(codes::OUT_OF_MEMORY) {
            return CudaError::OutOfMemory { action };
        }
        let way_out = self.way_out("restart the program");
        CudaError::Driver { action, reason: self.reason(), code: self.code(), way_out }
    }
}

/// Names the step at which a call of the driver failed.
pub trait Status<T> {
    /// For a failure while doing `action`, as in "while `action`".
    fn during(self, action: impl Display) -> Result<T, CudaError>;

    /// For the calls that start the driver and open a device.
    fn opening(self) -> Result<T, CudaError>;

    /// For a launch, and for the calls after it, which is where its faults show.
    fn running(self, kernel: &str) -> Result<T, CudaError>;
}

impl<T> Status<T> for Outcome<T> {
    fn during(self, action: impl Display) -> Result<T, CudaError> {
        self.map_err(|failure| failure.during(action))
    }

    fn opening(self) -> Result<T, CudaError> {
        self.map_err(|failure| match failure {
            Failure::Code(codes::OUT_OF_MEMORY) => failure.during("opening the device"),
            _ => CudaError::NoDevice {
                reason: failure.reason(),
                code: failure.code(),
                way_out: failure.way_out("check that `nvidia-smi` works and lists a GPU"),
            },
        })
    }

    fn running(self, kernel: &str) -> Result<T, CudaError> {
        self.map_err(|failure| match failure {
            Failure::Code(codes::OUT_OF_MEMORY) => failure.during(format!("launching {kernel}")),
            _ => CudaError::LaunchFailed {
                kernel: kernel.into(),
                reason: failure.reason(),
                code: failure.code(),
                way_out: failure.way_out(
                    "the CUDA context may now be unusable, so restart the program; if it fails \
                     again, run it under `compute-sanitizer`",
                ),
            },
        })
    }
}

#[cfg(feature = "cuda")]
impl From<cust::error::CudaError> for CudaError {
    fn from(error: cust::error::CudaError) -> Self {
        Failure::Code(error as u32).during("using the device")
    }
}

#[cfg(feature = "cuda")]
impl From<cust::error::CudaError> for crate::error::Error {
    fn from(error: cust::error::CudaError) -> Self {
        CudaError::from(error).into()
    }
}
