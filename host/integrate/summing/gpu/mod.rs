//! One round on a GPU. Only sums and the most extreme values come back.

mod totals;

use std::any::Any;
use std::ops::Range;
use std::sync::Arc;

use cuqmc_kernels::gpu::Job;
use cuqmc_kernels::hash::seed_key;
use cuqmc_kernels::integrand::device::{NORMAL, Replicate, Values, Watch};
use cuqmc_kernels::{Quad, Settings};

use super::tally::Tally;
use crate::backend::cuda::{Argument, Cuda, DeviceMemory};
use crate::error::{Error, Result, require};
use crate::integrate::options::Options;
use crate::integrate::sampling::points::Points;
use crate::ptx::job_of;
use crate::request::Layout;
use totals::{Limbs, Span};

pub(in crate::integrate) const PTX: &str = include_str!("../integrands.ptx");

/// A thread's share. It pays for the sum over its warp, with which the thread ends.
const COORDINATES_A_THREAD: u64 = 64;

/// The host waits, and reports progress, after so many. That takes a fast GPU a fraction of a second.
const COORDINATES_A_WAIT: u64 = 1 << 36;

/// The limbs can take no more values.
const POINTS_A_WAIT: u64 = 1 << 30;

/// Enough to keep a GPU busy for longer than another library takes to launch its kernels.
const STORED_COORDINATES: u64 = 1 << 24;

/// A group takes no further replicate once it has so many, or so many quads of tables.
const REPLICATES_A_GROUP: usize = 1 << 10;
const QUADS_A_GROUP: usize = 1 << 22;

/// Each has a list of extreme values, of 32 KiB.
const MOST_OUTPUTS: usize = 1 << 10;

/// A function's values on the device, and what keeps them alive.
pub type DeviceValues = (Values, Box<dyn Any>);

/// How a GPU evaluates a function.
#[derive(Clone, Copy)]
pub(in crate::integrate) enum OnGpu<'a> {
    /// By the kernels of `integrand_kernels!`. The bounded test functions need no watch.
    Fused { ptx: &'static str, function: &'a dyn Any, is_watched: bool },
    /// By another library, which is given stored points and their number.
    Stored(&'a dyn Fn(Arc<DeviceMemory>, u64) -> Result<DeviceValues>),
}

/// Each output's tally over `positions`. `explain` is given the position of a value that is not finite.
pub(in crate::integrate) fn tallies(
    options: &Options,
    cuda: &Cuda,
    function: OnGpu,
    replicates: u32,
    positions: Range<u64>,
    explain: impl Fn(u64) -> Error,
) -> Result<Vec<Tally>> {
    let outputs = options.outputs;
    require!(
        outputs <= MOST_OUTPUTS,
        "on a GPU a function has up to {MOST_OUTPUTS} outputs, not {outputs}"
    );
    let (mut tallies, mut group) = (vec![Tally::new(replicates); outputs], Group::default());
    // A stored batch has at least one point of each replicate in its group.
    let most_stored = (STORED_COORDINATES / u64::from(options.sampling.dimensions))
        .min(options.chunk.unwrap_or(u64::MAX));
    for replicate in 0..replicates {
        group.add(options.sampling.replicate(replicate, positions.end.max(1), Layout::Pixel)?);
        let count = group.replicates.len();
        let is_full = count >= REPLICATES_A_GROUP
            || group.tables.len() >= QUADS_A_GROUP
            || matches!(function, OnGpu::Stored(_)) && count as u64 >= most_stored;
        if is_full || replicate + 1 == replicates {
            let mut group = std::mem::take(&mut group);
            group.job.dimensions = options.sampling.dimensions;
            group.job.dtype = if options.sampling.normal { NORMAL } else { Job::F64 };
            let run = Run { options, cuda, group, first_replicate: replicate + 1 - count as u32 };
            let fault = match function {
                OnGpu::Fused { ptx, function, is_watched } => {
                    run.fused(ptx, function, is_watched, &positions, &mut tallies)?
                }
                OnGpu::Stored(function) => {
                    run.stored(function, most_stored, &positions, &mut tallies)?
                }
            };
            if let Some(position) = fault {
                return Err(explain(position));
            }
        }
    }
    Ok(tallies)
}

/// Copies an array's entries to `values`, which has the shape (rows, outputs).
pub(in crate::integrate) fn download(
    cuda: &Cuda,
    array: Values,
    outputs: usize,
    values: &mut [f64],
) -> Result<()> {
    let Range { start, end } = array.extent([(values.len() / outputs) as u64, outputs as u64]);
    let mut copy = vec![0u64; (end - start).div_ceil(8) as usize];
    cuda.read(start, &mut bytemuck::cast_slice_mut::<_, u8>(&mut copy)[..(end - start) as usize])?;
    let on_host = Values {
        address: copy.as_ptr().expose_provenance() as u64 + (array.address - start),
        ..array
    };
    for (at, value) in values.iter_mut().enumerate() {
        // SAFETY: the copy has all entries, at their distances.
        *value = unsafe { on_host.get((at / outputs) as u64, (at % outputs) as u32) };
    }
    Ok(())
}

/// The replicates that one launch serves.
#[derive(Default)]
struct Group {
    replicates: Vec<Replicate>,
    tables: Vec<Quad>,
    /// Both are the same for all replicates.
    kernel: &'static str,
    job: Job,
}

impl Group {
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
}

struct Run<'a> {
    options: &'a Options<'a>,
    cuda: &'a Cuda,
    group: Group,
    first_replicate: u32,
}

