//! `cuqmc render`.

use std::time::Instant;

use anyhow::Result;
use cuqmc::Sampler;
use cuqmc_tracer::DIMENSIONS;
use serde_json::json;

use crate::args::whole_number;
use crate::args::{BackendArgs, SamplerArgs, Size, Window, describe, sampler_parser};
use crate::output::{
    FORMAT_HELP, OutputFile, choose_formats, format_parser, note, print_json, write_file,
};
use crate::progress;
use crate::rendering::{self, file, paths, scene_parser, trace};

/// Render a built-in scene with a path tracer
#[derive(clap::Args)]
#[command(after_help = "Examples:
  cuqmc render -o cornell.png
  cuqmc render --scene glossy --sampler z-sobol --size 1280x720 --spp 256 --seed 1 -o glossy.exr")]
pub struct Args {
    /// The scene
    #[arg(long, value_name = "NAME", default_value = "cornell", value_parser = scene_parser())]
    scene: &'static str,
    /// The pixel sampler
    #[arg(long, value_name = "NAME", default_value_t, value_parser = sampler_parser())]
    sampler: Sampler,
    /// The image's size, up to 32768 pixels on each side
    #[arg(long, value_name = "WxH", default_value = "640x480")]
    size: Size,
    /// Render only these pixels of the image
    #[arg(long, value_name = "X,Y,W,H")]
    window: Option<Window>,
    /// Samples per pixel
    #[arg(long, value_name = "N", default_value_t = 64, value_parser = whole_number::<u32>)]
    spp: u32,
    /// A .png file in sRGB, or an .exr file of linear 32-bit floats
    #[arg(short, long, value_name = "FILE")]
    output: OutputFile,
    #[arg(long = "format", value_name = "NAME", help = FORMAT_HELP, value_parser = format_parser(file::FORMATS))]
    output_format: Option<&'static str>,
    #[command(flatten)]
    options: SamplerArgs,
    #[command(flatten)]
    backend: BackendArgs,
    /// Describe the image as one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(mut args: Args) -> Result<()> {
    choose_formats([&mut args.output], file::FORMATS, args.output_format)?;
    let builder = args.options.builder(args.sampler, args.size, args.window, DIMENSIONS);
    let (scene, request) = (rendering::scene(args.scene)?, rendering::request(builder, args.spp)?);
    for warning in request.warnings() {
        note!("warning: {warning}");
    }
    let backend = args.backend.open_for(rendering::work(paths(&request)))?;

    let mut seconds = 0.0;
    write_file(&args.output.path, |writer| {
        let (bar, start) = (progress::bar(paths(&request), args.scene), Instant::now());
        let image = trace(&backend, &scene, &request, &bar)?;
        seconds = start.elapsed().as_secs_f64();
        file::encode(&args.output, &image, writer)
    })?;

    let ([_, _, width, height], file) = (request.window(), args.output.path.display());
    if args.json {
        return print_json(&json!({
            "file": file.to_string(),
            "scene": args.scene,
            "sampler": args.sampler.name(),
            "width": width,
            "height": height,
            "spp": args.spp,
            "backend": backend.name(),
            "seconds": seconds,
            "warnings": request.warnings(),
        }));
    }
    let (spp, backend) = (args.spp, describe(&backend));
    note!("wrote {file}: {width}x{height} at {spp} spp, in {seconds:.2} s on {backend}");
    Ok(())
}
