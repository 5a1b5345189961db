//! The kernels of the pixel samplers. Each sets a pixel up once and then draws many values from it.

use core::array::from_fn;
use core::num::NonZeroU32;

use super::output::{Buffer, Output};
use super::threads::{Member, WARP_BITS};
use crate::Point;
use crate::gpu::Job;
use crate::gpu::tuning::opaque;
use crate::pixel::{Pixel, PixelSampler, product_sum};

/// Memory is written in sectors of 2^5 bytes.
const SECTOR_BITS: u32 = 5;

/// A job's pixels, numbered row by row.
#[derive(Clone, Copy)]
struct Window {
    x: u32,
    y: u32,
    width: u32,
    pixels: u32,
}

impl Window {
    #[inline(always)]
    fn new(job: &Job) -> Option<Self> {
        let pixels = u64::from(job.width) * u64::from(job.height);
        ((job.width != 0) & (1..=1 << 30).contains(&pixels)).then_some(Self {
            x: job.x,
            y: job.y,
            width: job.width,
            pixels: pixels as u32,
        })
    }

    #[inline(always)]
    fn set_up<S: PixelSampler>(&self, sampler: S, pixel: u32) -> S::Pixel {
        // SAFETY: `new` saw to it.
        let width = unsafe { NonZeroU32::new_unchecked(self.width) };
        sampler.pixel(self.x.wrapping_add(pixel % width), self.y.wrapping_add(pixel / width))
    }
}

/// Writes the shape (height, width, samples, dimensions), up to `WIDEST` values a store.
#[inline(always)]
pub fn fill_pixels<const WIDEST: usize>(
    sampler: impl PixelSampler,
    job: &Job,
    buffer: Buffer,
) -> Option<()> {
    let (thread, window) = (Member::of_launch()?, Window::new(job)?);
    let output = Output::new(buffer, job, window.pixels)?;
    if WIDEST >= 4 && output.splits_by::<4>() {
        fill_runs::<4>(sampler, job, thread, window, output)
    } else if WIDEST >= 2 && output.splits_by::<2>() {
        fill_runs::<2>(sampler, job, thread, window, output)
    } else {
        fill_runs::<1>(sampler, job, thread, window, output)
    }
}

/// A pixel's values are one run in memory. A team of neighbouring threads takes turns along it,
/// `N` values at a time.
#[inline(always)]
fn fill_runs<const N: usize>(
    sampler: impl PixelSampler,
    job: &Job,
    thread: Member,
    window: Window,
    output: Output,
) -> Option<()> {
    let (a_sample, store_bits) = (output.stores_a_point::<N>()?, output.size_bits + N.ilog2());
    let stores = output.count * a_sample.get();
    let bits = team_bits(stores, store_bits, thread.of, NonZeroU32::new(window.pixels)?);
    let (team, member) = thread.in_teams(NonZeroU32::new(1 << bits)?)?;
    team.each(window.pixels, |index| {
        let pixel = window.set_up(sampler, index);
        member.each(stores, |store| {
            let sample = pixel.sample((job.first as u32).wrapping_add(store / a_sample));
            let coordinates = sample.coordinates::<N>(output.dimension::<N>(store % a_sample));
            // Hidden, so that the run's address takes no registers while the sample is drawn.
            let place = u64::from(opaque(index)) * u64::from(stores) + u64::from(store);
            // SAFETY: the store is inside the pixel's run, and all offsets are multiples of `N`.
            unsafe { output.store(output.address(place * N as u64), coordinates) };
        });
    });
    Some(())
}

/// A team has 2^bits threads. Each of them sets the pixel up, so the smallest team that writes
/// whole sectors is the best, unless there are too few pixels to keep all threads busy.
#[inline(always)]
fn team_bits(stores: u32, store_bits: u32, threads: u32, pixels: NonZeroU32) -> u32 {
    let to_fill_a_sector = SECTOR_BITS - store_bits;
    let dividing_the_run = stores.trailing_zeros();
    let is_long = stores >= 4 << WARP_BITS;
    // Where runs start inside sectors, a whole warp wastes the fewest.
    let to_coalesce = if dividing_the_run < to_fill_a_sector && is_long {
        WARP_BITS
    } else {
        dividing_the_run.min(to_fill_a_sector)
    };
    let to_keep_busy = ((threads / pixels) | 1).ilog2();
    to_coalesce.max(to_keep_busy).min((stores.min(threads) | 1).ilog2())
}

/// Writes the shape (samples, dimensions, height, width): neighbouring threads take neighbouring
/// pixels. If there are threads to spare, several share a pixel's groups of `N` dimensions.
#[inline(always)]
pub fn fill_planes<const N: usize>(
    sampler: impl PixelSampler,
    job: &Job,
    buffer: Buffer,
) -> Option<()> {
    let (thread, window) = (Member::of_launch()?, Window::new(job)?);
    let output = Output::new(buffer, job, window.pixels)?;
    let abreast = NonZeroU32::new(window.pixels.min(thread.of))?;
    let (team, member) = thread.in_teams(abreast)?;
    let (lanes, skipped) = (N as u32, job.first_dimension % N as u32);
    let a_sample = NonZeroU32::new((skipped + job.dimensions).div_ceil(lanes))?;
    member.each(window.pixels, |index| {
        let pixel = window.set_up(sampler, index);
        team.each(output.count * a_sample.get(), |group| {
            let (sample, group) = (group / a_sample, group % a_sample);
            let point = pixel.sample((job.first as u32).wrapping_add(sample));
            // Both are negative where the job starts inside its first group.
            let dimension = (lanes * group).wrapping_sub(skipped);
            let plane = (sample * job.dimensions).wrapping_add(dimension) as i32;
            let mut coordinates = point.coordinates::<N>(output.dimension::<N>(group));
            // Hidden, so that the strides take no registers while the sample is drawn.
            let pixels = i64::from(opaque(window.pixels));
            let mut address = output.address((i64::from(plane) * pixels + i64::from(index)) as u64);
            let is_whole = dimension < job.dimensions && dimension + lanes - 1 < job.dimensions;
            if is_whole && output.is_plain() {
                for &coordinate in &coordinates {
                    // SAFETY: sample, dimension and pixel are all inside the job.
                    unsafe { Output::store_plain(address, [coordinate]) };
                    address = address.wrapping_add(pixels as usize * size_of::<f32>());
                }
                return;
            }
            for lane in 0..opaque(lanes) {
                if dimension.wrapping_add(lane) < job.dimensions {
                    // SAFETY: as above.
                    unsafe { output.store(address, [coordinates[0]]) };
                }
                coordinates = from_fn(|n| coordinates[(n + 1) % N]);
                address = address.wrapping_add((pixels as usize) << output.size_bits);
            }
        });
    });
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
