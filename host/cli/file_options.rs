//! What every option that names an output file has in common: `-` is standard output, `--format`
//! stands in for an extension, and a wrong name is refused before any work is done.

use std::any::TypeId;
use std::path::Path;

use anyhow::{Result, ensure};
use clap::builder::PossibleValuesParser;
use clap::{Arg, ArgMatches, Command};

use crate::output::{
    format_of, is_standard_output, reserve_standard_output, set_format, stated_format,
};
use crate::plot::PlotFile;
use crate::rendering::file::ImageFile;
use crate::samples::SampleFile;

/// The options, in any command, that name a file to write.
const OUTPUTS: [&str; 5] = ["output", "table", "plot", "curves", "images"];

const FORMAT: &str = "output_format";

/// A command's outputs, each with the formats that it can have. Most have only one, and list none.
fn outputs(command: &Command) -> impl Iterator<Item = (&str, &'static [&'static str])> {
    let kinds = [
        (TypeId::of::<SampleFile>(), SampleFile::FORMATS),
        (TypeId::of::<PlotFile>(), PlotFile::FORMATS),
        (TypeId::of::<ImageFile>(), ImageFile::FORMATS),
    ];
    command.get_arguments().filter(|arg| OUTPUTS.contains(&arg.get_id().as_str())).map(move |arg| {
        let kind = kinds.iter().find(|kind| arg.get_value_parser().type_id() == kind.0);
        (arg.get_id().as_str(), kind.map_or(&[][..], |kind| kind.1))
    })
}

/// Gives `--format` to each command whose output can have several.
pub fn add_format(command: Command) -> Command {
    let formats = outputs(&command).map(|output| output.1).find(|formats| !formats.is_empty());
    let option = formats.map(|formats| {
        Arg::new(FORMAT)
            .long("format")
            .value_name("NAME")
            .value_parser(PossibleValuesParser::new(formats))
            .ignore_case(true)
            .help("The format of an output whose name does not tell it, such as - for standard output")
    });
    command.args(option).mut_subcommands(add_format)
}

/// Checks the outputs of the command that was called, and keeps its report out of them.
pub fn settle(command: &Command, matches: &ArgMatches) -> Result<()> {
    if let Some((name, matches)) = matches.subcommand() {
        return command.find_subcommand(name).map_or(Ok(()), |command| settle(command, matches));
    }
    if let Ok(Some(format)) = matches.try_get_one::<String>(FORMAT) {
        set_format(format);
    }
    let (mut chosen, mut printed) = (Vec::new(), 0);
    for (id, formats) in outputs(command) {
        let Some(path) = matches.get_raw(id).and_then(|mut values| values.next()) else { continue };
        let path = Path::new(path);
        printed += usize::from(is_standard_output(path));
        if !formats.is_empty() {
            chosen.push((path, format_of(path, formats)?));
        }
    }
    if let (Some(stated), Some((path, ..))) = (stated_format(), chosen.first()) {
        ensure!(
            chosen.iter().any(|output| output.1 == stated),
            "--format {stated} contradicts the name `{}`; drop the option, or change the name",
            path.display()
        );
    }
    ensure!(printed < 2, "two outputs cannot both go to standard output; give one of them a file");
    if printed == 1 {
        reserve_standard_output();
    }
    Ok(())
}
