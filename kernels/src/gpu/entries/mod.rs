//! The ready-made kernels: fills and integrals, made from the lists of samplers and sequences.
//!
//! They share one signature, and work with any grid. A kernel whose output is too short or
//! misaligned for its job writes nothing.

mod convert;
mod cursors;
mod deviates;
mod domains;
mod fractions;
mod output;
mod parts;
mod pixels;
mod points;
mod shape;
mod stepped;
mod steps;
mod threads;
mod turns;

use super::{ABI_VERSION, Job};
use crate::path::InDomain;
use crate::{Portable, Quad, Settings, kernel, pixel, sequence};
use output::Buffer;
use shape::{Planes, Rows};
use turns::{ByPair, BySample};

#[allow(non_upper_case_globals)]
#[unsafe(no_mangle)]
static cuqmc_abi_version: u32 = ABI_VERSION;

/// Defines the kernel `<prefix><module>`, which runs `$body`. A second prefix names the same kernel
/// for exact normal deviates.
macro_rules! entry {
    ([$uniform:literal, $normal:literal], $($rest:tt)*) => {
        entry!($uniform, false, $($rest)*);
        entry!($normal, true, $($rest)*);
    };
    ([$uniform:literal], $($rest:tt)*) => {
        entry!($uniform, false, $($rest)*);
    };
    ($prefix:literal, $is_normal:literal, $module:ident, $Sampler:ty, |$sampler:ident, $settings:tt, $table:ident, $job:ident, $out:ident| $body:expr) => {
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
                    // A sampler too small to hold a slice has no table, and may be given null.
                    let $table = match size_of::<$Sampler>() < size_of::<&[Quad]>() {
                        true => &[],
                        false if table.is_null() => return,
                        // SAFETY: the host vouches for the length.
                        false => unsafe { core::slice::from_raw_parts(table, table_quads) },
                    };
                    // SAFETY: and for this one.
                    let $out = unsafe { Buffer::new(out, out_bytes, $is_normal) };
                    let $sampler = <$Sampler>::from_parts(&settings, $table);
                    let ($settings, $job) = (&settings, &job);
                    let _refused: Option<()> = $body;
                }
            }
        };
    };
}

macro_rules! pixel_entries {
    ($(($module:ident, $Sampler:ident, $name:literal)),*) => {$(
        entry!(["fill_pixels_", "normal_pixels_"], $module, pixel::$Sampler, |sampler, _, table, job, out| {
            fill!($module, fill_pixels, sampler, table, job, out)
        });
        entry!(["fill_planes_", "normal_planes_"], $module, pixel::$Sampler, |sampler, _, table, job, out| {
            fill!($module, fill_planes, sampler, table, job, out)
        });
        entry!(["integrate_"], $module, pixel::$Sampler, |sampler, _, table, job, out| {
            pixels::integrate(sampler, job, out)
        });
        entry!(["domain_fill_", "domain_normal_"], $module, pixel::$Sampler, |sampler, settings, table, job, out| {
            domains::fill(sampler, settings, job, out)
        });
        entry!(["domain_integrate_"], $module, pixel::$Sampler, |sampler, settings, table, job, out| {
            pixels::integrate(InDomain::new(sampler, settings.domain_key), job, out)
        });
    )*};
}

macro_rules! sequence_entries {
    ($(($module:ident, $Sequence:ident, $name:literal)),*) => {$(
        entry!(["fill_points_", "normal_points_"], $module, sequence::$Sequence, |sequence, settings, table, job, out| {
            points::fill::<Rows>(sequence, settings, table, job, out)
        });
        entry!(["fill_planes_", "normal_planes_"], $module, sequence::$Sequence, |sequence, settings, table, job, out| {
            points::fill::<Planes>(sequence, settings, table, job, out)
        });
    )*};
}

/// How many dimensions a fill draws at once, and in what order. With more, the Halton samplers would
/// need over 40 registers.
#[rustfmt::skip]
macro_rules! manner {
    (hilbert_halton) => { (1, BySample::ANY) };
    (image_halton) => { (1, BySample::LEAN) };
    (image_sobol) => { (2, BySample::LEAN) };
    (blue_lattice) => { (4, BySample::LEAN) };
    (z_sobol) => { (2, ByPair) };
    (independent) => { (4, BySample::QUICK) };
    (owen_sobol) => { (4, BySample::QUICK) };
    (random_lattice) => { (4, BySample::QUICK) };
    ($other:ident) => { (4, BySample::ANY) };
}

/// Runs a pixel sampler's fill in the order that suits it.
macro_rules! fill {
    // Its coordinates are so cheap that testing the type and the dimension would add a third. So
    // the usual job has code of its own.
    (shifted_lattice, $fill:ident, $sampler:ident, $table:ident, $job:ident, $out:ident) => {
        match BySample::within($table, $job) {
            Some(order) if $job.dtype | $job.fold == Job::F32 => {
                let plain = Job { dtype: Job::F32, fold: 0, ..*$job };
                pixels::$fill::<4, _, _>($sampler, order, &plain, $out)
            }
            _ => pixels::$fill::<4, _, _>($sampler, BySample::QUICK, $job, $out),
        }
    };
    ($module:ident, $fill:ident, $sampler:ident, $table:ident, $job:ident, $out:ident) => {
        pixels::$fill::<{ manner!($module).0 }, _, _>($sampler, manner!($module).1, $job, $out)
    };
}

crate::with_pixel_samplers!(pixel_entries);
crate::with_sequences!(sequence_entries);
