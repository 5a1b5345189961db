//! From text to rows of numbers, in one pass and in bounded memory.
//!
//! Only what has a name here is skipped: comments, titles above the first number, and what R,
//! MATLAB, Python and C put around an array. Every other word is a number, or an error.

mod blocks;
mod cells;
mod comments;
mod json;
mod labels;
mod rows;
mod titles;

use std::io::Read;

use blocks::Blocks;
use comments::Comment;
use json::Json;
use rows::Rows;
use titles::Titles;

use super::format::Stated;
use super::text::{Grouping, Result, Text};
use super::words::{is_title, words};
use crate::error::GeneratorError;
use crate::lines::{Lines, Piece, is_missing_value};

/// Comments that name a format stand at the top.
const MAX_COMMENTS: usize = 100;

/// Lines that are not empty, comments included. This bounds the time that a file can take.
const MAX_LINES: usize = 1 << 22;

pub(super) fn read(source: impl Read, stated: Stated) -> Result<Text> {
    let mut scanner = Scanner { text: Text { stated, ..Text::default() }, ..Scanner::default() };
    let (mut lines, mut count) = (Lines::new(source), 0);
    while let Some(piece) = lines.next_piece().map_err(GeneratorError::unreadable)? {
        (scanner.line, count) = (piece.line, count + 1);
        if count > MAX_LINES {
            return Err(
                scanner.error(format!("the file has more than {MAX_LINES} lines, the limit"))
            );
        }
        scanner.take(&piece)?;
    }
    scanner.text.ends_in_digit = lines.ends_in_digit();
    scanner.finish()
}

#[derive(Default)]
struct Scanner {
    text: Text,
    rows: Rows,
    titles: Titles,
    blocks: Blocks,
    splitter: comments::Splitter,
    json: Option<Json>,
    line: usize,
    /// Whether the rest of a long line is a comment or a title.
    skips_rest: bool,
}

impl Scanner {
    fn error(&self, cause: impl ToString) -> GeneratorError {
        GeneratorError::at(self.line, cause)
    }

    fn take(&mut self, piece: &Piece) -> Result<()> {
        if piece.text.contains('\0') {
            return Err(
                self.error("this is not text; save the file as UTF-8 or UTF-16, or as .npy")
            );
        }
        if self.json.is_none()
            && self.rows.count == 0
            && json::starts(piece.text, self.rows.is_bracketed())
        {
            (self.json, self.rows) = (Some(Json::default()), Rows::default());
        }
        self.skips_rest &= !piece.starts_line;
        if let Some(json) = &mut self.json {
            json.feed(self.line, piece.text, &mut self.rows, &mut self.text)?;
        } else if !self.skips_rest {
            let (content, comment) = self.splitter.split(self.line, piece.text);
            let data = if piece.starts_line {
                self.begin_line(&content, comment)?
            } else {
                Some(&*content)
            };
            if let Some(data) = data {
                self.rows.feed(self.line, data)?;
                // Nothing after the closing bracket of an array can be one of its numbers.
                let is_past = self.rows.follows_close() && self.titles.is_past_array(&self.rows);
                if !comment.is_empty() && !is_past {
                    Comment::new(comment).check(self.line, &content, &self.rows, &mut self.text)?;
                }
            }
            self.skips_rest = data.is_none() || !comment.is_empty();
        }
        if piece.ends_line && !(piece.starts_line && piece.text.trim().is_empty()) {
            self.rows.end_line(self.line);
        }
        Ok(())
    }

