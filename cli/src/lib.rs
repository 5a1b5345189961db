//! The `cuqmc` command as a function.

mod args;
mod commands;
#[cfg(test)]
mod documented_calls;
mod output;
mod plot;
mod progress;
mod rendering;
mod samples;

use std::ffi::OsString;
use std::io::{self, ErrorKind, Write};

use clap::{CommandFactory, Parser};
use cuqmc::Error;
use cuqmc::generator::GeneratorError;

const EXAMPLES: &str = "\
Examples:
  cuqmc validate
  cuqmc pixels --size 1920x1080 --spp 4 --dims 8 -o samples.npy
  cuqmc points --sequence sobol --count 1024 --dims 3 --seed 7
  cuqmc integrate --function genz-gaussian --dims 6 --tolerance 1e-6

The file name - means standard output, or with --input, standard input.
Exit status: 0 for success, 1 for a failed run or a mismatch, 2 for a wrong call.";

/// Quasi-Monte Carlo samplers for NVIDIA GPUs and SIMD CPUs, with the same bits on both.
#[derive(Parser)]
#[command(name = "cuqmc", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: commands::Command,
}

/// Every command and option.
fn interface() -> clap::Command {
    Cli::command()
}

/// Runs the command, and returns its exit status. The first argument is the program's name.
pub fn run(arguments: Vec<OsString>) -> u8 {
    let outcome = match Cli::try_parse_from(arguments) {
        Ok(cli) => cli.command.run(),
        Err(error) => commands::refuse(error),
    };
    match outcome {
        Ok(()) => 0,
        Err(error) if error.chain().any(is_closed_pipe) => 0,
        Err(error) => {
            // With standard error closed too, the status is all that is left to give.
            let _ = writeln!(io::stderr(), "error: {error:#}");
            if error.chain().any(is_wrong_call) { 2 } else { 1 }
        }
    }
}

fn is_closed_pipe(cause: &(dyn std::error::Error + 'static)) -> bool {
    cause.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == ErrorKind::BrokenPipe)
}

fn is_wrong_call(cause: &(dyn std::error::Error + 'static)) -> bool {
    cause.downcast_ref().is_some_and(Error::is_wrong_call)
        || cause.is::<GeneratorError>()
        || cause.is::<cuqmc::tiles::TilesError>()
}

/// An error that exits with status 2.
fn wrong_call(message: impl Into<String>) -> anyhow::Error {
    Error::Invalid(message.into()).into()
}
