//! Bulk fills at one xor or one addition a coordinate.
//!
//! Nets and lattices are linear in the bits of the position: setting one bit changes every point
//! by the same step. So a thread draws one point from its index, and reaches 127 more by steps.
//! Those differ in bits 5 to 11 of the position. The five lowest bits are left to neighbouring
//! threads, whose stores then lie side by side.

use core::array::from_fn;
use core::num::NonZeroU32;

use super::output::Output;
use super::points::Shape;
use super::threads::Member;
use crate::gpu::Job;
use crate::gpu::tuning::opaque;
use crate::point::one_by_one;
use crate::sequence::Sequence;
use crate::tables::{MATRIX_QUADS, words};
use crate::{Point, Quad, Scramble, Settings};

const ABREAST_BITS: u32 = 5;
const TILE_BITS: u32 = 12;
const TILE_POINTS: u32 = 1 << TILE_BITS;
const PATH_POINTS: u32 = TILE_POINTS >> ABREAST_BITS;

/// What a bit of the position does to a coordinate.
pub trait Steps: Copy {
    /// How many dimensions the rarer tiles may draw at once, within 40 registers.
    const WIDEST_DRAW: usize;
    /// The steps for one of the tile's bits, in `N` of the job's dimensions from `first` on.
    fn steps<const N: usize>(&self, first: u32, bit: u32) -> [u32; N];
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
    const WIDEST_DRAW: usize = 2;

    #[inline(always)]
    fn steps<const N: usize>(&self, first: u32, bit: u32) -> [u32; N] {
        let start = (first * Self::A_MATRIX as u32 + self.stride_bits + bit) as usize;
        // SAFETY: `new` saw a matrix for each of the job's dimensions, and the column is between
        // 5 and 31 + 12.
        let column = |lane: usize, before: usize| unsafe {
            *self.matrices.get_unchecked(start + lane * Self::A_MATRIX - before)
        };
        // In Gray order a bit of the position is also in the index's next lower bit.
        from_fn(|lane| column(lane, 0) ^ if self.is_gray { column(lane, 1) } else { 0 })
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
        (is_linear && dimensions_end(job) <= vector.len()).then_some(Self { vector, stride_bits })
    }
}

