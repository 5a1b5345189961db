//! Writes the tables of the page. Its prose is left as it is.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use cuqmc::Layout;

use crate::Counts;
use crate::cases::{FAST_NORMAL, VARIATIONS};
use cuqmc_benches::markdown::{replace_marked, table};

fn beside_curand(counts: &Counts) -> Result<String> {
    let draw = counts.draws.iter().find(|draw| draw.name == "sobol").context("no draw of sobol")?;
    let sobol = counts.fill("sobol", Layout::Pixel)?;
    let normal = sobol.variation(FAST_NORMAL).context("no fill of fast normal deviates")?;
    let rows = [
        ("A uniform value at any index", draw.first / 4.0, counts.curand_draw),
        ("A fill with uniform values", sobol.instructions, counts.curand_next.uniform),
        ("A fill with normal deviates", normal, counts.curand_next.normal),
    ];
    let rows = rows.map(|(work, ours, curand)| format!("{work} | {ours:.1} | {curand:.1}"));
    Ok(table("Sobol' points | cuqmc | cuRAND", rows))
}

fn tables(counts: &Counts) -> Result<[(&'static str, String); 5]> {
    // Both figures are differences of counts. Where a sampler has next to no set-up, a second draw
    // can be compiled a little worse than the first, and the set-up would come out below zero.
    let draws = counts.draws.iter().map(|draw| {
        let set_up = draw.set_up().max(0.0);
        format!("{} | {set_up:.0} | {:.1}", draw.name, (draw.first - set_up) / 4.0)
    });
    let paths = (counts.paths.draws.iter())
        .map(|(width, plain, path)| format!("{width} | {plain:.1} | {path:.1}"));
    let fills = counts.fills.chunk_by(|a, b| a.name == b.name).map(|layouts| {
        let cells = layouts.iter().map(|fill| format!(" | {:.1}", fill.instructions));
        format!("{}{}", layouts[0].name, cells.collect::<String>())
    });
    let domain = counts.paths.domain;
    Ok([
        ("curand", beside_curand(counts)?),
        ("draws", table("Sampler | Set-up | Per coordinate", draws)),
        ("paths", table("Dimensions at a time | Plain draw | From a path", paths)),
        (
            "domain",
            format!("A new domain, with its first coordinate, takes {domain:.0} instructions.\n"),
        ),
        ("fills", table("Sampler | Pixel layout | Plane layout", fills)),
    ])
}

/// Too many figures for the page.
fn variations(counts: &Counts) -> String {
    let names: Vec<_> = VARIATIONS.iter().map(|variation| variation.0).collect();
    let rows = counts.fills.iter().map(|fill| {
        let cell =
            |count: &Option<f64>| count.map(|count| format!("{count:.0}")).unwrap_or_default();
        let cells: Vec<_> = fill.variations.iter().map(cell).collect();
        format!("{} | {} | {}", fill.name, fill.layout.name(), cells.join(" | "))
    });
    table(&format!("Sampler | Layout | {}", names.join(" | ")), rows)
}

/// Prints the tables, and writes them to the page. Under CI the page must have them already.
pub fn update(path: &Path, counts: &Counts) -> Result<()> {
    let old = fs::read_to_string(path)?;
    let mut page = old.clone();
    println!("\n{}", variations(counts));
    for (name, table) in tables(counts)? {
        println!("\n{table}");
        page = replace_marked(&page, name, &table)?;
    }
    if page != old {
        ensure!(
            std::env::var_os("CI").is_none(),
            "{} has other counts: run `cargo xtask count` and commit the result",
            path.display()
        );
        fs::write(path, page)?;
        println!("wrote {}", path.display());
    }
    Ok(())
}
