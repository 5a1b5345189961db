//! The `render` vector, the search that makes it, and the measure that judges it.

mod command;
mod flat_field;
mod independence;
mod measure;
mod own;
mod paths;
mod render;
mod search;
mod targets;
