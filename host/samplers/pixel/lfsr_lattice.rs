//! A generator vector from a shift register for every pixel.

use std::cell::Cell;
use std::ops::Range;

use cuqmc_kernels::Word;
use cuqmc_kernels::sequence::lfsr::{LEAPS, WALK_BITS, component, first_state, step};
use cuqmc_tables::words;

use super::random_lattice;
use crate::error::Result;
use crate::samplers::definition::{Definition, Extra, Options};
use crate::simd::{Columns, Isa, Lanes, RowLanes};

pub(crate) struct Host(random_lattice::Host);

impl Definition for Host {
    const TAKES: &[Extra] = random_lattice::Host::TAKES;

    fn new(options: &Options) -> Result<Self> {
        random_lattice::Host::new(options).map(Self)
    }

    fn reference(&self, x: u32, y: u32) -> impl Fn(u64, u32) -> u32 {
        // The register is stepped, never jumped, so it goes on from the last call where it can.
        let last: Cell<Option<(u32, u32, u32)>> = Cell::new(None);
        move |index, dimension| {
            let (key, radical_inverse) = self.0.plain_sample(x, y, index);
            let (steps, state) = match last.get() {
                Some((same, steps, state)) if same == key && steps <= dimension => (steps, state),
                _ => (0, first_state(key)),
            };
            let state = (steps..dimension).fold(state, |state, _| step(state));
            last.set(Some((key, dimension, state)));
            radical_inverse.wrapping_mul(2 * state + 1)
        }
    }

    #[inline(always)]
    fn lanes<S: Isa>(&self, rows: RowLanes<S>, groups: Range<u32>, out: &mut Columns) {
        let (key, radical_inverse) = self.0.samples(rows);
        let mut state = jump(first_state(key), 4 * groups.start);
        for _ in 4 * groups.start..4 * groups.end {
            out.push(radical_inverse.wrapping_mul(component(state)));
            state = step(state);
        }
    }
}

#[inline(always)]
fn jump<S: Isa>(mut state: Lanes<S>, steps: u32) -> Lanes<S> {
    for bit in WALK_BITS..32 - steps.leading_zeros() {
        if (steps >> bit) & 1 == 1 {
            let mut sum = state.splat(0);
            for (c, &column) in (0..).zip(words(&LEAPS[(bit - WALK_BITS) as usize])) {
                sum = sum ^ (state.bit_mask(c) & column);
            }
            state = sum;
        }
    }
    for _ in 0..steps % (1 << WALK_BITS) {
        state = step(state);
    }
    state
}
