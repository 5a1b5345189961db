//! A file or a pipe to read samples from.

use std::fs::File;
use std::io::{self, Cursor, Read, Seek, SeekFrom};
use std::path::Path;

/// The bytes that are read ahead, to tell the format and the type of the values.
const HEAD: u64 = 1 << 20;

/// A stream whose first bytes can be looked at before they are read.
pub struct Input {
    head: Cursor<Vec<u8>>,
    rest: Rest,
}

enum Rest {
    File(File),
    Pipe(Box<dyn Read>),
}

impl Input {
    /// `-` is standard input.
    pub fn open(path: &Path) -> io::Result<Self> {
        let rest = match path.as_os_str() == "-" {
            true => Rest::Pipe(Box::new(io::stdin())),
            false => match File::open(path)? {
                file if file.metadata()?.is_file() => Rest::File(file),
                pipe => Rest::Pipe(Box::new(pipe)),
            },
        };
        let (mut input, mut head) = (Self { head: Cursor::default(), rest }, Vec::new());
        input.by_ref().take(HEAD).read_to_end(&mut head)?;
        input.head = Cursor::new(head);
        Ok(input)
    }

    pub fn head(&self) -> &[u8] {
        self.head.get_ref()
    }

    /// The bytes that are left, unless this is a pipe.
    pub fn remaining(&mut self) -> io::Result<Option<u64>> {
        let unread = self.unread_head();
        let Rest::File(file) = &mut self.rest else { return Ok(None) };
        Ok(Some(file.metadata()?.len().saturating_sub(file.stream_position()?) + unread))
    }

    /// A file that is positioned at what is left. A pipe cannot be read out of order or twice,
    /// so up to `limit` bytes of it are copied to a temporary file, which has no name.
    pub fn into_file(mut self, limit: u64) -> io::Result<File> {
        let unread = self.unread_head();
        if let Rest::File(mut file) = self.rest {
            file.seek(SeekFrom::Current(-(unread as i64)))?;
            return Ok(file);
        }
        let mut copy = || {
            let mut file = tempfile::tempfile()?;
            io::copy(&mut self.by_ref().take(limit), &mut file)?;
            file.rewind().map(|()| file)
        };
        copy().map_err(|error: io::Error| {
            let folder = std::env::temp_dir();
            io::Error::other(format!(
                "copying it to {} failed: {error}; set TMPDIR, or give a file",
                folder.display()
            ))
        })
    }

    fn unread_head(&self) -> u64 {
        self.head().len() as u64 - self.head.position()
    }
}

impl Read for Input {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        match (self.head.read(bytes)?, &mut self.rest) {
            (0, Rest::File(file)) => file.read(bytes),
            (0, Rest::Pipe(pipe)) => pipe.read(bytes),
            (count, _) => Ok(count),
        }
    }
}
