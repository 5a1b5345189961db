//! Files that hold a generator vector.

use super::text::{Line, Text};
use super::{Header, Result};
use crate::generator::Lattice;
use crate::generator::lattice::check_points;

/// Dimensions, points, and then one component a line.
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
pub(super) fn numbered(text: &Text) -> Result<Lattice> {
    let first = text.lines[0].values[0].min(1);
    let components = (first..).zip(&text.lines).map(|(expected, line)| match line.values[..] {
        [dimension, value] if dimension == expected => component(line, value),
        [dimension, _] => Err(line.error(format!(
            "expected dimension {expected} in the first of two columns, but found {dimension}{}",
            if expected == first { text.title_hint() } else { String::new() }
        ))),
        _ => Err(line.error(format!(
            "expected two numbers, a dimension and its component, but found {}",
            line.values.len()
        ))),
    });
    finish(text, components.collect::<Result<_>>()?, None)
}

/// Components alone.
pub(super) fn list(text: &Text) -> Result<Lattice> {
    let components =
        text.lines.iter().flat_map(|line| line.values.iter().map(|&value| component(line, value)));
    let components: Vec<u64> = components.collect::<Result<_>>()?;
    if components.len() > 2 && (1..).zip(&components).all(|(row, &value)| value == row) {
        return Err(text.lines[0]
            .error("1, 2, 3, … number the dimensions, but their components are missing"));
    }
    finish(text, components, None)
}

fn component(line: &Line, value: u128) -> Result<u64> {
    let fitting = u64::try_from(value).ok().filter(|&value| value != 0);
    fitting.ok_or_else(|| {
        line.error(format!("a component lies between 1 and 2^64 - 1, so it cannot be {value}"))
    })
}

fn finish(text: &Text, components: Vec<u64>, points: Option<u64>) -> Result<Lattice> {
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
