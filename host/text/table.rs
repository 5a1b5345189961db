//! From text to rows of whole numbers.
//!
//! Only comments, titles, and what programs put around an array are skipped. Every other word is a
//! number, or an error.

use super::tokens::{DELIMITERS, Token, is_missing, is_title, starts_empty, tokens, whole_number};
use super::{Fault, NOT_TEXT, lines};

/// Comments that say something about a file stand at its top.
const MAX_COMMENTS: usize = 100;

/// The most rows. Matrices that are written out take several for each dimension.
pub(crate) const MAX_ROWS: usize = 1 << 18;

/// The numbers of a line, or of a pair of brackets.
pub(crate) struct Row {
    /// The line on which it starts.
    pub line: usize,
    pub values: Vec<u128>,
    /// Whether a blank line, a comment or a further bracket parts it from the row before.
    pub is_set_apart: bool,
}

/// A file's numbers, and what stands around them.
#[derive(Default)]
pub(crate) struct Table<'a> {
    pub rows: Vec<Row>,
    /// The first comments, with their lines.
    pub comments: Vec<(usize, &'a str)>,
    /// The last title above the numbers.
    pub heading: &'a str,
    /// Whether each row starts with its number, under an empty heading.
    pub has_index: bool,
    /// The first empty cell before a number: its line, and how many numbers precede it.
    pub empty_cell: Option<(usize, usize)>,
    /// The first other sign of a lost or split number. Formats that count theirs need neither.
    pub flaw: Option<Fault>,
}

impl<'a> Table<'a> {
    /// Reads up to `limit` numbers. After an error, the table holds what came before it.
    pub fn fill(&mut self, text: &'a str, limit: usize) -> Result<(), Fault> {
        let mut reader = Reader { limit, ..Reader::default() };
        for line in lines(text) {
            reader.line += 1;
            reader.take_line(self, line).map_err(|cause| Fault(reader.line, cause))?;
        }
        match reader.open_comment.or((reader.depth > 0).then_some(reader.array_line)) {
            Some(line) => Err(Fault(line, "the bracket or comment here is never closed".into())),
            None => Ok(()),
        }
    }
}

#[derive(Default)]
struct Reader {
    line: usize,
    count: usize,
    limit: usize,
    /// The line of a `/*` that is not closed yet.
    open_comment: Option<usize>,
    /// The brackets that are open, and the line on which an array starts, which is 0 before any.
    depth: usize,
    array_line: usize,
    /// Whether the array follows a `=`. A line break in it then ends a row, as in MATLAB.
    is_assigned: bool,
    /// The row that takes the next number. A wrapped printout goes back to earlier ones.
    row: usize,
    is_within_row: bool,
    is_set_apart: bool,
    /// The delimiter after the last number.
    delimiter: Option<char>,
    /// The empty cells that start this row, and those that start the first.
    indent: usize,
    first_indent: usize,
    /// The line of an empty cell that no number has followed yet.
    empty_cell: Option<usize>,
}

