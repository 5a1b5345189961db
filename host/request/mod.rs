//! A validated description of work that any back end can carry out.

mod any_sampler;
mod build;
mod builder;
pub mod cache;
mod checks;
mod files;
mod interlace;
pub mod options;
mod warnings;

use std::sync::Arc;

pub use any_sampler::{AnySampler, SamplerVisitor};
pub use builder::RequestBuilder;
pub(crate) use cache::recent_tables;
pub(crate) use checks::largest_index;
use cuqmc_kernels::sequence::Enumeration;
use cuqmc_kernels::{Quad, Settings};
pub use options::values::Layout;
use warnings::Warnings;

use crate::block::Block;
use crate::element::Dtype;
use crate::error::{Result, require};
use crate::samplers::source::Source;
use crate::samplers::{Family, Sampler};
use crate::simd::Format;

/// Which coordinates to compute, and how to lay them out. Cloning shares the tables.
///
/// ```
/// use cuqmc::{Backend, Request, Sampler};
///
/// let request = Request::pixels(Sampler::default()).size(64, 48).count(16).dimensions(8).build()?;
/// assert_eq!(request.shape(), [48, 64, 16, 8]);
///
/// let (backend, mut buffer) = (Backend::auto(), vec![0f32; 1 << 16]);
/// for chunk in request.chunks(buffer.len()) {
///     backend.fill(&chunk, &mut buffer[..chunk.len()])?;
/// }
/// # Ok::<(), cuqmc::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Request {
    source: Arc<Source>,
    block: Block,
    /// Those before the caller's dimension 0.
    hidden_dimensions: u32,
    /// The count that the sampler plans for, if it needs one and none was declared.
    undeclared: Option<u64>,
    fold: bool,
    normal: bool,
    fast_normal: bool,
    warnings: Arc<Warnings>,
}

impl Request {
    /// The most dimensions of a sampler that has no lower limit of its own.
    pub const MAX_DIMENSIONS: u32 = 1 << 20;

    /// The most coordinates in one request.
    pub const MAX_LEN: u64 = checks::MAX_LEN;

    /// Starts a request for samples of every pixel of an image.
    pub fn pixels(sampler: Sampler) -> RequestBuilder {
        RequestBuilder::new(builder::Subject::Pixels(sampler))
    }

    /// Starts a request for points of a sequence.
    pub fn points(family: Family) -> RequestBuilder {
        RequestBuilder::new(builder::Subject::Points(family))
    }

    /// The number of coordinates, which is never zero.
    #[expect(clippy::len_without_is_empty, reason = "no request is empty")]
    pub fn len(&self) -> usize {
        self.block.len()
    }

    /// The extents of the buffer, slowest axis first: four for pixels, two for points.
    pub fn shape(&self) -> Vec<u64> {
        let skipped = if self.is_per_pixel() { 0 } else { 2 };
        self.block.shape()[skipped..].to_vec()
    }

    /// The pixels covered, as x, y, width and height. A sequence is the one pixel at the origin.
    pub fn window(&self) -> [u32; 4] {
        [self.block.x, self.block.y, self.block.width, self.block.height]
    }

    /// The first sample of each pixel, or the first point.
    pub fn start(&self) -> u64 {
        self.block.first
    }

    /// The number of samples per pixel, or of points.
    pub fn count(&self) -> u64 {
        self.block.count
    }

    /// The dimensions of each sample.
    pub fn dimensions(&self) -> u32 {
        self.block.dimensions
    }

    /// The same sampler for other samples or points. The tables and the declared count stay.
    pub fn with_range(&self, start: u64, count: u64) -> Result<Self> {
        self.with_checked(Block { first: start, count, ..self.block })
    }

    /// The same sampler for another window of its image.
    pub fn with_window(&self, x: u32, y: u32, width: u32, height: u32) -> Result<Self> {
        require!(self.is_per_pixel(), "a sequence has no pixels, so it takes no window");
        self.with_checked(Block { x, y, width, height, ..self.block })
    }

    fn with_checked(&self, block: Block) -> Result<Self> {
        checks::window(&block, self.settings())
            .and_then(|()| checks::range(&block, &self.source))
            .and_then(|()| checks::length(&block))
            .and_then(|()| checks::planned(&block, self.source.entry().name, self.undeclared))?;
        Ok(self.with_block(block))
    }

    /// Requests of at most `max_len` coordinates whose buffers, end to end, are this one's.
    pub fn chunks(&self, max_len: usize) -> impl Iterator<Item = Self> {
        self.block.pieces(max_len).map(|block| self.with_block(block))
    }

