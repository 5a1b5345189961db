//! What to compute.

use std::path::{Path, PathBuf};

use anyhow::Result;
use cuqmc::generator::Generator;
use cuqmc::tiles::Tiles;
use cuqmc::{Dtype, Family, Layout, Request, RequestBuilder, Sampler, Scramble};

use super::{Part, Size, Window, one_of, permutations};
use crate::output::note;
use crate::wrong_call;

#[derive(Clone, Default, clap::Args)]
pub struct RandomisationArgs {
    /// Randomise. A sequence then takes its usual scramble: owen, shift or permute
    #[arg(long, value_name = "K")]
    pub seed: Option<u64>,
    /// Nets: xor, matrix, owen. Lattices: shift. Halton: linear, faure, permute
    #[arg(long, value_name = "NAME", hide_possible_values = true, value_parser = one_of(Scramble::ALL.iter().copied(), Scramble::name))]
    pub scramble: Option<Scramble>,
    /// Replace the vector or the matrices: kuo, render, lfsr, polynomial, random, sobol, or a file
    #[arg(long, value_name = "NAME|FILE")]
    pub generator: Option<PathBuf>,
    /// Apply the tent map to every coordinate
    #[arg(long)]
    pub fold: bool,
}

impl RandomisationArgs {
    /// Applies all but the generator.
    fn apply(&self, mut builder: RequestBuilder) -> RequestBuilder {
        if let Some(seed) = self.seed {
            builder = builder.seed(seed);
        }
        if let Some(scramble) = self.scramble {
            builder = builder.scramble(scramble);
        }
        builder.fold(self.fold)
    }
}

/// A generator by its name, or else from a file. `dimensions` is what a named one must have.
pub fn load_generator(
    name_or_file: &Path,
    dimensions: usize,
    seed: Option<u64>,
) -> Result<Generator> {
    if let Some(name) = name_or_file.to_str().filter(|name| Generator::NAMES.contains(name)) {
        return Ok(Generator::named(name, dimensions, seed)?);
    }
    if !name_or_file.exists() {
        let (given, names) = (name_or_file.display(), Generator::NAMES.join(", "));
        return Err(wrong_call(format!(
            "`{given}` is neither a file nor a generator; the names are {names}"
        )));
    }
    let (generator, warnings) = Generator::read_with_warnings(name_or_file)?;
    for warning in warnings {
        note!("warning: {warning}");
    }
    Ok(generator)
}

#[derive(Clone, Default, clap::Args)]
pub struct SamplerArgs {
    #[command(flatten)]
    pub randomisation: RandomisationArgs,
    /// Random lattices that each pixel interleaves
    #[arg(long, value_name = "K")]
    pub instances: Option<u32>,
    /// The samples a pixel that z-sobol and hilbert-halton plan for [default: --spp]
    #[arg(long, value_name = "N")]
    pub declared_spp: Option<u32>,
    /// Tiles for a blue-noise sampler, from `cuqmc tiles`
    #[arg(long, value_name = "FILE")]
    pub tiles: Option<PathBuf>,
}

impl SamplerArgs {
    pub fn builder(
        &self,
        sampler: Sampler,
        size: Size,
        window: Option<Window>,
        dimensions: u32,
    ) -> Result<RequestBuilder> {
        let builder = Request::pixels(sampler).size(size.width, size.height).dimensions(dimensions);
        let mut builder = self.randomisation.apply(builder);
        if let Some(Window([x, y, width, height])) = window {
            builder = builder.window(x, y, width, height);
        }
        if let Some(name) = &self.randomisation.generator {
            // Pixel samplers go on past the end of a table, so a whole one serves any count.
            let tabled = match name.to_str() {
                Some("kuo") => 4 * cuqmc_tables::KUO.len(),
                Some("render") => 4 * cuqmc_tables::RENDER.len(),
                _ => dimensions as usize,
            };
            builder = builder.generator(load_generator(name, tabled, self.randomisation.seed)?);
        }
        if let Some(instances) = self.instances {
            builder = builder.instances(instances);
        }
        if let Some(count) = self.declared_spp {
            builder = builder.declared_count(count);
        }
        if let Some(path) = &self.tiles {
            builder = builder.tiles(Tiles::read(path)?);
        }
        Ok(builder)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum Order {
    Natural,
    Gray,
}

#[derive(clap::Args)]
pub struct SequenceArgs {
    /// The order of the points; scipy and cuRAND use gray [default: natural]
    #[arg(long, value_name = "NAME")]
    order: Option<Order>,
    /// Only part P, from 0, of OF disjoint parts that are each of low discrepancy
    #[arg(long, value_name = "P/OF")]
    part: Option<Part>,
    /// The prime base of a net's random matrices [default: 2]
    #[arg(long, value_name = "B")]
    base: Option<u32>,
    /// Halton's digit permutations, one line a dimension, as in "0 3 2 1 4"
    #[arg(long, value_name = "FILE")]
    permutations: Option<PathBuf>,
}

impl SequenceArgs {
    pub fn any_given(&self) -> bool {
        self.order.is_some()
            || self.part.is_some()
            || self.base.is_some()
            || self.permutations.is_some()
    }

    pub fn builder(
        &self,
        family: Family,
        randomisation: &RandomisationArgs,
        dimensions: u32,
    ) -> Result<RequestBuilder> {
        let builder = Request::points(family)
            .dimensions(dimensions)
            .gray_order(self.order == Some(Order::Gray));
        let mut builder = randomisation.apply(builder);
        if let Some(Part { part, of }) = self.part {
            builder = builder.part(part, of);
        }
        if let Some(path) = &self.permutations {
            builder = builder.permutations(permutations::read(path)?);
        }
        let needed = dimensions as usize + usize::from(self.part.is_some());
        let (name, seed) = (randomisation.generator.as_deref(), randomisation.seed);
        let is_random_net = match name {
            Some(name) => {
                name == Path::new("random") && matches!(family, Family::Net | Family::Sobol)
            }
            None => family == Family::Net,
        };
        if is_random_net {
            return Ok(builder.generator(Generator::random_net(
                self.base.unwrap_or(2),
                needed,
                seed,
            )?));
        }
        if self.base.is_some() {
            return Err(wrong_call(
                "--base is for random matrices; use it with --sequence net and no file",
            ));
        }
        Ok(match name {
            Some(name) => builder.generator(load_generator(name, needed, seed)?),
            None => builder,
        })
    }
}

#[derive(clap::Args)]
pub struct FormatArgs {
    /// The type of each value; floats round down, so none is 1.0
    #[arg(long, value_name = "TYPE", default_value = "f32", value_parser = one_of(Dtype::ALL.iter().copied(), Dtype::name))]
    pub dtype: Dtype,
    /// pixel keeps a sample's dimensions together; plane keeps each dimension together
    #[arg(long, value_name = "NAME", default_value = "pixel", value_parser = one_of(Layout::ALL.iter().copied(), Layout::name))]
    pub layout: Layout,
    /// Standard normal deviates instead of uniform ones, as f32 or f64
    #[arg(long)]
    normal: bool,
    /// Normal deviates computed in single precision: faster, f32 only, and within 4 units in the last place
    #[arg(long)]
    fast_normal: bool,
}

impl FormatArgs {
    pub fn apply(&self, builder: RequestBuilder) -> RequestBuilder {
        builder.layout(self.layout).normal(self.normal).fast_normal(self.fast_normal)
    }
}
