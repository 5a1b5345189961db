//! Matrices that are written out one below the other, a digit per entry, as MatBuilder does.

use super::columns::check_rectangle;
use super::text::{Line, Result, Text};
use crate::generator::Net;
use crate::generator::net::{check_base, check_rows};

/// Without a base, larger numbers are taken for whole columns.
const LARGEST_LIKELY_DIGIT: u128 = 63;

/// Whether the numbers look like digits. Columns and components are hardly ever 0.
pub(super) fn fit(lines: &[Line], base: Option<u32>) -> bool {
    let mut values = lines.iter().flat_map(|line| &line.values);
    let is_below = |limit: u128| values.clone().all(|&value| value < limit);
    base.is_some_and(|base| is_below(base.into()))
        || is_below(LARGEST_LIKELY_DIGIT + 1) && values.any(|&value| value == 0)
}

pub(super) fn matrices(text: &mut Text) -> Result<Net> {
    check_rectangle(text)?;
    let (top, largest) = (&text.lines[0], text.values().max().unwrap_or(0));
    let way_out = "give the base, or add a first line such as `# base 3`";
    if text.stated.base.is_none() && largest > 1 {
        return Err(top.error(format!(
            "these are matrices of digits up to {largest}, which fit any prime base above that; {way_out}"
        )));
    }
    let base = check_base(text.stated.base.unwrap_or(2).into()).map_err(|it| top.error(it))?;
    if let Some(line) =
        text.lines.iter().find(|line| line.values.iter().any(|&it| it >= base.into()))
    {
        return Err(line.error(format!("a number here is no digit in base {base}")));
    }
    let rows = check_rows(base, height(&text.lines)? as u128).map_err(|it| top.error(it))?;
    let matrix = |lines: &[Line]| -> Vec<u64> {
        let column = |column: usize| {
            lines.iter().fold(0, |sum, line| sum * u64::from(base) + line.values[column] as u64)
        };
        (0..top.values.len()).map(column).collect()
    };
    let matrices: Vec<_> = text.lines.chunks(rows).map(matrix).collect();
    let net = Net::new(base, rows, &matrices).map_err(|it| top.error(it))?;
    if text.stated.base.is_none() {
        text.doubts
            .push(top.error(format!("the digits are all 0 or 1, so base 2 is assumed; {way_out}")));
    }
    Ok(net)
}

/// The rows of one matrix: those between blank lines, or else as many as it has columns.
fn height(lines: &[Line]) -> Result<usize> {
    let blocks = || lines.chunk_by(|_, next| !next.is_set_apart);
    let first = blocks().next().map_or(0, <[Line]>::len);
    let is_parted = first < lines.len() && blocks().any(|block| block.len() > 1);
    let height = if is_parted { first } else { lines[0].values.len() };
    let uneven = match is_parted {
        true => blocks().find(|block| block.len() != height),
        false => lines.chunks(height).find(|block| block.len() != height),
    };
    uneven.map_or(Ok(height), |block| {
        Err(block[0].error(format!(
            "the matrix that starts here has {} rows, not {height}; matrices are square, or else \
             alike and parted by blank lines",
            block.len()
        )))
    })
}
