//! Checks a request's options together, and builds its sampler.

use std::ops::Range;
use std::sync::Arc;

use cuqmc_kernels::hash::seed_key;
use cuqmc_kernels::sequence::Enumeration;
use cuqmc_kernels::{Scramble, Settings};

use super::builder::{RequestBuilder, Subject};
use super::files::{Given, Needs};
use super::options::values::{Layout, Order};
use super::warnings::{Warnings, whole_set};
use super::{Request, checks};
use crate::block::{Axes, Block};
use crate::error::{Error, Result, require};
use crate::generator::Generator;
use crate::samplers::definition::{Extra, Extras, Options};
use crate::samplers::domain::Domain;
use crate::samplers::source::{Entry, Source};

impl RequestBuilder {
    /// Checks the options, reads the files that they name, and builds the sampler's tables.
    ///
    /// A wrong option is [`Error::Invalid`], and a wrong generator is [`Error::Generator`].
    pub fn build(self) -> Result<Request> {
        self.assemble(checks::length)
    }

    /// Reads the files now, and makes a random generator from the present seed and dimensions.
    ///
    /// Call this before building many requests from one builder. Each file is then read only
    /// once, so it may be a pipe, and a later seed changes the scramble but not the generator.
    #[doc(hidden)]
    pub fn load(mut self) -> Result<Self> {
        let entry = self.subject.entry(None)?;
        let domain = entry.domain(&Settings::default(), self.domain.as_deref().unwrap_or(&[]));
        let dimensions = table_dimensions(&self.block(entry)?, domain.as_ref());
        let Extras { generator, permutations, tiles } = self.extras(dimensions.end as usize)?;
        Ok(Self {
            generator: generator.map(Given::Value),
            base: None,
            permutations: permutations.map(Given::Value),
            tiles: tiles.map(Given::Value),
            ..self
        })
    }

    /// Whatever is quick to refuse comes before any file is read or table built.
    pub(super) fn assemble(mut self, check_length: fn(&Block) -> Result<()>) -> Result<Request> {
        let (entry, name) = (self.subject.entry(None)?, self.subject.name());
        self.check_relevance(entry, name)?;
        let interlacing = self.take_interlacing()?;
        let (block, enumeration) = (self.block(entry)?, self.enumeration()?);
        let scramble = checks::scramble(entry, name, &self)?;
        let mut settings = self.settings(scramble)?;
        checks::window(&block, &settings)?;
        checks::extent(&block, entry.is_per_pixel())?;
        check_length(&block)?;
        let takes_a_count = entry.takes.contains(&Extra::DeclaredCount);
        let undeclared = (takes_a_count && self.declared_count.is_none()).then_some(block.count);
        checks::planned(&block, name, undeclared)?;

        let mut domain = entry.domain(&settings, self.domain.as_deref().unwrap_or(&[]));
        if let Some(domain) = &domain {
            settings.domain_key = domain.key;
            settings.domain_in_planes = (block.axes == Axes::PixelPlanes).into();
        }
        if let Some(seed) = domain.take_if(|domain| domain.is_a_seed()) {
            settings.key = seed.key;
        }
        let dimensions = table_dimensions(&block, domain.as_ref());
        let mut extras = self.extras(dimensions.end as usize)?;
        // Interlacing hides the structure that this is told from.
        let whole_set = whole_set(extras.generator.as_ref());
        if let Some(interlacing) = interlacing {
            extras.generator = Some(interlacing.apply(extras.generator, dimensions.end as usize)?);
        }
        let entry = self.subject.entry(extras.generator.as_ref())?;
        let options = Options {
            name,
            settings,
            seed: self.seed,
            scramble: self.scramble,
            dimensions,
            enumeration,
            extras,
        };
        let source = Source::new(entry, &options, domain)?;
        checks::range(&block, &source)?;
        let hidden_dimensions = self.hidden_dimensions();
        Ok(Request {
            source: Arc::new(source),
            block,
            hidden_dimensions,
            undeclared,
            fold: self.fold,
            normal: self.normal || self.fast_normal,
            fast_normal: self.fast_normal,
            warnings: Arc::new(Warnings::new(entry, &options, whole_set, self.warnings)),
        })
    }

    /// Takes the tables that the options hold or name, and keeps the warnings about their files.
    fn extras(&mut self, dimensions: usize) -> Result<Extras> {
        let family = match self.subject {
            Subject::Pixels(_) => None,
            Subject::Points(family) => Some(family),
        };
        let needs = Needs {
            family,
            dimensions: self.matrices_for(dimensions),
            base: self.base,
            seed: self.seed,
        };
        let (generator, warnings) = needs.generator(self.generator.take())?;
        self.warnings.extend(warnings);
        let permutations = self.permutations.take().map(|given| given.load(dimensions));
        let tiles = self.tiles.take().map(|given| given.load());
        let (permutations, tiles) = (permutations.transpose()?, tiles.transpose()?);
        Ok(Extras { generator, permutations, tiles })
    }

