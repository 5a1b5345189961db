//! Where the bytes for a path go.

use std::fs::{self, Metadata};
use std::io;
use std::path::{Path, PathBuf};

/// Linux gives up after as many.
const MOST_LINKS: usize = 40;

#[derive(PartialEq)]
pub(super) enum Destination {
    StandardOutput,
    StandardError,
    /// A pipe, a device or an open descriptor, which can be written to but not replaced.
    Stream(PathBuf),
    /// A file, which need not exist yet. Its last component is no link.
    File(PathBuf),
}

/// Whether a path is `-`, or leads to where standard output goes.
pub fn is_standard_output(path: &Path) -> bool {
    Destination::of(path).is_ok_and(|found| found == Destination::StandardOutput)
}

impl Destination {
    /// Follows links one at a time, because `canonicalize` fails on a dangling link, and goes
    /// through `/dev/stdout` to the log that the shell is appending to.
    pub fn of(path: &Path) -> io::Result<Self> {
        if path.as_os_str() == "-" {
            return Ok(Self::StandardOutput);
        }
        let mut path = std::path::absolute(path)?;
        for _ in 0..MOST_LINKS {
            let folder = path.parent().unwrap_or(&path).canonicalize()?;
            if lists_descriptors(&folder) {
                let is_ours = Path::new("/dev/fd").canonicalize().is_ok_and(|ours| ours == folder);
                return Ok(match path.file_name().and_then(|name| name.to_str()) {
                    Some("1") if is_ours => Self::StandardOutput,
                    Some("2") if is_ours => Self::StandardError,
                    _ => Self::Stream(path),
                });
            }
            match fs::read_link(&path) {
                Ok(target) => path = folder.join(target),
                Err(_) => return Ok(Self::at_end_of_links(path)),
            }
        }
        Err(io::Error::other("its links form a loop"))
    }

    fn at_end_of_links(path: PathBuf) -> Self {
        match fs::metadata(&path) {
            Ok(existing) if receives_standard_output(&existing) => Self::StandardOutput,
            Ok(existing) if !existing.is_file() => Self::Stream(path),
            _ => Self::File(path),
        }
    }
}

fn lists_descriptors(folder: &Path) -> bool {
    folder == Path::new("/dev/fd") || folder.starts_with("/proc") && folder.ends_with("fd")
}

/// As with `-o log >> log`. Replacing that file would lose what it holds, and the report too.
#[cfg(unix)]
fn receives_standard_output(file: &Metadata) -> bool {
    use std::os::fd::AsFd;
    use std::os::unix::fs::{FileTypeExt, MetadataExt};

    let ours =
        io::stdout().as_fd().try_clone_to_owned().and_then(|it| fs::File::from(it).metadata());
    (file.is_file() || file.file_type().is_fifo())
        && ours.is_ok_and(|ours| (ours.dev(), ours.ino()) == (file.dev(), file.ino()))
}

#[cfg(not(unix))]
fn receives_standard_output(_: &Metadata) -> bool {
    false
}
