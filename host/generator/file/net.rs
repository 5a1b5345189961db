//! Files that hold a net's matrices, or the polynomials that give them.

use super::header::Header;
use super::text::{Line, Result};
use crate::generator::Net;
use crate::generator::arithmetic::{from_digits, gcd_and_inverse};
use crate::generator::net::{
    check_base, check_column, check_columns, check_rows, coordinate_digits,
};

/// `dnet`: base, dimensions, columns, rows, and then one matrix per line.
pub(super) fn matrices(lines: &[Line], states_base: bool) -> Result<Net> {
    let mut header = Header::new(lines);
    let base = base(&mut header, states_base)?;
    let stated = header.dimensions()?;
    let size = header.take("the number of columns", Ok)?;
    let size_line = header.last;
    let rows = header.take("the number of rows", |rows| check_rows(base, rows))?;
    let body = header.body(stated, 0)?;

    // The format asks for the number of columns k, but LDData's own files give the number of
    // points, base^k. Either is right if the matrices bear it out.
    let exponent = size.checked_ilog(base.into()).filter(|&k| u128::from(base).pow(k) == size);
    let as_columns = check_columns(base, size);
    let columns = match exponent.map(|k| k as usize) {
        Some(k) if as_columns.is_err() || (states_base && k == body[0].values.len()) => {
            check_columns(base, k as u128)
        }
        _ => as_columns,
    };
    let columns = columns.map_err(|error| size_line.error(error))?;

    let matrix = |(dimension, line): (usize, &Line)| {
        let (found, stating) = (line.values.len(), size_line.number);
        if found != columns {
            return Err(line.error(format!(
                "this matrix has {found} columns, but line {stating} calls for {columns}"
            )));
        }
        let columns = line.values.iter().map(|&value| check_column(base, rows, dimension, value));
        columns.collect::<Result<Vec<_>>>().map_err(|error| line.error(error))
    };
    Net::new(base, rows, &body.iter().enumerate().map(matrix).collect::<Result<Vec<_>>>()?)
}

/// `plattice`: base, dimensions, degree, modulus, and then one polynomial per line. A polynomial is
/// written as its value at z = base.
pub(super) fn polynomials(lines: &[Line], states_base: bool) -> Result<Net> {
    let mut header = Header::new(lines);
    let base = base(&mut header, states_base)?;
    let stated = header.dimensions()?;
    let degree = header.take("the degree of the modulus", |degree| check_rows(base, degree))?;
    let modulus = header.take("the modulus", Ok)?;
    if modulus.checked_ilog(base.into()) != Some(degree as u32) {
        let cause =
            format!("the modulus {modulus} is no polynomial of degree {degree} in base {base}");
        return Err(header.last.error(cause));
    }
    // The fractions never end. Keep every digit that reaches a coordinate.
    let rows = degree.max(coordinate_digits(base));
    let matrix = |line: &Line| {
        let polynomial = line.single("a polynomial")?;
        if polynomial.checked_ilog(base.into()).is_none_or(|found| found as usize >= degree) {
            let cause = format!(
                "the polynomial {polynomial} must be non-zero and of a degree below {degree}"
            );
            return Err(line.error(cause));
        }
        // Column c is the fraction of z^c·polynomial/modulus: the same digits, c places on.
        let digits = fraction(base.into(), polynomial, modulus, degree, rows + degree - 1);
        Ok(digits.windows(rows).map(|column| from_digits(base.into(), column)).collect())
    };
    Net::new(
        base,
        rows,
        &header.body(stated, 0)?.iter().map(matrix).collect::<Result<Vec<Vec<_>>>>()?,
    )
}

fn base(header: &mut Header, states_base: bool) -> Result<u32> {
    if states_base { header.take("the base", check_base) } else { Ok(2) }
}

/// The coefficients of 1/z, 1/z², … in numerator/modulus, by long division.
fn fraction(base: u64, numerator: u128, modulus: u128, degree: usize, count: usize) -> Vec<u64> {
    let coefficients = |polynomial: u128, count: usize| -> Vec<u64> {
        let base = u128::from(base);
        (0..count as u32).rev().map(|power| (polynomial / base.pow(power) % base) as u64).collect()
    };
    let modulus = coefficients(modulus, degree + 1);
    let (_, inverse) = gcd_and_inverse(modulus[0], base);
    let mut remainder = coefficients(numerator, degree);
    remainder.resize(degree + count, 0);
    let next_digit = |place: usize| {
        let digit = remainder[place] * inverse % base;
        for (term, coefficient) in remainder[place..].iter_mut().zip(&modulus) {
            *term = (*term + (base - digit) * coefficient) % base;
        }
        digit
    };
    (0..count).map(next_digit).collect()
}
