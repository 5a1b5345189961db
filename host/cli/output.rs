//! Standard output, standard error and files.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::Path;

use anyhow::{Context, Result, bail};
use atomic_write_file::AtomicWriteFile;

/// `println!` that returns the error of a closed pipe instead of panicking.
macro_rules! say {
    ($($text:tt)*) => {{
        use std::io::Write as _;
        writeln!(std::io::stdout(), $($text)*)?
    }};
}

/// A line on standard error, which is no reason to stop if it cannot be written.
macro_rules! note {
    ($($text:tt)*) => {{
        use std::io::Write as _;
        let _ = writeln!(std::io::stderr(), $($text)*);
    }};
}
pub(crate) use {note, say};

pub fn print_json(value: &serde_json::Value) -> Result<()> {
    say!("{value}");
    Ok(())
}

/// Runs `write` on a file that gets the name `path` only once it is whole.
///
/// The file is opened first, so a path that cannot be written fails before the work in `write`.
pub fn write_file(path: &Path, write: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    let buffered = |file: &mut dyn Write| -> Result<()> {
        let mut writer = BufWriter::new(file);
        write(&mut writer)?;
        Ok(writer.flush()?)
    };
    // Through a link to its target; a pipe or a device cannot be replaced, only written.
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let written = match fs::metadata(&target) {
        Ok(existing) if !existing.is_file() => {
            File::create(&target).map_err(Into::into).and_then(|mut file| buffered(&mut file))
        }
        _ => AtomicWriteFile::open(&target).map_err(Into::into).and_then(|mut file| {
            buffered(&mut file)?;
            Ok(file.commit()?)
        }),
    };
    written.map_err(|error| match error.is::<std::io::Error>() {
        true => error.context(format!("cannot write {}", path.display())),
        false => error,
    })
}

/// Refuses at once a file of `bytes` that would fill the disk before it failed.
pub fn check_room(path: &Path, bytes: u64) -> Result<()> {
    if fs::metadata(path).is_ok_and(|existing| !existing.is_file()) {
        return Ok(());
    }
    let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = target.parent().unwrap_or(&target);
    let free =
        fs4::available_space(folder).with_context(|| format!("cannot write {}", path.display()))?;
    if bytes > free {
        let (needed, free) = (indicatif::HumanBytes(bytes), indicatif::HumanBytes(free));
        bail!(
            "{} needs {needed}, but its disk has {free} free; ask for less, or write elsewhere",
            path.display()
        );
    }
    Ok(())
}
