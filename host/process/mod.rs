//! What the library inherits from the process that calls it, and must not depend on: its threads,
//! its forks and its floating-point mode. Also how that process stops a long call.

pub(crate) mod float_mode;
mod forks;
pub(crate) mod interrupt;
mod pool;
pub(crate) mod threads;
