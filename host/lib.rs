//! Quasi-Monte Carlo samplers for NVIDIA GPUs and SIMD CPUs, with the same bits on both.
//!
//! [`sobol`], [`halton`] and [`lattice`] give points for a simulation:
//!
//! ```
//! for point in cuqmc::sobol(8).seed(7).iter()?.take(1024) {
//!     assert!(point.len() == 8 && point[0] < 1.0);
//! }
//! # Ok::<(), cuqmc::Error>(())
//! ```
//!
//! [`integrate`] gives integrals with error bars. To fill a buffer of your own, with points or an
//! image's samples, give a [`Request`] to a [`Backend`]. A renderer draws from [`kernels`].

mod backend;
mod block;
mod element;
mod error;
pub mod generator;
pub mod integrate;
mod npy;
mod points;
mod process;
pub mod ptx;
pub mod quality;
pub mod reference;
mod request;
mod samplers;
pub mod search;
mod simd;
pub mod simulate;
mod text;
pub mod tiles;

pub use backend::auto::Work;
pub use backend::cpu::{Cpu, Place};
pub use backend::{Backend, cuda};
pub use cuqmc_kernels::{self as kernels, Scramble};
pub use element::{Dtype, Element};
pub use error::{Error, Result};
#[doc(hidden)]
pub use half;
pub use points::{Point, Points, halton, lattice, sobol};
pub use request::options::values::Order;
pub use request::{Layout, Request, RequestBuilder};
pub use samplers::{Family, Sampler};

/// What the command, the C library and the Python package share. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub mod npy {
        pub use crate::npy::*;
    }
    pub mod text {
        pub use crate::text::*;
    }
    pub use crate::process::float_mode::with_default_floats;
    pub use crate::request::cache::RequestCache;
    pub use crate::request::{AnySampler, SamplerVisitor, options};
    pub use crate::simd::InstructionSet;
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

#[cfg(doctest)]
#[doc = include_str!("../docs/guide/rendering.md")]
#[doc = include_str!("../docs/guide/integration.md")]
#[doc = include_str!("../docs/guide/how-it-works.md")]
struct Guides;
