//! Wide tables, which R and MATLAB print in blocks of columns.

use crate::error::GeneratorError;
use crate::generator::file::text::{Line, Result};

/// The headings that have been seen.
#[derive(Default)]
pub(super) struct Blocks(Vec<Block>);

struct Block {
    line: usize,
    first_row: usize,
    first: usize,
    last: usize,
}

impl Blocks {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Notes a heading above the row of that index.
    pub fn add(&mut self, line: usize, first_row: usize, [first, last]: [usize; 2]) -> Result<()> {
        let previous = self.0.last();
        if previous.is_some_and(|block| block.first_row == first_row) {
            return Err(GeneratorError::at(line, "the heading before this one has no numbers"));
        }
        let seen = previous.map_or(0, |block| block.last);
        if first - 1 != seen || previous.is_none() && first_row > 0 {
            let cause =
                format!("column {first} follows column {seen} here, so some are lost or repeated");
            return Err(GeneratorError::at(line, cause));
        }
        self.0.push(Block { line, first_row, first, last });
        Ok(())
    }

    /// The number, from 1 within its block, of the row of that index.
    pub fn row_number(&self, row: usize) -> usize {
        row + 1 - self.0.last().map_or(0, |block| block.first_row)
    }

    /// Puts the blocks side by side.
    pub fn join(&self, lines: &mut Vec<Line>) -> Result<()> {
        let height = self.0.get(1).map_or(lines.len(), |second| second.first_row);
        let ends = self.0.iter().skip(1).map(|next| next.first_row).chain([lines.len()]);
        for (block, end) in self.0.iter().zip(ends) {
            let (rows, width) = (end - block.first_row, block.last - block.first + 1);
            if rows != height {
                let cause = format!("these columns have {rows} rows, but the first have {height}");
                return Err(GeneratorError::at(block.line, cause));
            }
            for row in block.first_row..end {
                let values = std::mem::take(&mut lines[row].values);
                if values.len() != width {
                    return Err(lines[row].error(format!(
                        "this row has {} numbers, but line {} calls for {width}",
                        values.len(),
                        block.line
                    )));
                }
                lines[row - block.first_row].values.extend(values);
            }
        }
        lines.truncate(height);
        Ok(())
    }
}
