//! `cuqmc validate`.

mod check;
mod report;

use anyhow::Result;
use check::Check;
use clap::builder::PossibleValuesParser;
use cuqmc::{Dtype, Family, Layout, RequestBuilder, Sampler, Work};

use crate::args::whole_number;
use crate::args::{
    BackendArgs, Choice, FormatArgs, SamplerArgs, SequenceArgs, Size, Window, family_parser,
};
use crate::output::note;
use crate::samples::{SampleFile, SampleReader};
use crate::wrong_call;

/// Compute every pixel's samples and integral, and compare them bit for bit with the reference
#[derive(clap::Args)]
#[command(after_help = "Examples:
  cuqmc validate
  cuqmc validate --backend cuda --every-kernel --json
  cuqmc validate --input theirs.npy --sampler z-sobol --seed 7
  cuqmc validate --input - --sequence halton --count 4096 --dims 8
  cuqmc validate --sequence sobol --scramble owen --count 1000000 --dims 64")]
#[command(group(clap::ArgGroup::new("sequences").args(["sequence", "every_kernel"])))]
pub struct Args {
    /// A pixel sampler, or all [default: shifted-lattice]
    #[arg(long, value_name = "NAME|all", value_parser = samplers, conflicts_with = "sequence")]
    sampler: Option<Samplers>,
    /// Check every pixel sampler and sequence in both layouts, as uniform values and as normal deviates
    #[arg(long, conflicts_with_all = ["sampler", "sequence", "input", "layout", "normal", "fast_normal"])]
    every_kernel: bool,
    /// The image's size [default: 1920x1080]
    #[arg(long, value_name = "WxH", conflicts_with = "sequence")]
    size: Option<Size>,
    /// Only these pixels
    #[arg(long, value_name = "X,Y,W,H", conflicts_with = "sequence")]
    window: Option<Window>,
    /// Samples per pixel [default: 8]
    #[arg(long, value_name = "N", conflicts_with = "sequence", value_parser = whole_number::<u64>)]
    spp: Option<u64>,
    /// Check a sequence instead of a pixel sampler
    #[arg(long, value_name = "NAME", value_parser = family_parser(), conflicts_with_all = ["instances", "declared_spp", "tiles"])]
    sequence: Option<Family>,
    /// The sequence's points [default: 1048576]
    #[arg(long, value_name = "N", requires = "sequences", value_parser = whole_number::<u64>)]
    count: Option<u64>,
    /// The first sample's or point's index
    #[arg(long, value_name = "I", default_value_t = 0, value_parser = whole_number::<u64>)]
    start: u64,
    /// Dimensions [default: 8]
    #[arg(long, value_name = "D", value_parser = whole_number::<u32>)]
    dims: Option<u32>,
    /// Check this .npy, .csv or .bin file, or - for standard input, instead of computing
    #[arg(long, value_name = "FILE")]
    input: Option<SampleFile>,
    /// The format of --input [default: what its name or its first bytes show]
    #[arg(long = "format", value_name = "NAME", requires = "input", ignore_case = true,
        value_parser = PossibleValuesParser::new(SampleFile::FORMATS))]
    input_format: Option<String>,
    /// The f64 points of --input have 32 bits, and not 53
    #[arg(long = "32-bit", requires = "input", requires = "sequence")]
    has_32_bits: bool,
    #[command(flatten)]
    sampler_options: SamplerArgs,
    #[command(flatten)]
    sequence_options: SequenceArgs,
    #[command(flatten)]
    format: FormatArgs,
    #[command(flatten)]
    backend: BackendArgs,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

/// A sampler's kernels for normal deviates differ from its others only in their last step, so
/// `--every-kernel` checks no more of their coordinates than this.
const NORMAL_COORDINATES: usize = 1 << 22;

#[derive(Clone)]
struct Samplers(Vec<Sampler>);

fn samplers(name: &str) -> cuqmc::Result<Samplers> {
    Ok(Samplers(if name.eq_ignore_ascii_case("all") {
        Sampler::all().collect()
    } else {
        vec![name.parse()?]
    }))
}

pub fn run(mut args: Args) -> Result<()> {
    let open = |file| SampleReader::open(file, args.input_format.as_deref());
    let mut input = args.input.as_ref().map(open).transpose()?;
    if let Some(input) = &mut input {
        let asked = args.format.dtype;
        args.default_to(input)?;
        if let Some(held) = args.format.dtype.filter(|&held| asked.is_some_and(|it| it != held)) {
            let held = held.name();
            return Err(wrong_call(format!(
                "--dtype has no effect, as the file holds {held}; leave it out"
            )));
        }
        if args.backend.choice != Choice::Auto {
            return Err(wrong_call(
                "--backend has no effect with --input, which only the reference checks; leave it out",
            ));
        }
    }
    let checks = args.checks()?;
    for warning in checks.iter().flat_map(|check| check.request.warnings()) {
        note!("warning: {warning}");
    }
    let backend = args.backend.open_for(if input.is_some() { Work::Fill } else { Work::Any })?;
    let outcomes = match (&mut input, checks.as_slice()) {
        (Some(input), [check]) => vec![check.file(input, args.has_32_bits)?],
        (Some(_), _) => {
            return Err(wrong_call("a file holds one sampler's values; name it with --sampler"));
        }
        (None, _) => checks.iter().map(|check| check.backend(&backend)).collect::<Result<_>>()?,
    };
    report::conclude(input.is_none().then_some(&backend), &outcomes, args.json)
}

