//! The format of an output: what its extension says, or else `--format`.

use std::path::Path;
use std::sync::OnceLock;

use anyhow::Result;
use cuqmc::Error;

use super::destination::is_standard_output;

/// The value of `--format`, which serves every output of the one command that a process runs.
static STATED: OnceLock<String> = OnceLock::new();

pub fn set_format(name: &str) {
    STATED.get_or_init(|| name.to_ascii_lowercase());
}

pub fn stated_format() -> Option<&'static str> {
    STATED.get().map(String::as_str)
}

/// The one of `formats` that is the path's extension.
pub fn named_format(path: &Path, formats: &[&'static str]) -> Option<&'static str> {
    let extension = path.extension()?;
    formats.iter().copied().find(|format| extension.eq_ignore_ascii_case(format))
}

/// The one of `formats` to write. Standard output takes CSV unasked, but no binary format.
pub fn format_of(path: &Path, formats: &[&'static str]) -> Result<&'static str> {
    let unnamed = stated_format().or_else(|| is_standard_output(path).then_some("csv"));
    let chosen = named_format(path, formats).or(unnamed.filter(|name| formats.contains(name)));
    chosen.ok_or_else(|| {
        let (name, options) = (path.display(), formats.join("|"));
        let (last, others) = formats.split_last().unwrap_or((&"", &[]));
        let extensions = format!(".{} or .{last}", others.join(", ."));
        Error::Invalid(format!(
            "the name `{name}` does not tell the format; add --format {options}, or give a name \
             that ends in {extensions}"
        ))
        .into()
    })
}
