//! Standard output, standard error and files.
//!
//! A closed pipe is no error here. What was meant for it is dropped and the command goes on, so
//! that it still writes its other files, and its exit status still tells how the run went.

mod destination;
mod file;
mod format;

use std::fmt;
use std::io::{self, ErrorKind, Write};
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::{Context, Result};
pub use destination::is_standard_output;
pub use file::{check_room, write_file};
pub use format::{FORMAT_HELP, OutputFile, choose_formats, format_parser, named_format};

/// Whether standard output carries a file, which the report must then stay out of.
static CARRIES_FILE: AtomicBool = AtomicBool::new(false);

/// A line of the command's report. Unlike `println!`, it returns an error instead of panicking.
macro_rules! say {
    () => {
        $crate::output::say!("")
    };
    ($($text:tt)+) => {
        $crate::output::report(format_args!($($text)+))?
    };
}

/// A line on standard error, which is no reason to stop if it cannot be written.
macro_rules! note {
    ($($text:tt)*) => {{
        use std::io::Write as _;
        let _ = writeln!(std::io::stderr(), $($text)*);
    }};
}
pub(crate) use {note, say};

/// Notes the files that a command is to write. If one is standard output, the report goes to standard
/// error instead.
pub fn claim<'a>(files: impl IntoIterator<Item = &'a PathBuf>) -> Result<()> {
    let printed = files.into_iter().filter(|path| is_standard_output(path)).count();
    if printed > 1 {
        let message = "two outputs cannot both go to standard output; give one of them a file";
        return Err(crate::wrong_call(message));
    }
    CARRIES_FILE.store(printed == 1, Ordering::Relaxed);
    Ok(())
}

pub fn report(line: fmt::Arguments) -> Result<()> {
    if CARRIES_FILE.load(Ordering::Relaxed) {
        note!("{line}");
        return Ok(());
    }
    match writeln!(io::stdout(), "{line}") {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        written => written.context("cannot write to standard output"),
    }
}

pub fn print_json(value: &serde_json::Value) -> Result<()> {
    say!("{value}");
    Ok(())
}
