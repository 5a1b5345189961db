//! Chooses the first pairs' components modulo 2^8·81, which decides their error up to 256 samples.
//!
//! A search that never goes back leaves the last pairs with the residues that no earlier pair
//! wanted. At this small modulus there is time to go back, so pairs are chosen again, and
//! exchanged, until nothing improves.

use std::ops::Range;

use super::admissible;
use super::grid::Unit;
use super::pairs::{Pair, Rater};
use crate::process::threads::in_parallel;

/// The low bits of a component that the draft decides.
pub(super) const BITS: u32 = 8;
/// The most pairs that are drafted.
pub(super) const PAIRS: usize = 32;
/// Each block of pairs is final before the next begins, so the first is the best that it can be.
const BLOCKS: [Range<usize>; 2] = [1..16, 16..PAIRS];
/// Bounds the time. The blocks of `render` settle sooner.
const MAX_ROUNDS: i32 = 12;

/// The first `count` pairs, [`PAIRS`] at most. Tells `progress` the share that is done.
pub(super) fn pairs(rater: &Rater, count: usize, mut progress: impl FnMut(f64)) -> Vec<Pair> {
    let cost = |ratio: usize| rater.ratios[ratio].row_costs[0];
    let ratio = (1..rater.ratios.len())
        .fold(0, |best, next| if cost(next) < cost(best) { next } else { best });
    let mut chosen = vec![Some(Pair { ratio, first: Unit::default() })];
    for block in BLOCKS.map(|block| block.start..block.end.min(count)) {
        for place in block.clone() {
            chosen.push(None);
            chosen[place] = cheapest(rater, &chosen, place, |_| true);
        }
        for round in 1..=MAX_ROUNDS {
            let before = chosen.clone();
            for place in block.clone() {
                chosen[place] = cheapest(rater, &chosen, place, |_| true);
                for other in block.clone().filter(|&other| other != place) {
                    chosen = exchanged(rater, &chosen, place, other).unwrap_or(chosen);
                }
            }
            // The number of rounds is not known beforehand.
            let done = block.start as f64 + block.len() as f64 * (1.0 - 0.5f64.powi(round));
            progress(done.min(count as f64) / count as f64);
            if chosen == before {
                break;
            }
        }
    }
    chosen.into_iter().map(|pair| pair.expect("each place has a free column")).collect()
}

/// The cheapest pair for `place` among the free columns that are `wanted`, if there is one.
fn cheapest(
    rater: &Rater,
    chosen: &[Option<Pair>],
    place: usize,
    wanted: impl Fn(usize) -> bool,
) -> Option<Pair> {
    let mut free = admissible::free_columns(rater.grid, chosen, place);
    free.retain(|&column| wanted(column));
    if free.is_empty() {
        return None;
    }
    let columns = admissible::least_flawed(rater, place, &vec![free; rater.ratios.len()], |_| ());
    let rows: Vec<usize> = (0..rater.grid.candidates.rows).collect();
    Some(rater.cheapest(rater.weights(chosen, place), &rows, columns))
}

/// Chooses both pairs anew, with the pair at `place` in a column that `other` was blocking. It
/// returns them if that is cheaper.
fn exchanged(
    rater: &Rater,
    chosen: &[Option<Pair>],
    place: usize,
    other: usize,
) -> Option<Vec<Option<Pair>>> {
    let free_before = admissible::free_columns(rater.grid, chosen, place);
    let mut next = chosen.to_vec();
    next[other] = None;
    next[place] = Some(cheapest(rater, &next, place, |column| !free_before.contains(&column))?);
    next[other] = Some(cheapest(rater, &next, other, |_| true)?);

    // The cost of every term that either pair is part of, with shared terms counted once.
    let cost = |pairs: &[Option<Pair>]| {
        let mut pairs = pairs.to_vec();
        let mut remove = |place: usize| {
            let pair = pairs[place].take()?;
            Some(rater.cost(&rater.weights(&pairs, place), pair))
        };
        Some(remove(other)? + remove(place)?)
    };
    let (old, new) = in_parallel(|| rayon::join(|| cost(chosen), || cost(&next)));
    (new? < old?).then_some(next)
}
