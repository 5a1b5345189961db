//! The t-value of a net's pairs of dimensions.
//!
//! The first b^m points put equally many into every box of sides b^−p and b^−q exactly if the
//! first p rows of one matrix and the first q of the other, cut to m columns, are linearly
//! independent. The t-value is the least t for which that holds whenever p + q = m − t.

use crate::error::GeneratorError;
use crate::generator::Net;
use crate::generator::arithmetic::gcd_and_inverse;

/// How evenly a net covers a pair of dimensions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NetProjection {
    /// The pair, in ascending order.
    pub dimensions: [usize; 2],
    /// Every elementary box that should hold base^t points does. 0 is best.
    pub t_value: u32,
}

impl Net {
    /// The `count` pairs of dimensions with the largest t-values in the first base^`m` points,
    /// worst first. The time grows with the square of the number of dimensions.
    pub fn worst_projections(
        &self,
        m: u32,
        count: usize,
    ) -> Result<Vec<NetProjection>, GeneratorError> {
        let limit = self.columns() as u32;
        if !(1..=limit).contains(&m) {
            return Err(GeneratorError::Level { base: self.base(), asked: m, limit });
        }
        Ok(if self.base() == 2 {
            self.worst::<u64>(m, count)
        } else {
            self.worst::<Vec<u64>>(m, count)
        })
    }

    fn worst<R: Row>(&self, m: u32, count: usize) -> Vec<NetProjection> {
        let side = 0..m as usize;
        let row = |dimension, row| {
            R::new(side.clone().map(|column| self.digit(dimension, row, column).into()))
        };
        let matrices: Vec<Vec<R>> = (0..self.dimensions())
            .map(|dimension| side.clone().map(|r| row(dimension, r)).collect())
            .collect();
        let base = self.base().into();
        let weakest = super::least(matrices.len(), count, |[a, b]| {
            strength(&matrices[a], &matrices[b], base)
        });
        weakest
            .into_iter()
            .map(|(strength, dimensions)| NetProjection {
                dimensions,
                t_value: m - strength as u32,
            })
            .collect()
    }
}

/// The net's strength in a pair of dimensions, which is m minus its t-value.
fn strength<R: Row>(first: &[R], second: &[R], base: u64) -> usize {
    let mut strength = first.len();
    let mut basis = Vec::with_capacity(strength);
    loop {
        let p = basis.len();
        // The basis holds p rows of the first matrix. Add rows of the second until one fails.
        let q =
            second[..strength - p].iter().take_while(|row| extend(&mut basis, *row, base)).count();
        strength = p + q;
        basis.truncate(p);
        if p == strength || !extend(&mut basis, &first[p], base) {
            return p;
        }
    }
}

/// Gaussian elimination, a row at a time. Returns whether the row was independent.
fn extend<R: Row>(basis: &mut Vec<R>, row: &R, base: u64) -> bool {
    let mut row = row.clone();
    basis.iter().for_each(|earlier| row.eliminate(earlier, base));
    let independent = row.normalise(base);
    basis.extend(independent.then_some(row));
    independent
}

/// A row of a matrix. Its pivot is its first non-zero digit.
trait Row: Clone + Sync {
    fn new(digits: impl Iterator<Item = u64>) -> Self;
    /// Subtracts the multiple of a normalised row that clears the place of that row's pivot.
    fn eliminate(&mut self, other: &Self, base: u64);
    /// Makes the pivot 1, and returns whether there is one.
    fn normalise(&mut self, base: u64) -> bool;
}

/// Base 2, with a digit in each bit.
impl Row for u64 {
    fn new(digits: impl Iterator<Item = u64>) -> Self {
        digits.fold(0, |row, digit| row << 1 | digit)
    }

    fn eliminate(&mut self, other: &Self, _: u64) {
        *self = (*self).min(*self ^ other);
    }

    fn normalise(&mut self, _: u64) -> bool {
        *self != 0
    }
}

impl Row for Vec<u64> {
    fn new(digits: impl Iterator<Item = u64>) -> Self {
        digits.collect()
    }

    fn eliminate(&mut self, other: &Self, base: u64) {
        let pivot = other.iter().take_while(|&&digit| digit == 0).count();
        let factor = base - self[pivot];
        for (digit, other) in self[pivot..].iter_mut().zip(&other[pivot..]) {
            *digit = (*digit + factor * other) % base;
        }
    }

    fn normalise(&mut self, base: u64) -> bool {
        let Some(&pivot) = self.iter().find(|&&digit| digit != 0) else {
            return false;
        };
        let (_, inverse) = gcd_and_inverse(pivot, base);
        self.iter_mut().for_each(|digit| *digit = *digit * inverse % base);
        true
    }
}
