//! The `render` vector, the search that makes it, and the measure that judges it.

#[cfg(feature = "cli")]
mod command;
#[path = "../common/mod.rs"]
mod common;
mod independence;
mod flat_field;
mod measure;
#[cfg(feature = "cli")]
mod own;
mod paths;
mod render;
mod search;
mod targets;
