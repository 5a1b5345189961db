//! The fills of one domain of every pixel's paths. A thread follows a [`Path`] as a renderer would.

use core::array::from_fn;
use core::num::NonZeroU32;

use super::output::{Buffer, Output};
use super::pixels::Window;
use super::threads::Member;
use crate::Settings;
use crate::gpu::Job;
use crate::gpu::tuning::opaque;
use crate::path::{InDomain, Path};
use crate::pixel::{Pixel, PixelSampler};

/// Writes the domain that the settings name, in the layout that they name. One kernel serves both
/// layouts, because a second would make the module a quarter larger.
#[inline(always)]
pub fn fill(
    sampler: impl PixelSampler,
    settings: &Settings,
    job: &Job,
    buffer: Buffer,
) -> Option<()> {
    let (key, planes) = (settings.domain_key, settings.domain_in_planes != 0);
    let (thread, window) = (Member::of_launch()?, Window::new(job)?);
    let output = Output::new(buffer, job, window.pixels)?;
    let groups = (job.first_dimension % 4 + job.dimensions).div_ceil(4);
    // Several threads share a path if there are some to spare, or if it takes two to fill a sector.
    let spare = (thread.of / NonZeroU32::new(window.pixels)? / NonZeroU32::new(output.count)?)
        .max(2 - u32::from(planes));
    let sharing = NonZeroU32::new(1 << (spare.min(groups).min(thread.of) | 1).ilog2())?;
    let (thread, share) = match planes {
        true => thread.in_teams(NonZeroU32::new(thread.of / sharing)?).map(|(a, b)| (b, a))?,
        false => thread.in_teams(sharing)?,
    };
    // Neighbouring threads take what lies side by side in memory: pixels, or a pixel's samples.
    let [slow, fast] =
        if planes { [output.count, window.pixels] } else { [window.pixels, output.count] };
    let (team, member) = thread.in_teams(NonZeroU32::new(fast.min(thread.of))?)?;
    team.each(
        slow,
        #[inline(always)]
        |slow| {
            member.each(
                fast,
                #[inline(always)]
                |fast| {
                    let [pixel, sample] = if planes { [fast, slow] } else { [slow, fast] };
                    let [x, y] = window.place(pixel);
                    let start = InDomain::new(sampler, key)
                        .pixel(x, y)
                        .sample((job.first as u32).wrapping_add(sample));
                    let path = start.path_from((job.first_dimension & !3) + 4 * share.rank);
                    let in_pixel = u64::from(sample * job.dimensions);
                    let (first, stride) = match planes {
                        true => {
                            (in_pixel * u64::from(window.pixels) + u64::from(pixel), window.pixels)
                        }
                        false => (
                            u64::from(pixel) * u64::from(output.count * job.dimensions) + in_pixel,
                            1,
                        ),
                    };
                    // SAFETY: the pixel and the sample are the job's, and these are their values' places.
                    unsafe { store_path(path, share, job, output, first, stride) };
                },
            );
        },
    );
    Some(())
}

/// Stores a share of the job's groups of four dimensions, from a path that stands at the share's first.
///
/// # Safety
///
/// The output has a value at `first`, and at every `stride` from there for each dimension.
#[inline(always)]
unsafe fn store_path(
    mut path: Path<impl PixelSampler>,
    share: Member,
    job: &Job,
    output: Output,
    first: u64,
    stride: u32,
) {
    let address = |dimension: u32| output.address(first + u64::from(dimension) * u64::from(stride));
    let skipped = job.first_dimension % 4;
    share.each(
        (skipped + job.dimensions).div_ceil(4),
        #[inline(always)]
        |group| {
            path.skip(if group == share.rank { 0 } else { 4 * (share.of - 1) });
            let mut coordinates = path.next_coordinates::<4>();
            if stride == 1 && output.splits_by::<4>() {
                // SAFETY: the group is whole and aligned.
                return unsafe { output.store(address(4 * group), coordinates) };
            }
            for lane in 0..opaque(4) {
                // It wraps to a large number for the dimensions before the job's first.
                let dimension = (4 * group + lane).wrapping_sub(skipped);
                if dimension < job.dimensions {
                    // SAFETY: the caller's.
                    unsafe { output.store(address(dimension), [coordinates[0]]) };
                }
                coordinates = from_fn(|n| coordinates[(n + 1) % 4]);
            }
        },
    );
}
