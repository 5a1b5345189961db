//! The parts from which the CPU's fast forms are built.
//!
//! Vector code is generic over an [`Isa`] and entered through [`with_isa!`]. It is compiled for
//! that instruction set only if it is inlined there, so all of it is `#[inline(always)]`, closures
//! too, and it prefers loops to `array::map`.

mod arithmetic;
#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod convert;
mod cycle;
mod fast_normal;
mod floats;
mod fractions;
mod indices;
mod isa;
mod lanes;
#[cfg(target_arch = "aarch64")]
mod neon;
mod normal;
mod output;
mod rows;
mod runs;
mod transpose;
mod vectorised;

pub(crate) use arithmetic::Arithmetic;
pub(crate) use convert::Format;
pub(crate) use cycle::{Cycle, Operation, Reuse};
pub(crate) use floats::Floats;
pub(crate) use fractions::Lows;
pub(crate) use indices::candidates;
pub use isa::InstructionSet;
pub(crate) use isa::{Isa, Token, with_isa};
pub(crate) use lanes::{Aligned, Lanes, MAX_LANES};
pub(crate) use output::{Output, Staging};
pub(crate) use rows::{Columns, RowLanes, Rows};
pub(crate) use runs::{RunSink, Runs, collect_runs, write_runs};
pub(crate) use transpose::transpose;
pub(crate) use vectorised::vectorised;
