//! Chooses the first pairs' components modulo 2^8·81, which decides their error up to 256 samples.
//!
//! A search that never goes back leaves the last pairs with the residues that no earlier pair
//! wanted. At this small modulus there is time to go back, so a few pairs at a time are taken out
//! and chosen again. At first a slightly worse choice is accepted too: a search that only descends
//! gets stuck with some mottled pair.

use std::ops::Range;

use cuqmc_kernels::hash::child;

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
/// What chooses each block's moves. These two were picked from a few by the results of the tests and
/// of the path tracer.
const KEYS: [u32; 2] = [4, 0];
/// How many pairs one move chooses again.
const MOVED: usize = 3;
/// A block of n pairs gets n² times this many moves.
const MOVES: usize = 8;
/// By how much the first move may raise the cost. This falls evenly to 0. One pair costs about 20.
const SLACK: f64 = 2.0;

/// The first `count` pairs, [`PAIRS`] at most. Tells `progress` the share that is done.
pub(super) fn pairs(rater: &Rater, count: usize, mut progress: impl FnMut(f64)) -> Vec<Pair> {
    let cost = |ratio: usize| rater.ratios[ratio].row_costs[0];
    let ratio = (1..rater.ratios.len())
        .fold(0, |best, next| if cost(next) < cost(best) { next } else { best });
    let mut chosen = vec![Some(Pair { ratio, first: Unit::default() })];
    for (block, key) in BLOCKS.into_iter().zip(KEYS) {
        let block = block.start..block.end.min(count);
        let mut places = Vec::from_iter(block.clone());
        chosen.extend(block.clone().map(|_| None));
        fill(rater, &mut chosen, &places).expect("in rising order, each place has a free column");
        let moves = MOVES * block.len() * block.len();
        for step in 0..moves {
            places.sort_by_key(|&place| child(child(key, step as u32), place as u32));
            let moved = &places[..MOVED.min(places.len())];
            let mut next = chosen.clone();
            moved.iter().for_each(|&place| next[place] = None);
            let (old, new) = in_parallel(|| {
                rayon::join(|| cost_of(rater, &chosen, moved), || fill(rater, &mut next, moved))
            });
            let done = step as f64 / moves as f64;
            if new.is_some_and(|new| new < old + SLACK * (1.0 - done)) {
                chosen = next;
            }
            progress((block.start as f64 + block.len() as f64 * done) / count as f64);
        }
    }
    chosen.into_iter().flatten().collect()
}

/// Gives each of the empty `places` in turn its cheapest pair, and returns what they add to the
/// cost. It gives up if a place has no free column.
fn fill(rater: &Rater, chosen: &mut [Option<Pair>], places: &[usize]) -> Option<f64> {
    let rows: Vec<usize> = (0..rater.grid.candidates.rows).collect();
    let choose = |&place: &usize| {
        let free = admissible::free_columns(rater.grid, chosen, place);
        if free.is_empty() {
            return None;
        }
        let columns =
            admissible::least_flawed(rater, place, &vec![free; rater.ratios.len()], |_| ());
        let (pair, cost) = rater.cheapest(rater.weights(chosen, place), &rows, columns);
        chosen[place] = Some(pair);
        Some(cost)
    };
    places.iter().map(choose).sum()
}

/// The cost of every term that a pair at one of `places` is part of, with shared terms counted once.
fn cost_of(rater: &Rater, chosen: &[Option<Pair>], places: &[usize]) -> f64 {
    let mut rest = chosen.to_vec();
    let remove = |&place: &usize| {
        let pair = rest[place].take()?;
        Some(rater.cost(&rater.weights(&rest, place), pair))
    };
    places.iter().filter_map(remove).sum()
}
