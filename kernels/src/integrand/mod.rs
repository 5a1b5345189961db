//! What integration needs on both a GPU and a CPU: test functions whose integrals are known, and
//! sums that are exact.
//!
//! ```
//! use cuqmc_kernels::integrand::{ExactSum, Integrand, TestFunction};
//! use cuqmc_kernels::{number::fraction::to_f64, prelude::*, sequence::DigitalNet};
//!
//! let bell = Integrand::new(TestFunction::Gaussian, 3);
//! let mut sum = ExactSum::new();
//! for index in 0..4096 {
//!     let point = DigitalNet::sobol().owen(1).point(index);
//!     sum.add(bell.values(|j| [to_f64(point.fraction(j))])[0]);
//! }
//! assert!((sum.divided_by(4096) - bell.integral()).abs() < 1e-4);
//! ```

mod bridge;
#[doc(hidden)]
#[cfg(target_has_atomic = "64")]
pub mod device;
mod elementary;
mod exact_sum;
mod functions;
mod integrals;
mod kernel_function;
mod running_sum;
mod white_noise;

pub use bridge::Bridge;
pub use exact_sum::ExactSum;
pub use functions::{Integrand, TestFunction};
pub use kernel_function::KernelFunction;
#[doc(hidden)]
pub use running_sum::RunningSum;
#[doc(hidden)]
pub use white_noise::{NoisePoint, WhiteNoise};

/// The middle of the coordinate's cell, (u + ½)·2^-32, which is where a pixel's integrand is evaluated.
///
/// ```
/// use cuqmc_kernels::integrand::to_midpoint;
///
/// assert_eq!([0, u32::MAX].map(to_midpoint), [0.5f64.powi(33), 1.0 - 0.5f64.powi(33)]);
/// ```
#[inline(always)]
pub fn to_midpoint(coordinate: u32) -> f64 {
    // The last bit of this float is worth 2^-32. Planting bits in it is cheaper than converting.
    const CARRIER: f64 = (1 << 20) as f64;
    f64::from_bits(CARRIER.to_bits() | u64::from(coordinate)) - (CARRIER - 0.5 / 4_294_967_296.0)
}
