//! The few ratios z for which (g, g·z) is an excellent pair of dimensions, at every sample count.
//!
//! A pair's raw error depends on z alone. Its blurred error also depends on g modulo 81, by about a
//! tenth, because that decides which way the error turns from one pixel to the next.

use rayon::prelude::*;

use super::blur::{self, DIGITS, RUN};
use super::criterion::Criterion;
use super::grid::{Grid, Shell, Unit};
use super::kernel;

/// The search extends the ratios by one bit at a time. This many are kept after each bit, until
/// they all have the same low bits.
const WIDE_BEAM: usize = 1024;
/// After that, this many extensions of each chosen ratio are kept.
const NARROW_BEAM: usize = 8;

/// A ratio, and its cost so far.
#[derive(Clone)]
pub(super) struct Ratio {
    pub unit: Unit,
    /// The cost of the pair (g, g·z), by g's row.
    pub row_costs: Vec<f64>,
    /// Entry d sums the edge kernel over the lattice that is shifted by d / 81 along the generator.
    sums: [f64; RUN],
    /// The mean cost over the better third of the rows, which is where the search will put g.
    score: f64,
}

/// The `count` best ratios that agree modulo 2^`shared_bits`. Their columns are odd.
pub(super) fn best(
    grid: &Grid,
    criterion: &Criterion,
    shared_bits: u32,
    count: usize,
) -> Vec<Ratio> {
    let rows = grid.candidates.rows;
    let start = |row| Ratio {
        unit: Unit { column: 1, row },
        row_costs: vec![0.0; rows],
        sums: [0.0; RUN],
        score: 0.0,
    };
    let mut beam: Vec<Ratio> = (0..rows).map(start).collect();
    for bits in 0..=shared_bits {
        beam = extend(grid, criterion, &beam, bits, WIDE_BEAM);
    }
    let column = beam[0].unit.column;
    beam.retain(|ratio| ratio.unit.column == column);
    beam.truncate(count);
    let finish = |ratio| {
        let bits = shared_bits + 1..=grid.candidates.twos;
        bits.fold(vec![ratio], |beam, bits| extend(grid, criterion, &beam, bits, NARROW_BEAM))
            .swap_remove(0)
    };
    beam.into_par_iter().map(finish).collect()
}

/// Extends each ratio by a 0 bit and by a 1 bit, adds its cost at 2^`bits` samples, and keeps the
/// best `width`.
fn extend(
    grid: &Grid,
    criterion: &Criterion,
    beam: &[Ratio],
    bits: u32,
    width: usize,
) -> Vec<Ratio> {
    let mut next = beam.to_vec();
    // Up to 8 samples there is one odd column.
    if bits > 3 {
        let step = Unit { column: Shell::new(bits - 1, 0).columns, row: 0 };
        next.extend(beam.iter().map(|ratio| Ratio { unit: ratio.unit + step, ..ratio.clone() }));
    }
    next.par_iter_mut().for_each(|ratio| ratio.rate(grid, criterion, bits));
    next.sort_by(|a, b| a.score.total_cmp(&b.score));
    next.truncate(width);
    next
}

impl Ratio {
    /// Adds the points that are new among 2^`bits`, and the cost of that sample count.
    fn rate(&mut self, grid: &Grid, criterion: &Criterion, bits: u32) {
        let binary = Shell::new(bits, 0);
        let coordinates =
            |shell: &Shell, t: Unit| [t, t + self.unit].map(|t| grid.fraction(shell, t));
        let points: Vec<[f64; 2]> = binary.units().map(|t| coordinates(&binary, t)).collect();
        for shell in (0..=DIGITS).map(|threes| Shell::new(0, threes)) {
            for row in 0..shell.rows {
                let [dx, dy] = coordinates(&shell, Unit { column: 0, row });
                let wrap = |sum: f64| if sum < 1.0 { sum } else { sum - 1.0 };
                let sum: f64 =
                    points.iter().map(|[x, y]| kernel::edge(wrap(x + dx), wrap(y + dy))).sum();
                let d = blur::difference(grid, &shell, row);
                self.sums[d] += sum * binary.multiplicity() / 2.0;
                self.sums[(RUN - d) % RUN] += sum * binary.multiplicity() / 2.0;
            }
        }
        let weight = criterion.count_weight(bits);
        for (row, cost) in self.row_costs.iter_mut().enumerate() {
            let g = grid.residues(Unit { column: 0, row }).1 as usize;
            let seen = (0..RUN).map(|d| criterion.aligned_visibility(d) * self.sums[d * g % RUN]);
            *cost += weight * seen.sum::<f64>();
        }
        let mut costs = self.row_costs.clone();
        costs.sort_by(f64::total_cmp);
        self.score = costs[..costs.len() / 3].iter().sum();
    }
}
