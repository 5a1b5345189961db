//! The CPU back end: it cuts a request into pieces for threads, and picks each piece's form.

mod batches;
mod fractions;
mod gather;
mod product;

use std::sync::Arc;

use rayon::prelude::*;

use crate::block::{Axes, Block};
use crate::element::Element;
use crate::error::{Error, Result, require};
use crate::process::float_mode::with_default_floats;
use crate::process::interrupt;
use crate::process::threads::{self, Threads};
use crate::request::Request;
use crate::samplers::source::Source;
use crate::simd::{Format, InstructionSet, Output, Token};
pub use gather::Place;

/// Above this many bytes, output would only push itself out of the caches, so it is streamed.
const STREAM_ABOVE: usize = 16 << 20;

/// The fewest coordinates that pay for waking a thread.
const SMALLEST_PIECE: usize = 1 << 16;

/// The CPU, with the widest vectors that it has.
///
/// The caller's floating-point mode changes no value. A forked child may go on using its parent's
/// `Cpu`, which starts new threads there.
///
/// ```
/// use cuqmc::{Cpu, Family, Request, Scramble};
///
/// let request = Request::points(Family::Sobol).scramble(Scramble::None).count(3).build()?;
/// let mut points = [0f32; 6];
/// Cpu::new().fill(&request, &mut points)?;
/// assert_eq!(points, [0.0, 0.0, 0.5, 0.5, 0.25, 0.75]);
/// # Ok::<(), cuqmc::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Cpu {
    set: InstructionSet,
    token: Token,
    threads: Threads,
    pub(super) why_not_a_gpu: Option<Arc<str>>,
}

impl Cpu {
    /// The most threads that [`threads`](Self::threads) accepts.
    pub const MAX_THREADS: usize = 1024;

    /// Works on the current `rayon` pool: by default, every core. If those threads cannot start,
    /// the calling thread works alone.
    pub fn new() -> Self {
        let set = InstructionSet::available().next().unwrap_or(InstructionSet::Scalar);
        let token = Token::detect(set).unwrap_or(Token::Scalar);
        Self { set, token, threads: Threads::Current, why_not_a_gpu: None }
    }

    pub(super) fn instead_of_a_gpu(why: Option<Error>) -> Self {
        Self { why_not_a_gpu: why.map(|why| why.to_string().into()), ..Self::new() }
    }

    /// Works on the calling thread alone.
    pub fn serial() -> Self {
        Self::new().to_serial()
    }

    /// Works on this many threads of its own, or on one for each core if that is fewer.
    pub fn threads(self, count: usize) -> Result<Self> {
        Self::check_thread_count(count)?;
        Ok(Self { threads: Threads::start(count)?, ..self })
    }

    /// Gives rayon's global pool, which [`new`](Self::new) works on, this many threads, or one for
    /// each core if that is fewer. Call it once, before any parallel work.
    #[doc(hidden)]
    pub fn set_global_threads(count: usize) -> Result<()> {
        Self::check_thread_count(count)?;
        threads::start_global_pool(count)
    }

    fn check_thread_count(count: usize) -> Result<()> {
        let most = Self::MAX_THREADS;
        require!((1..=most).contains(&count), "{count} threads were asked for; use 1 to {most}");
        Ok(())
    }

    /// Forces an instruction set, which the processor must have.
    #[doc(hidden)]
    pub fn instruction_set(self, set: InstructionSet) -> Result<Self> {
        let token = Token::detect(set).ok_or_else(|| {
            let names: Vec<&str> = InstructionSet::available().map(InstructionSet::name).collect();
            Error::Invalid(format!(
                "this processor lacks {}; it has {}",
                set.name(),
                names.join(", ")
            ))
        })?;
        Ok(Self { set, token, ..self })
    }

    /// The instruction set in use.
    #[doc(hidden)]
    pub fn active_instruction_set(&self) -> InstructionSet {
        self.set
    }

    /// The number of threads that large requests use.
    pub fn thread_count(&self) -> usize {
        self.threads.count()
    }

    /// See [`Backend::fill`](crate::Backend::fill).
    pub fn fill<T: Element>(&self, request: &Request, out: &mut [T]) -> Result<()> {
        interrupt::check()?;
        request.format(T::DTYPE, out.len())?;
        self.fill_checked(request, out);
        Ok(())
    }

