//! Who is measured. The first contender is the baseline.

use anyhow::Result;
use cuqmc::internal::options::Domain;
use cuqmc::quality::{Case, Curve, Samples, baseline};
use cuqmc::{Request, RequestBuilder, Sampler};

use super::args::{Args, Scope};
use crate::args::Size;
use crate::wrong_call;

/// A sampler with its options, or the samples of a file.
pub struct Contender<'a> {
    pub name: String,
    pub samples: Samples<'a>,
}

/// One curve for each contender.
pub struct Results {
    pub case: Case,
    pub curves: Vec<Curve>,
}

/// The baseline, which takes no option but the seed, and then the samplers asked for, with the
/// warnings about their options.
pub fn samplers(args: &Args, scope: &Scope) -> Result<(Vec<Contender<'static>>, Vec<String>)> {
    let (options, randomisation) = (&args.options, &args.options.randomisation);
    if options.declared_spp.is_some() {
        return Err(wrong_call(
            "quality declares each count of --spp in turn; drop --declared-spp",
        ));
    }
    let has_options = options.changes_the_sampler() || args.domain.is_some();
    if args.input.is_some() && args.sampler.is_empty() && has_options {
        return Err(wrong_call(
            "--generator, --scramble, --fold, --instances, --tiles and --domain do not change the \
             samples of --input; drop them, or add the --sampler that they are for",
        ));
    }
    let request = Request::pixels(baseline()).maybe(randomisation.seed, RequestBuilder::seed);
    let mut contenders = vec![Contender { name: baseline().to_string(), samples: request.into() }];
    let is_asked = |&sampler: &Sampler| match args.sampler[..] {
        [] => args.input.is_none() && sampler == Sampler::default(),
        _ => args.sampler.iter().any(|one| one.is_none_or(|one| one == sampler)),
    };
    let (size, mut warnings) = (Size { width: 1, height: 1 }, Vec::new());
    for sampler in Sampler::all().filter(is_asked) {
        let builder = options.builder(sampler, size, None, scope.dimensions.len() as u32);
        let builder = builder
            .maybe(args.domain.as_ref(), |builder, Domain(keys)| builder.domain(keys))
            .first_dimension(scope.dimensions.start)
            .load()?;
        // This also refuses at once an option that the sampler does not take.
        let most = scope.counts.iter().copied().fold(1, u32::max);
        for warning in builder.clone().count(most.into()).build()?.warnings() {
            if !warnings.contains(&warning) {
                warnings.push(warning);
            }
        }
        let flags = [(" --fold", randomisation.fold), (" --domain", args.domain.is_some())];
        let given = flags.into_iter().filter_map(|(flag, is_given)| is_given.then_some(flag));
        let name: String = [sampler.name()].into_iter().chain(given).collect();
        if name != baseline().name() {
            contenders.push(Contender { name, samples: builder.into() });
        }
    }
    Ok((contenders, warnings))
}
