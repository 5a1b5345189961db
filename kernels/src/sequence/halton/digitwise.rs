//! The long path: a radical inverse digit by digit, exact for any base and index.

use super::permutation::{Shuffle, faure};
use super::tabulated::RECORD_QUADS;
use crate::gpu::tuning::opaque;
use crate::hash::child;
use crate::sequence::radix::{Line, Radix, below};
use crate::tables::words;
use crate::{Quad, Scramble};

/// The base of one dimension, and the permutations of its digits.
#[derive(Clone, Copy)]
pub(super) struct Digits<'a> {
    words: &'a [u32],
    pub base: Radix,
    /// Where the dimension's words start. By position, they are the coordinate that the permuted
    /// zeros from there on make. A caller's own permutation follows them.
    start: u32,
    /// A [`Scramble`] in the low byte, below a multiplier or the place of that permutation.
    rule: u32,
    key: u32,
}

impl<'a> Digits<'a> {
    /// After the short path's records come the number of dimensions, and two quads for each.
    #[inline(always)]
    pub fn new(table: &'a [Quad], dimension: u32) -> Option<Self> {
        let (&Quad([dimensions, ..]), records) = table.get(RECORD_QUADS..)?.split_first()?;
        let &[base, Quad([rule, key, ..])] =
            records.get(2 * dimension as usize..)?.first_chunk()?;
        (dimension < dimensions).then(|| Self {
            words: words(table),
            base: Radix::new(base),
            start: base.0[3],
            rule,
            key,
        })
    }

    /// The coordinate that the digits of `index` make, if its lowest is at `first`.
    ///
    /// Division yields digits from the lowest on, and `prepend` wants them from the highest on,
    /// so they wait in an integer. The highest stays out, because it could overflow that.
    #[inline(always)]
    pub fn invert(&self, mut index: u64, first: u32) -> u32 {
        let (mut waiting, mut position) = (0u64, first);
        let highest = loop {
            let digit;
            (index, digit) = self.base.divide(index);
            let image = self.permute(position, digit);
            // No table of ours needs the second condition, but any other could loop for ever.
            if index == 0 || position == 64 {
                break image;
            }
            waiting = waiting.wrapping_mul(self.base.value.into()).wrapping_add(image.into());
            position += 1;
        };
        let mut coordinate = self.base.prepend(highest, self.word(position + 1));
        for _ in first..position {
            let image;
            (waiting, image) = self.base.divide(waiting);
            coordinate = self.base.prepend(image, coordinate);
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

    /// The lowest digit's shuffle and the affine map that follows it, if the scramble is `permute`.
    #[inline(always)]
    pub fn lowest_shuffle(&self) -> Option<(Shuffle, Line)> {
        let (base, hash) = (self.base, child(self.key, 0));
        let line = base.line(base.random_multiplier(hash), below(base.value, hash));
        let shuffles = self.rule as u8 == Scramble::Permute as u8;
        shuffles.then_some((Shuffle::new(base.value, hash), line))
    }

    #[inline(always)]
    fn word(&self, at: u32) -> u32 {
        self.words.get(self.start.wrapping_add(at) as usize).copied().unwrap_or(0)
    }
}
