//! Quasi-Monte Carlo samplers as `no_std` integer code, with the same bits on a GPU and a CPU.
//!
//! ```
//! use cuqmc_kernels::prelude::*;
//!
//! # let (frame, x, y, i) = (7, 640, 360, 3);
//! let mut path = ShiftedLattice::new().seed(frame).path(x, y, i);
//! let [u, v] = path.next2();
//! assert!((0.0..1.0).contains(&u) && (0.0..1.0).contains(&v));
//! ```
//!
//! # Limits
//!
//! Nothing here panics or allocates, so nothing here can refuse an argument. Each sampler says
//! what it gives past its table. The `cuqmc` crate checks requests, and builds the tables of the
//! samplers that need one: see [`Portable`].
//!
//! # Reading order
//!
//! [`number`] says what a coordinate is, [`Point`] how one is drawn, [`sequence`] holds the
//! low-discrepancy sequences, and [`pixel`] the ways to share them among an image's pixels.
//! [`path`] is how a renderer draws from those.

#![no_std]
#![cfg_attr(target_os = "cuda", allow(unused_features))]
#![cfg_attr(
    all(target_os = "cuda", feature = "gpu"),
    feature(abi_ptx, asm_experimental_arch, stdarch_nvptx)
)]

#[macro_use]
mod list;

pub mod gpu;
#[doc(hidden)]
pub mod hash;
pub mod integrand;
pub mod number;
pub mod path;
pub mod pixel;
mod point;
mod portable;
mod scramble_name;
pub mod sequence;
mod word;

pub use cuqmc_tables::{self as tables, Quad};
pub use point::{Folded, Point};
pub use portable::{Portable, Scramble, Settings};
pub use scramble_name::UnknownScramble;
#[doc(hidden)]
pub use word::Word;

/// The traits that drawing needs, and the default sampler.
pub mod prelude {
    pub use crate::path::PathState;
    pub use crate::pixel::{Pixel, PixelSampler, ShiftedLattice};
    pub use crate::sequence::Sequence;
    pub use crate::{Point, Portable};
}
