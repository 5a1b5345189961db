//! The GPU's side: the ready-made kernels, and what it takes to write one's own.

#[cfg(all(target_os = "cuda", feature = "gpu"))]
mod runtime;

#[cfg(all(target_os = "cuda", feature = "gpu"))]
pub use runtime::{cuda_std, thread_count, thread_index};
