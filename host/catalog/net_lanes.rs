//! Matrices times vectors of indices, over GF(2).

use cuqmc_kernels::{Quad, Word};
use cuqmc_tables::{MATRIX_QUADS, words};

use crate::simd::{Isa, Lanes};

/// The columns in a matrix.
pub(super) const COLUMNS: usize = 4 * MATRIX_QUADS;

/// The columns of one of several matrices. A dimension past them gets the last.
#[inline(always)]
pub(super) fn matrix(matrices: &[Quad], dimension: u32) -> &[u32; COLUMNS] {
    let (matrices, _) = words(matrices).as_chunks();
    &matrices[(dimension as usize).min(matrices.len() - 1)]
}

/// A vector of 64-bit indices, with its bits sorted into those that differ between lanes and
/// those that do not. Close indices differ in few, and the rest cost no vector work.
#[derive(Clone, Copy)]
pub(super) struct Indices<S: Isa> {
    halves: [Lanes<S>; 2],
    differing: u64,
    common: u64,
}

impl<S: Isa> Indices<S> {
    #[inline(always)]
    pub fn new(low: Lanes<S>, high: Lanes<S>) -> Self {
        let (first_low, first_high) = (low.0[0], high.0[0]);
        let up_to_top = |bits: u32| (1u64 << (32 - bits.leading_zeros())) - 1;
        let differing = up_to_top((low ^ first_low).largest())
            | (up_to_top((high ^ first_high).largest()) << 32);
        let first = (u64::from(first_high) << 32) | u64::from(first_low);
        Self {
            halves: [low, high],
            differing,
            common: first & !differing,
        }
    }

    /// The product of each matrix with every index.
    #[inline(always)]
    pub fn multiply<const N: usize>(&self, matrices: [&[u32; COLUMNS]; N]) -> [Lanes<S>; N] {
        let mut common = [0; N];
        let mut bits = self.common;
        while bits != 0 {
            for k in 0..N {
                common[k] ^= matrices[k][bits.trailing_zeros() as usize];
            }
            bits &= bits - 1;
        }
        let mut products = [self.halves[0]; N];
        for k in 0..N {
            products[k] = products[k].splat(common[k]);
        }
        for (half, mut rest) in self.halves.into_iter().enumerate() {
            for bit in 0..((self.differing >> (32 * half)) as u32).trailing_ones() as usize {
                let selected = rest.bit_mask(0);
                rest = rest >> 1;
                for k in 0..N {
                    products[k] = products[k] ^ (selected & matrices[k][32 * half + bit]);
                }
            }
        }
        products
    }

    /// The four dimensions of a group.
    #[inline(always)]
    pub fn group(&self, matrices: &[Quad], group: u32) -> [Lanes<S>; 4] {
        let j = 4 * group;
        self.multiply([
            matrix(matrices, j),
            matrix(matrices, j + 1),
            matrix(matrices, j + 2),
            matrix(matrices, j + 3),
        ])
    }
}
