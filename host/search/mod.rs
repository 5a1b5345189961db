//! Searches for generator vectors, component by component.
//!
//! [`Search::pixels`] makes a vector for the shifted lattice, such as `render`, and
//! [`Search::integration`] one for a plain lattice sequence. The result is the same on every
//! processor and for any number of threads. The work runs on rayon's current pool.
//!
//! ```
//! use cuqmc::search::Search;
//!
//! let lattice = Search::integration(6)
//!     .min_count(64)
//!     .max_count(4096)
//!     .projection(&[2, 5], 1.0)
//!     .run(|_share_done| ())?;
//! assert_eq!(lattice.dimensions(), 6);
//! assert!(lattice.components().iter().all(|g| g % 2 == 1));
//! # Ok::<(), cuqmc::Error>(())
//! ```

mod admissible;
mod blur;
mod checks;
mod choose;
mod criterion;
mod draft;
mod duals;
mod grid;
mod integration;
mod kernel;
mod lift;
mod mottle;
mod pairs;
mod pixels;
mod ratios;

use crate::error::{Result, require};
use crate::generator::Lattice;

/// What a search is for, and its limits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Purpose {
    name: &'static str,
    max_dimensions: usize,
    max_count: u64,
    default_min_count: u64,
}

/// 2^16·3^5 keeps components below 2^24, past which they would show the rounding of φ₃.
const PIXELS: Purpose =
    Purpose { name: "pixels", max_dimensions: 1024, max_count: 1 << 16, default_min_count: 1 };

/// Past 2^24 points, the errors that are compared are smaller than the rounding of an `f64`.
const INTEGRATION: Purpose = Purpose {
    name: "integration",
    max_dimensions: 65536,
    max_count: 1 << 24,
    default_min_count: 1 << 10,
};

/// The description of a search. [`run`](Self::run) checks it.
#[derive(Clone, Debug)]
#[must_use]
pub struct Search {
    purpose: Purpose,
    dimensions: usize,
    min_count: Option<u64>,
    max_count: u64,
    product_weights: Option<Vec<f64>>,
    projections: Vec<Projection>,
}

/// Dimensions in rising order, and the weight of what they do together.
#[derive(Clone, Debug)]
struct Projection {
    dimensions: Vec<usize>,
    weight: f64,
}

impl Projection {
    fn last(&self) -> usize {
        self.dimensions[self.dimensions.len() - 1]
    }
}

impl Search {
    /// A vector of up to 1024 dimensions for the shifted lattice, by default for 1 to 65536 samples
    /// per pixel. It minimises raw and blurred error on edges: above all in the aligned pairs
    /// (2k, 2k + 1), then in up to five neighbouring pairs together, then in any two dimensions.
    /// It also keeps the worst pair of early or nearby dimensions from mottling the picture.
    ///
    /// With 256 dimensions and nothing else set, this gives `render`.
    pub fn pixels(dimensions: usize) -> Self {
        Self::new(PIXELS, dimensions, 1 << 16)
    }

    /// A vector of up to 65536 dimensions for a lattice sequence, by default for 2^10 to 2^20
    /// points. It minimises the shift-averaged worst-case error in a weighted Sobolev space.
    pub fn integration(dimensions: usize) -> Self {
        Self::new(INTEGRATION, dimensions, 1 << 20)
    }

    fn new(purpose: Purpose, dimensions: usize, max_count: u64) -> Self {
        Self {
            purpose,
            dimensions,
            min_count: None,
            max_count,
            product_weights: None,
            projections: Vec::new(),
        }
    }

    /// The fewest points, or samples per pixel, that the vector is to be good for: a power of two.
    pub fn min_count(mut self, count: u64) -> Self {
        self.min_count = Some(count);
        self
    }

    /// The most points, or samples per pixel: a power of two from 8, and at least four times the
    /// dimensions, up to 2^16 for pixels and 2^24 for integration.
    pub fn max_count(mut self, count: u64) -> Self {
        self.max_count = count;
        self
    }

    /// For integration, the importance of each dimension; a projection weighs the product of its
    /// dimensions' weights. The last weight also serves the remaining dimensions, and all together
    /// sum to at most 100. By default, dimension j weighs 1 / (j + 1)².
    pub fn product_weights(mut self, weights: &[f64]) -> Self {
        self.product_weights = Some(weights.to_vec());
        self
    }

    /// Adds `weight`, from 1e-50 to 100, to the projection on two or more `dimensions`.
    ///
    /// For pixels, an aligned pair has weight 1 already, and two other dimensions 0.004.
    pub fn projection(mut self, dimensions: &[usize], weight: f64) -> Self {
        let mut dimensions = dimensions.to_vec();
        dimensions.sort_unstable();
        self.projections.push(Projection { dimensions, weight });
        self
    }

    /// Searches, and tells `progress` about what share of the work is done, from 0 to 1.
    pub fn run(&self, progress: impl FnMut(f64)) -> Result<Lattice> {
        let bits = self.checked_bits()?;
        self.check_projections()?;
        let (components, modulus) = if self.purpose == INTEGRATION {
            integration::search(&self.checked_product_weights()?, bits, &self.projections, progress)
        } else {
            require!(
                self.product_weights.is_none(),
                "product weights are for integration; for pixels, weigh projections"
            );
            pixels::search(self.dimensions, bits, &self.projections, progress)
        };
        Ok(Lattice::new(components.into_iter().map(u64::from).collect(), Some(modulus.into()))?)
    }
}
