//! The search for a vector of the shifted lattice. It finds the best ratios, drafts the low digits
//! of the first pairs, and then chooses each pair in full.

use std::ops::RangeInclusive;

use rayon::prelude::*;

use super::criterion::Criterion;
use super::duals::ShortVectors;
use super::grid::Unit;
use super::lift::Lift;
use super::pairs::{Pair, Rater};
use super::{Projection, admissible, draft, ratios};
use crate::process::threads::in_parallel;

/// How many ratios the pairs choose among. Further ones are poor at some low sample count.
const RATIOS: usize = 6;
/// The ratios agree in at least this many bits, so that up to 256 dimensions they are the same.
const SHARED_BITS: u32 = 10;

/// The components and their modulus.
pub(super) fn search(
    dimensions: usize,
    bits: RangeInclusive<u32>,
    projections: &[Projection],
    mut progress: impl FnMut(f64),
) -> (Vec<u32>, u32) {
    let most = *bits.end();
    let shared_bits = (dimensions.next_power_of_two().ilog2() + 2).max(SHARED_BITS).min(most);
    let criterion = Criterion::new(bits.clone(), projections);
    let (coarse, grid) = (Criterion::grid(most.min(draft::BITS)), Criterion::grid(most));
    let ratios = in_parallel(|| ratios::best(&grid, &criterion, shared_bits, RATIOS));
    let pairs = dimensions.div_ceil(2);
    let drafts =
        draft::pairs(&Rater::new(&coarse, &criterion, &ratios), pairs.min(draft::PAIRS), |share| {
            progress(share / 2.0)
        });

    let rater = Rater::new(&grid, &criterion, &ratios);
    let short_vectors = ShortVectors::new(most);
    let lift = Lift::new(&grid, &bits);
    let (mut chosen, mut components) = (vec![Some(drafts[0])], Vec::new());
    lift.extend(&mut components, rater.units(drafts[0]));
    for place in 1..pairs {
        progress(0.5 + 0.5 * place as f64 / pairs as f64);
        let mut rows: Vec<usize> = (0..grid.candidates.rows).collect();
        let mut columns = vec![admissible::free_columns(&grid, &chosen, place); ratios.len()];
        if let Some(draft) = drafts.get(place) {
            rows = vec![draft.first.row];
            for (ratio, columns) in columns.iter_mut().enumerate() {
                columns.retain(|column| {
                    ratio == draft.ratio && column % coarse.candidates.columns == draft.first.column
                });
            }
        }
        let (mut columns, weights) = in_parallel(|| {
            rayon::join(
                || without_short_duals(&rater, &short_vectors, &chosen, &columns),
                || rater.weights(&chosen, place),
            )
        });
        if let Some(&draft) = drafts.get(place) {
            keep_least_mottled(&rater, &lift, &components, draft, &mut columns[draft.ratio]);
        }
        let (pair, _) = rater.cheapest(weights, &rows, columns);
        lift.extend(&mut components, rater.units(pair));
        chosen.push(Some(pair));
    }

    components.truncate(dimensions);
    progress(1.0);
    (components, lift.modulus())
}

/// Keeps those of a `draft`'s `columns` that mottle least beside the `earlier` components. They
/// differ only in high bits, but those decide a component's sixth digit in base 3.
fn keep_least_mottled(
    rater: &Rater,
    lift: &Lift,
    earlier: &[u32],
    draft: Pair,
    columns: &mut Vec<usize>,
) {
    let cost = |&column: &usize| {
        let pair = Pair { first: Unit { column, ..draft.first }, ..draft };
        lift.extend(&mut earlier.to_vec(), rater.units(pair))
    };
    let costs: Vec<f64> = in_parallel(|| columns.par_iter().map(cost).collect());
    let least = costs.iter().copied().fold(f64::INFINITY, f64::min);
    let mut costs = costs.into_iter();
    columns.retain(|_| costs.next() == Some(least));
}

/// Keeps those of each ratio's `columns` that give the next pair no short dual vector. If every
/// admissible column has one, it keeps those where that happens only at the smallest point count.
fn without_short_duals(
    rater: &Rater,
    short_vectors: &ShortVectors,
    chosen: &[Option<Pair>],
    columns: &[Vec<usize>],
) -> Vec<Vec<usize>> {
    let residue = |unit| rater.grid.residues(unit).0;
    let earlier: Vec<u32> =
        chosen.iter().flatten().flat_map(|&pair| rater.units(pair)).map(residue).collect();
    let flaws: Vec<Vec<u32>> = rater
        .ratios
        .par_iter()
        .map(|ratio| short_vectors.flaws(&earlier, residue(ratio.unit)))
        .collect();
    admissible::least_flawed(rater, chosen.len(), columns, |pair| {
        flaws[pair.ratio][residue(pair.first) as usize]
    })
}
