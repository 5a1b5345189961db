//! Tables of numbers with no header: their labels, and whether they hold a vector or matrices.

use super::format::Format;
use super::text::{Grouping, Line, Result, Text};
use super::{columns, digits};

/// The format of a table that holds matrices. Others are left to the shape of their lines.
pub(super) fn format(text: &Text) -> Option<Format> {
    let (lines, stated) = (&text.lines[..], &text.stated);
    let width = lines[0].values.len();
    if width < 2 || lines.iter().any(|line| line.values.len() != width) {
        return None;
    }
    // Joe and Kuo's first line, and then one that is damaged.
    if lines[0].values == [2, 1, 0, 1] && lines.len() < width {
        return None;
    }
    let (is_named, is_evident) =
        (stated.order.is_some(), || columns::evident_order(lines).is_some());
    let is_matrices = match text.grouping {
        _ if lines.len() == 1 => is_named || stated.usual_order.is_some() && is_evident(),
        _ if is_named => true,
        _ if is_numbered(lines) && !is_evident() => false,
        Grouping::Lines | Grouping::Brackets if is_wrapped_list(lines) => false,
        _ if digits::fit(lines, stated.base) => return Some(Format::Digits),
        Grouping::Rows => true,
        Grouping::Commas => is_evident(),
        _ if width == 2 => stated.usual_order.is_some() || is_evident(),
        _ => true,
    };
    is_matrices.then_some(Format::Columns)
}

/// A table of anything else has even numbers, or more than one 1.
pub(super) fn is_wrapped_list(lines: &[Line]) -> bool {
    let mut values = lines.iter().flat_map(|line| &line.values);
    values.next() == Some(&1) && values.all(|&value| value % 2 == 1 && value != 1)
}

/// Whether each of several lines is its own number, from 0 or from 1, and a component.
pub(super) fn is_numbered(lines: &[Line]) -> bool {
    lines.len() > 1
        && lines.iter().all(|line| matches!(line.values[..], [_, component] if component > 0))
        && skipped_row(lines).is_none()
}

/// The first line that does not start with its own number.
fn skipped_row(lines: &[Line]) -> Option<&Line> {
    let mut numbered = (lines[0].values[0].min(1)..).zip(lines);
    numbered.find(|(row, line)| line.values[0] != *row).map(|(_, line)| line)
}

/// Removes the numbers that pandas and R put above the columns and before the rows of a table.
pub(super) fn remove_labels(text: &mut Text) -> Result<()> {
    let labelled = column_labels(text).then(|| text.lines.remove(0).values.len());
    if let Some(empty) = &mut text.empty_cell {
        empty.follows = empty.follows.saturating_sub(labelled.unwrap_or(0));
    }
    let (width, lines) = (common_width(&text.lines), &mut text.lines);
    let has_row_numbers = match labelled {
        Some(labels) => width == Some(labels + 1),
        // Two columns are a format of their own.
        None if text.title.is_none() || width <= Some(2) => false,
        // One row is numbered if it has one more number than there are headings, before a vector.
        None if lines.len() == 1 => {
            width == Some(text.title_words + 1) && matches!(lines[0].values[..], [0 | 1, 1, ..])
        }
        None => skipped_row(lines).is_none(),
    };
    if has_row_numbers {
        if let Some(line) = skipped_row(lines) {
            return Err(
                line.error(format!("row {} is out of turn; a row may be lost", line.values[0]))
            );
        }
        lines.iter_mut().for_each(|line| _ = line.values.remove(0));
    }
    if has_row_numbers || labelled.is_some() && width > Some(1) {
        text.grouping = Grouping::Rows;
    }
    Ok(())
}

fn common_width(lines: &[Line]) -> Option<usize> {
    let width = lines[0].values.len();
    lines.iter().all(|line| line.values.len() == width).then_some(width)
}

/// Whether the first line is 0, 1, 2, … above a table, or 1, 2, 3, … above a single row.
fn column_labels(text: &Text) -> bool {
    let [top, body @ ..] = &text.lines[..] else { return false };
    let Some(next) = body.first() else { return false };
    let (labels, width) = (top.values.len(), next.values.len());
    let counts_from = |first: u128| top.values.iter().copied().eq(first..first + labels as u128);
    if counts_from(1) {
        return labels > 2 && body.len() == 1 && width == labels && next.values[0] == 1;
    }
    // No component is 0, but `0 1` may be dimension 0 and its component.
    let is_first_dimension = is_numbered(&text.lines) && next.values != [1, 1];
    counts_from(0)
        && (width == labels + 1 || width == labels && !is_first_dimension)
        && !(width == labels && labels > 1 && digits::fit(body, text.stated.base))
}
