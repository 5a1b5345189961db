//! The options that several commands share.

mod backend;
mod permutations;
mod request;
mod values;

pub use backend::{BackendArgs, Choice, ThreadArgs, describe};
pub use request::{FormatArgs, RandomisationArgs, SamplerArgs, SequenceArgs, load_generator};
pub use values::{Part, Size, Window, family_parser, one_of, sampler_parser};
