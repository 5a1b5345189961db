//! `cuqmc header`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::ValueEnum;

use crate::output::{note, write_file};
use crate::wrong_call;

/// Write the samplers as one source file: a C++ and CUDA header, or code for a shader
#[derive(clap::Args)]
#[command(after_help = "Examples:
  cuqmc header -o cuqmc.hpp
  cuqmc header -o cuqmc.wgsl
  cuqmc header --language hlsl -o sampling.inc")]
pub struct Args {
    /// The file to write. Without it, the source is printed
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The language [default: that of the file's extension, or cpp when printing]
    #[arg(long, value_name = "NAME", ignore_case = true)]
    language: Option<Language>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Language {
    Cpp,
    Wgsl,
    Glsl,
    Hlsl,
    Metal,
}

impl Language {
    fn of(file: &Path) -> Result<Self> {
        let extension = file.extension().unwrap_or_default().to_ascii_lowercase();
        match extension.to_str() {
            Some("hpp" | "h" | "hh" | "hxx" | "cuh") => Ok(Self::Cpp),
            Some("wgsl") => Ok(Self::Wgsl),
            Some("glsl") => Ok(Self::Glsl),
            Some("hlsl" | "hlsli") => Ok(Self::Hlsl),
            Some("metal") => Ok(Self::Metal),
            _ => Err(wrong_call(format!(
                "the name {} does not tell its language: end it in .hpp, .h, .cuh, .wgsl, .glsl, \
                 .hlsl or .metal, or give --language",
                file.display()
            ))),
        }
    }

    fn source(self) -> &'static str {
        match self {
            Self::Cpp => include_str!(concat!(env!("OUT_DIR"), "/cuqmc.hpp")),
            Self::Wgsl => include_str!(concat!(env!("OUT_DIR"), "/cuqmc.wgsl")),
            Self::Glsl => include_str!(concat!(env!("OUT_DIR"), "/cuqmc.glsl")),
            Self::Hlsl => include_str!(concat!(env!("OUT_DIR"), "/cuqmc.hlsl")),
            Self::Metal => include_str!(concat!(env!("OUT_DIR"), "/cuqmc.metal")),
        }
    }
}

pub fn run(args: Args) -> Result<()> {
    crate::output::claim(&args.output)?;
    let Some(file) = args.output else {
        let source = args.language.unwrap_or(Language::Cpp).source();
        return Ok(io::stdout().write_all(source.as_bytes())?);
    };
    let source = args.language.map_or_else(|| Language::of(&file), Ok)?.source();
    write_file(&file, |writer| Ok(writer.write_all(source.as_bytes())?))?;
    note!("wrote {}", file.display());
    Ok(())
}
