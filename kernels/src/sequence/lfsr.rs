//! One maximal linear feedback shift register, whose states are lattice components.
//!
//! It is an xorshift on 31 bits. A register that shifts by one bit a step would make each
//! component about twice the last, and the points of two neighbouring dimensions would then lie on
//! two lines.
//!
//! Several triples of shifts give the full period. With the one used here, the low 14 bits of any
//! two states up to 32 steps apart are independent. The low bits matter most, because the first
//! 2^m points of a lattice depend only on the low m bits of its components.

use super::digital_net::add_columns;
use crate::{Quad, Word};

const STATE_BITS: usize = 31;
const STATE_MASK: u32 = (1 << STATE_BITS) - 1;

/// [`jump`] takes fewer than 2^4 steps one at a time, as that many cost about as much as a matrix.
pub const WALK_BITS: u32 = 4;

/// The matrices of 2^4, 2^5, … 2^31 steps, for [`jump`].
pub static LEAPS: [[Quad; 8]; 28] = leaps();

/// A state, never zero, from a hash.
#[inline(always)]
pub fn first_state<W: Word>(hash: W) -> W {
    let state = hash >> 1;
    state | (state.plus(u32::MAX) >> 31)
}

/// The next state. All 2^31 − 1 states come before the first returns.
#[inline(always)]
pub fn step<W: Word>(state: W) -> W {
    let state = state ^ (state << 13) & STATE_MASK;
    let state = state ^ (state >> 14);
    state ^ (state << 8) & STATE_MASK
}

/// The lattice component 2ξ + 1 of the state ξ.
#[inline(always)]
pub fn component<W: Word>(state: W) -> W {
    (state << 1) | 1
}

/// The state after `steps` steps, in time logarithmic in `steps`.
#[inline(always)]
pub fn jump(mut state: u32, steps: u32) -> u32 {
    let mut leaps_left = steps >> WALK_BITS;
    while let Some(matrix) = LEAPS.get(leaps_left.trailing_zeros() as usize) {
        let columns = (0..).zip(matrix);
        state = columns.fold(0, |sum, (k, &quad)| add_columns(sum, quad, state, 4 * k));
        leaps_left &= leaps_left - 1;
    }
    (0..steps % (1 << WALK_BITS)).fold(state, |state, _| step(state))
}

const fn leaps() -> [[Quad; 8]; 28] {
    let mut matrix = [Quad([0; 4]); 8];
    let mut c = 0;
    while c < STATE_BITS {
        // `step`, which a constant cannot call through a trait.
        let state: u32 = (1 << c) ^ (1 << c << 13) & STATE_MASK;
        let state = state ^ (state >> 14);
        matrix[c / 4].0[c % 4] = state ^ (state << 8) & STATE_MASK;
        c += 1;
    }
    let mut leaps = [matrix; 28];
    let mut power = 1;
    while power < 32 {
        matrix = square(&matrix);
        if power >= WALK_BITS {
            leaps[(power - WALK_BITS) as usize] = matrix;
        }
        power += 1;
    }
    leaps
}

const fn square(matrix: &[Quad; 8]) -> [Quad; 8] {
    let mut square = [Quad([0; 4]); 8];
    let mut entry = 0;
    while entry < 32 * 32 {
        let (c, bit) = (entry / 32, entry % 32);
        if (matrix[c / 4].0[c % 4] >> bit) & 1 == 1 {
            square[c / 4].0[c % 4] ^= matrix[bit / 4].0[bit % 4];
        }
        entry += 1;
    }
    square
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn jumping_is_stepping() {
        let mut state = 12345;
        for steps in 0..6000 {
            assert_eq!(jump(12345, steps), state);
            state = step(state);
        }
    }

    /// 2^31 − 1 is prime, so a state that returns then, and is not fixed, has the full period.
    #[test]
    fn the_period_is_maximal() {
        assert_eq!(jump(1, STATE_MASK), 1);
        assert_ne!(step(1u32), 1);
    }

    #[test]
    fn no_hash_gives_the_zero_state() {
        assert_eq!([0u32, 1, 2, u32::MAX].map(first_state), [1, 1, 1, STATE_MASK]);
    }
}
