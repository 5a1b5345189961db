//! The tabulated form: a radical inverse as a sum of table entries.
//!
//! The digits of the index are taken several at a time. In base 3, for example, six digits make one
//! *chunk*, a number below the *radix* 3^6 = 729. The table has a *row* for the lowest chunk, a row
//! for the next, and so on. A row has one *term* for each value of its chunk: what those digits,
//! permuted and mirrored, add to the coordinate, to 64 binary places.
//!
//! No division is needed to find the chunks. The index is scaled to a fraction below one. Each
//! multiplication by the radix then pushes the next chunk out as the whole part.

use core::slice::from_raw_parts;

use super::record::{DIMENSIONS, RADIX_BITS, RECORD_QUADS, RECORDS_PER_SPAN, Record, SPANS};
use crate::Quad;
use crate::gpu::tuning::{halves, opaque};
use crate::sequence::radix::{join, multiply_high};
use crate::word::leading_zeros;

const FEWEST_CHUNKS: u32 = 2;

/// Base 37 has the most: it is the least base whose chunk is one digit, and 48 bits make ten.
const MOST_CHUNKS: u32 = 10;

/// The most terms that one record's rows can have, and the padding at the end of a table. Clamping
/// the start of the rows to leave this room keeps every look-up inside any table. Checking each
/// look-up would double the work.
const ROOM: usize = (MOST_CHUNKS as usize) << RADIX_BITS;

/// A sum falls short of the radical inverse by less than this many 2^-64: up to 2^16 for digits
/// that the last span leaves out, and 2^14 for rounding the terms down.
const SHORTFALL: u32 = 1 << 17;

/// The radical inverse in units of 2^-64, short by less than [`SHORTFALL`].
#[derive(Clone, Copy)]
pub(super) struct Sum(pub u64);

impl Sum {
    /// Exact, unless the sum is doubtful.
    #[inline(always)]
    pub fn coordinate(self) -> u32 {
        (self.0 >> 32) as u32
    }

    /// Whether the true value may lie past the next coordinate. One sum in 30,000 does.
    #[inline(always)]
    pub fn is_doubtful(self) -> bool {
        halves(self.0)[0] > !SHORTFALL
    }
}

/// An index's sum, and the parts of it that nearby indices can reuse.
#[derive(Clone, Copy)]
#[allow(dead_code, reason = "only a GPU's fills reuse them")]
pub(super) struct Inversion<'a> {
    pub sum: Sum,
    /// The sum without the terms of the two lowest chunks.
    pub higher: u64,
    /// The second lowest chunk, and the lowest.
    pub low_chunks: [u32; 2],
    /// Their rows, in that order.
    pub low_rows: &'a [u64],
    pub radix: u32,
}

/// The part of a table that inverts indices of one length.
#[derive(Clone, Copy)]
pub(super) struct Span<'a> {
    table: &'a [Quad],
    first_record: u32,
}

impl<'a> Span<'a> {
    /// The span that holds this index, and so all below it.
    #[inline(always)]
    pub fn of(table: &'a [Quad], index: u64) -> Option<Self> {
        const { assert!(2 * RECORD_QUADS <= ROOM) };
        let span = ((67 - leading_zeros(index)) / 4).min(SPANS - 1);
        (2 * table.len() >= ROOM).then_some(Self { table, first_record: span * RECORDS_PER_SPAN })
    }

