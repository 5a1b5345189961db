//! The general path: a tile of rows at a time, for any sampler, shape and layout.

use std::ops::Range;

use crate::block::{Block, Order};
use crate::samplers::source::Source;
use crate::simd::{Aligned, MAX_LANES, Output, Rows, Staging, Token, transpose};

/// Coordinates in a tile of rows: it and its transpose stay in the first-level cache.
const ROW_TILE: usize = 3072;

/// Longer rows are computed one at a time, so that a tile stays small.
const LONGEST_TILED_ROW: usize = 1 << 15;

/// A tile of planes is long, because each plane's part of it ends in two partial cache lines.
pub(super) const PLANE_TILE_ROWS: usize = 2048;
const PLANE_TILE_DIMENSIONS: u32 = 16;

/// Puts some of a block's rows in a tile: the number of the first, and how many.
type Load<'a> = &'a dyn Fn(&mut Rows, &Block, usize, usize);

pub(super) fn fill(source: &Source, block: &Block, output: &mut Output) {
    fill_with(source, block, output, &|rows, block, start, len| {
        rows.take(block, source.enumeration(), start as u64, len);
    });
}

pub(super) fn fill_with(source: &Source, block: &Block, output: &mut Output, load: Load) {
    match block.order {
        Order::Rows if block.dimensions as usize > LONGEST_TILED_ROW => {
            let mut at = 0;
            for piece in block.pieces(LONGEST_TILED_ROW) {
                fill_rows(source, &piece, output, load, at);
                at += piece.len();
            }
        }
        Order::Rows => fill_rows(source, block, output, load, 0),
        Order::PixelPlanes => {
            fill_planes(source, &Block { count: 1, ..*block }, block.count, output, load)
        }
        Order::PointPlanes => fill_planes(source, block, 1, output, load),
    }
}

fn fill_rows(source: &Source, block: &Block, output: &mut Output, load: Load, at: usize) {
    let dimensions = block.dimensions as usize;
    let total = block.len() / dimensions;
    // A vector that is mostly empty loses to the scalar code.
    let token = if total < 4 { Token::Scalar } else { output.token };
    let mut rows = Rows::with_room((ROW_TILE / dimensions).clamp(1, total));
    let room = rows.room();
    let mut staging = Staging::new(output, at, room * dimensions);
    let mut tile = Tile::new(room, block.dimensions);
    for start in (0..total).step_by(room) {
        load(&mut rows, block, start, room.min(total - start));
        if let Token::Scalar = token {
            source.scalar(&rows, block.dimension_range(), staging.room(), [dimensions, 1]);
        } else {
            let stride = tile.stride;
            let columns = tile.compute(token, source, &rows, block.dimension_range());
            transpose(token, columns, stride, [rows.len, dimensions], staging.room());
        }
        staging.advance(rows.len * dimensions);
    }
    staging.finish();
}

/// Fills one plane of `plane`'s rows for each dimension, and does so for `samples` samples.
fn fill_planes(source: &Source, plane: &Block, samples: u64, output: &mut Output, load: Load) {
    let Range { start: first, end } = plane.dimension_range();
    let total = plane.len() / plane.dimensions as usize;
    let mut rows = Rows::with_room(total.min(PLANE_TILE_ROWS));
    let room = rows.room();
    let mut tile = Tile::new(room, plane.dimensions.min(PLANE_TILE_DIMENSIONS));
    for start in (0..total).step_by(room) {
        load(&mut rows, plane, start, room.min(total - start));
        let mut at = start;
        for sample in 0..samples {
            if sample > 0 {
                rows.set_every_index(plane.first + sample);
            }
            for from in (first..end).step_by(PLANE_TILE_DIMENSIONS as usize) {
                let (dimensions, stride) =
                    (from..end.min(from + PLANE_TILE_DIMENSIONS), tile.stride);
                let columns = tile.compute(output.token, source, &rows, dimensions.clone());
                for column in columns.chunks_mut(stride).take(dimensions.len()) {
                    output.write(at, &mut column[..rows.len]);
                    at += total;
                }
            }
        }
    }
}

/// Room for the coordinates of a tile of rows, one column a dimension.
pub(super) struct Tile {
    words: Aligned,
    pub stride: usize,
}

impl Tile {
    pub fn new(rows: usize, dimensions: u32) -> Self {
        // An odd number of lines, so that the columns do not compete for the same cache sets.
        let stride = rows | MAX_LANES;
        // Vector forms compute whole groups of four, and a transpose reads whole bands of eight.
        Self { words: Aligned::zeroed(stride * (dimensions as usize + 10)), stride }
    }

    pub fn compute(
        &mut self,
        token: Token,
        source: &Source,
        rows: &Rows,
        dimensions: Range<u32>,
    ) -> &mut [u32] {
        if let Token::Scalar = token {
            source.scalar(rows, dimensions, &mut self.words, [1, self.stride]);
            return &mut self.words;
        }
        let groups = dimensions.start / 4..dimensions.end.div_ceil(4);
        source.columns(token, rows, groups, &mut self.words, self.stride);
        &mut self.words[dimensions.start as usize % 4 * self.stride..]
    }
}
