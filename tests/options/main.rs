//! The rules for options, which the library holds and every front end shares.

mod cache;
#[path = "../common/mod.rs"]
mod common;
mod draws;
mod effects;
mod permutations;
mod refusals;
#[cfg(feature = "cli")]
mod table;
mod typed;
