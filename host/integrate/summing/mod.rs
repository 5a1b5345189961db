//! Evaluating the function, and adding its values up, on threads, GPUs and MPI ranks.

pub(super) mod cpu;
pub(super) mod evaluate;
pub(super) mod function;
pub(super) mod gpu;
#[cfg(feature = "mpi")]
pub(super) mod ranks;
#[cfg(feature = "mpi")]
pub(super) mod reduce;
pub(super) mod rounds;
pub(super) mod summation;
pub(super) mod tally;
