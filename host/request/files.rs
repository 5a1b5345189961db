//! Turns the options that name a generator or a file into what they name.

use std::path::{Path, PathBuf};

use cuqmc_tables::{KUO, RENDER};

use super::options::generator::GeneratorChoice;
use super::options::permutations;
use crate::error::{Error, Result, require};
use crate::generator::Generator;
use crate::samplers::Family;
use crate::tiles::{Tiles, TilesError};

/// An option that the caller gives as a value, or by a name or a path.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Given<T> {
    Value(T),
    Path(PathBuf),
}

impl<T> Given<T> {
    pub fn path(&self) -> Option<&Path> {
        match self {
            Self::Value(_) => None,
            Self::Path(path) => Some(path),
        }
    }
}

/// What a request needs of its generator.
pub(super) struct Needs {
    /// `None` for a pixel sampler.
    pub family: Option<Family>,
    /// Counted from dimension 0.
    pub dimensions: usize,
    pub base: Option<u32>,
    pub seed: Option<u64>,
}

impl Needs {
    /// The generator, unless the sampler's own serves, and the warnings about its file.
    pub fn generator(
        &self,
        given: Option<Given<Generator>>,
    ) -> Result<(Option<Generator>, Vec<String>)> {
        let (own, choice) = match given {
            Some(Given::Value(generator)) => (Some(generator), None),
            Some(Given::Path(path)) => (None, Some(GeneratorChoice::new(&path)?)),
            None => (None, None),
        };
        let is_random_net = match &choice {
            Some(choice) => {
                choice.name() == Some("random")
                    && matches!(self.family, Some(Family::Net | Family::Sobol))
            }
            None => own.is_none() && self.family == Some(Family::Net),
        };
        if is_random_net {
            let net = Generator::random_net(self.base.unwrap_or(2), self.dimensions, self.seed)?;
            return Ok((Some(net), Vec::new()));
        }
        if let Some(GeneratorChoice::File(path)) = &choice {
            let (generator, warnings) = Generator::read(path, self.base)?;
            return Ok((Some(generator), warnings));
        }
        require!(
            self.base.is_none(),
            "`base` is for random matrices or a file of matrices; use it with the sequence net"
        );
        let Some(choice) = choice else { return Ok((own, Vec::new())) };
        // Pixel samplers go on past the end of a table, so a whole one serves any dimensions.
        let dimensions = match (self.family, choice.name()) {
            (None, Some("kuo")) => 4 * KUO.len(),
            (None, Some("render")) => 4 * RENDER.len(),
            _ => self.dimensions,
        };
        let (generator, warnings) = choice.load(dimensions, self.seed)?;
        Ok((Some(generator), warnings))
    }
}

impl Given<Vec<Vec<u32>>> {
    pub fn load(self, dimensions: usize) -> Result<Vec<Vec<u32>>> {
        match self {
            Self::Value(permutations) => Ok(permutations),
            Self::Path(path) => permutations::read(&path, dimensions),
        }
    }
}

impl Given<Tiles> {
    pub fn load(self) -> Result<Tiles> {
        match self {
            Self::Value(tiles) => Ok(tiles),
            Self::Path(path) => Tiles::read(&path).map_err(refusal),
        }
    }
}

fn refusal(error: TilesError) -> Error {
    let message = error.to_string();
    match error {
        TilesError::Io { error, .. } => Error::Unreadable { kind: error.kind(), message },
        _ => Error::Invalid(message),
    }
}
