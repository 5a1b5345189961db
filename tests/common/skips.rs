//! Checks that are left out say so.
#![allow(dead_code)]

use std::fs::OpenOptions;
use std::io::Write;

/// Says that a check cannot run here, which under CI is a failure.
pub fn skip(why: &str) {
    assert!(std::env::var_os("CI").is_none(), "{why}");
    untested(why);
}

/// Says that a check is left out for lack of hardware or of a feature. `cargo xtask test` lists
/// these again at its end.
pub fn untested(why: &str) {
    // Straight to the stream, as the harness hides what a passing test prints.
    std::io::stderr().write_all(format!("SKIPPED {why}\n").as_bytes()).unwrap();
    if let Some(path) = std::env::var_os("CUQMC_UNTESTED") {
        let mut list = OpenOptions::new().append(true).create(true).open(path).unwrap();
        list.write_all(format!("{why}\n").as_bytes()).unwrap();
    }
}
