#![doc = include_str!("../README.md")]

mod api;
mod counters;
mod decode;
mod error;
mod harness;
mod link;
mod memory;
mod program;
mod ptx;
mod rounding;
mod run;

pub use api::{configure, take_counters};
pub use counters::{Counters, Traffic};
pub use error::{Error, Status};
pub use harness::Harness;
pub use memory::POISON;
