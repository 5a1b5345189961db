//! The generators that have a name.

use cuqmc_tables::{
    KUO, KUO_POINTS, MATRIX_QUADS, Quad, RENDER, RENDER_POINTS, SOBOL, SOBOL_DIMENSIONS, words,
};

use super::{Generator, Lattice, Net, check_dimensions};
use crate::error::GeneratorError;

impl Generator {
    /// The names that [`named`](Self::named) knows. All but `sobol` are vectors.
    pub const NAMES: &[&str] = crate::error::generator::NAMES;

    /// The first `dimensions` of the generator of that name. The seed chooses the vector of
    /// `lfsr`, `polynomial` and `random`, where none is the same as 0; the others are tables.
    /// Random matrices need a base as well: see [`random_net`](Self::random_net).
    pub fn named(name: &str, dimensions: usize, seed: Option<u64>) -> Result<Self, GeneratorError> {
        match name {
            "kuo" => Self::kuo(dimensions),
            "render" => Self::render(dimensions),
            "lfsr" => Self::lfsr(dimensions, seed),
            "polynomial" => Self::polynomial(dimensions, seed),
            "random" => Self::random(dimensions, seed),
            "sobol" => Self::sobol(dimensions),
            _ => Err(GeneratorError::UnknownName(name.to_owned())),
        }
    }

    /// Kuo's `lattice-33002-1024-1048576`: up to 4096 dimensions, built for up to 2^20 points.
    pub fn kuo(dimensions: usize) -> Result<Self, GeneratorError> {
        tabulated(&KUO, KUO_POINTS, dimensions)
    }

    /// The vector of the pixel samplers, searched in bases 2 and 3 together.
    pub fn render(dimensions: usize) -> Result<Self, GeneratorError> {
        tabulated(&RENDER, RENDER_POINTS, dimensions)
    }

    /// Sobol's matrices from Joe and Kuo's `new-joe-kuo-6.21201`, with 64 columns and 32 rows.
    pub fn sobol(dimensions: usize) -> Result<Self, GeneratorError> {
        check_dimensions(dimensions, SOBOL_DIMENSIONS)?;
        let matrices: Vec<_> = SOBOL.chunks(MATRIX_QUADS).take(dimensions).map(widened).collect();
        Ok(Net::new(2, 32, &matrices)?.into())
    }
}

fn tabulated(vector: &[Quad], points: u64, dimensions: usize) -> Result<Generator, GeneratorError> {
    Generator::from(Lattice::new(widened(vector), Some(points))?).truncated(dimensions)
}

fn widened(table: &[Quad]) -> Vec<u64> {
    words(table).iter().copied().map(u64::from).collect()
}
