//! Bulk fills at one xor or one addition per coordinate.
//!
//! Nets and lattices are linear in the bits of the position: setting one bit changes every point
//! by the same step. So a thread draws one point from its index, and reaches 127 more by steps.
//! Those differ in bits 5 to 11 of the position. The five lowest bits are left to neighbouring
//! threads, whose stores then lie side by side. So 32 threads, each on its own *path*, cover a
//! *tile* of 4096 points. Owen's scramble is applied to each coordinate on its way out.

use core::array::from_fn;
use core::num::NonZeroU32;
use core::ops::Range;

use super::output::Output;
use super::shape::Shape;
use super::steps::{STEP_BITS, Steps};
use super::threads::Member;
use crate::gpu::Job;
use crate::gpu::tuning::{opaque, rolled};
use crate::hash::{child, owen};

const ABREAST_BITS: u32 = 5;
const TILE_POINTS: u32 = 1 << STEP_BITS;
const PATH_POINTS: u32 = TILE_POINTS >> ABREAST_BITS;

/// Fills the output tile by tile. Tiles start at multiples of their size, so the first and the last
/// may reach beyond the job: their points out there are computed and not stored.
///
/// A store holds `N` values. Outside the fast tiles, `BATCH` values share one choice of the
/// scramble and the type.
#[inline(always)]
pub fn walk<const N: usize, const BATCH: usize, L: Shape>(
    steps: impl Steps,
    job: &Job,
    thread: Member,
    output: Output,
) -> Option<()> {
    // Two loops, because together they would need more than 40 registers.
    walk_tiles::<N, BATCH, L, _, false>(steps, job, thread, output);
    walk_tiles::<N, BATCH, L, _, true>(steps, job, thread, output);
    Some(())
}

/// Fills the `FAST` tiles, which are whole and [plain](Output::is_plain), or all the others.
#[inline(always)]
fn walk_tiles<const N: usize, const BATCH: usize, L: Shape, S: Steps, const FAST: bool>(
    steps: S,
    job: &Job,
    thread: Member,
    output: Output,
) {
    let mut item = thread.rank;
    loop {
        // The other tiles have no registers to keep this plan in, so they make it for each path.
        let afresh = |value: u32| if FAST { value } else { opaque(value) };
        // Offsets count points from the start of the first tile.
        let start = afresh(job.first as u32) % TILE_POINTS;
        let (end, first_fast) = (start + output.count, start.min(1));
        let fast = u32::from(output.is_plain()) * (end / TILE_POINTS).saturating_sub(first_fast);
        let tiles = if FAST { fast } else { end.div_ceil(TILE_POINTS) - fast };
        let stores = afresh(output.dimensions) / N as u32;
        if item >= (tiles << ABREAST_BITS) * stores {
            return;
        }
        // SAFETY: their product is greater than the item.
        let [rows, a_point] = unsafe {
            [NonZeroU32::new_unchecked(tiles << ABREAST_BITS), NonZeroU32::new_unchecked(stores)]
        };
        let (to_point, to_dimension) = L::strides(&output);
        // With a constant size, a plane's stores need no arithmetic for their addresses.
        let size_bits = if FAST { size_of::<f32>().ilog2() } else { output.hidden_size_bits() };
        let (row, store) = L::locate(item, rows, a_point);
        let tile = match row >> ABREAST_BITS {
            tile if FAST => first_fast + tile,
            tile if tile < first_fast => tile,
            tile => tile + fast,
        };
        let offset = tile * TILE_POINTS + row % (1 << ABREAST_BITS);
        let position = (job.first - u64::from(start)).wrapping_add(offset.into());
        let (index, dimension) =
            (job.enumeration.hidden().index(position), output.dimension::<N>(store));
        let value = (i64::from(offset) - i64::from(start)) * i64::from(to_point)
            + i64::from(store * N as u32 * to_dimension);
        let points_below = |limit: u32| {
            let points = (limit.saturating_sub(offset) + (1 << ABREAST_BITS) - 1) >> ABREAST_BITS;
            points.min(PATH_POINTS)
        };
        let path = Path {
            steps,
            coordinates: match FAST || N == 1 {
                true => steps.start(index, dimension),
                // One by one, to save registers.
                false => rolled(N as u32).fold([0; N], |last, lane| {
                    let [next] = steps.start(index, dimension + lane);
                    from_fn(|n| *last.get(n + 1).unwrap_or(&next))
                }),
            },
            dimension,
            // Gray order reaches every place only in a path whose length is a power of two.
            length: match FAST {
                true => PATH_POINTS,
                false => points_below(end).max((BATCH / N) as u32).next_power_of_two(),
            },
            start: output.address(0).wrapping_offset((value << size_bits) as isize),
            stride: afresh(to_point) << (ABREAST_BITS + size_bits),
        };
        if FAST {
            // SAFETY: every point of the path is inside the job.
            unsafe {
                match steps.owen_key() {
                    None => path.store_plain(if N == 1 { 4 } else { 2 }, None),
                    // The keys take the registers of some steps.
                    Some(key) => path
                        .store_plain(if N == 4 { 0 } else { 3 / N as u32 }, Some(path.keys(key))),
                }
            }
        } else {
            // SAFETY: the points between those two are the job's.
            unsafe { path.store_any::<BATCH>(output, points_below(start)..points_below(end)) };
        }
        item += thread.of;
    }
}