impl Reader {
    fn take_line<'a>(&mut self, table: &mut Table<'a>, mut line: &'a str) -> Result<(), String> {
        if line.contains('\0') {
            return Err(NOT_TEXT.into());
        }
        if self.open_comment.is_some() {
            let Some((_, rest)) = line.split_once("*/") else { return Ok(()) };
            (self.open_comment, line) = (None, rest);
        }
        if self.depth == 0 && !line.is_empty() {
            line = self.after_printout_label(table, line)?;
            line = if table.rows.is_empty() { self.after_title(table, line) } else { line };
        }
        let may_continue = self.is_assigned && (self.depth > 0 || line.contains('['));
        let continued = line.trim_end().strip_suffix("...").filter(|_| may_continue);
        let (start, mut gap, mut separator) = (self.count, ' ', None);
        for token in tokens(continued.unwrap_or(line)) {
            match token {
                Token::Comment(comment) => self.take_comment(table, comment),
                Token::Open => {
                    self.array_line = if self.depth == 0 { self.line } else { self.array_line };
                    self.depth += 1;
                    self.end_row();
                }
                Token::Close => {
                    self.depth = self.depth.checked_sub(1).ok_or("a bracket closes no list")?;
                    self.is_set_apart |= !self.is_within_row;
                    self.end_row();
                }
                Token::Gap(';') if self.depth > 0 => self.end_row(),
                Token::Gap(mark) if self.depth > 0 && mark != ',' => {}
                Token::Gap(mark) if DELIMITERS.contains(&mark) => self.take_delimiter(mark),
                Token::Gap(space) => gap = space,
                Token::Word("") => self.empty_cell = Some(self.line),
                Token::Word(word) => {
                    // Two kinds of separator, as in `1 182,667`, may mean that one is within a number.
                    let mark = self.delimiter.unwrap_or(gap);
                    if self.count > start
                        && self.is_within_row
                        && *separator.get_or_insert(mark) != mark
                    {
                        let cause =
                            "the separators differ; use one kind, and no thousands separators";
                        self.note_flaw(table, cause.into());
                    }
                    self.take_number(table, word, self.count - start + 1)?;
                }
            }
        }
        if self.depth == 0 && self.count > start {
            // Empty cells at the end of a row only pad it.
            self.empty_cell = None;
        } else if self.depth == 0 {
            self.is_set_apart = true;
            let is_cells = !line.is_empty() && line.trim_matches(['"', ',', ';', '|']).is_empty();
            self.empty_cell = self.empty_cell.or(is_cells.then_some(self.line));
        }
        let goes_on = !self.is_assigned || continued.is_some() || self.delimiter.is_some();
        if self.depth == 0 || self.depth == 1 && !goes_on {
            self.end_row();
        }
        Ok(())
    }

    /// Skips prompts, fences, sizes and footers, and follows the labels of R's and MATLAB's printouts.
    fn after_printout_label<'a>(
        &mut self,
        table: &Table,
        line: &'a str,
    ) -> Result<&'a str, String> {
        let text = line.trim();
        let between = |before: &str, after: &[char]| {
            let rest = text.strip_prefix(before)?;
            let (number, rest) = rest.split_once(after).unwrap_or((rest, ""));
            Some((number.parse::<usize>().ok()?, rest))
        };
        let mut resume = |row: usize, place: usize| {
            let expected = table.rows.get(row).map_or(0, |row| row.values.len()) + 1;
            self.row = row;
            let cause =
                || format!("the printout goes on at number {place}, but {expected} is next");
            if place == expected { Ok(()) } else { Err(cause()) }
        };
        let command = text.strip_prefix('>').map(|it| it.trim_start_matches(['>', ' ']));
        let is_prompt = command.is_some_and(|it| it.chars().next().is_none_or(char::is_alphabetic));
        let heading =
            ["Columns ", "Column ", "[,"].iter().find_map(|it| between(it, &[' ', ':', ']']));
        match (heading, between("[", &[']']), between("[", &[','])) {
            (Some((column, _)), ..) => resume(0, column).map(|()| ""),
            (_, Some((1, rest)), _) if rest.starts_with(char::is_whitespace) => Ok(rest),
            (_, Some((place, rest)), _) if rest.starts_with(char::is_whitespace) => {
                resume(table.rows.len().saturating_sub(1), place).map(|()| rest)
            }
            (.., Some((_, rest))) if rest.starts_with("] ") => Ok(&rest[1..]),
            _ if between("[[", &[']']).is_some_and(|(_, rest)| rest == "]") => Ok(""),
            _ if is_prompt || text.contains('×') && table.rows.is_empty() => Ok(""),
            _ if ["```", "Name:", "dtype:"].iter().any(|it| text.starts_with(it)) => Ok(""),
            _ => Ok(line),
        }
    }

    /// Skips a title, or the `name =` before the first numbers.
    fn after_title<'a>(&mut self, table: &mut Table<'a>, line: &'a str) -> &'a str {
        let comment = tokens(line)
            .find_map(|it| if let Token::Comment(text) = it { Some(text) } else { None });
        let (content, comment) = line.split_at(line.len() - comment.map_or(0, str::len));
        let is_title = is_title(content);
        for mark in ["", "=", "<-", ": "] {
            let Some((name, value)) = content.split_once(mark) else { continue };
            let is_named = name.trim_start().starts_with(char::is_alphabetic);
            if starts_array(value) && (is_named || name.is_empty()) || is_named && !is_title {
                (self.is_assigned, self.array_line) = (mark == "=", self.line);
                return &line[content.len() - value.len()..];
            }
        }
        table.heading = if is_title { content } else { table.heading };
        table.has_index = starts_empty(table.heading) && !starts_empty(content);
        if is_title { comment } else { line }
    }

    fn take_comment<'a>(&mut self, table: &mut Table<'a>, comment: &'a str) {
        self.open_comment = comment.starts_with("/*").then_some(self.line);
        if comment.starts_with("###") && self.is_within_row && self.delimiter.is_some() {
            self.note_flaw(table, "a cell shows ### in place of its number; widen it".into());
        }
        if table.comments.len() < MAX_COMMENTS {
            table.comments.push((self.line, comment));
        }
    }

    fn take_delimiter(&mut self, mark: char) {
        if !self.is_within_row {
            self.indent += usize::from(self.depth == 0 && self.array_line == 0);
        } else if self.delimiter == Some(mark) {
            self.empty_cell = Some(self.line);
        } else {
            self.delimiter.get_or_insert(mark);
        }
    }

    fn take_number(&mut self, table: &mut Table, word: &str, cell: usize) -> Result<(), String> {
        let value = match whole_number(word, self.depth > 0)
            .map_err(|cause| format!("{cause} (cell {cell})"))
        {
            // Programs pad short rows with these.
            Err(cause) if self.is_within_row && is_missing(word) && !word.starts_with('#') => {
                self.note_flaw(table, cause);
                return Ok(());
            }
            value => value?,
        };
        if self.depth == 0 && (1..self.line).contains(&self.array_line) {
            return Err(format!("numbers go on after the array of line {}", self.array_line));
        }
        if self.count == self.limit || self.row == MAX_ROWS {
            return Err(format!("the limit is {} numbers, in {MAX_ROWS} rows", self.limit));
        }
        if self.count == 0 {
            (self.first_indent, self.empty_cell) = (self.indent, None);
        } else if self.indent != self.first_indent {
            self.empty_cell = Some(self.line);
        }
        table.empty_cell = table.empty_cell.or(self.empty_cell.map(|line| (line, self.count)));
        if self.row == table.rows.len() {
            table.rows.push(Row {
                line: self.line,
                values: Vec::new(),
                is_set_apart: self.is_set_apart,
            });
        }
        table.rows[self.row].values.push(value);
        (self.count, self.is_within_row, self.is_set_apart) = (self.count + 1, true, false);
        self.delimiter = None;
        Ok(())
    }

    fn note_flaw(&self, table: &mut Table, cause: String) {
        table.flaw.get_or_insert(Fault(self.line, cause));
    }

    fn end_row(&mut self) {
        self.row += usize::from(std::mem::take(&mut self.is_within_row));
        (self.delimiter, self.indent) = (None, 0);
    }
}

/// Whether a text starts with brackets, and these with a digit, if with anything.
fn starts_array(text: &str) -> bool {
    let mut parts = tokens(text).filter(|it| !matches!(it, Token::Gap(_)));
    parts.next() == Some(Token::Open)
        && parts.find(|it| *it != Token::Open).is_none_or(
            |it| matches!(it, Token::Word(word) if word.starts_with(|c: char| c.is_ascii_digit())),
        )
}
