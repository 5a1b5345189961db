//! From bytes to lines of numbers: all that depends on how a file was saved is here.

use std::borrow::Cow;

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE};

use super::Result;
use crate::generator::{GeneratorError, MAX_DIMENSIONS};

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
        let decoded = decode(bytes);
        let mut text = Self {
            ends_in_digit: decoded.ends_with(|c: char| c.is_ascii_digit()),
            ..Self::default()
        };
        let mut room = MAX_NUMBERS;
        // `lines` knows LF and CRLF, but not a lone CR.
        for (number, line) in (1..).zip(
            decoded
                .lines()
                .flat_map(|line| line.trim_end_matches('\r').split('\r')),
        ) {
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
            return Err(GeneratorError::at(
                text.title.unwrap_or(1),
                "the file holds no line of numbers",
            ));
        }
        Ok(text)
    }

    fn note(&mut self, number: usize, comment: &str) {
        if self.lines.is_empty() && self.comments.len() < MAX_COMMENTS && !comment.is_empty() {
            let words: Vec<_> = words(comment.trim_start_matches(['#', '/']))
                .take(20)
                .collect();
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
    let start = [line.find('#'), line.find("//")]
        .into_iter()
        .flatten()
        .min();
    line.split_at(start.unwrap_or(line.len()))
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    // The last three are a stray byte-order mark, a zero-width space and DOS's end of file.
    let is_separator = |c: char| c.is_whitespace() || ",;|\"[]\u{feff}\u{200b}\u{1a}".contains(c);
    text.split(move |c: char| !c.is_ascii_digit() && is_separator(c))
        .filter(|word| !word.is_empty())
}

/// A line that starts like a number is never a title: skipping `1O24` would be a silent misread.
fn is_title(content: &str) -> bool {
    content
        .chars()
        .find(|c| c.is_alphanumeric())
        .is_none_or(char::is_alphabetic)
}

fn numbers(number: usize, content: &str, comment: &str, room: usize) -> Result<Line> {
    let mut line = Line {
        number,
        values: Vec::new(),
    };
    if comment.to_lowercase().contains("interlacing factor") {
        return Err(line
            .error("interlaced nets are not read; give the interlaced matrices as a `dnet` file"));
    }
    for word in words(content) {
        if line.values.len() == room {
            return Err(line.error(format!(
                "the file holds more than {MAX_NUMBERS} numbers, the limit"
            )));
        }
        let value = word.parse().map_err(|_| {
            let shown: String = word.chars().take(45).flat_map(char::escape_debug).collect();
            if word.bytes().all(|byte| byte.is_ascii_digit()) {
                line.error(format!("`{shown}` is too large; numbers have at most 64 bits"))
            } else {
                line.error(format!(
                    "`{shown}` is not a whole number; write plain decimal digits, and start comments with #"
                ))
            }
        })?;
        line.values.push(value);
    }
    Ok(line)
}
