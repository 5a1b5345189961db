//! Imports in the host crate point one way.

use std::fs;
use std::path::Path;

/// A module may name those of earlier layers, and earlier ones of its own.
const LAYERS: &[&[&str]] = &[
    &["error", "element", "block", "process"],
    &["text", "npy", "generator", "simd", "tiles"],
    &["samplers"],
    &["request"],
    &["reference", "ptx", "backend"],
    &["simulate", "integrate", "search", "quality", "points"],
];

fn sources(path: &Path) -> Vec<(String, String)> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| sources(&entry.unwrap().path())).collect(),
        Err(_) if path.extension().is_some_and(|extension| extension == "rs") => {
            vec![(path.display().to_string(), fs::read_to_string(path).unwrap())]
        }
        Err(_) => Vec::new(),
    }
}

#[test]
fn imports_name_the_defining_module_of_an_earlier_layer() {
    let order = LAYERS.concat();
    let mut faults = Vec::new();
    for entry in fs::read_dir(crate::common::in_project("host")).unwrap() {
        let path = entry.unwrap().path();
        let module = path.file_stem().unwrap().to_str().unwrap();
        if module == "lib" {
            continue;
        }
        let rank = order.iter().position(|&name| name == module);
        let allowed = &order[..=rank.unwrap_or_else(|| panic!("give {module} a layer"))];
        for (file, text) in sources(&path) {
            let code = text.lines().filter(|line| !line.trim_start().starts_with("//"));
            // An exported macro must use public paths.
            let code = code.filter(|line| !line.contains("$crate::"));
            for rest in code.flat_map(|line| line.split("crate::").skip(1)) {
                let named = rest.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap();
                if !allowed.contains(&named) {
                    faults.push(format!("{file}: crate::{rest}"));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
