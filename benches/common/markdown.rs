//! Tables for the pages that benchmarks write.

use anyhow::{Context, Result};

/// The cells of the heading and of each row are separated by `|`.
pub fn table(heading: &str, rows: impl IntoIterator<Item = String>) -> String {
    let rule = "|---".repeat(heading.split('|').count());
    let rows: String = rows.into_iter().map(|row| format!("| {row} |\n")).collect();
    format!("| {heading} |\n{rule}|\n{rows}")
}

/// `page` with `text` between `<!-- marker -->` and the next `<!-- end -->`. A page leaves a table out
/// by not having its marker.
pub fn replace_marked(page: &str, marker: &str, text: &str) -> Result<String> {
    let start = format!("<!-- {marker} -->\n");
    let Some((before, rest)) = page.split_once(&start) else { return Ok(page.to_owned()) };
    let (_, after) =
        rest.split_once("<!-- end -->").with_context(|| format!("{marker} has no end"))?;
    Ok(format!("{before}{start}{text}<!-- end -->{after}"))
}
