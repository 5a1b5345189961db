//! A small path tracer that shows how a renderer uses cuqmc's samplers.
//!
//! ```
//! use cuqmc_kernels::prelude::*;
//! use cuqmc_tracer::{Frame, Scene, add_samples};
//!
//! let scene = Scene::named("cornell").unwrap();
//! let (frame, sampler) = (Frame::new(512, 384), ShiftedLattice::new().seed(7));
//! let mut sum = [0.0; 3];
//! add_samples(&scene, &frame, sampler, [20, 192], 0..64, &mut sum);
//! let [red, green, _] = sum.map(|channel| channel / 64.0);
//! assert!(red > 4.0 * green, "the left wall is red");
//! ```
//!
//! Start reading at `integrator.rs`: it holds every call to a sampler. `entries.rs` makes GPU
//! kernels of it, and the rest is textbook light transport that sees only numbers in [0, 1).
//!
//! All arithmetic is IEEE addition, multiplication, division and square root, which round alike
//! everywhere. So a GPU and a CPU give the same image, bit for bit.

#![no_std]
#![cfg_attr(all(target_os = "cuda", feature = "entries"), feature(abi_ptx, asm_experimental_arch))]

mod camera;
#[cfg(all(target_os = "cuda", feature = "entries"))]
mod entries;
mod gallery;
mod integrator;
mod material;
mod path;
mod scene;
mod shape;
#[cfg(test)]
mod tests;
mod vector;
mod warp;

pub use camera::Frame;
pub use integrator::{DIMENSIONS, add_samples};
pub use scene::Scene;

/// The tracer as a PTX module, with one kernel `render_<module>` for each sampler of
/// [`with_pixel_samplers`](cuqmc_kernels::with_pixel_samplers).
///
/// Its parameters are `(&Scene, Frame, Settings, table: *const Quad, table_quads: u64, Job,
/// sums: *mut [f64; 3])`. It calls [`add_samples`] for each pixel of the job, with one sum a
/// pixel, row by row. Any grid will do.
#[cfg(not(target_os = "cuda"))]
pub static PTX: &str = include_str!("../ptx/tracer.ptx");

/// What one launch of a kernel in [`PTX`] renders.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Job {
    /// The pixels: x, y, width and height. Sides are at most 32768.
    pub window: [u32; 4],
    /// The first sample's index, and the one after the last.
    pub samples: [u32; 2],
}
