//! Digital sequences in any prime base.

#[cfg(all(target_os = "cuda", feature = "entries"))]
mod cursor;

use core::ops::Range;

use super::Sequence;
use super::radix::{Radix, below, in_turn};
use crate::gpu::tuning::{halves, keep_rolled, opaque, rolled};
use crate::hash::child;
use crate::number::fraction::{join, low_key_at, random_low};
use crate::tables::words;
use crate::{Point, Portable, Quad, Scramble, Settings};

/// Up to this base, the product of a matrix row and an index's digits fits in 32 bits, so it needs
/// to be reduced modulo the base only once.
const LARGEST_UNREDUCED: u32 = 1 << 14;

/// A digital sequence in a prime base b: a coordinate's digits are a matrix times the index's
/// digits, modulo b. Dimensions past the last matrix are white noise. In base 2,
/// [`DigitalNet`](super::DigitalNet) is far faster.
///
/// Build it with [`Portable::from_parts`]. Its table starts with a quad for the base, and a quad
/// with the numbers of rows and columns. The matrices follow. Each is cut into bands of four rows,
/// and a band has one quad for each column.
#[derive(Clone, Copy, Debug)]
pub struct PrimeNet<'a> {
    table: &'a [Quad],
    scramble: u32,
    key: u32,
}

impl<'a> Portable<'a> for PrimeNet<'a> {
    #[inline(always)]
    fn from_parts(settings: &Settings, table: &'a [Quad]) -> Self {
        Self { table, scramble: settings.scramble, key: settings.key }
    }
}

/// A coordinate, or a fraction, as `prepend` builds it from the digits. `None` past the last matrix.
#[inline(always)]
fn value<T: Default>(
    table: &[Quad],
    scramble: u32,
    mut key: u32,
    index: u64,
    dimension: u32,
    prepend: impl Fn(Radix, u32, T) -> T,
) -> Option<T> {
    let &[base, Quad([rows, columns, ..])] = table.first_chunk()?;
    let (base, rows) = (Radix::new(base), rows % 128);
    let matrix = rows.div_ceil(4).wrapping_mul(columns);
    let mut band = dimension.checked_mul(matrix)?.checked_add(2)?;
    if band.checked_add(matrix)? as usize > table.len() {
        return None;
    }
    // Owen's scramble takes the digits first to last, and `prepend` takes them last to first. So
    // the first loop collects them in one integer, and the second takes that apart.
    let (mut digits, mut sums) = (0u64, [0; 4]);
    // The size is read again where it is needed, as a GPU has no registers to keep it in.
    let size = || table.get(opaque(1) as usize).map_or([0; 2], |&Quad([r, c, ..])| [r % 128, c]);
    let mut row = 0;
    while row < size()[0] {
        keep_rolled();
        if row % 4 == 0 {
            let end = band.wrapping_add(size()[1]);
            sums = multiply(base, table, band..end, index);
            band = end;
        }
        let [sum, b, c, d] = sums;
        sums = [b, c, d, 0];
        let digit;
        (digit, key) = scrambled(base, scramble, key, base.divide_word(sum).1);
        digits = digits.wrapping_mul(base.value.into()).wrapping_add(digit.into());
        row += 1;
    }
    let mut value = T::default();
    for _ in rolled(row) {
        let last;
        (digits, last) = base.divide(digits);
        value = prepend(base, last, value);
    }
    Some(value)
}

/// Four digits of a coordinate, not yet reduced. The index is taken apart again for each band,
/// because an array of its digits would be local memory on a GPU.
#[inline(always)]
fn multiply(base: Radix, table: &[Quad], band: Range<u32>, index: u64) -> [u32; 4] {
    let mut sums = [0; 4];
    if base.value <= LARGEST_UNREDUCED {
        each_digit(base, band, index, |at, digit| {
            let Quad(entries) = table.get(at as usize).copied().unwrap_or_default();
            let add = |row: usize| entries[row].wrapping_mul(digit).wrapping_add(sums[row]);
            sums = [add(0), add(1), add(2), add(3)];
        });
        return sums;
    }
    // Larger bases take one row at a time, in 64 bits.
    for row in rolled(4) {
        let mut sum = 0u64;
        each_digit(base, band.clone(), index, |at, digit| {
            let entry = words(table).get(opaque((at << 2) | row) as usize).copied().unwrap_or(0);
            let overflow;
            (sum, overflow) = sum.overflowing_add(u64::from(entry) * u64::from(digit));
            if overflow {
                // Only bases above 2^31 get here. Taking a multiple away undoes the wrap.
                sum = sum.wrapping_sub(u64::from(opaque(base.value)) << 32);
            }
        });
        sums = [sums[1], sums[2], sums[3], base.divide(sum).1];
    }
    sums
}

/// Calls `visit` with each column and its digit of the index, until either runs out.
#[inline(always)]
fn each_digit(base: Radix, columns: Range<u32>, mut index: u64, mut visit: impl FnMut(u32, u32)) {
    let mut at = columns.start;
    while index != 0 && at < columns.end {
        keep_rolled();
        let digit;
        if let [low, 0] = halves(index) {
            // The usual case, which takes a GPU a third of the instructions.
            let quotient;
            (quotient, digit) = base.divide_word(low);
            index = quotient.into();
        } else {
            (index, digit) = base.divide(index);
        }
        visit(at, digit);
        at = opaque(at) + 1;
    }
}

/// A digit under the scramble that `key` chooses, and the key of the next digit. A matrix
/// scramble is already in the matrices, so only its shift is left.
#[inline(always)]
fn scrambled(base: Radix, scramble: u32, key: u32, digit: u32) -> (u32, u32) {
    let (multiplier, branch) = match scramble {
        s if s == Scramble::None as u32 => return (digit, key),
        s if s == Scramble::Owen as u32 => (base.random_multiplier(key), digit),
        _ => (1, 0),
    };
    (base.affine(multiplier, digit, below(base.value, key)), child(key, branch))
}

impl<'a> Sequence for PrimeNet<'a> {
    type Point = PrimeNetPoint<'a>;

    #[inline(always)]
    fn point(&self, index: u64) -> PrimeNetPoint<'a> {
        PrimeNetPoint { net: *self, index }
    }
}

/// A point of a [`PrimeNet`].
#[derive(Clone, Copy, Debug)]
pub struct PrimeNetPoint<'a> {
    net: PrimeNet<'a>,
    index: u64,
}

impl Point for PrimeNetPoint<'_> {
    #[inline(always)]
    fn coordinate(&self, dimension: u32) -> u32 {
        let (PrimeNet { table, scramble, key }, index) = (self.net, self.index);
        let key = child(key, dimension);
        value(table, scramble, key, index, dimension, Radix::prepend)
            .unwrap_or_else(|| child(child(key, (index >> 32) as u32), index as u32))
    }

    #[inline(always)]
    fn extend(&self, coordinate: u32, dimension: u32) -> u64 {
        let (PrimeNet { table, scramble, key }, index) = (self.net, self.index);
        if scramble != Scramble::None as u32 {
            return join(coordinate, random_low(coordinate, low_key_at(key, index)));
        }
        value(table, scramble, 0, index, dimension, Radix::prepend_wide)
            .unwrap_or(join(coordinate, 0))
    }

    /// A loop, because the four have nothing to share but their code.
    #[inline(always)]
    fn group(&self, group: u32) -> [u32; 4] {
        in_turn(group, |dimension| self.coordinate(dimension))
    }
}
