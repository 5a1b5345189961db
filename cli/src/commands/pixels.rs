//! `cuqmc pixels`.

use cuqmc::Sampler;

use crate::args::whole_number;
use crate::args::{BackendArgs, FormatArgs, SamplerArgs, Size, Window, sampler_parser};
use crate::output::{FORMAT_HELP, OutputFile, format_parser};
use crate::samples::{self, SampleFile};

/// Write the samples of every pixel of an image
#[derive(clap::Args)]
#[command(after_help = "Examples:
  cuqmc pixels --size 1920x1080 --spp 4 --dims 8 -o samples.npy
  cuqmc pixels --sampler z-sobol --size 640x480 --window 0,0,64,64 --spp 16 --dims 4 --seed 1 -o tile.csv")]
pub struct Args {
    /// The pixel sampler
    #[arg(long, value_name = "NAME", default_value_t, value_parser = sampler_parser())]
    sampler: Sampler,
    /// The image's size, up to 32768 pixels on each side
    #[arg(long, value_name = "WxH")]
    size: Size,
    /// Write only these pixels of the image
    #[arg(long, value_name = "X,Y,W,H")]
    window: Option<Window>,
    /// Samples per pixel
    #[arg(long, value_name = "N", value_parser = whole_number::<u64>)]
    spp: u64,
    /// The first sample's index
    #[arg(long, value_name = "I", default_value_t = 0, value_parser = whole_number::<u64>)]
    start: u64,
    /// Dimensions per sample
    #[arg(long, value_name = "D", value_parser = whole_number::<u32>)]
    dims: u32,
    /// A .npy, .csv or .bin file, of shape (H, W, spp, dims) or, as planes, (spp, dims, H, W)
    #[arg(short, long, value_name = "FILE")]
    output: OutputFile,
    #[arg(long = "format", value_name = "NAME", help = FORMAT_HELP, value_parser = format_parser(SampleFile::FORMATS))]
    output_format: Option<&'static str>,
    #[command(flatten)]
    options: SamplerArgs,
    #[command(flatten)]
    format: FormatArgs,
    #[command(flatten)]
    backend: BackendArgs,
    /// Describe the file as one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let builder = args.options.builder(args.sampler, args.size, args.window, args.dims);
    let request = args.format.apply(builder).start(args.start).count(args.spp).build()?;
    let dtype = args.format.dtype_for(&request);
    samples::export(
        &request,
        dtype,
        &args.backend,
        Some(args.output),
        args.output_format,
        args.json,
    )
}
