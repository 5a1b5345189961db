//! Lattices as runs: a block of points is the first block plus a multiple of the vector.

use cuqmc_kernels::Word;
use cuqmc_kernels::sequence::Enumeration;

use super::blocks::Blocks;
use super::first_block::{by_doubling, row_bits};
use crate::simd::{Aligned, Cycle, Isa, Lanes, Operation, Reuse};

/// The most dimensions that runs are used for.
pub(crate) const MOST_DIMENSIONS: u32 = 1 << 15;

pub(crate) struct LatticeBlock {
    pub blocks: Blocks,
    pub first: Aligned,
    pub vector: Cycle,
}

impl LatticeBlock {
    /// The unshifted lattice of this vector.
    pub fn new(vector: &[u32]) -> Self {
        let step =
            |bit: u32| Cycle::of(&vector.iter().map(|g| g << (31 - bit)).collect::<Vec<u32>>());
        let bits = row_bits(vector.len());
        Self {
            blocks: Blocks::new(Enumeration::NATURAL, bits),
            first: by_doubling(&vec![0; vector.len()], bits, step, u32::wrapping_add),
            vector: Cycle::of(vector),
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct AddMultiple(pub u32);

impl Operation for AddMultiple {
    type Prepared<S: Isa> = Lanes<S>;

    #[inline(always)]
    fn prepare<S: Isa>(self, vector: Lanes<S>, _: usize) -> Lanes<S> {
        vector.times(self.0)
    }

    #[inline(always)]
    fn combine<S: Isa>(self, points: Lanes<S>, multiple: Lanes<S>) -> Lanes<S> {
        points.wrapping_add(multiple)
    }
}

/// One dimension, from the words that multiply its component.
#[derive(Clone, Copy)]
pub(crate) struct Plane {
    pub component: u32,
    pub shift: u32,
}

impl Operation for Plane {
    type Prepared<S: Isa> = ();

    const REUSE: Reuse = Reuse::Always;

    #[inline(always)]
    fn prepare<S: Isa>(self, _: Lanes<S>, _: usize) {}

    #[inline(always)]
    fn combine<S: Isa>(self, multiples: Lanes<S>, (): ()) -> Lanes<S> {
        multiples.times(self.component).plus(self.shift)
    }
}
