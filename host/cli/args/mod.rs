//! The options that several commands share.

mod as_typed;
mod backend;
mod request;
mod values;

pub use as_typed::as_typed;
pub use backend::{BackendArgs, Choice, ThreadArgs, describe};
pub use cuqmc::options::{Part, Size, Window};
pub use request::{FormatArgs, RandomisationArgs, SamplerArgs, SequenceArgs, load_generator};
pub use values::{family_parser, one_of, sampler_or_all_parser, sampler_parser};
