//! Bulk fills at one xor or one addition a coordinate.
//!
//! Nets and lattices are linear in the bits of the position: setting one bit changes every point
//! by the same step. So a thread draws one point from its index, and reaches 127 more by steps.
//! Those differ in bits 5 to 11 of the position. The five lowest bits are left to neighbouring
//! threads, whose stores then lie side by side.

use core::array::from_fn;

use super::output::Output;
use super::threads::Member;
use crate::gpu::Job;
use crate::sequence::Sequence;
use crate::tables::{MATRIX_QUADS, words};
use crate::{Point, Quad, Scramble, Settings};

const ABREAST_BITS: u32 = 5;
const TILE_BITS: u32 = 12;
const PATH_POINTS: u32 = 1 << (TILE_BITS - ABREAST_BITS);

/// What a bit of the position does to a coordinate.
pub trait Steps: Copy {
    /// The step for one of the tile's bits, in one of the job's dimensions.
    fn step(&self, dimension: usize, bit: u32) -> u32;
    /// The coordinate after setting the bit with this step, or after clearing it.
    fn take(coordinate: u32, step: u32, set: bool) -> u32;
}

/// The steps of a digital net are its matrices' columns.
#[derive(Clone, Copy)]
pub struct Columns<'a> {
    matrices: &'a [u32],
    stride_bits: u32,
    is_gray: bool,
}

impl<'a> Columns<'a> {
    const A_MATRIX: usize = 4 * MATRIX_QUADS;

    #[inline(always)]
    pub fn new(settings: &Settings, table: &'a [Quad], job: &Job) -> Option<Self> {
        let is_linear = settings.scramble != Scramble::Owen as u32;
        let matrices = words(table);
        (is_linear && dimensions_end(job) * Self::A_MATRIX <= matrices.len()).then_some(Self {
            matrices,
            stride_bits: job.enumeration.stride_bits()?,
            is_gray: job.enumeration.is_gray(),
        })
    }
}

impl Steps for Columns<'_> {
    #[inline(always)]
    fn step(&self, dimension: usize, bit: u32) -> u32 {
        let column = dimension * Self::A_MATRIX + (self.stride_bits + bit) as usize;
        // SAFETY: `new` saw a matrix for each of the job's dimensions, and the column is between
        // 5 and 31 + 12.
        let column = |before: usize| unsafe { *self.matrices.get_unchecked(column - before) };
        // In Gray order a bit of the position is also in the index's next lower bit.
        column(0) ^ if self.is_gray { column(1) } else { 0 }
    }

    #[inline(always)]
    fn take(coordinate: u32, step: u32, _: bool) -> u32 {
        coordinate ^ step
    }
}

/// The steps of a lattice are its vector's components, shifted.
#[derive(Clone, Copy)]
pub struct Components<'a> {
    vector: &'a [u32],
    stride_bits: u32,
}

impl<'a> Components<'a> {
    #[inline(always)]
    pub fn new(table: &'a [Quad], job: &Job) -> Option<Self> {
        let (vector, stride_bits) = (words(table), job.enumeration.stride_bits()?);
        // A bit above the index's 32nd would add a fraction of a unit.
        let is_linear = !job.enumeration.is_gray() && stride_bits + TILE_BITS < 32;
        (is_linear && dimensions_end(job) <= vector.len()).then_some(Self {
            vector,
            stride_bits,
        })
    }
}

impl Steps for Components<'_> {
    #[inline(always)]
    fn step(&self, dimension: usize, bit: u32) -> u32 {
        // SAFETY: `new` saw a component for each of the job's dimensions.
        let component = unsafe { *self.vector.get_unchecked(dimension) };
        component << (31 - self.stride_bits - bit)
    }

    #[inline(always)]
    fn take(coordinate: u32, step: u32, set: bool) -> u32 {
        coordinate.wrapping_add(if set { step } else { step.wrapping_neg() })
    }
}

#[inline(always)]
fn dimensions_end(job: &Job) -> usize {
    job.first_dimension as usize + job.dimensions as usize
}

