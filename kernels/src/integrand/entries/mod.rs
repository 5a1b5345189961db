//! The kernels that integrate a test function without storing a point, one for each sequence.
//!
//! This file is the root of a PTX module of its own, `cargo xtask ptx integrands`, and no part of
//! the crate around it: those who only fill buffers need not have their driver compile it.

use core::sync::atomic::{AtomicI64, Ordering};

use cuqmc_kernels::gpu::{Job, thread_count, thread_index};
use cuqmc_kernels::integrand::{ExactSum, Integrand, RunningSum, WhiteNoise};
use cuqmc_kernels::number::fold;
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
        sum.add(integrand.at(FoldedIf(job.fold != 0, point), job.first_dimension));
        offset += thread_count();
    }
    sum.finish();
}

/// [`Point::folded`] decided at run time, which halves the code.
#[derive(Clone, Copy)]
struct FoldedIf<P>(bool, P);

impl<P: Point> FoldedIf<P> {
    #[inline(always)]
    fn map(&self, coordinate: u32) -> u32 {
        if self.0 { fold(coordinate) } else { coordinate }
    }
}

impl<P: Point> Point for FoldedIf<P> {
    #[inline(always)]
    fn coordinate(&self, dimension: u32) -> u32 {
        self.map(self.1.coordinate(dimension))
    }

    #[inline(always)]
    fn group(&self, group: u32) -> [u32; 4] {
        let [a, b, c, d] = self.1.group(group);
        [self.map(a), self.map(b), self.map(c), self.map(d)]
    }
}

/// Defines the kernel `sum_<module>`.
macro_rules! entry {
    ($module:ident, $Sequence:ty) => {
        const _: () = {
            kernel! {
                // Both structs are `repr(C)`. The lint objects to their `non_exhaustive`.
                #[allow(unused_attributes, improper_ctypes_definitions)]
                #[unsafe(export_name = concat!("sum_", stringify!($module)))]
                fn entry(
                    settings: Settings,
                    job: Job,
                    table: *const Quad,
                    table_quads: usize,
                    integrand: Integrand,
                    limbs: *const Limbs,
                ) {
                    // SAFETY: the host vouches for both pointers. An empty table's may be null.
                    let (table, limbs) = unsafe {
                        let table = if table_quads == 0 { table.with_addr(align_of::<Quad>()) } else { table };
                        (core::slice::from_raw_parts(table, table_quads), &*limbs)
                    };
                    sum(<$Sequence>::from_parts(&settings, table), &job, &integrand, limbs);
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
