//! The rows of a net's matrices past the 32nd, which give the low halves of its fractions.

use cuqmc_kernels::hash::child;
use cuqmc_kernels::number::fraction::low_key;
use cuqmc_tables::{SOBOL_POLYNOMIALS, words};

use crate::generator::Net;
use crate::samplers::vector::net_lanes::COLUMNS;

/// Of a generator's matrix.
pub(super) fn of_net(net: &Net, dimension: u32) -> [u32; COLUMNS] {
    let columns = net.matrix((dimension as usize).min(net.dimensions() - 1));
    std::array::from_fn(|c| columns.get(c).map_or(0, |column| (column << (64 - net.rows())) as u32))
}

/// Of the Sobol' matrix with these top rows. The first 32 columns have none, and the others follow by
/// Sobol's recurrence. A table of them would take another 5.4 MB.
pub(super) fn of_sobol(top: &[u32; COLUMNS], dimension: u32) -> [u32; COLUMNS] {
    let polynomial = words(&SOBOL_POLYNOMIALS)[dimension as usize];
    let (degree, mut columns) = (polynomial.ilog2() as usize, top.map(|it| u64::from(it) << 32));
    for c in 32..COLUMNS {
        let terms = (1..=degree).filter(|k| (polynomial >> (degree - k)) & 1 == 1);
        columns[c] = match degree {
            0 => 1 << (63 - c),
            _ => terms.fold(columns[c - degree] >> degree, |sum, k| sum ^ columns[c - k]),
        };
    }
    columns.map(|column| column as u32)
}

/// What a one in each top row adds to the low half under the matrix scramble.
pub(super) fn random_block(key: u32, dimension: u32) -> [u32; 32] {
    let key = child(low_key(key), dimension);
    std::array::from_fn(|row| child(key, row as u32))
}
