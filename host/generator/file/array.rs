//! NumPy's `.npy` files, as QMCPy ships them: a vector, or one matrix in each row.

use std::io::{ErrorKind, Read};

use half::f16;

use super::format::{Format, Order, Stated};
use super::text::{Grouping, Line, MAX_NUMBERS, MAX_ROWS, Result, Text};
use crate::error::GeneratorError;
use crate::npy::{Header, Kind};

/// The array's rows as lines, counted from 1.
pub(super) fn read(mut source: impl Read, mut stated: Stated) -> Result<Text> {
    let header = Header::read(&mut source).map_err(|error| match error.kind() {
        ErrorKind::InvalidData => GeneratorError::in_contents(error),
        _ => GeneratorError::unreadable(error),
    })?;
    let (count, [matrices, rows, width]) = extents(&header)?;
    let (expected, mut bytes) = (count * header.size, Vec::new());
    source.take(expected as u64 + 1).read_to_end(&mut bytes).map_err(GeneratorError::unreadable)?;
    if bytes.len() != expected {
        let fault = if bytes.len() < expected { "is cut short of" } else { "goes on past" };
        return Err(GeneratorError::in_contents(format!(
            "the file {fault} the {count} numbers that its header states"
        )));
    }

    let line = |index: usize| {
        let (matrix, row) = (index / rows, index % rows);
        let value = |column: usize| {
            let place = match header.is_fortran {
                true => (column * rows + row) * matrices + matrix,
                false => index * width + column,
            };
            whole_number(&header, &bytes[place * header.size..][..header.size])
                .map_err(|cause| GeneratorError::at(index + 1, cause))
        };
        let values = (0..width).map(value).collect::<Result<_>>()?;
        Ok(Line { number: index + 1, values, is_set_apart: row == 0, ..Line::default() })
    };
    let lines = (0..matrices * rows).map(line).collect::<Result<_>>()?;

    stated.usual_order = Some(Order::MostSignificant);
    if header.shape.len() == 3 {
        stated.format = Some(Format::Digits);
    } else if width == 1 && stated.order.is_none() {
        stated.format = Some(Format::VECTOR);
        let named = stated
            .vector_name
            .filter(|&[length, power]| length as usize == count && (1..63).contains(&power));
        stated.points = named.map(|[_, power]| 1 << power);
    }
    Ok(Text { lines, stated, grouping: Grouping::Rows, ..Text::default() })
}

/// The count of the numbers, and the shape as three extents. Nothing has been allocated yet.
fn extents(header: &Header) -> Result<(usize, [usize; 3])> {
    let count = header.count().filter(|count| (1..=MAX_NUMBERS as u64).contains(count));
    let extents = match header.shape[..] {
        [rows] => Some([1, rows, 1]),
        [rows, width] => Some([1, rows, width]),
        [matrices, rows, width] => Some([matrices, rows, width]),
        _ => None,
    };
    match count.zip(extents) {
        Some((count, extents)) if extents[0] * extents[1] <= MAX_ROWS as u64 => {
            Ok((count as usize, extents.map(|extent| extent as usize)))
        }
        _ => Err(GeneratorError::in_contents(format!(
            "its shape is {:?}, but a generator has 1 to 3 axes, 1 to {MAX_NUMBERS} numbers and up \
             to {MAX_ROWS} rows",
            header.shape
        ))),
    }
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