/// Fills the output tile by tile. Tiles start at multiples of their size, so the first and the last
/// may reach beyond the job: their points out there are computed and not stored.
#[inline(always)]
pub fn walk<const N: usize>(
    sequence: impl Sequence,
    steps: impl Steps,
    job: &Job,
    thread: Member,
    output: Output,
) {
    // Offsets count points from the start of the first tile.
    let start = job.first as u32 % (1 << TILE_BITS);
    let end = start + output.count;
    let (a_point, tiles) = (output.stores_a_point::<N>(), end.div_ceil(1 << TILE_BITS));
    thread.each((tiles << ABREAST_BITS) * a_point.get(), |path| {
        let (row, store) = (path / a_point, path % a_point);
        let offset = (row >> ABREAST_BITS << TILE_BITS) + row % (1 << ABREAST_BITS);
        let position = (job.first - u64::from(start)).wrapping_add(offset.into());
        let point = sequence.point(job.enumeration.index(position));
        let dimension = output.dimension::<N>(store);
        let value = (i64::from(offset) - i64::from(start)) * i64::from(output.dimensions.get());
        let path = Path {
            coordinates: point.coordinates::<N>(dimension),
            start: output.address((value + i64::from(store * N as u32)) as u64),
            stride: output.dimensions.get() << (ABREAST_BITS + output.size_bits),
            dimension,
        };
        let points_below = |limit: u32| {
            let points = limit.saturating_sub(offset).div_ceil(1 << ABREAST_BITS);
            points.min(PATH_POINTS)
        };
        let (first, count) = (points_below(start), points_below(end) - points_below(start));
        if count == PATH_POINTS && output.is_plain() {
            // SAFETY: every point of the path is inside the job.
            unsafe { path.store_plain(steps) };
        } else {
            path.follow(steps, 0, |place, address, coordinates| {
                if place.wrapping_sub(first) < count {
                    // SAFETY: this point is inside the job.
                    unsafe { output.store(address, coordinates) };
                }
            });
        }
    });
}

/// One thread's points in one tile, in `N` dimensions from `dimension` on.
#[derive(Clone, Copy)]
struct Path<const N: usize> {
    /// The first point, and where it would go.
    coordinates: [u32; N],
    start: *mut u8,
    /// The bytes from one point to the next.
    stride: u32,
    dimension: u32,
}

impl<const N: usize> Path<N> {
    /// Calls `visit` with the place on the path, the address and the coordinates of every
    /// 2^`low_bits`-th point. They come in Gray order, so that each is one step from the last.
    #[inline(always)]
    fn follow<S: Steps>(self, steps: S, low_bits: u32, visit: impl Fn(u32, *mut u8, [u32; N])) {
        let (mut place, mut coordinates) = (0, self.coordinates);
        for visited in 1..(PATH_POINTS >> low_bits) + 1 {
            visit(
                place,
                self.start
                    .wrapping_add(place as usize * self.stride as usize),
                coordinates,
            );
            let bit = low_bits + visited.trailing_zeros();
            place ^= 1 << bit;
            coordinates = take::<S, N>(coordinates, self.step(steps, bit), place >> bit & 1 != 0);
        }
    }

    /// The common case, four points at a time: the steps between those stay in registers.
    ///
    /// # Safety
    ///
    /// All points are inside a job whose output [is plain](Output::is_plain).
    #[inline(always)]
    unsafe fn store_plain<S: Steps>(self, steps: S) {
        let (one, two) = (self.step(steps, 0), self.step(steps, 1));
        self.follow(steps, 2, |_, mut address, first| {
            let mut store = |coordinates| {
                // SAFETY: the caller's.
                unsafe { Output::store_plain(address, coordinates) };
                address = address.wrapping_add(self.stride as usize);
            };
            let third = take::<S, N>(first, two, true);
            store(first);
            store(take::<S, N>(first, one, true));
            store(third);
            store(take::<S, N>(third, one, true));
        });
    }

    /// The steps for one bit of the place.
    #[inline(always)]
    fn step(self, steps: impl Steps, bit: u32) -> [u32; N] {
        from_fn(|lane| steps.step(self.dimension as usize + lane, ABREAST_BITS + bit))
    }
}

#[inline(always)]
fn take<S: Steps, const N: usize>(from: [u32; N], step: [u32; N], set: bool) -> [u32; N] {
    from_fn(|lane| S::take(from[lane], step[lane], set))
}
