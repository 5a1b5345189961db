//! Low-discrepancy sequences. Indices are `u64`, in natural order, from the origin.

pub(crate) mod digital_net;
mod enumeration;
mod halton;
pub(crate) mod lattice;
pub mod lfsr;
mod prime_net;
pub(crate) mod radix;

pub use digital_net::{DigitalNet, NetPoint};
pub use enumeration::{Enumeration, PartBlocks};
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

/// One dimension of a sequence, for the GPU's fills. It takes indices in any order, and is fastest
/// for one that is near the last.
#[cfg(all(target_os = "cuda", feature = "entries"))]
pub(crate) trait Cursor {
    /// Whether a coordinate takes so few instructions that the loop around it matters.
    const IS_CHEAP: bool = false;

    /// Prepares the cursor for indices below 2^`index_bits`, or says that it cannot serve them.
    fn start(&mut self, index_bits: u32) -> bool;

    /// The coordinate, or `None` in the rare cases that need the sequence's own definition.
    ///
    /// # Safety
    ///
    /// [`start`](Self::start) has succeeded.
    unsafe fn coordinate(&mut self, index: u64) -> Option<u32>;
}
