//! The permutation of one digit position, applied to many digits at once.

use std::sync::Arc;

use cuqmc_kernels::Word;
use cuqmc_kernels::hash::{child, mix};

use super::digits::{Digits, Scrambling, below};
use crate::simd::{InstructionSet, Isa, Lanes, MAX_LANES, Token, with_isa};

/// The vector form of [`Digits::permute`], with its hashes and divisions done beforehand.
pub(super) enum Permutation {
    Identity,
    Affine(AffineMap),
    Faure,
    /// A shuffle with this key, then the map.
    Shuffled(u32, AffineMap),
    Listed(Arc<[u32]>),
}

impl Permutation {
    pub fn new(digits: &Digits, position: u32) -> Self {
        let (base, hash) = (digits.base, child(digits.key, position));
        match digits.scrambling {
            Scrambling::None => Self::Identity,
            Scrambling::Faure => Self::Faure,
            Scrambling::Own(lists) => {
                lists.get(digits.dimension).cloned().map_or(Self::Identity, Self::Listed)
            }
            Scrambling::Linear(None) => Self::Affine(AffineMap::new(base, digits.multiplier, 0)),
            _ if position >= digits.positions => Self::Identity,
            Scrambling::Linear(_) => {
                Self::Affine(AffineMap::new(base, digits.multiplier, below(base, hash)))
            }
            Scrambling::Permute(_) => {
                let multiplier = 1 + below(base - 1, mix(!hash));
                Self::Shuffled(mix(hash), AffineMap::new(base, multiplier, below(base, hash)))
            }
        }
    }

    /// Replaces whole vectors of digits by their images. Every word must be below the base.
    #[inline(never)]
    pub fn apply<S: Isa>(&self, isa: S, base: u32, digits: &mut [u32]) {
        isa.enter(
            #[inline(always)]
            || match self {
                Self::Identity => {}
                Self::Faure => faure(isa, base, digits),
                Self::Listed(list) => {
                    digits.iter_mut().for_each(|digit| *digit = list[*digit as usize])
                }
                Self::Affine(map) | Self::Shuffled(_, map) => {
                    if let Self::Shuffled(key, _) = self {
                        shuffle(isa, base, *key, digits);
                    }
                    map.apply(isa, base, digits);
                }
            },
        );
    }
}

/// The images of all digits at one position, by the processor's widest vectors.
pub(super) fn images(digits: &Digits, position: u32) -> Vec<u32> {
    let (base, permutation) = (digits.base, Permutation::new(digits, position));
    let mut images: Vec<u32> = (0..base).collect();
    images.resize(images.len().next_multiple_of(MAX_LANES), 0);
    with_isa!(
        InstructionSet::available().find_map(Token::detect).unwrap_or(Token::Scalar),
        isa => permutation.apply(isa, base, &mut images),
        scalar => images.iter_mut().for_each(|digit| *digit = digits.permute(position, *digit))
    );
    images.truncate(base as usize);
    images
}

/// (multiplier · digit + shift) modulo a base.
pub(super) struct AffineMap {
    multiplier: u32,
    shift: u32,
    /// The multiplier over the base, to 32 binary places.
    fraction: u32,
}

impl AffineMap {
    fn new(base: u32, multiplier: u32, shift: u32) -> Self {
        Self {
            multiplier,
            shift,
            fraction: ((u64::from(multiplier) << 32) / u64::from(base)) as u32,
        }
    }

    /// The fraction gives the product's quotient, or one less. That leaves a small remainder, for
    /// which the low 32 bits of the product are enough (Shoup's method).
    #[inline(always)]
    fn apply<S: Isa>(&self, isa: S, base: u32, digits: &mut [u32]) {
        let Self { multiplier, shift, fraction } = *self;
        for vector in digits.chunks_exact_mut(S::LANES) {
            let digits = Lanes::load(isa, vector);
            let quotient = S::mul_high(digits, digits.splat(fraction));
            let rest = digits.times(multiplier).wrapping_sub(quotient.times(base));
            rest.reduced(base).plus(shift).reduced(base).store(vector);
        }
    }
}

