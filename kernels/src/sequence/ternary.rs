//! Nets in base 3, with all digits of a coordinate in two words.
//!
//! A matrix column then takes a few logical operations to add, as it takes one xor in base 2.

use super::Cursor;
use crate::gpu::tuning::{keep_rolled, opaque, rolled};
use crate::hash::{child, mix};
use crate::sequence::radix::{Radix, below, join};
use crate::{Quad, Scramble};

/// A cursor keeps the columns of an index's four lowest digits in registers.
const LOW_DIGITS: usize = 4;
const LOW_INDICES: u64 = 3u64.pow(LOW_DIGITS as u32);

/// The most digits that a coordinate may have here. 21 already tell all coordinates apart.
const MOST_ROWS: u32 = 24;

/// Digits in base 3. Bit r of a word says whether digit r, counted from the point, has that value.
#[derive(Clone, Copy, Default)]
struct Trits {
    ones: u32,
    twos: u32,
}

impl Trits {
    /// Adds `other` times a digit, modulo 3 in every place.
    #[inline(always)]
    fn plus(self, other: Self, digit: u32) -> Self {
        // Doubling swaps the ones and the twos.
        let pick = |once, twice| match digit {
            0 => 0,
            1 => once,
            _ => twice,
        };
        let (ones, twos) = (pick(other.ones, other.twos), pick(other.twos, other.ones));
        let unequal = (self.ones | twos) ^ (self.twos | ones);
        Self { ones: (self.twos | twos) ^ unequal, twos: (self.ones | ones) ^ unequal }
    }

    /// The coordinate with these digits, rounded down. It prepends eight at a time, the last first.
    #[inline(always)]
    fn coordinate(self) -> u32 {
        let prepend = |coordinate: u32, byte: u32| {
            let value = |word: u32| u32::from(AS_TERNARY[usize::from((word >> (8 * byte)) as u8)]);
            (join(coordinate, value(self.ones) + 2 * value(self.twos)) / 3u64.pow(8)) as u32
        };
        prepend(prepend(prepend(0, 2), 1), 0)
    }
}

/// The number whose eight digits in base 3 are a byte's bits, the lowest bit leading.
static AS_TERNARY: [u16; 256] = {
    let (mut table, mut byte) = ([0; 256], 1);
    while byte < 256 {
        table[byte] = byte as u16 % 2 * 3u16.pow(7) + table[byte / 2] / 3;
        byte += 1;
    }
    table
};

/// One dimension of a [`PrimeNet`](super::PrimeNet) in base 3, with at most [`MOST_ROWS`] rows.
/// Its table is read only once it is known to be [valid](Self::is_valid).
#[derive(Clone, Copy)]
struct Ternary<'a> {
    table: &'a [Quad],
    dimension: u32,
    scramble: u32,
    key: u32,
}

