//! The tests across crates, as one program, which is quicker to build than many.

mod cli;
mod common;
mod generator;
mod halton;
mod inline;
mod integrate;
mod options;
mod quality;
mod samplers;
mod tiles;
mod tracer;
