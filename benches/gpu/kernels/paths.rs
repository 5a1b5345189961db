//! Probes of the default sampler's paths, beside plain draws of the same values.
//!
//! A thread's slots hold (x, y, index, group of four dimensions), as for the other probes. Here the
//! first slot names the sample, and a further slot only a further group or a domain's key.

use cuqmc_kernels::gpu::cuda_std::thread;
use cuqmc_kernels::path::Path;
use cuqmc_kernels::prelude::*;
use cuqmc_kernels::{Quad, Settings, kernel};

use super::bits;

type Lattice = ShiftedLattice<'static>;

/// Defines `one_<name>`, which fills one slot with `$first`, and `two_<name>`, which also fills a
/// second with `$then`.
macro_rules! probe {
    ($name:ident, $start:expr, $first:expr, $then:expr) => {
        probe!("one_", $name, 1, $start, [0 => $first]);
        probe!("two_", $name, 2, $start, [0 => $first, 1 => $then]);
    };
    ($prefix:literal, $name:ident, $slots:literal, $start:expr, [$($slot:literal => $draw:expr),*]) => {
        const _: () = {
            kernel! {
                #[allow(unused_attributes, improper_ctypes_definitions)]
                #[unsafe(export_name = concat!($prefix, stringify!($name)))]
                fn entry(slots: *mut [Quad; $slots], _table: *const Quad, _quads: usize, _settings: Settings) {
                    // SAFETY: the host passes slots for every thread.
                    let slots = unsafe { &mut *slots.add(thread::thread_idx_x() as usize) };
                    let mut state = $start(slots[0]);
                    $(slots[$slot] = bits($draw(&mut state, slots[$slot].0[3]));)*
                }
            }
        };
    };
}

#[inline(always)]
fn sample(Quad([x, y, index, _]): Quad) -> impl Point {
    Lattice::new().pixel(x, y).sample(index)
}

/// A path as it comes out of a queue: the compiler knows nothing of where it stands.
#[inline(always)]
fn path(Quad([x, y, index, group]): Quad) -> Path<Lattice> {
    let state = [Lattice::new().place(x, y), index, group >> 16, group.rotate_left(2)];
    Path::resume(Lattice::new(), PathState::from_words(state))
}

#[inline(always)]
fn draw_1(sample: &mut impl Point, group: u32) -> [f32; 4] {
    let one = |k: u32| sample.draw::<1>(group.rotate_left(2) + k)[0];
    [one(0), one(1), one(2), one(3)]
}

#[inline(always)]
fn draw_2(sample: &mut impl Point, group: u32) -> [f32; 4] {
    let ([a, b], [c, d]) = (sample.draw(4 * group), sample.draw(4 * group + 2));
    [a, b, c, d]
}

#[inline(always)]
fn draw_4(sample: &mut impl Point, group: u32) -> [f32; 4] {
    sample.draw(4 * group)
}

#[inline(always)]
fn next_1(path: &mut Path<Lattice>, _: u32) -> [f32; 4] {
    [path.next1(), path.next1(), path.next1(), path.next1()]
}

#[inline(always)]
fn next_2(path: &mut Path<Lattice>, _: u32) -> [f32; 4] {
    let ([a, b], [c, d]) = (path.next2(), path.next2());
    [a, b, c, d]
}

#[inline(always)]
fn next_4(path: &mut Path<Lattice>, _: u32) -> [f32; 4] {
    path.next4()
}

#[inline(always)]
fn in_domain(path: &mut Path<Lattice>, key: u32) -> [f32; 4] {
    [path.domain(key).next1(); 4]
}

probe!(draw_1, sample, draw_1, draw_1);
probe!(draw_2, sample, draw_2, draw_2);
probe!(draw_4, sample, draw_4, draw_4);
probe!(next_1, path, next_1, next_1);
probe!(next_2, path, next_2, next_2);
probe!(next_4, path, next_4, next_4);
probe!(domain, path, next_4, in_domain);
