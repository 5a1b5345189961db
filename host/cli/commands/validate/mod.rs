//! `cuqmc validate`.

mod check;
mod report;

use anyhow::Result;
use cuqmc::{Dtype, Family, Layout, Request, Sampler};

use crate::args::{
    BackendArgs, FormatArgs, SamplerArgs, SequenceArgs, Size, Window, family_parser,
};
use crate::output::note;
use crate::samples::{SampleFile, SampleReader};
use crate::wrong_call;

/// Compute every pixel's samples and integral, and compare them bit for bit with the reference
#[derive(clap::Args)]
#[command(after_help = "Examples:
  cuqmc validate
  cuqmc validate --backend cuda --sampler all --json
  cuqmc validate --input theirs.npy --sampler z-sobol --seed 7
  cuqmc validate --sequence sobol --scramble owen --count 1000000 --dims 64")]
pub struct Args {
    /// A pixel sampler, or all [default: shifted-lattice]
    #[arg(long, value_name = "NAME|all", value_parser = samplers, conflicts_with = "sequence")]
    sampler: Option<Samplers>,
    /// The image's size [default: 1920x1080]
    #[arg(long, value_name = "WxH", conflicts_with = "sequence")]
    size: Option<Size>,
    /// Only these pixels
    #[arg(long, value_name = "X,Y,W,H", conflicts_with = "sequence")]
    window: Option<Window>,
    /// Samples a pixel [default: 8]
    #[arg(long, value_name = "N", conflicts_with = "sequence")]
    spp: Option<u64>,
    /// Check a sequence instead of a pixel sampler
    #[arg(long, value_name = "NAME", value_parser = family_parser(), conflicts_with_all = ["instances", "declared_spp", "tiles"])]
    sequence: Option<Family>,
    /// The sequence's points [default: 1048576]
    #[arg(long, value_name = "N", requires = "sequence")]
    count: Option<u64>,
    /// The first sample's or point's index
    #[arg(long, value_name = "I", default_value_t = 0)]
    start: u64,
    /// Dimensions [default: 8]
    #[arg(long, value_name = "D")]
    dims: Option<u32>,
    /// Check this .npy or .bin file instead of computing; a .npy gives its own type and shape
    #[arg(long, value_name = "FILE")]
    input: Option<SampleFile>,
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

#[derive(Clone)]
struct Samplers(Vec<Sampler>);

fn samplers(name: &str) -> cuqmc::Result<Samplers> {
    Ok(Samplers(if name == "all" {
        Sampler::all().collect()
    } else {
        vec![name.parse()?]
    }))
}

pub fn run(mut args: Args) -> Result<()> {
    let mut input = args.input.as_ref().map(SampleReader::open).transpose()?;
    if let Some((dtype, shape)) = input.as_ref().and_then(|input| input.header.as_ref()) {
        args.default_to(*dtype, shape);
    }
    let (requests, dtype) = (args.requests()?, args.format.dtype);
    for (_, request) in &requests {
        request.check_dtype(dtype)?;
        request
            .warnings()
            .iter()
            .for_each(|warning| note!("warning: {warning}"));
    }
    let backend = args.backend.open()?;
    let outcomes = match (&mut input, requests.as_slice()) {
        (Some(input), [(name, request)]) => vec![check::file(name, request, dtype, input)?],
        (Some(_), _) => {
            return Err(wrong_call(
                "a file holds one sampler's values; name it with --sampler",
            ));
        }
        (None, _) => {
            let each = requests
                .iter()
                .map(|(name, request)| check::backend(name, request, dtype, &backend));
            each.collect::<Result<_>>()?
        }
    };
    report::conclude(input.is_none().then_some(&backend), &outcomes, args.json)
}

impl Args {
    /// Takes from a file's header what the options leave open.
    fn default_to(&mut self, dtype: Dtype, shape: &[u64]) {
        self.format.dtype = dtype;
        let narrow = |extent: u64| extent.try_into().unwrap_or(u32::MAX);
        let (size, count, dims) = match (shape, self.format.layout, self.sequence) {
            (&[h, w, spp, dims], Layout::Pixel, None)
            | (&[spp, dims, h, w], Layout::Plane, None) => (
                Some(Size {
                    width: narrow(w),
                    height: narrow(h),
                }),
                spp,
                dims,
            ),
            (&[count, dims], Layout::Pixel, Some(_)) | (&[dims, count], Layout::Plane, Some(_)) => {
                (None, count, dims)
            }
            _ => return,
        };
        self.size = self.size.or(size.filter(|_| self.window.is_none()));
        self.spp = self.spp.or(Some(count));
        self.count = self.count.or(Some(count));
        self.dims = self.dims.or(Some(narrow(dims)));
    }

    fn requests(&self) -> Result<Vec<(&'static str, Request)>> {
        let dims = self.dims.unwrap_or(8);
        let finish = |builder, count: u64| {
            self.format
                .apply(builder)
                .start(self.start)
                .count(count)
                .build()
        };
        if let Some(family) = self.sequence {
            let builder =
                self.sequence_options
                    .builder(family, &self.sampler_options.randomisation, dims)?;
            return Ok(vec![(
                family.name(),
                finish(builder, self.count.unwrap_or(1 << 20))?,
            )]);
        }
        if self.sequence_options.any_given() {
            return Err(wrong_call(
                "--order, --part and --base are for sequences; add --sequence",
            ));
        }
        let size = self.size.unwrap_or(Size {
            width: 1920,
            height: 1080,
        });
        let samplers = self
            .sampler
            .clone()
            .map_or(vec![Sampler::default()], |given| given.0);
        let request = |sampler: Sampler| {
            let builder = self
                .sampler_options
                .builder(sampler, size, self.window, dims)?;
            Ok((sampler.name(), finish(builder, self.spp.unwrap_or(8))?))
        };
        samplers.into_iter().map(request).collect()
    }
}
