//! `cuqmc ptx`.

mod manifest;

use std::io::Write;
use std::path::PathBuf;

use anyhow::Result;
use cuqmc::kernels::tables::words;
use cuqmc::ptx::{self, Launch};
use cuqmc::{Family, Sampler};

use crate::args::whole_number;
use crate::args::{
    FormatArgs, SamplerArgs, SequenceArgs, Size, Window, family_parser, sampler_parser,
};
use crate::output::{note, print_json, say, write_file};
use crate::wrong_call;

/// Write the kernels as PTX, their manifest, or the table and arguments of one launch
#[derive(clap::Args)]
#[command(after_help = "Examples:
  cuqmc ptx -o cuqmc.ptx --json > manifest.json
  cuqmc ptx --entry fill_pixels_shifted_lattice -o small.ptx
  cuqmc ptx --table table.bin --sampler z-sobol --size 640x480 --spp 16 --dims 8 --seed 1 --json
  cuqmc ptx --table table.bin --sequence sobol --count 4096 --dims 32")]
pub struct Args {
    /// Write the module here. Without it, --json and --table, the module is printed
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Keep only this kernel, which a driver then compiles in a fraction of the time
    #[arg(long, value_name = "NAME")]
    entry: Option<String>,
    /// Print the manifest as one JSON object; with --table, the launch is in it
    #[arg(long)]
    json: bool,
    /// Write a launch's table here, as little-endian 32-bit words, and print its arguments
    #[arg(long, value_name = "FILE", requires = "dims")]
    table: Option<PathBuf>,
    #[command(flatten)]
    launch: LaunchArgs,
}

#[derive(clap::Args)]
#[command(next_help_heading = "The launch that --table is for")]
#[group(skip)]
struct LaunchArgs {
    /// The pixel sampler [default: shifted-lattice]
    #[arg(long, value_name = "NAME", value_parser = sampler_parser(), requires = "table")]
    sampler: Option<Sampler>,
    /// The image's size
    #[arg(long, value_name = "WxH", requires = "table")]
    size: Option<Size>,
    /// Only these pixels
    #[arg(long, value_name = "X,Y,W,H", requires = "table")]
    window: Option<Window>,
    /// A sequence instead of a pixel sampler
    #[arg(long, value_name = "NAME", value_parser = family_parser(), requires = "table",
        conflicts_with_all = ["sampler", "size", "window", "instances", "declared_spp", "tiles"])]
    sequence: Option<Family>,
    /// Samples per pixel, or points
    #[arg(long, visible_alias = "spp", value_name = "N", default_value_t = 1, requires = "table", value_parser = whole_number::<u64>)]
    count: u64,
    /// The first sample's or point's index
    #[arg(long, value_name = "I", default_value_t = 0, requires = "table", value_parser = whole_number::<u64>)]
    start: u64,
    /// Dimensions
    #[arg(long, value_name = "D", requires = "table", value_parser = whole_number::<u32>)]
    dims: Option<u32>,
    #[command(flatten)]
    sampler_options: SamplerArgs,
    #[command(flatten)]
    sequence_options: SequenceArgs,
    #[command(flatten)]
    format: FormatArgs,
}

impl LaunchArgs {
    fn build(&self, dims: u32) -> Result<Launch> {
        let builder = match (self.sequence, self.size) {
            (Some(family), _) => {
                let randomisation = &self.sampler_options.randomisation;
                self.sequence_options.builder(family, randomisation, dims)
            }
            (None, Some(size)) if !self.sequence_options.any_given() => {
                let sampler = self.sampler.unwrap_or_default();
                self.sampler_options.builder(sampler, size, self.window, dims)
            }
            (None, Some(_)) => Err(wrong_call("--order, --part and --base are for --sequence"))?,
            (None, None) => Err(wrong_call("--table needs the image's --size, or a --sequence"))?,
        };
        let request = self.format.apply(builder).start(self.start).count(self.count).build()?;
        for warning in request.warnings() {
            note!("warning: {warning}");
        }
        Ok(Launch::fill(&request, self.format.dtype.unwrap_or_default())?)
    }

    fn any_given(&self) -> bool {
        self.sampler_options.any_given()
            || self.sequence_options.any_given()
            || self.format.any_given()
    }
}

pub fn run(args: Args) -> Result<()> {
    crate::output::claim(args.output.iter().chain(&args.table))?;
    let module = match &args.entry {
        Some(name) if manifest::entry_names().contains(name) => ptx::with_only(name),
        Some(name) => {
            Err(wrong_call(format!("no kernel is called `{name}`; `cuqmc ptx --json` lists them")))?
        }
        None => ptx::SAMPLERS.to_owned(),
    };
    let launch = args.launch.dims.map(|dims| args.launch.build(dims)).transpose()?;
    if launch.is_none() && args.launch.any_given() {
        return Err(wrong_call(
            "a sampler's options have no effect without --table, as the PTX serves them all; leave them out",
        ));
    }
    let mut manifest = manifest::manifest();

    if let Some(path) = &args.output {
        write_file(path, |file| Ok(file.write_all(module.as_bytes())?))?;
    }
    if let (Some(path), Some(launch)) = (&args.table, &launch) {
        let mut table = words(launch.request.table()).iter();
        write_file(path, |file| {
            Ok(table.try_for_each(|word| file.write_all(&word.to_le_bytes()))?)
        })?;
        manifest["launch"] = manifest::launch(launch, args.launch.format.dtype.unwrap_or_default());
    }
    if args.json {
        print_json(&manifest)?;
    } else if let Some(launch) = manifest["launch"].as_object() {
        for (name, value) in launch {
            say!("{name:<12} {value}");
        }
    } else if args.output.is_none() {
        std::io::stdout().write_all(module.as_bytes())?;
    }
    Ok(())
}
