//! Tells a file's format: from its comments, its name or its layout.

use std::path::Path;

use super::{Result, vector};
use crate::error::GeneratorError;
use crate::text::{Row, Table};

/// LDData states a net's base. LatNet Builder knows only base 2, and leaves it out.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Format {
    /// One row or one column, of which nothing is stated.
    BareVector,
    /// Components, after the number of dimensions or of points, if so. `lattice` has both.
    Vector { dimensions: bool, points: bool },
    /// `dnet`.
    Net { states_base: bool },
    /// One matrix per line, as in `dnet`, but with no header.
    Columns,
    /// Matrices that are written out, one digit per entry.
    Digits,
    /// `plattice`.
    Polynomials { states_base: bool },
    /// `sobol` or `soboljk`.
    Sobol,
}

pub(super) const VECTOR: Format = Format::Vector { dimensions: false, points: false };

/// What is known of a file apart from its numbers.
#[derive(Default)]
pub(super) struct Stated {
    pub format: Option<Format>,
    pub base: Option<u32>,
    pub rows: Option<u128>,
    pub points: Option<u128>,
    /// LDData counts Sobol' matrices only in a comment: its line, and the count.
    pub dimensions: Option<(usize, usize)>,
    /// Whether a column's least significant digit is its top digit: as stated, and by custom.
    pub is_lsb: Option<bool>,
    pub is_usually_lsb: Option<bool>,
    /// In a spreadsheet's file, a blank line is an empty cell.
    pub is_spreadsheet: bool,
    pub is_from_latnet: bool,
    /// QMCPy's `name.d.m.npy`: d components, built for 2^m points.
    pub vector_name: Option<(u32, u32)>,
}

impl Stated {
    /// Nuyens's `.col`, and QMCPy's `name.dimensions.rows.columns.lsb.npy`.
    pub fn by_name(path: &Path) -> Self {
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        let parts: Vec<&str> = name.rsplit('.').collect();
        let number = |from_end: usize| parts.get(from_end)?.parse::<u32>().ok();
        let is_lsb = parts.get(1).filter(|it| ["lsb", "msb"].contains(it)).map(|&it| it == "lsb");
        Self {
            is_lsb,
            rows: is_lsb.and(number(2)).and(number(4)).and(number(3)).map(u128::from),
            is_usually_lsb: (parts[0] == "col").then_some(true),
            is_spreadsheet: matches!(parts[0], "csv" | "tsv"),
            vector_name: number(2).zip(number(1)),
            ..Self::default()
        }
    }

