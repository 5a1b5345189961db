//! Fills of an uneven part, in which a thread keeps to one dimension and one candidate.
//!
//! Finding a position's index takes a long search. So a thread searches once, and then goes from
//! [block](PartBlocks) to block, counting the points that it passes.

use core::num::NonZeroU32;

use super::output::Output;
use super::shape::{Shape, store_one};
use super::threads::{Member, WARP_BITS};
use crate::gpu::Job;
use crate::gpu::tuning::opaque;
use crate::sequence::{Cursor, PartBlocks};

/// The job's blocks, with a candidate for each thread of a warp, if it is an uneven part.
#[inline(always)]
pub fn blocks_of(job: &Job) -> Option<PartBlocks> {
    // Offsets must stay clear of their top bit, which marks a dropped point.
    job.enumeration.in_blocks(WARP_BITS).filter(|_| job.count <= 1 << 30)
}

/// Cuts the points into as many stretches as there are threads for. `afresh` gives what a
/// dimension's cursor leaves out, from an index and a dimension.
#[inline(always)]
pub fn fill<L: Shape, C: Cursor>(
    blocks: PartBlocks,
    cursor_in: impl Fn(u32) -> C,
    afresh: impl Fn(u64, u32) -> u32,
    job: &Job,
    thread: Member,
    output: Output,
) -> Option<()> {
    let mut item = thread.rank;
    loop {
        // Few threads take a second item, so the plan is made again rather than kept in registers.
        let dimensions = NonZeroU32::new(opaque(output.dimensions))?;
        let candidates = NonZeroU32::new(blocks.hidden().candidates())?;
        let stretches = NonZeroU32::new((opaque(thread.of) / dimensions / candidates).max(1))?;
        let rows = NonZeroU32::new(stretches.get() * candidates.get())?;
        if item >= rows.get() * dimensions.get() {
            return Some(());
        }
        let (row, dimension) = L::locate(item, rows, dimensions);
        let dimension = opaque(output.dimension::<1>(dimension));
        let length = (opaque(output.count) - 1) / stretches + 1;
        let start = row / candidates * length;
        let end = (start + length).min(output.count);
        let mut points = Points::new(blocks.hidden(), row % candidates, job.first, start);
        // The cursor starts again after each point that it leaves out, so that it shares its
        // registers with `afresh`.
        while points.has_more(end) {
            let mut cursor = cursor_in(opaque(dimension));
            if cursor.start(job.index_bits()) {
                while points.has_more(end) {
                    let offset = points.first_offset(blocks);
                    if offset < end {
                        // SAFETY: it has started.
                        let Some(coordinate) = (unsafe { cursor.coordinate(points.index) }) else {
                            break;
                        };
                        // SAFETY: the stretch ends with the job.
                        unsafe { store_one::<L>(&output, offset, dimension, coordinate) };
                    }
                    points = points.rest(blocks);
                }
            }
            if points.first_offset(blocks.hidden()) < end {
                let coordinate = afresh(points.index, opaque(dimension));
                // Found again, so that it takes no register meanwhile.
                let offset = points.first_offset(blocks.hidden());
                // SAFETY: as above.
                unsafe { store_one::<L>(&output, offset, dimension, coordinate) };
            }
            points = points.rest(blocks.hidden());
        }
        item += thread.of;
    }
}

/// One candidate in each block, from some block on. Offsets count from the job's first point.
#[derive(Clone, Copy)]
struct Points {
    index: u64,
    /// What its offset would be if the block dropped neither end.
    offset: i32,
    /// What dropping each end takes from that offset: 1 if the end comes earlier, and the top bit if
    /// it is this candidate. The second end's is rotated left by 2.
    losses: u32,
}

impl Points {
    /// The candidate with this rank, from the offset `start` on.
    #[inline(always)]
    fn new(blocks: PartBlocks, rank: u32, first: u64, start: u32) -> Self {
        let low = blocks.candidate(rank);
        let (block, before) = blocks.locate(first.wrapping_add(start.into()));
        let loss = |end: u64| if end == low { 1 << 31 } else { u32::from(end < low) };
        let [a, b] = blocks.ends();
        let points = Self {
            index: block | low,
            offset: (start + rank) as i32 - before as i32,
            losses: loss(a) | loss(b).rotate_left(2),
        };
        if (points.first_offset(blocks) as i32) < start as i32 {
            points.rest(blocks)
        } else {
            points
        }
    }

    #[inline(always)]
    fn has_more(self, end: u32) -> bool {
        self.offset - 2 < end as i32
    }

    /// It lies past any job if the block drops this candidate.
    #[inline(always)]
    fn first_offset(self, blocks: PartBlocks) -> u32 {
        let [a, b] = blocks.drops(self.index);
        let loss = |is_dropped, bits: u32| if is_dropped { bits & 0x8000_0001 } else { 0 };
        (self.offset as u32)
            .wrapping_sub(loss(a, self.losses) + loss(b, self.losses.rotate_right(2)))
    }

    /// From the next block on.
    #[inline(always)]
    fn rest(self, blocks: PartBlocks) -> Self {
        let [a, b] = blocks.drops(self.index);
        let kept = blocks.candidates() - u32::from(a) - u32::from(b);
        let index = self.index.wrapping_add(1 << blocks.bits());
        Self { index, offset: self.offset + kept as i32, ..self }
    }
}
