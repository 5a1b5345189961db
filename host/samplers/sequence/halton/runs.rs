//! Bulk fills of consecutive points, one dimension of a tile at a time.

use cuqmc_kernels::sequence::Halton;

use crate::block::{Block, Order};
use crate::simd::{Aligned, MAX_LANES, Output, Staging, transpose};

/// Coordinates in a tile. Each dimension of it starts with a scalar draw, so it is made longer
/// than the general path's.
const TILE: usize = 8192;
const FEWEST_ROWS: usize = 64;

/// Shorter runs do not repay their first draw.
const SHORTEST_RUN: u64 = 24;

/// Whether a block has runs that are long enough, and is narrow enough for a tile to stay small.
pub(super) fn suits(block: &Block) -> bool {
    block.order != Order::PixelPlanes && block.count >= SHORTEST_RUN && block.dimensions <= 1 << 14
}

/// `origin` gives the index of a pixel's sample 0.
#[inline(always)]
pub(super) fn fill(
    halton: Halton,
    origin: impl Fn(u32, u32) -> u64,
    block: &Block,
    output: &mut Output,
) {
    match block.order {
        Order::Rows => fill_rows(halton, origin, block, output),
        _ => fill_planes(halton, block, output),
    }
}

#[inline(always)]
fn fill_rows(halton: Halton, origin: impl Fn(u32, u32) -> u64, block: &Block, output: &mut Output) {
    let (token, count, dimensions) =
        (output.token, block.count as usize, block.dimensions as usize);
    let room = (TILE / dimensions).max(FEWEST_ROWS).min(count).next_multiple_of(MAX_LANES);
    // An odd number of lines, so that the columns do not compete for the same cache sets.
    let stride = room | MAX_LANES;
    let mut columns = Aligned::zeroed(stride * dimensions);
    let mut staging = Staging::new(output, 0, room * dimensions);
    for pixel in 0..block.pixels() as u32 {
        let first =
            origin(block.x + pixel % block.width, block.y + pixel / block.width) + block.first;
        for start in (0..count).step_by(room) {
            let rows = room.min(count - start);
            for (dimension, column) in block.dimension_range().zip(columns.chunks_mut(stride)) {
                halton.fill_dimension(first + start as u64, dimension, &mut column[..rows]);
            }
            transpose(token, &columns, stride, [rows, dimensions], staging.room());
            staging.advance(rows * dimensions);
        }
    }
    staging.finish();
}

#[inline(always)]
fn fill_planes(halton: Halton, block: &Block, output: &mut Output) {
    let count = block.count as usize;
    let mut column = Aligned::zeroed(TILE.min(count));
    for (plane, dimension) in block.dimension_range().enumerate() {
        for start in (0..count).step_by(TILE) {
            let column = &mut column[..TILE.min(count - start)];
            halton.fill_dimension(block.first + start as u64, dimension, column);
            output.write(plane * count + start, column);
        }
    }
}
