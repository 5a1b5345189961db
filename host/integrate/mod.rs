//! Integration over the unit cube, with error bars.
//!
//! ```
//! use cuqmc::integrate::{Integrator, Stop};
//!
//! let estimate = Integrator::new(3)
//!     .tolerance(1e-6)
//!     .integrate(|x| x[0] * x[1] * x[2])?;
//! assert_eq!(estimate.stop, Stop::Tolerance);
//! assert!((estimate.value - 0.125).abs() < 1e-5);
//! # Ok::<(), cuqmc::Error>(())
//! ```
//!
//! One run of a low-discrepancy sequence says nothing of its own error. So an [`Integrator`]
//! randomises the sequence several times over, and reads the error from the spread of those
//! replicates. Its sums are exact, so threads, GPUs and MPI ranks change no bit of the result.

mod calls;
pub mod discrepancy;
mod estimate;
mod integrator;
mod options;
mod pixels;
mod sampling;
mod stopping;
mod summing;

pub use cuqmc_kernels::integrand::{Bridge, ExactSum, Integrand, KernelFunction, TestFunction};
pub use estimate::{Estimate, PixelEstimate, Stop};
pub use integrator::Integrator;
pub use sampling::sequence::Sequence;
#[doc(hidden)]
pub use sampling::{DrawGenerator, replicate_seed};
pub use stopping::statistics::Estimator;
#[cfg(feature = "mpi")]
pub use summing::ranks::Ranks;
pub use summing::summation::Summation;
