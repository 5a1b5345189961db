//! The GPU's side: the ready-made kernels, and what it takes to write one's own.
//!
//! With the feature `gpu`, and compiled for `nvptx64-nvidia-cuda`, this module also has
//! `thread_index` and `thread_count`, and the crate has the macro `kernel!`.

#[cfg(all(target_os = "cuda", feature = "entries"))]
mod entries;
mod job;
#[cfg(all(target_os = "cuda", feature = "gpu"))]
mod runtime;
pub(crate) mod tuning;

pub use job::{ABI_VERSION, Job};
#[cfg(all(target_os = "cuda", feature = "gpu"))]
pub use runtime::{cuda_std, thread_count, thread_index};
