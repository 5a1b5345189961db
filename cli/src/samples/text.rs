//! Numbers as rows of text.

use std::io::{self, Write};

use cuqmc::{Dtype, Element};

/// Values that are turned into text at a time. Their text stays within the processor's cache.
const BATCH: usize = 4096;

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
        for batch in values.chunks(BATCH) {
            self.text.clear();
            for &value in batch {
                if self.column > 0 {
                    self.text.push(b',');
                } else if self.is_json {
                    self.text.extend(std::mem::replace(&mut self.row_marks[0], b",["));
                }
                push_number(value, &mut self.text)?;
                self.column += 1;
                if self.column == self.columns {
                    self.text.extend(self.row_marks[1]);
                    self.column = 0;
                }
            }
            out.write_all(&self.text)?;
        }
        Ok(())
    }
}

/// Appends the fewest digits that read back as the same `f32`, `f64` or integer, with no exponent.
/// `zmij` finds them several times faster than `Display` does.
#[inline]
fn push_number<T: Element>(value: T, text: &mut Vec<u8>) -> io::Result<()> {
    let (value, mut buffer): (f64, _) = (value.into(), zmij::Buffer::new());
    // Outside this range `zmij` may write an exponent. Few samples lie there.
    let is_plain = (2e-5..1e3).contains(&value.abs()) && value != f64::from(value as i32);
    let digits = match T::DTYPE {
        Dtype::U32 => return text.write_all(itoa::Buffer::new().format(value as u32).as_bytes()),
        Dtype::F32 if is_plain => buffer.format_finite(value as f32),
        Dtype::F32 => return write!(text, "{}", value as f32),
        _ if is_plain => buffer.format_finite(value),
        _ => return write!(text, "{value}"),
    };
    text.write_all(digits.as_bytes())
}

#[cfg(test)]
mod tests {
    use std::fmt::Display;
    use std::str::FromStr;

    use cuqmc::half::{bf16, f16};

    use super::*;

    /// The text must read back, and be as short as the standard library's.
    fn assert_exact<T: Element, Read>(value: T, expected: Read)
    where
        Read: Display + FromStr + PartialEq,
    {
        let mut text = Vec::new();
        push_number(value, &mut text).unwrap();
        let (text, shown) = (String::from_utf8(text).unwrap(), expected.to_string());
        assert!(
            text == shown || text.len() == shown.len() && text.parse().ok() == Some(expected),
            "{text} for {shown}"
        );
    }

    #[test]
    fn numbers_have_the_fewest_digits_that_read_back() {
        // Fractions of every length in binary, since ties happen only at certain lengths.
        for step in 0..200_000u64 {
            let (bits, length) = (step.wrapping_mul(0x9e37_79b9_7f4a_7c15), step % 53 + 1);
            let fraction = (bits >> (64 - length)) as f64 / (1u64 << length) as f64;
            let value = fraction * [1.0, -8.0, 1.0 / 64.0, 1.0 / 4096.0][step as usize % 4];
            assert_exact(value, value);
            assert_exact(value as f32, value as f32);
            assert_exact(bits as u32, bits as u32);
        }
        for bits in 0..=u16::MAX {
            assert_exact(f16::from_bits(bits), f16::from_bits(bits).to_f64());
            assert_exact(bf16::from_bits(bits), bf16::from_bits(bits).to_f64());
        }
    }
}
