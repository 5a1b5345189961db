//! The options of `cuqmc quality`, and the experiment that they describe.

use std::ops::Range;

use anyhow::Result;
use cuqmc::Sampler;
use cuqmc::internal::options::Domain;
use cuqmc::quality::{Case, Experiment};

use crate::args::whole_number;
use crate::args::{SamplerArgs, ThreadArgs, one_of, sampler_or_all_parser};
use crate::output::{FORMAT_HELP, OutputFile, format_parser};
use crate::plot;
use crate::samples::SampleFile;
use crate::wrong_call;

const EXAMPLES: &str = "\
Examples:
  cuqmc quality
  cuqmc quality --sampler all --case edges --curves curves.svg --images errors.png
  cuqmc quality --input theirs.npy --sampler shifted-lattice --spp 1,4,16
  cuqmc quality --generator mine.txt --dims 16 --spp 2,8,32 --json";

/// Measure pixel samplers' raw and blurred error, as a ratio to z-sobol's
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, mut_arg("declared_spp", |arg| arg.hide(true)))]
pub struct Args {
    /// The samplers [default: shifted-lattice; with --input, none]
    #[arg(long, value_name = "NAME,…", value_delimiter = ',', value_parser = sampler_or_all_parser())]
    pub sampler: Vec<Option<Sampler>>,
    /// Measure the samples in this .npy file, of shape (H, W, spp, dims)
    #[arg(long, value_name = "FILE")]
    pub input: Option<SampleFile>,
    /// The integrands; pictures show the first [default: all that fit]
    #[arg(long, value_name = "NAME,…", value_delimiter = ',', value_parser = one_of(Case::ALL.iter().copied(), Case::name))]
    pub case: Vec<Case>,
    /// The numbers of samples per pixel [default: 1,4,16,64,256; with --input, all that it has]
    #[arg(long, value_name = "N,…", value_delimiter = ',', value_parser = whole_number::<u32>)]
    pub spp: Vec<u32>,
    /// How many dimensions to measure in [default: 32, or as many as --input has]
    #[arg(long, value_name = "D", value_parser = whole_number::<u32>)]
    pub dims: Option<u32>,
    /// The first of those dimensions
    #[arg(long, value_name = "J", default_value_t = 0, value_parser = whole_number::<u32>)]
    pub first_dim: u32,
    /// Measure the samplers in this domain of their paths, outermost key first; root is the path
    /// itself
    #[arg(long, value_name = "K[,K…]|root")]
    pub domain: Option<Domain>,
    /// Integrands for each pair or four of dimensions [default: 48; other-edges: 8]
    #[arg(long, value_name = "N", value_parser = whole_number::<u32>)]
    pub integrands: Option<u32>,
    /// The side of the square of pixels that is measured [default: 64, or what fits --input]
    #[arg(long, value_name = "N", value_parser = whole_number::<u32>)]
    pub side: Option<u32>,
    /// Draw the error against the sample count, as .png or .svg
    #[arg(long, value_name = "FILE")]
    pub curves: Option<OutputFile>,
    /// Draw error images, raw and blurred, and their spectra, as .png or .svg
    #[arg(long, value_name = "FILE")]
    pub images: Option<OutputFile>,
    #[arg(long = "format", value_name = "NAME", help = FORMAT_HELP, value_parser = format_parser(plot::FORMATS))]
    pub output_format: Option<&'static str>,
    /// The sample counts of the images [default: 1,16; with --input, all that it has]
    #[arg(long, value_name = "N,…", value_delimiter = ',', requires = "images", value_parser = whole_number::<u32>)]
    pub image_spp: Vec<u32>,
    /// The first pixel of the images [default: 900,500; with --input, 0,0]
    #[arg(long, value_name = "X,Y", value_delimiter = ',', requires = "images", value_parser = whole_number::<u32>)]
    pub image_at: Vec<u32>,
    /// Print one JSON object
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub options: SamplerArgs,
    #[command(flatten)]
    pub threads: ThreadArgs,
}

impl Args {
    /// What is measured, where the options and the `shape` of an input file leave a choice.
    pub fn scope(&self, shape: Option<[usize; 4]>) -> Result<Scope> {
        let narrow = |extent: usize| extent.try_into().unwrap_or(u32::MAX);
        let [height, width, spp, dimensions] = shape.map_or([u32::MAX; 4], |it| it.map(narrow));
        let or_default = |given: &[u32], usual: &[u32]| match (given, shape) {
            ([], None) => usual.to_vec(),
            ([], Some(_)) => vec![spp],
            _ => given.to_vec(),
        };
        let corner = match (&self.image_at[..], shape) {
            ([], None) => [900, 500],
            ([], Some(_)) => [0, 0],
            (&[x, y], _) => [x, y],
            _ => return Err(wrong_call("--image-at takes two numbers, as in 900,500")),
        };
        let count = self.dims.unwrap_or(dimensions.saturating_sub(self.first_dim).min(32));
        Ok(Scope {
            shape,
            dimensions: self.first_dim..self.first_dim.saturating_add(count),
            counts: or_default(&self.spp, &[1, 4, 16, 64, 256]),
            image_counts: or_default(&self.image_spp, &[1, 16]),
            corner,
            side: self.side.unwrap_or(width.min(height).min(64)),
            integrands: self.integrands,
        })
    }
}

/// The options with their defaults filled in.
pub struct Scope {
    shape: Option<[usize; 4]>,
    pub dimensions: Range<u32>,
    pub counts: Vec<u32>,
    pub image_counts: Vec<u32>,
    /// The first pixel of the images.
    pub corner: [u32; 2],
    pub side: u32,
    integrands: Option<u32>,
}

impl Scope {
    pub fn experiment(&self, case: Case) -> Experiment {
        let experiment = self.shape.into_iter().fold(Experiment::new(case), Experiment::fitted_to);
        let experiment = self.integrands.into_iter().fold(experiment, Experiment::integrands);
        experiment.dimensions(self.dimensions.clone()).counts(&self.counts).side(self.side)
    }

    /// Those asked for, or else all that fit in the dimensions.
    pub fn cases(&self, asked: &[Case]) -> Result<Vec<Case>> {
        if asked.is_empty() {
            return Ok(self.experiment(Case::Edges).fitting_cases()?);
        }
        asked.iter().try_for_each(|&case| self.experiment(case).check())?;
        Ok(asked.to_vec())
    }
}
