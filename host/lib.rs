//! Quasi-Monte Carlo samplers for NVIDIA GPUs and SIMD CPUs, with the same bits on both.
//!
//! Describe the work as a [`Request`], and let a [`Backend`] fill your buffer:
//!
//! ```
//! use cuqmc::{Backend, Request, Sampler, Work};
//!
//! let request = Request::pixels(Sampler::default())
//!     .size(320, 180)
//!     .count(16)
//!     .dimensions(8)
//!     .seed(7)
//!     .build()?;
//! let mut samples = vec![0f32; request.len()];
//! Backend::auto_for(Work::Fill).fill(&request, &mut samples)?;
//! # Ok::<(), cuqmc::Error>(())
//! ```
//!
//! To draw one sample at a time, on a CPU or inside a kernel, use [`kernels`].
//!
//! # Limits
//!
//! An image has at most 32768 pixels on a side and 2^32 samples per pixel. A sequence has 2^64 points.
//! [`RequestBuilder::build`] refuses what a sampler cannot give; nothing wraps.

mod backend;
mod block;
mod element;
mod error;
pub mod generator;
pub mod integrate;
// These two are shared with the command, and are no part of the library's interface.
#[doc(hidden)]
pub mod npy;
mod process;
pub mod ptx;
pub mod quality;
pub mod reference;
mod request;
mod samplers;
pub mod search;
mod simd;
pub mod simulate;
#[doc(hidden)]
pub mod text;
pub mod tiles;

pub use backend::auto::Work;
pub use backend::cpu::{Cpu, Place};
pub use backend::{Backend, cuda};
pub use cuqmc_kernels::{self as kernels, Scramble};
pub use element::{Dtype, Element};
pub use error::{Error, Refusal, Result};
pub use half;
pub use process::float_mode::with_default_floats;
pub use request::cache::{self, RequestCache};
pub use request::{AnySampler, Layout, Request, RequestBuilder, SamplerVisitor, options};
pub use samplers::{Family, Sampler};
pub use simd::InstructionSet;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

#[cfg(doctest)]
#[doc = include_str!("../docs/guide/rendering.md")]
#[doc = include_str!("../docs/guide/integration.md")]
#[doc = include_str!("../docs/guide/how-it-works.md")]
struct Guides;
