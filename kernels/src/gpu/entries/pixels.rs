//! The kernels of the pixel samplers. Each sets a pixel up once and then draws many values from it.

use core::num::NonZeroU32;

use super::output::{Buffer, Output};
use super::threads::{Member, WARP_BITS};
use super::turns::{Schedule, Turns};
use crate::gpu::Job;
use crate::gpu::tuning::opaque;
use crate::pixel::{PixelSampler, product_sum};

/// Memory is written in sectors of 2^5 bytes.
const SECTOR_BITS: u32 = 5;

/// It is cached in lines of 2^7 bytes.
const LINE_BITS: u32 = 7;

/// With 2^7 bytes to write, a thread spends about as long on them as on its pixel's set-up.
const LEAST_SHARE_BITS: u32 = 7;

/// A job's pixels, numbered row by row.
#[derive(Clone, Copy)]
pub struct Window {
    x: u32,
    y: u32,
    width: u32,
    pub pixels: u32,
}

impl Window {
    #[inline(always)]
    pub fn new(job: &Job) -> Option<Self> {
        let pixels = u64::from(job.width) * u64::from(job.height);
        ((job.width != 0) & (1..=1 << 30).contains(&pixels)).then_some(Self {
            x: job.x,
            y: job.y,
            width: job.width,
            pixels: pixels as u32,
        })
    }

    /// A pixel's column and row in the image.
    #[inline(always)]
    pub fn place(&self, pixel: u32) -> [u32; 2] {
        // SAFETY: `new` saw to it.
        let width = unsafe { NonZeroU32::new_unchecked(self.width) };
        [self.x.wrapping_add(pixel % width), self.y.wrapping_add(pixel / width)]
    }

    #[inline(always)]
    fn set_up<S: PixelSampler>(&self, sampler: S, pixel: u32) -> S::Pixel {
        let [x, y] = self.place(pixel);
        sampler.pixel(x, y)
    }
}

/// Writes the shape (height, width, samples, dimensions), up to `WIDEST` values per store.
#[inline(always)]
pub fn fill_pixels<const WIDEST: usize, S: PixelSampler, O: Schedule<S>>(
    sampler: S,
    order: O,
    job: &Job,
    buffer: Buffer,
) -> Option<()> {
    let (thread, window) = (Member::of_launch()?, Window::new(job)?);
    let output = Output::new(buffer, job, window.pixels)?;
    if WIDEST >= 4 && output.splits_by::<4>() {
        fill_runs::<4, S, O>(sampler, order, job, thread, window, output)
    } else if WIDEST >= 2 && output.splits_by::<2>() {
        fill_runs::<2, S, O>(sampler, order, job, thread, window, output)
    } else {
        fill_runs::<1, S, O>(sampler, order, job, thread, window, output)
    }
}

/// A pixel's values are one run in memory. A team of neighbouring threads takes turns along it,
/// `N` values at a time.
#[inline(always)]
fn fill_runs<const N: usize, S: PixelSampler, O: Schedule<S>>(
    sampler: S,
    order: O,
    job: &Job,
    thread: Member,
    window: Window,
    output: Output,
) -> Option<()> {
    let (groups, store_bits) = (output.stores_a_point::<N>()?, output.size_bits + N.ilog2());
    let stores = output.count * groups.get();
    let spare = thread.of / NonZeroU32::new(window.pixels)?;
    let mut bits =
        team_bits(stores, store_bits, order.is_quick(), spare).min((thread.of | 1).ilog2());
    if O::SWEEPS_SAMPLES && output.count > 1 {
        // A cache line that was left unfinished would be evicted before the team came back.
        let to_fill_a_line = groups.trailing_zeros().min(LINE_BITS - store_bits);
        bits = bits.max(to_fill_a_line.min((thread.of | 1).ilog2()));
    }
    let (team, member) = thread.in_teams(NonZeroU32::new(1 << bits)?)?;
    let turns = Turns::new::<N>(member, job, groups, true);
    team.each(
        window.pixels,
        #[inline(always)]
        |index| {
            let pixel = window.set_up(sampler, index);
            let run = output.address(u64::from(index) * u64::from(stores * N as u32));
            order.draw::<N>(
                pixel,
                turns,
                #[inline(always)]
                |sample, group, coordinates| {
                    let store =
                        (sample * groups.get()).wrapping_sub(job.first_dimension / N as u32);
                    // SAFETY: the store is inside the pixel's run, and all offsets are multiples of `N`.
                    unsafe { output.store_at(run, store.wrapping_add(group), coordinates) };
                },
            );
        },
    );
    Some(())
}

