//! Collects a request's options.

use std::path::Path;

use cuqmc_kernels::Scramble;

use super::files::Given;
use super::options::values::{Layout, Order};
use crate::generator::Generator;
use crate::samplers::{Family, Sampler};
use crate::tiles::Tiles;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Subject {
    Pixels(Sampler),
    Points(Family),
}

/// The options of a [`Request`](crate::Request). One that its sampler would ignore is an error.
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct RequestBuilder {
    pub(super) subject: Subject,
    pub(super) size: Option<(u32, u32)>,
    pub(super) window: Option<[u32; 4]>,
    pub(super) start: u64,
    pub(super) count: Option<u64>,
    pub(super) declared_count: Option<u32>,
    pub(super) first_dimension: u32,
    pub(super) dimensions: u32,
    pub(super) domain: Option<Vec<u32>>,
    pub(super) seed: Option<u64>,
    pub(super) scramble: Option<Scramble>,
    pub(super) order: Order,
    pub(super) part: Option<(u32, u32)>,
    pub(super) fold: bool,
    pub(super) normal: bool,
    pub(super) fast_normal: bool,
    pub(super) layout: Layout,
    pub(super) generator: Option<Given<Generator>>,
    pub(super) interlace: Option<u32>,
    pub(super) base: Option<u32>,
    pub(super) instances: Option<u32>,
    pub(super) permutations: Option<Given<Vec<Vec<u32>>>>,
    pub(super) tiles: Option<Given<Tiles>>,
    /// About the files that have been read.
    pub(super) warnings: Vec<String>,
}

impl RequestBuilder {
    pub(super) fn new(subject: Subject) -> Self {
        Self {
            subject,
            size: None,
            window: None,
            start: 0,
            count: None,
            declared_count: None,
            first_dimension: 0,
            dimensions: 2,
            domain: None,
            seed: None,
            scramble: None,
            order: Order::Natural,
            part: None,
            fold: false,
            normal: false,
            fast_normal: false,
            layout: Layout::Pixel,
            generator: None,
            interlace: None,
            base: None,
            instances: None,
            permutations: None,
            tiles: None,
            warnings: Vec::new(),
        }
    }

    /// The image's size, up to 32768 a side. The default is one pixel.
    pub fn size(self, width: u32, height: u32) -> Self {
        Self { size: Some((width, height)), ..self }
    }

    /// Only these pixels of the image. Their samples are those that the whole image has.
    pub fn window(self, x: u32, y: u32, width: u32, height: u32) -> Self {
        Self { window: Some([x, y, width, height]), ..self }
    }

    /// The first sample or point. The default is 0.
    pub fn start(self, start: u64) -> Self {
        Self { start, ..self }
    }

    /// The number of samples per pixel, or of points. The default is 1.
    pub fn count(self, count: u64) -> Self {
        Self { count: Some(count), ..self }
    }

    pub(crate) fn stated_count(&self) -> Option<u64> {
        self.count
    }

    pub(super) fn count_or_one(&self) -> u64 {
        self.count.unwrap_or(1)
    }

    /// The samples per pixel that `z-sobol` and `hilbert-halton` plan for. The default is the
    /// count. When several requests share out a pixel's samples, each must declare the total.
    pub fn declared_count(self, count: u32) -> Self {
        Self { declared_count: Some(count), ..self }
    }

    /// The dimensions of each sample. The default is 2.
    pub fn dimensions(self, dimensions: u32) -> Self {
        Self { dimensions, ..self }
    }

    /// The first dimension. The default is 0.
    pub fn first_dimension(self, first_dimension: u32) -> Self {
        Self { first_dimension, ..self }
    }

    /// Gives the dimensions of each sample's [path](cuqmc_kernels::path), in the domain with these
    /// keys, outermost first: `[3, 1]` is `path.domain(3).domain(1)`. With no key it is the path
    /// itself, which has the sampler's own values.
    pub fn domain(self, keys: &[u32]) -> Self {
        Self { domain: Some(keys.to_vec()), ..self }
    }

