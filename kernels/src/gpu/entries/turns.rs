//! The order in which a thread draws its share of one pixel's values.

use core::hint::assert_unchecked;
use core::num::NonZeroU32;

use super::threads::Member;
use crate::gpu::Job;
use crate::gpu::tuning::opaque;
use crate::pixel::{Pixel, PixelSampler, ZSobol};
use crate::{Point, Quad};

/// A pixel's values are numbered sample by sample, in groups of `N` dimensions. The threads that
/// share the pixel take turns with those groups.
#[derive(Clone, Copy)]
pub struct Turns {
    member: Member,
    first_sample: u32,
    samples: u32,
    first_group: u32,
    /// How many a sample has.
    groups: NonZeroU32,
    /// The threads' groups lie side by side in memory, so all must move on at the same time. Their
    /// number is then a power of two.
    in_step: bool,
}

impl Turns {
    #[inline(always)]
    pub fn new<const N: usize>(
        member: Member,
        job: &Job,
        groups: NonZeroU32,
        in_step: bool,
    ) -> Self {
        let (first_sample, samples) = (job.first as u32, job.count as u32);
        let first_group = job.first_dimension / N as u32;
        Self { member, first_sample, samples, first_group, groups, in_step }
    }
}

/// An order in which a sampler can reuse work.
pub trait Schedule<S: PixelSampler>: Copy {
    /// Whether a thread comes back to a sample only after all the others.
    const SWEEPS_SAMPLES: bool;

    /// Whether values come about as fast as memory takes them, so that whole cache lines are worth
    /// more set-ups of a pixel.
    fn is_quick(self) -> bool;

    /// Calls `visit` with the sample, the group and the coordinates of each of a thread's turns.
    /// Samples count from the job's first, and groups from dimension 0.
    fn draw<const N: usize>(
        self,
        pixel: S::Pixel,
        turns: Turns,
        visit: impl Fn(u32, u32, [u32; N]),
    );
}

/// The order of memory. A sample is set up once for all of its groups that a thread draws.
#[derive(Clone, Copy)]
pub struct BySample {
    /// A number of quads that is known to exceed every group of four.
    quads: Option<usize>,
    is_lean: bool,
    is_quick: bool,
}

impl BySample {
    pub const ANY: Self = Self { quads: None, is_lean: false, is_quick: false };

    /// For a sampler that [is quick](Schedule::is_quick).
    pub const QUICK: Self = Self { is_quick: true, ..Self::ANY };

    /// It takes one register less, and is slower in few dimensions.
    pub const LEAN: Self = Self { is_lean: true, ..Self::ANY };

    /// For a job whose dimensions all have a word in the table. A sampler's own test for the end
    /// of that table then drops out.
    #[inline(always)]
    pub fn within(table: &[Quad], job: &Job) -> Option<Self> {
        (job.dimensions_end() <= 4 * table.len())
            .then_some(Self { quads: Some(table.len()), ..Self::QUICK })
    }
}

impl<S: PixelSampler> Schedule<S> for BySample {
    const SWEEPS_SAMPLES: bool = false;

    #[inline(always)]
    fn is_quick(self) -> bool {
        self.is_quick
    }

    #[inline(always)]
    fn draw<const N: usize>(
        self,
        pixel: S::Pixel,
        turns: Turns,
        visit: impl Fn(u32, u32, [u32; N]),
    ) {
        let Turns { member, groups, first_group, .. } = turns;
        let end = first_group + groups.get();
        // A turn moves on by so many samples and groups. Planes rarely have more threads than
        // groups, so they save a register and divide when they must.
        let knows_step = turns.in_step && !self.is_lean;
        let (samples_on, groups_on) = match knows_step {
            true => (member.of / groups, member.of % groups),
            false => (0, member.of),
        };
        // Threads with unequal shares of a sample would fall out of step in the inner loop.
        let is_uneven = turns.in_step && groups.get() & (member.of - 1) != 0;
        let inner_end = opaque(if is_uneven || samples_on > 0 { 0 } else { end });
        // Carries a group past the end over into later samples.
        let carried = |sample: u32, group: u32| {
            if group < end {
                return (sample, group);
            }
            let (past, groups) = (group - first_group, opaque(groups.get()).max(1));
            (sample + past / groups, first_group + past % groups)
        };
        let (mut sample, mut group) = (0, first_group + member.rank);
        if knows_step {
            (sample, group) = carried(sample, group);
        }
        loop {
            if !knows_step {
                (sample, group) = carried(sample, group);
            }
            if sample >= turns.samples {
                return;
            }
            let point = pixel.sample(turns.first_sample.wrapping_add(sample));
            loop {
                if let (4, Some(quads)) = (N, self.quads) {
                    // SAFETY: `within` saw to it.
                    unsafe { assert_unchecked((group as usize) < quads) };
                }
                visit(sample, group, group_of(&point, group));
                group += groups_on;
                if group >= inner_end {
                    break;
                }
            }
            sample += samples_on;
            if group >= end {
                (sample, group) = (sample + 1, group - groups.get());
            }
        }
    }
}

/// The coordinates in the `group`-th run of `N` dimensions.
#[inline(always)]
fn group_of<const N: usize>(point: &impl Point, group: u32) -> [u32; N] {
    let mut coordinates = [0; N];
    match coordinates.as_mut_slice() {
        [a, b, c, d] => [*a, *b, *c, *d] = point.group(group),
        [a, b] => [*a, *b] = point.pair(group),
        _ => coordinates = point.coordinates(group * N as u32),
    }
    coordinates
}

/// One pair of dimensions through all samples, which in [`ZSobol`] share most of their hashes.
#[derive(Clone, Copy)]
pub struct ByPair;

impl Schedule<ZSobol> for ByPair {
    const SWEEPS_SAMPLES: bool = true;

    #[inline(always)]
    fn is_quick(self) -> bool {
        false
    }

    #[inline(always)]
    fn draw<const N: usize>(
        self,
        pixel: <ZSobol as PixelSampler>::Pixel,
        turns: Turns,
        visit: impl Fn(u32, u32, [u32; N]),
    ) {
        let Turns { member, groups, .. } = turns;
        // Enough samples abreast to give every thread a group, or the same number to all.
        let abreast = match turns.in_step {
            true => (member.of >> groups.trailing_zeros()).max(1),
            false => (member.of / groups).max(1),
        };
        member.each(
            abreast.min(turns.samples) * groups.get(),
            #[inline(always)]
            |turn| {
                let (first, group) = (turn / groups, turns.first_group + turn % groups);
                let dimension = group * N as u32;
                let mut cursor =
                    pixel.cursor(dimension / 2, turns.first_sample.wrapping_add(first));
                Member { rank: first, of: abreast }.each(
                    turns.samples,
                    #[inline(always)]
                    |sample| {
                        let [even, odd] = cursor.pair(turns.first_sample.wrapping_add(sample));
                        let pick =
                            |lane| if (dimension + lane as u32) % 2 == 0 { even } else { odd };
                        visit(sample, group, core::array::from_fn(pick));
                    },
                );
            },
        );
    }
}
