//! `cuqmc points`.

use cuqmc::Family;

use crate::args::whole_number;
use crate::args::{BackendArgs, FormatArgs, RandomisationArgs, SequenceArgs, family_parser};
use crate::output::{FORMAT_HELP, OutputFile, format_parser};
use crate::samples::{self, SampleFile};

/// Print or write points of a low-discrepancy sequence
#[derive(clap::Args)]
#[command(mut_arg("domain", |arg| arg.hide(true)))]
#[command(after_help = "Examples:
  cuqmc points --sequence sobol --count 8 --dims 3
  cuqmc points --sequence sobol --scramble none --count 8 --dims 3
  cuqmc points --sequence halton --scramble faure --count 100000 --dims 50 -o halton.npy
  cuqmc points --sequence lattice --seed 7 --part 2/4 --count 1024 --dims 6 --dtype f32 --normal")]
pub struct Args {
    /// The kind of sequence
    #[arg(long, value_name = "NAME", default_value_t, value_parser = family_parser())]
    sequence: Family,
    /// The number of points
    #[arg(long, value_name = "N", value_parser = whole_number::<u64>)]
    count: u64,
    /// The first point's index
    #[arg(long, value_name = "I", default_value_t = 0, value_parser = whole_number::<u64>)]
    start: u64,
    /// Dimensions per point
    #[arg(long, value_name = "D", value_parser = whole_number::<u32>)]
    dims: u32,
    /// A .npy, .csv or .bin file, of shape (count, dims). Without it, CSV is printed
    #[arg(short, long, value_name = "FILE")]
    output: Option<OutputFile>,
    #[arg(long = "format", value_name = "NAME", help = FORMAT_HELP, value_parser = format_parser(SampleFile::FORMATS))]
    output_format: Option<&'static str>,
    #[command(flatten)]
    randomisation: RandomisationArgs,
    #[command(flatten)]
    options: SequenceArgs,
    #[command(flatten)]
    format: FormatArgs,
    #[command(flatten)]
    backend: BackendArgs,
    /// Print one JSON object: the points, or with a file, a description of it
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let builder = args.options.builder(args.sequence, &args.randomisation, args.dims);
    let request = args.format.apply(builder).start(args.start).count(args.count).build()?;
    let dtype = args.format.dtype_for(&request);
    samples::export(&request, dtype, &args.backend, args.output, args.output_format, args.json)
}
