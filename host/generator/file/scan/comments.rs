//! Comments, and the damage that looks like one.

use std::borrow::Cow;

use super::rows::Rows;
use crate::error::GeneratorError;
use crate::generator::file::text::{Result, Text};
use crate::generator::file::words::{is_separator, words};
use crate::lines::is_missing_value;

/// Parts lines into content and comment. `#`, `//` and MATLAB's `%` run to the end of a line.
#[derive(Default)]
pub(super) struct Splitter {
    /// The line on which a `/*` was opened that is not closed yet.
    pub open_block: Option<usize>,
}

impl Splitter {
    /// The content without its `/* */` comments, and the last comment with its marker.
    pub fn split<'a>(&mut self, line: usize, mut rest: &'a str) -> (Cow<'a, str>, &'a str) {
        let mut content = Cow::Borrowed("");
        loop {
            if self.open_block.is_some() {
                let Some((_, after)) = rest.split_once("*/") else { return (content, "") };
                (self.open_block, rest) = (None, after);
            }
            let (before, comment) = rest.split_at(marker(rest).unwrap_or(rest.len()));
            content += before;
            let Some(inside) = comment.strip_prefix("/*") else { return (content, comment) };
            content += " ";
            (self.open_block, rest) = (Some(line), inside);
        }
    }
}

fn marker(text: &str) -> Option<usize> {
    // Neither `50%` nor `data/*.txt` starts a comment.
    let starts_word = |at: usize| text[..at].chars().next_back().is_none_or(is_separator);
    (0..text.len()).find(|&at| match text.as_bytes()[at..] {
        [b'#', ..] | [b'/', b'/', ..] => true,
        [b'%', ..] | [b'/', b'*', ..] => starts_word(at),
        _ => false,
    })
}

/// Where a comment stands among the numbers.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    AboveRows,
    BetweenRows,
    AfterNumber,
    TouchingNumber,
}

pub(super) struct Comment<'a> {
    /// The marker, with whatever follows it without a space: `#REF!`, or just `#`.
    first_word: &'a str,
    rest: &'a str,
}

impl<'a> Comment<'a> {
    pub fn new(text: &'a str) -> Self {
        let (first_word, rest) = text.split_at(text.find(is_separator).unwrap_or(text.len()));
        Self { first_word, rest }
    }

    /// A spreadsheet's error starts like a comment, and so may a damaged number. `content` is what
    /// stands before the comment on its line, and `rows` has taken that.
    pub fn check(&self, line: usize, content: &str, rows: &Rows, text: &mut Text) -> Result<()> {
        let place = match content.ends_with(|c: char| c.is_ascii_digit()) {
            true => Place::TouchingNumber,
            false if rows.cells.on_line > 0 => Place::AfterNumber,
            false if rows.count > 0 => Place::BetweenRows,
            false => Place::AboveRows,
        };
        let is_cell = content.trim_end_matches('"').ends_with([',', ';'])
            || text.stated.is_spreadsheet && place == Place::BetweenRows;
        if self.is_spreadsheet_error(is_cell && rows.count > 0) {
            return Err(GeneratorError::at(line, rows.missing_value(self.first_word)));
        }
        let mentions =
            |phrase| [self.first_word, self.rest].concat().to_lowercase().contains(phrase);
        if rows.cells.on_line > 0 && mentions("interlacing factor") {
            let cause =
                "interlaced nets are not read; give the interlaced matrices as a `dnet` file";
            return Err(GeneratorError::at(line, cause));
        }
        // No count notices that a number has lost its last digits.
        let is_always_told = place == Place::TouchingNumber;
        let is_first = text.doubts.is_empty() && (is_always_told || text.doubt_of_loss.is_none());
        if is_first && self.may_be_damage(place) {
            let word = self.first_word.escape_debug().to_string();
            let doubt = GeneratorError::at(
                line,
                format!(
                    "`{word:.45}` is skipped as a comment, but may be a damaged number; if it is a \
                 comment, set it off with spaces and give it a word"
                ),
            );
            if is_always_told { text.doubts.push(doubt) } else { text.doubt_of_loss = Some(doubt) }
        }
        Ok(())
    }

    /// `#REF!` is one, but `#TODO! Check these` is not. A cell that is too narrow shows `#####`.
    fn is_spreadsheet_error(&self, is_cell: bool) -> bool {
        let is_error = |word: &str| {
            word.len() > 2
                && (is_missing_value(word) || is_cell && word.bytes().all(|it| it == b'#'))
        };
        is_error(self.first_word)
            && words(self.rest).all(|it| starts_with_digit(it) || is_error(it))
    }

    /// Whether its marker could have replaced a digit. Prose speaks against that.
    fn may_be_damage(&self, place: Place) -> bool {
        let (has_name, numbers) =
            (!matches!(self.first_word, "#" | "%" | "//"), words(self.rest).count());
        let is_in_place = match place {
            Place::AboveRows => numbers > 1 || starts_with_digit(&self.first_word[1..]),
            Place::BetweenRows => has_name || numbers > 0,
            Place::AfterNumber => has_name || numbers > 1,
            Place::TouchingNumber if has_name || self.rest.contains('#') => return true,
            Place::TouchingNumber => true,
        };
        is_in_place && words(self.rest).all(starts_with_digit)
    }
}

fn starts_with_digit(word: &str) -> bool {
    word.starts_with(|c: char| c.is_ascii_digit())
}

/// The first words of a comment, in lower case and without its marker.
pub(super) fn normalised(comment: &str) -> String {
    let words: Vec<_> = words(comment.trim_start_matches(['#', '/'])).take(20).collect();
    words.join(" ").to_lowercase()
}