    fn check_relevance(&self, entry: &Entry, name: &str) -> Result<()> {
        let extras = [
            (Extra::Generator, "generator", self.generator.is_some()),
            (Extra::Instances, "instances", self.instances.is_some()),
            (Extra::Permutations, "permutations", self.permutations.is_some()),
            (Extra::Tiles, "tiles", self.tiles.is_some()),
        ];
        for (extra, option, is_given) in extras {
            require!(
                !is_given || entry.takes.contains(&extra),
                "{name} takes no {option}; leave that out"
            );
        }
        let (misplaced, why) = match entry.is_per_pixel() {
            true => (
                self.order == Order::Gray || self.part.is_some(),
                "Gray order and parts are for sequences; share an image out by windows",
            ),
            false => (
                self.size.is_some()
                    || self.window.is_some()
                    || self.declared_count.is_some()
                    || self.domain.is_some(),
                "a sequence has no pixels, so it takes no size, window, declared count or domain",
            ),
        };
        require!(!misplaced, "{why}");
        require!(
            self.declared_count.is_none() || entry.takes.contains(&Extra::DeclaredCount),
            "{name} takes no declared count, since its samples are the same for every count; \
             leave that out"
        );
        Ok(())
    }

    /// A part leaves out dimension 0, which chooses it.
    fn hidden_dimensions(&self) -> u32 {
        self.part.is_some().into()
    }

    fn block(&self, entry: &Entry) -> Result<Block> {
        let (dimensions, most) = (self.dimensions, Request::MAX_DIMENSIONS);
        let first_dimension = self.first_dimension.saturating_add(self.hidden_dimensions());
        let end = u64::from(first_dimension) + u64::from(dimensions);
        require!(dimensions > 0, "0 dimensions were asked for; ask for at least 1");
        require!(
            end <= most.into(),
            "{end} dimensions were asked for; no sampler has more than {most}"
        );
        let (width, height) = self.size.unwrap_or((1, 1));
        let [x, y, width, height] = self.window.unwrap_or([0, 0, width, height]);
        let axes = match self.layout {
            Layout::Pixel => Axes::Rows,
            Layout::Plane if entry.is_per_pixel() => Axes::PixelPlanes,
            Layout::Plane => Axes::PointPlanes,
        };
        let (first, count) = (self.start, self.count_or_one());
        Ok(Block { x, y, width, height, first, count, first_dimension, dimensions, axes })
    }

    fn enumeration(&self) -> Result<Enumeration> {
        let (part, of) = self.part.unwrap_or((0, 1));
        let enumeration = Enumeration::part(part, of).ok_or_else(|| {
            Error::Invalid(format!(
                "there is no part {part} of {of}; parts count from 0 to one below their number"
            ))
        })?;
        Ok(if self.order == Order::Gray { enumeration.gray() } else { enumeration })
    }

    fn settings(&self, scramble: Scramble) -> Result<Settings> {
        require!(self.declared_count != Some(0), "the declared count is 0; declare at least 1");
        require!(self.instances != Some(0), "0 instances were asked for; ask for at least 1");
        let mut settings = Settings::default();
        settings.key = self.seed.or(scramble.is_seeded().then_some(0)).map_or(0, seed_key);
        settings.scramble = scramble as u32;
        settings.samples =
            self.declared_count.unwrap_or(self.count_or_one().try_into().unwrap_or(u32::MAX));
        settings.instances = self.instances.unwrap_or(1);
        (settings.width, settings.height) = self.size.unwrap_or((1, 1));
        Ok(settings)
    }
}

/// The sampler's own dimensions that a block reads.
fn table_dimensions(block: &Block, domain: Option<&Domain>) -> Range<u32> {
    domain.map_or(block.dimension_range(), |domain| domain.reads(block.dimension_range()))
}

impl Subject {
    fn name(self) -> &'static str {
        match self {
            Self::Pixels(sampler) => sampler.name(),
            Self::Points(family) => family.name(),
        }
    }

    /// A net's kernel depends on the base of its generator. Its options do not.
    fn entry(self, generator: Option<&Generator>) -> Result<&'static Entry> {
        match self {
            Self::Pixels(sampler) => Ok(sampler.entry()),
            Self::Points(family) => family.entry(generator),
        }
    }
}
