//! Numbers as rows of text.

use std::io::{self, Write};

use cuqmc::Dtype;

/// Writes values as CSV with no heading, or as the rows of a JSON array.
pub struct Table {
    columns: u64,
    written: u64,
    dtype: Dtype,
    json: bool,
}

impl Table {
    pub fn new(columns: u64, dtype: Dtype, json: bool) -> Self {
        Self { columns, written: 0, dtype, json }
    }

    /// Prints the fewest digits that read back as the same `f32`, `f64` or integer.
    pub fn put(&mut self, value: f64, out: &mut dyn Write) -> io::Result<()> {
        let before = match (self.written % self.columns, self.json) {
            (0, false) => "",
            (0, true) if self.written == 0 => "[",
            (0, true) => ",[",
            _ => ",",
        };
        self.written += 1;
        let after = match (self.written % self.columns, self.json) {
            (0, false) => "\n",
            (0, true) => "]",
            _ => "",
        };
        match self.dtype {
            Dtype::F32 => write!(out, "{before}{}{after}", value as f32),
            _ => write!(out, "{before}{value}{after}"),
        }
    }
}
