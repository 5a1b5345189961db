//! The options of `cuqmc compare`.

use cuqmc::Sampler;
use cuqmc_tracer::Scene;

use crate::args::{BackendArgs, SamplerArgs, Size, Window, sampler_or_all_parser};
use crate::args::{whole_number, within};
use crate::output::{FORMAT_HELP, OutputFile, format_parser};
use crate::plot;
use crate::rendering::scene_parser;

/// The columns of the paper's figure, in its order, and the baseline.
const SAMPLERS: &str = "hilbert-halton,shifted-lattice,random-lattice,image-halton,z-sobol";

const MORE_HELP: &str = "\
--instances, --generator, --scramble, --tiles and --fold add a column for each sampler that takes
all that are given.

Examples:
  cuqmc compare
  cuqmc compare --scene cornell --sampler random-lattice --instances 4 --spp 256 -o outliers.png
  cuqmc compare --sampler shifted-lattice,z-sobol --generator mine.txt --spp 1,4,16 --json";

/// Compare pixel samplers in a path tracer: a grid of crops, and a table of errors
#[derive(clap::Args)]
#[command(after_help = MORE_HELP)]
pub struct Args {
    /// The scenes
    #[arg(long, value_name = "NAME,…", value_delimiter = ',', default_values = Scene::NAMES, value_parser = scene_parser())]
    pub scene: Vec<&'static str>,
    /// The samplers
    #[arg(long, value_name = "NAME,…", value_delimiter = ',', default_value = SAMPLERS,
        value_parser = sampler_or_all_parser())]
    pub sampler: Vec<Option<Sampler>>,
    /// The numbers of samples per pixel
    #[arg(long, value_name = "N,…", value_delimiter = ',', default_value = "4,16,64,256", value_parser = whole_number::<u32>)]
    pub spp: Vec<u32>,
    /// The reference's samples per pixel [default: 16 times the largest of --spp]
    #[arg(long, value_name = "N", value_parser = whole_number::<u32>)]
    pub reference_spp: Option<u32>,
    /// Average the measures over this many seeds
    #[arg(long, value_name = "R", default_value_t = 1, value_parser = within::<u16>(1..=256))]
    pub replicates: u16,
    /// The size of the images, which are measured whole
    #[arg(long, value_name = "WxH", default_value = "160x120")]
    pub size: Size,
    /// Render and measure only these pixels
    #[arg(long, value_name = "X,Y,W,H")]
    pub window: Option<Window>,
    /// The pixels that the figure shows [default: a detail of each scene]
    #[arg(long, value_name = "X,Y,W,H")]
    pub crop: Option<Window>,
    /// Show each pixel's error, magnified, instead of its colour
    #[arg(long)]
    pub errors: bool,
    /// The figure, as .png or .svg
    #[arg(short, long, value_name = "FILE", default_value = "compare.png")]
    pub output: OutputFile,
    #[arg(long = "format", value_name = "NAME", help = FORMAT_HELP, value_parser = format_parser(plot::FORMATS))]
    pub output_format: Option<&'static str>,
    #[command(flatten)]
    pub options: SamplerArgs,
    #[command(flatten)]
    pub backend: BackendArgs,
    /// Print the measures as one JSON object
    #[arg(long)]
    pub json: bool,
}
