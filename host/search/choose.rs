//! One step of the fast component-by-component (CBC) search: it finds the cheapest of all
//! candidates for the next component.
//!
//! A candidate c costs the sum over the grid's points t of weight(t)·kernel(t·c). In the grid's
//! order, multiplying by c rotates each shell. So the costs of all candidates are a cyclic
//! correlation in two dimensions, which a fast Fourier transform (FFT) computes at once.
//!
//! The FFT's sines differ in their last bit between maths libraries, and ties are common, since the
//! ratios z and 1/z give the same lattice. So the FFT only draws up a shortlist, and plain sums
//! decide.

use std::sync::Arc;

use rayon::prelude::*;
use rustfft::num_complex::Complex64;
use rustfft::{Fft, FftPlannerScalar};

use super::grid::{Grid, Shell, Unit};
use crate::process::threads::in_parallel;

/// Bounds the rounding error of a correlation, relative to the product of its inputs' norms.
const ROUNDING: f64 = 16.0 * f64::EPSILON;

/// A candidate's own cost repeats after this many columns.
pub(super) const PERIOD: usize = 4;

/// A table over the grid, with the transform and the norm of each shell.
pub(super) struct Table {
    pub values: Vec<f64>,
    spectra: Vec<Vec<Complex64>>,
    norms: Vec<f64>,
}

impl AsRef<[f64]> for Table {
    fn as_ref(&self) -> &[f64] {
        &self.values
    }
}

/// One family of candidates.
pub(super) struct Family<'a> {
    /// One kernel for each table of weights.
    pub kernels: Vec<&'a Table>,
    /// The candidate's own cost, by its row and by its column modulo [`PERIOD`].
    pub own_costs: Vec<[f64; PERIOD]>,
    /// The rows that a candidate may lie in.
    pub rows: &'a [usize],
    /// And the columns.
    pub columns: Vec<usize>,
}

/// The transforms of a grid's shells.
pub(super) struct Chooser<'a> {
    grid: &'a Grid,
    plans: Vec<[Arc<dyn Fft<f64>>; 2]>,
}

impl<'a> Chooser<'a> {
    pub fn new(grid: &'a Grid) -> Self {
        let mut planner = FftPlannerScalar::new();
        let plan = |shell: &Shell| [shell.columns, shell.rows].map(|n| planner.plan_fft_forward(n));
        Self { grid, plans: grid.shells.iter().map(plan).collect() }
    }

    pub fn table(&self, values: Vec<f64>) -> Table {
        let (spectra, norms) = in_parallel(|| {
            (self.grid.shells.par_iter().zip(&self.plans))
                .map(|(shell, [along, down])| {
                    let values = &values[shell.range()];
                    let spectrum =
                        transform(values.iter().map(Complex64::from).collect(), along, down);
                    (spectrum, values.iter().map(|v| v * v).sum::<f64>().sqrt())
                })
                .unzip()
        });
        Table { values, spectra, norms }
    }

    /// The least cost, the number of the family that has it, and the candidate. Some family must
    /// have a column.
    pub fn cheapest(&self, weights: &[Table], families: &[Family]) -> (f64, usize, Unit) {
        let listed = families.par_iter().enumerate().flat_map(|(number, family)| {
            let rate = move |unit| (self.cost(weights, family, unit), number, unit);
            self.shortlist(weights, family).into_par_iter().map(rate)
        });
        in_parallel(|| listed.min_by(|a, b| a.0.total_cmp(&b.0).then((a.1, a.2).cmp(&(b.1, b.2)))))
            .expect("the callers leave a column free")
    }

    /// One candidate's cost, by a compensated sum in a fixed order.
    pub fn cost(&self, weights: &[impl AsRef<[f64]>], family: &Family, unit: Unit) -> f64 {
        let (mut sum, mut lost) = (family.own_costs[unit.row][unit.column % PERIOD], 0.0);
        for (weight, kernel) in weights.iter().zip(&family.kernels) {
            for (here, there) in self.grid.rotation(unit) {
                for (weight, value) in weight.as_ref()[here].iter().zip(&kernel.values[there]) {
                    let term = weight * value;
                    let next = sum + term;
                    let kept = next - sum;
                    lost += (sum - (next - kept)) + (term - kept);
                    sum = next;
                }
            }
        }
        sum + lost
    }

    /// The candidates that might be the family's cheapest, once the FFT's rounding errors are
    /// allowed for.
    fn shortlist(&self, weights: &[Table], family: &Family) -> Vec<Unit> {
        if family.columns.is_empty() {
            return Vec::new();
        }
        let scale = scale(weights, family);
        let layers = self.layers(weights, family);
        let mut best = f64::INFINITY;
        let mut listed = Vec::new();
        let margin = |cost: f64| cost + ROUNDING * (scale + cost.abs());
        for &row in family.rows {
            let own_costs = family.own_costs[row];
            let rows: Vec<&[f64]> = (layers.iter())
                .map(|(shell, costs)| &costs[row % shell.rows * shell.columns..][..shell.columns])
                .collect();
            for &column in &family.columns {
                let own = own_costs[column % PERIOD];
                let cost = rows.iter().fold(own, |sum, row| sum + row[column & (row.len() - 1)]);
                if cost <= margin(best) {
                    best = best.min(cost);
                    listed.push((cost, Unit { column, row }));
                }
            }
        }
        listed.into_iter().filter(|&(cost, _)| cost <= margin(best)).map(|(_, unit)| unit).collect()
    }

