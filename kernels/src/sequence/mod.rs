//! Low-discrepancy sequences. Indices are `u64`, in natural order, from the origin.

pub(crate) mod digital_net;
mod enumeration;
mod halton;
pub(crate) mod lattice;
pub mod lfsr;
mod prime_net;
pub(crate) mod radix;

pub use digital_net::{DigitalNet, NetPoint};
pub use enumeration::Enumeration;
pub use halton::{Halton, HaltonPoint};
pub use lattice::{Lattice, LatticePoint};
pub use prime_net::{PrimeNet, PrimeNetPoint};

use crate::Point;

/// A sequence with random access to its points.
///
/// ```
/// use cuqmc_kernels::{prelude::*, sequence::DigitalNet};
///
/// assert_eq!(DigitalNet::sobol().point(2).draw(0), [0.25, 0.75]);
/// ```
pub trait Sequence: Copy {
    /// What [`point`](Self::point) returns.
    type Point: Point;

    /// The point with this index.
    fn point(&self, index: u64) -> Self::Point;
}
