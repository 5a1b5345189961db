//! The digitwise form: a radical inverse digit by digit, exact for any base and index.

use super::permutation::{Shuffle, faure};
use super::record::RECORD_QUADS;
use crate::gpu::tuning::opaque;
use crate::hash::child;
use crate::number::fraction::join;
use crate::sequence::radix::{Radix, below};
use crate::tables::words;
use crate::{Quad, Scramble};

/// The base of one dimension, and the permutations of its digits.
#[derive(Clone, Copy)]
pub(super) struct Digits<'a> {
    words: &'a [u32],
    pub base: Radix,
    /// Where the dimension's words start. An index has endless leading zeros, which a scramble may
    /// turn into other digits. Word p is the coordinate that those make from position p on. If the
    /// caller gave a permutation, it follows these words.
    start: u32,
    /// The low byte is a [`Scramble`]. The other bytes hold the multiplier of a linear scramble, or
    /// the word at which the caller's permutation starts.
    rule: u32,
    key: u32,
}

impl<'a> Digits<'a> {
    /// A dimension's two quads, or `None` past the last. After the tabulated form's records comes a quad
    /// with the number of dimensions and the seed's key, and then these.
    #[inline(always)]
    pub fn record(table: &[Quad], dimension: u32) -> Option<&[Quad; 2]> {
        let at = RECORD_QUADS + 1 + 2 * dimension as usize;
        let record = table.get(at..)?.first_chunk()?;
        (dimension < table.get(RECORD_QUADS)?.0[0]).then_some(record)
    }

    /// It is apart from [`record`](Self::record) because a GPU's loop keeps the fields of an
    /// `Option` in registers even while it is `None`.
    #[inline(always)]
    pub fn new(table: &'a [Quad], &[base, Quad([rule, key, ..])]: &[Quad; 2]) -> Self {
        Self { words: words(table), base: Radix::new(base), start: base.0[3], rule, key }
    }

    /// The radical inverse of `index`.
    #[inline(always)]
    pub fn invert(&self, index: u64) -> u32 {
        self.mirror(
            index,
            #[inline(always)]
            |position| self.word(position),
            Radix::prepend,
        )
    }

    /// Whether the permutations come from a seed.
    #[inline(always)]
    pub fn is_random(&self) -> bool {
        self.rule as u8 == Scramble::Permute as u8 || self.rule as u8 == Scramble::Shift as u8
    }

    /// [`invert`](Self::invert) in 64 bits, where all positions have one permutation. The zeros above
    /// the index then make a geometric series, which is capped just below 1.
    #[inline(always)]
    pub fn invert_wide(&self, index: u64) -> u64 {
        // Only a caller's own permutation moves zero. The series' low half follows it.
        let zeros = |position| match self.permute(0, 0) {
            0 => 0,
            _ => {
                join(self.word(position), self.word((self.rule >> 8).wrapping_add(self.base.value)))
            }
        };
        self.mirror(index, zeros, Radix::prepend_wide)
    }

    /// Puts the index's digits in front of what the `zeros` from some position on make.
    ///
    /// Division yields the digits from the lowest to the highest, and `prepend` takes them the
    /// other way round. So the first loop collects them in one integer, and the second takes that
    /// apart. The highest digit is kept by itself, because it could overflow the integer.
    #[inline(always)]
    fn mirror<T>(
        &self,
        mut index: u64,
        zeros: impl Fn(u32) -> T,
        prepend: impl Fn(Radix, u32, T) -> T,
    ) -> T {
        let (mut waiting, mut position) = (0u64, 0);
        let highest = loop {
            let digit;
            (index, digit) = self.base.divide(index);
            let image = self.permute(position, digit);
            // The second condition ends the loop even if a foreign table has a senseless base.
            if index == 0 || position == 64 {
                break image;
            }
            waiting = waiting.wrapping_mul(self.base.value.into()).wrapping_add(image.into());
            position += 1;
        };
        let mut coordinate = prepend(self.base, highest, zeros(position + 1));
        for _ in 0..position {
            let image;
            (waiting, image) = self.base.divide(waiting);
            coordinate = prepend(self.base, image, coordinate);
        }
        coordinate
    }

    #[inline(always)]
    pub fn permute(&self, position: u32, digit: u32) -> u32 {
        // Hidden, or a GPU would hold the constants of every scramble in registers at once.
        let (rule, size) = (opaque(self.rule), opaque(self.base.value));
        let (base, parameter, hash) = (self.base, rule >> 8, child(self.key, position));
        let (multiplier, digit, shift) = match rule as u8 {
            s if s == Scramble::Linear as u8 => (parameter, digit, 0),
            s if s == Scramble::Shift as u8 => (parameter, digit, below(base.value, hash)),
            s if s == Scramble::Permute as u8 => {
                let digit = Shuffle::new(size, hash).image(digit);
                (base.random_multiplier(hash), digit, below(base.value, hash))
            }
            s if s == Scramble::None as u8 => return digit,
            s if s == Scramble::Faure as u8 => return faure(size, digit),
            _ => return self.word(parameter.wrapping_add(digit)),
        };
        base.affine(multiplier, digit, shift)
    }

    #[inline(always)]
    fn word(&self, at: u32) -> u32 {
        self.words.get(self.start.wrapping_add(at) as usize).copied().unwrap_or(0)
    }
}
