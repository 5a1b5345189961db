//! A generator by its name or its file.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use crate::error::{Error, Result, is_same_name};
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
        let given = name_or_file.as_ref();
        let text = given.to_string_lossy();
        let name = Generator::NAMES.iter().find(|name| is_same_name(name, &text));
        match name {
            Some(&name) if name == text || !given.is_file() => Ok(Self::Named(name)),
            _ if given.exists() => Ok(Self::File(given.to_owned())),
            _ => Err(Error::Unreadable {
                kind: ErrorKind::NotFound,
                message: format!(
                    "`{text}` is neither a file nor a generator; the names are {}",
                    Generator::NAMES.join(", ")
                ),
            }),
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
