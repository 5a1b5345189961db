//! `cuqmc tiles`.

use std::path::PathBuf;

use anyhow::Result;
use cuqmc::tiles::{Annealing, Tiles};
use serde_json::json;

use crate::args::{ThreadArgs, load_generator};
use crate::args::{whole_number, within};
use crate::output::{note, print_json, write_file};
use crate::progress;

/// Optimise the tiles of blue-sobol and blue-lattice
#[derive(clap::Args)]
#[command(after_help = "Examples:
  cuqmc tiles -o blue.tiles
  cuqmc tiles --generator vector.txt --sweeps 100 -o own.tiles
  cuqmc quality --sampler blue-lattice --generator vector.txt --tiles own.tiles")]
pub struct Args {
    /// The file to write, which --tiles then reads, or - for standard output
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Passes over each tile; more take longer and leave less error
    #[arg(long, value_name = "N", default_value_t = Annealing::default().sweeps, value_parser = within::<u32>(1..=1_000_000))]
    sweeps: u32,
    /// Seeds the annealing, and the vector if it is lfsr, polynomial or random
    #[arg(long, value_name = "K", default_value_t = Annealing::default().seed, value_parser = whole_number::<u64>)]
    seed: u64,
    /// The vector that blue-lattice will use [default: render]
    #[arg(long, value_name = "NAME|FILE")]
    generator: Option<PathBuf>,
    #[command(flatten)]
    threads: ThreadArgs,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<()> {
    crate::output::claim([&args.output])?;
    args.threads.apply()?;
    let mut annealing = Annealing::default();
    (annealing.sweeps, annealing.seed) = (args.sweeps, args.seed);
    if let Some(name) = &args.generator {
        annealing.vector =
            Some(load_generator(name, Annealing::DIMENSIONS, Some(args.seed))?.into_lattice()?);
    }
    write_file(&args.output, |writer| {
        let bar = progress::bar(2 * u64::from(args.sweeps), "annealing");
        Ok(writer.write_all(&Tiles::optimise(&annealing, || bar.inc(1))?.to_bytes())?)
    })?;
    let file = args.output.display();
    if args.json {
        return print_json(
            &json!({ "file": file.to_string(), "sweeps": args.sweeps, "seed": args.seed }),
        );
    }
    note!("wrote {file}; give it to blue-sobol or blue-lattice with --tiles");
    Ok(())
}
