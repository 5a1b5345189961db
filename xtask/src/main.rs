//! Builds the PTX, and runs the tests and benchmarks.

fn main() {}
