//! One module a command: its `Args`, and a `run` that takes them.

mod compare;
mod completions;
mod generator;
mod header;
mod info;
mod integrate;
mod pixels;
mod points;
mod ptx;
mod quality;
mod render;
mod tiles;
mod validate;

pub use integrate::refuse;

/// Declares a set of commands. Each one's help is the documentation of its `Args`.
macro_rules! commands {
    ($($Variant:ident => $module:ident),* $(,)?) => {
        #[derive(clap::Subcommand)]
        pub enum Command {
            $(
                // A negative number then gets its option's own message, and is not taken for a flag.
                #[command(allow_negative_numbers = true)]
                $Variant(Box<$module::Args>)
            ),*
        }

        impl Command {
            pub fn run(self) -> anyhow::Result<()> {
                match self {
                    $(Self::$Variant(args) => $module::run(*args)),*
                }
            }
        }
    };
}
use commands;

commands! {
    Validate => validate,
    Pixels => pixels,
    Points => points,
    Integrate => integrate,
    Render => render,
    Compare => compare,
    Quality => quality,
    Generator => generator,
    Tiles => tiles,
    Ptx => ptx,
    Header => header,
    Info => info,
    Completions => completions,
}
