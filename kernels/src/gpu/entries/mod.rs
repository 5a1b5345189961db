//! The ready-made kernels: three for every pixel sampler, two more for its domains, and two for
//! every sequence, made from the lists of both.
//!
//! They share one signature, and work with any grid. A kernel whose output is too short or
//! misaligned for its job writes nothing.

mod convert;
mod domains;
mod output;
mod pixels;
mod points;
mod threads;
mod walk;

use super::{ABI_VERSION, Job};
use crate::path::InDomain;
use crate::{Portable, Quad, Settings, kernel, pixel, sequence};
use output::Buffer;

#[allow(non_upper_case_globals)]
#[unsafe(no_mangle)]
static cuqmc_abi_version: u32 = ABI_VERSION;

/// Defines the kernel `<prefix><module>`, which runs `$body`.
macro_rules! entry {
    ($prefix:literal, $module:ident, $Sampler:ty, |$sampler:ident, $settings:tt, $table:ident, $job:ident, $out:ident| $body:expr) => {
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
                    let $out = unsafe { Buffer::new(out, out_bytes) };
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
        entry!("fill_pixels_", $module, pixel::$Sampler, |sampler, _, table, job, out| {
            pixels::fill_pixels::<{ widest!($module) }>(sampler, job, out)
        });
        entry!("fill_planes_", $module, pixel::$Sampler, |sampler, _, table, job, out| {
            pixels::fill_planes::<{ widest!($module) }>(sampler, job, out)
        });
        entry!("integrate_", $module, pixel::$Sampler, |sampler, _, table, job, out| {
            pixels::integrate(sampler, job, out)
        });
        entry!("domain_fill_", $module, pixel::$Sampler, |sampler, settings, table, job, out| {
            domains::fill(sampler, settings, job, out)
        });
        entry!("domain_integrate_", $module, pixel::$Sampler, |sampler, settings, table, job, out| {
            pixels::integrate(InDomain::new(sampler, settings.domain_key()), job, out)
        });
    )*};
}

macro_rules! sequence_entries {
    ($(($module:ident, $Sequence:ident, $name:literal)),*) => {$(
        entry!("fill_points_", $module, sequence::$Sequence, |sequence, _settings, table, job, out| {
            let steps = steps!($module, _settings, table, job);
            points::fill_points::<{ widest!($module) }>(sequence, steps, job, out)
        });
        entry!("fill_planes_", $module, sequence::$Sequence, |sequence, _settings, table, job, out| {
            points::fill_planes(sequence, steps!($module, _settings, table, job), job, out)
        });
    )*};
}

/// The sequences that can step from one point to another. Any other draws each point afresh.
macro_rules! steps {
    (digital_net, $($parts:expr),*) => { walk::Columns::new($($parts),*) };
    (lattice, $_settings:expr, $($parts:expr),*) => { walk::Components::new($($parts),*) };
    ($($other:tt)*) => { None::<walk::Components> };
}

/// How many dimensions a fill draws at once. With four, these would need more than 40 registers.
#[rustfmt::skip]
macro_rules! widest {
    (hilbert_halton) => { 1 };
    (image_halton) => { 1 };
    (image_sobol) => { 1 };
    (prime_net) => { 1 };
    ($other:ident) => { 4 };
}

crate::with_pixel_samplers!(pixel_entries);
crate::with_sequences!(sequence_entries);
