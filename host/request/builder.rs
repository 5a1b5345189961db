//! Collects a request's options, and checks them together.

use std::sync::Arc;

use cuqmc_kernels::hash::seed_key;
use cuqmc_kernels::sequence::Enumeration;
use cuqmc_kernels::{Scramble, Settings};

use super::{Layout, Request, checks};
use crate::block::{Block, Order};
use crate::error::{Error, Result, require};
use crate::generator::Generator;
use crate::samplers::definition::{Extras, Options};
use crate::samplers::source::{Entry, Source};
use crate::samplers::{Family, Sampler};
use crate::tiles::Tiles;

#[derive(Clone, Copy, Debug)]
pub(super) enum Subject {
    Pixels(Sampler),
    Points(Family),
}

/// The options of a [`Request`]. One that its sampler would ignore is an error.
#[derive(Clone, Debug)]
#[must_use]
pub struct RequestBuilder {
    subject: Subject,
    size: Option<(u32, u32)>,
    window: Option<[u32; 4]>,
    start: u64,
    count: u64,
    declared_count: Option<u32>,
    first_dimension: u32,
    dimensions: u32,
    seed: Option<u64>,
    scramble: Option<Scramble>,
    gray_order: bool,
    part: Option<(u32, u32)>,
    fold: bool,
    normal: bool,
    layout: Layout,
    extras: Extras,
}

