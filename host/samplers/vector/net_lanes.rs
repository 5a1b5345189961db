//! Matrices times vectors of indices, over GF(2).

use std::ops::Range;

use cuqmc_kernels::{Quad, Word};
use cuqmc_tables::{MATRIX_QUADS, words};

use crate::simd::{Columns, Isa, Lanes};

/// The columns in a matrix.
pub(crate) const COLUMNS: usize = 4 * MATRIX_QUADS;

/// The columns of one of several matrices. A dimension past them gets the last.
#[inline(always)]
pub(crate) fn matrix(matrices: &[Quad], dimension: u32) -> &[u32; COLUMNS] {
    let (matrices, _) = words(matrices).as_chunks();
    &matrices[(dimension as usize).min(matrices.len() - 1)]
}

/// A matrix times one index, at one step for each bit that is set.
#[inline(always)]
pub(crate) fn product(matrix: &[u32; COLUMNS], mut index: u64) -> u32 {
    let mut sum = 0;
    while index != 0 {
        sum ^= matrix[index.trailing_zeros() as usize];
        index &= index - 1;
    }
    sum
}

/// A vector of 64-bit indices, with its bits sorted into those that differ between lanes and
/// those that do not. Close indices differ in few, and the rest cost no vector work.
#[derive(Clone, Copy)]
pub(crate) struct Indices<S: Isa> {
    halves: [Lanes<S>; 2],
    differing: u64,
    common: u64,
}

impl<S: Isa> Indices<S> {
    #[inline(always)]
    pub fn new(low: Lanes<S>, high: Lanes<S>) -> Self {
        let differing = (u64::from(high.varying_bits()) << 32) | u64::from(low.varying_bits());
        let first = (u64::from(high.first()) << 32) | u64::from(low.first());
        Self { halves: [low, high], differing, common: first & !differing }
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

/// The products for a batch of rows, given as the halves of their indices. The columns of `out` start
/// `stride` apart.
///
/// Matrices are linear. So if the next n indices are the last n xor one number, as they are in an
/// aligned run, their products are the last n xor one word. Then n doubles.
#[inline(always)]
pub(crate) fn multiply_batch<S: Isa>(
    isa: S,
    matrices: &[Quad],
    rows: usize,
    [low, high]: [&[u32]; 2],
    groups: Range<u32>,
    out: &mut [u32],
    stride: usize,
) {
    let (mut row, mut run) = (0, 0);
    while row < rows {
        let len = run.min(rows - row);
        let Some(step) = common_step([low, high], row - run, row, len) else {
            let indices =
                Indices::new(Lanes::load(isa, &low[row..]), Lanes::load(isa, &high[row..]));
            let mut columns = Columns::new(&mut out[row..], stride);
            for group in groups.clone() {
                for product in indices.group(matrices, group) {
                    columns.push(product);
                }
            }
            (row, run) = (row + S::LANES, S::LANES);
            continue;
        };
        for (dimension, column) in (4 * groups.start..4 * groups.end).zip(out.chunks_mut(stride)) {
            let offset = product(matrix(matrices, dimension), step);
            let (last, next) = column[row - run..].split_at_mut(run);
            let next = next[..len.next_multiple_of(S::LANES)].chunks_exact_mut(S::LANES);
            for (next, last) in next.zip(last.chunks_exact(S::LANES)) {
                (Lanes::load(isa, last) ^ offset).store(next);
            }
        }
        (row, run) = (row + len, run + len);
    }
}

/// The one number by which the `len` indices from row `b` on differ from those from row `a` on.
#[inline(always)]
fn common_step([low, high]: [&[u32]; 2], a: usize, b: usize, len: usize) -> Option<u64> {
    let mut step = 0;
    for half in [high, low] {
        let (a, b) = (&half[a..][..len], &half[b..][..len]);
        let (first, mut others) = (a.first()? ^ b.first()?, 0);
        for (a, b) in a.iter().zip(b) {
            others |= a ^ b ^ first;
        }
        step = (others == 0).then_some((step << 32) | u64::from(first))?;
    }
    Some(step)
}
