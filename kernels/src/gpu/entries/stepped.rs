//! Bulk fills at one xor or one addition per coordinate.
//!
//! Nets and lattices are linear in the bits of the position: setting one bit changes every point
//! by the same step. So a thread draws one point from its index, and reaches up to 127 more by steps.
//! Those differ from bit 5 of the position on. The five lowest bits are left to neighbouring
//! threads, whose stores then lie side by side. So 32 threads, each with its own points, cover an
//! aligned *block* of points. Owen's scramble is applied to each coordinate on its way out.

use core::array::from_fn;
use core::num::NonZeroU32;
use core::ops::Range;

use super::output::Output;
use super::shape::Shape;
use super::steps::{STEP_BITS, Steps};
use super::threads::Member;
use crate::gpu::Job;
use crate::gpu::tuning::{opaque, rolled, unrolled};
use crate::hash::{child, owen_reversed};
use crate::number::fraction::{low_key, owen_low};

const ABREAST_BITS: u32 = 5;

/// So many values share one look-up of a step, and one choice of the scramble and the type.
const BATCH: usize = 16;

/// Fills the output with stores of `D` values, which are `N` words: one each, or two for a fraction.
/// Blocks are as small as gives each thread work.
///
/// Blocks start at multiples of their size, so the first and the last may reach beyond the job.
#[inline(always)]
pub fn fill_by_steps<const N: usize, const D: usize, L: Shape>(
    steps: impl Steps,
    job: &Job,
    thread: Member,
    output: Output,
) -> Option<()> {
    let a_point = output.stores_a_point::<D>()?;
    let a_thread = (output.count * a_point.get() - 1) / NonZeroU32::new(thread.of)?;
    let bits = ((a_thread | 1).ilog2() + 1).clamp((BATCH / N).ilog2(), STEP_BITS - ABREAST_BITS);
    // Offsets count points from the start of the first block.
    let block_bits = ABREAST_BITS + bits;
    let start = job.first as u32 % (1 << block_bits);
    let end = start + output.count;
    let rows = NonZeroU32::new((((end - 1) >> block_bits) + 1) << ABREAST_BITS)?;
    thread.each(
        rows.get() * a_point.get(),
        #[inline(always)]
        |item| {
            let (row, store) = locate::<N, L>(item, rows, a_point);
            let offset = (row >> ABREAST_BITS << block_bits) + row % (1 << ABREAST_BITS);
            let position = (job.first - u64::from(start)).wrapping_add(offset.into());
            let dimension = output.dimension::<D>(store);
            let (to_point, to_dimension) = L::strides(&output);
            let value = (i64::from(offset) - i64::from(start)) * i64::from(to_point)
                + i64::from(store * D as u32 * to_dimension);
            let places_below =
                |limit: u32| limit.saturating_sub(offset).div_ceil(1 << ABREAST_BITS);
            let points = SteppedPoints::<_, N, D> {
                steps,
                first: steps.start(job.enumeration.hidden().index(position), dimension),
                dimension,
                bits,
                address: output.address(value as u64),
                stride: to_point << ABREAST_BITS,
            };
            // SAFETY: the points between those two are the job's.
            unsafe { points.store(output, places_below(start)..places_below(end)) };
        },
    );
    Some(())
}

/// The row and the store of an item. With many dimensions a warp takes a cache line from each of
/// four rows, and not four lines of one, so that four threads share each look-up of a step.
#[inline(always)]
fn locate<const N: usize, L: Shape>(
    item: u32,
    rows: NonZeroU32,
    a_point: NonZeroU32,
) -> (u32, u32) {
    if N == 4 && a_point.get() % 8 == 0 {
        let (four_rows, line) = L::locate((item / 32) * 8, rows, a_point);
        return (4 * four_rows + item / 8 % 4, line + item % 8);
    }
    L::locate(item, rows, a_point)
}

/// One thread's 2^`bits` points in one block, in `D` dimensions from `dimension` on.
#[derive(Clone, Copy)]
struct SteppedPoints<S, const N: usize, const D: usize> {
    steps: S,
    first: [u32; N],
    dimension: u32,
    bits: u32,
    /// Where the first point would go, and the values from one point to the next.
    address: *mut u8,
    stride: u32,
}

