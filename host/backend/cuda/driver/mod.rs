//! All that the back end asks of NVIDIA's driver.
//!
//! `functions` is the seam: one table of the driver's functions. The other modules wrap its calls,
//! and know nothing of samplers.

mod codes;
mod context;
mod functions;
mod module;
mod resources;
mod status;

pub use context::Context;
pub use functions::{Driver, Outcome, RawStream};
pub use module::{Function, Module};
pub use resources::{Event, Memory, Pinned, Stream};
pub use status::Status;
