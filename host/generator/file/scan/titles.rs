//! Lines of text: titles above the numbers, and the labels of arrays.

use super::cells::check_thousands;
use super::labels::{labelled, starts_array, without_prompt};
use super::rows::Rows;
use crate::error::GeneratorError;
use crate::generator::file::text::{Result, Text};

/// Each line of text is tried as an array, so this bounds the time that they take.
const MAX_BYTES: usize = 1 << 22;

/// A line such as `z = [1, 433]` holds the data, unless plain numbers follow it. Then it was a
/// title, such as `weights = [4, 2]`, or the call that printed them.
#[derive(Default)]
pub(super) struct Titles {
    /// The line of the label whose numbers are being gathered, and whether it follows a prompt.
    label: Option<(usize, bool)>,
    /// The number of elements that its declaration states, and where.
    length: Option<(usize, usize)>,
    /// The line of a label whose numbers were given up.
    skipped: Option<usize>,
    /// Why an array could not be read. It is the error if no plain numbers follow.
    fault: Option<GeneratorError>,
    bytes: usize,
}

impl Titles {
    /// Whether a labelled array has ended, so that a line of text cannot be one of its numbers.
    pub fn is_past_array(&self, rows: &Rows) -> bool {
        let is_whole = |(line, _)| rows.follows_close() || rows.last_number_line() == line;
        rows.count > 0 && !rows.is_bracketed() && self.label.is_some_and(is_whole)
    }

    /// Takes a line of text. If it starts an array, `rows` becomes that, and the result is true.
    pub fn take(&mut self, line: usize, content: &str, rows: &mut Rows) -> Result<bool> {
        self.bytes += content.len();
        if self.bytes > MAX_BYTES {
            let cause = format!(
                "the file has more than {} MiB of titles, the limit; make them comments",
                MAX_BYTES >> 20
            );
            return Err(GeneratorError::at(line, cause));
        }
        let label = labelled(content);
        let mut trial = Rows::assigned(label.is_code);
        let is_array = label.is_code && starts_array(label.data);
        if let Err(error) = trial.feed(line, label.data) {
            if is_array && trial.is_bracketed() && !label.data.contains([']', '}', ')']) {
                return Err(error);
            }
            if is_array || trial.count > 1 && rows.count == 0 {
                self.fault.get_or_insert(error);
            }
            return Ok(false);
        }
        let awaits_array = label.is_code && label.data.trim().is_empty() && rows.count == 0;
        if !(awaits_array || trial.is_bracketed() || trial.count > usize::from(!is_array)) {
            return Ok(false);
        }
        if let Err(error) = check_thousands(line, label.data) {
            self.fault.get_or_insert(error);
            return Ok(false);
        }
        if rows.count > 0 {
            self.give_up(rows);
        }
        let is_prompted = without_prompt(content).len() < content.trim_start().len();
        (self.label, self.length) = (Some((line, is_prompted)), label.length.zip(Some(line)));
        *rows = trial;
        Ok(true)
    }

    /// Takes a line that starts with a number, or with brackets and a number.
    pub fn before_numbers(&mut self, line: usize, content: &str, rows: &mut Rows) -> Result<()> {
        match self.label.filter(|_| self.is_past_array(rows)) {
            Some((label, _)) if rows.last_number_line() == label => self.give_up(rows),
            Some((label, _)) if !starts_array(content) => {
                let cause =
                    format!("numbers go on after the array of line {label}; keep only one of them");
                return Err(GeneratorError::at(line, cause));
            }
            _ => {}
        }
        Ok(())
    }

    fn give_up(&mut self, rows: &mut Rows) {
        if let Some((line, false)) = self.label.take() {
            self.skipped = Some(line);
        }
        (self.length, *rows) = (None, Rows::default());
    }

    pub fn finish(self, count: usize, text: &mut Text) -> Result<()> {
        match (self.fault, self.skipped, self.label) {
            (Some(fault), _, label) if count == 0 || label.is_some() => return Err(fault),
            (_, Some(other), Some((line, _))) => {
                let cause = format!(
                    "this array could be the generator, or the one on line {other}; keep only one"
                );
                return Err(GeneratorError::at(line, cause));
            }
            (_, Some(line), None) => {
                let cause = "this line holds numbers, but is skipped as a title; if it is one, start it with #";
                text.doubts.push(GeneratorError::at(line, cause));
            }
            _ => {}
        }
        match self.length.filter(|length| length.0 != count) {
            Some((length, line)) => Err(GeneratorError::at(
                line,
                format!("the array is declared with {length} numbers, but has {count}"),
            )),
            None => Ok(()),
        }
    }
}
