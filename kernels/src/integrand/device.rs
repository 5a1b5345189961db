//! What a host and an integration's kernels tell each other, and the bodies of those kernels.

#![allow(missing_docs, reason = "it is hidden")]

use core::slice::from_raw_parts;
use core::sync::atomic::Ordering::Relaxed;
use core::sync::atomic::{AtomicI64, AtomicU64};

pub use super::kernel_function::{NORMAL, coordinates};
use super::{ExactSum, KernelFunction, RunningSum};
use crate::gpu::Job;
use crate::sequence::Sequence;
use crate::{Portable, Quad, Settings};

/// The [parts](crate::Portable) of one replicate's sequence. All replicates' tables lie end to end.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Replicate {
    pub settings: Settings,
    pub table_start: u64,
    pub table_end: u64,
}

/// The replicates that a launch serves, by their addresses on the device.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Round {
    pub replicates: u64,
    pub count: u64,
    pub tables: u64,
    pub quads: u64,
}

/// Where a launch adds its values up, by addresses on the device.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Totals {
    /// The limbs of an [`ExactSum`] for each output and replicate. They can take 2^30 values.
    pub limbs: u64,
    /// A [`Watch`] for each output, or 0.
    pub watches: u64,
    /// The position that places count from.
    pub origin: u64,
}

/// Collects one output's extreme values: the lowest, negated, and then the highest. The *place* of a
/// value has its replicate in the top half, and its position in the low half.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Watch {
    /// Values above these are kept.
    pub thresholds: [f64; 2],
    /// If one is above [`CAPACITY`](Self::CAPACITY), some were lost.
    pub counts: [u64; 2],
    /// The first place of a value that equals the threshold.
    pub ties: [u64; 2],
    /// The first place of a value that is not finite.
    pub fault: u64,
    /// The bits of each value, and its place.
    pub kept: [[[u64; 2]; Self::CAPACITY]; 2],
}

impl Watch {
    pub const CAPACITY: usize = 1024;

    pub const fn new(thresholds: [f64; 2]) -> Self {
        let kept = [[[0; 2]; Self::CAPACITY]; 2];
        Self { thresholds, counts: [0; 2], ties: [u64::MAX; 2], fault: u64::MAX, kept }
    }

    /// All threads may write to `watch` meanwhile, through this function.
    #[inline(always)]
    unsafe fn see(watch: *mut Self, thresholds: [f64; 2], value: f64, place: u64) {
        let (is_high, is_finite) = (value >= thresholds[1], value.is_finite());
        // SAFETY: the shared words are changed atomically, and each slot has one writer.
        let shared = |word| unsafe { AtomicU64::from_ptr(word) };
        // Reading first spares the atomics, which would queue up where many values are equal.
        let lower = move |word| {
            (shared(word).load(Relaxed) > place).then(|| shared(word).fetch_min(place, Relaxed))
        };
        // SAFETY: as above.
        let keep = move |side: usize, value: f64| unsafe {
            let count = shared(&raw mut (*watch).counts[side]);
            if value == thresholds[side] {
                lower(&raw mut (*watch).ties[side]);
            } else if count.load(Relaxed) <= Self::CAPACITY as u64 {
                let slot = count.fetch_add(1, Relaxed) as usize;
                if slot < Self::CAPACITY {
                    (*watch).kept[side][slot] = [value.to_bits(), place];
                }
            }
        };
        if !is_finite {
            // SAFETY: as above.
            lower(unsafe { &raw mut (*watch).fault });
        }
        if is_finite && -value >= thresholds[0] {
            keep(0, -value);
        }
        if is_finite && is_high {
            keep(1, value);
        }
    }
}

/// The 32 threads that run together. Blocks must consist of whole warps.
pub trait Warp {
    /// This thread's number in the launch, and the launch's threads.
    fn thread_and_count() -> [u32; 2];
    /// The value of the thread whose number differs from this one's in one bit.
    fn exchange(value: u32, bit: u32) -> u32;
}

/// Shares out `count` lists of the job's points, of which a warp keeps to one. `work` is given a
/// list's number, this thread's first offset in it, and the step to its next.
#[inline(always)]
pub fn share<W: Warp>(count: u32, mut work: impl FnMut(u32, u32, u32) -> Option<()>) -> Option<()> {
    let [thread, threads] = W::thread_and_count();
    let (teams, mut item) = ((threads / 32).checked_div(count)?.max(1), thread / 32);
    while item < teams * count {
        work(item / teams, item % teams * 32 + thread % 32, teams * 32)?;
        item += threads / 32;
    }
    Some(())
}

impl Round {
    /// # Safety
    ///
    /// The addresses are right, and the memory outlives the sequence.
    #[inline(always)]
    pub unsafe fn sequence<S: Portable<'static>>(&self, replicate: u32) -> Option<S> {
        // SAFETY: the caller's.
        let (replicates, tables): (&[Replicate], &[Quad]) = unsafe {
            (
                from_raw_parts(self.replicates as _, self.count as usize),
                from_raw_parts(self.tables as _, self.quads as usize),
            )
        };
        let Replicate { settings, table_start, table_end } = replicates.get(replicate as usize)?;
        Some(S::from_parts(settings, tables.get(*table_start as usize..*table_end as usize)?))
    }
}

