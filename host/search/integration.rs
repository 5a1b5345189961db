//! The fast component-by-component (CBC) search for a lattice sequence in base 2.
//!
//! The squared error is the worst case in the weighted, unanchored Sobolev space, averaged over
//! shifts. Each component minimises the sum, over the point counts, of the factor by which that
//! error grows, which for a single count is the classical construction.

use std::ops::RangeInclusive;

use super::choose::{Chooser, Family, PERIOD};
use super::grid::{Grid, Unit};
use super::{Projection, kernel};

/// The components, one for each of the product `weights`, and their modulus.
pub(super) fn search(
    weights: &[f64],
    bits: RangeInclusive<u32>,
    projections: &[Projection],
    mut progress: impl FnMut(f64),
) -> (Vec<u32>, u32) {
    let grid = Grid::new(*bits.end(), |_| 0);
    let chooser = Chooser::new(&grid);
    let kernel = chooser.table(grid.tabulate(|shell, t| kernel::smooth(grid.fraction(shell, t))));
    let mut units: Vec<Unit> = Vec::new();
    let mut free: Vec<usize> = (0..grid.candidates.columns).collect();
    // The product of 1 + γ·B₂ over the chosen components, minus 1. Here γ is a dimension's weight,
    // and B₂ the kernel. If the 1 were kept, small errors would be lost in rounding.
    let mut excess = grid.constant(0.0);
    // By m, the squared error of 2^m points.
    let mut errors = vec![0.0; grid.shells.len()];

    for (dimension, &weight) in weights.iter().enumerate() {
        let mut factors: Vec<f64> = excess.iter().map(|excess| weight * excess).collect();
        for projection in projections.iter().filter(|projection| projection.last() == dimension) {
            let mut product = grid.constant(projection.weight);
            for &earlier in projection.dimensions.iter().filter(|&&j| j < dimension) {
                grid.combine(&mut product, &kernel.values, units[earlier], |a, b| a * b);
            }
            factors.iter_mut().zip(product).for_each(|(sum, term)| *sum += term);
        }

        let mut unit = Unit::default();
        if dimension > 0 {
            let family = Family {
                kernels: vec![&kernel],
                own_costs: vec![[0.0; PERIOD]],
                rows: &[0],
                columns: free.clone(),
            };
            let weighted = chooser.table(relative(&grid, &factors, &errors, &bits));
            (_, _, unit) = chooser.cheapest(&[weighted], &[family]);
        }
        units.push(unit);
        // With small weights, plain CBC starts to repeat components.
        free.retain(|&column| column != unit.column);

        grid.combine(&mut factors, &kernel.values, unit, |a, b| a * b);
        let mut sum = 0.0;
        for (shell, error) in grid.shells.iter().zip(&mut errors) {
            sum += shell.multiplicity() * factors[shell.range()].iter().sum::<f64>();
            let count = f64::from(1 << shell.twos);
            // The dimension by itself errs by the same for every odd component.
            *error += (sum / count).max(0.0) + weight / (6.0 * count * count);
        }
        grid.combine(&mut excess, &kernel.values, unit, |excess, value| {
            excess + weight * value * (1.0 + excess)
        });
        progress((dimension + 1) as f64 / weights.len() as f64);
    }
    let modulus = grid.modulus();
    let components = units.iter().map(|&unit| grid.component(unit));
    (components.map(|g| g.min(modulus - g)).collect(), modulus)
}

/// Weights each point's `factors` by the sum of 1/error over the point counts whose lattice holds
/// that point.
fn relative(grid: &Grid, factors: &[f64], errors: &[f64], bits: &RangeInclusive<u32>) -> Vec<f64> {
    let shells = grid.shells.iter().flat_map(|shell| {
        let counts = bits.clone().filter(|&m| m >= shell.twos);
        let share: f64 = counts.map(|m| 1.0 / (f64::from(1 << m) * errors[m as usize])).sum();
        factors[shell.range()].iter().map(move |factor| factor * share * shell.multiplicity())
    });
    shells.collect()
}