    /// Chooses the randomisation. A sequence takes seed 0 without this, and a pixel sampler is
    /// then not randomised.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed: Some(seed), ..self }
    }

    /// Replaces a sequence's usual scramble, which is `owen` for nets, `shift` for lattices and
    /// `permute` for Halton. [`Scramble::None`] gives the textbook's points, and takes no seed.
    pub fn scramble(self, scramble: Scramble) -> Self {
        Self { scramble: Some(scramble), ..self }
    }

    /// Replaces the generator vector or the matrices.
    pub fn generator(self, generator: impl Into<Generator>) -> Self {
        Self { generator: Some(Given::Value(generator.into())), ..self }
    }

    /// The same, by one of [`Generator::NAMES`] or from a file, which is read when the request is
    /// built. The seed chooses a random generator. For `sobol` and `net`, `random` means matrices.
    pub fn generator_named(self, name_or_file: impl AsRef<Path>) -> Self {
        Self { generator: Some(Given::Path(name_or_file.as_ref().into())), ..self }
    }

    /// The prime base of a net's random matrices, which is 2 by default, or of the matrices in a
    /// file that does not state it.
    pub fn base(self, base: u32) -> Self {
        Self { base: Some(base), ..self }
    }

    /// How many random lattices each pixel interleaves. The default is 1.
    pub fn instances(self, instances: u32) -> Self {
        Self { instances: Some(instances), ..self }
    }

    /// Halton's digit permutations, one for each dimension from 0 on. They replace the scramble.
    pub fn permutations(self, permutations: Vec<Vec<u32>>) -> Self {
        Self { permutations: Some(Given::Value(permutations)), ..self }
    }

    /// The same, from a file with one permutation on each line.
    pub fn permutations_file(self, path: impl AsRef<Path>) -> Self {
        Self { permutations: Some(Given::Path(path.as_ref().into())), ..self }
    }

    /// Replaces the tiles of a blue-noise sampler.
    pub fn tiles(self, tiles: Tiles) -> Self {
        Self { tiles: Some(Given::Value(tiles)), ..self }
    }

    /// The same, from a file that `cuqmc tiles` wrote.
    pub fn tiles_file(self, path: impl AsRef<Path>) -> Self {
        Self { tiles: Some(Given::Path(path.as_ref().into())), ..self }
    }

    /// The order of a sequence's points. The default is the natural one; scipy and cuRAND use Gray order.
    pub fn order(self, order: Order) -> Self {
        Self { order, ..self }
    }

    /// Keeps one of `of` disjoint [parts](cuqmc_kernels::sequence::Enumeration) of a sequence.
    /// Dimension 0 chooses the part and is left out. The start and the count are within the part.
    pub fn part(self, part: u32, of: u32) -> Self {
        Self { part: Some((part, of)), ..self }
    }

    /// Applies the tent map to every coordinate.
    pub fn fold(self, fold: bool) -> Self {
        Self { fold, ..self }
    }

    /// Gives [standard normal deviates](cuqmc_kernels::number::to_normal), as `f32` or `f64`.
    pub fn normal(self, normal: bool) -> Self {
        Self { normal, ..self }
    }

    /// Gives [fast normal deviates](cuqmc_kernels::number::to_fast_normal), as `f32` only. They are
    /// within 4 units in the last place of those of [`normal`](Self::normal), which this overrides.
    pub fn fast_normal(self, fast_normal: bool) -> Self {
        Self { fast_normal, ..self }
    }

    /// The order of the buffer's axes.
    pub fn layout(self, layout: Layout) -> Self {
        Self { layout, ..self }
    }

    /// Sets an option if there is a value for it, as in `.maybe(seed, RequestBuilder::seed)`.
    pub fn maybe<T>(self, value: Option<T>, set: impl FnOnce(Self, T) -> Self) -> Self {
        match value {
            Some(value) => set(self, value),
            None => self,
        }
    }
}
