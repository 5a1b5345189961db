//! A vector of `u32`, as wide as the processor's.

use std::ops::{BitAnd, BitOr, BitXor, Deref, DerefMut, Not, Shl, Shr};

use cuqmc_kernels::Word;

use super::Arithmetic;

/// The lanes in the widest vector, and the words in a cache line.
pub(crate) const MAX_LANES: usize = 16;

/// A vector that is a [`Word`], so that the kernels' own hashes and scrambles run on it.
#[derive(Clone, Copy)]
pub(crate) struct Lanes<S: Arithmetic>(pub(super) S::Register);

impl<S: Arithmetic> Lanes<S> {
    #[inline(always)]
    pub fn all(isa: S, value: u32) -> Self {
        isa.splat(value)
    }

    /// 0, 1, 2, …
    #[inline(always)]
    pub fn counting(isa: S) -> Self {
        Self::load(isa, &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15])
    }

    /// The first words of `from`.
    #[inline(always)]
    pub fn load(isa: S, from: &[u32]) -> Self {
        isa.load(from)
    }

    /// Overwrites the first words of `to`.
    #[inline(always)]
    pub fn store(self, to: &mut [u32]) {
        S::store(self, to);
    }

    #[inline(always)]
    pub fn from_fn(isa: S, lane: impl Fn(usize) -> u32) -> Self {
        let mut words = [0; MAX_LANES];
        for (k, word) in words[..S::LANES].iter_mut().enumerate() {
            *word = lane(k);
        }
        Self::load(isa, &words)
    }

    /// The lanes, then zeros.
    #[inline(always)]
    pub fn to_array(self) -> [u32; MAX_LANES] {
        let mut words = [0; MAX_LANES];
        self.store(&mut words);
        words
    }

    #[inline(always)]
    pub fn isa(self) -> S {
        S::of(self)
    }

    #[inline(always)]
    pub fn largest(self) -> u32 {
        S::largest(self)
    }

    #[inline(always)]
    pub fn first(self) -> u32 {
        self.to_array()[0]
    }

    /// The bits in which any lane differs from the first, and all the bits below those.
    #[inline(always)]
    pub fn varying_bits(self) -> u32 {
        u32::MAX.unbounded_shr((self ^ self.first()).largest().leading_zeros())
    }

    /// The remainder of a number that is less than twice the modulus.
    #[inline(always)]
    pub fn reduced(self, modulus: u32) -> Self {
        S::min(self, self.wrapping_sub(self.splat(modulus)))
    }

    /// All ones in the lanes that have this bit set.
    #[inline(always)]
    pub fn bit_mask(self, bit: u32) -> Self {
        S::shr_signed(self << (31 - bit), 31)
    }

    /// `then` in the lanes that are below `bound`, and `otherwise` in the rest.
    #[inline(always)]
    pub fn if_below(self, bound: Self, then: Self, otherwise: Self) -> Self {
        S::if_below(self, bound, then, otherwise)
    }

    /// Keeps a gather inside `table`, whose indices the processor reads as signed.
    #[inline(always)]
    pub(super) fn kept_inside(self, table: &[u32]) -> Self {
        let last = table.len().checked_sub(1).expect("a table to gather from");
        S::min(self, self.splat(last.min(i32::MAX as usize) as u32))
    }
}

macro_rules! operators {
    ($($Trait:ident $method:ident $operation:ident),*) => {$(
        impl<S: Arithmetic> $Trait for Lanes<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                S::$operation(self, other)
            }
        }

        impl<S: Arithmetic> $Trait<u32> for Lanes<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: u32) -> Self {
                S::$operation(self, self.splat(other))
            }
        }
    )*};
}
operators!(BitAnd bitand and, BitOr bitor or, BitXor bitxor xor);

macro_rules! shifts {
    ($($Trait:ident $method:ident),*) => {$(
        impl<S: Arithmetic> $Trait<u32> for Lanes<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, bits: u32) -> Self {
                S::$method(self, bits)
            }
        }
    )*};
}
shifts!(Shl shl, Shr shr);

impl<S: Arithmetic> Shr for Lanes<S> {
    type Output = Self;

    #[inline(always)]
    fn shr(self, bits: Self) -> Self {
        S::shr_each(self, bits)
    }
}

impl<S: Arithmetic> Not for Lanes<S> {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        self ^ u32::MAX
    }
}

impl<S: Arithmetic> Word for Lanes<S> {
    #[inline(always)]
    fn splat(self, value: u32) -> Self {
        Self::all(self.isa(), value)
    }

    #[inline(always)]
    fn wrapping_add(self, other: Self) -> Self {
        S::add(self, other)
    }

    #[inline(always)]
    fn wrapping_sub(self, other: Self) -> Self {
        S::sub(self, other)
    }

    #[inline(always)]
    fn wrapping_mul(self, other: Self) -> Self {
        S::mul(self, other)
    }

    #[inline(always)]
    fn reverse_bits(self) -> Self {
        S::reverse_bits(self)
    }
}

/// Words that start on a cache line, with a spare line on either side so that a vector may
/// overhang them.
#[derive(Clone, Debug)]
pub(crate) struct Aligned {
    lines: Vec<Line>,
    len: usize,
}

#[derive(Clone, Copy, Debug)]
#[repr(C, align(64))]
struct Line([u32; MAX_LANES]);

// SAFETY: it is an array of words that fills its alignment, so it has no padding.
unsafe impl bytemuck::Zeroable for Line {}
// SAFETY: as above.
unsafe impl bytemuck::Pod for Line {}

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
