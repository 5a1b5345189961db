//! The name of a file of samples.

use std::ffi::OsString;
use std::path::PathBuf;

/// A file of samples to read, or `-` for standard input.
#[derive(Clone, Debug)]
pub struct SampleFile {
    pub path: PathBuf,
}

impl SampleFile {
    pub const FORMATS: &[&str] = &["npy", "csv", "bin"];
}

impl From<OsString> for SampleFile {
    fn from(path: OsString) -> Self {
        Self { path: path.into() }
    }
}
