//! The smallest kernels that draw from each sampler, for counting instructions.
//!
//! A thread reads (x, y, index, group of four dimensions) from each of its slots, and overwrites
//! the slot with the four `f32`. Only the first slot's pixel is set up. So the difference between
//! two slots and one is the cost of a draw alone.

#[path = "paths.rs"]
mod paths;

use cuqmc_kernels::gpu::cuda_std::thread;
use cuqmc_kernels::prelude::*;
use cuqmc_kernels::sequence::{DigitalNet, Halton, Lattice};
use cuqmc_kernels::{Quad, Settings, kernel, pixel};

/// Defines the kernels `one_<name>` and `two_<name>`.
macro_rules! probe {
    ($name:ident, $draw:ident, |$settings:tt, $table:tt, $x:tt, $y:tt| $set_up:expr) => {
        probe!("one_", [0], $name, $draw, ($settings, $table, $x, $y), $set_up);
        probe!("two_", [0, 1], $name, $draw, ($settings, $table, $x, $y), $set_up);
    };
    ($prefix:literal, [$($slot:literal),*], $name:ident, $draw:ident, $inputs:pat, $set_up:expr) => {
        const _: () = {
            const SLOTS: usize = [$($slot),*].len();
            kernel! {
                #[allow(unused_attributes)]
                #[unsafe(export_name = concat!($prefix, stringify!($name)))]
                fn entry(slots: *mut [Quad; SLOTS], table: *const Quad, quads: usize, settings: Settings) {
                    // SAFETY: the host passes slots for every thread, and a table of that length.
                    let (slots, table) = unsafe {
                        (&mut *slots.add(thread::thread_idx_x() as usize), core::slice::from_raw_parts(table, quads))
                    };
                    let $inputs = (&settings, table, slots[0].0[0], slots[0].0[1]);
                    let state = $set_up;
                    // Written out, because a loop that stayed rolled would be counted.
                    $(slots[$slot] = $draw(state, slots[$slot]);)*
                }
            }
        };
    };
}

#[inline(always)]
fn bits([a, b, c, d]: [f32; 4]) -> Quad {
    Quad([a.to_bits(), b.to_bits(), c.to_bits(), d.to_bits()])
}

#[inline(always)]
fn from_pixel(pixel: impl Pixel, Quad([_, _, index, group]): Quad) -> Quad {
    bits(pixel.sample(index).draw(4 * group))
}

/// As in a loop over a path's bounces, where the compiler can see that the dimension is small.
#[inline(always)]
fn from_first_groups(pixel: impl Pixel, Quad([x, y, index, group]): Quad) -> Quad {
    from_pixel(pixel, Quad([x, y, index, group % 8]))
}

#[inline(always)]
fn from_sequence(sequence: impl Sequence, Quad([_, _, index, group]): Quad) -> Quad {
    bits(sequence.point(index.into()).draw(4 * group))
}

macro_rules! pixel_probes {
    // The default sampler comes first, and is probed below.
    ($default:tt, $(($module:ident, $Sampler:ident, $name:literal)),*) => {$(
        probe!($module, from_pixel, |settings, table, x, y| pixel::$Sampler::from_parts(settings, table).pixel(x, y));
    )*};
}

cuqmc_kernels::with_pixel_samplers!(pixel_probes);

// As a kernel's author would name them, so that the compiler knows the scramble.
probe! { built_in, from_pixel, |_, _, x, y| ShiftedLattice::new().pixel(x, y) }
probe! { bounded, from_first_groups, |_, _, x, y| ShiftedLattice::new().pixel(x, y) }
probe! { digital_net, from_sequence, |_, table, _, _| DigitalNet::new(table) }
probe! { lattice, from_sequence, |_, table, _, _| Lattice::new(table) }
probe! { halton, from_sequence, |settings, table, _, _| Halton::from_parts(settings, table) }
