//! The rules for options, which the library holds and every front end shares.

mod cache;
mod draws;
mod effects;
mod permutations;
mod points;
mod refusals;
mod table;
mod typed;
