//! Gathers numbers into rows, as line breaks and brackets part them.

use super::cells::Cells;
use crate::error::GeneratorError;
use crate::generator::MAX_DIMENSIONS;
use crate::generator::file::text::{Grouping, Line, MAX_NUMBERS, MAX_ROWS, Result, Text};
use crate::generator::file::words::{is_constructor, is_separator, spelling, whole_number};
use crate::lines::is_missing_value;

const MAX_BRACKETS: usize = 16;

/// Takes text in which every word must be a number, or a part of an array's syntax.
#[derive(Default)]
pub(super) struct Rows {
    pub lines: Vec<Line>,
    /// The numbers in all rows.
    pub count: usize,
    pub cells: Cells,
    pub grouping: Grouping,
    /// Whether the numbers are assigned to a name in source code.
    is_assigned: bool,
    /// The open brackets with their lines. That of a call, as in `array(`, is given as a space.
    brackets: Vec<(char, usize)>,
    /// Whether the next number joins the last row.
    is_open: bool,
    follows_close: bool,
    follows_constructor: bool,
    /// Whether MATLAB's `...` carries the row on to the next line.
    is_continued: bool,
    last_number_line: usize,
    last_filled_line: usize,
    /// How the first number is spelled, and the first doubt about one that is spelled otherwise.
    spelling: String,
    odd_spelling: Option<GeneratorError>,
}

impl Rows {
    pub fn assigned(is_assigned: bool) -> Self {
        Self { is_assigned, ..Self::default() }
    }

    /// Whether a bracket has closed since the last number.
    pub fn follows_close(&self) -> bool {
        self.follows_close
    }

    pub fn last_number_line(&self) -> usize {
        self.last_number_line
    }

    pub fn is_bracketed(&self) -> bool {
        !self.brackets.is_empty()
    }

    pub fn feed(&mut self, line: usize, mut text: &str) -> Result<()> {
        while let Some(first) = text.chars().next() {
            if is_separator(first) {
                if text.strip_prefix("\"\"").is_some_and(is_cell_end) {
                    self.cells.empty_quotes(line, self.count, self.is_bracketed());
                }
                self.separator(line, first)?;
                text = &text[first.len_utf8()..];
            } else {
                let (word, rest) = text.split_at(text.find(is_separator).unwrap_or(text.len()));
                self.word(line, word, rest).map_err(|cause| GeneratorError::at(line, cause))?;
                text = rest;
            }
        }
        Ok(())
    }

    /// Ends a line that is not blank.
    pub fn end_line(&mut self, line: usize) {
        if let Some(row) = self.lines.last_mut().filter(|_| self.cells.on_line > 0) {
            row.margins[1] = self.cells.delimiters();
            if row.margins[1] > 0
                && self.grouping == Grouping::Brackets
                && !self.brackets.is_empty()
            {
                self.grouping = Grouping::Commas;
            }
        }
        self.is_open &= std::mem::take(&mut self.is_continued) || self.depth() > 1;
        self.cells.end_line(self.is_bracketed());
        self.last_filled_line = line;
    }

    /// The error for `#REF!` and its like, in the next cell.
    pub fn missing_value(&self, word: &str) -> String {
        let kind =
            if word.starts_with(['#', 'E']) { "a spreadsheet error" } else { "a missing value" };
        format!(
            "`{word:.45}` in cell {} is {kind}; put the number in its place",
            self.cells.on_line + 1
        )
    }

    pub fn finish(self, text: &mut Text) -> Result<()> {
        if let Some(&(_, line)) = self.brackets.first() {
            let cause = "a bracket on this line is never closed, so the file seems cut off";
            return Err(GeneratorError::at(line, cause));
        }
        text.doubts.extend(self.odd_spelling);
        self.cells.report(text);
        (text.lines, text.grouping) = (self.lines, self.grouping);
        Ok(())
    }

    fn depth(&self) -> usize {
        self.brackets.iter().filter(|bracket| bracket.0 != ' ').count()
    }

