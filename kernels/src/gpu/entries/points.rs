//! The kernels of the sequences. Each takes the cheapest way that its job allows: a
//! [walk](super::walk), a [cursor](super::cursors), or drawing every point afresh.

use core::num::NonZeroU32;

use super::cursors::{NoCursor, march};
use super::output::{Buffer, Output};
use super::shape::{Rows, Shape};
use super::steps::{Columns, Components, Steps};
use super::threads::Member;
use super::walk::walk;
use crate::gpu::Job;
use crate::sequence::{Cursor, DigitalNet, Halton, Lattice, PrimeNet, Sequence};
use crate::{Point, Quad, Settings};

/// A launch whose output holds its job.
#[derive(Clone, Copy)]
pub struct Launch<'a> {
    settings: &'a Settings,
    table: &'a [Quad],
    job: &'a Job,
    thread: Member,
    output: Output,
}

/// Writes a job's points in the layout `L`.
#[inline(always)]
pub fn fill<L: Shape>(
    sequence: impl Fill,
    settings: &Settings,
    table: &[Quad],
    job: &Job,
    buffer: Buffer,
) -> Option<()> {
    let (thread, output) = (Member::of_launch()?, Output::new(buffer, job, 1)?);
    sequence.fill::<L>(Launch { settings, table, job, thread, output })
}

impl Launch<'_> {
    /// Walks with the widest stores that fit. Where there are no steps, it draws.
    #[inline(always)]
    fn walk<L: Shape>(self, sequence: impl Sequence, steps: Option<impl Steps>) -> Option<()> {
        let Self { job, thread, output, .. } = self;
        let is_split_by_4 = L::IS_ROWS && output.splits_by::<4>();
        match steps {
            Some(steps) if is_split_by_4 => walk::<4, 4, L>(steps, job, thread, output),
            Some(steps) if L::IS_ROWS && output.splits_by::<2>() => {
                walk::<2, 4, L>(steps, job, thread, output)
            }
            Some(steps) => walk::<1, 2, L>(steps, job, thread, output),
            None if is_split_by_4 => self.draw_groups(sequence),
            None => self.march::<L, _>(sequence, |_| NoCursor),
        }
    }

    /// Marches, and draws from the sequence what the cursors leave out.
    #[inline(always)]
    fn march<L: Shape, C: Cursor>(
        self,
        sequence: impl Sequence,
        cursor_in: impl Fn(u32) -> C,
    ) -> Option<()> {
        march::<L, C>(
            cursor_in,
            #[inline(always)]
            |index, dimension| sequence.point(index).coordinate(dimension),
            self.job,
            self.thread,
            self.output,
        )
    }

    /// Draws four dimensions at a time, which share the work of finding their point's index.
    #[inline(always)]
    fn draw_groups(self, sequence: impl Sequence) -> Option<()> {
        let Self { job, thread, output, .. } = self;
        let (count, groups) = (NonZeroU32::new(output.count)?, output.stores_a_point::<4>()?);
        thread.each(output.count * groups.get(), |store| {
            let (offset, group) = Rows::locate(store, count, groups);
            let point = sequence
                .point(job.enumeration.hidden().index(job.first.wrapping_add(offset.into())));
            let coordinates = point.coordinates::<4>(output.dimension::<4>(group));
            // SAFETY: the job has that many stores.
            unsafe { output.store_at(output.address(0), store, coordinates) };
        });
        Some(())
    }
}

/// How a sequence fills a buffer. A new one may keep the default.
pub trait Fill: Sequence {
    #[inline(always)]
    fn fill<L: Shape>(self, launch: Launch) -> Option<()> {
        launch.march::<L, _>(self, |_| NoCursor)
    }
}

impl Fill for DigitalNet<'_> {
    #[inline(always)]
    fn fill<L: Shape>(self, launch: Launch) -> Option<()> {
        launch.walk::<L>(self, Columns::new(launch.settings, launch.table, launch.job))
    }
}

impl Fill for Lattice<'_> {
    #[inline(always)]
    fn fill<L: Shape>(self, launch: Launch) -> Option<()> {
        launch.walk::<L>(self, Components::new(launch.settings, launch.table, launch.job))
    }
}

impl Fill for Halton<'_> {
    #[inline(always)]
    fn fill<L: Shape>(self, launch: Launch) -> Option<()> {
        let Launch { job, thread, output, .. } = launch;
        // In an uneven part, finding an index costs more than any cursor saves.
        if L::IS_ROWS && job.enumeration.stride_bits().is_none() && output.splits_by::<4>() {
            return launch.draw_groups(self);
        }
        march::<L, _>(
            |dimension| self.cursor(dimension),
            #[inline(always)]
            |index, dimension| self.hidden().long_path(index, dimension),
            job,
            thread,
            output,
        )
    }
}

impl Fill for PrimeNet<'_> {
    #[inline(always)]
    fn fill<L: Shape>(self, launch: Launch) -> Option<()> {
        launch.march::<L, _>(self, |dimension| self.cursor(dimension))
    }
}
