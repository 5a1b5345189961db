//! The device library: functions that CUDA C++ links to, for each sampler that the header lacks.
//!
//! `cargo xtask ptx device` builds it. Each step returns its Rust value by value, which C++ keeps
//! as opaque words and hands to the next step, so all state stays in registers.

#![allow(improper_ctypes_definitions, reason = "C++ never looks inside a state")]

mod parts;

use cuqmc_kernels::pixel::{self, Pixel, PixelSampler};
use cuqmc_kernels::sequence::{self, Sequence};
use cuqmc_kernels::{Point, Portable, Quad, Settings, with_pixel_samplers, with_sequences};
use parts::Parts;

/// `cuqmc::detail::State`: a whole number of 64-bit words.
#[repr(C, align(8))]
struct State<T>(T);

/// `cuqmc::detail::Coordinates`.
#[repr(C)]
struct Coordinates<const N: usize>([u32; N]);

/// Exports a function as `cuqmc_<module>_<name>`.
macro_rules! export {
    ($module:ident, fn $name:ident $parameters:tt -> $Result:ty $body:block) => {
        #[unsafe(export_name = concat!("cuqmc_", stringify!($module), "_", stringify!($name)))]
        unsafe extern "C" fn $name $parameters -> $Result $body
    };
}

/// The header chooses among these, where a dimension is often a constant.
macro_rules! draws {
    ($module:ident, $Point:ty) => {
        export!(
            $module,
            fn coordinate(point: State<$Point>, dimension: u32) -> u32 {
                point.0.coordinate(dimension)
            }
        );
        export!(
            $module,
            fn pair(point: State<$Point>, pair: u32) -> Coordinates<2> {
                Coordinates(point.0.pair(pair))
            }
        );
        export!(
            $module,
            fn group(point: State<$Point>, group: u32) -> Coordinates<4> {
                Coordinates(point.0.group(group))
            }
        );
    };
}

macro_rules! pixel_sampler {
    // The header has these inline.
    (shifted_lattice, $Sampler:ident) => {};
    (blue_lattice, $Sampler:ident) => {};
    (blue_sobol, $Sampler:ident) => {};
    (owen_sobol, $Sampler:ident) => {};
    ($module:ident, $Sampler:ident) => {
        const _: () = {
            export!(
                $module,
                fn pixel(parts: Parts, x: u32, y: u32) -> State<impl Pixel> {
                    // SAFETY: the header asks for a table that outlives the kernel.
                    State(unsafe { parts.sampler::<pixel::$Sampler>() }.pixel(x, y))
                }
            );
            export!(
                $module,
                fn sample(
                    pixel: State<<pixel::$Sampler as PixelSampler>::Pixel>,
                    index: u32,
                ) -> State<impl Point> {
                    State(pixel.0.sample(index))
                }
            );
            draws!($module, <<pixel::$Sampler as PixelSampler>::Pixel as Pixel>::Sample);
        };
    };
}

macro_rules! pixel_samplers {
    ($(($module:ident, $Sampler:ident, $name:literal)),*) => { $(pixel_sampler!($module, $Sampler);)* };
}

macro_rules! sequences {
    ($(($module:ident, $Sequence:ident, $name:literal)),*) => {$(
        const _: () = {
            export!($module, fn point(parts: Parts, index: u64) -> State<impl Point> {
                // SAFETY: the header asks for a table that outlives the kernel.
                State(unsafe { parts.sampler::<sequence::$Sequence>() }.point(index))
            });
            draws!($module, <sequence::$Sequence as Sequence>::Point);
        };
    )*};
}

with_pixel_samplers!(pixel_samplers);
with_sequences!(sequences);
