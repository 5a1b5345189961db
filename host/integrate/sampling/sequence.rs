//! The sequences that an integration can use.

use std::str::FromStr;

use crate::error::{Error, Result, find_named};
use crate::samplers::Family;

/// Where an integration takes its points from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Sequence {
    /// Sobol's sequence, with Owen's scramble.
    #[default]
    Sobol,
    /// Halton's sequence, with its digits permuted.
    Halton,
    /// A rank-1 lattice sequence, shifted.
    Lattice,
    /// The digital sequence of the caller's matrices. Without any, each replicate has other random
    /// ones, digitally shifted. A few of those are bad: take the median.
    Net,
    /// Another random generator vector for each replicate, shifted. A few are bad: take the median.
    RandomLattice,
    /// White noise: the baseline.
    MonteCarlo,
}

impl Sequence {
    /// Every sequence.
    pub const ALL: &[Self] = &[
        Self::Sobol,
        Self::Halton,
        Self::Lattice,
        Self::Net,
        Self::RandomLattice,
        Self::MonteCarlo,
    ];

    /// The name on the command line.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Sobol => "sobol",
            Self::Halton => "halton",
            Self::Lattice => "lattice",
            Self::Net => "net",
            Self::RandomLattice => "random-lattice",
            Self::MonteCarlo => "monte-carlo",
        }
    }

    pub(in crate::integrate) fn family(self) -> Option<Family> {
        match self {
            Self::Sobol => Some(Family::Sobol),
            Self::Halton => Some(Family::Halton),
            Self::Lattice | Self::RandomLattice => Some(Family::Lattice),
            Self::Net => Some(Family::Net),
            Self::MonteCarlo => None,
        }
    }
}

impl FromStr for Sequence {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        find_named("sequence", name, Self::ALL.iter().copied(), Self::name)
    }
}
