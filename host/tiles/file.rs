//! The tiles file: a signature, a version, a checksum, and a word for each pixel.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use cuqmc_tables::tiles::CELLS;
use cuqmc_tables::words;

use super::{Tiles, TilesError};

/// As in PNG, a high byte and a line break show at once that a file was converted as text.
const SIGNATURE: &[u8; 8] = b"\x89tiles\r\n";
pub(super) const VERSION: u32 = 1;
pub(super) const LENGTH: usize = 16 + 4 * CELLS;

impl Tiles {
    /// Reads a tiles file.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, TilesError> {
        let path = path.as_ref();
        let mut bytes = Vec::new();
        File::open(path)
            .and_then(|file| file.take(LENGTH as u64 + 1).read_to_end(&mut bytes))
            .map_err(|error| TilesError::Io { path: path.to_owned(), error })?;
        Self::parse(&bytes)
            .map_err(|error| TilesError::File { path: path.to_owned(), error: error.into() })
    }

    /// Reads the contents of a tiles file.
    pub fn parse(bytes: &[u8]) -> Result<Self, TilesError> {
        let rest = bytes.strip_prefix(SIGNATURE).ok_or(TilesError::Signature)?;
        let [version, stored, cells @ ..] = rest.as_chunks().0 else {
            return Err(TilesError::Truncated(bytes.len()));
        };
        // The version comes first, because another one may have another length.
        match (u32::from_le_bytes(*version), bytes.len()) {
            (VERSION, LENGTH) if u32::from_le_bytes(*stored) != checksum(cells.as_flattened()) => {
                Err(TilesError::Checksum)
            }
            (VERSION, LENGTH) => {
                Ok(Self::from_words(cells.iter().copied().map(u32::from_le_bytes)))
            }
            (VERSION, length @ ..LENGTH) => Err(TilesError::Truncated(length)),
            (VERSION, _) => Err(TilesError::TooLong),
            (other, _) => Err(TilesError::Version(other)),
        }
    }

    /// The contents of a tiles file.
    pub fn to_bytes(&self) -> Vec<u8> {
        let cells: Vec<u8> =
            words(self.table()).iter().flat_map(|word| word.to_le_bytes()).collect();
        [&SIGNATURE[..], &VERSION.to_le_bytes(), &checksum(&cells).to_le_bytes(), &cells].concat()
    }
}

/// FNV-1a. Each step is a bijection, so no change to a single byte goes unnoticed.
fn checksum(bytes: &[u8]) -> u32 {
    bytes.iter().fold(0x811c_9dc5, |sum, &byte| (sum ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}
