//! The generator matrices of a digital net.

use std::sync::Arc;

use super::arithmetic::is_prime;
use super::{MAX_DIMENSIONS, check_dimensions};
use crate::error::GeneratorError;

/// The generator matrices of a digital net in a prime base, one for each dimension.
///
/// A coordinate's digits are the matrix times the index's digits. Column c goes with the index's
/// digit of weight base^c, and row 0 gives the coordinate's top digit. As in LDData files, a
/// column is held as an integer of [`rows`](Self::rows) digits, with row 0 the most significant.
///
/// ```
/// use cuqmc::generator::Net;
///
/// // The first two dimensions of Sobol', for 8 points.
/// let net = Net::new(2, 3, &[[0b100, 0b010, 0b001], [0b100, 0b110, 0b101]])?;
/// assert_eq!(net.last_index(), 7);
/// let columns: Vec<u32> = net.binary_columns(1).unwrap().collect();
/// assert_eq!(columns, [0x8000_0000, 0xc000_0000, 0xa000_0000]);
/// # Ok::<(), cuqmc::generator::GeneratorError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Net {
    base: u32,
    rows: usize,
    columns: usize,
    /// The columns of each matrix in turn.
    entries: Arc<Vec<u64>>,
}

impl Net {
    /// A net from one list of columns for each dimension.
    ///
    /// base^rows may be at most 2^64, and a matrix may have as many columns as a `u64` index has
    /// digits. Matrices may be singular, as those of Niederreiter–Xing nets are.
    pub fn new(
        base: u32,
        rows: usize,
        matrices: &[impl AsRef<[u64]>],
    ) -> Result<Self, GeneratorError> {
        check_dimensions(matrices.len(), MAX_DIMENSIONS)?;
        let columns = matrices[0].as_ref().len();
        check_base(base.into())?;
        check_rows(base, rows as u128)?;
        check_columns(base, columns as u128)?;
        let mut entries = Vec::with_capacity(matrices.len() * columns);
        for (dimension, matrix) in matrices.iter().enumerate() {
            let found = matrix.as_ref().len();
            if found != columns {
                return Err(GeneratorError::Ragged { dimension, found, expected: columns });
            }
            for &column in matrix.as_ref() {
                entries.push(check_column(base, rows, dimension, column.into())?);
            }
        }
        Ok(Self { base, rows, columns, entries: Arc::new(entries) })
    }

    /// The prime base.
    pub fn base(&self) -> u32 {
        self.base
    }

    /// The number of matrices, at least 1.
    pub fn dimensions(&self) -> usize {
        self.entries.len() / self.columns
    }

    /// The number of columns of each matrix: the net has base^columns points.
    pub fn columns(&self) -> usize {
        self.columns
    }

    /// The number of rows of each matrix: the digits of a coordinate.
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// The last index that the columns define, or `u64::MAX` if they define them all.
    pub fn last_index(&self) -> u64 {
        let points = u128::from(self.base()).pow(self.columns() as u32);
        u64::try_from(points - 1).unwrap_or(u64::MAX)
    }

    /// The columns of a dimension's matrix, as integers.
    ///
    /// # Panics
    /// If there is no such dimension.
    pub fn matrix(&self, dimension: usize) -> &[u64] {
        &self.entries[dimension * self.columns()..][..self.columns()]
    }

    /// The columns of a dimension's matrix with row 0 in the top bit, or `None` unless the base
    /// is 2. Rows past the 32nd are left out: they count only in an `f64`.
    ///
    /// # Panics
    /// If there is no such dimension.
    pub fn binary_columns(&self, dimension: usize) -> Option<impl ExactSizeIterator<Item = u32>> {
        let padding = 64 - self.rows();
        let columns = self.matrix(dimension).iter();
        (self.base() == 2).then(|| columns.map(move |column| (column << padding >> 32) as u32))
    }

    /// One entry of a dimension's matrix. Rows past the last are zero.
    ///
    /// # Panics
    /// If there is no such dimension or column.
    pub fn digit(&self, dimension: usize, row: usize, column: usize) -> u32 {
        let column = self.matrix(dimension)[column];
        let base = u64::from(self.base());
        match (self.rows() - 1).checked_sub(row) {
            Some(place) => (column / base.pow(place as u32) % base) as u32,
            None => 0,
        }
    }

    /// Whether the matrices are those of a polynomial lattice, in which each column is the one
    /// before it, moved up a row. Such a net is spread evenly only when all its points are used.
    pub(crate) fn is_polynomial_lattice(&self) -> bool {
        // LatNet Builder keeps only as many rows as there are columns, and fills up with zeros.
        let (base, kept) = (u64::from(self.base), self.rows.min(self.columns));
        let (dropped, top) = (base.pow((self.rows - kept) as u32), base.pow(kept as u32 - 1));
        let moves_up = |pair: &[u64]| pair[0] / dropped % top == pair[1] / dropped / base;
        kept > 2 && self.entries.chunks(self.columns).all(|matrix| matrix.windows(2).all(moves_up))
    }

    pub(super) fn truncate(&mut self, dimensions: usize) {
        Arc::make_mut(&mut self.entries).truncate(dimensions * self.columns);
    }
}

/// The number of digits of the largest index.
pub(super) fn index_digits(base: u32) -> usize {
    u64::MAX.ilog(base.into()) as usize + 1
}

/// The number of digits that tell all 2^32 coordinates apart.
pub(super) fn coordinate_digits(base: u32) -> usize {
    u32::MAX.ilog(base) as usize + 1
}

// The checks take `u128` so that the file reader can apply them to whatever a line holds.

pub(super) fn check_base(base: u128) -> Result<u32, GeneratorError> {
    u32::try_from(base).ok().filter(|&base| is_prime(base)).ok_or(GeneratorError::Base(base))
}

pub(super) fn check_rows(base: u32, rows: u128) -> Result<usize, GeneratorError> {
    check_side(base, "rows", rows, (1u128 << 64).ilog(base.into()) as usize)
}

pub(super) fn check_columns(base: u32, columns: u128) -> Result<usize, GeneratorError> {
    check_side(base, "columns", columns, index_digits(base))
}

fn check_side(
    base: u32,
    what: &'static str,
    asked: u128,
    limit: usize,
) -> Result<usize, GeneratorError> {
    if (1..=limit as u128).contains(&asked) {
        Ok(asked as usize)
    } else {
        Err(GeneratorError::Shape { base, what, asked, limit })
    }
}

pub(super) fn check_column(
    base: u32,
    rows: usize,
    dimension: usize,
    value: u128,
) -> Result<u64, GeneratorError> {
    if value < u128::from(base).pow(rows as u32) {
        Ok(value as u64)
    } else {
        Err(GeneratorError::Column { dimension, value, base, rows })
    }
}
