//! One round on a GPU. The kernels draw, evaluate and sum, so only the sums' limbs come back.

use std::ops::Range;

use cuqmc_kernels::Settings;
use cuqmc_kernels::gpu::Job;
use cuqmc_kernels::hash::seed_key;
use cuqmc_kernels::integrand::{ExactSum, Integrand};

use super::options::Options;
use super::points::Points;
use crate::backend::cuda::{Argument, Cuda};
use crate::element::Dtype;
use crate::error::Result;
use crate::ptx::Launch;
use crate::request::Layout;

const PTX: &str = include_str!("integrands.ptx");

/// A thread's share. It pays for the atomics with which the thread ends.
const POINTS_A_THREAD: u64 = 16;

/// Points of many dimensions get more threads, so that no thread keeps a launch running for long.
const COORDINATES_A_THREAD: u64 = 1 << 10;

/// Each replicate's sum over `positions`.
pub(super) fn sums(
    options: &Options,
    cuda: &Cuda,
    integrand: &Integrand,
    replicates: u32,
    positions: Range<u64>,
) -> Result<Vec<ExactSum>> {
    // That is also far from the 2^30 values that the kernels' limbs can take.
    let dimensions = u64::from(options.sampling.dimensions);
    let size = options.chunk.unwrap_or(u64::MAX).min(Launch::BOUNDED_LEN as u64 / dimensions);
    let share = (COORDINATES_A_THREAD / dimensions).clamp(1, POINTS_A_THREAD);
    let sum_of = |replicate| {
        let points =
            (options.sampling).replicate(replicate, positions.end.max(1), Layout::Pixel)?;
        let mut sum = ExactSum::new();
        for first in positions.clone().step_by(size as usize) {
            let count = size.min(positions.end - first);
            sum.merge(&launch(cuda, &points, integrand, first, count, count.div_ceil(share))?);
            options.report(count);
        }
        Ok(sum)
    };
    (0..replicates).map(sum_of).collect()
}

fn launch(
    cuda: &Cuda,
    points: &Points,
    integrand: &Integrand,
    first: u64,
    count: u64,
    threads: u64,
) -> Result<ExactSum> {
    let (kernel, settings, job) = match points {
        Points::Request(request) => {
            let fill = Launch::fill(&request.with_range(first, count)?, Dtype::U32)?;
            (request.kernel(), *request.settings(), fill.job)
        }
        Points::Noise(noise) => {
            let (mut settings, mut job) = (Settings::default(), Job::default());
            settings.key = seed_key(noise.seed);
            (job.first, job.count) = (first, count);
            (job.fold, job.enumeration) = (noise.fold.into(), noise.enumeration);
            ("white_noise", settings, job)
        }
    };
    let mut limbs = [0i64; ExactSum::LIMBS];
    let mut arguments = vec![
        Argument::value(&settings),
        Argument::value(&job),
        Argument::value(integrand),
        Argument::in_out(&mut limbs),
    ];
    if let Points::Request(request) = points {
        arguments.push(Argument::table(request));
    }
    // SAFETY: these are the kernel's parameters, and it writes only integers, within `limbs`.
    unsafe { cuda.run(PTX, &format!("sum_{kernel}"), threads, &mut arguments) }?;
    Ok(ExactSum::from_limbs(limbs))
}
