//! Digital sequences in any prime base.

use super::Sequence;
use super::radix::{Radix, below, in_turn};
use crate::hash::child;
use crate::{Point, Portable, Quad, Scramble, Settings};

/// Up to this base, a row times an index's digits fits 32 bits.
const LARGEST_UNREDUCED: u32 = 1 << 14;

/// A digital sequence in a prime base b: a coordinate's digits are a matrix times the index's
/// digits, modulo b. Dimensions past the last matrix are white noise. In base 2,
/// [`DigitalNet`](super::DigitalNet) is far faster.
///
/// Build it with [`Portable::from_parts`]. Its table is a quad for the base, one with the numbers
/// of rows and columns, and then the matrices in bands of four rows, one quad a column.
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

/// `None` past the last matrix.
#[inline(always)]
fn coordinate(
    table: &[Quad],
    scramble: u32,
    mut key: u32,
    index: u64,
    dimension: u32,
) -> Option<u32> {
    let &[base, Quad([rows, columns, ..])] = table.first_chunk()?;
    let (base, rows) = (Radix::new(base), rows % 128);
    let mut band = dimension.checked_mul(rows.div_ceil(4).wrapping_mul(columns))?;
    // Owen's scramble needs the digits from the first on, and `prepend` from the last, so they
    // wait in an integer.
    let (mut digits, mut sums) = (0u64, [0; 4]);
    for row in 0..rows {
        if row % 4 == 0 {
            sums = multiply(base, table.get(2 + band as usize..)?.get(..columns as usize)?, index);
            band = band.wrapping_add(columns);
        }
        let [sum, b, c, d] = sums;
        sums = [b, c, d, 0];
        let digit;
        (digit, key) = scrambled(base, scramble, key, base.divide(sum.into()).1);
        digits = digits.wrapping_mul(base.value.into()).wrapping_add(digit.into());
    }
    let mut coordinate = 0;
    for _ in 0..rows {
        let last;
        (digits, last) = base.divide(digits);
        coordinate = base.prepend(last, coordinate);
    }
    Some(coordinate)
}

/// Four digits of a coordinate, not yet reduced. The index is taken apart again for each band,
/// because an array of its digits would be local memory on a GPU.
#[inline(always)]
fn multiply(base: Radix, band: &[Quad], mut index: u64) -> [u32; 4] {
    let mut sums = [0; 4];
    for &Quad([a, b, c, d]) in band {
        let digit;
        (index, digit) = base.divide(index);
        let add = |entry: u32, sum: u32| match base.value {
            ..=LARGEST_UNREDUCED => entry.wrapping_mul(digit).wrapping_add(sum),
            _ => base.affine(entry, digit, sum),
        };
        sums = [add(a, sums[0]), add(b, sums[1]), add(c, sums[2]), add(d, sums[3])];
        if index == 0 {
            break;
        }
    }
    sums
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
        coordinate(table, scramble, key, index, dimension)
            .unwrap_or_else(|| child(child(key, (index >> 32) as u32), index as u32))
    }

    /// A loop, because the four have nothing to share but their code.
    #[inline(always)]
    fn group(&self, group: u32) -> [u32; 4] {
        in_turn(group, |dimension| self.coordinate(dimension))
    }
}