impl Ternary<'_> {
    /// Whether the table is of such a net, and has the dimension's matrix.
    #[inline(always)]
    fn is_valid(&self) -> bool {
        let Some(&[base, Quad([rows, columns, ..])]) = self.table.first_chunk() else {
            return false;
        };
        let matrix = rows.div_ceil(4) as usize * columns as usize;
        Radix::new(base).value == 3
            && rows <= MOST_ROWS
            && 2 + matrix * (self.dimension as usize + 1) <= self.table.len().min(u32::MAX as usize)
    }

    /// The rows and the columns. They are read where they are needed, to save registers.
    #[inline(always)]
    fn size(&self) -> [u32; 2] {
        // SAFETY: that is in the head.
        let Quad([rows, columns, ..]) = unsafe { self.quad(opaque(1)) };
        [rows, columns]
    }

    #[inline(always)]
    unsafe fn quad(&self, at: u32) -> Quad {
        // SAFETY: the caller reads the head or the dimension's matrix, which the table has.
        unsafe { *self.table.get_unchecked(at as usize) }
    }

    #[inline(always)]
    fn is_nested(&self) -> bool {
        self.scramble == Scramble::Owen as u32
    }

    /// A column of the matrix, or zeros past the last.
    #[inline(always)]
    fn column(&self, column: u32) -> Trits {
        let [rows, columns] = self.size();
        let (bands, mut ones, mut twos) = (rows.div_ceil(4), 0u32, 0u32);
        let first = 2 + opaque(self.dimension) * bands * columns + column;
        let mut at = if column < columns { first + bands * columns } else { first };
        while at != first {
            keep_rolled();
            at = opaque(at) - columns;
            // SAFETY: the matrix has this column in each band.
            let Quad([a, b, c, d]) = unsafe { self.quad(at) };
            let bytes = a | (b << 8) | (c << 16) | (d << 24);
            // The multiplication gathers the lowest bit of each byte in the top four bits.
            let gather = |bytes: u32| (bytes & 0x0101_0101).wrapping_mul(0x1020_4080) >> 28;
            (ones, twos) = ((ones << 4) | gather(bytes), (twos << 4) | gather(bytes >> 1));
        }
        Trits { ones, twos }
    }

    /// The scramble of [`PrimeNet`](super::PrimeNet), with the base known.
    #[inline(always)]
    fn scrambled(&self, digits: Trits, nested: bool) -> Trits {
        let (mut key, mut images) = (child(self.key, opaque(self.dimension)), Trits::default());
        for row in rolled(self.size()[0]) {
            let digit = (digits.ones >> row & 1) + 2 * (digits.twos >> row & 1);
            let multiplier = if nested { below(2, mix(!key)) + 1 } else { 1 };
            let image = (multiplier * digit + below(3, key)) % 3;
            images.ones |= (image & 1) << row;
            images.twos |= (image >> 1) << row;
            key = child(key, digit);
        }
        images
    }
}

/// Remembers what the digits above the lowest four add.
pub(crate) struct TernaryCursor<'a> {
    net: Ternary<'a>,
    low_columns: [Trits; LOW_DIGITS],
    /// The last index, without its low digits.
    high: u32,
    high_sum: Trits,
}

impl<'a> TernaryCursor<'a> {
    #[inline(always)]
    pub fn new(table: &'a [Quad], dimension: u32, scramble: u32, key: u32) -> Self {
        let (net, zeros) = (Ternary { table, dimension, scramble, key }, Trits::default());
        Self { net, low_columns: [zeros; LOW_DIGITS], high: 0, high_sum: zeros }
    }

    /// Adds each column as often as its digit has grown, modulo 3.
    #[inline(always)]
    fn move_to(&mut self, mut new: u32) {
        let (mut old, mut column) = (core::mem::replace(&mut self.high, new), LOW_DIGITS as u32);
        while old != new {
            let entries = self.net.column(column);
            (old, new) = (opaque(old), opaque(new));
            self.high_sum = self.high_sum.plus(entries, (new % 3 + 3 - old % 3) % 3);
            (old, new, column) = (old / 3, new / 3, column + 1);
        }
    }
}

impl Cursor for TernaryCursor<'_> {
    #[inline(always)]
    fn start(&mut self, index_bits: u32) -> bool {
        // The high digits must fit in a word, because two would take too many registers.
        if index_bits > 32 + LOW_INDICES.ilog2() || !self.net.is_valid() {
            return false;
        }
        for column in rolled(LOW_DIGITS as u32) {
            let [_, b, c, d] = self.low_columns;
            self.low_columns = [b, c, d, self.net.column(column)];
        }
        // A digital shift is the same for all points, so it can start the sum.
        if self.net.scramble != Scramble::None as u32 && !self.net.is_nested() {
            self.high_sum = self.net.scrambled(self.high_sum, false);
        }
        true
    }

    #[inline(always)]
    unsafe fn coordinate(&mut self, index: u64) -> Option<u32> {
        let mut low = (index % LOW_INDICES) as u32;
        self.move_to((index / LOW_INDICES) as u32);
        let mut digits = self.high_sum;
        for &column in &self.low_columns {
            (digits, low) = (digits.plus(column, low % 3), low / 3);
        }
        if self.net.is_nested() {
            digits = self.net.scrambled(digits, true);
        }
        Some(digits.coordinate())
    }
}