    /// The type for these values where no buffer gives one: `f64` for points, as sums of many `f32`
    /// lose what the points gain, and `f32` for pixels and for fast normal deviates.
    pub fn default_dtype(&self) -> Dtype {
        if self.is_per_pixel() || self.fast_normal { Dtype::F32 } else { Dtype::F64 }
    }

    /// Refuses a type that cannot hold this request's values, as `fill` would.
    pub fn check_dtype(&self, dtype: Dtype) -> Result<()> {
        require!(
            !self.fast_normal || dtype == Dtype::F32,
            "fast normal deviates cannot be {}; use f32, or the exact deviates for f64",
            dtype.name()
        );
        require!(
            !self.normal || matches!(dtype, Dtype::F32 | Dtype::F64),
            "normal deviates cannot be {}; use f32 or f64",
            dtype.name()
        );
        Ok(())
    }

    /// What is allowed but probably not meant: an uneven count, a file that may be cut short, or a
    /// generator that is used outside what it was built for. Show these to the user.
    pub fn warnings(&self) -> Vec<String> {
        self.warnings.list(&self.source, &self.block, self.normal)
    }

    /// The sampler's module in the kernels' list, as in the names of its PTX entries.
    pub fn kernel(&self) -> &'static str {
        self.source.entry().module
    }

    /// With [`table`](Self::table), what a kernel needs to
    /// [rebuild](cuqmc_kernels::Portable::from_parts) the sampler.
    pub fn settings(&self) -> &Settings {
        self.source.settings()
    }

    /// The sampler's table, which covers the dimensions of this request.
    pub fn table(&self) -> &[Quad] {
        self.source.table()
    }

    pub(crate) fn source(&self) -> &Arc<Source> {
        &self.source
    }

    pub(crate) fn block(&self) -> Block {
        self.block
    }

    pub(crate) fn enumeration(&self) -> &Enumeration {
        self.source.enumeration()
    }

    pub(crate) fn is_per_pixel(&self) -> bool {
        self.source.entry().is_per_pixel()
    }

    /// Whether the tent map is applied.
    pub fn is_folded(&self) -> bool {
        self.fold
    }

    pub(crate) fn is_normal(&self) -> bool {
        self.normal
    }

    pub(crate) fn is_exact_normal(&self) -> bool {
        self.normal && !self.fast_normal
    }

    pub(crate) fn with_block(&self, block: Block) -> Self {
        Self { block, ..self.clone() }
    }

    /// How coordinates become elements of a buffer of this type and length, if they can.
    pub(crate) fn format(&self, dtype: Dtype, buffer_len: usize) -> Result<Format> {
        let len = self.len();
        require!(
            buffer_len == len,
            "the buffer holds {buffer_len} values, but the request has {len}"
        );
        self.check_dtype(dtype)?;
        Ok(self.format_for(dtype))
    }

    pub(crate) fn format_for(&self, dtype: Dtype) -> Format {
        Format {
            dtype,
            fold: self.fold,
            normal: self.normal,
            fast_normal: self.fast_normal,
            midpoints: false,
        }
    }

    /// Whether values of this type are made of fractions, and so have 53 bits.
    pub(crate) fn has_fractions(&self, dtype: Dtype) -> bool {
        dtype == Dtype::F64 && !self.is_per_pixel()
    }

    /// The last position that the sequence has.
    pub(crate) fn last_position(&self) -> u64 {
        let (mut last, mut end) = (self.block.first, u64::MAX);
        while last < end {
            let middle = end - (end - last) / 2;
            match self.with_range(middle, 1) {
                Ok(_) => last = middle,
                Err(_) => end = middle - 1,
            }
        }
        last
    }

    /// Refuses a pixel or an index that the request does not have.
    #[inline]
    pub(crate) fn check_place(&self, x: u32, y: u32, index: u64) -> Result<()> {
        let Block { x: left, y: top, width, height, first, .. } = self.block;
        require!(
            x.wrapping_sub(left) < width && y.wrapping_sub(top) < height,
            "the pixel ({x}, {y}) is outside the request's window {left},{top},{width},{height}"
        );
        let last = self.block.last();
        require!(
            (first..=last).contains(&index),
            "the index {index} is outside the request's {first} to {last}; change its start or count"
        );
        Ok(())
    }

    pub(crate) fn check_product_sums(&self, buffer_len: usize) -> Result<()> {
        require!(
            self.is_per_pixel() && self.block.first_dimension == 0,
            "per-pixel sums need a request for pixels, from dimension 0"
        );
        let pixels = self.block.pixels();
        require!(
            buffer_len == pixels,
            "the buffer holds {buffer_len} sums, but the window has {pixels} pixels"
        );
        Ok(())
    }
}
