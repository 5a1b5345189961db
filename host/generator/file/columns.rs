//! Matrices with no header: one per line, each column as an integer.

use super::format::Order;
use super::text::{Line, Result, Text};
use crate::error::GeneratorError;
use crate::generator::net::{check_base, check_column, check_columns, check_rows};
use crate::generator::{MAX_DIMENSIONS, Net};

pub(super) fn matrices(text: &mut Text) -> Result<Net> {
    check_rectangle(text)?;
    let (top, stated) = (&text.lines[0], &text.stated);
    let at_top = |error: GeneratorError| top.error(error);
    let base = check_base(stated.base.unwrap_or(2).into()).map_err(at_top)?;
    check_columns(base, top.values.len() as u128).map_err(at_top)?;
    let rows = stated.rows.unwrap_or_else(|| digits_needed(&text.lines, base).into());
    let rows = check_rows(base, rows).map_err(at_top)?;

    let evident = evident_order(&text.lines).filter(|_| base == 2);
    let order = stated.order.or(evident).or(stated.usual_order).ok_or_else(|| {
        top.error(
            "each line could be a matrix whose columns have their top digit in the most significant \
             place, or in the least; add `# format: columns msb` or `# format: columns lsb` as the \
             first line, or `# format: vector` if the numbers are one vector",
        )
    })?;
    if stated.order.is_none() && stated.usual_order.is_some_and(|usual| usual != order) {
        let word = if order == Order::MostSignificant { "msb" } else { "lsb" };
        text.doubts.push(top.error(format!(
            "the matrices are only regular if read as {word}, which is unusual in such a file; say \
             which is meant with .msb or .lsb before the extension of its name"
        )));
    }

    let matrix = |(dimension, line): (usize, &Line)| {
        let column = |&value: &u128| {
            let column = check_column(base, rows, dimension, value).map_err(|it| line.error(it))?;
            Ok(if order == Order::LeastSignificant { reversed(column, base, rows) } else { column })
        };
        line.values.iter().map(column).collect::<Result<Vec<u64>>>()
    };
    let matrices: Vec<_> = text.lines.iter().enumerate().map(matrix).collect::<Result<_>>()?;
    Net::new(base, rows, &matrices)
        .map_err(|error| text.lines[MAX_DIMENSIONS.min(matrices.len() - 1)].error(error))
}

/// Refuses rows of unequal length, and an empty cell, which may be one of a whole column.
pub(super) fn check_rectangle(text: &Text) -> Result<()> {
    if let Some(empty) = text.empty_cell {
        return Err(GeneratorError::at(empty.line, "a cell is empty; fill it in, or delete it"));
    }
    let (first, width) = (text.lines[0].number, text.lines[0].values.len());
    match text.lines.iter().find(|line| line.values.len() != width) {
        Some(line) => Err(line.error(format!(
            "this row has {} numbers, but the first, on line {first}, has {width}",
            line.values.len()
        ))),
        None => Ok(()),
    }
}

/// The order in which these are the binary matrices of a sequence like Sobol's: the first is the
/// identity, and each has regular leading minors, so that its dimension is stratified.
pub(super) fn evident_order(lines: &[Line]) -> Option<Order> {
    let rows = digits_needed(lines, 2) as usize;
    let size = rows.min(lines[0].values.len());
    let fits = |order: &Order| {
        // Row r is then bit r.
        let columns = |line: &Line| -> Vec<u64> {
            let turned = |column: u64| match order {
                Order::MostSignificant => reversed(column, 2, rows),
                Order::LeastSignificant => column,
            };
            line.values.iter().take(size).map(|&column| turned(column as u64)).collect()
        };
        columns(&lines[0]).into_iter().eq((0..size).map(|column| 1 << column))
            && lines.iter().all(|line| has_regular_minors(columns(line)))
    };
    let orders = [Order::MostSignificant, Order::LeastSignificant];
    (size > 1 && rows <= 64).then(|| orders.into_iter().find(fits))?
}

/// Gaussian elimination needs no exchange exactly if all leading minors are regular.
fn has_regular_minors(mut columns: Vec<u64>) -> bool {
    (0..columns.len()).all(|row| {
        let pivot = columns[row];
        columns[row + 1..].iter_mut().for_each(|column| *column ^= pivot * (*column >> row & 1));
        pivot >> row & 1 == 1
    })
}

fn digits_needed(lines: &[Line], base: u32) -> u32 {
    let largest = lines.iter().flat_map(|line| &line.values).max();
    largest.and_then(|largest| largest.checked_ilog(base.into())).unwrap_or(0) + 1
}

fn reversed(column: u64, base: u32, rows: usize) -> u64 {
    let base = u64::from(base);
    match base {
        2 => column.reverse_bits() >> (64 - rows),
        _ => {
            (0..rows)
                .fold((0, column), |(turned, rest), _| (turned * base + rest % base, rest / base))
                .0
        }
    }
}
