//! The two layouts of a sequence's points.

use core::num::NonZeroU32;

use super::output::Output;
use crate::gpu::tuning::opaque;

/// Where a point's coordinates go.
pub trait Shape: Copy {
    /// Whether a point's coordinates lie side by side, so that one store can hold several.
    const IS_ROWS: bool;

    /// Numbers the stores of `points` points by their place in memory, and gives the point and
    /// which of its stores this one is.
    fn locate(store: u32, points: NonZeroU32, per_point: NonZeroU32) -> (u32, u32);
    /// How many values apart neighbouring points are, and neighbouring dimensions.
    fn strides(output: &Output) -> (u32, u32);
}

/// Writes one coordinate of the point with this offset from the job's first.
///
/// # Safety
///
/// The job has that point and that dimension.
#[inline(always)]
pub unsafe fn store_one<L: Shape>(output: &Output, offset: u32, dimension: u32, coordinate: u32) {
    let (to_point, to_dimension) = L::strides(output);
    let dimension = opaque(dimension) - output.dimension::<1>(0);
    let place = offset * to_point + dimension * to_dimension;
    // SAFETY: the caller's.
    unsafe { output.store_at(output.address(0), place, [coordinate]) };
}

/// The shape (count, dimensions).
#[derive(Clone, Copy)]
pub struct Rows;

impl Shape for Rows {
    const IS_ROWS: bool = true;

    #[inline(always)]
    fn locate(store: u32, _: NonZeroU32, per_point: NonZeroU32) -> (u32, u32) {
        (store / per_point, store % per_point)
    }

    #[inline(always)]
    fn strides(output: &Output) -> (u32, u32) {
        (output.dimensions, 1)
    }
}

/// The shape (dimensions, count).
#[derive(Clone, Copy)]
pub struct Planes;

impl Shape for Planes {
    const IS_ROWS: bool = false;

    #[inline(always)]
    fn locate(store: u32, points: NonZeroU32, _: NonZeroU32) -> (u32, u32) {
        (store % points, store / points)
    }

    #[inline(always)]
    fn strides(output: &Output) -> (u32, u32) {
        (1, output.count)
    }
}
