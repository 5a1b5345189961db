//! The kernels that integrate a test function without storing a point, one for each sequence.
//!
//! This file is the root of a PTX module of its own, `cargo xtask ptx integrands`, and no part of
//! the crate around it: those who only fill buffers need not have their driver compile it.

mod warp;

use core::sync::atomic::{AtomicI64, Ordering};

use cuqmc_kernels::gpu::{Job, thread_count, thread_index};
use cuqmc_kernels::integrand::{ExactSum, Integrand, Replicate, RunningSum, WhiteNoise};
use cuqmc_kernels::sequence::{self, Sequence};
use cuqmc_kernels::{Portable, Quad, kernel};

type Limbs = [AtomicI64; ExactSum::LIMBS];

/// Adds the integrand's values at the job's points, 2^30 at most, to each replicate's limbs. A warp
/// keeps to one replicate, so blocks must consist of whole warps.
#[inline(always)]
fn sum<'a, S: Sequence + Portable<'a>>(
    integrand: &Integrand,
    replicates: &[Replicate],
    tables: &'a [Quad],
    limbs: &[Limbs],
    job: &Job,
) -> Option<()> {
    let (warps, count) = ((thread_count() / 32) as u32, replicates.len() as u32);
    // So many warps share a replicate's points.
    let teams = warps.checked_div(count)?.max(1);
    let mut item = (thread_index() / 32) as u32;
    while item < teams * count {
        let number = (item / teams) as usize;
        let (replicate, limbs) = (replicates.get(number)?, limbs.get(number)?);
        let sequence = S::from_parts(&replicate.settings, replicate.table(tables)?);
        let mut sum = RunningSum::new(|limb, term| {
            if let Some(limb) = limbs.get(limb) {
                limb.fetch_add(term, Ordering::Relaxed);
            }
        });
        let mut offset = item % teams * 32 + warp::lane();
        while offset < job.count as u32 {
            let index = job.enumeration.index(job.first.wrapping_add(offset.into()));
            sum.add(integrand.at(sequence.point(index), job.first_dimension, job.fold != 0));
            offset += teams * 32;
        }
        sum.finish_together(warp::lane() == 0, warp::greatest, warp::total);
        item += warps;
    }
    Some(())
}

/// Defines the kernel `sum_<module>`.
macro_rules! entry {
    ($module:ident, $Sequence:ty) => {
        const _: () = {
            kernel! {
                #[allow(unused_attributes)]
                #[unsafe(export_name = concat!("sum_", stringify!($module)))]
                fn entry(
                    integrand: Integrand,
                    replicates: *const Replicate,
                    count: usize,
                    tables: *const Quad,
                    quads: usize,
                    limbs: *const Limbs,
                    job: Job,
                ) {
                    use core::slice::from_raw_parts as slice;
                    // SAFETY: the host vouches for the lengths, and no pointer is null.
                    let (replicates, tables, limbs) =
                        unsafe { (slice(replicates, count), slice(tables, quads), slice(limbs, count)) };
                    sum::<$Sequence>(&integrand, replicates, tables, limbs, &job);
                }
            }
        };
    };
}

macro_rules! entries {
    ($(($module:ident, $Sequence:ident, $name:literal)),*) => {
        $(entry!($module, sequence::$Sequence);)*
    };
}

cuqmc_kernels::with_sequences!(entries);
entry!(white_noise, WhiteNoise);
