//! What is generated in `shaders/`: the table in the WGSL, and its translations by naga.
//!
//! Each translation records a hash of its source and of its own text. So checking that it is fresh
//! needs no naga, which takes minutes to build.

use std::fs;
use std::hash::{BuildHasher, BuildHasherDefault};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use cuqmc_tables::{Quad, RENDER};
use fnv::FnvHasher;

use crate::shell::Shell;
use crate::tools;

/// Pinned, because its versions translate differently.
const NAGA_VERSION: &str = "30.0.1";

const SOURCE: &str = "shaders/cuqmc.wgsl";
const TABLE_MARK: &str = "From here on, `cargo xtask shaders` writes this file.\n";

/// The extension of each translation, and the one from which naga knows its language.
const TRANSLATIONS: [(&str, &str); 3] = [("glsl", "comp"), ("hlsl", "hlsl"), ("metal", "metal")];

const VARIABLE: &str = "var<private>";

/// naga writes no GLSL without an entry point, and no variable which that does not reach. It is
/// cut off again.
const ENTRY: &str =
    "@compute @workgroup_size(1) fn main() { _ = cuqmc_draw(CuqmcSample(), 0u); }\n";

/// Replaces the committed files.
pub fn update(root: &Path) -> Result<()> {
    let (source, naga) = (with_table(&read(root, SOURCE)?)?, naga(root)?);
    fs::write(root.join(SOURCE), &source)?;
    let folder = tools::target(root).join("shaders");
    fs::create_dir_all(&folder)?;
    for (extension, naga_extension) in TRANSLATIONS {
        let input = match extension {
            "glsl" => source.clone() + ENTRY,
            // Metal has no global variables, and both languages index a constant in place.
            _ => source.replace(VARIABLE, "const"),
        };
        fs::write(folder.join("in.wgsl"), input)?;
        let output = format!("out.{naga_extension}");
        // Older versions of Metal cannot reverse bits.
        Command::new(&naga)
            .args(["--metal-version", "2.0", "in.wgsl", &output])
            .current_dir(&folder)
            .run()?;
        let body = for_pasting(&read(&folder, &output)?, extension == "metal");
        fs::write(root.join(SOURCE).with_extension(extension), heading(&source, &body) + &body)?;
    }
    Ok(())
}

pub fn check_fresh(root: &Path) -> Result<()> {
    let advice = "is stale or edited: run `cargo xtask shaders` and commit the result";
    let source = read(root, SOURCE)?;
    ensure!(source == with_table(&source)?, "the table in {SOURCE} {advice}");
    for (extension, _) in TRANSLATIONS {
        let path = format!("shaders/cuqmc.{extension}");
        let text = read(root, &path)?;
        let (_, body) = text.split_once("\n\n").unwrap_or_default();
        ensure!(text == heading(&source, body) + body, "{path} {advice}");
    }
    Ok(())
}

fn read(folder: &Path, path: &str) -> Result<String> {
    let text =
        fs::read_to_string(folder.join(path)).with_context(|| format!("cannot read {path}"))?;
    Ok(text.replace("\r\n", "\n"))
}

/// The one on the path if it has the right version, or else one that is built once.
fn naga(root: &Path) -> Result<PathBuf> {
    if Command::new("naga").arg("--version").read().is_ok_and(|found| found.trim() == NAGA_VERSION)
    {
        return Ok("naga".into());
    }
    tools::cargo_install(root, "naga", &format!("naga-cli@{NAGA_VERSION}"))
}

fn with_table(source: &str) -> Result<String> {
    let (code, _) = source.split_once(TABLE_MARK).context("the WGSL lacks its table's mark")?;
    let row = |Quad([a, b, c, d]): &Quad| format!("    vec4({a}u, {b}u, {c}u, {d}u),\n");
    Ok(format!(
        "{code}{TABLE_MARK}const CUQMC_VECTOR_LENGTH = {}u;\n\
         {VARIABLE} cuqmc_vector = array<vec4<u32>, {}>(\n{});\n",
        4 * RENDER.len(),
        RENDER.len(),
        RENDER.iter().map(row).collect::<String>()
    ))
}

/// It ends with the only blank line in it.
fn heading(source: &str, body: &str) -> String {
    let code: Vec<&str> = source.lines().filter(|line| !line.trim().starts_with("//")).collect();
    let hash = BuildHasherDefault::<FnvHasher>::default().hash_one(code.concat() + body);
    format!(
        "// cuqmc's default sampler, with paths. cuqmc.wgsl explains its functions.\n\
         // The licence is MIT or Apache-2.0, at your option.\n\
         // Generated with naga {NAGA_VERSION} by `cargo xtask shaders`: do not edit. Hash {hash:016x}\n\n"
    )
}

/// Takes out what belongs to a whole shader, and gives every function the name that users expect.
fn for_pasting(translation: &str, is_metal: bool) -> String {
    let (functions, _) = translation.split_once("void main(").unwrap_or((translation, ""));
    let mut text = String::new();
    for line in functions.lines() {
        if ["#version", "precision ", "layout("].iter().any(|start| line.starts_with(start)) {
            continue;
        }
        // Two Metal files that include the functions must still link together.
        if is_metal && !line.starts_with(' ') && line.contains('(') && !line.ends_with(';') {
            text += "inline ";
        }
        text.extend([line.trim_end(), "\n"]);
    }
    let text = with_plain_initialiser(&text).unwrap_or(text);
    // naga adds an underscore to a name that ends in a digit. Its helpers would collide with those
    // in a user's own translations.
    let renamed = [("1_(", "1("), ("2_(", "2("), ("4_(", "4("), ("naga_", "cuqmc_naga_")];
    let text = renamed.iter().fold(text, |text, (from, to)| text.replace(from, to));
    text.trim().to_owned() + "\n"
}

/// naga builds an HLSL table by calling a function, and glslang takes that for a recursion.
fn with_plain_initialiser(hlsl: &str) -> Option<String> {
    let (before, function) = hlsl.split_once("typedef uint4 ret_Constructarray")?;
    let (between, call) = function.split_once("\n}\n")?.1.split_once("Constructarray")?;
    let (values, after) = call.split_once('(')?.1.split_once(");\n")?;
    Some(format!("{before}{between}{{ {values} }};\n{after}"))
}
