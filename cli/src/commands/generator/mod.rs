//! `cuqmc generator`.

mod check;
mod search;
mod show;

super::commands! {
    Show => show,
    Check => check,
    Search => search,
}

/// Show, check or search for generator vectors and matrices
#[derive(clap::Args)]
pub struct Args {
    #[command(subcommand)]
    command: Command,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    args.command.run()
}
