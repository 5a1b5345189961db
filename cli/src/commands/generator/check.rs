//! `cuqmc generator check`.

mod picture;
mod report;

use anyhow::Result;
use cuqmc::generator::Generator;

use super::show::Source;
use crate::args::ThreadArgs;
use crate::args::within;
use crate::output::{print_json, say};
use crate::{progress, wrong_call};
use picture::PlotArgs;
use report::Level;

/// Report a generator's admissibility and its worst pairs of dimensions
#[derive(clap::Args)]
#[command(after_help = "Examples:
  cuqmc generator check vector.txt
  cuqmc generator check sobol --dims 64 --count 65536 --plot worst.png")]
pub struct Args {
    #[command(flatten)]
    source: Source,
    /// Check every power of the base up to this many points [default: what a vector was built
    /// for, else 2^20]
    #[arg(long, value_name = "N", value_parser = within::<u64>(2..=1 << 62))]
    count: Option<u64>,
    /// Examine all pairs among this many of the first dimensions; the time grows with its square
    #[arg(long, value_name = "D", default_value_t = 256, value_parser = within::<u16>(2..=4096))]
    pair_dims: u16,
    /// How many of the worst pairs to list and to plot
    #[arg(long, value_name = "K", default_value_t = 6, value_parser = within::<u8>(1..=60))]
    worst: u8,
    #[command(flatten)]
    plot: PlotArgs,
    #[command(flatten)]
    threads: ThreadArgs,
    /// Print one JSON object, with every offender
    #[arg(long)]
    json: bool,
}

const USUAL_COUNT: u64 = 1 << 20;

pub fn run(mut args: Args) -> Result<()> {
    args.plot.choose_format()?;
    args.threads.apply()?;
    let (generator, _) = args.source.load()?;
    let (label, worst) = (args.source.label(), usize::from(args.worst));
    let paired = generator.clone().truncated(generator.dimensions().min(args.pair_dims.into()))?;
    let counts = counts(&generator, args.count)?;
    // The picture is quick, and may refuse its arguments, so it comes first.
    args.plot.save(&label, &generator, &paired, worst)?;

    let bar = progress::bar(counts.len() as u64, "checking");
    let level = |points| Level::new(&generator, &paired, points, worst);
    let levels = bar.wrap_iter(counts.into_iter()).map(level).collect::<Result<Vec<_>>>()?;
    bar.finish_and_clear();
    if args.json {
        print_json(&report::json(&generator, paired.dimensions(), &levels))?;
    } else {
        say!("{}", report::text(&label, &generator, paired.dimensions(), &levels));
    }
    Ok(())
}

fn base(generator: &Generator) -> u64 {
    match generator {
        Generator::Net(net) => net.base().into(),
        _ => 2,
    }
}

/// The powers of the base up to `most`, and a vector's own modulus where that is none of them.
fn counts(generator: &Generator, most: Option<u64>) -> Result<Vec<u64>> {
    let base = base(generator);
    let (usual, modulus) = match generator {
        Generator::Lattice(lattice) => {
            let in_sequence = lattice.sequence_points().unwrap_or(Some(1));
            (in_sequence.unwrap_or(USUAL_COUNT), lattice.points())
        }
        Generator::Net(net) => ((USUAL_COUNT.max(base) - 1).min(net.last_index()) + 1, None),
        _ => (USUAL_COUNT, None),
    };
    if let Some(count) = most {
        check_count(generator, "--count", count)?;
    }
    let powers = (1..=most.unwrap_or(usual).ilog(base)).map(|m| base.pow(m));
    let own = modulus
        .filter(|&points| !points.is_power_of_two() && most.is_none_or(|most| points <= most));
    let mut counts: Vec<u64> = powers.chain(own).collect();
    counts.sort_unstable();
    Ok(counts)
}

/// A net has only so many points, and a t-value only from `base` points on.
fn check_count(generator: &Generator, option: &str, count: u64) -> Result<()> {
    match generator {
        Generator::Net(net) if count < net.base().into() || count - 1 > net.last_index() => {
            let (base, columns) = (net.base(), net.columns());
            Err(wrong_call(format!(
                "{option} is {count}, but this net has {base} to {base}^{columns} points"
            )))
        }
        _ => Ok(()),
    }
}