impl<S: Steps, const N: usize, const D: usize> SteppedPoints<S, N, D> {
    /// Owen's scramble, with a key for each of a point's words.
    #[inline(always)]
    fn scrambled(batch: [u32; BATCH], keys: [u32; N]) -> [u32; BATCH] {
        let mut top = 0;
        unrolled(
            #[inline(always)]
            |n| {
                if n % (N / D) == 1 {
                    return owen_low(top, batch[n], keys[n % N]);
                }
                top = owen_reversed(batch[n], keys[n % N]).reverse_bits();
                top
            },
        )
    }

    /// Stores the points whose places are `inside`. Batches come in Gray order, so that
    /// each is one step from the last.
    ///
    /// # Safety
    ///
    /// Those points are inside the job of `output`.
    #[inline(always)]
    unsafe fn store(self, output: Output, inside: Range<u32>) {
        let (points, key) = ((BATCH / N) as u32, self.steps.owen_key());
        let low_steps: [_; 4] = from_fn(|bit| self.step(bit as u32));
        let keys: [u32; N] = from_fn(|word| match word % (N / D) {
            0 => child(key.unwrap_or(0), self.dimension + (word * D / N) as u32),
            _ => low_key(key.unwrap_or(0)),
        });
        let (mut place, mut corner) = (0, self.first);
        for before in rolled((1 << self.bits) / points) {
            let bit = points.ilog2() + (before + 1).trailing_zeros();
            let next_step = self.step(bit);
            let below = |limit: u32| (1 << limit.saturating_sub(place).min(points)) - 1;
            let wanted: u32 = below(inside.end) - below(inside.start);
            if wanted != 0 {
                let mut batch = Self::batch(corner, &low_steps);
                if key.is_some() {
                    // Low halves are 0 until an index passes 2^32, and then take far less work.
                    let is_low = |n: usize| n % (N / D) == 1;
                    let lows =
                        (0..BATCH).fold(0, |all, n| if is_low(n) { all | batch[n] } else { all });
                    batch = match lows {
                        0 => Self::scrambled(
                            unrolled(|n| if is_low(n) { 0 } else { batch[n] }),
                            keys,
                        ),
                        _ => Self::scrambled(batch, keys),
                    };
                }
                // No compiler can tell that this is 0, so none keeps multiples of a stride in registers.
                let zero = if self.stride == 1 << ABREAST_BITS { 0 } else { opaque(place) >> 31 };
                let offset = u64::from(place) * u64::from(self.stride);
                let address = self.address.wrapping_add((offset << output.size_bits) as usize);
                let is_wanted = |point: u32| (wanted >> point) & 1 == 1;
                // SAFETY: the caller's.
                unsafe {
                    match N / D {
                        1 => output.scatter::<N, BATCH>(
                            address,
                            self.stride + zero,
                            batch,
                            is_wanted,
                        ),
                        _ => output.scatter_fractions::<N, BATCH>(
                            address,
                            self.stride + zero,
                            batch,
                            is_wanted,
                        ),
                    }
                };
            }
            place ^= 1 << bit;
            corner =
                from_fn(|lane| S::take(corner[lane], next_step[lane], (place >> bit) & 1 != 0));
        }
    }

    /// The coordinates of a batch's points, each one step from an earlier one.
    #[inline(always)]
    fn batch(corner: [u32; N], low_steps: &[[u32; N]; 4]) -> [u32; BATCH] {
        let mut batch = [0; BATCH];
        unrolled(|n| {
            // Hidden, or LLVM would regroup the steps and keep a register for each sum.
            batch[n] = opaque(match (n / N).checked_ilog2() {
                None => corner[n % N],
                Some(bit) => S::take(batch[n - (N << bit)], low_steps[bit as usize][n % N], true),
            });
            batch[n]
        })
    }

    /// The steps for one bit of the place.
    #[inline(always)]
    fn step(self, bit: u32) -> [u32; N] {
        self.steps.steps(self.dimension, ABREAST_BITS + bit)
    }
}