/// Permutes the next power of two, again and again, until each word is a digit once more.
///
/// How often that takes cannot be predicted, and most vectors have a lane that needs another turn. So
/// every pass packs those lanes into full vectors for the next.
#[inline(always)]
fn shuffle<S: Isa>(isa: S, base: u32, key: u32, digits: &mut [u32]) {
    const TOGETHER: usize = 128;
    /// A packed word has its place from this bit on, above any digit. The rounds ignore those bits.
    const PLACE: u32 = 24;
    let (size, last) = (base.next_power_of_two(), Lanes::all(isa, base - 1));
    let half = Lanes::all(isa, size.ilog2().div_ceil(2));
    let keys = [key, key.rotate_right(11), key.rotate_right(22)];
    let mut packed = [0; TOGETHER + MAX_LANES];
    for digits in digits.chunks_mut(TOGETHER) {
        let (mut count, mut places) = (0, Lanes::counting(isa) << PLACE);
        for vector in digits.chunks_exact_mut(S::LANES) {
            let x = rounds(Lanes::load(isa, vector), keys, size, half);
            x.store(vector);
            let unfinished = S::which_below(last, x);
            S::pack(x | places, unfinished).store(&mut packed[count % TOGETHER..]);
            count += unfinished.count_ones() as usize;
            places = places.plus((S::LANES as u32) << PLACE);
        }
        while count > 0 {
            let mut kept = 0;
            for at in (0..count).step_by(S::LANES) {
                let (words, lanes) = (Lanes::load(isa, &packed[at..]), S::LANES.min(count - at));
                let x = rounds(words, keys, size, half);
                let words = x | (words >> PLACE << PLACE);
                for word in &words.to_array()[..lanes] {
                    digits[(word >> PLACE) as usize] = word % (1 << PLACE);
                }
                let unfinished = S::which_below(last, x) & ((1 << lanes) - 1);
                S::pack(words, unfinished).store(&mut packed[kept..]);
                kept += unfinished.count_ones() as usize;
            }
            count = kept;
        }
    }
}

/// One turn of the shuffle, on the words modulo `size`.
#[inline(always)]
fn rounds<S: Isa>(mut x: Lanes<S>, keys: [u32; 3], size: u32, half: Lanes<S>) -> Lanes<S> {
    for key in keys {
        x = x.plus(key >> 4).times(key | 1) & (size - 1);
        x = x ^ (x >> half);
    }
    x
}

/// Faure's permutation, without its recursion.
///
/// The recursion halves the base again and again, and each time chooses the digit's half, until
/// the digit is the middle one of an odd number. The choices become the low bits of the image.
/// They are found as in long division: each step tries to subtract the lower half's size and the
/// middle, and shifts a bit in below the rest of the digit to say whether it could.
#[inline(always)]
fn faure<S: Isa>(isa: S, base: u32, digits: &mut [u32]) {
    /// Each step waits for the last, so several vectors go side by side.
    const TOGETHER: usize = 4;
    let (levels, last) = (base.ilog2() + 1, digits.len() - S::LANES);
    let mut steps = [0; 32];
    for level in 0..levels {
        steps[level as usize] = 1u32.wrapping_sub((base >> level).div_ceil(2) << (level + 1));
    }
    for first in (0..digits.len()).step_by(TOGETHER * S::LANES) {
        let mut words = [Lanes::all(isa, 0); TOGETHER];
        for (k, word) in words.iter_mut().enumerate() {
            *word = Lanes::load(isa, &digits[last.min(first + k * S::LANES)..]);
        }
        for &step in &steps[..levels as usize] {
            for word in &mut words {
                let doubled = word.wrapping_add(*word);
                *word = S::min(doubled, doubled.plus(step));
            }
        }
        for (k, &choices) in words.iter().enumerate() {
            faure_image(base, levels, choices).store(&mut digits[last.min(first + k * S::LANES)..]);
        }
    }
}

/// `choices` has a bit for each level, the first highest, that is 1 for the upper half. The level
/// at which the digit was in the middle has a 0, and all later levels have a 1.
#[inline(always)]
fn faure_image<S: Isa>(base: u32, levels: u32, choices: Lanes<S>) -> Lanes<S> {
    let from_middle_on = choices ^ choices.plus(1);
    let made = (!from_middle_on << (32 - levels)).reverse_bits();
    let low_bits = (choices << (32 - levels)).reverse_bits() & made;
    // If the last choice was an upper half, the image lies above the middle of every odd size
    // that the recursion passed, and each of those middles moves it up.
    let last_choice = choices & from_middle_on.plus(1);
    let middles_below = last_choice.if_below(made.splat(1), last_choice, made & base);
    ((!made & (base / 2)) | low_bits).wrapping_add(middles_below)
}
