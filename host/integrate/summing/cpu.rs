//! One round on a CPU's threads.

use std::ops::Range;
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use cuqmc_kernels::integrand::ExactSum;
use rayon::prelude::*;

use super::evaluate::Evaluator;
use super::function::Function;
use super::tally::Tally;
use crate::backend::cpu::Cpu;
use crate::error::{Error, Result};
use crate::integrate::options::Options;
use crate::integrate::stopping::extremes::Extremes;
use crate::process::float_mode::with_default_floats;

/// The most chunks that a thread takes at once, so that an error does not wait long for them.
const LONGEST_SPAN: u64 = 256;

/// Each output's tally over `positions`. A test function's has no extremes: a GPU returns only
/// sums, and the result must be the same on both.
pub(in crate::integrate) fn tallies(
    options: &Options,
    cpu: &Cpu,
    function: Function,
    replicates: u32,
    positions: Range<u64>,
) -> Result<Vec<Tally>> {
    let size = options.chunk_points();
    let chunks_a_replicate = match positions.is_empty() {
        true => 0,
        false => positions.end.div_ceil(size) - positions.start / size,
    };
    let chunks = chunks_a_replicate * u64::from(replicates);
    let workers = match function {
        Function::Local(_) => 1,
        _ => chunks.min(cpu.thread_count() as u64).min(options.most_workers()) as u32,
    };
    let round = Round {
        options,
        cpu: cpu.to_serial(),
        positions,
        workers,
        chunks_a_replicate,
        next_chunk: AtomicU64::new(0),
        end: AtomicU64::new(chunks),
        totals: Mutex::new(vec![Tally::new(replicates); options.outputs]),
    };
    let failures = match function {
        Function::Local(_) => vec![round.work(function).err()],
        Function::Shared(batch) => {
            each(cpu, 0..workers, |_| round.work(Function::Shared(batch)).err())
        }
        Function::Test(test) => each(cpu, 0..workers, |_| round.work(Function::Test(test)).err()),
    };
    match failures.into_iter().flatten().min_by_key(|&(chunk, _)| chunk) {
        Some((_, error)) => Err(error),
        None => Ok(round.totals.into_inner().expect("merging does not panic")),
    }
}

/// The result of `work` for each item, from the back end's threads.
pub(in crate::integrate) fn each<T: Send>(
    cpu: &Cpu,
    items: Range<u32>,
    work: impl Fn(u32) -> T + Sync,
) -> Vec<T> {
    let work = |item| with_default_floats(|| work(item));
    if cpu.thread_count() == 1 {
        return items.map(work).collect();
    }
    cpu.install(|| items.into_par_iter().map(&work).collect())
}

/// What the threads share. Its chunks are numbered replicate after replicate.
struct Round<'a> {
    options: &'a Options<'a>,
    cpu: Cpu,
    positions: Range<u64>,
    workers: u32,
    chunks_a_replicate: u64,
    next_chunk: AtomicU64,
    /// A failure lowers this to its own chunk. Earlier chunks are still done, so the error that is
    /// reported is the one that a lone thread would meet.
    end: AtomicU64,
    totals: Mutex<Vec<Tally>>,
}

impl Round<'_> {
    /// Takes chunks until none is left. A thread holds the tables of one replicate at a time.
    fn work(&self, function: Function) -> Result<(), (u64, Error)> {
        let _guard = EndOnPanic(&self.end);
        let mut evaluator = Evaluator::new(self.options, self.cpu.token());
        let mut extremes = vec![Extremes::NONE; self.options.outputs];
        let finds_extremes = !matches!(function, Function::Test(_));
        let mut next = self.take_span();
        while let Some(first_span) = &next {
            let replicate = self.replicate_of(first_span.start);
            let (sampling, layout) = (&self.options.sampling, function.layout());
            let points = (sampling.replicate(replicate, self.positions.end, layout))
                .map_err(|error| self.fail(first_span.start, error))?;
            let mut sums = vec![ExactSum::new(); self.options.outputs];
            while let Some(span) = next.take_if(|span| self.replicate_of(span.start) == replicate) {
                for chunk in span.take_while(|&chunk| chunk < self.end.load(Relaxed)) {
                    let (first, count) = self.points_of(chunk);
                    let name = |row| format!("point {} of replicate {replicate}", first + row);
                    (evaluator
                        .load(count, |room| points.fill(&self.cpu, first, sampling.normal, room))
                        .map(drop))
                    .and_then(|()| evaluator.evaluate(function, name))
                    .map_err(|error| self.fail(chunk, error))?;
                    for (output, (sum, extremes)) in sums.iter_mut().zip(&mut extremes).enumerate()
                    {
                        let extremes = finds_extremes.then_some((extremes, replicate, first));
                        evaluator.add(output, sum, extremes);
                    }
                    self.options.report(count as u64);
                }
                next = self.take_span();
            }
            let mut totals = self.totals.lock().expect("merging does not panic");
            for (total, sum) in totals.iter_mut().zip(&sums) {
                total.sums[replicate as usize].merge(sum);
            }
        }
        let mut totals = self.totals.lock().expect("merging does not panic");
        for (total, extremes) in totals.iter_mut().zip(&extremes) {
            total.extremes.merge(extremes);
        }
        Ok(())
    }

    /// Some chunks of one replicate. Spans start long, so that few threads build the same tables,
    /// and end short, so that all finish together.
    fn take_span(&self) -> Option<Range<u64>> {
        let end = self.end.load(Relaxed);
        let span_end = |start: u64| {
            let share = (end - start) / (2 * u64::from(self.workers));
            let replicate_end = (start + 1).next_multiple_of(self.chunks_a_replicate);
            start + share.clamp(1, LONGEST_SPAN).min(replicate_end - start)
        };
        let advance = |start| (start < end).then(|| span_end(start));
        let start = self.next_chunk.fetch_update(Relaxed, Relaxed, advance).ok()?;
        Some(start..span_end(start))
    }

    fn fail(&self, chunk: u64, error: Error) -> (u64, Error) {
        self.end.fetch_min(chunk, Relaxed);
        (chunk, error)
    }

    fn replicate_of(&self, chunk: u64) -> u32 {
        (chunk / self.chunks_a_replicate) as u32
    }

    /// The first position and the count. Chunks start at multiples of their size, where sequences
    /// are fastest, even if a rank's share does not.
    fn points_of(&self, chunk: u64) -> (u64, usize) {
        let (size, Range { start, end }) = (self.options.chunk_points(), &self.positions);
        let aligned = (start / size + chunk % self.chunks_a_replicate) * size;
        let first = aligned.max(*start);
        (first, ((aligned + size).min(*end) - first) as usize)
    }
}

/// Keeps the other threads from working on after the caller's function has panicked.
struct EndOnPanic<'a>(&'a AtomicU64);

impl Drop for EndOnPanic<'_> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            self.0.store(0, Relaxed);
        }
    }
}
