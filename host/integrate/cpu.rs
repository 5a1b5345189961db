//! One round on a CPU's threads.

use std::ops::Range;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use rayon::prelude::*;

use super::ExactSum;
use super::evaluate::Function;
use super::options::Options;
use crate::{Cpu, Error, Result};

/// Each replicate's sum over `positions`.
pub(super) fn sums(
    options: &Options,
    cpu: &Cpu,
    function: Function,
    replicates: u32,
    positions: Range<u64>,
) -> Result<Vec<ExactSum>> {
    let chunks_a_replicate = (positions.end - positions.start).div_ceil(options.chunk_points());
    let round = Round {
        options,
        cpu: cpu.to_serial(),
        function,
        positions,
        chunks_a_replicate,
        chunks: chunks_a_replicate * u64::from(replicates),
        next_chunk: AtomicU64::new(0),
        is_over: AtomicBool::new(false),
        totals: Mutex::new(vec![ExactSum::new(); replicates as usize]),
    };
    // Chunks are taken in order and always finished, so the earliest failure is always found.
    let workers = round.chunks.min(cpu.thread_count() as u64) as u32;
    let failures = each(cpu, 0..workers, |_| round.work().err());
    match failures
        .into_iter()
        .flatten()
        .min_by_key(|&(chunk, _)| chunk)
    {
        Some((_, error)) => Err(error),
        None => Ok(round.totals.into_inner().expect("merging does not panic")),
    }
}

/// The result of `work` for each item, from the back end's threads.
pub(super) fn each<T: Send>(
    cpu: &Cpu,
    items: Range<u32>,
    work: impl Fn(u32) -> T + Sync,
) -> Vec<T> {
    if cpu.thread_count() == 1 {
        return items.map(work).collect();
    }
    cpu.install(|| items.into_par_iter().map(&work).collect())
}

/// What the threads share. Its chunks are numbered replicate after replicate.
struct Round<'a> {
    options: &'a Options<'a>,
    cpu: Cpu,
    function: Function<'a>,
    positions: Range<u64>,
    chunks_a_replicate: u64,
    chunks: u64,
    next_chunk: AtomicU64,
    is_over: AtomicBool,
    totals: Mutex<Vec<ExactSum>>,
}

impl Round<'_> {
    /// Takes chunks until none is left. A thread holds the tables of one replicate at a time.
    fn work(&self) -> std::result::Result<(), (u64, Error)> {
        let _on_leaving = EndRound(&self.is_over);
        let sampling = &self.options.sampling;
        let mut evaluator = self.options.evaluator(&self.cpu);
        let mut next = self.take_chunk();
        while let Some(first_chunk) = next {
            let replicate = self.replicate_of(first_chunk);
            let points = sampling.replicate(replicate, self.positions.end, self.function.layout());
            let points = points.map_err(|error| (first_chunk, error))?;
            let mut sum = ExactSum::new();
            while let Some(chunk) = next.filter(|&chunk| self.replicate_of(chunk) == replicate) {
                let (first, count) = self.points_of(chunk);
                let name = |row| format!("point {} of replicate {replicate}", first + row);
                (points.fill(&self.cpu, first, count, evaluator.chunk(count)))
                    .and_then(|()| evaluator.add(self.function, &mut sum, name))
                    .map_err(|error| (chunk, error))?;
                self.options.report(count as u64);
                next = self.take_chunk();
            }
            self.totals.lock().expect("merging does not panic")[replicate as usize].merge(&sum);
        }
        Ok(())
    }

    fn take_chunk(&self) -> Option<u64> {
        let chunk = (!self.is_over.load(Relaxed)).then(|| self.next_chunk.fetch_add(1, Relaxed));
        chunk.filter(|&chunk| chunk < self.chunks)
    }

    fn replicate_of(&self, chunk: u64) -> u32 {
        (chunk / self.chunks_a_replicate) as u32
    }

    /// The first position and the count.
    fn points_of(&self, chunk: u64) -> (u64, usize) {
        let size = self.options.chunk_points();
        let first = self.positions.start + chunk % self.chunks_a_replicate * size;
        (first, size.min(self.positions.end - first) as usize)
    }
}

/// A thread leaves when the chunks run out, or by an error or a panic. No more is to be done then.
struct EndRound<'a>(&'a AtomicBool);

impl Drop for EndRound<'_> {
    fn drop(&mut self) {
        self.0.store(true, Relaxed);
    }
}
