//! The `cuqmc` command as a function.

#[path = "../../host/cli/main.rs"]
mod program;

pub use program::run;
// The command's modules look for one another at the crate's root.
use program::*;
