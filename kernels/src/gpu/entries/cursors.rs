//! Fills in which a thread keeps to one dimension, and follows it through nearby points.
//!
//! Their indices share the high digits, whose part of a coordinate a [`Cursor`] remembers.

use core::num::NonZeroU32;
use core::ops::Range;

use super::output::Output;
use super::shape::{Shape, store_one};
use super::threads::{Member, WARP_BITS};
use crate::gpu::Job;
use crate::gpu::tuning::opaque;
use crate::sequence::{Cursor, Enumeration};

/// The cursor of a sequence that has none.
pub struct NoCursor;

impl Cursor for NoCursor {
    #[inline(always)]
    fn start(&mut self, _: u32) -> bool {
        false
    }

    unsafe fn coordinate(&mut self, _: u64) -> Option<u32> {
        None
    }
}

/// Cuts the points into as many stretches as there are threads for. Each stretch has as few
/// threads side by side as fill whole warps, so that a cursor's steps are short.
///
/// What a dimension's cursor leaves out, or all of it if that does not start, comes from `afresh`, which
/// takes an index and a dimension. That is a second loop, so that the two share their registers.
#[inline(always)]
pub fn fill_by_dimension<L: Shape, C: Cursor>(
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
        // Where coordinates cost more, the registers that a constant saves matter more.
        let side_by_side = if L::IS_ROWS && C::IS_CHEAP { dimensions.trailing_zeros() } else { 0 };
        let bits = WARP_BITS.saturating_sub(side_by_side);
        let rows = NonZeroU32::new(((opaque(thread.of) >> bits) / dimensions).max(1) << bits)?;
        if item >= rows.get() * dimensions.get() {
            return Some(());
        }
        let (row, dimension) = L::locate(item, rows, dimensions);
        let dimension = opaque(output.dimension::<1>(dimension));
        let (length, abreast) = (((output.count - 1) / rows + 1) << bits, 1 << bits);
        let start = (row >> bits) * length;
        let mut offsets = start + (row & (abreast - 1))..(start + length).min(output.count);
        let column =
            Column { first: job.first, enumeration: job.enumeration, output, dimension, abreast };
        let mut cursor = cursor_in(dimension);
        if cursor.start(job.index_bits()) {
            // SAFETY: it has started, and the output is tested.
            offsets = unsafe {
                match output.is_plain() {
                    // The usual job has code of its own, which tests neither the type nor the order.
                    true if C::IS_CHEAP && job.enumeration.is_natural() => {
                        let usual = Column {
                            output: output.as_plain(),
                            enumeration: Enumeration::NATURAL,
                            ..column
                        };
                        usual.store_from::<L>(cursor, offsets)
                    }
                    _ => column.store_from::<L>(cursor, offsets),
                }
            };
        }
        let mut offset = offsets.start;
        while offset < offsets.end {
            let coordinate = afresh(column.index(offset), opaque(dimension));
            // SAFETY: the offsets end with the job.
            unsafe { column.store::<L>(offset, coordinate) };
            offset += abreast;
        }
        item += thread.of;
    }
}

/// One dimension of every `abreast`-th point. Offsets count from the job's first point.
#[derive(Clone, Copy)]
struct Column {
    first: u64,
    enumeration: Enumeration,
    output: Output,
    dimension: u32,
    abreast: u32,
}

impl Column {
    /// Stores what the cursor gives, and returns a range with all the offsets that it left out.
    ///
    /// # Safety
    ///
    /// The cursor has started.
    #[inline(always)]
    unsafe fn store_from<L: Shape>(
        &self,
        mut cursor: impl Cursor,
        offsets: Range<u32>,
    ) -> Range<u32> {
        let (mut offset, mut first_left, mut end_of_left) = (offsets.start, u32::MAX, 0);
        while offset < offsets.end {
            // SAFETY: the caller's.
            match unsafe { cursor.coordinate(self.index(offset)) } {
                // SAFETY: the offsets end with the job.
                Some(coordinate) => unsafe { self.store::<L>(offset, coordinate) },
                None => (first_left, end_of_left) = (first_left.min(offset), offset + 1),
            }
            offset += self.abreast;
        }
        first_left..end_of_left
    }

    #[inline(always)]
    fn index(&self, offset: u32) -> u64 {
        let position = self.first.wrapping_add(offset.into());
        match self.enumeration.is_natural() {
            true => position,
            false => self.enumeration.hidden().index(position),
        }
    }

    /// # Safety
    ///
    /// The job has a point at this offset.
    #[inline(always)]
    unsafe fn store<L: Shape>(&self, offset: u32, coordinate: u32) {
        // SAFETY: the caller's, and the dimension is one of the job's.
        unsafe { store_one::<L>(&self.output, offset, self.dimension, coordinate) };
    }
}
