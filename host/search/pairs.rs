//! What an aligned pair of dimensions costs beside those that are already chosen.
//!
//! A pair's components are g and g·z, where z is one of a few excellent ratios. Both are chosen
//! together. If g were chosen by itself, g·z might go badly with the earlier components.

use std::collections::HashMap;

use rayon::prelude::*;

use super::choose::{Chooser, Family, Table};
use super::criterion::{Criterion, Part, SINGLES};
use super::grid::{Grid, Unit};
use super::ratios::Ratio;
use super::{kernel, mottle};
use crate::process::threads::in_parallel;

/// The number of a ratio, and the first component.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Pair {
    pub ratio: usize,
    pub first: Unit,
}

/// How the chosen pairs bear on the next one.
pub(super) struct Weights {
    /// For each of its [`Part`]s, the weight of the kernel at each point.
    kernels: [Vec<f64>; 3],
    /// For each of its components, the cost of the mottle by class.
    mottle_costs: [Vec<f64>; 2],
}

/// The criterion on one grid.
pub(super) struct Rater<'a> {
    pub grid: &'a Grid,
    pub ratios: &'a [Ratio],
    criterion: &'a Criterion<'a>,
    chooser: Chooser<'a>,
    point_weights: Vec<f64>,
    /// For each ratio z, the kernels of the pair (1, z), by [`Part`].
    kernels: Vec<[Table; 3]>,
    /// For each ratio, the sum of its two single kernels.
    singles: Vec<Vec<f64>>,
}

impl<'a> Rater<'a> {
    pub fn new(grid: &'a Grid, criterion: &'a Criterion, ratios: &'a [Ratio]) -> Self {
        let chooser = Chooser::new(grid);
        let kernels_of = |ratio: &Ratio| {
            let parts: [fn(f64, f64) -> f64; 3] =
                [kernel::edge, |x, _| kernel::single(x), |_, y| kernel::single(y)];
            parts.map(|kernel| {
                chooser.table(grid.tabulate(|shell, t| {
                    kernel(grid.fraction(shell, t), grid.fraction(shell, t + ratio.unit))
                }))
            })
        };
        let kernels: Vec<_> = in_parallel(|| ratios.par_iter().map(kernels_of).collect());
        let sum = |[_, first, second]: &[Table; 3]| {
            first.values.iter().zip(&second.values).map(|(a, b)| a + b).collect()
        };
        let singles = kernels.iter().map(sum).collect();
        let point_weights = criterion.point_weights(grid);
        Self { grid, ratios, criterion, chooser, point_weights, kernels, singles }
    }

    /// A pair's two components.
    pub fn units(&self, pair: Pair) -> [Unit; 2] {
        [pair.first, pair.first + self.ratios[pair.ratio].unit]
    }

    /// The weights for the pair at `place`, from all others that are `chosen`.
    pub fn weights(&self, chosen: &[Option<Pair>], place: usize) -> Weights {
        let (mut singles, mut units) = (self.grid.constant(0.0), Vec::new());
        for (other, &pair) in chosen.iter().enumerate().filter(|&(other, _)| other != place) {
            let Some(pair) = pair else { continue };
            units.extend((2 * other..).zip(self.units(pair)));
            self.grid.combine(&mut singles, &self.singles[pair.ratio], pair.first, |sum, value| {
                sum + SINGLES * value
            });
        }
        let mut weights = [self.grid.constant(0.0), singles.clone(), singles];

        // Many terms share a few neighbours, and rotating costs more than multiplying.
        let mut rotated = HashMap::new();
        for term in self.criterion.terms(place) {
            let others =
                term.others.iter().map(|&(other, part)| Some(((*chosen.get(other)?)?, part)));
            let Some(others) = others.collect::<Option<Vec<_>>>() else {
                continue;
            };
            let mut product = self.grid.constant(term.weight);
            for (pair, part) in others {
                let values = rotated.entry((pair, part)).or_insert_with(|| self.kernel(pair, part));
                product.iter_mut().zip(values).for_each(|(product, value)| *product *= *value);
            }
            weights[term.own as usize].iter_mut().zip(product).for_each(|(sum, term)| *sum += term);
        }
        for weights in &mut weights {
            weights
                .iter_mut()
                .zip(&self.point_weights)
                .for_each(|(weight, share)| *weight *= share);
        }
        let mottle_costs = [0, 1].map(|k| self.criterion.mottle_costs(2 * place + k, &units));
        Weights { kernels: weights, mottle_costs }
    }

    /// The kernel of a part of `pair`, at each point.
    fn kernel(&self, pair: Pair, part: Part) -> Vec<f64> {
        let mut values = self.grid.constant(0.0);
        let unrotated = &self.kernels[pair.ratio][part as usize].values;
        self.grid.combine(&mut values, unrotated, pair.first, |_, value| value);
        values
    }

    /// What `pair` adds to the criterion.
    pub fn cost(&self, weights: &Weights, pair: Pair) -> f64 {
        let family = self.family(&weights.mottle_costs, pair.ratio, &[], Vec::new());
        self.chooser.cost(&weights.kernels, &family, pair.first)
    }