impl Run<'_> {
    fn count(&self) -> u64 {
        self.group.replicates.len() as u64
    }

    fn span(&self, origin: u64) -> Span {
        Span { first_replicate: self.first_replicate, replicates: self.count() as u32, origin }
    }

    fn job(&self, points: &Range<u64>) -> Job {
        let mut job = self.group.job;
        (job.first, job.count) = (points.start, points.end - points.start);
        job
    }

    /// The arguments that `Round` stands for in a kernel.
    fn round<'a>(&'a self, lengths: &'a [u64; 2]) -> [Argument<'a>; 4] {
        let Group { replicates, tables, .. } = &self.group;
        [
            Argument::input(&replicates[..]),
            Argument::value(&lengths[0]),
            Argument::input(&tables[..]),
            Argument::value(&lengths[1]),
        ]
    }

    fn fused(
        &self,
        ptx: &'static str,
        function: &dyn Any,
        is_watched: bool,
        positions: &Range<u64>,
        tallies: &mut [Tally],
    ) -> Result<Option<u64>> {
        let (count, dimensions) = (self.count(), u64::from(self.options.sampling.dimensions));
        let points_of = |coordinates: u64| (coordinates / (count * dimensions)).max(1);
        let a_launch =
            points_of(self.cuda.coordinates_a_launch()).min(self.options.chunk.unwrap_or(u64::MAX));
        let launch = |points: Range<u64>| {
            let threads =
                (points.end - points.start).div_ceil(COORDINATES_A_THREAD.div_ceil(dimensions));
            (count * threads.next_multiple_of(32), Some(self.job(&points)))
        };
        let (entry, lengths) =
            (format!("sum_{}", self.group.kernel), [count, self.group.tables.len() as u64]);
        let mut origin = positions.start;
        while origin < positions.end {
            // Waits grow, so that few values of each pass those of the earlier ones.
            let growing = (8 * (origin - positions.start).min(POINTS_A_WAIT))
                .max(Watch::CAPACITY as u64 / count);
            let most = points_of(COORDINATES_A_WAIT).min(POINTS_A_WAIT);
            let points = origin..positions.end.min(origin.saturating_add(if is_watched {
                growing.min(most)
            } else {
                most
            }));
            let fault = totals::add(tallies, self.span(origin), is_watched, |limbs, watches| {
                let mut arguments = vec![Argument::input(function)];
                arguments.extend(self.round(&lengths));
                arguments.extend(totals_arguments(limbs, watches, &origin));
                // SAFETY: these are the kernel's parameters, and it writes only numbers.
                unsafe {
                    self.cuda.run_each(
                        ptx,
                        &entry,
                        &mut arguments,
                        pieces(&points, a_launch).map(launch),
                    )
                }
            })?;
            if fault.is_some() {
                return Ok(fault);
            }
            self.options.report(count * (points.end - origin));
            origin = points.end;
        }
        Ok(None)
    }

    fn stored(
        &self,
        function: &dyn Fn(Arc<DeviceMemory>, u64) -> Result<DeviceValues>,
        most_points: u64,
        positions: &Range<u64>,
        tallies: &mut [Tally],
    ) -> Result<Option<u64>> {
        let (count, dimensions) = (self.count(), u64::from(self.options.sampling.dimensions));
        let (entry, lengths) =
            (format!("points_{}", self.group.kernel), [count, self.group.tables.len() as u64]);
        let boxed = self.options.bounds.as_ref().map(|bounds| bounds.starts_and_lengths());
        let mut memory: Option<Arc<DeviceMemory>> = None;
        for points in pieces(positions, (most_points / count).max(1)) {
            let (job, rows) = (self.job(&points), count * (points.end - points.start));
            let bytes = (rows * dimensions) as usize * size_of::<f64>();
            // The function may have kept the last points.
            let reused =
                memory.take().filter(|it| Arc::strong_count(it) == 1 && it.bytes() >= bytes);
            let stored = reused.map_or_else(|| self.cuda.allocate(bytes).map(Arc::new), Ok)?;
            let address = stored.address();
            let ends = boxed.as_deref().map_or(Argument::value(&0u64), Argument::input);
            let mut arguments = vec![Argument::value(&address), ends];
            arguments.extend(self.round(&lengths));
            // SAFETY: these are the kernel's parameters, and the memory holds the job.
            unsafe {
                self.cuda.run_each(PTX, &entry, &mut arguments, [(rows * dimensions, Some(job))])
            }?;

            let (values, _owner) = function(memory.insert(stored).clone(), rows)?;
            let sizes = [count as u32, tallies.len() as u32];
            let threads = u64::from(sizes[1]) * count * job.count.div_ceil(16).next_multiple_of(32);
            let fault = totals::add(tallies, self.span(points.start), true, |limbs, watches| {
                let mut arguments = vec![
                    Argument::value(&values),
                    Argument::value(&sizes[0]),
                    Argument::value(&sizes[1]),
                ];
                arguments.extend(totals_arguments(limbs, watches, &points.start));
                // SAFETY: as above, and the function vouches for its values.
                unsafe {
                    self.cuda.run_each(PTX, "sum_values", &mut arguments, [(threads, Some(job))])
                }
            })?;
            if fault.is_some() {
                return Ok(fault);
            }
            self.options.report(rows);
        }
        Ok(None)
    }
}

/// The arguments that `Totals` stands for in a kernel.
fn totals_arguments<'a>(
    limbs: &'a mut [Limbs],
    watches: &'a mut [Watch],
    origin: &'a u64,
) -> [Argument<'a>; 3] {
    let watches =
        if watches.is_empty() { Argument::value(&0u64) } else { Argument::in_out(watches) };
    [Argument::in_out(limbs), watches, Argument::value(origin)]
}

fn pieces(whole: &Range<u64>, len: u64) -> impl Iterator<Item = Range<u64>> {
    let piece = move |start: u64| start..whole.end.min(start.saturating_add(len));
    whole.clone().step_by(len as usize).map(piece)
}
