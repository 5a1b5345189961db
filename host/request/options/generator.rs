//! A generator by its name or its file.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use crate::error::{Error, Refusal, Result, is_same_name, require};
use crate::generator::Generator;

/// What somebody means by a generator's name or file.
///
/// A name wins over a file that is called exactly the same; write `./kuo` for the file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GeneratorChoice {
    /// One of [`Generator::NAMES`], spelled as it is there.
    Named(&'static str),
    /// A file that exists.
    File(PathBuf),
}

impl GeneratorChoice {
    /// Tells a name from a file, and refuses what is neither.
    pub fn new(name_or_file: impl AsRef<Path>) -> Result<Self> {
        Self::with_reason(name_or_file.as_ref()).map_err(Error::without_reason)
    }

    pub(crate) fn with_reason(given: &Path) -> Result<Self> {
        let text = given.to_string_lossy();
        let name = Generator::NAMES.iter().find(|name| is_same_name(name, &text));
        match name {
            Some(&name) if name == text || !given.is_file() => Ok(Self::Named(name)),
            _ => {
                require!(
                    given.exists(),
                    Refusal::Unreadable { path: given.to_owned(), kind: ErrorKind::NotFound } =>
                    "`{text}` is neither a file nor a generator; the names are {}",
                    Generator::NAMES.join(", ")
                );
                Ok(Self::File(given.to_owned()))
            }
        }
    }

    /// The name, unless this is a file.
    pub fn name(&self) -> Option<&'static str> {
        match self {
            Self::Named(name) => Some(name),
            Self::File(_) => None,
        }
    }

    /// The generator, with the warnings about its file. A named one is made with these dimensions
    /// and this seed, as by [`Generator::named`]. A file gives all the dimensions that it has.
    pub fn load(&self, dimensions: usize, seed: Option<u64>) -> Result<(Generator, Vec<String>)> {
        Ok(match self {
            Self::Named(name) => (Generator::named(name, dimensions, seed)?, Vec::new()),
            Self::File(path) => Generator::read(path, None)?,
        })
    }
}

impl FromStr for GeneratorChoice {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::new(text)
    }
}
