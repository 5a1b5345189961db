//! Arithmetic on the digits of a base that is known only at run time, without a division.

use crate::Quad;
use crate::hash::mix;

/// A base with its reciprocal ⌊(2^64 − 1) / value⌋.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Radix {
    pub value: u32,
    reciprocal: u64,
}

impl Radix {
    /// From a quad that holds the reciprocal and then the value. Its last word is free.
    #[inline(always)]
    pub fn new(Quad([low, high, value, _]): Quad) -> Self {
        Self { value, reciprocal: join(low, high) }
    }

    /// The quotient and the remainder. The reciprocal gives the quotient, or one less.
    #[inline(always)]
    pub fn divide(self, number: u64) -> (u64, u32) {
        let (estimate, radix) = (multiply_high(number, self.reciprocal), u64::from(self.value));
        let remainder = number.wrapping_sub(estimate.wrapping_mul(radix));
        if remainder < radix {
            (estimate, remainder as u32)
        } else {
            (estimate.wrapping_add(1), (remainder - radix) as u32)
        }
    }

    /// [`divide`](Self::divide) for 32 bits, which need only the reciprocal's upper half.
    #[inline(always)]
    pub fn divide_word(self, number: u32) -> (u32, u32) {
        let estimate = below((self.reciprocal >> 32) as u32, number);
        let rest = number.wrapping_sub(estimate.wrapping_mul(self.value));
        if rest < self.value { (estimate, rest) } else { (estimate + 1, rest - self.value) }
    }

    /// The remainder of a number below 2^16, in a radix below that. The quotient is then exact.
    #[cfg(all(target_os = "cuda", feature = "entries"))]
    #[inline(always)]
    pub fn reduce_half(self, number: u32) -> u32 {
        number - below((self.reciprocal >> 32) as u32 + 1, number) * self.value
    }

    /// The square of a radix below 2^16.
    #[cfg(all(target_os = "cuda", feature = "entries"))]
    #[inline(always)]
    pub fn times_itself(self) -> Self {
        Self { value: self.value * self.value, reciprocal: self.divide(self.reciprocal).0 }
    }

    /// Puts a digit in front of a coordinate's: (digit + coordinate) / radix, rounded down.
    ///
    /// Rounding down at every digit gives the same integer as rounding down once at the end, so a
    /// coordinate that is built this way from its last digit is exact, however many it has.
    #[inline(always)]
    pub fn prepend(self, digit: u32, coordinate: u32) -> u32 {
        self.divide(join(coordinate, digit)).0 as u32
    }

    /// [`prepend`](Self::prepend) for a fraction.
    #[inline(always)]
    pub fn prepend_wide(self, digit: u32, fraction: u64) -> u64 {
        let (top, rest) = self.divide(join((fraction >> 32) as u32, digit));
        join(self.prepend(rest, fraction as u32), top as u32)
    }

    /// (multiplier · digit + shift) modulo the radix.
    #[inline(always)]
    pub fn affine(self, multiplier: u32, digit: u32, shift: u32) -> u32 {
        self.divide(u64::from(multiplier) * u64::from(digit) + u64::from(shift)).1
    }

    /// A multiplier other than 0, chosen by a hash that may also choose a shift.
    ///
    /// In a prime base, a random multiplier and shift send any two different digits to any two
    /// different digits with equal chance. An estimate's variance depends only on such pairs, so it
    /// is the same as with a permutation drawn uniformly from all.
    #[inline(always)]
    pub fn random_multiplier(self, hash: u32) -> u32 {
        below(self.value.wrapping_sub(1), mix(!hash)) + 1
    }
}

/// The number below `limit` that a hash chooses.
#[inline(always)]
pub(crate) fn below(limit: u32, hash: u32) -> u32 {
    ((u64::from(hash) * u64::from(limit)) >> 32) as u32
}

#[inline(always)]
pub(crate) fn multiply_high(a: u64, b: u64) -> u64 {
    ((u128::from(a) * u128::from(b)) >> 64) as u64
}

#[inline(always)]
pub(crate) fn join(low: u32, high: u32) -> u64 {
    (u64::from(high) << 32) | u64::from(low)
}

/// Draws the four dimensions of a group in a loop, so that long code is compiled only once. Each
/// result is shifted into the array, because indexing would put it in a GPU's local memory.
#[inline(always)]
pub(super) fn in_turn(group: u32, coordinate: impl Fn(u32) -> u32) -> [u32; 4] {
    let (mut coordinates, mut dimension) = ([0; 4], group << 2);
    loop {
        let [_, b, c, d] = coordinates;
        coordinates = [b, c, d, coordinate(dimension)];
        if dimension % 4 == 3 {
            return coordinates;
        }
        dimension += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn division_is_exact_around_multiples_of_the_radix() {
        for value in [1, 2, 3, 729, 1024, 65521, 65537, 821_641, 4_294_967_291] {
            let divisor = u64::from(value);
            let reciprocal = u64::MAX / divisor;
            let radix = Radix { value, reciprocal };
            for shift in 0..64 {
                let multiple = (u64::MAX >> shift) / divisor * divisor;
                for number in [multiple.wrapping_sub(1), multiple, u64::MAX >> shift] {
                    let expected = (number / divisor, (number % divisor) as u32);
                    assert_eq!(radix.divide(number), expected, "{number} / {value}");
                    if let Ok(word) = u32::try_from(number) {
                        assert_eq!(radix.divide_word(word), (word / value, word % value));
                    }
                }
            }
        }
    }
}
