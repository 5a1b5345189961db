//! Files that hold a net's matrices.

use super::format::{Stated, ambiguous};
use super::header::Header;
use super::{Result, check_cells};
use crate::error::GeneratorError;
use crate::generator::Net;
use crate::generator::net::{check_base, check_column, check_rows};
use crate::text::{Row, Table};

/// `dnet`: base, dimensions, columns, rows, and then one matrix per line.
pub(super) fn with_header(rows: &[Row], states_base: bool) -> Result<Net> {
    let mut header = Header::new(rows);
    let base = header.take_base(states_base)?;
    header.take_dimensions()?;
    let (size, size_line) = (header.take("the number of columns", Ok)?, header.last.line);
    let height = header.take("the number of rows", |height| check_rows(base, height))?;
    let body = header.body(0)?;
    // The format asks for the number of columns k, but LDData's own files give base^k.
    let width = body[0].values.len();
    if size != width as u128 && Some(size) != u128::from(base).checked_pow(width as u32) {
        return Err(body[0].error(format!(
            "this matrix has {width} columns, but line {size_line} states {size}"
        )));
    }
    net(body, base, height, false)
}

/// One matrix per line, each column as an integer.
pub(super) fn columns(table: &Table, stated: &Stated) -> Result<Net> {
    check_cells(table, "number")?;
    let (rows, top) = (&table.rows, &table.rows[0]);
    let base = check_base(stated.base.unwrap_or(2).into()).map_err(|it| top.error(it))?;
    let largest = rows.iter().flat_map(|row| &row.values).max();
    let needed = largest.and_then(|it| it.checked_ilog(base.into())).unwrap_or(0) + 1;
    let height =
        check_rows(base, stated.rows.unwrap_or(needed.into())).map_err(|it| top.error(it))?;
    let is_lsb = stated.is_lsb.or(stated.is_usually_lsb);
    let is_lsb =
        is_lsb.ok_or_else(|| ambiguous(top, "a column's top digit could be at either end"))?;
    let net = net(rows, base, height, is_lsb)?;
    // Files do break the custom of their extension. Most then start with the identity upside down.
    let is_upside_down =
        net.matrix(0).iter().take(height).zip(0..).all(|(&it, c)| it == u64::from(base).pow(c));
    if stated.is_lsb.is_none() && is_upside_down && height.min(net.columns()) > 1 {
        return Err(top.error(
            "the first matrix would be the identity upside down; say which digit of a column is on \
             top, with .msb or .lsb before the extension",
        ));
    }
    Ok(net)
}

fn net(rows: &[Row], base: u32, height: usize, is_lsb: bool) -> Result<Net> {
    check_rectangle(rows)?;
    let radix = u64::from(base);
    let reversed = |column: u64| {
        (0..height)
            .fold((0, column), |(turned, rest), _| (turned * radix + rest % radix, rest / radix))
            .0
    };
    let matrix = |(dimension, row): (usize, &Row)| {
        let columns = row.values.iter().map(|&value| check_column(base, height, dimension, value));
        let columns = columns.map(|column| if is_lsb { column.map(reversed) } else { column });
        columns.collect::<Result<Vec<u64>>>().map_err(|error| row.error(error))
    };
    let matrices: Vec<_> = rows.iter().enumerate().map(matrix).collect::<Result<_>>()?;
    Net::new(base, height, &matrices).map_err(|error| rows[0].error(error))
}

/// Matrices one below the other, as MatBuilder writes them: set apart, or else square.
pub(super) fn digits(
    rows: &[Row],
    stated: &Stated,
    warnings: &mut Vec<GeneratorError>,
) -> Result<Net> {
    check_rectangle(rows)?;
    let (top, way_out) = (&rows[0], "give the base, or add a first line such as `# base 3`");
    let base = check_base(stated.base.unwrap_or(2).into()).map_err(|it| top.error(it))?;
    if let Some(row) = rows.iter().find(|row| row.values.iter().any(|&it| it >= base.into())) {
        let cause = format!("a number here is no digit in base {base}");
        return Err(if stated.base.is_some() {
            ambiguous(row, &cause)
        } else {
            row.error(format!("{cause}; {way_out}"))
        });
    }
    if stated.base.is_none() {
        warnings.push(top.error(format!("base 2 is assumed; {way_out}")));
    }
    let mut blocks: Vec<&[Row]> = rows.chunk_by(|_, next| !next.is_set_apart).collect();
    let height = (stated.rows.is_some() || (2..rows.len()).contains(&blocks.len()))
        .then_some(blocks[0].len());
    if height.is_none() {
        blocks = rows.chunks(top.values.len()).collect();
    }
    let height =
        check_rows(base, height.unwrap_or(top.values.len()) as u128).map_err(|it| top.error(it))?;
    let matrix = |block: &&[Row]| {
        if block.len() != height {
            return Err(block[0].error(format!(
                "the matrix that starts here has {} rows, not {height}; matrices are square, or \
                 else alike and parted by blank lines",
                block.len()
            )));
        }
        let column = |c: usize| {
            block.iter().fold(0, |sum, row| sum * u64::from(base) + row.values[c] as u64)
        };
        Ok((0..top.values.len()).map(column).collect::<Vec<u64>>())
    };
    let matrices: Vec<_> = blocks.iter().map(matrix).collect::<Result<_>>()?;
    Net::new(base, height, &matrices).map_err(|error| top.error(error))
}

fn check_rectangle(rows: &[Row]) -> Result<()> {
    let (line, width) = (rows[0].line, rows[0].values.len());
    rows.iter().find(|row| row.values.len() != width).map_or(Ok(()), |row| {
        Err(row.error(format!(
            "this row has {} numbers, but that on line {line} has {width}",
            row.values.len()
        )))
    })
}
