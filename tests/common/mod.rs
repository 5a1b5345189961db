//! What the tests share.

mod requests;
mod shell;
mod skips;

use std::path::{Path, PathBuf};
use std::process::Command;

pub use requests::*;
pub use shell::Shell;
pub use skips::*;

/// A file of the project, by its path from the root.
pub fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name(path)
}

/// What a Python program prints. It has numpy and scipy. Without them the check is skipped.
pub fn python(program: &str, arguments: &[&str]) -> Option<String> {
    let Some(python) = std::env::var_os("CUQMC_PYTHON") else {
        skip("a comparison with numpy or scipy: run `cargo xtask test`");
        return None;
    };
    let output = Command::new(python).args(["-c", program]).args(arguments).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    Some(String::from_utf8(output.stdout).unwrap())
}
