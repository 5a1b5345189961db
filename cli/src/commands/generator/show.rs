//! `cuqmc generator show`.

use std::fmt;
use std::path::{Path, PathBuf};

use anyhow::Result;
use cuqmc::generator::Generator;
use cuqmc::internal::options::GeneratorChoice;
use serde_json::json;

use crate::args::whole_number;
use crate::output::{note, say, write_file};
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
    #[arg(long, value_name = "D", value_parser = whole_number::<usize>)]
    dims: Option<usize>,
    /// Chooses lfsr, polynomial or random
    #[arg(long, value_name = "K", value_parser = whole_number::<u64>)]
    seed: Option<u64>,
    /// The prime base of `random` matrices, or of a file of matrices that does not state it
    #[arg(long, value_name = "B", value_parser = whole_number::<u32>)]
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

    /// The generator, and the warnings about its file, which have been printed.
    pub fn load(&self) -> Result<(Generator, Vec<String>)> {
        let (path, shown) = (self.path(), self.path().display());
        let name = GeneratorChoice::new(path)?.name();
        let dimensions = self.dims.unwrap_or(Self::NAMED_DIMENSIONS);
        let (generator, warnings) = match (name, self.base) {
            (None, base) => Generator::read(path, base)?,
            (Some(name), None) => (Generator::named(name, dimensions, self.seed)?, Vec::new()),
            (Some("random"), Some(base)) => {
                (Generator::random_net(base, dimensions, self.seed)?, Vec::new())
            }
            (Some(_), Some(_)) => {
                return Err(wrong_call(format!(
                    "--base does not change `{shown}`; it is for random, and for files of matrices"
                )));
            }
        };
        for warning in &warnings {
            note!("warning: {warning}");
        }
        if self.seed.is_some() && !matches!(name, Some("lfsr" | "polynomial" | "random")) {
            return Err(wrong_call(format!(
                "--seed does not change `{shown}`; it is for lfsr, polynomial and random"
            )));
        }
        let dimensions = self.dims.unwrap_or(generator.dimensions());
        Ok((generator.truncated(dimensions)?, warnings))
    }
}

pub fn run(args: Args) -> Result<()> {
    crate::output::claim(&args.output)?;
    let extension = args.output.as_deref().and_then(Path::extension);
    if let Some(binary @ ("npy" | "bin")) = extension.and_then(|it| it.to_str()) {
        return Err(wrong_call(format!(
            "a generator file is text, not .{binary}; name it .txt, or use --json"
        )));
    }
    let (generator, warnings) = args.source.load()?;
    let text = || generator.to_lddata(&format!("From {}", args.source.label()));
    if let Some(path) = &args.output {
        write_file(path, |writer| Ok(writer.write_all(text().as_bytes())?))?;
    }
    if args.json {
        say!("{}", Json { generator: &generator, warnings: &warnings });
    } else if args.output.is_none() {
        say!("{}", text().trim_end());
    }
    Ok(())
}

/// Prints itself a matrix at a time. As a tree of values, the largest net would take 300 MB.
struct Json<'a> {
    generator: &'a Generator,
    warnings: &'a [String],
}

impl fmt::Display for Json<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let dimensions = self.generator.dimensions();
        match self.generator {
            Generator::Net(net) => {
                let (base, columns, rows) = (net.base(), net.columns(), net.rows());
                write!(out, r#"{{"kind":"net","dimensions":{dimensions},"base":{base},"#)?;
                write!(out, r#""columns":{columns},"rows":{rows},"matrices":["#)?;
                for dimension in 0..dimensions {
                    let comma = if dimension > 0 { "," } else { "" };
                    write!(out, "{comma}{}", json!(net.matrix(dimension)))?;
                }
                write!(out, "]")?;
            }
            Generator::Lattice(lattice) => {
                let (points, vector) = (json!(lattice.points()), json!(lattice.components()));
                write!(out, r#"{{"kind":"lattice","dimensions":{dimensions},"#)?;
                write!(out, r#""points":{points},"vector":{vector}"#)?;
            }
            _ => return Err(fmt::Error),
        }
        if !self.warnings.is_empty() {
            write!(out, r#","warnings":{}"#, json!(self.warnings))?;
        }
        write!(out, "}}")
    }
}
