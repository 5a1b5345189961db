//! A generator file as lines of numbers, with what was seen around them.

use super::format::Stated;
use crate::error::GeneratorError;
use crate::generator::MAX_DIMENSIONS;

pub(super) type Result<T> = std::result::Result<T, GeneratorError>;

/// The largest net and its header. This bounds the memory that a file can claim.
pub(super) const MAX_NUMBERS: usize = 64 * (MAX_DIMENSIONS + 4);

/// Matrices that are wrapped or written out take several lines for each dimension.
pub(super) const MAX_ROWS: usize = 4 * MAX_DIMENSIONS;

/// A row of at least one number. In brackets, a row need not be one line of the file.
#[derive(Default)]
pub(super) struct Line {
    /// The line on which it starts.
    pub number: usize,
    pub values: Vec<u128>,
    /// The commas, or the like, before its first number and after its last.
    pub margins: [usize; 2],
    /// The blank lines right above it.
    pub blanks: usize,
    /// Whether blank lines or comments part it from the row before.
    pub is_set_apart: bool,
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

/// What holds the numbers together.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Grouping {
    /// Nothing but lines.
    #[default]
    Lines,
    /// One pair of brackets.
    Brackets,
    /// One pair of brackets, in which commas carry a list from line to line.
    Commas,
    /// Brackets or labels make each row a unit.
    Rows,
    /// The indices of R's printout show that this is one vector.
    Vector,
}

/// The line of a cell without a number, and how many numbers came before it.
#[derive(Clone, Copy)]
pub(super) struct EmptyCell {
    pub line: usize,
    pub follows: usize,
}

/// A file's numbers, and what stands around them.
#[derive(Default)]
pub(super) struct Text {
    /// Never empty.
    pub lines: Vec<Line>,
    pub grouping: Grouping,
    pub stated: Stated,
    /// The comments above the first number, with their lines, as lower-case words.
    pub comments: Vec<(usize, String)>,
    /// The last line of uncommented text above the first number.
    pub title: Option<usize>,
    /// The words in that line, which may be the headings of columns.
    pub title_words: usize,
    /// Whether the file stops at a digit, as one does that was cut off.
    pub ends_in_digit: bool,
    /// The first empty cell between two numbers. Formats that count their numbers can ignore it.
    pub empty_cell: Option<EmptyCell>,
    /// What is valid but may be damage.
    pub doubts: Vec<GeneratorError>,
    /// The same, where a format that counts its numbers would have noticed the damage.
    pub doubt_of_loss: Option<GeneratorError>,
}

impl Text {
    pub fn values(&self) -> impl DoubleEndedIterator<Item = u128> + Clone {
        self.lines.iter().flat_map(|line| &line.values).copied()
    }

    pub fn is_plain(&self) -> bool {
        self.grouping == Grouping::Lines
    }

    /// A file that is cut within its last number is still valid, and lacks only a line break.
    pub fn doubtful_end(&self) -> Option<GeneratorError> {
        let mut backwards = self.values().rev();
        let (last, previous) = (backwards.next()?, backwards.next()?);
        // LatNet Builder never ends its last line, so there it takes lost digits as well.
        let is_latnet = self.comments.iter().any(|(_, words)| words.starts_with("parameters "));
        (self.ends_in_digit && (!is_latnet || last < previous / 50)).then(|| {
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
}
