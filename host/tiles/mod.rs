//! The tiles that make `blue-sobol` and `blue-lattice` blue: their optimisation and their file.
//!
//! ```
//! use cuqmc::tiles::{Annealing, Tiles};
//!
//! let mut annealing = Annealing::default();
//! annealing.sweeps = 1; // Far too few for blue noise.
//! let tiles = Tiles::optimise(&annealing, || {})?;
//! assert_eq!(Tiles::parse(&tiles.to_bytes())?, tiles);
//! # Ok::<(), cuqmc::tiles::TilesError>(())
//! ```

mod anneal;
mod file;
mod ranks;
mod shifts;

use std::path::PathBuf;

use cuqmc_kernels::Quad;
use cuqmc_kernels::hash::{child, seed_key};
use cuqmc_tables::tiles::TILES;

use crate::error::GeneratorError;
use crate::generator::Lattice;
use crate::process::threads::in_parallel;
use anneal::anneal;
use ranks::Ranks;
use shifts::Shifts;

/// A rank for `blue-sobol` and a shift for `blue-lattice`, for each of 128 × 128 pixels.
#[derive(Clone, PartialEq, Eq)]
pub struct Tiles(Vec<Quad>);

/// How to optimise tiles. The default made the shipped ones.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Annealing {
    /// Passes over each tile while it cools. The time is proportional to it.
    pub sweeps: u32,
    /// Chooses the start and the moves.
    pub seed: u64,
    /// The vector that `blue-lattice` will use, if not `render`.
    pub vector: Option<Lattice>,
}

impl Annealing {
    /// How many of the vector's first dimensions count. At one sample a tile suits any pair.
    pub const DIMENSIONS: usize = 32;
}

impl Default for Annealing {
    fn default() -> Self {
        Self { sweeps: 1000, seed: 0, vector: None }
    }
}

impl Tiles {
    /// The tiles that the samplers use unless they are given others.
    pub fn shipped() -> Self {
        Self(TILES.to_vec())
    }

    /// Anneals both tiles, each on a thread of the current rayon pool, and calls `progress` after
    /// each sweep of either. The result depends on `annealing` alone.
    pub fn optimise(annealing: &Annealing, progress: impl Fn() + Sync) -> Result<Self, TilesError> {
        let shifts = Shifts::for_vector(annealing.vector.as_ref())?;
        let key = |tile| child(seed_key(annealing.seed), tile);
        let (ranks, shifts) = in_parallel(|| {
            rayon::join(
                || anneal(&Ranks, annealing.sweeps, key(0), &progress),
                || anneal(&shifts, annealing.sweeps, key(1), &progress),
            )
        });
        Ok(Self::from_words(
            ranks.iter().zip(shifts).map(|(&rank, shift)| u32::from(shift) << 16 | u32::from(rank)),
        ))
    }

    /// The table that the samplers' `with_tiles` take, laid out as [`TILES`] is.
    pub fn table(&self) -> &[Quad] {
        &self.0
    }

    fn from_words(words: impl Iterator<Item = u32>) -> Self {
        let words: Vec<u32> = words.collect();
        Self(words.as_chunks().0.iter().copied().map(Quad).collect())
    }
}

impl std::fmt::Debug for Tiles {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("Tiles").finish_non_exhaustive()
    }
}

/// Why tiles could not be read or made.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum TilesError {
    /// The file could not be opened or read.
    #[error("cannot read {}: {error}", path.display())]
    Io { path: PathBuf, error: std::io::Error },

    /// One of the errors below, in a file.
    #[error("{}: {error}", path.display())]
    File { path: PathBuf, error: Box<TilesError> },

    /// The signature is missing.
    #[error(
        "this is no tiles file, or it was altered as if it were text; `cuqmc tiles` writes one"
    )]
    Signature,

    /// Another version of the format.
    #[error("the tiles have format version {0}, but this release reads version {v}; make them again with `cuqmc tiles`", v = file::VERSION)]
    Version(u32),

    /// Bytes are missing.
    #[error("the tiles are cut off after {0} of their {n} bytes; copy or make them again", n = file::LENGTH)]
    Truncated(usize),

    /// Bytes follow the tiles.
    #[error("the file goes on past the {n} bytes of the tiles; copy or make them again", n = file::LENGTH)]
    TooLong,

    /// The checksum is wrong.
    #[error("the tiles are damaged, as they do not match their checksum; copy or make them again")]
    Checksum,

    /// The vector to optimise for is not one of a lattice sequence in two dimensions or more.
    #[error(transparent)]
    Vector(#[from] GeneratorError),
}
