//! Comments, and the damage that looks like one.

use std::borrow::Cow;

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
pub(super) enum Place {
    AboveRows,
    BetweenRows,
    AfterNumber,
    TouchingNumber,
}

pub(super) struct Comment<'a> {
    /// The marker, with whatever follows it without a space: `#REF!`, or just `#`.
    pub first_word: &'a str,
    rest: &'a str,
}

impl<'a> Comment<'a> {
    pub fn new(text: &'a str) -> Self {
        let (first_word, rest) = text.split_at(text.find(is_separator).unwrap_or(text.len()));
        Self { first_word, rest }
    }

    /// `#REF!` is one, but `#TODO! Check these` is not.
    pub fn is_spreadsheet_error(&self) -> bool {
        let is_cell = |word: &str| starts_with_digit(word) || is_missing_value(word);
        self.first_word.len() > 2
            && is_missing_value(self.first_word)
            && words(self.rest).all(is_cell)
    }

    pub fn mentions_interlacing(&self) -> bool {
        [self.first_word, self.rest].concat().to_lowercase().contains("interlacing factor")
    }

    /// Whether its marker could have replaced a digit. Prose speaks against that.
    pub fn may_be_damage(&self, place: Place) -> bool {
        let (has_name, numbers) =
            (!matches!(self.first_word, "#" | "%" | "//"), words(self.rest).count());
        let is_in_place = match place {
            Place::AboveRows => numbers > 1 || starts_with_digit(&self.first_word[1..]),
            Place::BetweenRows => has_name || numbers > 0,
            Place::AfterNumber => has_name || numbers > 1,
            Place::TouchingNumber if has_name => return true,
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