    /// The cheapest pair that begins in one of `rows` and, for each ratio, one of its `columns`,
    /// with its cost. Some ratio must have a column.
    pub fn cheapest(
        &self,
        weights: Weights,
        rows: &[usize],
        columns: Vec<Vec<usize>>,
    ) -> (Pair, f64) {
        let tables = weights.kernels.map(|weights| self.chooser.table(weights));
        let families = columns
            .into_iter()
            .enumerate()
            .map(|(ratio, columns)| self.family(&weights.mottle_costs, ratio, rows, columns));
        let (cost, ratio, first) = self.chooser.cheapest(&tables, &families.collect::<Vec<_>>());
        (Pair { ratio, first }, cost)
    }

    fn family<'b>(
        &'b self,
        mottle_costs: &[Vec<f64>; 2],
        ratio: usize,
        rows: &'b [usize],
        columns: Vec<usize>,
    ) -> Family<'b> {
        let own_costs = self.ratios[ratio].row_costs.iter().enumerate().map(|(row, cost)| {
            std::array::from_fn(|column| {
                let [a, b] =
                    self.units(Pair { ratio, first: Unit { column, row } }).map(mottle::class);
                cost + mottle_costs[0][a] + mottle_costs[1][b]
            })
        });
        Family {
            kernels: Vec::from_iter(&self.kernels[ratio]),
            own_costs: own_costs.collect(),
            rows,
            columns,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::search::blur::{DIGITS, RUN};
    use crate::search::criterion::mottle_cost;
    use crate::search::mottle::FlatField;
    use crate::search::{Projection, ratios};

    const BITS: u32 = 4;
    const MODULUS: u32 = 81 << BITS;

    /// The criterion's terms that hold the last two `components`, summed point by point.
    fn plain_cost(criterion: &Criterion, components: &[u32]) -> f64 {
        let place = components.len() / 2 - 1;
        let terms: Vec<_> = criterion.terms(place).collect();
        let at_point = |t: u32, d: usize| {
            let x = |j: usize| f64::from(t * components[j] % MODULUS) / f64::from(MODULUS);
            let kernel = |place: usize, part| match part {
                Part::Both => kernel::edge(x(2 * place), x(2 * place + 1)),
                Part::First => kernel::single(x(2 * place)),
                Part::Second => kernel::single(x(2 * place + 1)),
            };
            let singles = |place| kernel(place, Part::First) + kernel(place, Part::Second);
            let mut sum = SINGLES * singles(place) * (0..place).map(singles).sum::<f64>();
            for term in
                terms.iter().filter(|term| term.others.iter().all(|&(other, _)| other < place))
            {
                let others = term.others.iter().map(|&(other, part)| kernel(other, part));
                sum += term.weight * kernel(place, term.own) * others.product::<f64>();
            }
            criterion.aligned_visibility(d) * kernel(place, Part::Both)
                + criterion.other_visibility(d) * sum
        };
        let at_count = |m: u32| {
            let points = (0..MODULUS).step_by(MODULUS as usize >> m);
            let shifted =
                points.flat_map(|t| (0..RUN).map(move |d| at_point(t + ((d as u32) << BITS), d)));
            criterion.count_weight(m) * shifted.sum::<f64>()
        };
        (0..=BITS).map(at_count).sum()
    }

    #[test]
    fn the_next_pair_is_the_one_that_brute_force_finds() {
        let asked = [Projection { dimensions: vec![1, 2, 5], weight: 0.5 }];
        let (criterion, grid) = (Criterion::new(0..=BITS, &asked), Criterion::grid(BITS));
        let ratios = ratios::best(&grid, &criterion, BITS, 2);
        let rater = Rater::new(&grid, &criterion, &ratios);
        let chosen = [(0, 0, 0), (1, 2, 7)]
            .map(|(ratio, column, row)| Some(Pair { ratio, first: Unit { column, row } }));
        let components = |pair: Pair| rater.units(pair).map(|unit| grid.component(unit));
        let earlier: Vec<u32> = chosen.into_iter().flatten().flat_map(components).collect();
        let field = FlatField::new(DIGITS, &(0..=BITS));
        let cost = |pair: [u32; 2]| {
            let mottles = earlier.iter().flat_map(|&a| pair.map(|b| field.mottle([a, b])));
            plain_cost(&criterion, &[&earlier, &pair[..]].concat())
                + mottles.map(mottle_cost).sum::<f64>()
        };

        let weights = || rater.weights(&chosen, 2);
        let (best, _) =
            rater.cheapest(weights(), &Vec::from_iter(0..54), vec![vec![0, 1, 2, 3]; 2]);
        let mut least = f64::INFINITY;
        for z in ratios.iter().map(|ratio| grid.component(ratio.unit)) {
            for g in (1..MODULUS / 2).filter(|g| g % 2 == 1 && g % 3 > 0) {
                least = least.min(cost([g, g * z % MODULUS]));
            }
        }
        assert!((cost(components(best)) - least).abs() < 1e-9);
        assert!((rater.cost(&weights(), best) - least).abs() < 1e-9);
    }
}
