//! The kernels of an integration: those of the test functions, and those around a function that
//! another library evaluates on the device.
//!
//! This file is the root of a PTX module of its own, `cargo xtask ptx integrands`, and no part of
//! the crate around it: those who only fill buffers need not have their driver compile it.

use cuqmc_kernels::gpu::Job;
use cuqmc_kernels::integrand::Integrand;
use cuqmc_kernels::integrand::device::{Round, Totals, Values, Warp, coordinates, share};
use cuqmc_kernels::sequence::Sequence;
use cuqmc_kernels::{Portable, integrand_kernels, kernel, kernel_for_each_sequence, this_warp};

integrand_kernels!(Integrand);
this_warp!();

/// Writes the shape (replicates, points, dimensions). `boxed` is null, or has each dimension's lower
/// end and length.
#[inline(always)]
unsafe fn points<S: Sequence + Portable<'static>>(
    out: *mut f64,
    boxed: *const [f64; 2],
    round: Round,
    job: &Job,
) -> Option<()> {
    let ([mut value, threads], dimensions) = (ThisWarp::thread_and_count(), job.dimensions);
    while value < round.count as u32 * job.count as u32 * dimensions {
        let (row, j) = (value.checked_div(dimensions)?, value.checked_rem(dimensions)?);
        let (replicate, offset) =
            (row.checked_div(job.count as u32)?, row.checked_rem(job.count as u32)?);
        let index = job.enumeration.index(job.first.wrapping_add(offset.into()));
        // SAFETY: the host vouches for the addresses.
        unsafe {
            let x = coordinates(round.sequence::<S>(replicate)?.point(index), job)(j);
            let ends = (!boxed.is_null()).then(|| *boxed.add(j as usize));
            out.add(value as usize).write(ends.map_or(x, |[lower, length]| lower + x * length));
        }
        value += threads;
    }
    Some(())
}

kernel_for_each_sequence!("points_", S, (
    out: *mut f64, boxed: *const [f64; 2], replicates: u64, count: u64, tables: u64, quads: u64, job: Job
) => points::<S>(out, boxed, Round { replicates, count, tables, quads }, &job));

kernel! {
    /// Adds up values whose rows are those of `points_…`.
    fn sum_values(values: Values, replicates: u32, outputs: u32, limbs: u64, watches: u64, origin: u64, job: Job) {
        let totals = Totals { limbs, watches, origin };
        share::<ThisWarp>(replicates * outputs, #[inline(always)] |list, first, step| {
            let (output, replicate) = (list.checked_div(replicates)?, list.checked_rem(replicates)?);
            // SAFETY: the host vouches for the addresses.
            unsafe {
                let value = |offset| [values.get(u64::from(replicate) * job.count + u64::from(offset), output)];
                totals.add::<ThisWarp, 1>(&job, [replicate, replicates, output], (first, step), value);
            }
            Some(())
        });
    }
}
