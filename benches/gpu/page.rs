//! Writes the tables of the page. Its prose is left as it is.

use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};

use crate::Counts;
use crate::markdown::{replace_marked, table};
use crate::targets::Target;

/// The GeForce RTX 3090, at its boost clock.
const MULTIPROCESSORS: f64 = 82.0;
const CLOCK_HERTZ: f64 = 1.695e9;
const BYTES_A_SECOND: f64 = 936e9;
/// Threads' instructions a clock in one multiprocessor: of any kind, and of integers.
const ISSUE_RATE: f64 = 128.0;
const INTEGER_RATE: f64 = 64.0;

/// How many instructions the GPU can run at `rate` in the time that memory takes an `f32`.
fn break_even(rate: f64) -> f64 {
    MULTIPROCESSORS * CLOCK_HERTZ * rate * 4.0 / BYTES_A_SECOND
}

fn bound(instructions: f64) -> &'static str {
    if instructions <= break_even(INTEGER_RATE) {
        "memory"
    } else if instructions <= break_even(ISSUE_RATE) {
        "either"
    } else {
        "instructions"
    }
}

fn tables(counts: &Counts, targets: &[Target]) -> [(&'static str, String); 4] {
    let targets = targets.iter().map(|target| {
        let curand = target.curand.map(|count| format!("{count:.1}")).unwrap_or_default();
        format!("{} | {:.2} | {} | {curand}", target.work, target.count, target.budget)
    });
    let draws = counts
        .draws
        .iter()
        .map(|draw| format!("{} | {:.0} | {:.1}", draw.name, draw.set_up(), draw.further / 4.0));
    let fills = counts.fills.iter().map(|fill| {
        format!(
            "{} | `{}` | {:.1} | {} | {}",
            fill.name,
            fill.kernel,
            fill.instructions,
            fill.registers,
            bound(fill.instructions)
        )
    });
    let rates = [("Integer", INTEGER_RATE), ("Any", ISSUE_RATE)]
        .map(|(kind, rate)| format!("{kind} | {rate} | {:.0}", break_even(rate)));
    [
        ("targets", table("Work | Instructions | Budget | cuRAND", targets)),
        ("draws", table("Sampler | Set-up | A coordinate", draws)),
        ("fills", table("Fill | Kernel | A coordinate | Registers | Bound (model)", fills)),
        (
            "model",
            table("Instructions | A clock, a multiprocessor | In the time of one `f32`", rates),
        ),
    ]
}

/// Prints the tables, and writes them to the page. Under CI the page must have them already.
pub fn update(path: &Path, counts: &Counts, targets: &[Target]) -> Result<()> {
    let old = fs::read_to_string(path)?;
    let mut page = old.clone();
    for (name, table) in tables(counts, targets) {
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
