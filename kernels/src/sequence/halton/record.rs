//! The records that tell the tabulated form where a dimension's terms are.
//!
//! A table starts with [`SPANS`] runs of [`RECORDS_PER_SPAN`] records. Record `d` of run `s` is for
//! dimension `d` and for indices of up to 4`s` bits. Such indices have n chunks in the dimension's
//! radix R, where n is at least 2. The record points to n rows of R terms each, which lie end to
//! end, the row of the highest chunk first. A term is a `u64`.
//!
//! The layout is part of the kernels' interface, because hosts keep tables in files.

use crate::Quad;
use crate::sequence::radix::join;

/// Indices are sorted into spans by their length, four bits to a span, and all of a span take the
/// same steps. Stopping at each index's own last chunk would mispredict, or make a warp diverge.
/// The last span reads 48 bits' worth of digits, and stands for all longer indices too.
pub(super) const SPANS: u32 = 13;

/// A radix is below 2^10.
pub(super) const RADIX_BITS: u32 = 10;

/// The dimensions whose bases are small enough to be a radix.
pub(super) const DIMENSIONS: u32 = 172;

/// Four more records stand for all further dimensions. Their sums are always doubtful, which sends
/// those dimensions to the digitwise form with no branch of their own.
pub(super) const RECORDS_PER_SPAN: u32 = DIMENSIONS + 4;

/// The quads that all records take.
pub(super) const RECORD_QUADS: usize = (2 * SPANS * RECORDS_PER_SPAN) as usize;

/// Two quads, taken apart.
#[derive(Clone, Copy)]
pub(super) struct Record {
    /// The lower half of R^-n, rounded up to 128 binary places. Times an index, the whole number is
    /// the fraction whose digits in radix R are the index's chunks.
    pub scale_low: u64,
    /// Its upper half.
    pub scale_high: u64,
    /// What the digits above the n chunks add. They are zeros, but a scramble may permute those.
    pub leading_zeros_term: u64,
    /// Where the first row starts, counted in terms from the start of the table.
    pub first_row: u32,
    /// R in the low [`RADIX_BITS`] bits, and above them n bits that are set.
    shape: u32,
}

impl Record {
    /// The fields come in the order above, each with its low word first.
    #[inline(always)]
    pub fn new([Quad([a, b, c, d]), Quad([e, f, first_row, shape])]: [Quad; 2]) -> Self {
        let (scale_low, scale_high, leading_zeros_term) = (join(a, b), join(c, d), join(e, f));
        Self { scale_low, scale_high, leading_zeros_term, first_row, shape }
    }

    /// R, or 0 in a record that has no rows.
    #[inline(always)]
    pub fn radix(&self) -> u32 {
        self.shape % (1 << RADIX_BITS)
    }

    /// Whether n is greater than `chunk`.
    #[inline(always)]
    pub fn has_chunk(&self, chunk: u32) -> bool {
        self.shape & (1 << (RADIX_BITS + chunk)) != 0
    }
}
