//! Files of Sobol' direction numbers, which start at the second dimension.

use super::Result;
use super::format::Stated;
use super::header::Header;
use crate::generator::{Net, gf2};
use crate::text::Row;

const ROWS: usize = 32;
const COLUMNS: usize = 64;

/// Lines `d s a m_1 … m_s` (`soboljk`), or `m_1 … m_s` alone (`sobol`). LatNet Builder puts the
/// number of dimensions above either.
pub(super) fn read(rows: &[Row], stated: &Stated) -> Result<Net> {
    let mut header = Header::new(rows);
    header.dimensions = stated.dimensions;
    // The first line of `sobol` is a single number too, but always 1.
    if matches!(rows[0].values[..], [0 | 2..]) {
        header.take_dimensions()?;
    }
    // Some files give the identity a line, of degree 0. Its number may then be 0.
    let (second, body) = match rows[0].values[..] {
        [first @ (0 | 1), 0, 0] | [first @ (0 | 1), 0, 0, 1] => (first + 1, &header.body(0)?[1..]),
        _ => (2, header.body(1)?),
    };
    let mut matrices =
        vec![(0..COLUMNS).map(|column| 1 << (ROWS - 1) >> column.min(ROWS)).collect()];
    if body.first().is_some_and(|row| row.values.len() > 1) {
        for (dimension, row) in (second..).zip(body) {
            matrices.push(matrix(row, polynomial(row, dimension)?, &row.values[3..])?);
        }
    } else {
        for (polynomial, row) in (1..=ROWS as u32).flat_map(gf2::primitive_polynomials).zip(body) {
            matrices.push(matrix(row, polynomial, &row.values)?);
        }
    }
    Net::new(2, ROWS, &matrices)
}

/// The polynomial of degree s whose inner coefficients are the bits of a.
fn polynomial(row: &Row, expected: u128) -> Result<u64> {
    let [dimension, degree, inner, ..] = row.values[..] else {
        return Err(row.error("the line ends early; it should read `d s a m_1 … m_s`"));
    };
    if dimension != expected {
        return Err(row.error(format!("expected dimension {expected}, but found {dimension}")));
    }
    if !(1..=ROWS as u128).contains(&degree) {
        return Err(row.error(format!("the degree must be 1 to {ROWS}, not {degree}")));
    }
    if inner >> (degree - 1) != 0 {
        return Err(row.error(format!(
            "the coefficients {inner} do not fit a polynomial of degree {degree}"
        )));
    }
    Ok(1 << degree | (inner as u64) << 1 | 1)
}

fn matrix(row: &Row, polynomial: u64, initial: &[u128]) -> Result<Vec<u64>> {
    let (degree, found) = (polynomial.ilog2() as usize, initial.len());
    if found != degree {
        let cause = format!(
            "a polynomial of degree {degree} takes {degree} direction numbers, but found {found}"
        );
        return Err(row.error(cause));
    }
    let mut columns = Vec::with_capacity(COLUMNS);
    for (place, &number) in (1..).zip(initial) {
        if number % 2 == 0 || number >> place != 0 {
            return Err(row.error(format!(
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
