//! The CPU back end: it cuts a request into pieces for threads, and picks each piece's path.

mod gather;
mod product;
mod tiles;

use std::sync::Arc;

use rayon::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::block::{Block, Order};
use crate::element::Element;
use crate::error::{Error, Result, require};
use crate::request::Request;
use crate::simd::{Format, InstructionSet, Output, Token};
pub use gather::Place;

/// Above this many bytes, output would only push itself out of the caches, so it is streamed.
const STREAM_ABOVE: usize = 16 << 20;

/// The fewest coordinates that pay for waking a thread.
const SMALLEST_PIECE: usize = 1 << 16;

/// The CPU, with the widest vectors that it has.
///
/// ```
/// use cuqmc::{Cpu, Family, Request};
///
/// let request = Request::points(Family::Sobol).count(3).dimensions(2).build()?;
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
}

#[derive(Clone, Debug)]
enum Threads {
    One,
    CallersPool,
    OwnPool(Arc<ThreadPool>),
}

impl Cpu {
    /// The most threads that [`threads`](Self::threads) accepts.
    pub const MAX_THREADS: usize = 1024;

    /// Works on the current `rayon` pool: by default, every core.
    pub fn new() -> Self {
        let set = InstructionSet::available().next().unwrap_or(InstructionSet::Scalar);
        let token = Token::detect(set).unwrap_or(Token::Scalar);
        Self { set, token, threads: Threads::CallersPool }
    }

    /// Works on the calling thread alone.
    pub fn serial() -> Self {
        Self::new().to_serial()
    }

    /// Works on this many threads of its own.
    pub fn threads(self, count: usize) -> Result<Self> {
        let most = Self::MAX_THREADS;
        require!((1..=most).contains(&count), "{count} threads were asked for; use 1 to {most}");
        let threads = if count == 1 {
            Threads::One
        } else {
            let pool = ThreadPoolBuilder::new().num_threads(count).build();
            let failed = |why| Error::Failed(format!("cannot start {count} threads: {why}"));
            Threads::OwnPool(Arc::new(pool.map_err(failed)?))
        };
        Ok(Self { threads, ..self })
    }

    /// Forces an instruction set, which the processor must have.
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
    pub fn active_instruction_set(&self) -> InstructionSet {
        self.set
    }

    /// The number of threads that large requests use.
    pub fn thread_count(&self) -> usize {
        match &self.threads {
            Threads::One => 1,
            Threads::CallersPool => rayon::current_num_threads(),
            Threads::OwnPool(pool) => pool.current_num_threads(),
        }
    }

    /// See [`Backend::fill`](crate::Backend::fill).
    pub fn fill<T: Element>(&self, request: &Request, out: &mut [T]) -> Result<()> {
        let format = request.format(T::DTYPE, out.len())?;
        self.fill_bytes(request, format, bytemuck::cast_slice_mut(out));
        Ok(())
    }

    fn fill_bytes(&self, request: &Request, format: Format, out: &mut [u8]) {
        let (block, source) = (request.block(), request.source());
        let streaming = out.len() > STREAM_ABOVE;
        // Each piece of planes sets up its pixels again, so those are as few as can be.
        let pieces_per_thread = if block.order == Order::PixelPlanes { 1 } else { 4 };
        self.share(block, block.len(), pieces_per_thread, out, &|piece, bytes| {
            let mut output = Output::new(self.token(), format, streaming, bytes);
            if !source.bulk(piece, &mut output) {
                tiles::fill(source, piece, &mut output);
            }
        });
    }

    /// See [`Backend::product_sums`](crate::Backend::product_sums).
    pub fn product_sums(&self, request: &Request, sums: &mut [u64]) -> Result<()> {
        request.check_product_sums(sums.len())?;
        let block = request.block();
        let window = Block { count: 1, dimensions: 1, order: Order::Rows, ..block };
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

    /// Runs `work` where its parallel iterators use this back end's threads. With a
    /// [`thread_count`](Self::thread_count) of one, it must not start any.
    pub(crate) fn install<R: Send>(&self, work: impl FnOnce() -> R + Send) -> R {
        match &self.threads {
            Threads::OwnPool(pool) => pool.install(work),
            _ => work(),
        }
    }

    /// The same instruction set, on the calling thread alone.
    pub(crate) fn to_serial(&self) -> Self {
        Self { set: self.set, token: self.token, threads: Threads::One }
    }

    pub(crate) fn token(&self) -> Token {
        self.token
    }
}

impl Default for Cpu {
    fn default() -> Self {
        Self::new()
    }
}