impl Totals {
    /// Adds up a thread's share of one replicate, in `N` outputs from `output` on. A whole warp must
    /// call it. `values` takes an offset into the job.
    ///
    /// # Safety
    ///
    /// The addresses are right for so many `replicates`, and for those outputs.
    #[inline(always)]
    pub unsafe fn add<W: Warp, const N: usize>(
        &self,
        job: &Job,
        [replicate, replicates, output]: [u32; 3],
        (mut offset, step): (u32, u32),
        mut values: impl FnMut(u32) -> [f64; N],
    ) {
        let watch = |n: usize| (self.watches as *mut Watch).wrapping_add(output as usize + n);
        let mut sums: [_; N] = core::array::from_fn(|n| {
            let sum = (output as usize + n) * replicates as usize + replicate as usize;
            let limbs = (self.limbs as *const AtomicI64).wrapping_add(sum * ExactSum::LIMBS);
            RunningSum::new(move |limb, term| {
                // SAFETY: the caller's, and the limb is one of the sum's.
                unsafe { &*limbs.add(limb) }.fetch_add(term, Relaxed);
            })
        });
        let first_place = (u64::from(replicate) << 32) | (job.first - self.origin);
        while offset < job.count as u32 {
            let values = values(offset);
            for n in 0..N {
                sums[n].add(values[n]);
                if self.watches != 0 {
                    // SAFETY: the caller's. Nobody writes the thresholds.
                    unsafe {
                        Watch::see(
                            watch(n),
                            (*watch(n)).thresholds,
                            values[n],
                            first_place + u64::from(offset),
                        )
                    };
                }
            }
            offset += step;
        }
        let greatest =
            |value| (0..5).fold(value, |most: u32, bit| most.max(W::exchange(most, bit)));
        let total = |value| {
            (0..5).fold(value, |sum: i64, bit| {
                let (low, high) =
                    (W::exchange(sum as u32, bit), W::exchange((sum >> 32) as u32, bit));
                sum + ((i64::from(high) << 32) | i64::from(low))
            })
        };
        for sum in &mut sums {
            sum.finish_together(W::thread_and_count()[0] % 32 == 0, greatest, total);
        }
    }
}

/// The body of a kernel that integrates a function, and stores no point.
///
/// # Safety
///
/// All addresses are right.
#[inline(always)]
pub unsafe fn sum<
    S: Sequence + Portable<'static>,
    W: Warp,
    F: KernelFunction<N>,
    const N: usize,
>(
    function: F,
    round: Round,
    totals: Totals,
    job: &Job,
) -> Option<()> {
    share::<W>(
        round.count as u32,
        #[inline(always)]
        |replicate, first, step| {
            // SAFETY: the caller's.
            unsafe {
                let sequence: S = round.sequence(replicate)?;
                totals.add::<W, N>(
                    job,
                    [replicate, round.count as u32, 0],
                    (first, step),
                    #[inline(always)]
                    |offset| {
                        let index = job.enumeration.index(job.first.wrapping_add(offset.into()));
                        function.values(coordinates(sequence.point(index), job))
                    },
                );
            }
            Some(())
        },
    )
}

/// An array on the device that holds a function's values, with a row for each point.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Values {
    pub address: u64,
    /// In bytes, from row to row and from output to output.
    pub strides: [i64; 2],
    /// One of the constants below.
    pub kind: u64,
}

impl Values {
    pub const F64: u64 = 0;
    pub const F32: u64 = 1;
    pub const I64: u64 = 2;
    pub const I32: u64 = 3;
    pub const BYTE: u64 = 4;

    /// The bytes of an entry.
    pub const fn size(&self) -> u64 {
        match self.kind {
            Self::F64 | Self::I64 => 8,
            Self::F32 | Self::I32 => 4,
            _ => 1,
        }
    }

    /// The addresses that an array of this shape, with at least one entry, reaches over.
    pub fn extent(&self, shape: [u64; 2]) -> core::ops::Range<u64> {
        let [a, b] = [0, 1].map(|axis| (shape[axis] as i64 - 1).saturating_mul(self.strides[axis]));
        let end = self.address.saturating_add_signed(a.max(0).saturating_add(b.max(0)));
        self.address.saturating_add_signed(a.min(0).saturating_add(b.min(0)))
            ..end.saturating_add(self.size())
    }

    /// # Safety
    ///
    /// The array has that entry, which is aligned. On a CPU, the address must be the host's.
    #[inline(always)]
    pub unsafe fn get(&self, row: u64, output: u32) -> f64 {
        let at = self.address.wrapping_add_signed(
            row as i64 * self.strides[0] + i64::from(output) * self.strides[1],
        );
        // SAFETY: the caller's.
        unsafe {
            match self.kind {
                Self::F64 => *(at as *const f64),
                Self::F32 => (*(at as *const f32)).into(),
                Self::I64 => *(at as *const i64) as f64,
                Self::I32 => (*(at as *const i32)).into(),
                _ => (*(at as *const u8)).into(),
            }
        }
    }
}