    /// Of the comments above the numbers, the first that names a format decides. A keyword must be
    /// the whole comment, since `# lattice for the thesis` may well stand above a bare vector.
    pub fn take_comments(&mut self, table: &Table) -> Result<()> {
        for &(line, comment) in &table.comments {
            let comment = comment.to_lowercase();
            let words = comment
                .split(|c: char| !c.is_alphanumeric() && c != '-')
                .filter(|it| !it.is_empty());
            let words: Vec<&str> = words.take(12).collect();
            let refuse = |cause| Err(GeneratorError::at(line, cause));
            let is_below = table.rows.first().is_some_and(|row| row.line <= line);
            match words[..] {
                ["interlacing", "factor", ..] if is_below => {
                    return refuse(
                        "interlaced nets are not read; give the interlaced matrices as a `dnet` file",
                    );
                }
                _ if is_below => {}
                ["shiftmod1" | "dshift" | "nuscramble" | "lmscramble"] if self.format.is_none() => {
                    return refuse("this file holds a randomisation, not a generator");
                }
                ["base" | "p" | "b", base] => self.base = base.parse().ok().or(self.base),
                [count, "dimensions"] => self.dimensions = count.parse().ok().map(|it| (line, it)),
                [first, ..] if self.format.is_none() => {
                    self.format = self.format_named(&words);
                    self.is_from_latnet = self.format.is_some() && first == "parameters";
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn format_named(&mut self, words: &[&str]) -> Option<Format> {
        let vector = |dimensions, points| Format::Vector { dimensions, points };
        Some(match *words {
            ["lattice"] | ["parameters", "for", "a", "lattice", "rule", ..] => vector(true, true),
            ["dnet"] => Format::Net { states_base: true },
            ["plattice"] => Format::Polynomials { states_base: true },
            ["sobol" | "soboljk"] | ["parameters", "for", "sobol", "points", ..] => Format::Sobol,
            ["parameters", "m", .., "for", "sobol", "points"] => Format::Sobol,
            ["parameters", "for", "a", "digital", "net", ..] => Format::Net { states_base: false },
            ["parameters", "for", "a", "polynomial", ..] => {
                Format::Polynomials { states_base: false }
            }
            ["format", "vector"] => VECTOR,
            ["format", "dimensions", "vector"] => vector(true, false),
            ["format", "points", "vector"] => vector(false, true),
            ["format", "dimensions", "points", "vector"] => vector(true, true),
            ["format", "digits"] => Format::Digits,
            ["format", "columns"] => Format::Columns,
            ["format", "columns", order @ ("msb" | "lsb")] => {
                self.is_lsb = Some(order == "lsb");
                Format::Columns
            }
            ["format", keyword] => self.format_named(&[keyword])?,
            _ => return None,
        })
    }
}

/// The format of a file that states none.
pub(super) fn by_layout(table: &Table, stated: &Stated) -> Result<Format> {
    let rows = &table.rows[..];
    let singles = rows.iter().take_while(|row| row.values.len() == 1).count();
    let is_even = |rows: &[Row]| rows.iter().all(|it| it.values.len() == rows[0].values.len());
    // A line of Joe and Kuo's has three numbers, and as many more as the second says.
    let counts_itself =
        |row: &Row| row.values.get(1).copied() == (row.values.len() as u128).checked_sub(3);
    let heading: String = table.heading.chars().filter(|c| c.is_alphabetic()).take(5).collect();
    Ok(match rows {
        _ if singles == rows.len() => Format::BareVector,
        _ if heading.eq_ignore_ascii_case("dsami") => Format::Sobol,
        _ if stated.is_lsb.or(stated.is_usually_lsb).is_some() && singles == 0 => Format::Columns,
        [_] => Format::BareVector,
        _ if stated.base.is_some() && singles == 0 => Format::Digits,
        _ if vector::is_numbered(rows) => VECTOR,
        _ if singles == 0 && !is_even(&rows[..2]) && rows[..2].iter().all(counts_itself) => {
            Format::Sobol
        }
        [.., last]
            if matches!(singles, 3 | 4) && last.values.len() > 2 && is_even(&rows[singles..]) =>
        {
            Format::Net { states_base: singles == 4 }
        }
        _ => {
            super::check_cells(table, "number")?;
            let odd = rows.iter().find(|row| row.values.len() != rows[0].values.len());
            return Err(match odd {
                Some(row) => ambiguous(
                    row,
                    "the rows differ in length, perhaps by a lost number or a thousands separator",
                ),
                None => ambiguous(&rows[0], "a table could hold one vector or several matrices"),
            });
        }
    })
}

/// The one message for a file whose layout does not tell its format.
pub(super) fn ambiguous(row: &Row, why: &str) -> GeneratorError {
    row.error(format!(
        "{why}; add a first line that says what the numbers are:
  # format: vector                    components and nothing else
  # format: dimensions vector         their count, then the components
  # format: points vector             the modulus, then the components
  # format: dimensions points vector  both, then the components
  # format: columns msb               a matrix a line, with top digits highest (lsb: lowest)
  # format: digits                    matrices with one digit per entry; give the base too
  # format: dnet                      as in LDData, or likewise plattice, sobol or soboljk"
    ))
}