    /// The buffer has the request's length, and a type that can hold its values.
    pub(crate) fn fill_checked<T: Element>(&self, request: &Request, out: &mut [T]) {
        self.fill_bytes(request, request.format_for(T::DTYPE), bytemuck::cast_slice_mut(out));
    }

    pub(crate) fn fill_bytes(&self, request: &Request, format: Format, out: &mut [u8]) {
        let (block, source) = (request.block(), request.source());
        let streaming = out.len() > STREAM_ABOVE;
        // Each piece of planes sets up its pixels again, so those are as few as can be.
        let pieces_per_thread = if block.axes == Axes::PixelPlanes { 1 } else { 4 };
        self.share(block, block.len(), pieces_per_thread, out, &|piece, bytes| {
            let mut output = Output::new(self.token(), format, streaming, bytes);
            match request.has_fractions(format.dtype) {
                true => fractions::fill(source, piece, &mut output),
                false => fill_block(source, piece, &mut output),
            }
        });
    }

    /// See [`Backend::product_sums`](crate::Backend::product_sums).
    pub fn product_sums(&self, request: &Request, sums: &mut [u64]) -> Result<()> {
        request.check_product_sums(sums.len())?;
        let block = request.block();
        let window = Block { count: 1, dimensions: 1, axes: Axes::Rows, ..block };
        self.share(window, block.len(), 4, sums, &|part, sums| {
            let part = Block { count: block.count, dimensions: block.dimensions, ..*part };
            product::sums(self.token, request.source(), &part, request.is_folded(), sums);
        });
        Ok(())
    }

    /// Runs `work` on pieces of `block` and their parts of `out`. `cost` is in coordinates.
    fn share<T: Send>(
        &self,
        block: Block,
        cost: usize,
        pieces_per_thread: usize,
        mut out: &mut [T],
        work: &(dyn Fn(&Block, &mut [T]) + Sync),
    ) {
        // Each piece sets the mode, because the threads of a caller's pool may have any.
        let work = |piece: &Block, part: &mut [T]| with_default_floats(|| work(piece, part));
        let worthwhile = cost / SMALLEST_PIECE;
        if worthwhile < 2 || self.thread_count() == 1 {
            return work(&block, out);
        }
        let count = worthwhile.min(self.thread_count() * pieces_per_thread);
        let unit = out.len() / block.len();
        let mut pieces = Vec::new();
        for piece in block.pieces(block.len().div_ceil(count)) {
            let (part, rest) = out.split_at_mut(piece.len() * unit);
            pieces.push((piece, part));
            out = rest;
        }
        self.install(|| pieces.into_par_iter().for_each(|(piece, part)| work(&piece, part)));
    }

    /// Runs `work` so that its `rayon` iterators use this back end's threads. So do the calls that
    /// take no back end, such as [`reference::compare`](crate::reference::compare).
    pub fn install<R: Send>(&self, work: impl FnOnce() -> R + Send) -> R {
        self.threads.install(work)
    }

    /// Runs `work` on new threads, as many as this back end has, while the calling thread asks
    /// `should_stop` twenty times a second. Once that says yes, the fills, integrations, quality
    /// measurements and discrepancies on those threads end early, and the result is an error.
    ///
    /// If no thread can start, `work` runs to its end.
    #[doc(hidden)]
    pub fn interruptible<R: Send>(
        &self,
        should_stop: impl FnMut() -> bool,
        work: impl FnOnce() -> Result<R> + Send,
    ) -> Result<R> {
        interrupt::run(&self.threads, should_stop, work)
    }

    /// The same instruction set, on the calling thread alone.
    pub(crate) fn to_serial(&self) -> Self {
        Self { set: self.set, token: self.token, threads: Threads::One, why_not_a_gpu: None }
    }

    pub(crate) fn token(&self) -> Token {
        self.token
    }
}

fn fill_block(source: &Source, block: &Block, output: &mut Output) {
    if !source.bulk(block, output) {
        batches::fill(source, block, output);
    }
}

impl Default for Cpu {
    fn default() -> Self {
        Self::new()
    }
}
