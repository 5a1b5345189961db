//! Numbers in text files, as people, spreadsheets and programs write them.

mod table;
mod tokens;

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

pub(crate) use table::{MAX_ROWS, Row, Table};
pub(crate) use tokens::whole_number;
pub use tokens::{Token, is_title, starts_empty, tokens};

use crate::error::generator::MAX_FILE_BYTES;

/// What is wrong with a line, which counts from 1.
#[derive(Clone, Debug, thiserror::Error)]
#[error("line {0}: {1}")]
pub(crate) struct Fault(pub usize, pub String);

/// A file's bytes. One byte past the limit shows that it is passed, even in an endless pipe.
pub(crate) fn read(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// UTF-8, or what a byte-order mark says. Numbers are ASCII, so an old code page can only garble
/// comments.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    encoding_rs::UTF_8.decode(bytes).0
}

/// A lone CR ends a line. Any number of them before an LF are part of that one ending.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split('\n').flat_map(|line| line.trim_end_matches('\r').split('\r'))
}

/// What to say of a line with a zero byte in it.
pub const NOT_TEXT: &str = "this is not text in UTF-8, or in UTF-16 with a byte-order mark";
