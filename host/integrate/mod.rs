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

mod bounds;
mod calls;
mod cpu;
pub mod discrepancy;
mod doubling;
mod estimate;
mod evaluate;
mod extremes;
mod function;
mod goal;
mod gpu;
mod integrator;
mod jumps;
mod options;
mod outcome;
mod pixels;
mod points;
mod probes;
#[cfg(feature = "mpi")]
mod ranks;
#[cfg(feature = "mpi")]
mod reduce;
mod rounds;
mod safeguards;
mod sampling;
mod schedule;
mod sequence;
mod statistics;
mod summation;
mod tails;
mod tally;
mod vectorised;
mod warnings;

pub use cuqmc_kernels::integrand::{ExactSum, Integrand, TestFunction};
pub use estimate::{Estimate, PixelEstimate, Stop};
pub use integrator::Integrator;
#[cfg(feature = "mpi")]
pub use ranks::Ranks;
pub use sampling::{DrawGenerator, replicate_seed};
pub use sequence::Sequence;
pub use statistics::Estimator;
pub use summation::Summation;
