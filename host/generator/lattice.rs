//! The generator vector of a rank-1 lattice.

use std::sync::Arc;

use super::{MAX_DIMENSIONS, check_dimensions};
use crate::error::GeneratorError;

/// The generator vector g of a rank-1 lattice, whose n points are i·g/n mod 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lattice {
    components: Arc<Vec<u64>>,
    points: Option<u64>,
}

impl Lattice {
    /// A vector, with the number of points that it was built for if that is known.
    ///
    /// Only what can never work is refused. Even or repeated components are poor, not invalid.
    pub fn new(components: Vec<u64>, points: Option<u64>) -> Result<Self, GeneratorError> {
        check_dimensions(components.len(), MAX_DIMENSIONS)?;
        if let Some(dimension) = components.iter().position(|&component| component == 0) {
            return Err(GeneratorError::ZeroComponent { dimension });
        }
        if let Some(points) = points {
            check_points(points.into())?;
        }
        Ok(Self { components: Arc::new(components), points })
    }

    /// The number of components, at least 1.
    pub fn dimensions(&self) -> usize {
        self.components.len()
    }

    /// One component per dimension.
    pub fn components(&self) -> &[u64] {
        &self.components
    }

    /// The number of points that the vector was built for, its modulus, if that is known.
    pub fn points(&self) -> Option<u64> {
        self.points
    }

    /// How many points of the base-2 lattice *sequence* the vector was built for, if known.
    ///
    /// The first 2^m points of the sequence are the lattice of 2^m points, which is part of the
    /// lattice of n points only if 2^m divides n. So this is the largest power of two in
    /// [`points`](Self::points), and an error if that is odd: a vector built for a prime number
    /// of points says nothing about any sequence.
    pub fn sequence_points(&self) -> Result<Option<u64>, GeneratorError> {
        match self.points {
            Some(points) if points % 2 == 1 => Err(GeneratorError::OddModulus(points)),
            points => Ok(points.map(|points| 1 << points.trailing_zeros())),
        }
    }

    pub(super) fn truncate(&mut self, dimensions: usize) {
        Arc::make_mut(&mut self.components).truncate(dimensions);
    }
}

/// The upper limit lets squared lengths in the dual lattice fit an `i128`.
pub(super) fn check_points(points: u128) -> Result<u64, GeneratorError> {
    if (2..=1 << 62).contains(&points) {
        Ok(points as u64)
    } else {
        Err(GeneratorError::Points(points))
    }
}
