//! A sequence's `f64`. Each is a fraction, whose two halves are stepped as two words.

use core::array::from_fn;
use core::num::NonZeroU32;

use super::output::Output;
use super::shape::Shape;
use super::steps::{Columns, Components, Steps};
use super::threads::Member;
use crate::Point;
use crate::gpu::Job;
use crate::gpu::tuning::{halves, unrolled};
use crate::sequence::Sequence;

/// Draws every value afresh, which works for any sequence and order.
#[inline(always)]
pub fn draw_each<L: Shape>(
    sequence: impl Sequence,
    job: &Job,
    thread: Member,
    output: Output,
) -> Option<()> {
    let (count, dimensions) = (NonZeroU32::new(output.count)?, output.stores_a_point::<1>()?);
    thread.each(
        output.count * dimensions.get(),
        #[inline(always)]
        |value| {
            let (offset, dimension) = L::locate(value, count, dimensions);
            let index = job.enumeration.hidden().index(job.first.wrapping_add(offset.into()));
            let [low, top] =
                halves(sequence.point(index).fraction(output.dimension::<1>(dimension)));
            // SAFETY: the job has that many values.
            unsafe {
                output.scatter_fractions::<2, 2>(
                    output.address(value.into()),
                    0,
                    [top, low],
                    |_| true,
                )
            };
        },
    );
    Some(())
}

/// The steps of a net's coordinates, and those of its low halves, if it has any.
#[derive(Clone, Copy)]
pub struct NetFractions<'a> {
    pub top: Columns<'a>,
    pub low: Option<Columns<'a>>,
    /// The key of the low halves' digital shift, if there is one.
    pub shift_key: Option<u32>,
}

impl Steps for NetFractions<'_> {
    #[inline(always)]
    fn start<const N: usize>(&self, index: u64, first: u32) -> [u32; N] {
        unrolled(
            #[inline(always)]
            |word| {
                let dimension = first + word as u32 / 2;
                if word % 2 == 0 {
                    return self.top.start::<1>(index, dimension)[0];
                }
                let shift = self.shift_key.map_or(0, |key| crate::hash::child(key, dimension));
                self.low.map_or(
                    0,
                    #[inline(always)]
                    |low| low.start::<1>(index, dimension)[0],
                ) ^ shift
            },
        )
    }

    #[inline(always)]
    fn steps<const N: usize>(&self, first: u32, bit: u32) -> [u32; N] {
        unrolled(
            #[inline(always)]
            |word| {
                let columns = if word % 2 == 0 { Some(self.top) } else { self.low };
                columns.map_or(
                    0,
                    #[inline(always)]
                    |it| it.steps::<1>(first + word as u32 / 2, bit)[0],
                )
            },
        )
    }

    #[inline(always)]
    fn take(word: u32, step: u32, set: bool) -> u32 {
        Columns::take(word, step, set)
    }

    #[inline(always)]
    fn owen_key(&self) -> Option<u32> {
        self.top.owen_key()
    }
}

/// A lattice's steps change only the top half.
#[derive(Clone, Copy)]
pub struct LatticeFractions<'a>(pub Components<'a>);

impl Steps for LatticeFractions<'_> {
    #[inline(always)]
    fn start<const N: usize>(&self, index: u64, first: u32) -> [u32; N] {
        from_fn(|word| halves(self.0.fraction(index, first + word as u32 / 2))[1 - word % 2])
    }

    #[inline(always)]
    fn steps<const N: usize>(&self, first: u32, bit: u32) -> [u32; N] {
        let top = |word: usize| self.0.steps::<1>(first + word as u32 / 2, bit)[0];
        from_fn(|word| if word % 2 == 0 { top(word) } else { 0 })
    }

    #[inline(always)]
    fn take(word: u32, step: u32, set: bool) -> u32 {
        Components::take(word, step, set)
    }

    #[inline(always)]
    fn owen_key(&self) -> Option<u32> {
        None
    }
}
