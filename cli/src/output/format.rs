//! Outputs that can have several formats. The extension decides, or else `--format`.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::builder::TypedValueParser;

use super::destination::is_standard_output;
use crate::args::one_of;
use crate::wrong_call;

/// The help of `--format`.
pub const FORMAT_HELP: &str =
    "The format of an output whose name does not tell it, such as - for standard output";

pub fn format_parser(formats: &[&'static str]) -> impl TypedValueParser<Value = &'static str> {
    one_of(formats.to_vec(), |format| format)
}

/// A file to write, or `-` for standard output.
#[derive(Clone, Debug)]
pub struct OutputFile {
    pub path: PathBuf,
    /// [`choose_formats`] sets it.
    pub format: Option<&'static str>,
}

impl From<OsString> for OutputFile {
    fn from(path: OsString) -> Self {
        Self { path: path.into(), format: None }
    }
}

/// The one of `formats` that is the path's extension.
pub fn named_format(path: &Path, formats: &[&'static str]) -> Option<&'static str> {
    let extension = path.extension()?;
    formats.iter().copied().find(|format| extension.eq_ignore_ascii_case(format))
}

/// Gives each of a command's outputs one of `formats`, and [claims](super::claim) them. `stated` is
/// the value of `--format`. Call it before any work, so that a wrong name is refused at once.
pub fn choose_formats<'a>(
    files: impl IntoIterator<Item = &'a mut OutputFile>,
    formats: &[&'static str],
    stated: Option<&'static str>,
) -> Result<()> {
    let mut files = Vec::from_iter(files);
    for file in &mut files {
        file.format = Some(format_of(&file.path, formats, stated)?);
    }
    if let (Some(format), Some(first)) = (stated, files.first())
        && files.iter().all(|file| file.format != stated)
    {
        return Err(wrong_call(format!(
            "--format {format} contradicts the name `{}`; drop the option, or change the name",
            first.path.display()
        )));
    }
    super::claim(files.iter().map(|file| &file.path))
}

/// Standard output takes CSV unasked, but no binary format.
fn format_of(
    path: &Path,
    formats: &[&'static str],
    stated: Option<&'static str>,
) -> Result<&'static str> {
    let unnamed = stated.or_else(|| is_standard_output(path).then_some("csv"));
    let chosen = named_format(path, formats).or(unnamed.filter(|name| formats.contains(name)));
    chosen.ok_or_else(|| {
        let (name, options) = (path.display(), formats.join("|"));
        let (last, others) = formats.split_last().unwrap_or((&"", &[]));
        let extensions = format!(".{} or .{last}", others.join(", ."));
        wrong_call(format!(
            "the name `{name}` does not tell the format; add --format {options}, or give a name \
             that ends in {extensions}"
        ))
    })
}
