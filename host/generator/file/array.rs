//! NumPy's `.npy` files, as QMCPy ships them: a vector, or one matrix in each row.

use half::f16;

use super::format::{Format, Stated, VECTOR};
use super::{MAX_NUMBERS, Result};
use crate::error::GeneratorError;
use crate::npy::{Header, Kind};
use crate::text::{MAX_ROWS, Row};

/// The array's rows. Its shape tells its format.
pub(super) fn rows(mut bytes: &[u8], stated: &mut Stated) -> Result<Vec<Row>> {
    let refuse = |cause: String| Err(GeneratorError::in_contents(cause));
    let header = Header::read(&mut bytes).map_err(GeneratorError::in_contents)?;
    let count = header.count().filter(|count| (1..=MAX_NUMBERS as u64).contains(count));
    let shape: Vec<usize> = header.shape.iter().map(|&extent| extent as usize).collect();
    let (format, [matrices, height, width]) = match shape[..] {
        [length] => (VECTOR, [1, length, 1]),
        [1, length] | [length, 1] if stated.is_lsb.is_none() => (VECTOR, [1, length, 1]),
        [height, width] => (Format::Columns, [1, height, width]),
        [matrices, height, width] => (Format::Digits, [matrices, height, width]),
        _ => (VECTOR, [0; 3]),
    };
    let Some(count) = count.filter(|_| (1..=MAX_ROWS).contains(&(matrices * height))) else {
        return refuse(format!(
            "its shape is {shape:?}, but a generator has 1 to 3 axes, 1 to {MAX_NUMBERS} numbers \
             and up to {MAX_ROWS} rows"
        ));
    };
    if bytes.len() != count as usize * header.size {
        let fault = if bytes.len() < count as usize * header.size {
            "is cut short of"
        } else {
            "goes on past"
        };
        return refuse(format!("the file {fault} the {count} numbers that its header states"));
    }
    let named = stated.vector_name.filter(|it| u64::from(it.0) == count && (1..63).contains(&it.1));
    stated.points = named.map(|(_, power)| 1 << power);
    stated.rows = if format == Format::Digits { Some(height as u128) } else { stated.rows };
    (stated.format, stated.is_usually_lsb) = (Some(format), Some(false));

    let row = |index: usize| {
        let value = |column: usize| {
            let place = match header.is_fortran {
                true => (column * height + index % height) * matrices + index / height,
                false => index * width + column,
            };
            whole_number(&header, &bytes[place * header.size..][..header.size])
                .map_err(|cause| GeneratorError::at(index + 1, cause))
        };
        let values = (0..width).map(value).collect::<Result<_>>()?;
        Ok(Row { line: index + 1, values, is_set_apart: index.is_multiple_of(height) })
    };
    (0..matrices * height).map(row).collect()
}

fn whole_number(header: &Header, bytes: &[u8]) -> std::result::Result<u128, String> {
    let (bits, unused) = (header.bits(bytes), 64 - 8 * header.size);
    let (value, digits) = match (header.kind, header.size) {
        (Kind::Signed, _) if (bits << unused).leading_ones() > 0 => {
            let value = (bits << unused) as i64 >> unused;
            return Err(format!("{value} is negative; if it overflowed, save the array as uint64"));
        }
        (Kind::Signed | Kind::Unsigned, _) => return Ok(bits.into()),
        (Kind::Float, 2) => (f16::from_bits(bits as u16).into(), f16::MANTISSA_DIGITS),
        (Kind::Float, 4) => (f32::from_bits(bits as u32).into(), f32::MANTISSA_DIGITS),
        (Kind::Float, _) => (f64::from_bits(bits), f64::MANTISSA_DIGITS),
    };
    match value.fract() == 0.0 && (0.0..(1u64 << digits) as f64).contains(&value) {
        true => Ok(value as u128),
        false => Err(format!(
            "{value:?} is not a whole number below 2^{digits}, past which this type rounds; save integers"
        )),
    }
}
