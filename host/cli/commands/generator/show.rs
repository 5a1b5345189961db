//! `cuqmc generator show`.

use std::path::{Path, PathBuf};

use anyhow::Result;
use cuqmc::generator::Generator;
use serde_json::{Value, json};

use crate::args::load_generator;
use crate::output::{print_json, say, write_file};
use crate::wrong_call;

/// Print a generator, or write it as an LDData file
#[derive(clap::Args)]
#[command(after_help = "Examples:
  cuqmc generator show kuo --dims 8
  cuqmc generator show random --base 3 --dims 10 --seed 7 -o matrices.txt")]
pub struct Args {
    #[command(flatten)]
    source: Source,
    /// Write the LDData file here instead of printing it
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

// Which generator a command is about.
#[derive(clap::Args)]
pub(super) struct Source {
    /// kuo, render, lfsr, polynomial, random, sobol, or a file
    #[arg(value_name = "NAME|FILE", required_unless_present = "generator")]
    name: Option<PathBuf>,
    /// The same, as other commands spell it
    #[arg(long, value_name = "NAME|FILE", conflicts_with = "name")]
    generator: Option<PathBuf>,
    /// Dimensions [default: all of a file, 32 of a name]
    #[arg(long, value_name = "D")]
    dims: Option<usize>,
    /// Chooses lfsr, polynomial or random
    #[arg(long, value_name = "K")]
    seed: Option<u64>,
    /// Makes `random` matrices in this prime base instead of a vector
    #[arg(long, value_name = "B")]
    base: Option<u32>,
}

impl Source {
    const NAMED_DIMENSIONS: usize = 32;

    fn path(&self) -> &Path {
        self.name.as_deref().or(self.generator.as_deref()).unwrap_or(Path::new(""))
    }

    /// The name or file, with its seed.
    pub fn label(&self) -> String {
        let seed = self.seed.map(|seed| format!(", seed {seed}"));
        format!("{}{}", self.path().display(), seed.unwrap_or_default())
    }

    pub fn load(&self) -> Result<Generator> {
        let (path, shown) = (self.path(), self.path().display());
        let name = cuqmc::options::GeneratorChoice::new(path)?.name();
        let dimensions = self.dims.unwrap_or(Self::NAMED_DIMENSIONS);
        let generator = match (name, self.base) {
            (Some("random"), Some(base)) => Generator::random_net(base, dimensions, self.seed)?,
            (_, Some(_)) => {
                return Err(wrong_call(format!(
                    "--base does not change `{shown}`; it is for random"
                )));
            }
            (_, None) => load_generator(path, dimensions, self.seed)?,
        };
        if self.seed.is_some() && !matches!(name, Some("lfsr" | "polynomial" | "random")) {
            return Err(wrong_call(format!(
                "--seed does not change `{shown}`; it is for lfsr, polynomial and random"
            )));
        }
        let dimensions = self.dims.unwrap_or(generator.dimensions());
        Ok(generator.truncated(dimensions)?)
    }
}

pub fn run(args: Args) -> Result<()> {
    let extension = args.output.as_deref().and_then(Path::extension);
    if let Some(binary @ ("npy" | "bin")) = extension.and_then(|it| it.to_str()) {
        return Err(wrong_call(format!(
            "a generator file is text, not .{binary}; name it .txt, or use --json"
        )));
    }
    let generator = args.source.load()?;
    let text = || generator.to_lddata(&format!("From {}", args.source.label()));
    if let Some(path) = &args.output {
        write_file(path, |writer| Ok(writer.write_all(text().as_bytes())?))?;
    }
    if args.json {
        print_json(&describe(&generator)?)?;
    } else if args.output.is_none() {
        say!("{}", text().trim_end());
    }
    Ok(())
}

fn describe(generator: &Generator) -> Result<Value> {
    let dimensions = generator.dimensions();
    if let Generator::Net(net) = generator {
        let matrices: Vec<_> = (0..dimensions).map(|dimension| net.matrix(dimension)).collect();
        return Ok(json!({
            "kind": "net",
            "dimensions": dimensions,
            "base": net.base(),
            "columns": net.columns(),
            "rows": net.rows(),
            "matrices": matrices,
        }));
    }
    let lattice = generator.clone().into_lattice()?;
    Ok(json!({
        "kind": "lattice",
        "dimensions": dimensions,
        "points": lattice.points(),
        "vector": lattice.components(),
    }))
}
