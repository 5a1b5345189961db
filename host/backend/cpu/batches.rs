//! The general form: a batch of rows at a time, for any sampler, shape and layout.

use std::ops::Range;

use crate::block::{Axes, Block};
use crate::samplers::source::Source;
use crate::simd::{Aligned, MAX_LANES, Output, Rows, Staging, Token, transpose};

/// Coordinates in a batch of rows: it and its transpose stay in the first-level cache.
const ROW_BATCH: usize = 3072;

/// Long rows are cut into bands of dimensions, so that a batch stays in the second-level cache.
const LARGEST_BATCH: usize = 1 << 15;

/// A batch of planes is long, because each plane's part of it ends in two partial cache lines.
pub(super) const PLANE_BATCH_ROWS: usize = 2048;
const PLANE_BATCH_DIMENSIONS: u32 = 16;

/// Planes up to this size are too short to be written one by one.
const LARGEST_SMALL_PLANE: usize = 96;

/// Puts some of a block's rows in a batch: the number of the first, and how many.
type Load<'a> = &'a dyn Fn(&mut Rows, &Block, usize, usize);

pub(super) fn fill(source: &Source, block: &Block, output: &mut Output) {
    fill_with(source, block, output, &|rows, block, start, len| {
        rows.take(block, source.enumeration(), start as u64, len);
    });
}

pub(super) fn fill_with(source: &Source, block: &Block, output: &mut Output, load: Load) {
    let block = &block.simplified();
    let one_sample = &Block { count: 1, ..*block };
    match (block.axes, block.pixels(), block.count as usize) {
        (Axes::Rows, ..) => fill_interleaved(source, block, 1, output, load),
        (Axes::PointPlanes, _, points @ ..=LARGEST_SMALL_PLANE) => {
            fill_interleaved(source, block, points, output, load);
        }
        (Axes::PixelPlanes, pixels @ ..=LARGEST_SMALL_PLANE, _) => {
            fill_interleaved(source, block, pixels, output, &|rows, _, start, len| {
                if start == 0 {
                    load(rows, one_sample, 0, pixels);
                }
                rows.repeat(pixels, block.first as u32 + (start / pixels) as u32, len / pixels);
            });
        }
        (Axes::PointPlanes, ..) => fill_planes(source, block, 1, output, load),
        (Axes::PixelPlanes, ..) => fill_planes(source, one_sample, block.count, output, load),
    }
}

/// Fills memory in which groups of `plane` rows follow one another, each group a plane for each
/// dimension. With one row in a plane, that is the pixel layout.
fn fill_interleaved(source: &Source, block: &Block, plane: usize, output: &mut Output, load: Load) {
    let (dimensions, batching) = (block.dimensions as usize, source.batching());
    let total = block.len() / dimensions;
    let token = match total {
        few if few < batching.fewest_for_vectors => Token::Scalar,
        few if few <= MAX_LANES / 2 => output.token.narrowed(),
        _ => output.token,
    };
    let wanted = (ROW_BATCH / dimensions).max(1).next_multiple_of(batching.rows);
    let batch_rows = (wanted / plane).max(1).saturating_mul(plane).min(total);
    let mut rows = Rows::with_room(batch_rows);
    // A batch is cleared when it is made, so it must be much smaller than the work.
    let largest = (block.len() / 4).clamp(2 * ROW_BATCH, LARGEST_BATCH);
    let band = dimensions.min((largest / rows.room()).next_multiple_of(MAX_LANES));
    let mut batch = Batch::new(rows.room(), band as u32);
    let mut staging = Staging::new(output, 0, rows.room() * band);
    for start in (0..total).step_by(batch_rows) {
        load(&mut rows, block, start, batch_rows.min(total - start));
        for before in (0..dimensions).step_by(band) {
            let (first, width) =
                (block.first_dimension + before as u32, band.min(dimensions - before));
            let (range, stride) = (first..first + width as u32, batch.stride);
            if let (Token::Scalar, 1) = (token, plane) {
                source.scalar(&rows, range, staging.room(), [width, 1]);
            } else {
                let columns = batch.compute(token, source, &rows, range);
                match plane {
                    1 => transpose(token, columns, stride, [rows.len, width], staging.room()),
                    _ => regroup(columns, stride, [rows.len, width], plane, staging.room()),
                }
            }
            if band == dimensions {
                staging.advance(rows.len * dimensions);
            } else {
                let at = start * dimensions + before * plane;
                staging.scatter(rows.len / plane, width * plane, at, dimensions * plane);
            }
        }
    }
    staging.finish();
}

/// Copies each group of `plane` rows out of every column in turn.
fn regroup(
    columns: &[u32],
    stride: usize,
    [rows, width]: [usize; 2],
    plane: usize,
    out: &mut [u32],
) {
    // Copies of a fixed length need no call. The next plane overwrites their excess.
    const COPY: usize = 8;
    let mut at = 0;
    for first in (0..rows).step_by(plane) {
        for column in 0..width {
            let from = &columns[column * stride + first..];
            for k in (0..plane).step_by(COPY) {
                out[at + k..][..COPY].copy_from_slice(&from[k..][..COPY]);
            }
            at += plane;
        }
    }
}

/// Fills one plane of `plane`'s rows for each dimension, and does so for `samples` samples.
fn fill_planes(source: &Source, plane: &Block, samples: u64, output: &mut Output, load: Load) {
    let Range { start: first, end } = plane.dimension_range();
    let total = plane.len() / plane.dimensions as usize;
    let mut rows = Rows::with_room(total.min(PLANE_BATCH_ROWS));
    let room = rows.room();
    let mut batch = Batch::new(room, plane.dimensions.min(PLANE_BATCH_DIMENSIONS));
    for start in (0..total).step_by(room) {
        load(&mut rows, plane, start, room.min(total - start));
        let mut at = start;
        for sample in 0..samples {
            if sample > 0 {
                rows.set_every_index(plane.first + sample);
            }
            for from in (first..end).step_by(PLANE_BATCH_DIMENSIONS as usize) {
                let (dimensions, stride) =
                    (from..end.min(from + PLANE_BATCH_DIMENSIONS), batch.stride);
                let columns = batch.compute(output.token, source, &rows, dimensions.clone());
                for column in columns.chunks_mut(stride).take(dimensions.len()) {
                    output.write(at, &mut column[..rows.len]);
                    at += total;
                }
            }
        }
    }
}

/// Room for the coordinates of a batch of rows, one column per dimension.
pub(super) struct Batch {
    words: Aligned,
    pub stride: usize,
    moved_rows: Option<Rows>,
}

impl Batch {
    pub fn new(rows: usize, dimensions: u32) -> Self {
        // An odd number of lines, so that the columns do not compete for the same cache sets.
        let stride = rows | MAX_LANES;
        // Vector forms compute whole groups of four, and a transpose reads whole bands of eight.
        let words = Aligned::zeroed(stride * (dimensions as usize + 10));
        Self { words, stride, moved_rows: None }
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
        source.columns(token, (rows, &mut self.moved_rows), groups, &mut self.words, self.stride);
        &mut self.words[dimensions.start as usize % 4 * self.stride..]
    }
}
