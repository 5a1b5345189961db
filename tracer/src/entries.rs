//! The GPU kernels: one thread per pixel, around the very function that the CPU calls.

use core::slice;

use cuqmc_kernels::gpu::{thread_count, thread_index};
use cuqmc_kernels::prelude::*;
use cuqmc_kernels::{Quad, Settings, kernel, pixel, with_pixel_samplers};

use crate::{Frame, Job, Scene, add_samples};

/// # Safety
///
/// `sums` holds one sum for each pixel of the window, and only this launch touches it.
#[inline(always)]
unsafe fn render(
    scene: &Scene,
    frame: &Frame,
    sampler: impl PixelSampler,
    job: &Job,
    sums: *mut [f64; 3],
) {
    let ([left, top, width, height], [start, end]) = (job.window, job.samples);
    let mut place = thread_index();
    while width != 0 && place < u64::from(width) * u64::from(height) {
        // Sides are at most 2^15, so the place fits 32 bits, where division is far cheaper.
        let pixel = [left + place as u32 % width, top + place as u32 / width];
        // SAFETY: the place is inside the window, and no other thread visits it.
        let sum = unsafe { &mut *sums.add(place as usize) };
        add_samples(scene, frame, sampler, pixel, start..end, sum);
        place += thread_count();
    }
}

macro_rules! entries {
    ($(($module:ident, $Sampler:ident, $name:literal)),*) => {$(
        kernel! {
            // A macro cannot join identifiers, but this name overrides the function's own.
            #[allow(unused_attributes)]
            #[allow(improper_ctypes_definitions)] // `Settings` may gain fields, but keeps its size.
            #[unsafe(export_name = concat!("render_", stringify!($module)))]
            fn $module(
                scene: &Scene,
                frame: Frame,
                settings: Settings,
                table: *const Quad,
                table_quads: usize,
                job: Job,
                sums: *mut [f64; 3],
            ) {
                // SAFETY: the host passes a table of this length, never null, and the sums.
                unsafe {
                    let table = slice::from_raw_parts(table, table_quads);
                    let sampler = pixel::$Sampler::from_parts(&settings, table);
                    render(scene, &frame, sampler, &job, sums);
                }
            }
        }
    )*};
}

with_pixel_samplers!(entries);