    /// The costs of all candidates, as one array for each power of three. A smaller shell's costs
    /// repeat with its own period in rows and columns, so they are added, repeated, into the next
    /// wider one.
    fn layers(&self, weights: &[Table], family: &Family) -> Vec<(Shell, Vec<f64>)> {
        let shells = self.grid.shells.par_iter().enumerate();
        let correlations: Vec<_> =
            shells.map(|(s, &shell)| (shell, self.correlate(s, weights, family))).collect();
        let mut layers: Vec<(Shell, Vec<f64>)> = Vec::new();
        for (shell, mut costs) in correlations {
            if let Some((narrow, below)) = layers.pop_if(|(last, _)| last.threes == shell.threes) {
                for (row, below) in
                    costs.chunks_mut(shell.columns).zip(below.chunks(narrow.columns))
                {
                    row.iter_mut().zip(below.iter().cycle()).for_each(|(cost, add)| *cost += add);
                }
            }
            layers.push((shell, costs));
        }
        layers
    }

    /// Shell number `s`'s share of all candidates' costs.
    fn correlate(&self, s: usize, weights: &[Table], family: &Family) -> Vec<f64> {
        let len = self.grid.shells[s].range().len();
        let mut product = vec![Complex64::ZERO; len];
        for (weight, kernel) in weights.iter().zip(&family.kernels) {
            for ((sum, w), k) in product.iter_mut().zip(&weight.spectra[s]).zip(&kernel.spectra[s])
            {
                *sum += w * k.conj();
            }
        }
        // The result is real, so the forward transform of the conjugate serves as the inverse.
        let [along, down] = &self.plans[s];
        transform(product, down, along).iter().map(|value| value.re / len as f64).collect()
    }
}

/// What the rounding errors of a family's correlations are proportional to.
fn scale(weights: &[Table], family: &Family) -> f64 {
    let tables = weights.iter().zip(&family.kernels);
    tables
        .flat_map(|(weight, kernel)| weight.norms.iter().zip(&kernel.norms).map(|(a, b)| a * b))
        .sum()
}

/// The 2-D transform of a matrix whose rows fit `first`. It comes out transposed.
fn transform(
    mut data: Vec<Complex64>,
    first: &Arc<dyn Fft<f64>>,
    second: &Arc<dyn Fft<f64>>,
) -> Vec<Complex64> {
    first.process(&mut data);
    let mut transposed = Vec::with_capacity(data.len());
    for column in 0..first.len() {
        transposed.extend(data[column..].iter().step_by(first.len()));
    }
    second.process(&mut transposed);
    transposed
}

#[cfg(test)]
mod tests {
    use std::f64::consts::TAU;

    use super::*;

    const MODULUS: u32 = 64 * 27;

    fn weight(x: f64) -> f64 {
        (40.0 * (TAU * x).cos()).sin()
    }

    fn kernel(x: f64) -> f64 {
        x * (1.0 - x)
    }

    /// The definition, in integers, with no shells.
    fn plain_cost(candidate: u32) -> f64 {
        let fraction = |t: u32| f64::from(t % MODULUS) / f64::from(MODULUS);
        (0..MODULUS).map(|t| weight(fraction(t)) * kernel(fraction(t * candidate))).sum()
    }

    #[test]
    fn the_fft_gives_every_candidate_its_cost_in_bases_two_and_three() {
        let grid = Grid::new(6, |_| 3);
        let chooser = Chooser::new(&grid);
        let weights = [chooser.table(
            grid.tabulate(|shell, t| shell.multiplicity() * weight(grid.fraction(shell, t))),
        )];
        let kernel = chooser.table(grid.tabulate(|shell, t| kernel(grid.fraction(shell, t))));
        let rows: Vec<usize> = (0..18).collect();
        let family = Family {
            kernels: vec![&kernel],
            own_costs: vec![[0.0; PERIOD]; 18],
            rows: &rows,
            columns: (0..16).collect(),
        };
        let layers = chooser.layers(&weights, &family);
        let margin = ROUNDING * scale(&weights, &family);
        for unit in grid.candidates.units() {
            let entry = |(shell, costs): &(Shell, Vec<f64>)| {
                costs[unit.row % shell.rows * shell.columns + unit.column]
            };
            let summed = chooser.cost(&weights, &family, unit);
            assert!((summed - plain_cost(grid.component(unit))).abs() < 1e-9, "{unit:?}");
            assert!(
                (layers.iter().map(entry).sum::<f64>() - summed).abs() < margin / 8.0,
                "{unit:?}"
            );
        }

        let (_, _, best) = chooser.cheapest(&weights, &[family]);
        let units = (1..MODULUS).filter(|c| c % 2 != 0 && c % 3 != 0);
        let least = units.map(plain_cost).fold(f64::INFINITY, f64::min);
        assert!(plain_cost(grid.component(best)) < least + 1e-9);
    }
}
