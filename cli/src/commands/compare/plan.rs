//! What a comparison will render. All of it is checked here, before the first path is traced.

use anyhow::Result;
use cuqmc::quality::Noise;
use cuqmc::{Request, RequestBuilder, Sampler};
use cuqmc_tracer::DIMENSIONS;

use super::args::Args;
use super::crop::crop;
use crate::args::SamplerArgs;
use crate::rendering::{self, paths};
use crate::wrong_call;

/// It is unbiased, so under seeds of its own it favours no sampler, not even itself.
const REFERENCE_SAMPLER: &str = "owen-sobol";
/// The reference's samples for each of the best image's. It then adds a few percent to an error.
const REFERENCE_FACTOR: u32 = 16;
/// More rows than this are no figure any more.
const MAX_COUNTS: usize = 32;
/// An image's error lacks its outermost pixels.
const MIN_SIDE: u32 = Noise::MIN_SIDE as u32 + 2;

pub struct Plan {
    /// Each with its crop, measured from the window's corner.
    pub scenes: Vec<(&'static str, [u32; 4])>,
    pub contenders: Vec<Contender>,
    /// Ascending.
    pub counts: Vec<u32>,
    /// The two halves of the reference. Their difference tells its own error.
    pub reference: [Request; 2],
    /// Whether crops are of the error, rather than of the image.
    pub shows_errors: bool,
    pub replicates: u16,
    pub warnings: Vec<String>,
}

/// A sampler with its options: a column of the figure.
pub struct Contender {
    pub name: String,
    builder: RequestBuilder,
    first_seed: u64,
}

impl Contender {
    /// A request may hold a large table, so each is built only when its image is rendered. The
    /// first replicate is the image that `render` makes.
    pub fn request(&self, spp: u32, replicate: u16) -> Result<Request> {
        let seed = (replicate > 0).then(|| self.first_seed.wrapping_add(replicate.into()));
        rendering::request(self.builder.clone().maybe(seed, RequestBuilder::seed), spp)
    }
}

impl Plan {
    pub fn new(args: &Args) -> Result<Self> {
        let mut counts = args.spp.clone();
        counts.sort_unstable();
        counts.dedup();
        if counts.len() > MAX_COUNTS {
            let given = counts.len();
            return Err(wrong_call(format!("--spp has {given} counts; give at most {MAX_COUNTS}")));
        }
        let (contenders, warnings) = contenders(args, &counts)?;
        let reference = reference(args, counts.last().copied().unwrap_or(1))?;
        let window @ [_, _, width, height] = reference[0].window();
        if width.min(height) < MIN_SIDE {
            return Err(wrong_call(format!(
                "{width}x{height} pixels are too few to measure; give each side at least {MIN_SIDE}"
            )));
        }
        let with_crop = |scene| Ok((scene, crop(scene, args.crop, args.size, window)?));
        let scenes = distinct(args.scene.iter().copied()).map(with_crop).collect::<Result<_>>()?;
        let (shows_errors, replicates) = (args.errors, args.replicates);
        Ok(Self { scenes, contenders, counts, reference, shows_errors, replicates, warnings })
    }

    pub fn paths(&self) -> u64 {
        let pixels = paths(&self.reference[0]) / self.reference[0].count();
        let columns = self.contenders.len() as u64 * u64::from(self.replicates);
        let samples = columns * self.counts.iter().copied().map(u64::from).sum::<u64>();
        (samples + self.reference_spp()).saturating_mul(pixels * self.scenes.len() as u64)
    }

    pub fn reference_spp(&self) -> u64 {
        self.reference.iter().map(Request::count).sum()
    }
}

fn distinct<T: PartialEq>(values: impl Iterator<Item = T>) -> impl Iterator<Item = T> {
    let mut seen = Vec::new();
    for value in values {
        if !seen.contains(&value) {
            seen.push(value);
        }
    }
    seen.into_iter()
}

/// Each sampler as it is, followed by itself with the options if it takes them, and the warnings.
fn contenders(args: &Args, counts: &[u32]) -> Result<(Vec<Contender>, Vec<String>)> {
    let mut warnings = Vec::new();
    let mut contender = |name: String, builder: RequestBuilder| -> Result<Contender> {
        let contender = Contender { name, builder, first_seed: seed(args) };
        // Replicates differ only in their seeds, so the last one stands for all.
        for &spp in counts {
            warnings.extend(contender.request(spp, args.replicates - 1)?.warnings());
        }
        Ok(contender)
    };
    let mut plain = SamplerArgs::default();
    plain.randomisation.seed = args.options.randomisation.seed;
    plain.declared_spp = args.options.declared_spp;

    let named =
        |&one: &Option<Sampler>| Sampler::all().filter(move |&it| one.is_none_or(|one| one == it));
    let samplers: Vec<_> = distinct(args.sampler.iter().flat_map(named)).collect();
    let (suffix, mut contenders, mut refusals) = (suffix(&args.options), Vec::new(), Vec::new());
    for &sampler in &samplers {
        let [plain, options] = [&plain, &args.options].map(|it| it.for_one_of(sampler, &samplers));
        contenders.push(contender(sampler.to_string(), builder(args, &plain, sampler)?)?);
        if !suffix.is_empty() {
            match contender(format!("{sampler}{suffix}"), builder(args, &options, sampler)?) {
                Ok(variant) => contenders.push(variant),
                Err(refusal) => refusals.push(refusal.to_string()),
            }
        }
    }
    if refusals.len() == samplers.len() {
        let reasons: Vec<_> = distinct(refusals.into_iter()).collect();
        return Err(wrong_call(format!(
            "no sampler takes these options:\n  {}",
            reasons.join("\n  ")
        )));
    }
    Ok((contenders, distinct(warnings.into_iter()).collect()))
}

/// What the options add to a sampler's name.
fn suffix(options: &SamplerArgs) -> String {
    let randomisation = &options.randomisation;
    let file = |path: &std::path::PathBuf| Some(path.file_name()?.to_string_lossy().into_owned());
    let words = [
        options.instances.map(|instances| format!("×{instances}")),
        randomisation.generator.as_ref().and_then(file),
        options.tiles.as_ref().and_then(file),
        randomisation.scramble.map(|scramble| scramble.name().into()),
        randomisation.fold.then(|| "folded".into()),
    ];
    words.iter().flatten().map(|word| format!(" {word}")).collect()
}

fn builder(args: &Args, options: &SamplerArgs, sampler: Sampler) -> Result<RequestBuilder> {
    Ok(options.builder(sampler, args.size, args.window, DIMENSIONS).load()?)
}

/// Replicates count up from the seed, and the reference down, so they never share one.
fn seed(args: &Args) -> u64 {
    args.options.randomisation.seed.unwrap_or(0)
}

fn reference(args: &Args, largest_count: u32) -> Result<[Request; 2]> {
    let usual = largest_count.saturating_mul(REFERENCE_FACTOR);
    let spp = args.reference_spp.unwrap_or(usual);
    if spp <= largest_count {
        return Err(wrong_call(format!(
            "a reference of {spp} samples cannot judge an image of {largest_count}; \
             raise --reference-spp, or lower --spp"
        )));
    }
    let builder = builder(args, &SamplerArgs::default(), REFERENCE_SAMPLER.parse()?)?;
    let half = |offset| {
        rendering::request(builder.clone().seed(seed(args).wrapping_sub(offset)), spp.div_ceil(2))
    };
    Ok([half(1)?, half(2)?])
}
