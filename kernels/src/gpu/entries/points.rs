//! The kernels of the sequences.

use core::num::NonZeroU32;

use super::output::{Buffer, Output};
use super::threads::{Member, WARP_BITS};
use super::walk::{Steps, walk};
use crate::Point;
use crate::gpu::Job;
use crate::sequence::Sequence;

/// Writes the shape (count, dimensions).
#[inline(always)]
pub fn fill_points(
    sequence: impl Sequence,
    steps: Option<impl Steps>,
    job: &Job,
    buffer: Buffer,
) -> Option<()> {
    let (thread, output) = (Member::of_launch()?, Output::new(buffer, job, 1)?);
    match steps {
        Some(steps) if output.splits_by::<4>() => walk::<4>(sequence, steps, job, thread, output),
        Some(steps) if output.splits_by::<2>() => walk::<2>(sequence, steps, job, thread, output),
        Some(steps) => walk::<1>(sequence, steps, job, thread, output),
        None if output.splits_by::<4>() => draw::<4>(sequence, job, thread, output),
        None => draw::<1>(sequence, job, thread, output),
    }
    Some(())
}

/// Writes the shape (dimensions, count): each dimension is a fill of its own, by whole warps.
#[inline(always)]
pub fn fill_planes(
    sequence: impl Sequence,
    steps: Option<impl Steps>,
    job: &Job,
    buffer: Buffer,
) -> Option<()> {
    let (thread, output) = (Member::of_launch()?, Output::new(buffer, job, 1)?);
    let warps = ((thread.of / output.dimensions) >> WARP_BITS).max(1);
    let (team, member) = thread.in_teams(NonZeroU32::new(thread.of.min(warps << WARP_BITS))?)?;
    team.each(job.dimensions, |dimension| {
        let plane = output.plane(dimension);
        match steps {
            Some(steps) => walk::<1>(sequence, steps, job, member, plane),
            None => draw::<1>(sequence, job, member, plane),
        }
    });
    Some(())
}

/// Draws every point from its index. Threads take turns along the output, `N` values at a time.
#[inline(always)]
fn draw<const N: usize>(sequence: impl Sequence, job: &Job, thread: Member, output: Output) {
    let a_point = output.stores_a_point::<N>();
    thread.each(output.count * a_point.get(), |store| {
        let position = job.first.wrapping_add((store / a_point).into());
        let point = sequence.point(job.enumeration.index(position));
        let coordinates = point.coordinates::<N>(output.dimension::<N>(store % a_point));
        // SAFETY: the job has that many stores.
        unsafe { output.store(output.address((store * N as u32).into()), coordinates) };
    });
}
