//! `cuqmc info`.

use cuqmc::cuda::Cuda;
use cuqmc::internal::InstructionSet;
use cuqmc::{Cpu, Family, Sampler};
use serde_json::json;

use crate::args::{BackendArgs, describe};
use crate::output::{print_json, say};

/// Say what this build and this machine can do
#[derive(clap::Args)]
#[command(after_help = "Example:\n  cuqmc info --json")]
pub struct Args {
    #[command(flatten)]
    backend: BackendArgs,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let backend = args.backend.open()?;
    let sets: Vec<&str> = InstructionSet::available().map(InstructionSet::name).collect();
    let samplers: Vec<&str> = Sampler::all().map(Sampler::name).collect();
    let sequences: Vec<&str> = Family::ALL.iter().map(|family| family.name()).collect();
    let cuda = Cuda::new().map(|cuda| cuda.device_name().to_owned()).map_err(|why| why.to_string());
    if args.json {
        return print_json(&json!({
            "version": env!("CARGO_PKG_VERSION"),
            "backend": backend.name(),
            "threads": Cpu::new().thread_count(),
            "instruction_sets": sets,
            "cuda_device": cuda.as_ref().ok(),
            "cuda_error": cuda.as_ref().err(),
            "mpi": cfg!(feature = "mpi"),
            "samplers": samplers,
            "sequences": sequences,
        }));
    }
    say!("version           {}", env!("CARGO_PKG_VERSION"));
    say!("back end          {}", describe(&backend));
    say!("instruction sets  {}", sets.join(", "));
    say!("cuda              {}", cuda.unwrap_or_else(|why| format!("none: {why}")));
    say!("mpi               {}", if cfg!(feature = "mpi") { "built in" } else { "not built in" });
    say!("samplers          {}", samplers.join(", "));
    say!("sequences         {}", sequences.join(", "));
    Ok(())
}
