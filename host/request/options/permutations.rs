//! Halton's digit permutations from a file.

use std::path::Path;

use crate::error::generator::MAX_FILE_BYTES;
use crate::error::{Error, Result, require};
use crate::samplers::definition::check_permutation;
use crate::samplers::halton_digits::{MAX_DIMENSIONS, prime};
use crate::text::{self, Fault, Row, Table};

/// Reads Halton's digit permutations for the first `dimensions`, or as many as there are.
///
/// Each line, or each list in brackets, has the digits of one dimension, from base 2 on. The text
/// is read as a generator's is. What follows the last permutation that is asked for is ignored.
///
/// ```
/// let permutations = cuqmc::internal::options::parse_permutations(b"0 1\n0 2 1\n", 2)?;
/// assert_eq!(permutations, [vec![0, 1], vec![0, 2, 1]]);
/// # Ok::<(), cuqmc::Error>(())
/// ```
pub fn parse_permutations(bytes: &[u8], dimensions: usize) -> Result<Vec<Vec<u32>>> {
    require!(
        bytes.len() <= MAX_FILE_BYTES,
        "the file is larger than the limit of {} MiB; keep only the lines that you need",
        MAX_FILE_BYTES >> 20
    );
    let bases = (0..MAX_DIMENSIONS).take(dimensions).map(|dimension| prime(dimension) as usize);
    let (text, mut table) = (text::decode(bytes), Table::default());
    // One digit more than is needed shows that the last row is too long.
    let limit = bases.clone().fold(1, usize::saturating_add);
    let filled = table.fill(&text, limit);
    let permutation = |(dimension, (base, row)): (usize, (usize, &Row))| {
        let digits: Vec<u32> =
            row.values.iter().map(|&it| it.try_into().unwrap_or(u32::MAX)).collect();
        check_permutation(dimension, base, &digits)
            .map(|()| digits)
            .map_err(|it| Fault(row.line, it))
    };
    let read: Result<Vec<_>, _> =
        bases.clone().zip(&table.rows).enumerate().map(permutation).collect();
    let is_full = table.rows.iter().map(|row| row.values.len()).sum::<usize>() == limit;
    let read = match (read, filled) {
        (Ok(all), Err(stop)) if all.len() < bases.len() => Err(stop),
        // A word that is no digit leaves its row short, and is the better thing to name.
        (Err(fault), Err(stop))
            if !is_full && table.rows.last().is_some_and(|it| it.line == fault.0) =>
        {
            Err(stop)
        }
        (read, _) => read,
    };
    read.map_err(|fault| Error::Invalid(fault.to_string()))
}

pub(crate) fn read(path: &Path, dimensions: usize) -> Result<Vec<Vec<u32>>> {
    let bytes = text::read(path).map_err(|error| Error::Unreadable {
        kind: error.kind(),
        message: format!("cannot read {}: {error}", path.display()),
    })?;
    parse_permutations(&bytes, dimensions)
        .map_err(|cause| Error::Invalid(format!("{}, {cause}", path.display())))
}
