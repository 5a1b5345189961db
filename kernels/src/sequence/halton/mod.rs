//! The Halton sequence: radical inversion in one prime base a dimension.

mod digitwise;
mod permutation;
mod run;
mod tabulated;

use super::Sequence;
use super::radix::in_turn;
use crate::hash::child;
use crate::{Point, Portable, Quad, Settings};
use digitwise::Digits;
use tabulated::Span;

/// The Halton sequence: dimension j mirrors the index's digits in the j-th prime at the point.
///
/// A coordinate is exact for every `u64` index. Dimensions past the table are white noise.
///
/// Build it with [`Portable::from_parts`]. The scramble and the seed are in the table.
#[derive(Clone, Copy, Debug)]
pub struct Halton<'a> {
    /// The records of the short path, those of the long one, and what they point to.
    table: &'a [Quad],
}

impl<'a> Halton<'a> {
    #[inline(always)]
    pub(crate) fn new(table: &'a [Quad]) -> Self {
        Self { table }
    }

    #[inline(always)]
    pub(crate) fn coordinate(self, index: u64, dimension: u32) -> u32 {
        if let Some(span) = Span::of(self.table, index) {
            let (sum, _) = span.sum(index, dimension);
            if !sum.is_doubtful() {
                return sum.coordinate();
            }
        }
        self.long_path(index, dimension)
    }

    /// Four dimensions, each at the index that `lowered` makes of `index` for it.
    #[inline(always)]
    pub(crate) fn group(self, index: u64, group: u32, lowered: impl Fn(u32) -> u64) -> [u32; 4] {
        if let Some(span) = Span::of(self.table, index) {
            if let Some(coordinates) = span.group(group, &lowered) {
                return coordinates;
            }
        }
        in_turn(group, |dimension| self.long_path(lowered(dimension), dimension))
    }

    /// A CPU's loops run faster with this out of their way. A GPU pays for a call in registers.
    #[cfg_attr(target_os = "cuda", inline(always))]
    #[cfg_attr(not(target_os = "cuda"), cold, inline(never))]
    fn long_path(self, index: u64, dimension: u32) -> u32 {
        match Digits::new(self.table, dimension) {
            Some(digits) => digits.invert(index, 0),
            None => child(child((index >> 32) as u32, index as u32), dimension),
        }
    }
}

impl<'a> Portable<'a> for Halton<'a> {
    #[inline(always)]
    fn from_parts(_: &Settings, table: &'a [Quad]) -> Self {
        Self::new(table)
    }
}

impl<'a> Sequence for Halton<'a> {
    type Point = HaltonPoint<'a>;

    #[inline(always)]
    fn point(&self, index: u64) -> HaltonPoint<'a> {
        HaltonPoint { halton: *self, index }
    }
}

/// A point of the [`Halton`] sequence.
#[derive(Clone, Copy, Debug)]
pub struct HaltonPoint<'a> {
    halton: Halton<'a>,
    index: u64,
}

impl Point for HaltonPoint<'_> {
    #[inline(always)]
    fn coordinate(&self, dimension: u32) -> u32 {
        self.halton.coordinate(self.index, dimension)
    }

    #[inline(always)]
    fn group(&self, group: u32) -> [u32; 4] {
        self.halton.group(self.index, group, |_| self.index)
    }
}
