//! The CPU's speed beside its peers: `cargo bench -p cuqmc-benches --bench fill [-- SECTION…]`.
//!
//! `cargo xtask bench` runs this with the peers that are no crates, and has it write
//! `docs/performance/cpu.md`, which gives the method.

mod chart;
mod command;
mod corners;
mod draws;
mod ours;
mod page;
mod peers;
mod sections;
mod sweep;

use anyhow::{Result, ensure};

use page::Page;

type Section = (&'static str, fn(&mut Page) -> Result<()>);

const SECTIONS: &[Section] = &[
    ("defaults", sections::defaults),
    ("peers", sections::peers),
    ("memory", sections::memory),
    ("dimensions", sections::dimensions),
    ("samplers", sections::samplers),
    ("draws", draws::measure),
    ("normals", corners::normals),
    ("scrambles", corners::scrambles),
    ("domains", corners::domains),
    ("halton", corners::halton),
    ("shapes", sweep::shapes),
    ("formats", sweep::formats),
    ("sets", sweep::instruction_sets),
    ("csv", command::csv),
    ("command", command::measure),
];

fn main() -> Result<()> {
    let words: Vec<String> = std::env::args().skip(1).collect();
    let chosen: Vec<&str> =
        words.iter().map(String::as_str).filter(|word| !word.starts_with('-')).collect();
    let names: Vec<&str> = SECTIONS.iter().map(|section| section.0).collect();
    for name in &chosen {
        ensure!(
            names.contains(name),
            "no section is called {name}: there are {}",
            names.join(", ")
        );
    }
    let mut page = Page::default();
    for (name, section) in SECTIONS {
        if chosen.is_empty() || chosen.contains(name) {
            section(&mut page)?;
        }
    }
    page.finish(words.iter().any(|word| word == "--write"))
}
