//! The `cuqmc` command.

fn main() -> std::process::ExitCode {
    cuqmc_cli::run(std::env::args_os().collect()).into()
}
