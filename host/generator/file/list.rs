//! Bare lists of components. Nothing in them counts the numbers, so a number that is lost or
//! added would shift every later dimension. This reader looks for the signs of that.

use super::lattice::{component, finish};
use super::text::{EmptyCell, Line, Result, Text};
use crate::error::GeneratorError;
use crate::generator::Lattice;
use crate::generator::lattice::check_points;

const ALL_COMPONENTS: &str = "`# format: vector` as the first line";

/// Numbers that seem to be components and nothing else.
pub(super) fn presumed(text: &mut Text) -> Result<Lattice> {
    if text.values().nth(2).is_some() && (1..).zip(text.values()).all(|(row, value)| value == row) {
        return Err(text.lines[0]
            .error("1, 2, 3, … number the dimensions, but their components are missing"));
    }
    check_cells(text)?;
    let lattice = finish(text, components(text, 0)?, None)?;
    let doubts = [check_start(text, lattice.components())?, check_blank_lines(text)?];
    text.doubts.extend(doubts.into_iter().flatten());
    Ok(lattice)
}

/// Numbers that are said to be components, after a count and a modulus if those are said to lead.
pub(super) fn stated(text: &Text, dimensions: bool, points: bool) -> Result<Lattice> {
    check_cells(text)?;
    let (top, mut leading) = (&text.lines[0], text.values());
    let components = components(text, usize::from(dimensions) + usize::from(points))?;
    let found = components.len() as u128;
    if let Some(count) = dimensions.then(|| leading.next()).flatten().filter(|&it| it != found) {
        return Err(
            top.error(format!("{count} dimensions are stated, but {found} components follow"))
        );
    }
    let points = if points { leading.next() } else { text.stated.points };
    finish(text, components, points.map(check_points).transpose().map_err(|it| top.error(it))?)
}

fn components(text: &Text, skipped: usize) -> Result<Vec<u64>> {
    let all =
        text.lines.iter().flat_map(|line| line.values.iter().map(move |&value| (line, value)));
    all.skip(skipped).map(|(line, value)| component(line, value)).collect()
}

fn check_cells(text: &Text) -> Result<()> {
    let Some(EmptyCell { line, follows }) = text.empty_cell.or_else(|| empty_margin(text)) else {
        return Ok(());
    };
    Err(GeneratorError::at(
        line,
        format!(
            "component {} is empty, which would shift all later ones; fill the cell in, or delete it",
            follows + 1
        ),
    ))
}

/// An empty cell at either end of a row of a spreadsheet. Other rows show that it is no padding.
fn empty_margin(text: &Text) -> Option<EmptyCell> {
    let (first, last) = (&text.lines[0], text.lines.len() - 1);
    let reach = |line: &Line| line.margins[0] + line.values.len();
    let indent = text.lines.iter().map(|line| line.margins[0]).min()?;
    let widest = text.lines.iter().max_by_key(|line| reach(line))?;
    if indent > 0 && first.values[0] != 1 {
        return Some(EmptyCell { line: first.number, follows: 0 });
    }
    let mut follows = 0;
    for (row, line) in text.lines.iter().enumerate().filter(|_| text.is_plain()) {
        if line.margins[0] > indent {
            return Some(EmptyCell { line: line.number, follows });
        }
        follows += line.values.len();
        let is_as_long = reach(line) + line.margins[1] == reach(widest) + widest.margins[1];
        if row < last && reach(line) < reach(widest) && is_as_long {
            return Some(EmptyCell { line: line.number, follows });
        }
    }
    None
}

/// A spreadsheet of one column writes an empty cell as a blank line.
fn check_blank_lines(text: &Text) -> Result<Option<GeneratorError>> {
    let later = &text.lines[1..];
    let is_column = text.is_plain() && text.lines.iter().all(|line| line.values.len() == 1);
    let usual = later.iter().map(|line| line.blanks).min().filter(|_| later.len() > 1);
    let gap = later.iter().position(|line| line.blanks > usual.unwrap_or(0));
    let Some(row) = gap.filter(|_| is_column) else { return Ok(None) };
    let doubt = GeneratorError::at(
        later[row].number - 1,
        format!(
            "this blank line could mean nothing, or that component {} is empty; fill it in, delete \
             it, or add {ALL_COMPONENTS}",
            row + 2
        ),
    );
    if text.stated.is_spreadsheet { Err(doubt) } else { Ok(Some(doubt)) }
}

/// Published vectors start with 1. Any other start is refused if it looks like a count or a
/// modulus, or if a title may have swallowed the real start. Otherwise it gets a warning.
fn check_start(text: &Text, values: &[u64]) -> Result<Option<GeneratorError>> {
    let (top, first) = (&text.lines[0], values[0]);
    if first == 1 {
        let cause = format!(
            "the first of two 1s could be a component, or a row's number; delete it, or add {ALL_COMPONENTS}"
        );
        return Ok((values.get(1) == Some(&1)).then(|| top.error(cause)));
    }
    let Some((meaning, format)) = header_reading(values) else {
        let doubt = top.error(format!(
            "the list starts with {first}, not 1, so its start may be lost{}, or {first} may be a \
             count or a modulus; if it is the first component, add {ALL_COMPONENTS}",
            text.title_hint()
        ));
        return if text.title.is_some() && text.is_plain() { Err(doubt) } else { Ok(Some(doubt)) };
    };
    let doubt = top.error(format!(
        "{first} could be the first component, or {meaning}; add {ALL_COMPONENTS} for the one, \
         or `# format: {format} vector` for the other"
    ));
    // A program's array rarely has a header inside it.
    if text.is_plain() { Err(doubt) } else { Ok(Some(doubt)) }
}

/// What the first number means if it is no component, and the words of `# format:` for that.
fn header_reading(values: &[u64]) -> Option<(&'static str, &'static str)> {
    let is_count = |at: usize, rest: usize| values[at] == (values.len() - rest) as u64;
    let is_modulus = |at: usize, rest: usize| {
        let (value, rest) = (values[at], &values[rest..]);
        let (exceeds_all, precedes_one) = (rest.iter().all(|&it| it < value), rest[0] == 1);
        exceeds_all && precedes_one || is_round(value) && (exceeds_all || precedes_one)
    };
    match values.len() {
        3.. if is_count(0, 2) && is_modulus(1, 2) => {
            Some(("the number of dimensions, before the number of points", "dimensions points"))
        }
        3.. if is_count(1, 2) && is_modulus(0, 2) => Some((
            "the number of points, before a number of dimensions that you should delete",
            "points",
        )),
        2.. if is_count(0, 1) => Some(("the number of dimensions", "dimensions")),
        2.. if is_modulus(0, 1) => Some(("the number of points, the modulus", "points")),
        // A count that is wrong, perhaps because the file is cut short.
        2.. if values[0] < 100 && values[1] == 1 => {
            Some(("the number of dimensions", "dimensions"))
        }
        _ => None,
    }
}

/// Moduli are powers of two, or primes next to a power of two or of ten.
fn is_round(value: u64) -> bool {
    [2u128, 10].into_iter().any(|base| {
        let (value, below) = (u128::from(value), base.pow(u128::from(value).ilog(base)));
        (value - below).min(below * base - value) <= (value / 100).min(100)
    })
}