impl Args {
    /// Takes from a file what the options leave open.
    fn default_to(&mut self, input: &mut SampleReader) -> Result<()> {
        // Counting the lines of a pipe means storing them, which a full description spares.
        let is_described = self.count.or(self.spp).is_some() && self.dims.is_some();
        let shape = if input.is_text() && is_described { None } else { input.shape()? };
        // Text only suggests a type, so there `--dtype` decides.
        if !input.is_text() || self.format.dtype.is_none() {
            self.format.dtype = input.dtype().or(self.format.dtype);
        }
        let Some(shape) = shape else { return Ok(()) };
        let narrow = |extent: u64| extent.try_into().unwrap_or(u32::MAX);
        let (size, count, dims) = match (&shape[..], self.format.layout, self.sequence) {
            (&[h, w, spp, dims], Layout::Pixel, None)
            | (&[spp, dims, h, w], Layout::Plane, None) => {
                (Some(Size { width: narrow(w), height: narrow(h) }), spp, dims)
            }
            (&[count, dims], Layout::Pixel, Some(_)) | (&[dims, count], Layout::Plane, Some(_)) => {
                (None, count, dims)
            }
            (&[lines, dims], Layout::Pixel, None) if input.is_text() => {
                let Some(pixels) = self.stated_pixels() else {
                    return Err(wrong_call(
                        "text does not show what made it; add --sequence, or the image's --size",
                    ));
                };
                (None, (lines / pixels.max(1)).max(1), dims)
            }
            _ => return Ok(()),
        };
        self.size = self.size.or(size.filter(|_| self.window.is_none()));
        self.spp = self.spp.or(Some(count));
        self.count = self.count.or(Some(count));
        self.dims = self.dims.or(Some(narrow(dims)));
        Ok(())
    }

    fn stated_pixels(&self) -> Option<u64> {
        let window = self.window.map(|Window([.., width, height])| Size { width, height });
        window.or(self.size).map(|size| u64::from(size.width) * u64::from(size.height))
    }

    fn checks(&self) -> Result<Vec<Check>> {
        if self.sequence.is_none() && self.sequence_options.any_given() {
            return Err(wrong_call(
                "--order, --part, --base and --permutations are for sequences; add --sequence",
            ));
        }
        let dtype = self.format.dtype;
        let check = |name, builder: RequestBuilder, dtype: Option<Dtype>| -> Result<Check> {
            let request = builder.start(self.start).build()?;
            let dtype = dtype.unwrap_or(request.default_dtype());
            request.check_dtype(dtype)?;
            Ok(Check { name, request, dtype })
        };
        if !self.every_kernel {
            if let Some(family) = self.sequence {
                return Ok(vec![check(family.name(), self.points(family)?, dtype)?]);
            }
            let samplers = self.sampler.clone().map_or(vec![Sampler::default()], |given| given.0);
            return samplers
                .iter()
                .map(|&sampler| check(sampler.name(), self.pixels(sampler, &samplers)?, dtype))
                .collect();
        }
        let (mut subjects, samplers) = (Vec::new(), Vec::from_iter(Sampler::all()));
        for &sampler in &samplers {
            subjects.push((sampler.name(), self.pixels(sampler, &samplers)?));
            subjects.push((sampler.name(), self.pixels(sampler, &samplers)?.domain(&[1])));
        }
        for &family in Family::ALL {
            subjects.push((family.name(), self.points(family)?));
        }
        subjects.push(("net in base 3", self.points(Family::Net)?.base(3)));
        let (mut checks, single) = (Vec::new(), Some(Dtype::F32));
        for (name, builder) in subjects {
            for &layout in Layout::ALL {
                let uniform = check(name, builder.clone().layout(layout), dtype.or(single))?;
                let normal = check(name, builder.clone().layout(layout).normal(true), single)?;
                checks.extend([uniform, normal.shortened(NORMAL_COORDINATES)]);
                // A sequence's kernel has code of its own for `f64`.
                if checks.last().is_some_and(|it| it.request.shape().len() == 2) {
                    let double = check(name, builder.clone().layout(layout), Some(Dtype::F64))?;
                    checks.push(double.shortened(NORMAL_COORDINATES));
                }
            }
        }
        checks.push(check(
            "normal deviates",
            self.points(Family::Sobol)?.normal(true),
            Some(Dtype::F64),
        )?);
        let fast = self.points(Family::Sobol)?.fast_normal(true);
        checks.push(check("fast normal deviates", fast, single)?);
        Ok(checks)
    }

    fn dims(&self) -> u32 {
        self.dims.unwrap_or(8)
    }

    fn pixels(&self, sampler: Sampler, among: &[Sampler]) -> Result<RequestBuilder> {
        let size = self.size.unwrap_or(Size { width: 1920, height: 1080 });
        let options = self.sampler_options.for_one_of(sampler, among);
        let builder = options.builder(sampler, size, self.window, self.dims());
        Ok(self.format.apply(builder).count(self.spp.unwrap_or(8)))
    }

    fn points(&self, family: Family) -> Result<RequestBuilder> {
        let randomisation = &self.sampler_options.randomisation;
        let builder = self.sequence_options.builder(family, randomisation, self.dims());
        Ok(self.format.apply(builder).count(self.count.unwrap_or(1 << 20)))
    }
}
