//! Generators: the vector of a rank-1 lattice, or the matrices of a digital net.
//!
//! A [`Generator`] comes from a name, from a file in any of the field's formats, or from the
//! caller's own numbers. It can be written as an LDData file, and checked.
//!
//! ```
//! use cuqmc::generator::{Generator, Lattice};
//!
//! let own = Generator::from(Lattice::new(vec![1, 433, 229], Some(1024))?);
//! let file = own.to_lddata("three dimensions");
//! assert_eq!(Generator::parse(file.as_bytes())?.0, own);
//! # Ok::<(), cuqmc::generator::GeneratorError>(())
//! ```

mod arithmetic;
pub mod check;
mod file;
mod gf2;
mod interlace;
mod lattice;
mod named;
mod net;
mod random;

pub(crate) use interlace::interlace;
pub use lattice::Lattice;
pub use net::Net;

pub use crate::error::generator::{GeneratorError, MAX_FILE_BYTES};

/// The most dimensions that a generator may have.
pub const MAX_DIMENSIONS: usize = 1 << 16;

/// What defines a lattice sequence or a digital net.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Generator {
    /// The generator vector of a rank-1 lattice.
    Lattice(Lattice),
    /// The generator matrices of a digital net.
    Net(Net),
}

impl Generator {
    /// The number of dimensions, at least 1.
    pub fn dimensions(&self) -> usize {
        match self {
            Self::Lattice(lattice) => lattice.dimensions(),
            Self::Net(net) => net.dimensions(),
        }
    }

    /// Keeps the first `dimensions`, and fails if there are fewer.
    pub fn truncated(mut self, dimensions: usize) -> Result<Self, GeneratorError> {
        check_dimensions(dimensions, self.dimensions())?;
        match &mut self {
            Self::Lattice(lattice) => lattice.truncate(dimensions),
            Self::Net(net) => net.truncate(dimensions),
        }
        Ok(self)
    }

    /// The vector, or an error that says that these are matrices.
    pub fn into_lattice(self) -> Result<Lattice, GeneratorError> {
        match self {
            Self::Lattice(lattice) => Ok(lattice),
            Self::Net(_) => Err(GeneratorError::NotALattice),
        }
    }

    /// The matrices, or an error that says that this is a vector.
    pub fn into_net(self) -> Result<Net, GeneratorError> {
        match self {
            Self::Net(net) => Ok(net),
            Self::Lattice(_) => Err(GeneratorError::NotANet),
        }
    }
}

impl From<Lattice> for Generator {
    fn from(lattice: Lattice) -> Self {
        Self::Lattice(lattice)
    }
}

impl From<Net> for Generator {
    fn from(net: Net) -> Self {
        Self::Net(net)
    }
}

fn check_dimensions(asked: usize, limit: usize) -> Result<(), GeneratorError> {
    if (1..=limit).contains(&asked) {
        Ok(())
    } else {
        Err(GeneratorError::Dimensions { asked, limit })
    }
}
