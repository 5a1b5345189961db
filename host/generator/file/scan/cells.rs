//! What the separators between numbers show: empty cells, and numbers that are split in thousands.

use crate::error::GeneratorError;
use crate::generator::file::text::{EmptyCell, Result, Text};
use crate::generator::file::words::grouped_digits;

/// Refuses a separator that could part cells or thousands.
pub(super) fn check_thousands(line: usize, row: &str) -> Result<()> {
    // In nested brackets, `[1,433]` is a row, and so it is in MATLAB's `[1,433;2,229]`.
    let (openings, inside) =
        (row.matches(['[', '(', '{']).count(), row.trim_end_matches([';', ' ']));
    let is_nested = openings > 1 || openings == 1 && inside.contains(';');
    match grouped_digits(row).filter(|_| !is_nested) {
        Some(group) => Err(GeneratorError::at(
            line,
            format!(
                "`{group:.45}` could be one number or several; write numbers without thousands \
                 separators, and put the same between all of them"
            ),
        )),
        None => Ok(()),
    }
}

/// Counts what stands between one number and the next.
#[derive(Default)]
pub(super) struct Cells {
    /// Commas, semicolons and bars since the last number.
    delimiters: [usize; 3],
    tabs: usize,
    /// The numbers on this line so far.
    pub on_line: usize,
    /// A line of nothing but delimiters or quotes, which matters if more numbers follow.
    empty_line: Option<usize>,
    first_empty: Option<EmptyCell>,
    /// Several tabs are empty cells, unless they only line numbers up.
    first_wide_tab: Option<EmptyCell>,
    has_single_tab: bool,
}

impl Cells {
    pub fn separator(&mut self, separator: char) {
        match separator {
            ',' => self.delimiters[0] += 1,
            ';' => self.delimiters[1] += 1,
            '|' => self.delimiters[2] += 1,
            '\t' => self.tabs += 1,
            // A comma may trail the last number in brackets.
            ']' | ')' | '}' => self.delimiters = [0; 3],
            _ => {}
        }
    }

    pub fn delimiters(&self) -> usize {
        self.delimiters.into_iter().max().unwrap_or(0)
    }

    /// Notes a number that `follows` as many others. In brackets, a line break parts no cells.
    pub fn number(&mut self, line: usize, follows: usize, is_bracketed: bool) {
        let here = EmptyCell { line, follows };
        if let Some(line) = self.empty_line.take().filter(|_| follows > 0) {
            self.first_empty.get_or_insert(EmptyCell { line, follows });
        }
        let has_neighbour = self.on_line > 0 || is_bracketed && follows > 0;
        match (self.delimiters(), self.tabs) {
            (2.., _) if has_neighbour => _ = self.first_empty.get_or_insert(here),
            (0, 1) if self.on_line > 0 => self.has_single_tab = true,
            (0, 2..) if self.on_line > 0 => _ = self.first_wide_tab.get_or_insert(here),
            _ => {}
        }
        (self.delimiters, self.tabs, self.on_line) = ([0; 3], 0, self.on_line + 1);
    }

    /// Notes `""` among numbers that only spaces or brackets part.
    pub fn empty_quotes(&mut self, line: usize, follows: usize, is_bracketed: bool) {
        if is_bracketed {
            self.first_empty.get_or_insert(EmptyCell { line, follows });
        } else if self.on_line > 0 && self.delimiters() == 0 {
            self.delimiters[0] = 2;
        }
    }

    pub fn empty_line(&mut self, line: usize) {
        self.empty_line.get_or_insert(line);
    }

    pub fn end_line(&mut self, is_bracketed: bool) {
        let commas = if is_bracketed { self.delimiters[0] } else { 0 };
        (self.delimiters, self.tabs, self.on_line) = ([commas, 0, 0], 0, 0);
    }

    pub fn report(&self, text: &mut Text) {
        text.empty_cell = self.first_empty.or(self.first_wide_tab.filter(|_| self.has_single_tab));
        if let Some(EmptyCell { line, .. }) = self.first_wide_tab {
            let cause = "several tabs in a row are read as one, but could be empty cells";
            text.doubt_of_loss.get_or_insert(GeneratorError::at(line, cause));
        }
    }
}