    /// Deals with what a line starts with, and returns the rest, or `None` to skip it.
    fn begin_line<'a>(&mut self, content: &'a str, comment: &str) -> Result<Option<&'a str>> {
        let Some(first) = words(content).next() else {
            self.without_words(content, comment)?;
            return Ok(Some(content));
        };
        // A spreadsheet's heading `Column 1` is a title.
        let is_block = |[_, last]: &[usize; 2]| {
            !self.blocks.is_empty() || *last > 1 && content.contains(['s', '['])
        };
        if let Some(columns) = labels::column_heading(content).filter(is_block) {
            self.titles.before_numbers(self.line, content, &mut self.rows)?;
            self.blocks.add(self.line, self.rows.lines.len(), columns)?;
            return Ok(None);
        }
        if labels::is_footer(content) || content.trim() == "[,1]" {
            return Ok(None);
        }
        let may_be_text = self.rows.count == 0 || self.titles.is_past_array(&self.rows);
        let is_element = self.rows.is_bracketed()
            && (labels::starts_array(content) || first.starts_with(|c: char| c.is_ascii_digit()));
        if may_be_text && !is_element && is_title(content) && !is_missing_value(first) {
            if self.rows.count == 0 {
                (self.text.title, self.text.title_words) =
                    (Some(self.line), words(content).count());
            }
            return Ok(self.titles.take(self.line, content, &mut self.rows)?.then_some(""));
        }
        self.titles.before_numbers(self.line, content, &mut self.rows)?;
        let data = self.after_r_index(content)?;
        // Further down, the format tells how many numbers a line must have.
        if self.rows.count == 0 {
            cells::check_thousands(self.line, data)?;
        }
        Ok(Some(data))
    }

    fn without_words(&mut self, content: &str, comment: &str) -> Result<()> {
        let (text, is_above) = (&mut self.text, self.rows.count == 0);
        if comment.is_empty() && !self.rows.is_bracketed() && content.contains(['"', ',', ';', '|'])
        {
            self.rows.cells.empty_line(self.line);
        } else if is_above && comment.starts_with(['#', '/']) && text.comments.len() < MAX_COMMENTS
        {
            let comment = comments::normalised(comment);
            text.stated.hear(self.line, &comment)?;
            text.comments.push((self.line, comment));
        }
        Ok(())
    }

    /// R starts each line with the index of its first number, or of its row.
    fn after_r_index<'a>(&mut self, content: &'a str) -> Result<&'a str> {
        let rows = &mut self.rows;
        // Debuggers count from `[0]`, which makes two columns of numbers.
        let counts_from_one = rows.lines.first().is_none_or(|line| line.values[0] != 0);
        let (index, rest, expected, grouping) =
            match (labels::r_index(content, ""), labels::r_index(content, ",")) {
                (Some((index @ 1.., rest)), _) if counts_from_one => {
                    (index, rest, rows.count + 1, Grouping::Vector)
                }
                (_, Some((index, rest))) => {
                    (index, rest, self.blocks.row_number(rows.lines.len()), Grouping::Rows)
                }
                _ => return Ok(content),
            };
        // R prints `[[1]]` above the first member of a list.
        if index == 1 && rows.count == 1 && rows.lines[0].values == [1] && rows.follows_close() {
            *rows = Rows::default();
            return self.after_r_index(content);
        }
        rows.grouping = grouping;
        match index == expected {
            true => Ok(rest),
            false => Err(self.error(format!(
                "R's index here is {index}, but should be {expected}, so numbers are lost or repeated"
            ))),
        }
    }

    fn finish(self) -> Result<Text> {
        let Self { mut text, rows, titles, blocks, splitter, json, line, .. } = self;
        if let Some(line) = splitter.open_block {
            return Err(GeneratorError::at(line, "the comment that /* opens here is never closed"));
        }
        titles.finish(rows.count, &mut text)?;
        rows.finish(&mut text)?;
        if text.lines.is_empty() {
            let cause = format!("the file holds no line of numbers{}", text.title_hint());
            return Err(GeneratorError::at(text.title.unwrap_or(1), cause));
        }
        if !blocks.is_empty() {
            blocks.join(&mut text.lines)?;
            text.grouping = Grouping::Rows;
        }
        json.map_or(Ok(()), |json| json.finish(line, &text))?;
        Ok(text)
    }
}
