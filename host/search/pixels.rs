//! The search for a vector of the shifted lattice. It finds the best ratios, drafts the low digits
//! of the first pairs, and then chooses each pair in full. Last it sets the signs, and each
//! component's residue modulo 3^5.

use std::ops::RangeInclusive;

use rayon::prelude::*;

use super::criterion::Criterion;
use super::duals::ShortVectors;
use super::grid::Unit;
use super::pairs::{Pair, Rater};
use super::{Projection, admissible, draft, lift, ratios};
use crate::process::threads::in_parallel;

/// How many ratios the pairs choose among. Further ones are poor at some low sample count.
const RATIOS: usize = 4;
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
    let criterion = Criterion::new(bits, projections);
    let (coarse, grid) = (Criterion::grid(most.min(draft::BITS)), Criterion::grid(most));
    let ratios = in_parallel(|| ratios::best(&grid, &criterion, shared_bits, RATIOS));
    let pairs = dimensions.div_ceil(2);
    let drafts =
        draft::pairs(&Rater::new(&coarse, &criterion, &ratios), pairs.min(draft::PAIRS), |share| {
            progress(share / 2.0)
        });

    let rater = Rater::new(&grid, &criterion, &ratios);
    let short_vectors = ShortVectors::new(most);
    let mut chosen = vec![Some(drafts[0])];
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
        let (columns, weights) = in_parallel(|| {
            rayon::join(
                || without_short_duals(&rater, &short_vectors, &chosen, &columns),
                || rater.weights(&chosen, place),
            )
        });
        chosen.push(Some(rater.cheapest(weights, &rows, columns)));
    }

    let mut components: Vec<u32> =
        units(&rater, &chosen).take(dimensions).map(|unit| grid.component(unit)).collect();
    admissible::choose_signs(&mut components, grid.modulus());
    let modulus = lift::add_digit(&mut components, grid.modulus());
    progress(1.0);
    (components, modulus)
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
    let earlier: Vec<u32> = units(rater, chosen).map(residue).collect();
    let flaws: Vec<Vec<u32>> = rater
        .ratios
        .par_iter()
        .map(|ratio| short_vectors.flaws(&earlier, residue(ratio.unit)))
        .collect();
    admissible::least_flawed(rater, chosen.len(), columns, |pair| {
        flaws[pair.ratio][residue(pair.first) as usize]
    })
}

fn units(rater: &Rater, chosen: &[Option<Pair>]) -> impl Iterator<Item = Unit> {
    chosen.iter().flatten().flat_map(|&pair| rater.units(pair))
}