/// One thread's points in one tile, in `N` dimensions from `dimension` on.
#[derive(Clone, Copy)]
struct Path<S, const N: usize> {
    steps: S,
    /// The first point.
    coordinates: [u32; N],
    dimension: u32,
    /// How many points it has.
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
        for before in rolled(self.length >> low_bits) {
            let address = self.start.wrapping_add(place as usize * self.stride as usize);
            coordinates = visit(place, address, coordinates);
            let bit = low_bits + (before + 1).trailing_zeros();
            place ^= 1 << bit;
            coordinates = Self::take(coordinates, self.step(bit), place >> bit & 1 != 0);
        }
    }

    /// Every other case: it scrambles and stores the points whose places are `inside`, in batches.
    ///
    /// # Safety
    ///
    /// Those points are inside the job of `output`.
    #[inline(always)]
    unsafe fn store_any<const BATCH: usize>(self, output: Output, inside: Range<u32>) {
        let low_bits = (BATCH / N).ilog2();
        let steps: [_; 2] = from_fn(|bit| self.step(bit as u32));
        let key = self.steps.owen_key();
        let keys = self.keys(key.unwrap_or(0));
        self.follow(
            low_bits,
            #[inline(always)]
            |place, address, coordinates| {
                // No compiler can tell that this is 0, so none keeps what follows from it in registers.
                let zero = opaque(place) >> 31;
                let value = |n: usize| {
                    let (point, lane) = (n / N, n % N);
                    let step =
                        |bit: usize| if point >> bit & 1 == 1 { steps[bit][lane] } else { 0 };
                    S::take(S::take(coordinates[lane], step(0), true), step(1), true)
                };
                let mut batch: [u32; BATCH] = from_fn(value);
                if key.is_some() {
                    let scrambled = |n: usize| owen(batch[n], keys[n % N] + zero);
                    batch = from_fn(scrambled);
                }
                let (first, count) = (place.wrapping_sub(inside.start), inside.end - inside.start);
                let is_inside = |point: u32| first.wrapping_add(point) < count;
                // SAFETY: the caller's.
                unsafe {
                    output.scatter::<N, BATCH>(
                        address,
                        (self.stride + zero) as usize,
                        batch,
                        is_inside,
                    )
                };
                coordinates
            },
        );
    }

    /// The common case, 2^`low_bits` points at a time: the steps between those stay in registers.
    /// With keys, it applies Owen's scramble.
    ///
    /// # Safety
    ///
    /// All points are inside a job whose output [is plain](Output::is_plain).
    #[inline(always)]
    unsafe fn store_plain(self, low_bits: u32, keys: Option<[u32; N]>) {
        let steps: [_; 4] = from_fn(|bit| self.step(bit as u32));
        self.follow(low_bits, #[inline(always)] |_, mut address, mut coordinates| {
            // Gray order again, and the last step leads back to the first point. A macro, because
            // LLVM would leave a loop rolled.
            macro_rules! store_and_step {
                ($($visited:literal)*) => {$(
                    if $visited <= 1 << low_bits {
                        let mut values = coordinates;
                        if let Some(keys) = keys {
                            for lane in 0..N {
                                values[lane] = owen(values[lane], keys[lane]);
                            }
                        }
                        // SAFETY: the caller's.
                        unsafe { Output::store_plain(address, values) };
                    }
                    if $visited <= 1 << low_bits && low_bits > 0 {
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

    /// The keys of Owen's scramble in the path's dimensions.
    #[inline(always)]
    fn keys(self, key: u32) -> [u32; N] {
        from_fn(|lane| child(key, self.dimension + lane as u32))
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
