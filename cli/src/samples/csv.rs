//! Samples as text: one row of numbers on each line, as we, NumPy, pandas, R and spreadsheets
//! write them.

use std::io::{self, BufRead, BufReader, Cursor, ErrorKind, Read};

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};
use cuqmc::Dtype;
use cuqmc::half::{bf16, f16};
use cuqmc::internal::text::{NOT_TEXT, Token, is_title, lines, starts_empty, tokens};
use encoding_rs_io::DecodeReaderBytes;

/// The bytes within which the first row must start, and the most that a cell may have.
const BLOCK: usize = 1 << 16;

/// The numbers of a table, in order. A fault in it is an error of the kind `InvalidData`.
///
/// It holds a cell at a time, since one row of the plane layout can be gigabytes long.
pub struct Csv<'a> {
    source: BufReader<Box<dyn Read + 'a>>,
    parser: Reader,
    cell: Vec<u8>,
    line: u64,
    is_spaced: bool,
    /// Whether each row starts with its number, under an empty heading, as in pandas and R.
    has_index: bool,
    /// The numbers of this row so far, and whether an empty cell or a comment has followed.
    found: u64,
    follows_empty_cell: bool,
    is_in_comment: bool,
    /// What the numbers are read as. Without one, they are read exactly and suggest a type.
    dtype: Option<Dtype>,
    seen: Seen,
    /// The rows that were read so far, and the numbers in each.
    pub shape: [u64; 2],
}

#[derive(Default)]
struct Seen {
    fraction: bool,
    large_integer: bool,
    more_than_f32: bool,
}

impl<'a> Csv<'a> {
    /// Skips the headings. The first row shows what parts the cells.
    pub fn new(source: impl Read + 'a, dtype: Option<Dtype>) -> io::Result<Self> {
        let (mut source, mut head) = (DecodeReaderBytes::new(source), Vec::new());
        source.by_ref().take(BLOCK as u64).read_to_end(&mut head)?;
        let (mut start, mut heading, mut row) = (0, String::new(), String::new());
        for line in head.split_inclusive(|byte| b"\r\n".contains(byte)) {
            let text = String::from_utf8_lossy(line);
            let has_words =
                tokens(&text).any(|it| matches!(it, Token::Word(word) if !word.is_empty()));
            // pandas numbers the columns that have no names. Fractions show that these are no samples.
            let is_labels = text.starts_with("0,1")
                && head.contains(&b'.')
                && text
                    .trim_end()
                    .split(',')
                    .zip(0..)
                    .all(|(it, label): (_, u32)| it == label.to_string());
            if !text.contains('\0')
                && !text.starts_with(['{', '['])
                && (is_title(&text) || is_labels)
            {
                heading = text.into_owned();
            } else if has_words {
                row = text.into_owned();
                break;
            }
            start += line.len();
        }
        if start == BLOCK {
            return Err(invalid(format!("its first {} KiB hold no line of numbers", BLOCK >> 10)));
        }
        let parts_cells = |mark: &u8| tokens(&row).any(|it| it == Token::Gap(char::from(*mark)));
        let delimiter = b";|\t,".iter().copied().find(parts_cells).unwrap_or(b' ');
        let mut parser = ReaderBuilder::new().delimiter(delimiter).build();
        let up_to_row = String::from_utf8_lossy(head.get(..=start).unwrap_or_default());
        parser.set_line(lines(&up_to_row).count() as u64);
        Ok(Self {
            source: BufReader::new(Box::new(Cursor::new(head.split_off(start)).chain(source))),
            line: parser.line(),
            parser,
            cell: vec![0; BLOCK],
            is_spaced: delimiter == b' ',
            has_index: starts_empty(&heading) && !starts_empty(&row),
            found: 0,
            follows_empty_cell: false,
            is_in_comment: false,
            dtype,
            seen: Seen::default(),
            shape: [0; 2],
        })
    }

