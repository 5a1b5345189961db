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
/// How often that takes cannot be predicted. So instead of a branch for each vector, every pass
/// lists the vectors that need another.
#[inline(always)]
fn shuffle<S: Isa>(isa: S, base: u32, key: u32, digits: &mut [u32]) {
    const VECTORS: usize = 32;
    let (size, bound) = (base.next_power_of_two(), Lanes::all(isa, base));
    let half = Lanes::all(isa, size.ilog2().div_ceil(2));
    let keys = [key, key.rotate_right(11), key.rotate_right(22)];
    for digits in digits.chunks_mut(VECTORS * S::LANES) {
        let mut unfinished: [u8; VECTORS] = std::array::from_fn(|vector| vector as u8);
        let mut count = digits.len() / S::LANES;
        // In the first pass no word is finished, though all are digits.
        let mut finished_below = Lanes::all(isa, 0);
        while count > 0 {
            let mut kept = 0;
            for k in 0..count {
                let vector = &mut digits[usize::from(unfinished[k]) * S::LANES..];
                let before = Lanes::load(isa, vector);
                let mut x = before;
                for key in keys {
                    x = x.plus(key >> 4).times(key | 1) & (size - 1);
                    x = x ^ (x >> half);
                }
                let after = before.if_below(finished_below, before, x);
                after.store(vector);
                unfinished[kept] = unfinished[k];
                kept += usize::from(S::which_below(after, bound) != (1 << S::LANES) - 1);
            }
            (count, finished_below) = (kept, bound);
        }
    }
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
