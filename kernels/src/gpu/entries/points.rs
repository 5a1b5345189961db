//! The kernels of the sequences.

use core::num::NonZeroU32;

use super::output::{Buffer, Output};
use super::threads::Member;
use super::walk::{Steps, walk};
use crate::Point;
use crate::gpu::Job;
use crate::sequence::Sequence;

/// Where a point's coordinates go.
pub trait Shape: Copy {
    /// Numbers the stores of `points` points by their place in memory, and gives the point and
    /// which of its stores this one is.
    fn locate(store: u32, points: NonZeroU32, a_point: NonZeroU32) -> (u32, u32);
    /// How many values apart neighbouring points are, and neighbouring dimensions.
    fn strides(output: &Output) -> (u32, u32);
}

/// The shape (count, dimensions).
#[derive(Clone, Copy)]
struct Rows;

impl Shape for Rows {
    #[inline(always)]
    fn locate(store: u32, _: NonZeroU32, a_point: NonZeroU32) -> (u32, u32) {
        (store / a_point, store % a_point)
    }

    #[inline(always)]
    fn strides(output: &Output) -> (u32, u32) {
        (output.dimensions, 1)
    }
}

/// The shape (dimensions, count).
#[derive(Clone, Copy)]
struct Planes;

impl Shape for Planes {
    #[inline(always)]
    fn locate(store: u32, points: NonZeroU32, _: NonZeroU32) -> (u32, u32) {
        (store % points, store / points)
    }

    #[inline(always)]
    fn strides(output: &Output) -> (u32, u32) {
        (1, output.count)
    }
}

/// Writes [`Rows`]. A sequence with no steps is drawn up to `WIDEST` dimensions at a time.
#[inline(always)]
pub fn fill_points<const WIDEST: usize>(
    sequence: impl Sequence,
    steps: Option<impl Steps>,
    job: &Job,
    buffer: Buffer,
) -> Option<()> {
    let (thread, output) = (Member::of_launch()?, Output::new(buffer, job, 1)?);
    match steps {
        Some(steps) if output.splits_by::<4>() => {
            walk::<4, Rows>(sequence, steps, job, thread, output)
        }
        Some(steps) if output.splits_by::<2>() => {
            walk::<2, Rows>(sequence, steps, job, thread, output)
        }
        Some(steps) => walk::<1, Rows>(sequence, steps, job, thread, output),
        None if WIDEST >= 4 && output.splits_by::<4>() => {
            draw::<4, Rows>(sequence, job, thread, output)
        }
        None => draw::<1, Rows>(sequence, job, thread, output),
    }
}

/// Writes [`Planes`].
#[inline(always)]
pub fn fill_planes(
    sequence: impl Sequence,
    steps: Option<impl Steps>,
    job: &Job,
    buffer: Buffer,
) -> Option<()> {
    let (thread, output) = (Member::of_launch()?, Output::new(buffer, job, 1)?);
    match steps {
        Some(steps) => walk::<1, Planes>(sequence, steps, job, thread, output),
        None => draw::<1, Planes>(sequence, job, thread, output),
    }
}

/// Draws every point from its index. Threads take turns along the output, `N` values at a time.
#[inline(always)]
fn draw<const N: usize, L: Shape>(
    sequence: impl Sequence,
    job: &Job,
    thread: Member,
    output: Output,
) -> Option<()> {
    let (count, a_point) = (NonZeroU32::new(output.count)?, output.stores_a_point::<N>()?);
    thread.each(output.count * a_point.get(), |store| {
        let (offset, of_point) = L::locate(store, count, a_point);
        let point = sequence.point(job.enumeration.index(job.first.wrapping_add(offset.into())));
        let coordinates = point.coordinates::<N>(output.dimension::<N>(of_point));
        // SAFETY: the job has that many stores.
        unsafe { output.store(output.address((store * N as u32).into()), coordinates) };
    });
    Some(())
}
