//! Kernels that convert a filled buffer in place.

use super::deviates;
use crate::gpu::{thread_count, thread_index};
use crate::kernel;
use crate::number::{to_f32, to_f32_clz};

macro_rules! conversions {
    ($($(#[$doc:meta])* $name:ident: $Value:ty = $convert:expr;)*) => {$(
        kernel! {
            $(#[$doc])*
            fn $name(values: *mut $Value, count: u64) {
                // Named, because rust-cuda's `#[kernel]` would take `$convert(x)` for one closure.
                let convert = $convert;
                let mut index = thread_index();
                while index < count {
                    // SAFETY: the host vouches for `count`, and each index has one thread.
                    let value = unsafe { &mut *values.add(index as usize) };
                    *value = convert(*value);
                    index += thread_count();
                }
            }
        }
    )*};
}

conversions! {
    /// Coordinates to `f32` by the conversion instruction, as the fills do it.
    u32_to_f32: u32 = |coordinate| to_f32(coordinate).to_bits();
    /// The same by counting leading zeros, as in the paper.
    u32_to_f32_clz: u32 = |coordinate| to_f32_clz(coordinate).to_bits();
    /// Coordinates to standard normal deviates in `f32`.
    u32_to_normal_f32: u32 = |coordinate| deviates::rounded([coordinate])[0];
    /// Coordinates in `f64`, which holds them exactly, to standard normal deviates.
    f64_to_normal_f64: f64 = |uniform: f64| deviates::exact((uniform * 4_294_967_296.0) as u32);
}
