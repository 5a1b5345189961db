//! Samples as text: one row of numbers on each line, as we, NumPy, pandas, R and spreadsheets
//! write them.

use std::collections::VecDeque;
use std::io::{self, ErrorKind, Read};

use cuqmc::Dtype;
use cuqmc::half::{bf16, f16};
use cuqmc::lines::{Lines, Piece, is_missing_value};

/// The most lines of text above the first row, so that an endless stream of text gets an answer.
const MOST_TITLES: usize = 100;

/// The numbers of a table, in order. A fault in it is an error of the kind `InvalidData`.
pub struct Csv<R> {
    lines: Lines<R>,
    table: Table,
}

#[derive(Default)]
struct Table {
    /// What the numbers are read as. Without one, they are read exactly and suggest a type.
    dtype: Option<Dtype>,
    has_fraction: bool,
    has_large_integer: bool,
    exceeds_f32: bool,
    ready: VecDeque<f64>,
    rows: u64,
    columns: u64,
    titles: usize,
    /// Whether each row starts with its number, under an empty heading, as in pandas and R.
    has_row_numbers: bool,
    /// Semicolons or tabs between the cells leave the comma free to be the decimal mark.
    delimiter: Option<char>,
    cells: u64,
    follows_empty_cell: bool,
    is_skipping_line: bool,
}

impl<R: Read> Csv<R> {
    pub fn new(source: R, dtype: Option<Dtype>) -> Self {
        Self { lines: Lines::new(source), table: Table { dtype, ..Table::default() } }
    }

    /// The next number. With a type, it is one that this type holds exactly.
    pub fn next_value(&mut self) -> io::Result<Option<f64>> {
        while self.table.ready.is_empty() {
            let Some(piece) = self.lines.next_piece()? else { return Ok(None) };
            self.table.take(&piece).map_err(|cause| {
                io::Error::new(ErrorKind::InvalidData, format!("line {}: {cause}", piece.line))
            })?;
        }
        Ok(self.table.ready.pop_front())
    }

    /// The rows that were read so far, and the numbers in each.
    pub fn shape(&self) -> [u64; 2] {
        [self.table.rows, self.table.columns]
    }

    /// The type that the numbers so far were most likely printed from.
    pub fn suggested_dtype(&self) -> Dtype {
        match self.table {
            Table { has_fraction: false, has_large_integer: true, .. } => Dtype::U32,
            Table { exceeds_f32: true, .. } => Dtype::F64,
            _ => Dtype::F32,
        }
    }
}

impl Table {
    fn take(&mut self, piece: &Piece) -> Result<(), String> {
        let mut text = piece.text.trim_end_matches('\u{1a}');
        if text.contains('\0') {
            return Err("this is not text; name its format with --format".into());
        }
        if piece.starts_line {
            (self.cells, self.follows_empty_cell) = (0, false);
            text = text.trim_start_matches([' ', '\u{feff}']);
            self.is_skipping_line = self.rows == 0 && self.is_heading(text)?;
            if self.rows == 0 {
                let data = text.split('#').next().unwrap_or_default();
                self.delimiter =
                    [';', '|', '\t', ','].into_iter().find(|&mark| data.contains(mark));
            }
        }
        if !self.is_skipping_line {
            self.take_cells(text, piece.ends_line)?;
        }
        let found = self.cells.saturating_sub(self.has_row_numbers.into());
        if piece.ends_line && self.cells > 0 {
            if self.rows > 0 && found != self.columns || found == 0 {
                return Err(format!(
                    "it has {found} numbers, but the first row has {}",
                    self.columns
                ));
            }
            (self.rows, self.columns) = (self.rows + 1, found);
        }
        Ok(())
    }

    /// Text, or the labels 0, 1, 2, … that pandas puts above columns without names.
    fn is_heading(&mut self, text: &str) -> Result<bool, String> {
        let cells = || text.split([',', ';', '|', '\t', ' ']).map(|cell| cell.trim_matches('"'));
        let words = || cells().filter(|cell| !cell.is_empty());
        let Some(first) = words().next().filter(|first| !first.starts_with('#')) else {
            return Ok(false);
        };
        let is_text =
            |word: &str| word.contains(char::is_alphabetic) && word.parse::<f64>().is_err();
        let is_title = is_text(first) && !is_missing_value(first) && !first.starts_with(['{', '['])
            || words().filter(|word| word.chars().all(char::is_alphabetic)).count() > 1
                && !words().any(is_missing_value);
        let starts_empty = cells().next() == Some("");
        let is_labels = (starts_empty || words().count() > 1)
            && words().zip(0..).all(|(word, label): (_, u32)| word == label.to_string());
        if is_title || is_labels {
            (self.titles, self.has_row_numbers) = (self.titles + 1, starts_empty);
        }
        match self.titles > MOST_TITLES {
            true => Err(format!("the first {MOST_TITLES} lines are text, where numbers should be")),
            false => Ok(is_title || is_labels),
        }
    }

    fn take_cells(&mut self, text: &str, ends_line: bool) -> Result<(), String> {
        let delimiter = self.delimiter.unwrap_or(',');
        // A piece that is cut after a delimiter has no further cell.
        let text = if ends_line { text } else { text.strip_suffix(delimiter).unwrap_or(text) };
        for cell in text.split(delimiter) {
            let mut words = cell
                .split(|c: char| c.is_whitespace() || c == '"' || c == '`')
                .filter(|it| !it.is_empty())
                .peekable();
            self.follows_empty_cell |= words.peek().is_none() && self.cells > 0;
            for word in words {
                if word.starts_with('#') && !is_missing_value(word) {
                    self.is_skipping_line = true;
                    return Ok(());
                }
                if self.follows_empty_cell {
                    return Err(format!("cell {} is empty", self.cells + 1));
                }
                self.cells += 1;
                let value = self.number(word)?;
                if self.cells > self.has_row_numbers.into() {
                    self.ready.push_back(value);
                }
            }
        }
        Ok(())
    }

    fn number(&mut self, written: &str) -> Result<f64, String> {
        let fault = |cause| format!("`{:.40}` {cause}", written.escape_debug().to_string());
        let replaced = (self.delimiter != Some(',') && written.contains(','))
            .then(|| written.replace(',', "."));
        let word = replaced.as_deref().unwrap_or(written);
        let value: f64 = word.parse().map_err(|_| fault("is not a number"))?;
        if self.cells == 1 && self.has_row_numbers {
            return Ok(value);
        }
        Ok(match self.dtype {
            None => {
                self.note_digits(word, value);
                value
            }
            // Through `f64`, a number would be rounded twice.
            Some(Dtype::F32) => word.parse::<f32>().map_or(value, f64::from),
            Some(Dtype::F16) => f16::from_f64(value).into(),
            Some(Dtype::Bf16) => bf16::from_f64(value).into(),
            Some(Dtype::U32) if value != f64::from(value as u32) => {
                return Err(fault("is not a u32, which is a whole number below 2^32"));
            }
            Some(_) => value,
        })
    }

    fn note_digits(&mut self, word: &str, value: f64) {
        self.has_fraction |= value.fract() != 0.0;
        self.has_large_integer |= value > 8.0;
        // Nine digits tell any two `f32` apart, so only an exact one is printed with more.
        let mantissa = word.split(['e', 'E']).next().unwrap_or(word);
        let digits = mantissa.trim_matches(['-', '0', '.']).bytes().filter(u8::is_ascii_digit);
        self.exceeds_f32 |=
            digits.count() > 9 && (f64::from(value as f32) - value).abs() > 1e-14 * value.abs();
    }
}
