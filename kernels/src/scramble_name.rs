//! A scramble from its name.

use core::fmt;
use core::str::FromStr;

use crate::Scramble;

/// No [`Scramble`] has the name that was parsed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UnknownScramble {
    /// The start of the name, padded with zeros: this crate cannot allocate.
    name: [u8; 32],
}

impl FromStr for Scramble {
    type Err = UnknownScramble;

    /// Capitals, and spaces around the name, do not count.
    fn from_str(text: &str) -> Result<Self, UnknownScramble> {
        let found = Self::ALL.iter().find(|each| each.name().eq_ignore_ascii_case(text.trim()));
        found.copied().ok_or_else(|| {
            let mut name = [0; 32];
            name.iter_mut().zip(text.bytes()).for_each(|(kept, byte)| *kept = byte);
            UnknownScramble { name }
        })
    }
}

impl fmt::Display for UnknownScramble {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let name = self.name.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        write!(formatter, "no scramble is called `{}`", name.trim_end_matches('\0'))?;
        let mut before = "; the names are ";
        for scramble in Scramble::ALL {
            write!(formatter, "{before}{}", scramble.name())?;
            before = ", ";
        }
        Ok(())
    }
}

impl core::error::Error for UnknownScramble {}
