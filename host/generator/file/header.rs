//! The headers of LDData's and LatNet Builder's files.

use super::Result;
use crate::generator::net::check_base;
use crate::generator::{MAX_DIMENSIONS, check_dimensions};
use crate::text::Row;

/// Takes a header's values, one per row, off the front of a file.
pub(super) struct Header<'a> {
    rest: &'a [Row],
    pub last: &'a Row,
    /// The line that states the number of dimensions, and that number.
    pub dimensions: Option<(usize, usize)>,
}

impl<'a> Header<'a> {
    pub fn new(rows: &'a [Row]) -> Self {
        Self { rest: rows, last: &rows[0], dimensions: None }
    }

    pub fn take<T>(&mut self, what: &str, check: impl FnOnce(u128) -> Result<T>) -> Result<T> {
        let ends = || self.last.error(format!("the file ends before {what}"));
        (self.last, self.rest) = self.rest.split_first().ok_or_else(ends)?;
        check(single(self.last, what)?).map_err(|error| self.last.error(error))
    }

    pub fn take_base(&mut self, is_stated: bool) -> Result<u32> {
        if is_stated { self.take("the base", check_base) } else { Ok(2) }
    }

    pub fn take_dimensions(&mut self) -> Result<()> {
        let count = self.take("the number of dimensions", Ok)?.try_into().unwrap_or(usize::MAX);
        self.dimensions = Some((self.last.line, count));
        check_dimensions(count, MAX_DIMENSIONS).map_err(|error| self.last.error(error))
    }

    /// The rows after the header: one for each dimension but the first `implied`.
    pub fn body(&self, implied: usize) -> Result<&'a [Row]> {
        let (found, end) = (self.rest.len() + implied, self.rest.last().unwrap_or(self.last));
        match self.dimensions {
            Some((line, count)) if found != count => Err(end.error(format!(
                "the file ends after {found} dimensions, but line {line} states {count}"
            ))),
            _ => check_dimensions(found, MAX_DIMENSIONS)
                .map(|()| self.rest)
                .map_err(|it| end.error(it)),
        }
    }
}

pub(super) fn single(row: &Row, what: &str) -> Result<u128> {
    match row.values[..] {
        [value] => Ok(value),
        _ => Err(row.error(format!("expected one number, {what}, but found {}", row.values.len()))),
    }
}
