//! Files that appear whole or not at all.

use std::fs::File;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::Path;

use anyhow::{Context, Result, bail};
use atomic_write_file::AtomicWriteFile;

use super::destination::Destination;

/// Runs `write` on a file that gets the name `path` only once it is whole, or on the stream that
/// `path` names. If a pipe closes, `write` is cut short, and that counts as success.
///
/// The file is opened first, so a path that cannot be written fails before the work in `write`.
pub fn write_file(path: &Path, write: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    let Err(error) = open_and_write(path, write) else { return Ok(()) };
    match error.downcast_ref::<io::Error>().map(io::Error::kind) {
        Some(ErrorKind::BrokenPipe) => Ok(()),
        Some(_) => Err(error.context(cannot_write(path))),
        None => Err(error),
    }
}

fn open_and_write(path: &Path, write: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    let buffered = |file: &mut dyn Write| -> Result<()> {
        let mut writer = BufWriter::new(file);
        write(&mut writer)?;
        Ok(writer.flush()?)
    };
    match Destination::of(path)? {
        Destination::StandardOutput => buffered(&mut io::stdout()),
        Destination::StandardError => buffered(&mut io::stderr()),
        // Opening `/dev/fd/3` in any other way would empty the file of `3>> log`.
        Destination::Stream(path) => buffered(&mut File::options().append(true).open(path)?),
        Destination::File(path) => {
            let mut file = AtomicWriteFile::open(path)?;
            buffered(&mut file)?;
            Ok(file.commit()?)
        }
    }
}

/// Refuses at once a file of `bytes` that would fill the disk before it failed.
pub fn check_room(path: &Path, bytes: u64) -> Result<()> {
    let Destination::File(target) = Destination::of(path).with_context(|| cannot_write(path))?
    else {
        return Ok(());
    };
    let folder = target.parent().unwrap_or(&target);
    let free = fs4::available_space(folder).with_context(|| cannot_write(path))?;
    if bytes > free {
        let (needed, free) = (indicatif::HumanBytes(bytes), indicatif::HumanBytes(free));
        bail!(
            "{} needs {needed}, but its disk has {free} free; ask for less, or write elsewhere",
            path.display()
        );
    }
    Ok(())
}

fn cannot_write(path: &Path) -> String {
    match path.as_os_str() == "-" {
        true => "cannot write to standard output".to_owned(),
        false => format!("cannot write {}", path.display()),
    }
}
