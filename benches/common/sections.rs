//! The `main` of a benchmark whose sections each give one table of a page.

use std::fs;

use anyhow::{Result, ensure};

use crate::markdown::replace_marked;

/// Its name on the command line and in the page, and what measures its table.
pub type Section = (&'static str, fn() -> Result<String>);

/// Runs the sections that the command line names, or all. `--write` puts their tables in `page`.
pub fn run(page: &str, sections: &[Section]) -> Result<()> {
    let (flags, chosen): (Vec<_>, Vec<_>) =
        std::env::args().skip(1).partition(|word| word.starts_with('-'));
    let names: Vec<&str> = sections.iter().map(|section| section.0).collect();
    for name in &chosen {
        ensure!(names.contains(&&**name), "no section is called {name}: there are {names:?}");
    }
    let path = crate::in_project(page);
    for (name, section) in sections {
        if chosen.is_empty() || chosen.iter().any(|word| word == name) {
            let table = section()?;
            println!("{name}:\n\n{table}");
            if flags.iter().any(|flag| flag == "--write") {
                fs::write(&path, replace_marked(&fs::read_to_string(&path)?, name, &table)?)?;
            }
        }
    }
    Ok(())
}
