//! The short path: a radical inverse as a sum of table entries.
//!
//! A small base is read in a power of itself, the radix, so that one *chunk* of the index holds
//! several digits. Each position of a chunk has a row of *terms*: what every chunk there adds to
//! the coordinate, permuted and mirrored, to 64 binary places. The index is turned into a binary
//! fraction, whose chunks then fall out at one multiplication each, with no division or remainder.

use core::slice::from_raw_parts;

use crate::Quad;
use crate::gpu::tuning::{halves, opaque};
use crate::sequence::radix::{join, multiply_high};
use crate::word::leading_zeros;

/// Indices are sorted into spans by their length, four bits to a span, and all of a span take the
/// same steps. Stopping at each index's own last chunk would mispredict, or make a warp diverge.
/// The last span reads 48 bits' worth of digits, and stands for all longer indices too.
const SPANS: u32 = 13;

const RADIX_BITS: u32 = 10;

/// The dimensions whose bases are below 2^[`RADIX_BITS`].
const DIMENSIONS: u32 = 172;

/// A span has a record of two quads for each of those, and a group of four for all the others,
/// whose sums are always doubtful. That spares the short path a branch.
const RECORDS_A_SPAN: u32 = DIMENSIONS + 4;

/// The table starts with the records.
pub(super) const RECORD_QUADS: usize = (2 * SPANS * RECORDS_A_SPAN) as usize;

const FEWEST_CHUNKS: u32 = 2;

/// Ten digits in base 37, whose square is too long for a row.
const MOST_CHUNKS: u32 = 10;

/// The table ends in as many terms as any rows can need. So one clamp keeps all the look-ups of a
/// coordinate inside it, where checking each would double the work.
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
        self.0 as u32 > !SHORTFALL
    }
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
        (2 * table.len() >= ROOM).then_some(Self { table, first_record: span * RECORDS_A_SPAN })
    }

    /// An index's sum, and the lowest chunk's row from the index's own term on.
    #[inline(always)]
    pub fn sum(&self, index: u64, dimension: u32) -> (Sum, &'a [u64]) {
        self.add_terms(index, self.records(dimension)[0])
    }

    /// The coordinates of a group, unless one is doubtful. Each dimension has an index of its own.
    #[inline(always)]
    pub fn group(&self, group: u32, index: impl Fn(u32) -> u64) -> Option<[u32; 4]> {
        let (records, mut most_doubtful) = (self.records(group.min(DIMENSIONS / 4) * 4), 0);
        macro_rules! coordinates {
            ($($lane:literal)*) => {[$({
                let (sum, _) = self.add_terms(index((group << 2) | $lane), records[$lane]);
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
        // SAFETY: the four are in the span, and `of` saw a table long enough for all spans.
        unsafe { &*self.table.as_ptr().cast::<[Quad; 2]>().add(record).cast() }
    }

    /// For n chunks, a record holds radix^-n to 128 binary places, rounded up; what the permuted
    /// zeros above the chunks add; where the rows start, the highest first; and the radix, below
    /// a bit for each chunk.
    #[inline(always)]
    fn add_terms(&self, index: u64, record: [Quad; 2]) -> (Sum, &'a [u64]) {
        let [Quad([a, b, c, d]), Quad([low, high, start, shape])] = record;
        let start = start.min((2 * self.table.len() - ROOM) as u32) as usize;
        let mut row = self.table.as_ptr().cast::<u64>().wrapping_add(start);
        let (radix, mut sum, mut rest_of_row) =
            (shape % (1 << RADIX_BITS), join(low, high), &[][..]);
        // Wrapping drops the chunks above the span's.
        let mut fraction =
            index.wrapping_mul(join(c, d)).wrapping_add(multiply_high(index, join(a, b)) + 1);

        // A macro, because LLVM leaves a loop rolled, which doubles the instructions of a chunk.
        macro_rules! add_chunks {
            ($($chunk:literal)*) => {$(
                const { assert!($chunk < MOST_CHUNKS) };
                if $chunk >= FEWEST_CHUNKS && shape & (1 << (RADIX_BITS + $chunk)) == 0 {
                    return (Sum(sum), rest_of_row);
                }
                if $chunk > 0 {
                    row = row.wrapping_add(radix as usize);
                }
                let chunk = next_chunk(&mut fraction, radix);
                // SAFETY: a quad is aligned for a `u64` and as large as two. The first row has
                // `ROOM` after it, and a fraction times the radix is less than the radix, or zero.
                unsafe {
                    sum = sum.wrapping_add(*row.add(chunk));
                    rest_of_row = from_raw_parts(row.add(chunk), radix as usize - chunk);
                }
            )*};
        }
        add_chunks!(0 1 2 3 4 5 6 7 8 9);
        (Sum(sum), rest_of_row)
    }
}

/// Multiplies a fraction by the radix, and takes the whole part off.
#[inline(always)]
fn next_chunk(fraction: &mut u64, radix: u32) -> usize {
    // LLVM would spend a GPU's multiplications on the factor's empty upper half as well.
    if cfg!(target_os = "cuda") {
        let [low, high] = halves(*fraction);
        let [low, carry] = halves(u64::from(low) * u64::from(radix));
        let [high, whole] = halves(u64::from(high) * u64::from(radix) + u64::from(carry));
        *fraction = join(low, high);
        return whole as usize;
    }
    let product = u128::from(*fraction) * u128::from(radix);
    *fraction = product as u64;
    (product >> 64) as usize
}
