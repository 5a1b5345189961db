//! Quasi-Monte Carlo samplers for NVIDIA GPUs and SIMD CPUs, with the same bits on both.

pub mod generator;
pub mod integrate;
pub mod quality;
pub mod search;
pub mod tiles;