    fn separator(&mut self, line: usize, separator: char) -> Result<()> {
        self.cells.separator(separator);
        let mut ends_row = separator == ';' && self.brackets.last().is_some_and(|it| it.0 == '[');
        match separator {
            '[' | '(' | '{' if self.brackets.len() == MAX_BRACKETS => {
                let cause = format!("brackets are nested more than {MAX_BRACKETS} deep, the limit");
                return Err(GeneratorError::at(line, cause));
            }
            '[' | '(' | '{' => {
                let is_call = std::mem::take(&mut self.follows_constructor) && separator == '(';
                self.brackets.push((if is_call { ' ' } else { separator }, line));
                ends_row = self.follows_close && !is_call;
            }
            ']' | ')' | '}' => {
                // A call that wraps one number, as `int(433)` does, ends nothing.
                let closed = self.brackets.pop();
                let ends_group = |it: (char, usize)| it.0 != ' ' || self.brackets.is_empty();
                self.follows_close |= closed.is_some_and(ends_group) && self.count > 0;
            }
            _ => {}
        }
        if ends_row {
            (self.is_open, self.grouping) = (false, Grouping::Rows);
        }
        Ok(())
    }

    fn word(&mut self, line: usize, word: &str, rest: &str) -> std::result::Result<(), String> {
        if word.bytes().all(|byte| byte.is_ascii_digit()) {
            let is_c = self.is_assigned && self.brackets.last().is_some_and(|it| it.0 == '{');
            if is_c && word.starts_with('0') && word.len() > 1 {
                return Err(format!("`{word:.45}` is octal in C; write it without the leading 0"));
            }
            self.check_spelling(line, word, String::new());
            return self.push(line, whole_number(word, false)?);
        }
        let is_code = self.is_bracketed();
        // Apostrophes quote Python's strings, and transpose in MATLAB.
        let unquoted = word.strip_prefix('\'').and_then(|it| it.strip_suffix('\''));
        let mut bare = match unquoted.filter(|it| !it.is_empty()) {
            None if word == "'" && self.follows_close && !is_code => "",
            unquoted => unquoted.unwrap_or(word),
        };
        if is_code && self.is_assigned && rest.trim().is_empty() && bare.ends_with("...") {
            (self.is_continued, bare) = (true, &bare[..bare.len() - 3]);
        }
        self.follows_constructor = rest.starts_with(['(', '[']) && is_constructor(bare);
        let is_named = ["dtype=", "device="].iter().any(|key| bare.starts_with(key));
        let is_type = self.follows_close && rest.starts_with(')') && is_constructor(bare);
        let is_argument = is_code && (is_named || is_type);
        if bare.is_empty() || self.follows_constructor || is_argument {
            return Ok(());
        }
        let value = whole_number(bare, is_code);
        let value = value
            .map_err(|it| if is_missing_value(bare) { self.missing_value(bare) } else { it })?;
        self.check_spelling(line, bare, spelling(bare));
        self.push(line, value)
    }

    /// A stray sign, point or letter in place of a digit may leave a valid number.
    fn check_spelling(&mut self, line: usize, word: &str, spelling: String) {
        if self.count == 0 {
            self.spelling = spelling;
        } else if spelling != self.spelling && self.odd_spelling.is_none() {
            let cause = format!(
                "`{word:.45}` is not written like the first number, so one of them may be damaged"
            );
            self.odd_spelling = Some(GeneratorError::at(line, cause));
        }
    }

    fn push(&mut self, line: usize, value: u128) -> std::result::Result<(), String> {
        if self.count == MAX_NUMBERS || !self.is_open && self.lines.len() == MAX_ROWS {
            return Err(format!(
                "the file holds more than {MAX_NUMBERS} numbers or {MAX_ROWS} rows, the limits; a \
                 generator has at most {MAX_DIMENSIONS} dimensions"
            ));
        }
        // Numbers outside the brackets, as in `(1) 433`, show that those hold no array.
        match (self.is_bracketed(), self.grouping) {
            (true, Grouping::Lines) if self.count == 0 => self.grouping = Grouping::Brackets,
            (false, Grouping::Brackets | Grouping::Commas) => self.grouping = Grouping::Lines,
            _ => {}
        }
        if !self.is_open {
            self.lines.push(Line {
                number: line,
                values: Vec::new(),
                margins: [self.cells.delimiters(), 0],
                blanks: line.saturating_sub(self.last_filled_line + 1),
                is_set_apart: line > self.last_number_line + 1,
            });
        }
        self.cells.number(line, self.count, self.is_bracketed());
        if let Some(row) = self.lines.last_mut() {
            row.values.push(value);
        }
        (self.count, self.last_number_line) = (self.count + 1, line);
        (self.is_open, self.follows_close) = (true, false);
        Ok(())
    }
}

/// Whether the two quotes before this text are an empty string. Semicolons show that by themselves.
fn is_cell_end(rest: &str) -> bool {
    rest.chars().next().is_none_or(|next| " ,)]}".contains(next))
}
