//! Exact division by a chunk's radix, in the terms of [`dimension`](super::dimension).

use cuqmc_kernels::Word;

use crate::simd::{Isa, Lanes};

/// An odd number below 2^20, with its reciprocal.
#[derive(Clone, Copy)]
pub(super) struct Radix {
    pub value: u32,
    /// ⌊2^64 / value⌋.
    reciprocal: u64,
}

impl Radix {
    pub fn new(value: u32) -> Self {
        Self { value, reciprocal: u64::MAX / u64::from(value) }
    }

    /// The quotient and the remainder. The reciprocal gives the quotient, or one less.
    #[inline(always)]
    pub fn divide(self, number: u64) -> (u64, u32) {
        let estimate = ((u128::from(number) * u128::from(self.reciprocal)) >> 64) as u64;
        let rest = (number - estimate * u64::from(self.value)) as u32;
        (estimate + u64::from(rest >= self.value), rest.min(rest.wrapping_sub(self.value)))
    }

    /// Prepares the higher chunks' coordinate for [`join`](Self::join).
    #[inline(always)]
    pub fn split(self, higher: u32) -> Higher {
        let (quotient, remainder) = self.divide(higher.into());
        Higher { quotient: quotient as u32, room: self.value - 1 - remainder }
    }

    /// The coordinate that a chunk's exact share and the higher chunks make. The share's remainder
    /// is −share·radix, because 2^32·m vanishes in a word. It carries if it exceeds the room.
    #[inline(always)]
    pub fn join<W: Word>(self, share: W, Higher { quotient, room }: Higher) -> W {
        share.plus(quotient).wrapping_add(share.times(self.value).plus(room) >> 31)
    }

    /// The share ⌊2^32·mirrored / radix⌋, or one less.
    #[inline(always)]
    pub fn rough_share<S: Isa>(self, mirrored: Lanes<S>) -> Lanes<S> {
        let fraction = S::mul_high(mirrored, mirrored.splat(self.reciprocal as u32));
        mirrored.times((self.reciprocal >> 32) as u32).wrapping_add(fraction)
    }

    /// ⌊higher / radix⌋, or one less.
    #[inline(always)]
    pub fn rough_quotient<S: Isa>(self, higher: Lanes<S>) -> Lanes<S> {
        S::mul_high(higher, higher.splat((self.reciprocal >> 32) as u32))
    }

    /// ⌊(2^32·m + higher) / radix⌋, from an estimate that is at most 2 short.
    #[inline(always)]
    pub fn correct<S: Isa>(self, estimate: Lanes<S>, higher: Lanes<S>) -> Lanes<S> {
        let room = estimate
            .times(self.value)
            .wrapping_add(higher.splat(self.value - 1).wrapping_sub(higher));
        estimate.wrapping_add(room >> 31).wrapping_add(room.plus(self.value) >> 31)
    }
}

/// A coordinate divided by a radix.
#[derive(Clone, Copy)]
pub(super) struct Higher {
    pub quotient: u32,
    /// How much the remainder may grow without reaching the radix.
    room: u32,
}
