//! The published `cuda_std` was written for a nightly of 2021. A copy with a few mechanical edits
//! builds with today's compiler.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use walkdir::WalkDir;

use crate::shell::{Shell, cargo};
use crate::tools;

const MANIFEST: &str = r#"
workspace = {}
package = { name = "download", edition = "2024" }
lib.path = "lib.rs"
dependencies.cuda_std = "=0.2.2"
"#;

/// Each text, and what replaces it in every file.
const EDITS: &[(&str, &str)] = &[
    // Rust has since dropped `register_attr`, which only rust-cuda's own back end needed.
    ("register_attr,", ""),
    ("register_attr(nvvm_internal)", ""),
    ("#[nvvm_internal(addrspace(3))]", ""),
    // `asm!` has become stable, and has left the prelude.
    (" asm,", ""),
    (" asm!(", " core::arch::asm!("),
    // Cargo silences the lints of a crate from a registry, but not those of a copy.
    ("extern crate alloc;", "#![allow(warnings, clippy::all)]\nextern crate alloc;"),
];

/// The folder of the adjusted copy.
pub fn adjusted(root: &Path) -> Result<PathBuf> {
    let recipe = format!("{MANIFEST}{EDITS:?}");
    let folder = tools::installed(root, "cuda_std", &recipe, |folder| {
        fs::write(folder.join("Cargo.toml"), MANIFEST)?;
        fs::write(folder.join("lib.rs"), "")?;
        cargo(folder).args(["vendor", "--quiet"]).read()?;
        edit(&folder.join("vendor/cuda_std/src"))
    })?;
    Ok(folder.join("vendor/cuda_std"))
}

fn edit(source: &Path) -> Result<()> {
    for (old, new) in EDITS {
        let mut found = false;
        for file in WalkDir::new(source) {
            let file = file?;
            if file.file_type().is_file() {
                let text = fs::read_to_string(file.path())?;
                found |= text.contains(old);
                fs::write(file.path(), text.replace(old, new))?;
            }
        }
        ensure!(found, "cuda_std does not contain `{old}`");
    }
    Ok(())
}
