//! Files that hold a generator vector.

use super::format::{Stated, ambiguous};
use super::header::Header;
use super::{Result, check_cells};
use crate::error::GeneratorError;
use crate::generator::lattice::check_points;
use crate::generator::{Lattice, MAX_DIMENSIONS};
use crate::text::{Row, Table};

/// One row or one column. Published vectors start with 1, so any other start may be a header.
pub(super) fn bare(
    table: Table,
    stated: &Stated,
    warnings: &mut Vec<GeneratorError>,
) -> Result<Lattice> {
    check_cells(&table, "component")?;
    let (top, later) = (&table.rows[0], &table.rows[1..]);
    if top.values[0] != 1 {
        return Err(ambiguous(top, &format!("a bare vector starts with 1, not {}", top.values[0])));
    }
    let values = table.rows.iter().flat_map(|row| &row.values);
    if values.clone().count() > 2 && values.zip(1..).all(|(&value, place)| value == place) {
        return Err(ambiguous(
            top,
            "1, 2, 3, … may number dimensions whose components are missing",
        ));
    }
    // A spreadsheet of one column writes an empty cell as a blank line.
    let is_double_spaced = later.len() > 1 && later.iter().all(|row| row.is_set_apart);
    if let Some(at) = later.iter().position(|row| row.is_set_apart && !is_double_spaced) {
        let doubt = GeneratorError::at(
            (later[at].line - 1).max(1),
            format!(
                "this line has no number, so perhaps component {} is empty; fill it in, delete \
                 it, or add `# format: vector` as the first line",
                at + 2
            ),
        );
        if stated.is_spreadsheet {
            return Err(doubt);
        }
        warnings.push(doubt);
    }
    read(table, false, false, stated)
}

/// Components in any layout, after the number of dimensions and of points if those lead.
pub(super) fn read(
    mut table: Table,
    dimensions: bool,
    points: bool,
    stated: &Stated,
) -> Result<Lattice> {
    if is_numbered(&table.rows) {
        remove_index(&mut table.rows)?;
        table
            .rows
            .iter()
            .try_for_each(|row| super::header::single(row, "a component").map(drop))?;
        return read(Table { rows: table.rows, ..Table::default() }, false, false, stated);
    }
    if !dimensions {
        check_cells(&table, "component")?;
    }
    let alone = |row: &Row, value| Row { values: vec![value], ..*row };
    let rows = table.rows.iter().flat_map(|row| row.values.iter().map(move |&it| alone(row, it)));
    let rows: Vec<Row> = rows.take(2 * MAX_DIMENSIONS).collect();
    let mut header = Header::new(&rows);
    if dimensions {
        header.take_dimensions()?;
    }
    let points = match points {
        true => Some(header.take("the number of points", check_points)?),
        false => {
            stated.points.map(check_points).transpose().map_err(GeneratorError::in_contents)?
        }
    };
    let component = |row: &Row| match u64::try_from(row.values[0]) {
        Ok(component @ 1..) => Ok(component),
        _ => Err(row.error(format!(
            "a component lies between 1 and 2^64 - 1, so it cannot be {}",
            row.values[0]
        ))),
    };
    Lattice::new(header.body(0)?.iter().map(component).collect::<Result<_>>()?, points)
}

/// Whether the rows start as Kuo's do: with a dimension, from 0 or 1, and its component.
pub(super) fn is_numbered(rows: &[Row]) -> bool {
    let [one, next, ..] = rows else { return false };
    matches!((&one.values[..], &next.values[..]), ([0, _], [1, _]) | ([1, _], [2, _]))
}

/// Removes the numbers that pandas and R put before the rows, and those above a bare vector.
pub(super) fn remove_labels(table: &mut Table, stated: &Stated) -> Result<()> {
    if table.has_index {
        return remove_index(&mut table.rows);
    }
    if let [top, next, rest @ ..] = &table.rows[..]
        && stated.format.is_none()
        && stated.base.is_none()
        && stated.is_lsb.or(stated.is_usually_lsb).is_none()
        && top.values.iter().copied().eq(0..next.values.len() as u128)
        && (top.values.len() == 1 || top.values.len() > 2 && rest.is_empty())
    {
        let labels = table.rows.remove(0).values.len();
        table.empty_cell =
            table.empty_cell.map(|(line, before)| (line, before.saturating_sub(labels)));
    }
    Ok(())
}

fn remove_index(rows: &mut [Row]) -> Result<()> {
    for (expected, row) in (rows[0].values[0].min(1)..).zip(rows) {
        match row.values.remove(0) {
            found if found != expected => {
                return Err(row.error(format!(
                    "expected row {expected} in the first column, but found {found}"
                )));
            }
            _ if row.values.is_empty() => return Err(row.error(format!("row {expected} is empty"))),
            _ => {}
        }
    }
    Ok(())
}
