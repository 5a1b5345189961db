//! Keeps a pixel vector admissible at every sample count, as far as there is room.
//!
//! Modulo 2^m there are 2^(m−2) odd residues up to sign, one for each column, and the first
//! 2^(m−2) components get them all. Pairs begin in even columns and ratios lie in odd ones that
//! agree in their low bits, so the second components are distinct whenever the first ones are.

use super::grid::{Grid, Unit};

/// The columns in which the pair after those in `taken` may begin.
pub(super) fn free_columns(grid: &Grid, taken: &[usize]) -> Vec<usize> {
    let classes = classes(taken.len());
    let mut used = vec![false; classes];
    for column in taken {
        used[column % classes] = true;
    }
    (0..grid.candidates.columns).step_by(2).filter(|column| !used[column % classes]).collect()
}

/// Whether a component of pair number `pair` would lie within √n / 4 of 0 modulo some n = 2^m
/// that has residues to spare. Looks somewhat past the counts that are searched.
pub(super) fn is_tiny(grid: &Grid, pair: usize, unit: Unit) -> bool {
    let (residue, _) = grid.residues(unit);
    let known = grid.candidates.twos;
    (classes(pair).ilog2() + 3..=known + known / 2).any(|m| {
        let modulus = 1 << m.min(known);
        let size = (residue % modulus).min(modulus - residue % modulus);
        16 * u64::from(size).pow(2) < 1 << m
    })
}

/// The fewest columns, a power of two, that hold the pairs up to number `pair`.
fn classes(pair: usize) -> usize {
    (2 * pair + 2).next_power_of_two()
}

/// Chooses the signs, which no cost depends on, so that the first 2^(m−1) components are distinct
/// modulo 2^m.
pub(super) fn choose_signs(components: &mut [u32], modulus: u32) {
    for j in 1..components.len() {
        let count = 4 << j.ilog2();
        if components[..j].iter().any(|earlier| earlier % count == components[j] % count) {
            components[j] = modulus - components[j];
        }
    }
}
