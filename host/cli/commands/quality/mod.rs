//! `cuqmc quality`.

mod pictures;
mod report;

use anyhow::Result;
use cuqmc::quality::{Case, Curve, Experiment};
use cuqmc::{Request, RequestBuilder, Sampler};

use crate::args::{SamplerArgs, Size, ThreadArgs, one_of};
use crate::plot::PlotFile;
use crate::{progress, wrong_call};

/// The sampler that the others are held against: pbrt-v4's default.
const BASELINE: &str = "z-sobol";

const EXAMPLES: &str = "\
Examples:
  cuqmc quality
  cuqmc quality --sampler all --case edges --curves curves.svg --images errors.png
  cuqmc quality --generator mine.txt --dims 16 --spp 2,8,32 --json";

/// Measure pixel samplers' raw and blurred error, as a ratio to z-sobol's
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, mut_arg("declared_spp", |arg| arg.hide(true)))]
pub struct Args {
    /// The samplers
    #[arg(long, value_name = "NAME,…", value_delimiter = ',', default_value = Sampler::default().name(),
        value_parser = one_of(Sampler::all().map(Some).chain([None]), |one| one.map_or("all", Sampler::name)))]
    sampler: Vec<Option<Sampler>>,
    /// The integrands; pictures show the first [default: all that fit]
    #[arg(long, value_name = "NAME,…", value_delimiter = ',', value_parser = one_of(Case::ALL.iter().copied(), Case::name))]
    case: Vec<Case>,
    /// The numbers of samples a pixel
    #[arg(long, value_name = "N,…", value_delimiter = ',', default_value = "1,4,16,64,256")]
    spp: Vec<u32>,
    /// How many dimensions to measure in
    #[arg(long, value_name = "D", default_value_t = 32)]
    dims: u32,
    /// The first of those dimensions
    #[arg(long, value_name = "J", default_value_t = 0)]
    first_dim: u32,
    /// Integrands for each projection [default: 48; other-edges: 8]
    #[arg(long, value_name = "N")]
    integrands: Option<u32>,
    /// The side of a window, in pixels
    #[arg(long, value_name = "N", default_value_t = 64)]
    side: u32,
    /// Draw the error against the sample count, as .png or .svg
    #[arg(long, value_name = "FILE")]
    curves: Option<PlotFile>,
    /// Draw error images, raw and blurred, and their spectra, as .png or .svg
    #[arg(long, value_name = "FILE")]
    images: Option<PlotFile>,
    /// The sample counts of the images
    #[arg(
        long,
        value_name = "N,…",
        value_delimiter = ',',
        default_value = "1,16",
        requires = "images"
    )]
    image_spp: Vec<u32>,
    /// The first pixel of the images
    #[arg(
        long,
        value_name = "X,Y",
        value_delimiter = ',',
        default_value = "900,500",
        requires = "images"
    )]
    image_at: Vec<u32>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    options: SamplerArgs,
    #[command(flatten)]
    threads: ThreadArgs,
}

/// A sampler with its options.
struct Contender {
    name: String,
    request: RequestBuilder,
}

/// One curve for each contender.
struct Results {
    case: Case,
    curves: Vec<Curve>,
}

pub fn run(args: Args) -> Result<()> {
    args.threads.apply()?;
    let cases = args.cases()?;
    let contenders = args.contenders()?;
    if let Some(file) = &args.images {
        let &[x, y] = &args.image_at[..] else {
            return Err(wrong_call("--image-at takes two numbers, as in 900,500"));
        };
        let experiment = args.experiment(cases[0]);
        file.save_with(|| {
            pictures::images(&experiment, cases[0], &contenders, &args.image_spp, [x, y])
        })?;
    }
    let mut results = Vec::new();
    match &args.curves {
        Some(file) => file.save_with(|| {
            results = measure(&args, &cases, &contenders)?;
            Ok(pictures::curves(&results[0], &contenders))
        })?,
        None => results = measure(&args, &cases, &contenders)?,
    }
    let print = if args.json { report::json } else { report::tables };
    print(&results, &contenders)
}

fn measure(args: &Args, cases: &[Case], contenders: &[Contender]) -> Result<Vec<Results>> {
    let bar = progress::bar((cases.len() * contenders.len()) as u64, "measuring");
    let mut results = Vec::new();
    for &case in cases {
        let experiment = args.experiment(case);
        let mut curves = Vec::new();
        for contender in contenders {
            curves.push(experiment.measure(&contender.request)?);
            bar.inc(1);
        }
        results.push(Results { case, curves });
    }
    Ok(results)
}

impl Args {
    /// Those asked for, or else all that fit in the dimensions.
    fn cases(&self) -> Result<Vec<Case>> {
        let check = |&case: &Case| self.experiment(case).check();
        if self.case.is_empty() {
            check(&Case::Edges)?;
            return Ok(Case::ALL.iter().copied().filter(|case| check(case).is_ok()).collect());
        }
        self.case.iter().try_for_each(check)?;
        Ok(self.case.clone())
    }

    fn dimensions(&self) -> std::ops::Range<u32> {
        self.first_dim..self.first_dim.saturating_add(self.dims)
    }

    fn experiment(&self, case: Case) -> Experiment {
        let experiment =
            Experiment::new(case).dimensions(self.dimensions()).counts(&self.spp).side(self.side);
        self.integrands.into_iter().fold(experiment, Experiment::integrands)
    }

    /// The baseline, which takes no option but the seed, and then the samplers asked for.
    fn contenders(&self) -> Result<Vec<Contender>> {
        if self.options.declared_spp.is_some() {
            return Err(wrong_call(
                "quality declares each count of --spp in turn; drop --declared-spp",
            ));
        }
        let (baseline, randomisation) = (BASELINE.parse()?, &self.options.randomisation);
        let request =
            randomisation.seed.into_iter().fold(Request::pixels(baseline), RequestBuilder::seed);
        let mut contenders = vec![Contender { name: BASELINE.to_owned(), request }];
        let asked = |sampler: &Sampler| {
            self.sampler.iter().any(|one| one.is_none_or(|one| one == *sampler))
        };
        for sampler in Sampler::all().filter(asked) {
            let size = Size { width: 1, height: 1 };
            let request = self.options.builder(sampler, size, None, self.dimensions().end)?;
            // Refuses at once an option that this sampler does not take.
            request.clone().count(1).build()?;
            let name = sampler.name().to_owned() + if randomisation.fold { " --fold" } else { "" };
            if name != BASELINE {
                contenders.push(Contender { name, request });
            }
        }
        Ok(contenders)
    }
}
