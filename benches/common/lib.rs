//! What the benchmarks share: the timing loop, and writing tables into the manual.

pub mod markdown;
pub mod race;
pub mod sections;
pub mod timing;

use std::path::{Path, PathBuf};

/// A file of the project, by its path from the root.
pub fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name(path)
}
