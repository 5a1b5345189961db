//! The kernels of the pixel samplers. Each sets a pixel up once and then draws many values from it.

use core::num::NonZeroU32;

use super::output::{Buffer, Output};
use super::threads::{Member, WARP_BITS};
use crate::Point;
use crate::gpu::Job;
use crate::pixel::{Pixel, PixelSampler, product_sum};

/// Memory is written in sectors of 2^5 bytes.
const SECTOR_BITS: u32 = 5;

/// A job's pixels, numbered row by row.
#[derive(Clone, Copy)]
struct Window {
    x: u32,
    y: u32,
    width: NonZeroU32,
    pixels: NonZeroU32,
}

impl Window {
    #[inline(always)]
    fn new(job: &Job) -> Option<Self> {
        let pixels = u64::from(job.width) * u64::from(job.height);
        if pixels > 1 << 30 {
            return None;
        }
        Some(Self {
            x: job.x,
            y: job.y,
            width: NonZeroU32::new(job.width)?,
            pixels: NonZeroU32::new(pixels as u32)?,
        })
    }

    #[inline(always)]
    fn set_up<S: PixelSampler>(&self, sampler: S, pixel: u32) -> S::Pixel {
        let (column, row) = (pixel % self.width, pixel / self.width);
        sampler.pixel(self.x.wrapping_add(column), self.y.wrapping_add(row))
    }
}

/// Writes the shape (height, width, samples, dimensions).
#[inline(always)]
pub fn fill_pixels(sampler: impl PixelSampler, job: &Job, buffer: Buffer) -> Option<()> {
    let (thread, window) = (Member::of_launch()?, Window::new(job)?);
    let output = Output::new(buffer, job, window.pixels.get())?;
    if output.splits_by::<4>() {
        fill_runs::<4>(sampler, job, thread, window, output)
    } else if output.splits_by::<2>() {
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
    let (a_sample, store_bits) = (output.stores_a_point::<N>(), output.size_bits + N.ilog2());
    let stores = output.count * a_sample.get();
    let bits = team_bits(stores, store_bits, thread.of, window.pixels)?;
    let (team, member) = thread.in_teams(NonZeroU32::new(1 << bits)?)?;
    team.each(window.pixels.get(), |index| {
        let pixel = window.set_up(sampler, index);
        let run = output.address(u64::from(index) * u64::from(stores * N as u32));
        member.each(stores, |store| {
            let sample = pixel.sample((job.first as u32).wrapping_add(store / a_sample));
            let coordinates = sample.coordinates::<N>(output.dimension::<N>(store % a_sample));
            // SAFETY: the store is inside the pixel's run, and all offsets are multiples of `N`.
            unsafe { output.store(run.add((store as usize) << store_bits), coordinates) };
        });
    });
    Some(())
}

/// A team has 2^bits threads. Each of them sets the pixel up, so the smallest team that writes
/// whole sectors is the best, unless there are too few pixels to keep all threads busy.
#[inline(always)]
fn team_bits(stores: u32, store_bits: u32, threads: u32, pixels: NonZeroU32) -> Option<u32> {
    let to_fill_a_sector = SECTOR_BITS - store_bits;
    let dividing_the_run = stores.trailing_zeros();
    let is_long = stores >= 4 << WARP_BITS;
    // Where runs start inside sectors, a whole warp wastes the fewest.
    let to_coalesce = if dividing_the_run < to_fill_a_sector && is_long {
        WARP_BITS
    } else {
        dividing_the_run.min(to_fill_a_sector)
    };
    let to_keep_busy = (threads / pixels | 1).ilog2();
    Some(
        to_coalesce
            .max(to_keep_busy)
            .min(stores.min(threads).checked_ilog2()?),
    )
}

/// Writes the shape (samples, dimensions, height, width): neighbouring threads take neighbouring
/// pixels. If there are threads to spare, several share a pixel's groups of four dimensions.
#[inline(always)]
pub fn fill_planes(sampler: impl PixelSampler, job: &Job, buffer: Buffer) -> Option<()> {
    let (thread, window) = (Member::of_launch()?, Window::new(job)?);
    let output = Output::new(buffer, job, window.pixels.get())?;
    let abreast = window.pixels.min(NonZeroU32::new(thread.of)?);
    let (team, member) = thread.in_teams(abreast)?;
    let skipped = job.first_dimension % 4;
    let a_sample = NonZeroU32::new((skipped + job.dimensions).div_ceil(4))?;
    member.each(window.pixels.get(), |index| {
        let pixel = window.set_up(sampler, index);
        team.each(output.count * a_sample.get(), |group| {
            let (sample, group) = (group / a_sample, group % a_sample);
            let [a, b, c, d] = (pixel.sample((job.first as u32).wrapping_add(sample)))
                .group(job.first_dimension / 4 + group);
            let store = |lane: u32, coordinate: u32| {
                let dimension = (4 * group + lane).wrapping_sub(skipped);
                if dimension < job.dimensions {
                    let plane = u64::from(sample * job.dimensions + dimension);
                    let value = plane * u64::from(window.pixels.get()) + u64::from(index);
                    // SAFETY: sample, dimension and pixel are all inside the job.
                    unsafe { output.store(output.address(value), [coordinate]) };
                }
            };
            store(0, a);
            store(1, b);
            store(2, c);
            store(3, d);
        });
    });
    Some(())
}

/// Writes each pixel's [`product_sum`] as a `u64`. The samples never leave registers.
#[inline(always)]
pub fn integrate(sampler: impl PixelSampler, job: &Job, buffer: Buffer) -> Option<()> {
    let (thread, window) = (Member::of_launch()?, Window::new(job)?);
    let sums = buffer.holding(window.pixels.get().into(), size_of::<u64>().ilog2())?;
    thread.each(window.pixels.get(), |index| {
        let pixel = window.set_up(sampler, index);
        let sum = product_sum(
            pixel,
            job.first as u32,
            job.count as u32,
            job.dimensions,
            job.fold != 0,
        );
        // SAFETY: the buffer holds a sum for every pixel.
        unsafe { sums.cast::<u64>().add(index as usize).write(sum) };
    });
    Some(())
}
