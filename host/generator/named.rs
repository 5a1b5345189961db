//! The generators that have a name.

use super::{Generator, GeneratorError};

impl Generator {
    /// The names that [`named`](Self::named) knows.
    pub const NAMES: &[&str] = &["lfsr", "polynomial", "random"];

    /// The first `dimensions` of the generator of that name.
    pub fn named(name: &str, dimensions: usize, seed: Option<u64>) -> Result<Self, GeneratorError> {
        match name {
            "lfsr" => Self::lfsr(dimensions, seed),
            "polynomial" => Self::polynomial(dimensions, seed),
            "random" => Self::random(dimensions, seed),
            _ => Err(GeneratorError::UnknownName(name.to_owned())),
        }
    }
}
