//! The Halton sequence: radical inversion in one prime base per dimension.

#[cfg(all(target_os = "cuda", feature = "entries"))]
mod block;
#[cfg(all(target_os = "cuda", feature = "entries"))]
mod cursor;
mod digitwise;
mod permutation;
mod record;
mod tabulated;

use super::Sequence;
use super::radix::in_turn;
use crate::hash::child;
use crate::number::fraction::{join, low_key_at, low_of_ratio, random_low};
use crate::{Point, Portable, Quad, Settings};
use digitwise::Digits;
use tabulated::Span;

/// The Halton sequence: dimension j writes the index in the j-th prime as its base, and
/// mirrors those digits at the radix point.
///
/// A coordinate is exact for every `u64` index. Dimensions past the table are white noise.
///
/// The scramble and the seed are in its table, which `cuqmc::halton` builds.
#[derive(Clone, Copy, Debug)]
pub struct Halton<'a> {
    /// The records of the tabulated form (`tabulated`), then those of the digitwise form (`digitwise`), then
    /// the terms and words that they point to.
    table: &'a [Quad],
}

impl<'a> Halton<'a> {
    /// The sequence of this table, which is that of a `cuqmc::Request`.
    #[inline(always)]
    pub const fn new(table: &'a [Quad]) -> Self {
        Self { table }
    }

    #[inline(always)]
    pub(crate) fn coordinate(self, index: u64, dimension: u32) -> u32 {
        if let Some(span) = Span::of(self.table, index) {
            let sum = span.invert(index, dimension).sum;
            if !sum.is_doubtful() {
                return sum.coordinate();
            }
        }
        self.digitwise(index, dimension)
    }

    /// The four dimensions of a group. `lowered` gives each dimension's own index, which must not
    /// exceed `index`.
    #[inline(always)]
    pub(crate) fn group(self, index: u64, group: u32, lowered: impl Fn(u32) -> u64) -> [u32; 4] {
        if let Some(span) = Span::of(self.table, index) {
            if let Some(coordinates) = span.group(group, &lowered) {
                return coordinates;
            }
        }
        in_turn(group, |dimension| self.digitwise(lowered(dimension), dimension))
    }

    /// A CPU's loops run faster with this out of their way. A GPU pays for a call in registers.
    #[cfg_attr(target_os = "cuda", inline(always))]
    #[cfg_attr(not(target_os = "cuda"), cold, inline(never))]
    pub(crate) fn digitwise(self, index: u64, dimension: u32) -> u32 {
        match Digits::record(self.table, dimension) {
            Some(record) => Digits::new(self.table, record).invert(index),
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
    fn extend(&self, coordinate: u32, dimension: u32) -> u64 {
        let (table, index) = (self.halton.table, self.index);
        let Some(record) = Digits::record(table, dimension) else { return join(coordinate, 0) };
        let (digits, Quad([.., denominator, reciprocal])) = (Digits::new(table, record), record[1]);
        // The denominator is a power of the base, doubled until it is large.
        let doublings = if dimension == 0 { 0 } else { denominator.trailing_zeros() % 32 };
        if digits.is_random() {
            let key = table.get(record::RECORD_QUADS).map_or(0, |head| head.0[1]);
            join(coordinate, random_low(coordinate, low_key_at(key, index)))
        } else if index < (denominator >> doublings).into() {
            join(coordinate, low_of_ratio(coordinate, denominator, reciprocal))
        } else {
            digits.invert_wide(index)
        }
    }

    #[inline(always)]
    fn group(&self, group: u32) -> [u32; 4] {
        self.halton.group(self.index, group, |_| self.index)
    }
}
