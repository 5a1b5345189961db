//! Files that hold a generator vector with a header, or with its dimensions numbered.

use super::header::Header;
use super::text::{Line, Result, Text};
use crate::generator::Lattice;
use crate::generator::lattice::check_points;

/// Dimensions, points, and then one component per line.
pub(super) fn with_header(text: &Text) -> Result<Lattice> {
    let mut header = Header::new(&text.lines);
    let stated = header.dimensions()?;
    let points = header.take("the number of points", check_points)?;
    let components = header.body(stated, 0)?.iter().map(|line| {
        let value = line.single("a component")?;
        // Digits past the modulus extend a sequence. An odd modulus has none to extend.
        if points % 2 == 1 && value >= points.into() {
            return Err(
                line.error(format!("the component {value} is not below the modulus {points}"))
            );
        }
        component(line, value)
    });
    finish(text, components.collect::<Result<_>>()?, Some(points))
}

/// A dimension and its component on each line.
pub(super) fn numbered(text: &mut Text) -> Result<Lattice> {
    let first = text.lines[0].values[0].min(1);
    let components = (first..).zip(&text.lines).map(|(expected, line)| match line.values[..] {
        [dimension, value] if dimension == expected => component(line, value),
        [dimension, _] if expected == first && text.lines.get(1).is_some_and(|it| it.values[0] == 1) => {
            Err(line.error(format!(
                "{dimension} is not the 1 that a column of dimensions starts with; if this line holds \
                 the numbers of dimensions and of points, add `# format: dimensions points vector` above it"
            )))
        }
        [dimension, _] => Err(line.error(format!(
            "expected dimension {expected} in the first of two columns, but found {dimension}{}",
            if expected == first { text.title_hint() } else { String::new() }
        ))),
        [dimension] if dimension == expected && line.margins[1] > 0 => {
            Err(line.error(format!("the component of dimension {dimension} is empty")))
        }
        _ => Err(line.error(format!(
            "expected two numbers, a dimension and its component, but found {}",
            line.values.len()
        ))),
    });
    let lattice = finish(text, components.collect::<Result<_>>()?, None)?;
    let start = lattice.components()[0];
    if first == 1 && start != 1 && text.lines[0].number > 1 {
        let cause = format!(
            "the vector starts with {start}, not 1, so a row may be lost{}",
            text.title_hint()
        );
        text.doubts.push(text.lines[0].error(cause));
    }
    Ok(lattice)
}

pub(super) fn component(line: &Line, value: u128) -> Result<u64> {
    let fitting = u64::try_from(value).ok().filter(|&value| value != 0);
    fitting.ok_or_else(|| {
        line.error(format!("a component lies between 1 and 2^64 - 1, so it cannot be {value}"))
    })
}

pub(super) fn finish(text: &Text, components: Vec<u64>, points: Option<u64>) -> Result<Lattice> {
    let last_line = &text.lines[text.lines.len() - 1];
    // LatNet Builder ends its files without a line break, so that alone is no sign of a cut.
    let first_even = components.iter().position(|component| component % 2 == 0);
    if text.ends_in_digit
        && points.is_none_or(|points| points % 2 == 0)
        && first_even == Some(components.len() - 1)
    {
        return Err(last_line.error(
            "the file seems cut off: it stops within its only even component; if that is meant, end the line",
        ));
    }
    Lattice::new(components, points).map_err(|error| last_line.error(error))
}
