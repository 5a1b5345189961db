//! The kernel of the sequences.

use super::output::{Buffer, Output};
use super::threads::Member;
use super::walk::{Steps, walk};
use crate::Point;
use crate::gpu::Job;
use crate::sequence::Sequence;

/// Writes the shape (count, dimensions).
#[inline(always)]
pub fn fill(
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

/// Draws every point from its index. Threads take turns along the output, `N` values at a time.
#[inline(always)]
fn draw<const N: usize>(sequence: impl Sequence, job: &Job, thread: Member, output: Output) {
    let mut cell = thread.first_cell(output.stores_a_point::<N>());
    let mut address = output.address(u64::from(thread.rank) * N as u64);
    while cell.row < job.count {
        let point = sequence.point(job.enumeration.index(job.first.wrapping_add(cell.row)));
        let coordinates = point.coordinates::<N>(output.dimension::<N>(cell.column));
        // SAFETY: the address is that of the cell, which is inside the job.
        unsafe { output.store(address, coordinates) };
        address = address.wrapping_add(output.bytes(u64::from(thread.of) * N as u64));
        cell.advance();
    }
}
