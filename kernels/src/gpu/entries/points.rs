//! The kernels of the sequences. Each takes the cheapest way that its job allows: a
//! [step](super::stepped) from point to point, a [cursor](super::cursors), or drawing every point afresh. Uneven
//! [parts](super::parts) have a way of their own.

use core::num::NonZeroU32;

use super::cursors::{NoCursor, fill_by_dimension};
use super::fractions::{LatticeFractions, NetFractions, draw_each};
use super::output::{Buffer, Output};
use super::parts;
use super::shape::{Rows, Shape};
use super::stepped::fill_by_steps;
use super::steps::{Columns, Components, Steps};
use super::threads::Member;
use crate::gpu::Job;
use crate::number::fraction::low_key;
use crate::sequence::{Cursor, DigitalNet, Halton, Lattice, PrimeNet, Sequence};
use crate::{Point, Quad, Scramble, Settings};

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
    let launch = Launch { settings, table, job, thread, output };
    match job.dtype {
        Job::F64 => sequence.fill_fractions::<L>(launch),
        _ => sequence.fill::<L>(launch),
    }
}

impl Launch<'_> {
    /// [`by_steps`](Self::by_steps) for `f64`.
    #[inline(always)]
    fn fractions<L: Shape>(self, sequence: impl Sequence, steps: Option<impl Steps>) -> Option<()> {
        let Self { job, thread, output, .. } = self;
        match steps {
            Some(steps) if L::IS_ROWS && output.splits_by::<2>() => {
                fill_by_steps::<4, 2, L>(steps, job, thread, output)
            }
            Some(steps) => fill_by_steps::<2, 1, L>(steps, job, thread, output),
            None => draw_each::<L>(sequence, job, thread, output),
        }
    }

    /// Steps with the widest stores that fit. Where there are no steps, it draws.
    #[inline(always)]
    fn by_steps<L: Shape, C: Cursor>(
        self,
        sequence: impl Sequence,
        steps: Option<impl Steps>,
        cursor_in: impl Fn(u32) -> C,
    ) -> Option<()> {
        let Self { job, thread, output, .. } = self;
        let is_split_by_4 = L::IS_ROWS && output.splits_by::<4>();
        match steps {
            Some(steps) if is_split_by_4 => fill_by_steps::<4, 4, L>(steps, job, thread, output),
            Some(steps) if L::IS_ROWS && output.splits_by::<2>() => {
                fill_by_steps::<2, 2, L>(steps, job, thread, output)
            }
            Some(steps) => fill_by_steps::<1, 1, L>(steps, job, thread, output),
            None if is_split_by_4 && parts::blocks_of(job).is_none() => self.draw_groups(sequence),
            None => self.by_dimension::<L, _>(sequence, cursor_in),
        }
    }

    /// Takes the points from cursors, and draws from the sequence what the cursors leave out.
    #[inline(always)]
    fn by_dimension<L: Shape, C: Cursor>(
        self,
        sequence: impl Sequence,
        cursor_in: impl Fn(u32) -> C,
    ) -> Option<()> {
        self.by_dimension_with::<L, C>(
            cursor_in,
            #[inline(always)]
            |index, dimension| sequence.point(index).coordinate(dimension),
        )
    }

    /// Gives each thread one dimension. `afresh` takes an index and a dimension.
    #[inline(always)]
    fn by_dimension_with<L: Shape, C: Cursor>(
        self,
        cursor_in: impl Fn(u32) -> C,
        afresh: impl Fn(u64, u32) -> u32,
    ) -> Option<()> {
        let Self { job, thread, output, .. } = self;
        match parts::blocks_of(job) {
            Some(blocks) => parts::fill::<L, C>(blocks, cursor_in, afresh, job, thread, output),
            None => fill_by_dimension::<L, C>(cursor_in, afresh, job, thread, output),
        }
    }

    /// Draws four dimensions at a time, which share the work of finding their point's index.
    #[inline(always)]
    fn draw_groups(self, sequence: impl Sequence) -> Option<()> {
        let Self { job, thread, output, .. } = self;
        let (count, groups) = (NonZeroU32::new(output.count)?, output.stores_a_point::<4>()?);
        thread.each(
            output.count * groups.get(),
            #[inline(always)]
            |store| {
                let (offset, group) = Rows::locate(store, count, groups);
                let point = sequence
                    .point(job.enumeration.hidden().index(job.first.wrapping_add(offset.into())));
                let coordinates = point.group(output.dimension::<4>(group) / 4);
                // SAFETY: the job has that many stores.
                unsafe { output.store_at(output.address(0), store, coordinates) };
            },
        );
        Some(())
    }
}

/// How a sequence fills a buffer. A new one may keep the default.
pub trait Fill: Sequence {
    #[inline(always)]
    fn fill<L: Shape>(self, launch: Launch) -> Option<()> {
        launch.by_dimension::<L, _>(self, |_| NoCursor)
    }

    #[inline(always)]
    fn fill_fractions<L: Shape>(self, launch: Launch) -> Option<()> {
        draw_each::<L>(self, launch.job, launch.thread, launch.output)
    }
}

impl Fill for DigitalNet<'_> {
    #[inline(always)]
    fn fill<L: Shape>(self, launch: Launch) -> Option<()> {
        let steps = Columns::new(launch.settings, self.matrices, launch.job);
        launch.by_steps::<L, _>(self, steps, |dimension| self.cursor(dimension))
    }

    #[inline(always)]
    fn fill_fractions<L: Shape>(self, launch: Launch) -> Option<()> {
        let Launch { settings, job, .. } = launch;
        // Low rows that are zero in all the job's columns are left out.
        let low = match self.low {
            [Quad([zeros, ..]), rows @ ..] if job.index_bits() > *zeros => {
                Columns::new(&Settings::default(), rows, job)
            }
            _ => None,
        };
        let steps = Columns::new(settings, self.matrices, job).map(|top| {
            let is_shifted = settings.scramble != Scramble::None as u32 && top.owen_key().is_none();
            NetFractions { top, low, shift_key: is_shifted.then(|| low_key(settings.key)) }
        });
        launch.fractions::<L>(self, steps)
    }
}

impl Fill for Lattice<'_> {
    #[inline(always)]
    fn fill_fractions<L: Shape>(self, launch: Launch) -> Option<()> {
        let steps = Components::new(launch.settings, launch.table, launch.job);
        launch.fractions::<L>(self, steps.map(LatticeFractions))
    }

    #[inline(always)]
    fn fill<L: Shape>(self, launch: Launch) -> Option<()> {
        let steps = Components::new(launch.settings, launch.table, launch.job);
        launch.by_steps::<L, _>(self, steps, |_| NoCursor)
    }
}

impl Fill for Halton<'_> {
    #[inline(always)]
    fn fill<L: Shape>(self, launch: Launch) -> Option<()> {
        launch.by_dimension_with::<L, _>(
            |dimension| self.cursor(dimension),
            #[inline(always)]
            |index, dimension| self.hidden().digitwise(index, dimension),
        )
    }
}

impl Fill for PrimeNet<'_> {
    #[inline(always)]
    fn fill<L: Shape>(self, launch: Launch) -> Option<()> {
        launch.by_dimension::<L, _>(self, |dimension| self.cursor(dimension))
    }
}
