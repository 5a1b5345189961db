//! Keeps the components of a pixel vector distinct at every sample count, as far as there is room.
//!
//! With 2^m samples, two dimensions are copies or mirror images of each other if their components
//! are equal modulo 2^m up to sign. There are 2^(m−2) odd residues up to sign, which are the
//! columns of the grid, and the first 2^(m−2) components should each have a different one.
//!
//! A pair's first component always takes an even column. The ratios have odd columns that agree in
//! their low bits, so the second components take odd columns, and are distinct whenever the first
//! ones are.

use super::grid::{Grid, Unit};
use super::pairs::{Pair, Rater};

/// The columns that the first component of pair number `place` may take, given the pairs that are
/// already `chosen`.
pub(super) fn free_columns(grid: &Grid, chosen: &[Option<Pair>], place: usize) -> Vec<usize> {
    let mut free = vec![true; grid.candidates.columns];
    for (other, pair) in chosen.iter().enumerate().filter(|&(other, _)| other != place) {
        let Some(pair) = pair else { continue };
        let classes = classes(place.max(other));
        free[pair.first.column % classes..]
            .iter_mut()
            .step_by(classes)
            .for_each(|free| *free = false);
    }
    (0..free.len()).step_by(2).filter(|&column| free[column]).collect()
}

/// Narrows each ratio's candidate `columns` in two steps. First it drops those that give a tiny
/// component, unless that would leave none. Then it keeps those with the least `flaw`.
pub(super) fn least_flawed<F: Ord>(
    rater: &Rater,
    place: usize,
    columns: &[Vec<usize>],
    flaw: impl Fn(Pair) -> F,
) -> Vec<Vec<usize>> {
    let rank = |ratio: usize, column: usize| {
        let pair = Pair { ratio, first: Unit { column, row: 0 } };
        (rater.units(pair).iter().any(|&unit| is_tiny(rater.grid, place, unit)), flaw(pair))
    };
    let by_ratio = || columns.iter().enumerate();
    let least = by_ratio()
        .flat_map(|(ratio, columns)| columns.iter().map(move |&column| rank(ratio, column)))
        .min();
    let keep = |(ratio, columns): (usize, &Vec<usize>)| {
        columns.iter().copied().filter(|&column| Some(rank(ratio, column)) == least).collect()
    };
    by_ratio().map(keep).collect()
}

/// Whether a component of the pair at `place` would be tiny: within √n / 4 of 0 modulo some sample
/// count n = 2^m. Counts with so few residues that all are needed do not count.
fn is_tiny(grid: &Grid, place: usize, unit: Unit) -> bool {
    let (residue, _) = grid.residues(unit);
    (classes(place).ilog2() + 3..=grid.candidates.twos).any(|m| {
        let points = 1 << m;
        let size = (residue % points).min(points - residue % points);
        16 * u64::from(size).pow(2) < points.into()
    })
}

/// The fewest columns, a power of two, that hold the pairs up to the one at `place`.
fn classes(place: usize) -> usize {
    (2 * place + 2).next_power_of_two()
}

/// The next `component` or its negative, so that the first 2^(m−1) are distinct modulo 2^m.
/// Negating only mirrors a dimension, so it changes no cost.
pub(super) fn signed(earlier: &[u32], component: u32, modulus: u32) -> u32 {
    let count = 4 << earlier.len().max(1).ilog2();
    let is_taken = earlier.iter().any(|other| other % count == component % count);
    if is_taken { modulus - component } else { component }
}