impl RequestBuilder {
    pub(super) fn new(subject: Subject) -> Self {
        Self {
            subject,
            size: None,
            window: None,
            start: 0,
            count: 1,
            declared_count: None,
            first_dimension: 0,
            dimensions: 2,
            seed: None,
            scramble: None,
            gray_order: false,
            part: None,
            fold: false,
            normal: false,
            layout: Layout::Pixel,
            extras: Extras::default(),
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

    /// The samples a pixel, or the points. The default is 1.
    pub fn count(self, count: u64) -> Self {
        Self { count, ..self }
    }

    /// The samples a pixel that `z-sobol` and `hilbert-halton` plan for. The default is the
    /// count. Give the total when several requests share out a pixel's samples.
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

    /// Randomises. Unless a scramble is named, a sequence takes its family's usual one: `owen`
    /// for nets, `shift` for lattices, `permute` for Halton.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed: Some(seed), ..self }
    }

    /// The scramble. One that needs a seed and is given none takes seed 0.
    pub fn scramble(self, scramble: Scramble) -> Self {
        Self { scramble: Some(scramble), ..self }
    }

    /// Replaces the generator vector or the matrices.
    pub fn generator(mut self, generator: impl Into<Generator>) -> Self {
        self.extras.generator = Some(generator.into());
        self
    }

    /// How many random lattices each pixel interleaves. The default is 1.
    pub fn instances(mut self, instances: u32) -> Self {
        self.extras.instances = Some(instances);
        self
    }

    /// Halton's digit permutations, one for each dimension from 0 on.
    pub fn permutations(mut self, permutations: Vec<Vec<u32>>) -> Self {
        self.extras.permutations = Some(permutations);
        self
    }

    /// Replaces the tiles of a blue-noise sampler.
    pub fn tiles(mut self, tiles: Tiles) -> Self {
        self.extras.tiles = Some(tiles);
        self
    }

    /// Lists a sequence's points in Gray order, as scipy and cuRAND do.
    pub fn gray_order(self, gray_order: bool) -> Self {
        Self { gray_order, ..self }
    }

    /// Keeps one of `of` disjoint [parts](Enumeration) of a sequence. Dimension 0 chooses the
    /// part and is left out. The start and the count are within the part.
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

    /// The order of the buffer's axes.
    pub fn layout(self, layout: Layout) -> Self {
        Self { layout, ..self }
    }

    /// Checks the options and builds the sampler's tables.
    pub fn build(self) -> Result<Request> {
        let (entry, name) = match self.subject {
            Subject::Pixels(sampler) => (sampler.entry(), sampler.name()),
            Subject::Points(family) => {
                (family.entry(self.extras.generator.as_ref())?, family.name())
            }
        };
        self.check_relevance(entry, name)?;
        let (block, enumeration) = (self.block(entry)?, self.enumeration()?);
        let scramble = checks::scramble(entry, name, self.scramble, self.seed.is_some())?;
        let settings = self.settings(scramble)?;
        checks::window(&block, &settings)?;
        checks::extent(&block, entry.per_pixel)?;

        let mut extras = self.extras;
        if let (Subject::Points(Family::Net), None) = (self.subject, &extras.generator) {
            let dimensions = block.dimension_range().end as usize;
            extras.generator = Some(Generator::random_net(2, dimensions, self.seed)?);
        }
        let options = Options {
            name,
            settings,
            seed: self.seed,
            scramble: self.scramble,
            dimensions: block.dimension_range(),
            enumeration,
            extras,
        };
        let source = Arc::new(Source::new(entry, &options)?);
        checks::range(&block, &source)?;
        Ok(Request { source, block, fold: self.fold, normal: self.normal })
    }

    fn check_relevance(&self, entry: &Entry, name: &str) -> Result<()> {
        for extra in self.extras.given() {
            require!(
                entry.takes.contains(&extra),
                "{name} takes no {}; leave that out",
                extra.name()
            );
        }
        if entry.per_pixel {
            require!(
                !self.gray_order && self.part.is_none(),
                "Gray order and parts are for sequences; share an image out by windows"
            );
        } else {
            require!(
                self.size.is_none() && self.window.is_none() && self.declared_count.is_none(),
                "a sequence has no pixels, so it takes no size, window or declared count"
            );
        }
        Ok(())
    }

    fn block(&self, entry: &Entry) -> Result<Block> {
        let (dimensions, most) = (self.dimensions, Request::MAX_DIMENSIONS);
        let first_dimension = self.first_dimension.saturating_add(self.part.is_some().into());
        let end = u64::from(first_dimension) + u64::from(dimensions);
        require!(dimensions > 0, "0 dimensions were asked for; ask for at least 1");
        require!(
            end <= most.into(),
            "{end} dimensions were asked for; no sampler has more than {most}"
        );
        let (width, height) = self.size.unwrap_or((1, 1));
        let [x, y, width, height] = self.window.unwrap_or([0, 0, width, height]);
        let order = match self.layout {
            Layout::Pixel => Order::Rows,
            Layout::Plane if entry.per_pixel => Order::PixelPlanes,
            Layout::Plane => Order::PointPlanes,
        };
        let (first, count) = (self.start, self.count);
        Ok(Block { x, y, width, height, first, count, first_dimension, dimensions, order })
    }

    fn enumeration(&self) -> Result<Enumeration> {
        let (part, of) = self.part.unwrap_or((0, 1));
        let enumeration = Enumeration::part(part, of).ok_or_else(|| {
            Error::Invalid(format!(
                "there is no part {part} of {of}; parts count from 0 to one below their number"
            ))
        })?;
        Ok(if self.gray_order { enumeration.gray() } else { enumeration })
    }

    fn settings(&self, scramble: Scramble) -> Result<Settings> {
        require!(self.declared_count != Some(0), "the declared count is 0; declare at least 1");
        require!(
            self.extras.instances != Some(0),
            "0 instances were asked for; ask for at least 1"
        );
        let mut settings = Settings::default();
        settings.key = self.seed.or(scramble.is_seeded().then_some(0)).map_or(0, seed_key);
        settings.scramble = scramble as u32;
        settings.samples = self.declared_count.unwrap_or(self.count.try_into().unwrap_or(u32::MAX));
        settings.instances = self.extras.instances.unwrap_or(1);
        (settings.width, settings.height) = self.size.unwrap_or((1, 1));
        Ok(settings)
    }
}
