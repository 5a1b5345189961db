//! A faster way for samplers whose coordinate is one hash of its row's key and its dimension.
//!
//! They compute so little that the general path's transpose would add a quarter to their time. So
//! here the lanes are the dimensions of one row, which need no transposing.

use std::ops::RangeInclusive;

use cuqmc_kernels::Word;
use cuqmc_kernels::hash::child;
use cuqmc_kernels::sequence::Enumeration;

use crate::block::{Block, Order};
use crate::simd::{Isa, Lanes, Output, RowLanes, Rows, Staging};

/// Shorter rows would leave too many lanes empty, and longer ones would overflow the cache.
const DIMENSIONS: RangeInclusive<usize> = 16..=256;

/// Coordinates in a tile.
const TILE: usize = 4096;

/// `per_row` gives a key and one more word, and `finish` makes a coordinate of a hash and that
/// word. Returns false, with nothing done, for a block of another shape.
#[inline(always)]
pub(crate) fn fill<S: Isa>(
    isa: S,
    block: &Block,
    output: &mut Output,
    per_row: impl Fn(RowLanes<S>) -> (Lanes<S>, Lanes<S>),
    finish: impl Fn(Lanes<S>, Lanes<S>) -> Lanes<S>,
) -> bool {
    let dimensions = block.dimensions as usize;
    if block.order != Order::Rows || !DIMENSIONS.contains(&dimensions) {
        return false;
    }
    let total = block.len() / dimensions;
    let mut rows = Rows::with_room(total.min(TILE / dimensions));
    let mut staging = Staging::new(output, 0, rows.room() * dimensions);
    for start in (0..total).step_by(rows.room()) {
        rows.take(block, &Enumeration::NATURAL, start as u64, rows.room().min(total - start));
        // The key and the word are stored over x and y, which are no longer needed.
        for row in (0..rows.len).step_by(S::LANES) {
            let (key, word) = per_row(rows.lanes(isa, row));
            key.store(&mut rows.x[row..]);
            word.store(&mut rows.y[row..]);
        }
        let (keys, words, room) = (&rows.x[..rows.len], &rows.y[..rows.len], staging.room());
        // A row's last vector runs on into the next row. It goes first, so that is overwritten.
        for first in (0..dimensions.div_ceil(S::LANES)).rev().map(|k| k * S::LANES) {
            let lanes = Lanes::counting(isa).plus(block.first_dimension + first as u32);
            for row in 0..keys.len() {
                let hash = child(lanes.splat(keys[row]), lanes);
                finish(hash, lanes.splat(words[row])).store(&mut room[row * dimensions + first..]);
            }
        }
        staging.advance(rows.len * dimensions);
    }
    staging.finish();
    true
}
