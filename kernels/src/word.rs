//! Arithmetic that is written once for a `u32` and for a SIMD vector of them.

use core::ops::{BitAnd, BitOr, BitXor, Not, Shl, Shr};

/// A `u32`, or a vector of them that behaves like one in every lane. All arithmetic wraps.
pub trait Word:
    Copy
    + Not<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + BitAnd<u32, Output = Self>
    + BitOr<u32, Output = Self>
    + BitXor<u32, Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
    + Shr<Output = Self>
{
    /// `value` in every lane. It takes `self` because a vector carries the proof that the
    /// processor supports it.
    fn splat(self, value: u32) -> Self;
    /// The sum modulo 2^32.
    fn wrapping_add(self, other: Self) -> Self;
    /// The difference modulo 2^32.
    fn wrapping_sub(self, other: Self) -> Self;
    /// The product modulo 2^32.
    fn wrapping_mul(self, other: Self) -> Self;
    /// The bits in reverse order: the radical inverse φ₂.
    fn reverse_bits(self) -> Self;

    /// The product with a constant, modulo 2^32.
    #[inline(always)]
    fn times(self, factor: u32) -> Self {
        self.wrapping_mul(self.splat(factor))
    }

    /// The sum with a constant, modulo 2^32.
    #[inline(always)]
    fn plus(self, term: u32) -> Self {
        self.wrapping_add(self.splat(term))
    }
}

impl Word for u32 {
    #[inline(always)]
    fn splat(self, value: u32) -> u32 {
        value
    }

    #[inline(always)]
    fn wrapping_add(self, other: u32) -> u32 {
        u32::wrapping_add(self, other)
    }

    #[inline(always)]
    fn wrapping_sub(self, other: u32) -> u32 {
        u32::wrapping_sub(self, other)
    }

    #[inline(always)]
    fn wrapping_mul(self, other: u32) -> u32 {
        u32::wrapping_mul(self, other)
    }

    #[inline(always)]
    fn reverse_bits(self) -> u32 {
        u32::reverse_bits(self)
    }
}

/// `u64::leading_zeros`, counted on one 32-bit half. rust-cuda's compiler gets the 64-bit count
/// wrong without a word, so no code that runs on a GPU may use it.
#[inline(always)]
pub(crate) const fn leading_zeros(value: u64) -> u32 {
    let high = (value >> 32) as u32;
    let (half, zeros_above) = if high == 0 { (value as u32, 32) } else { (high, 0) };
    zeros_above + half.leading_zeros()
}

#[cfg(test)]
mod tests {
    #[test]
    fn halves_count_what_the_whole_does() {
        for bit in 0..64 {
            for value in [(1u64 << bit) - 1, 1 << bit, (1 << bit) | 1, u64::MAX >> bit] {
                assert_eq!(super::leading_zeros(value), value.leading_zeros(), "{value:#x}");
            }
        }
    }
}
