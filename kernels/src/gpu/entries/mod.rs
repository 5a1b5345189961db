//! The ready-made kernels: three for every pixel sampler and two for every sequence, made from the
//! lists of both.
//!
//! They share one signature, and work with any grid. A kernel whose output is too short or
//! misaligned for its job writes nothing.

mod convert;
mod output;
mod pixels;
mod points;
mod threads;
mod walk;

use super::{ABI_VERSION, Job};
use crate::{Portable, Quad, Settings, kernel};
use output::Buffer;

#[allow(non_upper_case_globals)]
#[unsafe(no_mangle)]
static cuqmc_abi_version: u32 = ABI_VERSION;

/// Defines the kernel `<prefix><module>`, which runs `$body`.
macro_rules! entry {
    ($prefix:literal, $module:ident, |$settings:ident, $table:ident, $job:ident, $out:ident| $body:expr) => {
        const _: () = {
            kernel! {
                // A macro cannot join identifiers, but this name overrides the function's own.
                #[allow(unused_attributes)]
                #[unsafe(export_name = concat!($prefix, stringify!($module)))]
                fn entry(
                    settings: Settings,
                    job: Job,
                    table: *const Quad,
                    table_quads: usize,
                    out: *mut u8,
                    out_bytes: usize,
                ) {
                    // SAFETY: the host vouches for both lengths. `table` may be null if it is
                    // empty, which a slice may not.
                    let ($table, $out) = unsafe {
                        let table = if table_quads == 0 { table.with_addr(align_of::<Quad>()) } else { table };
                        (core::slice::from_raw_parts(table, table_quads), Buffer::new(out, out_bytes))
                    };
                    let ($settings, $job) = (&settings, &job);
                    let _refused: Option<()> = $body;
                }
            }
        };
    };
}

macro_rules! pixel_entries {
    ($(($module:ident, $Sampler:ident, $name:literal)),*) => {$(
        entry!("fill_pixels_", $module, |settings, table, job, out| {
            pixels::fill_pixels(crate::pixel::$Sampler::from_parts(settings, table), job, out)
        });
        entry!("fill_planes_", $module, |settings, table, job, out| {
            pixels::fill_planes(crate::pixel::$Sampler::from_parts(settings, table), job, out)
        });
        entry!("integrate_", $module, |settings, table, job, out| {
            pixels::integrate(crate::pixel::$Sampler::from_parts(settings, table), job, out)
        });
    )*};
}

macro_rules! sequence_entries {
    ($(($module:ident, $Sequence:ident, $name:literal)),*) => {$(
        entry!("fill_points_", $module, |settings, table, job, out| {
            let sequence = crate::sequence::$Sequence::from_parts(settings, table);
            points::fill_points(sequence, steps!($module, settings, table, job), job, out)
        });
        entry!("fill_planes_", $module, |settings, table, job, out| {
            let sequence = crate::sequence::$Sequence::from_parts(settings, table);
            points::fill_planes(sequence, steps!($module, settings, table, job), job, out)
        });
    )*};
}

/// The sequences that can step from one point to another. Any other draws each point afresh.
macro_rules! steps {
    (digital_net, $($parts:expr),*) => { walk::Columns::new($($parts),*) };
    (lattice, $_settings:expr, $($parts:expr),*) => { walk::Components::new($($parts),*) };
    ($($other:tt)*) => { None::<walk::Components> };
}

crate::with_pixel_samplers!(pixel_entries);
crate::with_sequences!(sequence_entries);
