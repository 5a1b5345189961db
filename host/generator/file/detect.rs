//! Tells a file's format: from its comments where they name it, else from the shape of its lines.

use super::format::Format;
use super::table;
use super::text::{Grouping, Line, Result, Text};

const WAY_OUT: &str = "say which format is meant in a first line, such as `# format: vector` for \
                       components alone, or `# format: lattice` for a vector with its header";

pub(super) fn format(text: &Text) -> Result<Format> {
    let lines = &text.lines[..];
    // People add LDData's first line to LatNet Builder's files, so where only the other header
    // fits the numbers, it is the one.
    let settle = |stated: bool, fits: fn(&[Line], bool) -> bool| {
        if !fits(lines, stated) && fits(lines, !stated) { !stated } else { stated }
    };
    Ok(match text.stated.format {
        Some(Format::Matrices { states_base }) => {
            Format::Matrices { states_base: settle(states_base, fits_matrices) }
        }
        Some(Format::Polynomials { states_base }) => {
            Format::Polynomials { states_base: settle(states_base, fits_polynomials) }
        }
        Some(Format::Lattice) if lines.len() > 1 && lines[0].values == [1, 1] => Format::Numbered,
        Some(Format::Vector { dimensions: false, points: false })
            if text.is_plain() && table::is_numbered(lines) =>
        {
            Format::Numbered
        }
        Some(format) => format,
        None => by_shape(text)?,
    })
}

fn by_shape(text: &Text) -> Result<Format> {
    let lines = &text.lines[..];
    if text.grouping == Grouping::Vector {
        return Ok(Format::List);
    }
    let singles = leading_singles(lines);
    let Some(wide) = lines.get(singles) else {
        return one_column(text);
    };
    if let Some(format) = table::format(text) {
        return Ok(format);
    }
    match (singles, &wide.values[..]) {
        (0 | 1, [2, 1, 0, ..]) => Ok(Format::Sobol),
        (0, [1, 1]) if lines.len() == 1 => Err(wide.error(format!(
            "this could be dimension 1 and its component, or two components; {WAY_OUT}"
        ))),
        (0, _) if lines.len() == 1 => Ok(Format::List),
        (0, [_, _]) if table::is_numbered(lines) => Ok(Format::Numbered),
        (0, _) if text.grouping == Grouping::Commas => Ok(Format::List),
        (0, [_, _]) => Ok(Format::Numbered),
        (0, _) if table::is_wrapped_list(lines) => Ok(Format::List),
        (1 | 2, [1, 1 | 3]) if lines[singles - 1].values == [1] => Ok(Format::Sobol),
        (3 | 4, _) if lines[0].values != [1] || lines.len() == 4 => {
            Ok(Format::Matrices { states_base: singles == 4 })
        }
        // A count or a modulus above a row, of which the list's reader will speak.
        (1 | 2, [1, ..]) if lines.len() == singles + 1 && lines[0].values != [1] => {
            Ok(Format::List)
        }
        _ => {
            let odd = lines.iter().find(|line| line.values.len() != lines[0].values.len());
            let odd = odd.unwrap_or(wide);
            Err(odd.error(format!(
                "a line of {} numbers fits no format here; look for a lost number, write numbers \
                 without thousands separators, or {WAY_OUT}",
                odd.values.len()
            )))
        }
    }
}

/// One number per line could be a header and a vector, a header and polynomials, or a bare list.
fn one_column(text: &Text) -> Result<Format> {
    let lines = &text.lines[..];
    let values: Vec<u128> = lines.iter().map(|line| line.values[0]).collect();
    // Published vectors start with 1, and those for sequences are odd throughout. A 1 further
    // down the top of a file is where a vector starts after a header.
    let one_after_header = values.iter().take(5).skip(2).any(|&value| value == 1);
    let all_odd = values.iter().all(|value| value % 2 == 1);
    let fits_list = match values[..] {
        [1, _, 1] => false,
        [1, ..] => true,
        _ => all_odd && !one_after_header && text.title.is_none(),
    };
    let fits_lattice = match values[..] {
        [1, _, component] => component == 1,
        [dimensions, _, ..] => dimensions == values.len() as u128 - 2,
        _ => false,
    };
    let readings = [
        (fits_list, Format::List, "a bare list of components"),
        (fits_lattice, Format::Lattice, "a lattice with its header"),
        (
            fits_polynomials(lines, true),
            Format::Polynomials { states_base: true },
            "a polynomial lattice",
        ),
        (
            fits_polynomials(lines, false),
            Format::Polynomials { states_base: false },
            "a polynomial lattice in base 2",
        ),
    ];
    let mut fitting = readings.into_iter().filter(|reading| reading.0);
    match (fitting.next(), fitting.next()) {
        (Some((_, format, _)), None) => Ok(format),
        (Some((_, _, one)), Some((_, _, other))) => {
            Err(lines[0].error(format!("the file could be {one} or {other}; {WAY_OUT}")))
        }
        // A lattice of the wrong length, whose reader will say so.
        _ if values.get(2) == Some(&1) => Ok(Format::Lattice),
        _ if values.get(1) == Some(&1) || text.grouping != Grouping::Lines => Ok(Format::List),
        _ => Err(lines[0].error(format!(
            "{} is neither the 1 that a list of components starts with, nor the number of dimensions that \
             follow a header{}; {WAY_OUT}",
            values[0],
            text.title_hint()
        ))),
    }
}

fn leading_singles(lines: &[Line]) -> usize {
    lines.iter().take_while(|line| line.values.len() == 1).count()
}

/// The base and the three other values of a header, if the first of them counts the lines left.
fn net_header(lines: &[Line], states_base: bool) -> Option<[u128; 4]> {
    let (header, body) = lines.split_at_checked(3 + usize::from(states_base))?;
    let implied_base = (!states_base).then_some(2);
    let values: Vec<u128> = implied_base
        .into_iter()
        .chain(header.iter().flat_map(|line| line.values.clone()))
        .collect();
    values.try_into().ok().filter(|values: &[u128; 4]| values[1] == body.len() as u128)
}

fn fits_matrices(lines: &[Line], states_base: bool) -> bool {
    let singles = leading_singles(lines);
    net_header(lines, states_base).is_some() && singles == 3 + usize::from(states_base)
}

fn fits_polynomials(lines: &[Line], states_base: bool) -> bool {
    net_header(lines, states_base).is_some_and(|[base, _, degree, modulus]| {
        modulus.checked_ilog(base).map(u128::from) == Some(degree)
    })
}
