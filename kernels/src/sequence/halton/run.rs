//! One dimension of consecutive points, which differ only in their lowest chunk until it carries.

use super::tabulated::{Span, Sum};
use super::{Digits, Halton};

/// Coordinates in the widest vector.
const BLOCK: usize = 16;

impl Halton<'_> {
    /// Writes one dimension of the points from `first` on, many times faster than drawing them.
    /// The compiler vectorises it for the instruction set of its caller.
    #[inline(always)]
    pub fn fill_dimension(&self, first: u64, dimension: u32, out: &mut [u32]) {
        let mut done = 0;
        while let Some(rest @ [_, ..]) = out.get_mut(done..) {
            let index = first.wrapping_add(done as u64);
            let mut written = Span::of(self.table, index)
                .map_or(0, |span| along_row(span.sum(index, dimension), rest));
            if written == 0 {
                written = self.along_digit(index, dimension, rest);
            }
            done += written;
        }
    }

    /// The long path, up to the lowest digit's carry. Returns how many coordinates that gave.
    fn along_digit(self, index: u64, dimension: u32, out: &mut [u32]) -> usize {
        let mut written = 0;
        if let Some(digits) = Digits::new(self.table, dimension) {
            let (high, lowest) = digits.base.divide(index);
            let higher = digits.invert(high, 1);
            for (coordinate, digit) in out.iter_mut().zip(lowest..digits.base.value) {
                *coordinate = digits.base.prepend(digits.permute(0, digit), higher);
                written += 1;
            }
        }
        if let (0, [coordinate, ..]) = (written, out) {
            (*coordinate, written) = (self.long_path(index, dimension), 1);
        }
        written
    }
}

/// Adds the higher chunks' terms to the lowest chunk's row. Returns how many coordinates that
/// gave, up to the row's end or the first doubtful sum.
#[inline(always)]
fn along_row((Sum(sum), row): (Sum, &[u64]), out: &mut [u32]) -> usize {
    let row = row.get(..out.len()).unwrap_or(row);
    let higher = sum.wrapping_sub(row.first().copied().unwrap_or(0));
    let doubts = match row.len() {
        ..BLOCK => add(row, higher, out),
        // The last block overlaps the one before, where a scalar remainder would double the time.
        length => (0..length).step_by(BLOCK).fold(false, |doubts, start| {
            let start = start.min(length - BLOCK);
            let terms = row.get(start..).and_then(<[_]>::first_chunk::<BLOCK>);
            let out = out
                .get_mut(start..)
                .and_then(<[_]>::first_chunk_mut::<BLOCK>);
            doubts
                | terms
                    .zip(out)
                    .is_some_and(|(terms, out)| add(terms, higher, out))
        }),
    };
    if doubts {
        row.iter()
            .take_while(|term| !Sum(term.wrapping_add(higher)).is_doubtful())
            .count()
    } else {
        row.len()
    }
}

/// Whether any sum is doubtful.
#[inline(always)]
fn add(terms: &[u64], higher: u64, out: &mut [u32]) -> bool {
    let mut doubts = false;
    for (coordinate, term) in out.iter_mut().zip(terms) {
        let sum = Sum(term.wrapping_add(higher));
        *coordinate = sum.coordinate();
        doubts |= sum.is_doubtful();
    }
    doubts
}
