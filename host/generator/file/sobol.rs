//! Files of Sobol' direction numbers, which start at the second dimension.

use super::header::{Header, Stated};
use super::text::{Line, Result, Text};
use crate::generator::{Net, gf2};

const ROWS: usize = 32;
const COLUMNS: usize = 64;

/// Lines `d s a m_1 … m_s` (`soboljk`), or `m_1 … m_s` alone (`sobol`). LatNet Builder puts the
/// number of dimensions above either.
pub(super) fn direction_numbers(text: &Text) -> Result<Net> {
    let lines = &text.lines[..];
    // The first line of `sobol` is a single number too, but always 1, and a pair follows it.
    let counted = lines[0].values.len() == 1 && lines[0].values != [1];
    let mut header = Header::new(lines);
    let stated = if counted { Some(header.dimensions()?) } else { count_in_comments(text) };
    let body = match stated {
        Some(stated) => header.body(stated, 1)?,
        None => lines,
    };

    let lists_polynomials = body.first().is_some_and(|line| line.values.len() > 1);
    let in_order = (1..=ROWS as u32).flat_map(gf2::primitive_polynomials);
    let mut matrices =
        vec![(0..COLUMNS).map(|column| 1 << (ROWS - 1) >> column.min(ROWS)).collect()];
    if lists_polynomials {
        for (dimension, line) in (2..).zip(body) {
            matrices.push(matrix(line, polynomial(line, dimension)?, &line.values[3..])?);
        }
    } else {
        for (polynomial, line) in in_order.zip(body) {
            matrices.push(matrix(line, polynomial, &line.values)?);
        }
    }
    Net::new(2, ROWS, &matrices).map_err(|error| lines[lines.len() - 1].error(error))
}

/// LDData gives the count only as a comment, `# 8 dimensions`. Nothing else shows a lost line.
fn count_in_comments(text: &Text) -> Option<Stated> {
    text.comments.iter().find_map(|&(line, ref comment)| {
        Some(Stated { dimensions: comment.strip_suffix(" dimensions")?.parse().ok()?, line })
    })
}

/// The polynomial of degree s whose inner coefficients are the bits of a.
fn polynomial(line: &Line, expected: u128) -> Result<u64> {
    let [dimension, degree, inner, ..] = line.values[..] else {
        return Err(line.error("the line ends early; it should read `d s a m_1 … m_s`"));
    };
    if dimension != expected {
        return Err(line.error(format!("expected dimension {expected}, but found {dimension}")));
    }
    if !(1..=ROWS as u128).contains(&degree) {
        return Err(line.error(format!("the degree must be 1 to {ROWS}, not {degree}")));
    }
    if inner >> (degree - 1) != 0 {
        return Err(line.error(format!(
            "the coefficients {inner} do not fit a polynomial of degree {degree}"
        )));
    }
    Ok(1 << degree | (inner as u64) << 1 | 1)
}

fn matrix(line: &Line, polynomial: u64, initial: &[u128]) -> Result<Vec<u64>> {
    let (degree, found) = (polynomial.ilog2() as usize, initial.len());
    if found != degree {
        let cause = format!(
            "a polynomial of degree {degree} takes {degree} direction numbers, but found {found}"
        );
        return Err(line.error(cause));
    }
    let mut columns = Vec::with_capacity(COLUMNS);
    for (place, &number) in (1..).zip(initial) {
        if number % 2 == 0 || number >> place != 0 {
            return Err(line.error(format!(
                "direction number {place} must be odd and below 2^{place}, not {number}"
            )));
        }
        columns.push((number as u64) << (ROWS - place));
    }
    for column in degree..COLUMNS {
        let earlier = &columns[column - degree..];
        let tapped = (0..degree).filter(|power| polynomial >> power & 1 == 1);
        columns.push(tapped.fold(earlier[0] >> degree, |sum, power| sum ^ earlier[power]));
    }
    Ok(columns)
}
