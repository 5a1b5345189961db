//! Builds the table that `cuqmc_kernels::sequence::Halton` reads. That type's source explains the
//! terms: the tabulated form with its spans, chunks and rows, and the digitwise form.

use std::iter::successors;

use cuqmc_kernels::{Quad, Scramble};

use super::digits::{Digits, Scrambling};
use super::permutation::images;

/// Span s serves the indices that have up to 4·s bits.
const SPANS: usize = 13;
const LONGEST_SPAN_BITS: u32 = 48;

/// With this, 32-bit indices touch 200 KB of rows in the first 32 dimensions. Longer rows would
/// save steps, but lose that gain in cache misses. Larger bases get no rows.
const LONGEST_ROW: u32 = 1023;

/// The number of primes up to that.
pub const TABULATED: usize = 172;
const RECORDS_A_SPAN: usize = TABULATED + 4;
const SPAN_QUADS: usize = 2 * SPANS * RECORDS_A_SPAN;

/// The kernel wants room for ten of the longest rows after the start of any.
const PADDING_QUADS: usize = 10 * 1024 / 2;

/// Stands for a caller's own permutation, where the others have their [`Scramble`].
const OWN: u32 = 0xff;

/// The table for the dimensions below `dimensions`.
pub fn build(scrambling: &Scrambling, dimensions: u32) -> Vec<Quad> {
    // Whole groups, or the last would always take the digitwise form.
    let dimensions = dimensions.next_multiple_of(4);
    let first_record = SPAN_QUADS + 1;
    // A dimension without rows must take the digitwise form. So its sum starts out doubtful, and its
    // rows point at zeros: those in the quad that holds the number of dimensions.
    let no_rows = Quad([u32::MAX, 0, 2 * SPAN_QUADS as u32 + 1, 0]);
    let mut table = vec![no_rows; first_record + 2 * dimensions as usize];
    table[SPAN_QUADS] = Quad([dimensions, scrambling.key().unwrap_or(0), 0, 0]);
    for dimension in 0..dimensions as usize {
        let digits = Digits::new(scrambling, dimension as u32);
        let record = append_words(&mut table, &digits);
        table[first_record + 2 * dimension..][..2].copy_from_slice(&record);
        if dimension < TABULATED {
            for (span, record) in append_rows(&mut table, &digits).iter().enumerate() {
                table[2 * (span * RECORDS_A_SPAN + dimension)..][..2].copy_from_slice(record);
            }
        }
    }
    table.resize(table.len() + PADDING_QUADS, Quad::default());
    table
}

/// Appends what the digitwise form looks up, and returns the dimension's two quads.
fn append_words(table: &mut Vec<Quad>, digits: &Digits) -> [Quad; 2] {
    let mut words: Vec<u32> = digits.zeros(0).collect();
    words.reverse();
    let (scramble, parameter) = match digits.scrambling {
        Scrambling::None => (Scramble::None as u32, 0),
        Scrambling::Linear(None) => (Scramble::Linear as u32, digits.multiplier),
        Scrambling::Linear(Some(_)) => (Scramble::Shift as u32, digits.multiplier),
        Scrambling::Faure => (Scramble::Faure as u32, 0),
        Scrambling::Permute(_) => (Scramble::Permute as u32, 0),
        Scrambling::Own(_) => {
            words.extend((0..digits.base).map(|digit| digits.permute(0, digit)));
            words.push(digits.fraction(0) as u32);
            (OWN, digits.positions + 1)
        }
    };
    let base = radix_quad(digits.base, 4 * table.len() as u32);
    table.extend(quads(&words));
    let [denominator, reciprocal] = digits.ratio();
    [base, Quad([(parameter << 8) | scramble, digits.key, denominator, reciprocal])]
}

/// Appends the rows of the tabulated form, and returns the dimension's two quads for each span.
fn append_rows(table: &mut Vec<Quad>, digits: &Digits) -> [[Quad; 2]; SPANS] {
    let width = LONGEST_ROW.ilog(digits.base);
    let radix = digits.base.pow(width);
    let chunks_of = |bits: u32| ((1u64 << bits) - 1).max(radix.into()).ilog(radix.into()) + 1;
    // What a digit of 1 adds at each position, rounded down, until that is nothing.
    let divided = |weight: &u128| Some(weight / u128::from(digits.base));
    let weights = successors(divided(&(1 << 64)), divided).take_while(|&weight| weight > 0);
    // In base 2, bits past the 32nd cannot carry into the coordinate. They are dropped, because a
    // scramble that sets them all would make every sum doubtful.
    let kept = if digits.base == 2 { u64::MAX << 32 } else { u64::MAX };
    let weights: Vec<u64> = weights.map(|weight| weight as u64 & kept).collect();

    let mut terms = Vec::new();
    for chunk in (0..chunks_of(LONGEST_SPAN_BITS)).rev() {
        let mut row = vec![0];
        for position in chunk * width..(chunk + 1) * width {
            let (lower, weight) = (row, weights[position as usize]);
            row = Vec::with_capacity(lower.len() * digits.base as usize);
            for image in images(digits, position) {
                lower.iter().for_each(|sum| row.push(sum + u64::from(image) * weight));
            }
        }
        terms.extend(row);
    }
    let end = (2 * table.len() + terms.len()) as u32;
    table.extend(quads(bytemuck::cast_slice(&terms)));
    let zero_term = |(position, weight)| u64::from(digits.permute(position, 0)) * weight;
    let zero_terms: Vec<u64> = (0..).zip(&weights).map(zero_term).collect();

    std::array::from_fn(|span| {
        let chunks = chunks_of(4 * span as u32);
        let scale = u128::MAX / u128::from(radix).pow(chunks) + 1;
        // The last span also serves longer indices, whose digits above its chunks are not zeros.
        // They are left out, as they add less than the error that a sum is allowed.
        let above = zero_terms.iter().skip((chunks * width) as usize).filter(|_| span < SPANS - 1);
        let zeros: u64 = above.sum();
        let shape = (((1 << chunks) - 1) << 10) | radix;
        [
            Quad([0, 32, 64, 96].map(|shift| (scale >> shift) as u32)),
            Quad([zeros as u32, (zeros >> 32) as u32, end - chunks * radix, shape]),
        ]
    })
}

/// A base as the kernels read it: its reciprocal, its value, and one word more.
pub fn radix_quad(base: u32, more: u32) -> Quad {
    let reciprocal = u64::MAX / u64::from(base);
    Quad([reciprocal as u32, (reciprocal >> 32) as u32, base, more])
}

/// Words, padded to whole quads.
pub fn quads(words: &[u32]) -> impl Iterator<Item = Quad> {
    let quad = |four: &[u32]| Quad(std::array::from_fn(|k| *four.get(k).unwrap_or(&0)));
    words.chunks(4).map(quad)
}
