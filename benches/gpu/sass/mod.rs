//! Runs one thread of sm_90 machine code, as `nvdisasm` prints it, to count its instructions.
//!
//! NVIDIA does not document what these instructions do. So whoever counts a thread also checks
//! every value that it stores: a wrong guess here would give wrong values, not just a wrong count.

mod arithmetic;
mod doubles;
mod instruction;
mod listing;
mod thread;

pub use listing::Listing;
pub use thread::{Launch, address_of};
