//! `cuqmc.cuh` with all that it includes, as the one file that `cuqmc header` writes.

use std::collections::BTreeSet;

use anyhow::{Context, Result};

/// `read` gives the text of a file, by its path from the project's root.
pub fn join(read: impl Fn(&str) -> Result<String>) -> Result<String> {
    let mut text = format!(
        "// cuqmc {} as one file, generated from capi/include by `cargo xtask headers`.\n\
         // The licence is MIT or Apache-2.0, at your option. See also the notice at the end.\n\n",
        env!("CARGO_PKG_VERSION")
    );
    expand("capi/include/cuqmc.cuh", &read, &mut BTreeSet::new(), &mut text)?;

    let notices = read("tables/NOTICE.md")?;
    let (_, notice) = notices.split_once("## Joe and Kuo's notice\n").context("no notice")?;
    text += "\n// The direction numbers of OwenSobol come with this notice:\n";
    for line in notice.lines() {
        text += format!("// {}", line.strip_prefix("    ").unwrap_or(line)).trim_end();
        text += "\n";
    }
    Ok(text)
}

/// Include guards stay, so that a program may include this file and the installed headers too.
fn expand(
    path: &str,
    read: &impl Fn(&str) -> Result<String>,
    seen: &mut BTreeSet<String>,
    text: &mut String,
) -> Result<()> {
    if !seen.insert(path.to_owned()) {
        return Ok(());
    }
    let (folder, _) = path.rsplit_once('/').context("a header lies in a folder")?;
    for line in read(path)?.lines() {
        match line.strip_prefix("#include \"").and_then(|rest| rest.strip_suffix('"')) {
            Some(name) => expand(&format!("{folder}/{name}"), read, seen, text)?,
            None => text.extend([line, "\n"]),
        }
    }
    Ok(())
}
