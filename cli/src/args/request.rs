//! What to compute.

use std::path::{Path, PathBuf};

use anyhow::Result;
use cuqmc::generator::Generator;
use cuqmc::internal::options::{Domain, GeneratorChoice, Order, Part, Size, Window};
use cuqmc::{Dtype, Family, Layout, Request, RequestBuilder, Sampler, Scramble};

use super::values::parsed;
use crate::args::whole_number;
use crate::output::note;

#[derive(Clone, Default, clap::Args)]
pub struct RandomisationArgs {
    /// Randomise with this seed [default: 0 for a sequence]
    #[arg(long, value_name = "K", value_parser = whole_number::<u64>)]
    pub seed: Option<u64>,
    /// For sobol and net: owen, xor or matrix. For lattice: shift. For halton: permute, linear or
    /// faure. The first is the default, and none gives the textbook's points
    #[arg(long, value_name = "NAME", hide_possible_values = true, value_parser = parsed(Scramble::ALL.iter().copied(), Scramble::name))]
    pub scramble: Option<Scramble>,
    /// Replace the vector or the matrices: kuo, render, lfsr, polynomial, random, sobol, or a file
    #[arg(long, value_name = "NAME|FILE")]
    pub generator: Option<PathBuf>,
    /// Apply the tent map, 1 - |2u - 1|, to every coordinate
    #[arg(long)]
    pub fold: bool,
}

impl RandomisationArgs {
    fn apply(&self, builder: RequestBuilder) -> RequestBuilder {
        builder
            .maybe(self.seed, RequestBuilder::seed)
            .maybe(self.scramble, RequestBuilder::scramble)
            .maybe(self.generator.as_ref(), RequestBuilder::generator_named)
            .fold(self.fold)
    }
}

/// A generator by its name, or else from a file. `dimensions` is what a named one must have.
pub fn load_generator(
    name_or_file: &Path,
    dimensions: usize,
    seed: Option<u64>,
) -> Result<Generator> {
    let (generator, warnings) = GeneratorChoice::new(name_or_file)?.load(dimensions, seed)?;
    for warning in warnings {
        note!("warning: {warning}");
    }
    Ok(generator)
}

#[derive(Clone, Default, clap::Args)]
pub struct SamplerArgs {
    #[command(flatten)]
    pub randomisation: RandomisationArgs,
    /// How many lattices each pixel of random-lattice or lfsr-lattice interleaves [default: 1]
    #[arg(long, value_name = "K", value_parser = whole_number::<u32>)]
    pub instances: Option<u32>,
    /// The total samples per pixel that z-sobol and hilbert-halton plan for [default: --spp]
    #[arg(long, value_name = "N", value_parser = whole_number::<u32>)]
    pub declared_spp: Option<u32>,
    /// Tiles for a blue-noise sampler, from `cuqmc tiles`
    #[arg(long, value_name = "FILE")]
    pub tiles: Option<PathBuf>,
}

impl SamplerArgs {
    pub fn any_given(&self) -> bool {
        self.changes_the_sampler()
            || self.randomisation.seed.is_some()
            || self.declared_spp.is_some()
    }

    /// Whether more than a seed and a declared count is given.
    pub fn changes_the_sampler(&self) -> bool {
        let RandomisationArgs { scramble, generator, fold, .. } = &self.randomisation;
        let files = generator.as_ref().or(self.tiles.as_ref());
        *fold || scramble.is_some() || files.is_some() || self.instances.is_some()
    }

    /// The options for one of several samplers. A declared count is meant for those that take one.
    pub fn for_one_of(&self, sampler: Sampler, several: &[Sampler]) -> Self {
        let is_for_others =
            !sampler.takes_declared_count() && several.iter().any(|it| it.takes_declared_count());
        Self { declared_spp: self.declared_spp.filter(|_| !is_for_others), ..self.clone() }
    }

    pub fn builder(
        &self,
        sampler: Sampler,
        size: Size,
        window: Option<Window>,
        dimensions: u32,
    ) -> RequestBuilder {
        let builder = Request::pixels(sampler)
            .size(size.width, size.height)
            .maybe(window, |builder, Window([x, y, w, h])| builder.window(x, y, w, h))
            .dimensions(dimensions)
            .maybe(self.instances, RequestBuilder::instances)
            .maybe(self.declared_spp, RequestBuilder::declared_count)
            .maybe(self.tiles.as_ref(), RequestBuilder::tiles_file);
        self.randomisation.apply(builder)
    }
}

