//! The object that `generator show --json` and `generator search --json` print.
//!
//! Its one array goes through the same scanner as any other, so that it has the same limits and
//! its errors have lines. Only the keys and the single values around it are read here.

use super::rows::Rows;
use crate::error::GeneratorError;
use crate::generator::file::format::{Format, Order};
use crate::generator::file::text::{Result, Text};
use crate::generator::file::words::whole_number;
use crate::generator::net::check_base;

/// Longer keys and values are none that we know.
const LONGEST_WORD: usize = 48;

#[derive(Default)]
pub(super) struct Json {
    key: String,
    word: String,
    quote: Option<char>,
    is_escaped: bool,
    open_brackets: usize,
    is_closed: bool,
    has_array: bool,
    /// What the keys `dimensions` and `columns` state, and on which lines.
    extents: [Option<(u128, usize)>; 2],
}

/// Whether a line starts with a quoted key and its colon. `is_inside` says that `{` came before.
pub(super) fn starts(line: &str, is_inside: bool) -> bool {
    let opened = line.trim_start().strip_prefix('{');
    let key = opened
        .or(is_inside.then_some(line))
        .and_then(|it| it.trim_start().strip_prefix(['"', '\'']));
    key.and_then(|key| key.split_once(['"', '\'']))
        .is_some_and(|it| it.1.trim_start().starts_with(':'))
}

impl Json {
    pub fn feed(
        &mut self,
        line: usize,
        mut rest: &str,
        rows: &mut Rows,
        text: &mut Text,
    ) -> Result<()> {
        while let Some(next) = rest.chars().next() {
            let mut length = next.len_utf8();
            if self.open_brackets > 0 {
                length = rest.find(|c| self.closes_array(c)).map_or(rest.len(), |at| at + 1);
                rows.feed(line, &rest[..length])?;
            } else if self.quote.is_some() {
                self.in_string(next);
            } else if self
                .opens_array(next, line, text)
                .map_err(|cause| GeneratorError::at(line, cause))?
            {
                rows.feed(line, "[")?;
            }
            rest = &rest[length..];
        }
        Ok(())
    }

    /// Holds the array to what the other keys state.
    pub fn finish(&self, last_line: usize, text: &Text) -> Result<()> {
        if !self.is_closed {
            return Err(GeneratorError::at(
                last_line,
                "the object is never closed, so the file seems cut off",
            ));
        }
        let found = match text.stated.format {
            Some(Format::Columns) => [text.lines.len(), text.lines[0].values.len()],
            _ => [text.values().count(), 1],
        };
        for ((stated, found), what) in
            self.extents.into_iter().zip(found).zip(["dimensions", "columns"])
        {
            if let Some((stated, line)) = stated.filter(|stated| stated.0 != found as u128) {
                let cause = format!("{stated} {what} are stated, but the array has {found}");
                return Err(GeneratorError::at(line, cause));
            }
        }
        Ok(())
    }

    fn closes_array(&mut self, next: char) -> bool {
        match next {
            '[' => self.open_brackets += 1,
            ']' => self.open_brackets -= 1,
            _ => {}
        }
        self.open_brackets == 0
    }

    fn in_string(&mut self, next: char) {
        match std::mem::take(&mut self.is_escaped) {
            false if next == '\\' => self.is_escaped = true,
            false if Some(next) == self.quote => self.quote = None,
            _ if self.word.len() < LONGEST_WORD => self.word.push(next),
            _ => {}
        }
    }

    fn opens_array(
        &mut self,
        next: char,
        line: usize,
        text: &mut Text,
    ) -> std::result::Result<bool, String> {
        match next {
            _ if next.is_whitespace() || next == '`' => {}
            _ if self.is_closed => {
                return Err("the file goes on after its object; keep only one".into());
            }
            '"' | '\'' => self.quote = Some(next),
            ':' if self.key.is_empty() || self.key == "warnings" => {
                self.key = std::mem::take(&mut self.word)
            }
            '{' if self.key.is_empty() => {}
            '[' | ']' if self.key == "warnings" => {}
            '[' if !self.has_array && self.word.is_empty() => {
                (self.has_array, self.open_brackets) = (true, 1);
                match std::mem::take(&mut self.key).as_str() {
                    "vector" => text.stated.format = Some(Format::VECTOR),
                    "matrices" => {
                        text.stated.format = Some(Format::Columns);
                        text.stated.order = Some(Order::MostSignificant);
                    }
                    // An array of another name is told by its shape, which these would not fit.
                    key if text.stated.points.is_some() || text.stated.rows.is_some() => {
                        return Err(format!(
                            "the array is called `{}`, not `vector` or `matrices`",
                            key.escape_debug()
                        ));
                    }
                    _ => {}
                }
                return Ok(true);
            }
            '[' | '{' | ':' => {
                return Err("the object may hold one array and single values, as `generator show --json` prints it".into());
            }
            ',' | '}' => {
                self.member(line, text)?;
                self.is_closed = next == '}';
            }
            _ if self.word.len() < LONGEST_WORD => self.word.push(next),
            _ => {}
        }
        Ok(false)
    }

    fn member(&mut self, line: usize, text: &mut Text) -> std::result::Result<(), String> {
        let (word, key) = (std::mem::take(&mut self.word), self.key.escape_debug().to_string());
        let number = || {
            whole_number(&word, false).map_err(|_| {
                format!("`{key}` must be a whole number, not `{}`", word.escape_debug())
            })
        };
        match key.as_str() {
            // Its list has commas of its own, so only the next key ends it.
            "warnings" => return Ok(()),
            "points" if word == "null" || word == "None" => {}
            "points" => text.stated.points = Some(number()?),
            "rows" => text.stated.rows = Some(number()?),
            "base" => text.stated.base = Some(check_base(number()?).map_err(|it| it.to_string())?),
            "dimensions" => self.extents[0] = Some((number()?, line)),
            "columns" => self.extents[1] = Some((number()?, line)),
            "kind" | "command" | "file" => {}
            "" if word.is_empty() => {}
            "" => return Err(format!("`{}` has no key", word.escape_debug())),
            _ if text.doubts.is_empty() => {
                text.doubts.push(GeneratorError::at(
                    line,
                    format!("the key `{key}` is unknown, and is skipped"),
                ));
            }
            _ => {}
        }
        self.key.clear();
        Ok(())
    }
}
