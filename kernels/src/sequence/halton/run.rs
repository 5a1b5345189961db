//! One dimension of consecutive points, which differ only in their lowest chunk until it carries.

use super::permutation::Shuffle;
use super::tabulated::{Inversion, Span, Sum};
use super::{Digits, Halton};
use crate::sequence::radix::{Line, Radix};

/// Coordinates in the widest vector.
const BLOCK: usize = 16;

/// Digits that are shuffled together. More would wait longer for the slowest walk.
const WALKERS: usize = 32;

impl Halton<'_> {
    /// Writes one dimension of the points from `first` on, many times faster than drawing them.
    /// The compiler vectorises it for the instruction set of its caller.
    #[inline(always)]
    pub fn fill_dimension(&self, first: u64, dimension: u32, out: &mut [u32]) {
        let mut done = 0;
        while let Some(rest @ [_, ..]) = out.get_mut(done..) {
            let index = first.wrapping_add(done as u64);
            // No closures: they would not be compiled for the caller's instruction set.
            let mut written = 0;
            if let Some(span) = Span::of(self.table, index) {
                written = along_row(span.invert(index, dimension), rest);
            }
            if written == 0 {
                written = self.along_digit(index, dimension, rest);
            }
            done += written;
        }
    }

    /// The long path, up to the lowest digit's carry. Returns how many coordinates that gave.
    #[inline(always)]
    fn along_digit(self, index: u64, dimension: u32, out: &mut [u32]) -> usize {
        let mut written = 0;
        if let Some(record) = Digits::record(self.table, dimension) {
            let digits = Digits::new(self.table, record);
            let (high, lowest) = digits.base.divide(index);
            let higher = digits.invert(high, 1);
            written = out.len().min(digits.base.value.saturating_sub(lowest) as usize);
            let out = out.get_mut(..written).unwrap_or_default();
            match digits.lowest_shuffle() {
                Some(maps) => along_shuffle(digits.base, maps, lowest, higher, out),
                None => {
                    for (coordinate, digit) in out.iter_mut().zip(lowest..digits.base.value) {
                        *coordinate = digits.base.prepend(digits.permute(0, digit), higher);
                    }
                }
            }
        }
        if let (0, [coordinate, ..]) = (written, out) {
            (*coordinate, written) = (self.long_path(index, dimension), 1);
        }
        written
    }
}

/// Puts the images of the digits from `lowest` on in front of the `higher` digits' coordinate.
#[inline(always)]
fn along_shuffle(
    base: Radix,
    (shuffle, affine): (Shuffle, Line),
    mut lowest: u32,
    higher: u32,
    out: &mut [u32],
) {
    // (image · 2^32 + higher) / base, with the whole parts of both constants taken out.
    let ((unit, unit_rest), (start, start_rest)) =
        (base.divide(1 << 32), base.divide(higher.into()));
    let rests = base.line(unit_rest, start_rest);
    for out in out.chunks_mut(WALKERS) {
        for (coordinate, digit) in out.iter_mut().zip(&shuffle.images::<WALKERS>(lowest)) {
            let (_, image) = affine.divide(*digit);
            let whole = image.wrapping_mul(unit as u32).wrapping_add(start as u32);
            *coordinate = whole.wrapping_add(rests.divide(image).0);
        }
        lowest = lowest.wrapping_add(WALKERS as u32);
    }
}

/// Adds the higher chunks' terms to the lowest chunk's row. Returns how many coordinates that
/// gave, up to the row's end or the first doubtful sum.
#[inline(always)]
fn along_row(inversion: Inversion, out: &mut [u32]) -> usize {
    let Inversion { higher, low_chunks: [second, lowest], low_rows, radix, .. } = inversion;
    let higher = higher.wrapping_add(low_rows.get(second as usize).copied().unwrap_or(0));
    let row = low_rows.get((radix + lowest) as usize..).unwrap_or_default();
    let row = row.get(..out.len()).unwrap_or(row);
    // The greatest low half in each lane, so that no block has to compare across its lanes.
    let mut greatest = [0; BLOCK];
    for (terms, out) in row.chunks_exact(BLOCK).zip(out.chunks_exact_mut(BLOCK)) {
        if let (Some(terms), Some(out)) = (terms.first_chunk(), out.first_chunk_mut()) {
            *out = add(terms, higher, &mut greatest);
        }
    }
    // The last block overlaps the one before, where a scalar remainder would double the time.
    let out = out.get_mut(..row.len()).unwrap_or_default();
    if let (Some(terms), Some(out)) = (row.last_chunk(), out.last_chunk_mut()) {
        *out = add(terms, higher, &mut greatest);
        if !Sum(greatest.into_iter().fold(0, u32::max).into()).is_doubtful() {
            return row.len();
        }
    }
    for (written, (term, coordinate)) in row.iter().zip(out).enumerate() {
        let sum = Sum(term.wrapping_add(higher));
        if sum.is_doubtful() {
            return written;
        }
        *coordinate = sum.coordinate();
    }
    row.len()
}

#[inline(always)]
fn add(terms: &[u64; BLOCK], higher: u64, greatest: &mut [u32; BLOCK]) -> [u32; BLOCK] {
    let mut coordinates = [0; BLOCK];
    for lane in 0..BLOCK {
        let sum = Sum(terms[lane].wrapping_add(higher));
        coordinates[lane] = sum.coordinate();
        greatest[lane] = greatest[lane].max(sum.0 as u32);
    }
    coordinates
}
