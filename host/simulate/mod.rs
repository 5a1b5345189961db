//! Brownian paths and correlated normal vectors, made from independent normal deviates.
//!
//! ```
//! use cuqmc::integrate::Integrator;
//! use cuqmc::simulate::{Brownian, Construction};
//!
//! let brownian = Brownian::new(&[0.25, 0.5, 1.0], Construction::PrincipalComponents)?;
//! let covariance = Integrator::new(brownian.dimensions()).normal(true).integrate(|normals| {
//!     let mut path = [0.0; 3];
//!     brownian.transform(normals, &mut path).expect("both have three values");
//!     path[1] * path[2]
//! })?;
//! assert!((covariance.value - 0.5).abs() < 1e-3);
//! # Ok::<(), cuqmc::Error>(())
//! ```
//!
//! Every construction gives the same distribution. They differ in how much of the variance the
//! first few deviates decide. A low-discrepancy sequence is most even in its first dimensions, so
//! the more they decide, the smaller the error.

mod brownian;
mod correlated;
mod factor;
mod motions;
mod product;

pub use brownian::{Brownian, Construction};
pub use correlated::{CorrelatedNormals, Factorisation};
