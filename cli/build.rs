//! Writes the files that `cuqmc header` hands out: the C++ headers joined into one, and the shaders.

use std::collections::BTreeSet;
use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    // A package has copies, which cargo makes by following the links in `packaged`.
    let root = Path::new(if Path::new("../shaders").exists() { ".." } else { "packaged" });
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or("run this by cargo")?);
    for shader in ["wgsl", "glsl", "hlsl", "metal"].map(|end| format!("cuqmc.{end}")) {
        fs::write(out.join(&shader), read(&root.join("shaders").join(&shader))?)?;
    }
    Ok(fs::write(out.join("cuqmc.hpp"), single_header(root)?)?)
}

fn read(path: &Path) -> Result<String> {
    println!("cargo::rerun-if-changed={}", path.display());
    Ok(fs::read_to_string(path).map_err(|error| format!("{}: {error}", path.display()))?)
}

fn single_header(root: &Path) -> Result<String> {
    let mut text = format!(
        "// cuqmc {} as one file, written by `cuqmc header`.\n\
         // The licence is MIT or Apache-2.0, at your option. See also the notice at the end.\n\n",
        env!("CARGO_PKG_VERSION")
    );
    expand(&root.join("capi/include/cuqmc.cuh"), &mut BTreeSet::new(), &mut text)?;

    let notices = read(&root.join("tables/NOTICE.md"))?;
    let notice = notices.lines().skip_while(|&line| line != "## Joe and Kuo's notice").skip(1);
    text += "\n// The direction numbers of Sobol's sequence come with this notice:\n";
    for line in notice {
        text += format!("// {}", line.strip_prefix("    ").unwrap_or(line)).trim_end();
        text += "\n";
    }
    Ok(text)
}

/// Include guards stay, so that a program may include this file and the installed headers too.
fn expand(path: &Path, seen: &mut BTreeSet<PathBuf>, text: &mut String) -> Result<()> {
    if !seen.insert(path.to_owned()) {
        return Ok(());
    }
    for line in read(path)?.lines() {
        match line.strip_prefix("#include \"").and_then(|rest| rest.strip_suffix('"')) {
            Some(name) => expand(&path.with_file_name(name), seen, text)?,
            None => text.extend([line, "\n"]),
        }
    }
    Ok(())
}
