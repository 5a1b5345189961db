//! The smallest kernels that draw from each sampler, for counting instructions.
//!
//! A thread reads (x, y, index, group of four dimensions) from each of its slots, and overwrites
//! the slot with the four `f32`. Only the first slot's pixel is set up. So the difference between
//! two slots and one is the cost of a draw alone.

use cuqmc_kernels::gpu::cuda_std::thread;
use cuqmc_kernels::prelude::*;
use cuqmc_kernels::{Quad, Settings, kernel, pixel, sequence};

/// Replaces each of the thread's slots by `draw` of it. `set_up` sees the first.
///
/// # Safety
///
/// `slots` has an array for every thread of the block.
#[inline(always)]
unsafe fn replace<const N: usize, State>(
    slots: *mut [Quad; N],
    set_up: impl Fn(u32, u32) -> State,
    draw: impl Fn(&State, [u32; 4]) -> [f32; 4],
) {
    // SAFETY: the caller's.
    let slots = unsafe { &mut *slots.add(thread::thread_idx_x() as usize) };
    let state = set_up(slots[0].0[0], slots[0].0[1]);
    let drawn = |slot: Quad| {
        let [a, b, c, d] = draw(&state, slot.0);
        Quad([a.to_bits(), b.to_bits(), c.to_bits(), d.to_bits()])
    };
    // Written out, because a loop that stayed rolled would be counted.
    slots[0] = drawn(slots[0]);
    if N == 2 {
        slots[N - 1] = drawn(slots[N - 1]);
    }
}

/// Defines the kernels `one_<name>` and `two_<name>`.
macro_rules! probe {
    ($name:ident, |$settings:tt, $table:tt| $set_up:expr, $draw:expr) => {
        probe!("one_", 1, $name, $settings, $table, $set_up, $draw);
        probe!("two_", 2, $name, $settings, $table, $set_up, $draw);
    };
    ($prefix:literal, $slots:literal, $name:ident, $settings:tt, $table:tt, $set_up:expr, $draw:expr) => {
        const _: () = {
            kernel! {
                #[allow(unused_attributes)]
                #[unsafe(export_name = concat!($prefix, stringify!($name)))]
                fn entry(slots: *mut [Quad; $slots], table: *const Quad, quads: usize, settings: Settings) {
                    // SAFETY: the host passes a table of that length.
                    let ($settings, $table) = (&settings, unsafe { core::slice::from_raw_parts(table, quads) });
                    let (set_up, draw) = ($set_up, $draw);
                    // SAFETY: the host passes slots for every thread.
                    unsafe { replace(slots, set_up, draw) };
                }
            }
        };
    };
}

#[inline(always)]
fn from_pixel(pixel: &impl Pixel, [_, _, index, group]: [u32; 4]) -> [f32; 4] {
    pixel.sample(index).draw(4 * group)
}

#[inline(always)]
fn from_sequence(sequence: &impl Sequence, [_, _, index, group]: [u32; 4]) -> [f32; 4] {
    sequence.point(index.into()).draw(4 * group)
}

macro_rules! pixel_probes {
    ($(($module:ident, $Sampler:ident, $name:literal)),*) => {$(
        probe!($module, |settings, table| |x, y| pixel::$Sampler::from_parts(settings, table).pixel(x, y), from_pixel);
    )*};
}

cuqmc_kernels::with_pixel_samplers!(pixel_probes);

// As a kernel's author would name them, so that the compiler knows the scramble.
probe!(
    built_in,
    |_, _| |x, y| ShiftedLattice::new().pixel(x, y),
    from_pixel
);
probe!(
    digital_net,
    |_, table| |_, _| sequence::DigitalNet::new(table),
    from_sequence
);
probe!(
    lattice,
    |_, table| |_, _| sequence::Lattice::new(table),
    from_sequence
);