    /// Inverts an index of this span in one dimension.
    #[inline(always)]
    pub fn invert(&self, index: u64, dimension: u32) -> Inversion<'a> {
        self.add_terms(index, Record::new(self.records(dimension)[0]))
    }

    /// The coordinates of a group, unless one is doubtful. Each dimension has an index of its own.
    #[inline(always)]
    pub fn group(&self, group: u32, index: impl Fn(u32) -> u64) -> Option<[u32; 4]> {
        let (records, mut most_doubtful) = (self.records(group.min(DIMENSIONS / 4) * 4), 0);
        macro_rules! coordinates {
            ($($lane:literal)*) => {[$({
                let sum = self.add_terms(index((group << 2) | $lane), Record::new(records[$lane])).sum;
                // Now rather than at the end, so that a GPU keeps one word of a sum, not two.
                most_doubtful = opaque((sum.0 as u32).max(most_doubtful));
                sum.coordinate()
            }),*]};
        }
        let coordinates = coordinates!(0 1 2 3);
        (!Sum(most_doubtful.into()).is_doubtful()).then_some(coordinates)
    }

    #[inline(always)]
    fn records(&self, dimension: u32) -> &'a [[Quad; 2]; 4] {
        let record = (self.first_record + dimension.min(DIMENSIONS)) as usize;
        debug_assert!(2 * (record + 4) <= self.table.len());
        // SAFETY: the four are in the span, and `of` saw a table long enough for all spans.
        unsafe { &*self.table.as_ptr().cast::<[Quad; 2]>().add(record).cast() }
    }

    /// Adds one term from each of the record's rows.
    #[inline(always)]
    fn add_terms(&self, index: u64, record: Record) -> Inversion<'a> {
        let (terms, radix) = (self.table.as_ptr().cast::<u64>(), record.radix());
        let first_row = record.first_row.min((2 * self.table.len() - ROOM) as u32);
        let mut row = terms.wrapping_add(first_row as usize);
        // Wrapping drops the chunks above the span's. The 1 rounds up, as the scale does.
        let mut fraction = (index.wrapping_mul(record.scale_high))
            .wrapping_add(multiply_high(index, record.scale_low) + 1);
        // The sum after each of the last three chunks, and the last two chunks.
        let (mut sums, mut low_chunks) = ([record.leading_zeros_term; 3], [0; 2]);

        // A macro, because LLVM leaves a loop rolled, which doubles the instructions of a chunk.
        macro_rules! add_chunks {
            ($($chunk:literal)*) => {'chunks: {$(
                const { assert!($chunk < MOST_CHUNKS) };
                if $chunk >= FEWEST_CHUNKS && !record.has_chunk($chunk) {
                    break 'chunks;
                }
                if $chunk > 0 {
                    row = row.wrapping_add(radix as usize);
                }
                let chunk = next_chunk(&mut fraction, radix);
                debug_assert!(self.holds(row, chunk + 1));
                // SAFETY: a quad is aligned for a `u64`. The first row has `ROOM` after it, and a
                // chunk is less than the radix, or zero.
                let term = unsafe { *row.add(chunk as usize) };
                sums = [sums[1], sums[2], sums[2].wrapping_add(term)];
                low_chunks = [low_chunks[1], chunk];
            )*}};
        }
        add_chunks!(0 1 2 3 4 5 6 7 8 9);
        let second_row = row.wrapping_sub(radix as usize);
        debug_assert!(self.holds(second_row, 2 * radix));
        // SAFETY: these are the last two of the rows above.
        let low_rows = unsafe { from_raw_parts(second_row, 2 * radix as usize) };
        Inversion { sum: Sum(sums[2]), higher: sums[0], low_chunks, low_rows, radix }
    }

    /// Whether so many terms from `first` on are inside the table.
    fn holds(&self, first: *const u64, terms: u32) -> bool {
        let table = self.table.as_ptr_range();
        table.start <= first.cast() && first.wrapping_add(terms as usize).cast() <= table.end
    }
}

/// Multiplies a fraction by the radix, and takes the whole part off.
#[inline(always)]
fn next_chunk(fraction: &mut u64, radix: u32) -> u32 {
    // LLVM would spend a GPU's multiplications on the factor's empty upper half as well.
    if cfg!(target_os = "cuda") {
        let [low, high] = halves(*fraction);
        let [low, carry] = halves(u64::from(low) * u64::from(radix));
        let [high, whole] = halves(u64::from(high) * u64::from(radix) + u64::from(carry));
        *fraction = join(low, high);
        return whole;
    }
    let product = u128::from(*fraction) * u128::from(radix);
    *fraction = product as u64;
    (product >> 64) as u32
}
