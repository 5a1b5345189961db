//! Files that hold a polynomial lattice.

use super::Result;
use super::header::{Header, single};
use crate::generator::Net;
use crate::generator::arithmetic::{from_digits, gcd_and_inverse};
use crate::generator::net::{check_rows, coordinate_digits};
use crate::text::Row;

/// `plattice`: base, dimensions, degree, modulus, and then one polynomial per line. A polynomial is
/// written as its value at z = base.
pub(super) fn read(rows: &[Row], states_base: bool) -> Result<Net> {
    let mut header = Header::new(rows);
    let base = header.take_base(states_base)?;
    header.take_dimensions()?;
    let degree = header.take("the degree of the modulus", |degree| check_rows(base, degree))?;
    let modulus = header.take("the modulus", Ok)?;
    if modulus.checked_ilog(base.into()) != Some(degree as u32) {
        let cause =
            format!("the modulus {modulus} is no polynomial of degree {degree} in base {base}");
        return Err(header.last.error(cause));
    }
    // The fractions never end. Keep every digit that reaches a coordinate.
    let height = degree.max(coordinate_digits(base));
    let matrix = |row: &Row| {
        let polynomial = single(row, "a polynomial")?;
        if polynomial.checked_ilog(base.into()).is_none_or(|found| found as usize >= degree) {
            let cause = format!(
                "the polynomial {polynomial} must be non-zero and of a degree below {degree}"
            );
            return Err(row.error(cause));
        }
        // Column c is the fraction of z^c·polynomial/modulus: the same digits, c places on.
        let digits = fraction(base.into(), polynomial, modulus, degree, height + degree - 1);
        Ok(digits.windows(height).map(|column| from_digits(base.into(), column)).collect())
    };
    let matrices: Vec<Vec<u64>> = header.body(0)?.iter().map(matrix).collect::<Result<_>>()?;
    Net::new(base, height, &matrices)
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
