//! The kernels that integrate a test function without storing a point, one for each sequence.
//!
//! This file is the root of a PTX module of its own, `cargo xtask ptx integrands`, and no part of
//! the crate around it: those who only fill buffers need not have their driver compile it.

use core::sync::atomic::{AtomicI64, Ordering};

use cuqmc_kernels::gpu::{Job, thread_count, thread_index};
use cuqmc_kernels::integrand::{ExactSum, Integrand, RunningSum, WhiteNoise};
use cuqmc_kernels::sequence::{self, Sequence};
use cuqmc_kernels::{Point, Portable, Quad, Settings, kernel};

type Limbs = [AtomicI64; ExactSum::LIMBS];

/// Adds the integrand's values at the job's points, 2^30 at most, to `limbs`. Any grid will do.
#[inline(always)]
fn sum(sequence: impl Sequence, job: &Job, integrand: &Integrand, limbs: &Limbs) {
    let mut sum = RunningSum::new(|limb, term| {
        if let Some(limb) = limbs.get(limb) {
            limb.fetch_add(term, Ordering::Relaxed);
        }
    });
    let mut offset = thread_index();
    while offset < job.count {
        let point = sequence.point(job.enumeration.index(job.first.wrapping_add(offset)));
        sum.add(integrand.at(point.folded_if(job.fold != 0), job.first_dimension));
        offset += thread_count();
    }
    sum.finish();
}

/// Defines the kernel `sum_<module>` of each sequence.
macro_rules! entries {
    ($(($module:ident, $Sequence:ident, $name:literal)),*) => {$(
        const _: () = {
            kernel! {
                // The structs are `repr(C)`. The lint objects to their `non_exhaustive`.
                #[allow(unused_attributes, improper_ctypes_definitions)]
                #[unsafe(export_name = concat!("sum_", stringify!($module)))]
                fn entry(
                    settings: Settings,
                    job: Job,
                    integrand: Integrand,
                    limbs: *const Limbs,
                    table: *const Quad,
                    table_quads: usize,
                ) {
                    // SAFETY: the host vouches for both pointers, neither of which is null.
                    let (table, limbs) =
                        unsafe { (core::slice::from_raw_parts(table, table_quads), &*limbs) };
                    sum(sequence::$Sequence::from_parts(&settings, table), &job, &integrand, limbs);
                }
            }
        };
    )*};
}

cuqmc_kernels::with_sequences!(entries);

kernel! {
    #[allow(improper_ctypes_definitions)]
    fn sum_white_noise(settings: Settings, job: Job, integrand: Integrand, limbs: *const Limbs) {
        // SAFETY: the host vouches for the pointer.
        sum(WhiteNoise::from_parts(&settings, &[]), &job, &integrand, unsafe { &*limbs });
    }
}
