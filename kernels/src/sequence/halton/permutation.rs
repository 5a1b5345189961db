//! Digit permutations that are computed, for bases too large to tabulate. The tables of all bases
//! in 10,000 dimensions would hold half a billion digits.

use crate::gpu::tuning::opaque;
use crate::hash::mix;

/// Faure's permutation of the digits of `base`.
///
/// An odd base keeps its middle digit. The other digits form two halves, which the permutation of
/// half the base sends to the even and to the odd numbers. The recursion is spelt as two loops,
/// down and up again, because a GPU would keep its stack in local memory.
#[inline(always)]
pub(super) fn faure(base: u32, mut digit: u32) -> u32 {
    let (mut depth, mut upper_halves) = (0, 0);
    let mut size = base;
    while size > 1 && (size % 2 == 0 || digit != size / 2) {
        let upper = digit >= size / 2;
        if upper {
            digit = digit.wrapping_sub(size - size / 2);
        }
        upper_halves = (upper_halves << 1) | u32::from(upper);
        (size, depth) = (size / 2, depth + 1);
    }
    let mut image = size / 2;
    while depth > 0 {
        depth -= 1;
        size = base >> depth;
        image = (image << 1) | upper_halves & 1;
        image += size & u32::from(image >= size / 2);
        upper_halves >>= 1;
    }
    image
}

/// A keyed permutation of the digits of a base, with no arithmetic pattern.
///
/// It permutes the next power of two, and repeats that until the result is a digit again, which
/// takes fewer than two tries on average (Black and Rogaway's cycle walking).
#[derive(Clone, Copy)]
pub(super) struct Shuffle {
    last: u32,
    mask: u32,
    half: u32,
    key: u32,
}

impl Shuffle {
    #[inline(always)]
    pub fn new(base: u32, key: u32) -> Self {
        let last = base.wrapping_sub(1);
        let zeros = (last | 1).leading_zeros();
        Self { last, mask: u32::MAX >> zeros, half: (33 - zeros) / 2, key: mix(key) }
    }

    #[inline(always)]
    pub fn image(self, digit: u32) -> u32 {
        // The walk is only sure to end if it starts on a digit.
        let mut x = digit.min(self.last);
        loop {
            x = self.step(x);
            if x <= self.last {
                return x;
            }
        }
    }

    #[inline(always)]
    fn step(self, mut x: u32) -> u32 {
        // A loop, or a GPU would hold the constants of all three rounds in registers.
        for turn in 0..opaque(3) {
            let key = self.key.rotate_right(11 * turn);
            x = x.wrapping_add(key >> 4).wrapping_mul(key | 1) & self.mask;
            x ^= x >> self.half;
        }
        x
    }
}
