//! From bytes to lines of numbers, whatever the encoding and the line breaks.

use std::borrow::Cow;

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE};

use super::Result;
use super::words::{grouped_digits, is_title, whole_number, words};
use crate::error::GeneratorError;
use crate::generator::{MAX_DIMENSIONS, MAX_FILE_BYTES};

/// The largest net and its header. The two bound the memory that a file can claim.
const MAX_LINES: usize = MAX_DIMENSIONS + 4;
const MAX_NUMBERS: usize = 64 * MAX_LINES;
/// Comments that name a format stand at the top.
const MAX_COMMENTS: usize = 100;

/// A line that holds at least one number.
pub(super) struct Line {
    pub number: usize,
    pub values: Vec<u128>,
}

impl Line {
    pub fn error(&self, cause: impl ToString) -> GeneratorError {
        GeneratorError::at(self.number, cause)
    }

    pub fn single(&self, what: &str) -> Result<u128> {
        match self.values[..] {
            [value] => Ok(value),
            _ => Err(self.error(format!(
                "expected one number, {what}, but found {}; write numbers without thousands separators",
                self.values.len()
            ))),
        }
    }
}

/// A file's numbers, and what stands around them.
#[derive(Default)]
pub(super) struct Text {
    /// Never empty.
    pub lines: Vec<Line>,
    /// The comments above the first number, with their lines, as lower-case words.
    pub comments: Vec<(usize, String)>,
    /// The last line of uncommented text above the first number.
    pub title: Option<usize>,
    /// Whether the file stops at a digit, as one does that was cut off.
    pub ends_in_digit: bool,
}

impl Text {
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        if bytes.len() > MAX_FILE_BYTES {
            return Err(GeneratorError::TooLarge { path: None });
        }
        let decoded = decode(bytes);
        let mut text = Self {
            ends_in_digit: decoded.ends_with(|c: char| c.is_ascii_digit()),
            ..Self::default()
        };
        let mut room = MAX_NUMBERS;
        // `lines` knows LF and CRLF, but not a lone CR.
        for (number, line) in
            (1..).zip(decoded.lines().flat_map(|line| line.trim_end_matches('\r').split('\r')))
        {
            if line.contains('\0') {
                return Err(GeneratorError::at(
                    number,
                    "this is not text; save the file as UTF-8 or UTF-16",
                ));
            }
            let (content, comment) = split_comment(line);
            if words(content).next().is_none() {
                text.note(number, comment);
            } else if text.lines.is_empty() && is_title(content) {
                text.title = Some(number);
            } else {
                let line = numbers(number, content, comment, room)?;
                // Further down, the format tells how many numbers a line must have.
                if let Some(group) =
                    text.lines.is_empty().then(|| grouped_digits(content)).flatten()
                {
                    return Err(line.error(format!(
                        "`{group}` could be one number or several; write numbers without thousands \
                         separators, and put the same between all of them"
                    )));
                }
                room -= line.values.len();
                if text.lines.len() == MAX_LINES {
                    return Err(line.error(format!(
                        "the file holds more than {MAX_DIMENSIONS} dimensions, the limit"
                    )));
                }
                text.lines.push(line);
            }
        }
        if text.lines.is_empty() {
            let cause = format!("the file holds no line of numbers{}", text.title_hint());
            return Err(GeneratorError::at(text.title.unwrap_or(1), cause));
        }
        Ok(text)
    }

    /// A file that is cut within its last number is still valid, and lacks only a line break.
    pub fn doubtful_end(&self) -> Option<GeneratorError> {
        let mut backwards = self.lines.iter().flat_map(|line| &line.values).rev();
        let (last, previous) = (backwards.next()?, backwards.next()?);
        // LatNet Builder never ends its last line, so there it takes lost digits as well.
        let is_latnet = self.comments.iter().any(|(_, words)| words.starts_with("parameters "));
        (self.ends_in_digit && (!is_latnet || *last < previous / 50)).then(|| {
            self.lines[self.lines.len() - 1].error(format!(
                "the file stops at {last} with no line break, so digits may be cut off; if it is whole, end the line"
            ))
        })
    }

    /// For an error that a line of numbers would explain if it had been skipped.
    pub fn title_hint(&self) -> String {
        let hint = |line| format!(" (line {line} has letters, so it counts as a title)");
        self.title.map(hint).unwrap_or_default()
    }

    fn note(&mut self, number: usize, comment: &str) {
        if self.lines.is_empty() && self.comments.len() < MAX_COMMENTS && !comment.is_empty() {
            let words: Vec<_> = words(comment.trim_start_matches(['#', '/'])).take(20).collect();
            self.comments.push((number, words.join(" ").to_lowercase()));
        }
    }
}

/// Numbers are ASCII, so a legacy code page can only garble comments, and needs no guess.
fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let unmarked = match bytes {
        [0, 1..=u8::MAX, ..] => UTF_16BE,
        [1..=u8::MAX, 0, ..] => UTF_16LE,
        _ => UTF_8,
    };
    // A byte-order mark overrides the encoding given.
    unmarked.decode(bytes).0
}

/// LatNet Builder marks some comments with `//`.
fn split_comment(line: &str) -> (&str, &str) {
    let start = [line.find('#'), line.find("//")].into_iter().flatten().min();
    line.split_at(start.unwrap_or(line.len()))
}

fn numbers(number: usize, content: &str, comment: &str, room: usize) -> Result<Line> {
    let mut line = Line { number, values: Vec::new() };
    if comment.to_lowercase().contains("interlacing factor") {
        return Err(line
            .error("interlaced nets are not read; give the interlaced matrices as a `dnet` file"));
    }
    for word in words(content) {
        if line.values.len() == room {
            return Err(
                line.error(format!("the file holds more than {MAX_NUMBERS} numbers, the limit"))
            );
        }
        let value = whole_number(word).map_err(|cause| line.error(cause))?;
        line.values.push(value);
    }
    Ok(line)
}