/// The logarithm of a team's size. Every thread of a team sets the pixel up for itself, so the best
/// team is the smallest that writes whole sectors, or whole cache lines if the sampler is quick and
/// the run long. It is larger if the launch has more threads for each pixel.
#[inline(always)]
fn team_bits(stores: u32, store_bits: u32, is_quick: bool, threads_a_pixel: u32) -> u32 {
    let to_fill_a_sector = SECTOR_BITS - store_bits;
    let repaid =
        if is_quick { ((stores >> (LEAST_SHARE_BITS - store_bits)) | 1).ilog2() } else { 0 };
    let dividing_the_run = stores.trailing_zeros();
    let is_long = stores >= 4 << WARP_BITS;
    // Where runs start inside sectors, a whole warp wastes the fewest.
    let to_coalesce = if dividing_the_run < to_fill_a_sector && is_long {
        WARP_BITS
    } else {
        dividing_the_run.min(repaid.clamp(to_fill_a_sector, LINE_BITS - store_bits))
    };
    to_coalesce.max((threads_a_pixel | 1).ilog2()).min((stores | 1).ilog2())
}

/// Writes the shape (samples, dimensions, height, width): neighbouring threads take neighbouring
/// pixels. If there are threads to spare, several share a pixel's groups of `N` dimensions.
#[inline(always)]
pub fn fill_planes<const N: usize, S: PixelSampler, O: Schedule<S>>(
    sampler: S,
    order: O,
    job: &Job,
    buffer: Buffer,
) -> Option<()> {
    let (thread, window) = (Member::of_launch()?, Window::new(job)?);
    let output = Output::new(buffer, job, window.pixels)?;
    let abreast = NonZeroU32::new(window.pixels.min(thread.of))?;
    let (team, member) = thread.in_teams(abreast)?;
    let (lanes, skipped) = (N as u32, job.first_dimension % N as u32);
    let groups = NonZeroU32::new((skipped + job.dimensions).div_ceil(lanes))?;
    let turns = Turns::new::<N>(team, job, groups, false);
    // A group that starts below this dimension is whole and plain, and a plane's bytes fit a word.
    let is_plain = output.is_plain() & (window.pixels < 1 << 30);
    let plain_end = opaque(u32::from(is_plain) * job.dimensions.saturating_sub(lanes - 1));
    member.each(
        window.pixels,
        #[inline(always)]
        |index| {
            let (pixel, first) = (window.set_up(sampler, index), output.address(index.into()));
            order.draw::<N>(
                pixel,
                turns,
                #[inline(always)]
                |sample, group, coordinates| {
                    // Both are negative where the job starts inside its first group.
                    let dimension = (lanes * group).wrapping_sub(job.first_dimension);
                    let plane = (sample * job.dimensions).wrapping_add(dimension);
                    if is_plain && N == 1 || N > 1 && dimension < plain_end {
                        // Hidden, so that each address is one multiplication, and takes no registers.
                        let stride = || opaque(window.pixels * size_of::<f32>() as u32) as usize;
                        let address = first.wrapping_add(plane as usize * stride());
                        for (lane, &coordinate) in coordinates.iter().enumerate() {
                            // SAFETY: sample, dimension and pixel are all inside the job.
                            unsafe {
                                Output::store_plain(
                                    address.wrapping_add(lane * stride()),
                                    [coordinate],
                                )
                            };
                        }
                        return;
                    }
                    let stride = opaque(window.pixels);
                    let offset = plane as i32 as isize * stride as isize;
                    let address = first.wrapping_offset(offset << output.hidden_size_bits());
                    let is_inside = |lane: u32| dimension.wrapping_add(lane) < job.dimensions;
                    // SAFETY: as above, for the lanes that are inside.
                    unsafe { output.scatter::<1, N>(address, stride, coordinates, is_inside) };
                },
            );
        },
    );
    Some(())
}

/// Writes each pixel's [`product_sum`] as a `u64`. The samples never leave registers.
#[inline(always)]
pub fn integrate(sampler: impl PixelSampler, job: &Job, buffer: Buffer) -> Option<()> {
    let (thread, window) = (Member::of_launch()?, Window::new(job)?);
    let sums =
        (buffer.holds(window.pixels.into(), size_of::<u64>().ilog2())).then_some(buffer.start)?;
    thread.each(window.pixels, |index| {
        let pixel = window.set_up(sampler, index);
        let sum =
            product_sum(pixel, job.first as u32, job.count as u32, job.dimensions, job.fold != 0);
        // SAFETY: the buffer holds a sum for every pixel.
        unsafe { sums.cast::<u64>().add(index as usize).write(sum) };
    });
    Some(())
}
