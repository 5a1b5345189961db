//! The list of what a run could not test. Tests add to it through the file that `CUQMC_UNTESTED`
//! names, and the run's last lines show it.

use std::collections::BTreeSet;
use std::fs::{self, OpenOptions};
use std::io::Write;
use std::path::PathBuf;

use anyhow::Result;

pub fn file() -> PathBuf {
    std::env::temp_dir().join(format!("cuqmc-untested-{}", std::process::id()))
}

pub fn add(what: &str) -> Result<()> {
    eprintln!("SKIPPED {what}");
    let mut list = OpenOptions::new().append(true).create(true).open(file())?;
    Ok(writeln!(list, "{what}")?)
}

/// Prints the list, and removes its file.
pub fn report() -> Result<()> {
    let Ok(text) = fs::read_to_string(file()) else {
        return Ok(());
    };
    eprintln!("Not tested on this machine:");
    text.lines().collect::<BTreeSet<_>>().iter().for_each(|line| eprintln!("- {line}"));
    Ok(fs::remove_file(file())?)
}
