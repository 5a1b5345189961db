//! Why a generator could not be built or read.

use std::path::{Path, PathBuf};

/// The largest generator file that is read, in bytes. The largest net fits.
pub const MAX_FILE_BYTES: usize = 128 << 20;

/// The generators that have a name. The list is here because a message quotes it.
pub(crate) const NAMES: &[&str] = &["kuo", "render", "lfsr", "polynomial", "random", "sobol"];

/// Why a generator could not be built, read or used.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum GeneratorError {
    /// No dimensions, or more than there are.
    #[error("{asked} dimensions were asked of a generator that allows 1 to {limit}")]
    Dimensions { asked: usize, limit: usize },

    /// Not one of [`Generator::NAMES`](crate::generator::Generator::NAMES).
    #[error("no generator is called `{0}`; the names are {names}", names = NAMES.join(", "))]
    UnknownName(String),

    /// A component of 0.
    #[error("the component of dimension {dimension} is 0, so its points would not move")]
    ZeroComponent { dimension: usize },

    /// A lattice's number of points is out of range.
    #[error("a lattice has 2 to 2^62 points, not {0}")]
    Points(u128),

    /// A lattice that contains no lattice of 2^m points was used as a sequence.
    #[error(
        "this vector was built for exactly {0} points, but a lattice sequence doubles its points; \
         use a vector built for a power of two"
    )]
    OddModulus(u64),

    /// A net's base is no prime.
    #[error("the base of a net must be a prime below 2^32, not {0}")]
    Base(u128),

    /// A net has too few or too many rows or columns.
    #[error("a matrix in base {base} has 1 to {limit} {what}, not {asked}")]
    Shape { base: u32, what: &'static str, asked: u128, limit: usize },

    /// A net's matrices differ in their number of columns.
    #[error(
        "the matrix of dimension {dimension} has {found} columns, but the first has {expected}"
    )]
    Ragged { dimension: usize, found: usize, expected: usize },

    /// A column has more digits than the matrix has rows.
    #[error(
        "the column {value} of dimension {dimension} has more than {rows} digits in base {base}"
    )]
    Column { dimension: usize, value: u128, base: u32, rows: usize },

    /// A check was asked for at base^m points, with m out of range.
    #[error(
        "this generator can be checked at {base}^1 to {base}^{limit} points, not at {base}^{asked}"
    )]
    Level { base: u32, asked: u32, limit: u32 },

    /// Matrices were given where a vector is needed.
    #[error("this generator holds the matrices of a digital net, but a lattice's vector is needed")]
    NotALattice,

    /// A vector was given where matrices are needed.
    #[error(
        "this generator holds a lattice's vector, but the matrices of a digital net are needed"
    )]
    NotANet,

    /// The file could not be opened or read.
    #[error("cannot read {}: {error}", path.display())]
    Io { path: PathBuf, error: std::io::Error },

    /// The file is larger than [`MAX_FILE_BYTES`].
    #[error("{}larger than {} MiB, the limit for a generator file", prefix(path, " is "), MAX_FILE_BYTES >> 20)]
    TooLarge { path: Option<PathBuf> },

    /// The file is truncated, inconsistent or ambiguous. Lines count from 1.
    #[error("{}line {line}: {cause}", prefix(path, ", "))]
    Parse { path: Option<PathBuf>, line: usize, cause: String },

    /// The file has a fault that lies on no line, as any fault of a `.npy` or JSON file does.
    #[error("{}{cause}", prefix(path, ": "))]
    Contents { path: Option<PathBuf>, cause: String },
}

fn prefix(path: &Option<PathBuf>, separator: &str) -> String {
    path.as_ref().map_or_else(String::new, |path| format!("{}{separator}", path.display()))
}

impl GeneratorError {
    pub(crate) fn at(line: usize, cause: impl ToString) -> Self {
        Self::Parse { path: None, line, cause: cause.to_string() }
    }

    pub(crate) fn in_contents(cause: impl ToString) -> Self {
        Self::Contents { path: None, cause: cause.to_string() }
    }

    /// For a `.npy` or JSON file, whose lines are the rows of its array.
    pub(crate) fn in_array(self) -> Self {
        match self {
            Self::Parse { line, cause, .. } => Self::in_contents(format!("row {line}: {cause}")),
            other => other,
        }
    }

    pub(crate) fn in_file(mut self, file: &Path) -> Self {
        match &mut self {
            Self::Parse { path, .. } | Self::TooLarge { path } | Self::Contents { path, .. } => {
                *path = Some(file.to_owned());
            }
            _ => {}
        }
        self
    }
}