#[derive(clap::Args)]
pub struct SequenceArgs {
    /// The order of the points; scipy and cuRAND use gray [default: natural]
    #[arg(long, value_name = "NAME", value_parser = parsed(Order::ALL.iter().copied(), Order::name))]
    order: Option<Order>,
    /// Split the sequence into OF evenly spread parts, and keep part P, counted from 0
    #[arg(long, value_name = "P/OF")]
    part: Option<Part>,
    /// The prime base of a net's random matrices [default: 2], or of a file that does not state it
    #[arg(long, value_name = "B", value_parser = whole_number::<u32>)]
    base: Option<u32>,
    /// Make a net of order A, for smooth functions. Each of its dimensions interlaces the digits
    /// of A dimensions of the sequence
    #[arg(long, value_name = "A", value_parser = whole_number::<u32>)]
    interlace: Option<u32>,
    /// Halton's digit permutations, one line per dimension, as in "0 3 2 1 4"
    #[arg(long, value_name = "FILE")]
    permutations: Option<PathBuf>,
}

impl SequenceArgs {
    pub fn any_given(&self) -> bool {
        self.order.is_some()
            || self.part.is_some()
            || self.base.is_some()
            || self.interlace.is_some()
            || self.permutations.is_some()
    }

    pub fn builder(
        &self,
        family: Family,
        randomisation: &RandomisationArgs,
        dimensions: u32,
    ) -> RequestBuilder {
        let builder = Request::points(family)
            .dimensions(dimensions)
            .maybe(self.order, RequestBuilder::order)
            .maybe(self.part, |builder, Part { part, of }| builder.part(part, of))
            .maybe(self.interlace, RequestBuilder::interlace)
            .maybe(self.base, RequestBuilder::base)
            .maybe(self.permutations.as_ref(), RequestBuilder::permutations_file);
        randomisation.apply(builder)
    }
}

#[derive(clap::Args)]
pub struct FormatArgs {
    /// The first of the dimensions, counted from 0
    #[arg(long, value_name = "J", default_value_t = 0, value_parser = whole_number::<u32>)]
    first_dim: u32,
    /// The dimensions of each sample's path in this domain, outermost key first; root is the path
    /// itself
    #[arg(long, value_name = "K[,K…]|root")]
    domain: Option<Domain>,
    /// The type of each value; floats round down, so none is 1.0 [default: f64 for points, f32
    /// for pixels, fast normal deviates and PTX]
    #[arg(long, value_name = "TYPE", value_parser = parsed(Dtype::ALL.iter().copied(), Dtype::name))]
    pub dtype: Option<Dtype>,
    /// pixel keeps a sample's dimensions together; plane keeps each dimension together
    #[arg(long, value_name = "NAME", default_value = "pixel", value_parser = parsed(Layout::ALL.iter().copied(), Layout::name))]
    pub layout: Layout,
    /// Standard normal deviates instead of uniform ones, as f32 or f64
    #[arg(long)]
    normal: bool,
    /// Normal deviates computed in single precision: faster, f32 only, and within 4 units in the last place
    #[arg(long)]
    fast_normal: bool,
}

impl FormatArgs {
    /// Whether any differs from its default.
    pub fn any_given(&self) -> bool {
        let is_usual = (self.first_dim, self.dtype, self.layout) == Default::default();
        !is_usual || self.domain.is_some() || self.normal || self.fast_normal
    }

    pub fn dtype_for(&self, request: &Request) -> Dtype {
        self.dtype.unwrap_or(request.default_dtype())
    }

    pub fn apply(&self, builder: RequestBuilder) -> RequestBuilder {
        builder
            .maybe(self.domain.as_ref(), |builder, Domain(keys)| builder.domain(keys))
            .first_dimension(self.first_dim)
            .layout(self.layout)
            .normal(self.normal)
            .fast_normal(self.fast_normal)
    }
}
