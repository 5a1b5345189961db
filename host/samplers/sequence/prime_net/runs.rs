//! Consecutive points of a net in a small odd base, with several digits in each word.
//!
//! A matrix is linear. So a point's digits are those of its index's lowest chunk, which a table holds,
//! plus those of its higher digits, which a whole run shares. The sum is taken modulo the base in all
//! *fields* of a word at once.

use cuqmc_kernels::{Quad, Word};

use crate::samplers::vector::digit_lanes::{DigitSums, Wide};
use crate::simd::{Aligned, Isa, Lanes, MAX_LANES};

/// The most rows in a table. It has those of as many digits as fit.
const LONGEST_TABLE: u32 = 1024;

/// A net has at most 40 digits in base 3, and fewer in every base that needs wider fields.
const MOST_WORDS: usize = 5;

/// How digits lie in words. The first digit has the highest field of the first word.
#[derive(Clone, Copy)]
pub(super) struct Fields {
    base: u32,
    /// The bits in a field. It has room for the sum of two digits, and is a power of two.
    width: u32,
    words: usize,
}

impl Fields {
    /// `None` if the base is too large for a table.
    pub fn new(base: u32, digits: usize) -> Option<Self> {
        let width = (base <= LONGEST_TABLE).then(|| (base.ilog2() + 2).next_power_of_two())?;
        let words = digits.div_ceil(32 / width as usize);
        (words <= MOST_WORDS).then_some(Self { base, width, words })
    }

    fn pack(self, digits: impl Iterator<Item = u32>) -> [u32; MOST_WORDS] {
        let mut words = [0; MOST_WORDS];
        for (end, digit) in (self.width..).step_by(self.width as usize).zip(digits) {
            if let Some(word) = words.get_mut((end as usize - 1) / 32) {
                *word |= digit << (end.wrapping_neg() % 32);
            }
        }
        words
    }

    /// The sums modulo the base. A sum reaches the base if a little more sets its field's top bit.
    #[inline(always)]
    fn add<W: Word>(self, a: W, b: u32) -> W {
        let (ones, top) = (u32::MAX / ((1 << self.width) - 1), self.width - 1);
        let sums = a.plus(b);
        let too_large = (sums.plus(((1 << top) - self.base) * ones) >> top) & ones;
        sums.wrapping_sub(too_large.times(self.base))
    }

    /// The number that a word's digits make. Neighbouring fields are joined until one is left.
    #[inline(always)]
    fn number<W: Word>(self, mut word: W) -> W {
        let (mut width, mut power) = (self.width, self.base);
        for (half, mask) in [(4, 0x0f0f_0f0f), (8, 0x00ff_00ff), (16, 0x0000_ffff)] {
            if width == half {
                word = word.wrapping_sub(((word >> half) & mask).times((1 << half) - power));
                (width, power) = (2 * width, power * power);
            }
        }
        word
    }
}

/// One dimension's matrix as the kernel reads it: bands of four rows, with a quad for each column.
#[derive(Clone, Copy)]
pub(super) struct Matrix<'a> {
    pub bands: &'a [Quad],
    pub columns: usize,
}

impl Matrix<'_> {
    /// The digits of the product with an index.
    fn times(self, base: u32, mut index: u64) -> impl Iterator<Item = u32> {
        let (mut digits, mut len) = ([0; super::MOST_COLUMNS], 0);
        while index > 0 && len < self.columns {
            (digits[len], index) = ((index % u64::from(base)) as u32, index / u64::from(base));
            len += 1;
        }
        self.bands.chunks_exact(self.columns).flat_map(move |band| {
            let mut sums = [0; 4];
            for (Quad(entries), digit) in band.iter().zip(&digits[..len]) {
                sums.iter_mut().zip(entries).for_each(|(sum, entry)| *sum += entry * digit);
            }
            sums.map(|sum| sum % base)
        })
    }
}

/// One dimension's points for the indices below a power of the base.
pub(super) struct LowChunks {
    fields: Fields,
    len: usize,
    /// Each word of all the points, and the weight of its last digit.
    words: Vec<(Aligned, f64)>,
}

impl LowChunks {
    /// `shift` has the digits that are added to every point.
    pub fn new(fields: Fields, matrix: Matrix, shift: impl Iterator<Item = u32>) -> Self {
        let (base, shift) = (fields.base as usize, fields.pack(shift));
        let digits = LONGEST_TABLE.ilog(fields.base);
        let steps: Vec<usize> = (0..digits).map(|digit| base.pow(digit)).collect();
        let column = |&step: &usize| fields.pack(matrix.times(fields.base, step as u64));
        let (columns, len): (Vec<_>, _) = (steps.iter().map(column).collect(), base.pow(digits));
        let word = |word: usize| {
            let mut table = Aligned::zeroed(len);
            table[0] = shift[word];
            for (&step, column) in steps.iter().zip(&columns) {
                for index in step..step * base {
                    table[index] = fields.add(table[index - step], column[word]);
                }
            }
            // Overhanging lanes must not be zeros, which are always in doubt.
            let filler = table[1];
            table.overhanging()[len..][..MAX_LANES].fill(filler);
            let last_digit = (word as u32 + 1) * 32 / fields.width;
            (table, 1.0 / u128::from(fields.base).pow(last_digit) as f64)
        };
        Self { fields, len, words: (0..fields.words).map(word).collect() }
    }

    /// Writes the coordinates of `len` indices from `first` on. A vector may overhang them. `exact`
    /// computes the few that rounding leaves in doubt.
    #[inline(always)]
    pub fn run<S: Isa>(
        &self,
        isa: S,
        matrix: Matrix,
        (first, len): (u64, usize),
        out: &mut [u32],
        exact: &dyn Fn(u64) -> u32,
    ) {
        let (fields, zero, mut done) = (self.fields, Lanes::all(isa, 0), 0);
        while done < len {
            let start = first + done as u64;
            let low = (start % self.len as u64) as usize;
            let piece = (len - done).min(self.len - low);
            let higher = fields.pack(matrix.times(fields.base, start - low as u64));
            for at in (0..piece).step_by(S::LANES) {
                let mut sums = DigitSums::new(isa);
                for ((table, weight), &higher) in self.words.iter().zip(&higher) {
                    let digits = Lanes::load(isa, &table.padded()[MAX_LANES + low + at..]);
                    let number = fields.number(fields.add(digits, higher));
                    sums.add(Wide { low: number, high: zero }.to_floats(), *weight);
                }
                let offsets = Wide { low: Lanes::counting(isa).plus(at as u32), high: zero };
                let coordinates = sums.finish(offsets, |offset| exact(start.wrapping_add(offset)));
                coordinates.store(&mut out[done + at..]);
            }
            done += piece;
        }
    }
}
