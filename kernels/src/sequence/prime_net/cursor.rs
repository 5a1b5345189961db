//! Nets in the bases up to 113, with the sums of two matrix rows in each word.
//!
//! In these bases a row times an index's digits fits in 16 bits, so it is reduced only on its way out.

use super::PrimeNet;
use crate::gpu::tuning::{keep_rolled, opaque, rolled, unrolled};
use crate::hash::child;
use crate::sequence::Cursor;
use crate::sequence::radix::{Radix, below};
use crate::{Quad, Scramble};

/// An index of 32 bits has five digits here, and 5·112² and a shift are below 2^16.
const LARGEST_BASE: u32 = 113;

/// Bands of four rows. In base 3, 21 rows tell all coordinates apart.
const BANDS: usize = 6;

/// A band's four digits, the first in the top byte.
type Digits = [u32; BANDS];

/// One dimension of a [`PrimeNet`]. It remembers the last index's sums, and adds
/// to them what each digit has changed by.
pub(crate) struct SmallBaseCursor<'a> {
    table: &'a [Quad],
    dimension: u32,
    scramble: u32,
    key: u32,
    index: u32,
    /// For each band, its first two rows and its last two. The earlier row has the high half.
    sums: [[u32; 2]; BANDS],
}

impl<'a> PrimeNet<'a> {
    #[inline(always)]
    pub(crate) fn cursor(self, dimension: u32) -> SmallBaseCursor<'a> {
        let Self { table, scramble, key } = self;
        SmallBaseCursor { table, dimension, scramble, key, index: 0, sums: [[0; 2]; BANDS] }
    }
}

impl SmallBaseCursor<'_> {
    /// The base, the rows and the columns. They are read where they are needed, to save registers.
    #[inline(always)]
    fn head(&self) -> (Radix, u32, u32) {
        // SAFETY: `start` saw the head.
        let quad = |at: u32| unsafe { *self.table.get_unchecked(opaque(at) as usize) };
        let Quad([rows, columns, ..]) = quad(1);
        (Radix::new(quad(0)), rows, columns)
    }

    #[inline(always)]
    fn move_to(&mut self, mut new: u32) {
        let ((base, rows, columns), mut old) =
            (self.head(), core::mem::replace(&mut self.index, new));
        let mut at = 2 + opaque(self.dimension) * rows.div_ceil(4) * columns;
        let end = at + columns;
        while old != new && at < end {
            keep_rolled();
            let (old_digit, new_digit);
            ((old, old_digit), (new, new_digit)) = (base.divide_word(old), base.divide_word(new));
            // It may be negative, but no half of a sum ends up so.
            let change = new_digit.wrapping_sub(old_digit);
            let add_band = |band: u32, mut sums: [u32; 2]| {
                // A loop of one turn or none, or all four quads would be in registers at once.
                for _ in rolled(u32::from(4 * band < rows)) {
                    // SAFETY: `start` saw that the table has the dimension's matrix.
                    let Quad([a, b, c, d]) =
                        unsafe { *self.table.get_unchecked((at + band * columns) as usize) };
                    let add = |sum: u32, pair: u32| pair.wrapping_mul(change).wrapping_add(sum);
                    sums = [add(sums[0], (a << 16) | b), add(sums[1], (c << 16) | d)];
                }
                sums
            };
            self.sums = unrolled(
                #[inline(always)]
                |band| add_band(band as u32, self.sums[band]),
            );
            at = opaque(at) + 1;
        }
    }

    /// The scramble of [`PrimeNet`]. All digits pass through the top byte.
    #[inline(always)]
    fn scrambled(&self, mut digits: Digits, nested: bool) -> Digits {
        let mut key = child(self.key, opaque(self.dimension));
        for row in rolled(4 * BANDS as u32) {
            let ((base, rows, _), mut image) = (self.head(), 0);
            if row < rows {
                let digit = digits[0] >> 24;
                let multiplier = if nested { base.random_multiplier(key) } else { 1 };
                image = base.reduce_half(multiplier * digit + below(base.value, key));
                key = child(key, digit);
            }
            let next = |band: usize| digits.get(band + 1).map_or(image, |next| next >> 24);
            digits = unrolled(|band| (digits[band] << 8) | next(band));
        }
        digits
    }
}

impl Cursor for SmallBaseCursor<'_> {
    #[inline(always)]
    fn start(&mut self, index_bits: u32) -> bool {
        if index_bits > 32 || self.table.len() < 2 {
            return false;
        }
        let (base, rows, columns) = self.head();
        let end = 2 + rows.div_ceil(4) as usize * columns as usize * (self.dimension as usize + 1);
        let is_small = (3..=LARGEST_BASE).contains(&base.value) && rows <= 4 * BANDS as u32;
        if !is_small || end > self.table.len().min(u32::MAX as usize) {
            return false;
        }
        // A digital shift is the same for all points, so it can start the sums.
        if self.scramble != Scramble::None as u32 && self.scramble != Scramble::Owen as u32 {
            let shift = self.scrambled([0; BANDS], false);
            let pair = |bytes: u32| ((bytes & 0xff00) << 8) | (bytes & 0xff);
            self.sums = unrolled(|band| [pair(shift[band] >> 16), pair(shift[band])]);
        }
        true
    }

    #[inline(always)]
    unsafe fn coordinate(&mut self, index: u64) -> Option<u32> {
        self.move_to(index as u32);
        let (base, ..) = self.head();
        let pair =
            |sums: u32| (base.reduce_half(sums >> 16) << 8) | base.reduce_half(sums & 0xffff);
        let band = |[first, last]: [u32; 2]| (pair(first) << 16) | pair(last);
        // A band that the net lacks is zeros, which take no work.
        let has = |number: usize| 4 * (number as u32) < self.head().1;
        let mut digits: Digits = unrolled(
            #[inline(always)]
            |n| if has(n) { band(self.sums[n]) } else { 0 },
        );
        if self.scramble == Scramble::Owen as u32 {
            digits = self.scrambled(digits, true);
        }
        let (base, ..) = self.head();
        let band_radix = base.times_itself().times_itself();
        let prepend = |coordinate: u32, digits: u32| {
            let pairs = ((digits >> 8) & 0x00ff_00ff) * base.value + (digits & 0x00ff_00ff);
            let number = (pairs >> 16) * base.value * base.value + (pairs & 0xffff);
            band_radix.prepend(number, coordinate)
        };
        let mut coordinate = 0;
        let _: [(); BANDS] = unrolled(
            #[inline(always)]
            |n| {
                if has(BANDS - 1 - n) {
                    coordinate = prepend(coordinate, digits[BANDS - 1 - n]);
                }
            },
        );
        Some(coordinate)
    }
}
