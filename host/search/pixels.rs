//! The search for the shifted lattice, an aligned pair of dimensions at a time.
//!
//! A pair is (g, g·z), with z one of a few excellent ratios. Choosing g alone first would leave
//! the second component no say in how it meets the earlier ones.

use std::ops::RangeInclusive;

use rayon::prelude::*;

use super::choose::{Chooser, Family, Table};
use super::criterion::{Criterion, Part};
use super::grid::{Grid, Unit};
use super::ratios::{self, Ratio};
use super::{Projection, admissible, kernel};

/// How many ratios the pairs choose among. Further ones are poor at some low sample count.
const RATIOS: usize = 4;
/// The ratios agree in at least this many bits, so that up to 256 dimensions a shorter vector is
/// the beginning of a longer one.
const SHARED_BITS: u32 = 10;

/// The components and their modulus.
pub(super) fn search(
    dimensions: usize,
    bits: RangeInclusive<u32>,
    projections: &[Projection],
    mut progress: impl FnMut(usize),
) -> (Vec<u32>, u32) {
    let needed = dimensions.next_power_of_two().ilog2() + 2;
    let shared_bits = needed.max(SHARED_BITS).min(*bits.end());
    let criterion = Criterion::new(bits, projections);
    let grid = criterion.grid();
    let ratios = ratios::best(&grid, &criterion, shared_bits, RATIOS);
    let mut builder = Builder::new(&grid, &criterion, &ratios);
    progress(dimensions.min(2));
    for pair in 1..dimensions.div_ceil(2) {
        builder.add_pair();
        progress(dimensions.min(2 * pair + 2));
    }
    let units = builder.pairs.iter().flat_map(|&(ratio, g)| [g, g + ratios[ratio].unit]);
    let mut components: Vec<u32> = units.take(dimensions).map(|unit| grid.component(unit)).collect();
    admissible::choose_signs(&mut components, grid.modulus());
    (components, grid.modulus())
}

struct Builder<'a> {
    grid: &'a Grid,
    criterion: &'a Criterion<'a>,
    ratios: &'a [Ratio],
    chooser: Chooser<'a>,
    point_weights: Vec<f64>,
    /// For each ratio z, the kernels of the pair (1, z), by [`Part`].
    kernels: Vec<[Table; 3]>,
    /// The number of each pair's ratio, and its first component.
    pairs: Vec<(usize, Unit)>,
}

impl<'a> Builder<'a> {
    /// With the first pair, which begins with 1.
    fn new(grid: &'a Grid, criterion: &'a Criterion, ratios: &'a [Ratio]) -> Self {
        let chooser = Chooser::new(grid);
        let kernels_of = |ratio: &Ratio| {
            let parts: [fn(f64, f64) -> f64; 3] =
                [kernel::edge, |x, _| kernel::rough(x), |_, y| kernel::rough(y)];
            parts.map(|kernel| {
                chooser.table(grid.tabulate(|shell, t| {
                    kernel(grid.fraction(shell, t), grid.fraction(shell, t + ratio.unit))
                }))
            })
        };
        let kernels = ratios.par_iter().map(kernels_of).collect();
        let cost = |number: usize| ratios[number].row_costs[0];
        let first = (1..ratios.len()).fold(0, |best, next| if cost(next) < cost(best) { next } else { best });
        Self {
            grid,
            criterion,
            ratios,
            chooser,
            point_weights: criterion.point_weights(grid),
            kernels,
            pairs: vec![(first, Unit::default())],
        }
    }

    fn add_pair(&mut self) {
        let taken: Vec<usize> = self.pairs.iter().map(|(_, g)| g.column).collect();
        let free = admissible::free_columns(self.grid, &taken);
        let family = |(ratio, kernels): (&'a Ratio, _)| {
            let tiny = |unit| admissible::is_tiny(self.grid, taken.len(), unit);
            let mut columns = free.clone();
            columns.retain(|&column| {
                let g = Unit { column, row: 0 };
                !tiny(g) && !tiny(g + ratio.unit)
            });
            if columns.is_empty() {
                columns.clone_from(&free);
            }
            Family { kernels: Vec::from_iter(kernels), row_costs: &ratio.row_costs, columns }
        };
        let families: Vec<Family> = self.ratios.iter().zip(&self.kernels).map(family).collect();
        let pair = self.chooser.cheapest(&self.weights(), &families);
        self.pairs.push(pair);
    }

    /// What the chosen pairs multiply each [`Part`] of the next one with.
    fn weights(&self) -> [Table; 3] {
        let next = self.pairs.len();
        let mut singles = self.grid.constant(0.0);
        for pair in 0..next {
            let weight = Criterion::singles_weight(next - pair);
            for part in [Part::First, Part::Second] {
                self.apply(&mut singles, pair, part, |sum, value| sum + weight * value);
            }
        }
        let mut weights = [self.grid.constant(0.0), singles.clone(), singles];
        for term in self.criterion.terms(next) {
            let (&(_, own), earlier) = term.parts.split_last().expect("a term ends in the next pair");
            let mut product = self.grid.constant(term.weight);
            for &(pair, part) in earlier {
                self.apply(&mut product, pair, part, |product, value| product * value);
            }
            weights[own as usize].iter_mut().zip(product).for_each(|(sum, term)| *sum += term);
        }
        weights.map(|weights| {
            self.chooser.table(weights.iter().zip(&self.point_weights).map(|(a, b)| a * b).collect())
        })
    }

    /// Combines `target` with the kernel of a part of a chosen pair.
    fn apply(&self, target: &mut [f64], pair: usize, part: Part, f: impl Fn(f64, f64) -> f64) {
        let (ratio, g) = self.pairs[pair];
        self.grid.combine(target, &self.kernels[ratio][part as usize].values, g, f);
    }
}
