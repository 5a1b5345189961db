//! A vector of `u32`, as wide as the processor's.

use std::ops::{BitAnd, BitOr, BitXor, Deref, DerefMut, Not, Shl, Shr};

use cuqmc_kernels::Word;
use fearless_simd::prelude::*;

use super::Isa;

/// The lanes in the widest vector, and the words in a cache line.
pub(crate) const MAX_LANES: usize = 16;

/// A vector that is a [`Word`], so that the kernels' own hashes and scrambles run on it.
#[derive(Clone, Copy)]
pub(crate) struct Lanes<S: Isa>(pub S::u32s);

impl<S: Isa> Lanes<S> {
    #[inline(always)]
    pub fn all(isa: S, value: u32) -> Self {
        Self(S::u32s::splat(isa, value))
    }

    /// 0, 1, 2, …
    #[inline(always)]
    pub fn counting(isa: S) -> Self {
        Self::load(isa, &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15])
    }

    /// The first words of `from`.
    #[inline(always)]
    pub fn load(isa: S, from: &[u32]) -> Self {
        Self(S::u32s::from_slice(isa, &from[..S::LANES]))
    }

    /// Overwrites the first words of `to`.
    #[inline(always)]
    pub fn store(self, to: &mut [u32]) {
        self.0.store_slice(&mut to[..S::LANES]);
    }

    #[inline(always)]
    pub fn isa(self) -> S {
        self.0.token()
    }

    #[inline(always)]
    pub fn largest(self) -> u32 {
        self.0.reduce_max()
    }

    /// All ones in the lanes that have this bit set.
    #[inline(always)]
    pub fn bit_mask(self, bit: u32) -> Self {
        Self(((self << (31 - bit)).0.cast_signed() >> 31).cast_unsigned())
    }

    /// `then` in the lanes that are below `bound`, and `otherwise` in the rest.
    #[inline(always)]
    pub fn if_below(self, bound: Self, then: Self, otherwise: Self) -> Self {
        Self(self.0.simd_lt(bound.0).select(then.0, otherwise.0))
    }
}

macro_rules! operators {
    ($($Trait:ident $method:ident),*) => {$(
        impl<S: Isa> $Trait for Lanes<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0))
            }
        }

        impl<S: Isa> $Trait<u32> for Lanes<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: u32) -> Self {
                Self(self.0.$method(other))
            }
        }
    )*};
}
operators!(BitAnd bitand, BitOr bitor, BitXor bitxor, Shl shl, Shr shr);

impl<S: Isa> Not for Lanes<S> {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        Self(!self.0)
    }
}

impl<S: Isa> Word for Lanes<S> {
    #[inline(always)]
    fn splat(self, value: u32) -> Self {
        Self::all(self.isa(), value)
    }

    #[inline(always)]
    fn wrapping_add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }

    #[inline(always)]
    fn wrapping_sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }

    #[inline(always)]
    fn wrapping_mul(self, other: Self) -> Self {
        Self(self.0 * other.0)
    }

    #[inline(always)]
    fn reverse_bits(self) -> Self {
        Self(self.0.reverse_bits())
    }
}

/// Words that start on a cache line, with a spare line on either side so that a vector may
/// overhang them.
#[derive(Clone, Debug)]
pub(crate) struct Aligned {
    lines: Vec<Line>,
    len: usize,
}

#[derive(Clone, Copy, Debug, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C, align(64))]
struct Line([u32; MAX_LANES]);

impl Aligned {
    pub fn zeroed(len: usize) -> Self {
        Self { lines: vec![Line([0; MAX_LANES]); len.div_ceil(MAX_LANES) + 2], len }
    }

    pub fn from_fn(len: usize, mut word: impl FnMut(usize) -> u32) -> Self {
        let mut words = Self::zeroed(len);
        words.iter_mut().enumerate().for_each(|(k, to)| *to = word(k));
        words
    }

    /// The words with their spare lines: word `k` is at `MAX_LANES + k`.
    #[inline(always)]
    pub fn padded(&self) -> &[u32] {
        bytemuck::must_cast_slice(&self.lines)
    }

    /// The words, and the spare line after them.
    #[inline(always)]
    pub fn overhanging(&mut self) -> &mut [u32] {
        bytemuck::must_cast_slice_mut(&mut self.lines[1..])
    }
}

impl Deref for Aligned {
    type Target = [u32];

    #[inline(always)]
    fn deref(&self) -> &[u32] {
        &self.padded()[MAX_LANES..][..self.len]
    }
}

impl DerefMut for Aligned {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [u32] {
        let len = self.len;
        &mut self.overhanging()[..len]
    }
}