    /// The next number. With a type, it is one that this type holds exactly.
    pub fn next_value(&mut self) -> io::Result<Option<f64>> {
        let mut length = 0;
        loop {
            let input = self.source.fill_buf()?;
            let (result, read, written) = self.parser.read_field(input, &mut self.cell[length..]);
            // The parser counts only line feeds, and has counted the one that ends this cell.
            self.line =
                self.line.max(self.parser.line() - u64::from(input[..read].ends_with(b"\n")));
            self.source.consume(read);
            length += written;
            let taken = match result {
                ReadFieldResult::InputEmpty => continue,
                ReadFieldResult::End => return Ok(None),
                ReadFieldResult::OutputFull => {
                    Err(format!("a cell is over {} KiB long", BLOCK >> 10))
                }
                ReadFieldResult::Field { record_end } => {
                    self.take_cell(std::mem::take(&mut length), record_end)
                }
            };
            let value = taken.map_err(|cause| invalid(format!("line {}: {cause}", self.line)))?;
            if value.is_some() {
                return Ok(value);
            }
        }
    }

    /// The type that the numbers so far were most likely printed from.
    pub fn suggested_dtype(&self) -> Dtype {
        match self.seen {
            Seen { fraction: false, large_integer: true, .. } => Dtype::U32,
            Seen { more_than_f32: true, .. } => Dtype::F64,
            _ => Dtype::F32,
        }
    }

    fn take_cell(&mut self, length: usize, ends_row: bool) -> Result<Option<f64>, String> {
        let cell = String::from_utf8_lossy(&self.cell[..length]);
        if cell.contains(['\0', '\n', '\r']) {
            return Err(
                if cell.contains('\0') { NOT_TEXT } else { "a quote spans several lines" }.into()
            );
        }
        // A comma within a cell is a decimal mark.
        let cell = if cell.contains(',') { cell.replace(',', ".").into() } else { cell };
        let mut value = None;
        for token in tokens(if self.is_in_comment { "" } else { &cell }) {
            match token {
                Token::Gap(_) | Token::Word("" | "```") => {}
                Token::Comment(_) => self.is_in_comment = true,
                _ if self.follows_empty_cell => {
                    return Err(format!("cell {} is empty", self.found + 1));
                }
                Token::Word(_) if self.has_index && self.found == 0 => value = Some(0.0),
                Token::Word(word) if value.is_none() => {
                    value = Some(number(word, self.dtype, &mut self.seen)?)
                }
                _ => return Err(fault(cell.trim(), "is not one number")),
            }
        }
        self.found += u64::from(value.is_some());
        self.follows_empty_cell |= value.is_none() && self.found > 0 && !self.is_spaced;
        let columns = self.found.saturating_sub(self.has_index.into());
        if ends_row {
            if self.found > 0 && (columns == 0 || self.shape[0] > 0 && columns != self.shape[1]) {
                return Err(format!(
                    "it has {columns} numbers, but the first row has {}",
                    self.shape[1]
                ));
            }
            self.shape = [self.shape[0] + u64::from(columns > 0), self.shape[1].max(columns)];
            (self.found, self.follows_empty_cell, self.is_in_comment) = (0, false, false);
            self.line += 1;
        }
        Ok(value.filter(|_| columns > 0))
    }
}

fn number(word: &str, dtype: Option<Dtype>, seen: &mut Seen) -> Result<f64, String> {
    let value: f64 = word.parse().map_err(|_| fault(word, "is not a number"))?;
    Ok(match dtype {
        None => {
            seen.fraction |= value.fract() != 0.0;
            seen.large_integer |= value > 8.0;
            // Nine digits tell any two `f32` apart, so only an exact one is printed with more.
            let mantissa = word.split(['e', 'E']).next().unwrap_or(word);
            let digits = mantissa.trim_matches(['-', '0', '.']).bytes().filter(u8::is_ascii_digit);
            seen.more_than_f32 |=
                digits.count() > 9 && (f64::from(value as f32) - value).abs() > 1e-14 * value.abs();
            value
        }
        // Through `f64`, a number would be rounded twice.
        Some(Dtype::F32) => word.parse::<f32>().map_or(value, f64::from),
        Some(Dtype::F16) => f16::from_f64(value).into(),
        Some(Dtype::Bf16) => bf16::from_f64(value).into(),
        Some(Dtype::U32) if value != f64::from(value as u32) => {
            return Err(fault(word, "is not a u32, which is a whole number below 2^32"));
        }
        Some(_) => value,
    })
}

fn fault(word: &str, cause: &str) -> String {
    format!("`{}` {cause}", word.escape_debug().take(40).collect::<String>())
}

fn invalid(cause: String) -> io::Error {
    io::Error::new(ErrorKind::InvalidData, cause)
}
