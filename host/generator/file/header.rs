//! The headers of LDData's and LatNet Builder's files.

use super::text::{Line, Result};
use crate::generator::MAX_DIMENSIONS;

/// Takes a header's values, one per line, off the front of a file.
pub(super) struct Header<'a> {
    rest: &'a [Line],
    pub last: &'a Line,
}

/// The number of dimensions that a file states, and where.
#[derive(Clone, Copy)]
pub(super) struct Stated {
    pub dimensions: usize,
    pub line: usize,
}

impl<'a> Header<'a> {
    pub fn new(lines: &'a [Line]) -> Self {
        Self { rest: lines, last: &lines[0] }
    }

    pub fn take<T>(&mut self, what: &str, check: impl FnOnce(u128) -> Result<T>) -> Result<T> {
        let Some((line, rest)) = self.rest.split_first() else {
            return Err(self.last.error(format!("the file ends before {what}")));
        };
        (self.rest, self.last) = (rest, line);
        check(line.single(what)?).map_err(|error| line.error(error))
    }

    pub fn dimensions(&mut self) -> Result<Stated> {
        let value = self.take("the number of dimensions", Ok)?;
        if !(1..=MAX_DIMENSIONS as u128).contains(&value) {
            return Err(self
                .last
                .error(format!("a generator has 1 to {MAX_DIMENSIONS} dimensions, not {value}")));
        }
        Ok(Stated { dimensions: value as usize, line: self.last.number })
    }

    /// The lines after the header: one for each dimension but the first `implied`.
    pub fn body(self, stated: Stated, implied: usize) -> Result<&'a [Line]> {
        let Stated { dimensions, line } = stated;
        let found = self.rest.len() + implied;
        if found < dimensions {
            return Err(self.rest.last().unwrap_or(self.last).error(format!(
                "the file ends after {found} of the {dimensions} dimensions that line {line} states"
            )));
        }
        match self.rest.get(dimensions.saturating_sub(implied)) {
            Some(extra) => Err(extra.error(format!(
                "the file goes on past the {dimensions} dimensions that line {line} states"
            ))),
            None => Ok(self.rest),
        }
    }
}
