//! `cuqmc generator search`.

use std::fmt::Write as _;
use std::path::PathBuf;
use std::str::FromStr;

use anyhow::Result;
use cuqmc::generator::{Generator, Lattice};
use cuqmc::internal::options::{real_number, whole_number};
use cuqmc::search::Search;
use serde_json::json;

use crate::args::ThreadArgs;
use crate::output::{print_json, say, write_file};
use crate::progress;

const EXAMPLES: &str = "\
Examples:
  cuqmc generator search --dims 256 -o render.txt
  cuqmc generator search --dims 16 --max-count 1024 --projection 4,9=0.5 -o mine.txt
  cuqmc generator search --for integration --dims 50 --product-weights 1,0.5,0.1 -o mine.txt";

/// The resolution of the progress bar.
const STEPS: u64 = 1000;

#[derive(Clone, Copy, clap::ValueEnum)]
enum Purpose {
    /// The shifted lattice: raw and blurred error on edges, in bases 2 and 3
    Pixels,
    /// A lattice sequence: the worst-case error in a weighted Sobolev space
    Integration,
}

/// Search for a lattice's generator vector, component by component, and write it as LDData
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// What the vector is for
    #[arg(long = "for", value_name = "PURPOSE", default_value = "pixels", ignore_case = true)]
    purpose: Purpose,
    /// The number of components
    #[arg(long, value_name = "D", value_parser = whole_number::<usize>)]
    dims: usize,
    /// The fewest samples or points, a power of two [default: 1; integration: 1024]
    #[arg(long, value_name = "N", value_parser = whole_number::<u64>)]
    min_count: Option<u64>,
    /// The most samples or points, a power of two [default: 65536; integration: 1048576]
    #[arg(long, value_name = "N", value_parser = whole_number::<u64>)]
    max_count: Option<u64>,
    /// For integration, each dimension's weight; the last one repeats [default: 1, 1/4, 1/9, …]
    #[arg(long, value_name = "W,…", value_delimiter = ',', allow_negative_numbers = true, value_parser = real_number)]
    product_weights: Vec<f64>,
    /// More weight on these dimensions together, counted from 0; may be given several times
    #[arg(long = "projection", value_name = "J,K,…=W")]
    projections: Vec<Projection>,
    /// The file to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Print the vector as one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    threads: ThreadArgs,
}

#[derive(Clone)]
struct Projection {
    dimensions: Vec<usize>,
    weight: f64,
}

impl FromStr for Projection {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let parse = |(dimensions, weight): (&str, &str)| {
            let dimensions = dimensions.split(',').map(|j| whole_number(j).ok());
            Some(Self {
                dimensions: dimensions.collect::<Option<_>>()?,
                weight: real_number(weight).ok()?,
            })
        };
        text.split_once('=')
            .and_then(parse)
            .ok_or("expected dimensions and a weight, as in 4,9=0.5")
    }
}

pub fn run(args: Args) -> Result<()> {
    crate::output::claim(&args.output)?;
    args.threads.apply()?;
    let (search, command) = args.search()?;
    let find = || -> Result<(Lattice, String)> {
        let bar = progress::bar(STEPS, "searching");
        let lattice = search.run(|share| bar.set_position((share * STEPS as f64) as u64))?;
        Ok((lattice.clone(), Generator::Lattice(lattice).to_lddata(&command)))
    };
    let report = |lattice: &Lattice| {
        print_json(
            &json!({ "vector": lattice.components(), "points": lattice.points(), "command": command }),
        )
    };
    let Some(path) = &args.output else {
        let (lattice, text) = find()?;
        if args.json {
            return report(&lattice);
        }
        say!("{}", text.trim_end());
        return Ok(());
    };
    let mut found = None;
    write_file(path, |writer| {
        let (_, text) = found.insert(find()?);
        Ok(writer.write_all(text.as_bytes())?)
    })?;
    found.filter(|_| args.json).map_or(Ok(()), |(lattice, _)| report(&lattice))
}

impl Args {
    /// The search, and the command that repeats it, for the file's header.
    fn search(&self) -> Result<(Search, String)> {
        let (mut search, purpose) = match self.purpose {
            Purpose::Pixels => (Search::pixels(self.dims), "pixels"),
            Purpose::Integration => (Search::integration(self.dims), "integration"),
        };
        let mut command = format!("cuqmc generator search --for {purpose} --dims {}", self.dims);
        if let Some(count) = self.min_count {
            search = search.min_count(count);
            write!(command, " --min-count {count}")?;
        }
        if let Some(count) = self.max_count {
            search = search.max_count(count);
            write!(command, " --max-count {count}")?;
        }
        if !self.product_weights.is_empty() {
            search = search.product_weights(&self.product_weights);
            write!(command, " --product-weights {}", commas(&self.product_weights))?;
        }
        for Projection { dimensions, weight } in &self.projections {
            search = search.projection(dimensions, *weight);
            write!(command, " --projection {}={weight:?}", commas(dimensions))?;
        }
        Ok((search, command))
    }
}

fn commas(numbers: &[impl std::fmt::Debug]) -> String {
    numbers.iter().map(|number| format!("{number:?}")).collect::<Vec<_>>().join(",")
}
