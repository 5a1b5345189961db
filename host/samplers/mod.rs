//! The host's side of every sampler in the kernels' list, one file each: its table, its plain
//! reference and its vector form.

pub(crate) mod definition;
pub(crate) mod domain;
mod generator_vector;
mod names;
mod pixel;
pub(crate) mod plain;
mod scalar;
mod sequence;
pub(crate) mod source;
mod vector;

pub use names::{Family, Sampler};
pub(crate) use sequence::halton::digits as halton_digits;
