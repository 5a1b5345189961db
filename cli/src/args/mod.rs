//! The options that several commands share.

mod backend;
mod numbers;
mod request;
mod values;

pub use backend::{BackendArgs, Choice, ThreadArgs, describe};
pub use cuqmc::internal::options::{Part, Size, Window};
pub use numbers::{real_number, whole_number, within};
pub use request::{FormatArgs, RandomisationArgs, SamplerArgs, SequenceArgs, load_generator};
pub use values::{family_parser, one_of, sampler_or_all_parser, sampler_parser};
