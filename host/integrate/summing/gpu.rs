//! One round on a GPU. The kernels draw, evaluate and sum, so only the sums' limbs come back.

use std::ops::Range;

use cuqmc_kernels::gpu::Job;
use cuqmc_kernels::hash::seed_key;
use cuqmc_kernels::integrand::{ExactSum, Integrand, Replicate};
use cuqmc_kernels::{Quad, Settings};

use crate::backend::cuda::{Argument, Cuda};
use crate::error::Result;
use crate::integrate::options::Options;
use crate::integrate::sampling::points::Points;
use crate::ptx::job_of;
use crate::request::Layout;

const PTX: &str = include_str!("integrands.ptx");

/// A thread's share. It pays for the sum over its warp, with which the thread ends.
const COORDINATES_A_THREAD: u64 = 64;

/// The host waits, and reports progress, after so many. That takes a fast GPU a fraction of a second.
const COORDINATES_A_WAIT: u64 = 1 << 36;

/// The limbs can take no more values.
const POINTS_A_WAIT: u64 = 1 << 30;

/// A batch takes no further replicate once it has so many, or so many quads of tables.
const REPLICATES_A_BATCH: usize = 1 << 10;
const QUADS_A_BATCH: usize = 1 << 22;

/// Each replicate's sum over `positions`.
pub(in crate::integrate) fn sums(
    options: &Options,
    cuda: &Cuda,
    integrand: &Integrand,
    replicates: u32,
    positions: Range<u64>,
) -> Result<Vec<ExactSum>> {
    let (mut sums, mut batch) = (Vec::new(), Batch::default());
    for replicate in 0..replicates {
        batch.add(options.sampling.replicate(replicate, positions.end.max(1), Layout::Pixel)?);
        if batch.is_full() || replicate + 1 == replicates {
            sums.extend(std::mem::take(&mut batch).sums(options, cuda, integrand, &positions)?);
        }
    }
    Ok(sums)
}

/// The replicates that one launch serves.
#[derive(Default)]
struct Batch {
    replicates: Vec<Replicate>,
    tables: Vec<Quad>,
    /// Both are the same for all replicates.
    kernel: &'static str,
    job: Job,
}

impl Batch {
    fn add(&mut self, points: Points) {
        let (settings, table) = match &points {
            Points::Request(request) => {
                (self.kernel, self.job) = (request.kernel(), job_of(request));
                (*request.settings(), request.table())
            }
            Points::Noise(noise) => {
                self.kernel = "white_noise";
                (self.job.fold, self.job.enumeration) = (noise.fold.into(), noise.enumeration);
                let mut settings = Settings::default();
                settings.key = seed_key(noise.seed);
                (settings, &[][..])
            }
        };
        // Most scrambles leave the table as it is.
        if !self.tables.ends_with(table) {
            self.tables.extend(table);
        }
        let table_end = self.tables.len() as u64;
        let table_start = table_end - table.len() as u64;
        self.replicates.push(Replicate { settings, table_start, table_end });
    }

    fn is_full(&self) -> bool {
        self.replicates.len() >= REPLICATES_A_BATCH || self.tables.len() >= QUADS_A_BATCH
    }

    fn sums(
        &self,
        options: &Options,
        cuda: &Cuda,
        integrand: &Integrand,
        positions: &Range<u64>,
    ) -> Result<Vec<ExactSum>> {
        let (count, quads) = (self.replicates.len() as u64, self.tables.len() as u64);
        let dimensions = u64::from(options.sampling.dimensions);
        let points_of = |coordinates: u64| (coordinates / (count * dimensions)).max(1);
        let a_launch = points_of(cuda.coordinates_a_launch());
        let a_launch = a_launch.min(options.chunk.unwrap_or(u64::MAX));
        let launch = |points: Range<u64>| {
            let mut job = self.job;
            (job.first, job.count) = (points.start, points.end - points.start);
            let threads = job.count.div_ceil(COORDINATES_A_THREAD.div_ceil(dimensions));
            (count * threads.next_multiple_of(32), Some(job))
        };

        let mut sums = vec![ExactSum::new(); self.replicates.len()];
        for points in pieces(positions, points_of(COORDINATES_A_WAIT).min(POINTS_A_WAIT)) {
            let mut limbs = vec![[0i64; ExactSum::LIMBS]; sums.len()];
            let arguments = &mut [
                Argument::value(integrand),
                Argument::input(&self.replicates[..]),
                Argument::value(&count),
                Argument::input(&self.tables[..]),
                Argument::value(&quads),
                Argument::in_out(&mut limbs),
            ];
            let (entry, launches) = (format!("sum_{}", self.kernel), pieces(&points, a_launch));
            // SAFETY: these are the kernel's parameters, and it writes only integers, in `limbs`.
            unsafe { cuda.run_each(PTX, &entry, arguments, launches.map(launch)) }?;
            for (sum, limbs) in sums.iter_mut().zip(limbs) {
                sum.merge(&ExactSum::from_limbs(limbs));
            }
            options.report(count * (points.end - points.start));
        }
        Ok(sums)
    }
}

fn pieces(whole: &Range<u64>, len: u64) -> impl Iterator<Item = Range<u64>> {
    let piece = move |start: u64| start..whole.end.min(start.saturating_add(len));
    whole.clone().step_by(len as usize).map(piece)
}
