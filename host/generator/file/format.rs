//! The formats of generator files, and what a file's comments and name say of its format.

use std::path::Path;

use crate::error::GeneratorError;

/// LDData states a net's base. LatNet Builder knows only base 2, and leaves it out.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Format {
    /// `lattice`: dimensions, points, components.
    Lattice,
    /// Kuo's two columns: dimension, component.
    Numbered,
    /// Numbers that seem to be components and nothing else.
    List,
    /// Numbers that are said to be components, after the number of dimensions or of points, if so.
    Vector { dimensions: bool, points: bool },
    /// `dnet`.
    Matrices { states_base: bool },
    /// One matrix per line, as in `dnet`, but with no header.
    Columns,
    /// Matrices that are written out, one digit per entry.
    Digits,
    /// `plattice`.
    Polynomials { states_base: bool },
    /// `sobol` or `soboljk`.
    Sobol,
}

impl Format {
    pub const VECTOR: Self = Self::Vector { dimensions: false, points: false };
}

/// Which digit of a column, written as an integer, goes to the top digit of a coordinate.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Order {
    MostSignificant,
    LeastSignificant,
}

/// What is known of a file apart from its numbers.
#[derive(Default)]
pub(super) struct Stated {
    pub format: Option<Format>,
    pub base: Option<u32>,
    pub rows: Option<u128>,
    pub points: Option<u128>,
    pub order: Option<Order>,
    /// The order that files of this kind have by custom.
    pub usual_order: Option<Order>,
    /// In a spreadsheet's file, a blank line is an empty cell.
    pub is_spreadsheet: bool,
    /// QMCPy's `name.d.m.npy`: d components, built for 2^m points.
    pub vector_name: Option<[u32; 2]>,
}

impl Stated {
    /// Nuyens's `.col`, and QMCPy's `name.dimensions.rows.columns.lsb.npy`.
    pub fn by_name(path: &Path) -> Self {
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        let parts: Vec<&str> = name.rsplit('.').collect();
        let number = |from_end: usize| parts.get(from_end)?.parse::<u32>().ok();
        let order = parts.get(1).and_then(|word| order_named(word));
        Self {
            order,
            rows: order.and(number(2)).and(number(4)).and(number(3)).map(u128::from),
            usual_order: (parts[0] == "col").then_some(Order::LeastSignificant),
            is_spreadsheet: matches!(parts[0], "csv" | "tsv"),
            vector_name: number(2).zip(number(1)).map(Into::into),
            ..Self::default()
        }
    }

    /// Takes in a comment from above the first number, given as lower-case words. The first one
    /// that names a format decides. A keyword must be the whole comment, since
    /// `# lattice for the thesis` may well stand above a bare list.
    pub fn hear(&mut self, line: usize, comment: &str) -> Result<(), GeneratorError> {
        // MatBuilder copies its `p=3` into a comment.
        let value =
            |key| comment.strip_prefix(key)?.trim_start_matches([' ', '=', ':']).parse().ok();
        self.base = ["base", "p=", "b="].into_iter().find_map(value).or(self.base);
        if self.format.is_some() {
            return Ok(());
        }
        let ours = comment.strip_prefix("format:").map(str::trim);
        let says = |sentence| comment.starts_with(sentence);
        self.format = match ours.unwrap_or(comment) {
            "lattice" => Some(Format::Lattice),
            "dnet" => Some(Format::Matrices { states_base: true }),
            "plattice" => Some(Format::Polynomials { states_base: true }),
            "sobol" | "soboljk" => Some(Format::Sobol),
            name @ ("shiftmod1" | "dshift" | "nuscramble" | "lmscramble") => {
                let cause = format!("a `{name}` file holds a randomisation, not a generator");
                return Err(GeneratorError::at(line, cause));
            }
            _ if says("parameters for a lattice rule") => Some(Format::Lattice),
            _ if says("parameters for a digital net in base 2") => {
                Some(Format::Matrices { states_base: false })
            }
            _ if says("parameters for a polynomial lattice rule in base 2") => {
                Some(Format::Polynomials { states_base: false })
            }
            _ if says("parameters") && comment.contains("for sobol points") => Some(Format::Sobol),
            _ => ours.and_then(|name| self.headless_format(name)),
        };
        Ok(())
    }

    /// The formats that have no keyword in LDData.
    fn headless_format(&mut self, name: &str) -> Option<Format> {
        Some(match name {
            "vector" => Format::VECTOR,
            "dimensions vector" => Format::Vector { dimensions: true, points: false },
            "points vector" => Format::Vector { dimensions: false, points: true },
            "dimensions points vector" => Format::Vector { dimensions: true, points: true },
            "digits" => Format::Digits,
            "columns" => Format::Columns,
            _ => {
                self.order = Some(order_named(name.strip_prefix("columns ")?)?);
                Format::Columns
            }
        })
    }
}

fn order_named(word: &str) -> Option<Order> {
    match word {
        "msb" => Some(Order::MostSignificant),
        "lsb" => Some(Order::LeastSignificant),
        _ => None,
    }
}
