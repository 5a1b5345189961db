//! Numbers as rows of text.

use std::io::{self, Write};

use cuqmc::{Dtype, Element};

/// Values that are turned into text at a time. Their text stays within the processor's cache.
const BATCH: usize = 4096;

/// Values whose digits are found before any is copied. Copying digits that were only just stored
/// stalls a processor.
const GROUP: usize = 16;

/// Writes values as CSV with no heading, or as the rows of a JSON array.
pub struct Table {
    columns: u64,
    column: u64,
    /// What stands before the next row, and after each.
    row_marks: [&'static [u8]; 2],
    is_json: bool,
    text: Vec<u8>,
}

impl Table {
    pub fn new(columns: u64, is_json: bool) -> Self {
        let row_marks: [&[u8]; 2] = if is_json { [b"[", b"]"] } else { [b"", b"\n"] };
        Self { columns, column: 0, row_marks, is_json, text: Vec::new() }
    }

    /// Goes on where the last call stopped, which may be within a row.
    pub fn write<T: Element>(&mut self, values: &[T], out: &mut dyn Write) -> io::Result<()> {
        let mut buffers = [(); GROUP].map(|()| zmij::Buffer::new());
        for batch in values.chunks(BATCH) {
            self.text.clear();
            for group in batch.chunks(GROUP) {
                let mut texts = [None; GROUP];
                for ((text, buffer), &value) in texts.iter_mut().zip(&mut buffers).zip(group) {
                    *text = shortest(value, buffer);
                }
                group.iter().zip(texts).try_for_each(|(&value, text)| self.push(value, text))?;
            }
            out.write_all(&self.text)?;
        }
        Ok(())
    }

    #[inline]
    fn push<T: Element>(&mut self, value: T, shortest: Option<&str>) -> io::Result<()> {
        if self.column > 0 {
            self.text.push(b',');
        } else if self.is_json {
            self.text.extend(std::mem::replace(&mut self.row_marks[0], b",["));
        }
        push_number(value, shortest, &mut self.text)?;
        self.column += 1;
        if self.column == self.columns {
            self.text.extend(self.row_marks[1]);
            self.column = 0;
        }
        Ok(())
    }
}

/// The fewest digits that read back as the same `f32` or `f64`. `zmij` finds them several times faster
/// than `Display`. `None` for an integer, and where it might write an exponent, which few samples need.
#[inline]
fn shortest<T: Element>(value: T, buffer: &mut zmij::Buffer) -> Option<&str> {
    let value: f64 = value.into();
    let is_plain = (2e-5..1e3).contains(&value.abs()) && value != f64::from(value as i32);
    match T::DTYPE {
        Dtype::F32 if is_plain => Some(buffer.format_finite(value as f32)),
        _ => is_plain.then(|| buffer.format_finite(value)),
    }
}

/// Appends what `Display` prints, given the value's [`shortest`] digits.
#[inline]
fn push_number<T: Element>(value: T, shortest: Option<&str>, text: &mut Vec<u8>) -> io::Result<()> {
    let value: f64 = value.into();
    let Some([digits @ .., last]) = shortest.map(str::as_bytes) else {
        return match T::DTYPE {
            Dtype::U32 => text.write_all(itoa::Buffer::new().format(value as u32).as_bytes()),
            Dtype::F32 => write!(text, "{}", value as f32),
            _ => write!(text, "{value}"),
        };
    };
    // A binary fraction ends in 25 or 75. If only that 5 is dropped, the two nearest texts are
    // equally near. `zmij` takes the even one, and `Display` the one farther from zero.
    let before_point = [value < 0.0, true, value.abs() >= 10.0, value.abs() >= 100.0];
    let before_point: usize = before_point.into_iter().map(usize::from).sum();
    let is_tie = (*last == b'2') & (digits.len() + 1 == before_point + exact_decimals(value));
    text.extend(digits);
    text.push(last + u8::from(is_tie));
    Ok(())
}

/// The digits after the point when a number is written out in full. It has as many in binary.
fn exact_decimals(value: f64) -> usize {
    let bits = value.abs().to_bits();
    let lowest_bit = (bits >> 52) as usize + (bits | 1 << 52).trailing_zeros() as usize;
    (1023 + 52usize).saturating_sub(lowest_bit)
}

#[cfg(test)]
mod tests {
    use cuqmc::half::{bf16, f16};

    use super::*;

    fn assert_displayed<T: Element>(value: T, expected: impl ToString) {
        let mut text = Vec::new();
        Table::new(2, false).write(&[value], &mut text).unwrap();
        assert_eq!(String::from_utf8(text).unwrap(), expected.to_string());
    }

    #[test]
    fn numbers_are_what_the_standard_library_prints() {
        // Fractions of every length in binary, since ties happen only at certain lengths.
        for step in 0..200_000u64 {
            let (bits, length) = (step.wrapping_mul(0x9e37_79b9_7f4a_7c15), step % 53 + 1);
            let fraction = (bits >> (64 - length)) as f64 / (1u64 << length) as f64;
            let value =
                fraction * [1.0, -8.0, 1.0 / 64.0, 1.0 / 4096.0, 64.0, -2048.0][step as usize % 6];
            assert_displayed(value, value);
            assert_displayed(value as f32, value as f32);
            assert_displayed(bits as u32, bits as u32);
        }
        for bits in 0..=u16::MAX {
            assert_displayed(f16::from_bits(bits), f16::from_bits(bits).to_f64());
            assert_displayed(bf16::from_bits(bits), bf16::from_bits(bits).to_f64());
        }
    }
}