impl Steps for Components<'_> {
    const WIDEST_DRAW: usize = 4;

    #[inline(always)]
    fn steps<const N: usize>(&self, first: u32, bit: u32) -> [u32; N] {
        // SAFETY: `new` saw a component for each of the job's dimensions.
        let component = |lane| unsafe { *self.vector.get_unchecked(first as usize + lane) };
        from_fn(|lane| component(lane) << (31 - self.stride_bits - bit))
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
pub fn walk<const N: usize, L: Shape>(
    sequence: impl Sequence,
    steps: impl Steps,
    job: &Job,
    thread: Member,
    output: Output,
) -> Option<()> {
    // Two loops, because together they would need more than 40 registers.
    walk_tiles::<N, L, _, false>(sequence, steps, job, thread, output);
    walk_tiles::<N, L, _, true>(sequence, steps, job, thread, output)
}

/// Fills the `FAST` tiles, which are whole and [plain](Output::is_plain), or all the others.
#[inline(always)]
fn walk_tiles<const N: usize, L: Shape, S: Steps, const FAST: bool>(
    sequence: impl Sequence,
    steps: S,
    job: &Job,
    thread: Member,
    output: Output,
) -> Option<()> {
    // Offsets count points from the start of the first tile.
    let start = job.first as u32 % TILE_POINTS;
    let (end, first_fast) = (start + output.count, start.min(1));
    let fast = u32::from(output.is_plain()) * (end / TILE_POINTS).saturating_sub(first_fast);
    let tiles = if FAST { fast } else { end.div_ceil(TILE_POINTS) - fast };
    let (rows, a_point) = (NonZeroU32::new(tiles << ABREAST_BITS)?, output.stores_a_point::<N>()?);
    let (to_point, to_dimension) = L::strides(&output);
    // With a constant size, a plane's stores need no arithmetic for their addresses.
    let size_bits = if FAST { size_of::<f32>().ilog2() } else { output.size_bits };
    thread.each(rows.get() * a_point.get(), |path| {
        let (row, store) = L::locate(path, rows, a_point);
        let tile = match row >> ABREAST_BITS {
            tile if FAST => first_fast + tile,
            tile if tile < first_fast => tile,
            tile => tile + fast,
        };
        let offset = tile * TILE_POINTS + row % (1 << ABREAST_BITS);
        let position = (job.first - u64::from(start)).wrapping_add(offset.into());
        let (point, dimension) =
            (sequence.point(job.enumeration.index(position)), output.dimension::<N>(store));
        let value = (i64::from(offset) - i64::from(start)) * i64::from(to_point)
            + i64::from(store * N as u32 * to_dimension);
        let points_below = |limit: u32| {
            let points = (limit.saturating_sub(offset) + (1 << ABREAST_BITS) - 1) >> ABREAST_BITS;
            points.min(PATH_POINTS)
        };
        let path = Path {
            steps,
            coordinates: match FAST || N <= S::WIDEST_DRAW {
                true => point.coordinates::<N>(dimension),
                false => one_by_one(&point, dimension, opaque(N as u32)),
            },
            dimension,
            // Gray order keeps to the places below a power of two.
            length: points_below(end).next_power_of_two(),
            start: output.address(0).wrapping_offset((value << size_bits) as isize),
            stride: to_point << (ABREAST_BITS + size_bits),
        };
        if FAST {
            // SAFETY: every point of the path is inside the job.
            return unsafe { path.store_plain() };
        }
        let inside = points_below(start)..points_below(end);
        path.follow(0, |place, address, coordinates| {
            if inside.contains(&place) {
                // SAFETY: this point is inside the job.
                unsafe { output.store(address, coordinates) };
            }
            coordinates
        });
    });
    Some(())
}

/// One thread's points in one tile, in `N` dimensions from `dimension` on.
#[derive(Clone, Copy)]
struct Path<S, const N: usize> {
    steps: S,
    /// The first point.
    coordinates: [u32; N],
    dimension: u32,
    /// How many points it has. `ptxas` would unroll a path whose length it knew.
    length: u32,
    /// Where the first point would go, and the bytes from one point to the next.
    start: *mut u8,
    stride: u32,
}

impl<S: Steps, const N: usize> Path<S, N> {
    /// Calls `visit` with the place on the path, the address and the coordinates of every
    /// 2^`low_bits`-th point. They come in Gray order, so that each is one step from the last.
    /// `visit` gives the coordinates back, so that it may work in their registers.
    #[inline(always)]
    fn follow(self, low_bits: u32, visit: impl Fn(u32, *mut u8, [u32; N]) -> [u32; N]) {
        let (mut place, mut coordinates) = (0, self.coordinates);
        for visited in 1..(self.length >> low_bits) + 1 {
            let address = self.start.wrapping_add(place as usize * self.stride as usize);
            coordinates = visit(place, address, coordinates);
            let bit = low_bits + visited.trailing_zeros();
            place ^= 1 << bit;
            coordinates = Self::take(coordinates, self.step(bit), place >> bit & 1 != 0);
        }
    }

    /// The common case, several points at a time: the steps between those stay in registers.
    ///
    /// # Safety
    ///
    /// All points are inside a job whose output [is plain](Output::is_plain).
    #[inline(always)]
    unsafe fn store_plain(self) {
        let low_bits = if N == 1 { 4 } else { 2 };
        let steps: [_; 4] = from_fn(|bit| self.step(bit as u32));
        self.follow(low_bits, |_, mut address, mut coordinates| {
            // Gray order again, and the last step leads back to the first point. A macro, because
            // LLVM would leave a loop rolled.
            macro_rules! store_and_step {
                ($($visited:literal)*) => {$(
                    if $visited <= 1 << low_bits {
                        // SAFETY: the caller's.
                        unsafe { Output::store_plain(address, coordinates) };
                        let bit = u32::trailing_zeros($visited).min(low_bits - 1);
                        let (set, bytes) = ($visited >> (bit + 1) & 1 == 0, (self.stride as isize) << bit);
                        coordinates = Self::take(coordinates, steps[bit as usize], set);
                        address = address.wrapping_offset(if set { bytes } else { -bytes });
                    }
                )*};
            }
            store_and_step!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16);
            let _back_at_the_first = address;
            coordinates
        });
    }

    /// The steps for one bit of the place.
    #[inline(always)]
    fn step(self, bit: u32) -> [u32; N] {
        self.steps.steps(self.dimension, ABREAST_BITS + bit)
    }

    /// The result is hidden, or LLVM would regroup the steps and keep a register for each sum.
    #[inline(always)]
    fn take(from: [u32; N], step: [u32; N], set: bool) -> [u32; N] {
        from_fn(|lane| opaque(S::take(from[lane], step[lane], set)))
    }
}
