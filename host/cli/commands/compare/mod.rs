//! `cuqmc compare`: the paper's figure, and the numbers behind it.

mod figure;
mod plan;
mod report;
mod study;

use anyhow::Result;
use cuqmc::Sampler;
use cuqmc_tracer::Scene;

use self::plan::Plan;
use self::study::Study;
use crate::args::{BackendArgs, SamplerArgs, Size, Window, one_of};
use crate::output::note;
use crate::plot::PlotFile;
use crate::progress;
use crate::rendering::scene_parser;

/// The columns of the paper's figure, in its order, and the baseline.
const SAMPLERS: &str = "hilbert-halton,shifted-lattice,random-lattice,image-halton,z-sobol";

/// The sampler that the others are held against: pbrt-v4's default.
const BASELINE: &str = "z-sobol";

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
    scene: Vec<&'static str>,
    /// The samplers
    #[arg(long, value_name = "NAME,…", value_delimiter = ',', default_value = SAMPLERS,
        value_parser = one_of(Sampler::all().map(Some).chain([None]), |one| one.map_or("all", Sampler::name)))]
    sampler: Vec<Option<Sampler>>,
    /// The numbers of samples a pixel
    #[arg(long, value_name = "N,…", value_delimiter = ',', default_value = "4,16,64,256")]
    spp: Vec<u32>,
    /// The reference's samples a pixel [default: 16 times the largest of --spp]
    #[arg(long, value_name = "N")]
    reference_spp: Option<u32>,
    /// Average the measures over this many seeds
    #[arg(long, value_name = "R", default_value_t = 1, value_parser = clap::value_parser!(u16).range(1..=256))]
    replicates: u16,
    /// The size of the images, which are measured whole
    #[arg(long, value_name = "WxH", default_value = "160x120")]
    size: Size,
    /// Render and measure only these pixels
    #[arg(long, value_name = "X,Y,W,H")]
    window: Option<Window>,
    /// The pixels that the figure shows [default: a detail of each scene]
    #[arg(long, value_name = "X,Y,W,H")]
    crop: Option<Window>,
    /// Show each pixel's error, magnified, instead of its colour
    #[arg(long)]
    errors: bool,
    /// The figure, as .png or .svg
    #[arg(short, long, value_name = "FILE", default_value = "compare.png")]
    output: PlotFile,
    #[command(flatten)]
    options: SamplerArgs,
    #[command(flatten)]
    backend: BackendArgs,
    /// Print the measures as one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<()> {
    let plan = Plan::new(&args)?;
    let backend = args.backend.open()?;
    let mut studies = Vec::new();
    args.output.save_with(|| {
        let bar = progress::bar(plan.paths(), "");
        for &(scene, crop) in &plan.scenes {
            bar.set_message(scene);
            studies.push(Study::new(scene, crop, &plan, &backend, &bar)?);
        }
        Ok(figure::grid(&plan, &studies))
    })?;
    note!("wrote {}", args.output.path().display());
    let print = if args.json { report::json } else { report::tables };
    print(&plan, &studies, &backend)
}
