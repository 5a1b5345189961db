//! Functions that a GPU can integrate in one kernel, which draws, evaluates and sums.

use crate::Point;
use crate::number::fraction;
use crate::point::select_lane;

/// A function with `OUTPUTS` values, which runs on a CPU and inside a GPU's kernel.
///
/// [`integrand_kernels!`](crate::integrand_kernels) makes its kernels, and `integrate_kernel` of the
/// crate `cuqmc` runs them. A value of the type is copied to the GPU as it is, so it may hold numbers,
/// but no reference. Both processors give the same bits if it takes its mathematics from `libm`.
///
/// ```
/// use cuqmc_kernels::integrand::KernelFunction;
///
/// #[derive(Clone, Copy)]
/// #[repr(C)]
/// struct Moments;
///
/// impl KernelFunction<2> for Moments {
///     fn values(&self, mut x: impl FnMut(u32) -> f64) -> [f64; 2] {
///         let sum = x(0) + x(1);
///         [sum, sum * sum]
///     }
/// }
/// cuqmc_kernels::integrand_kernels!(Moments);
///
/// assert_eq!(Moments.values(|_| 0.25), [0.5, 0.25]);
/// ```
pub trait KernelFunction<const OUTPUTS: usize>: Copy {
    /// The values at the point whose coordinate j is `x(j)`. Each call of `x` draws anew, and rising
    /// dimensions are the cheapest. Past the last dimension it gives NaN.
    fn values(&self, x: impl FnMut(u32) -> f64) -> [f64; OUTPUTS];
}

/// A point's midpoints or normal deviates by dimension, as the job asks for them.
#[cfg(target_has_atomic = "64")]
#[inline(always)]
pub fn coordinates(point: impl Point, job: &crate::gpu::Job) -> impl FnMut(u32) -> f64 {
    let (mut next, mut group) = (u32::MAX, [0; 4]);
    #[inline(always)]
    move |j| {
        if j >= job.dimensions {
            return f64::NAN;
        }
        let dimension = job.first_dimension + j;
        // Four dimensions share most of their work, which pays where they are taken in turn.
        let coordinate = if j == 0 || dimension == next {
            if j == 0 || dimension % 4 == 0 {
                group = point.group(dimension / 4);
            }
            next = dimension + 1;
            select_lane(group, dimension)
        } else {
            point.coordinate(dimension)
        };
        let plain = point.extend(coordinate, dimension);
        let x = if job.fold != 0 { fraction::fold(plain) } else { plain };
        if job.dtype == NORMAL { deviate(x) } else { fraction::to_midpoint(x) }
    }
}

/// The `dtype` of a job whose function takes normal deviates.
pub const NORMAL: u32 = 6;

#[inline(never)]
fn deviate(x: u64) -> f64 {
    fraction::to_normal(x)
}

/// Defines the kernels that integrate a [`KernelFunction`](crate::integrand::KernelFunction), one for
/// each sequence. A PTX module can have them for one type. On a CPU this is empty.
///
/// The crate needs `#![feature(abi_ptx, asm_experimental_arch)]` when it is compiled for a GPU, and
/// the target feature `ptx60`.
#[macro_export]
macro_rules! integrand_kernels {
    ($Function:ty) => {
        #[cfg(target_os = "cuda")]
        const _: () = {
            $crate::this_warp!();
            $crate::kernel_for_each_sequence!("sum_", S, (
                function: *const $Function,
                replicates: u64, count: u64, tables: u64, quads: u64,
                limbs: u64, watches: u64, origin: u64,
                job: $crate::gpu::Job
            ) => {
                use $crate::integrand::device::{Round, Totals, sum};
                let round = Round { replicates, count, tables, quads };
                sum::<S, ThisWarp, _, _>(*function, round, Totals { limbs, watches, origin }, &job)
            });
        };
    };
}

/// Defines the kernel `<prefix><sequence>` for each sequence, and for white noise.
#[doc(hidden)]
#[macro_export]
macro_rules! kernel_for_each_sequence {
    ($prefix:literal, $S:ident, $parameters:tt => $body:expr) => {
        $crate::kernel_for_each_sequence!(@each $prefix, $S, $parameters, $body,
            digital_net sequence DigitalNet, prime_net sequence PrimeNet, halton sequence Halton,
            lattice sequence Lattice);
        $crate::kernel_for_each_sequence!(@one $prefix, $S, $parameters, $body,
            white_noise, $crate::integrand::WhiteNoise);
    };
    (@each $prefix:literal, $S:ident, $parameters:tt, $body:expr, $($name:ident $module:ident $Type:ident),*) => {
        $($crate::kernel_for_each_sequence!(@one $prefix, $S, $parameters, $body,
            $name, $crate::$module::$Type<'static>);)*
    };
    (@one $prefix:literal, $S:ident, $parameters:tt, $body:expr, $name:ident, $Sequence:ty) => {
        const _: () = {
            type $S = $Sequence;
            #[allow(improper_ctypes_definitions)]
            #[unsafe(export_name = concat!($prefix, stringify!($name)))]
            unsafe extern "ptx-kernel" fn entry $parameters {
                // SAFETY: the host vouches for all pointers and lengths.
                unsafe { $body };
            }
        };
    };
}

/// Defines `ThisWarp`. It is a macro so that only a crate with kernels needs unstable features.
#[doc(hidden)]
#[macro_export]
macro_rules! this_warp {
    () => {
        struct ThisWarp;

        impl $crate::integrand::device::Warp for ThisWarp {
            #[inline(always)]
            fn thread_and_count() -> [u32; 2] {
                let (thread, size, block, blocks): (u32, u32, u32, u32);
                // SAFETY: it only reads special registers.
                unsafe {
                    core::arch::asm!(
                        "mov.u32 {}, %tid.x; mov.u32 {}, %ntid.x; mov.u32 {}, %ctaid.x; mov.u32 {}, %nctaid.x;",
                        out(reg32) thread, out(reg32) size, out(reg32) block, out(reg32) blocks,
                        options(pure, nomem, nostack),
                    );
                }
                [block * size + thread, blocks * size]
            }

            #[inline(always)]
            fn exchange(value: u32, bit: u32) -> u32 {
                let other;
                // SAFETY: it touches only registers.
                unsafe {
                    core::arch::asm!(
                        "shfl.sync.bfly.b32 {}, {}, {}, 31, -1;",
                        out(reg32) other, in(reg32) value, in(reg32) 1u32 << bit,
                        options(nomem, nostack),
                    );
                }
                other
            }
        }
    };
}
