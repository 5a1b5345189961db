//! The object that `generator show --json` and `generator search --json` print.

use serde_json::Value;

use super::format::{Format, Stated, VECTOR};
use super::{MAX_NUMBERS, Result};
use crate::error::GeneratorError;
use crate::generator::MAX_DIMENSIONS;
use crate::generator::net::check_base;
use crate::text::{Row, whole_number};

/// Whether an object starts the text, after any comments. C's arrays have braces too, but no keys.
pub(super) fn is_object(mut text: &str) -> bool {
    while text.trim_start().starts_with(['#', '/', '`']) {
        text = text.trim_start().split_once('\n').map_or("", |(_, rest)| rest);
    }
    text.trim_start().strip_prefix('{').is_some_and(|it| it.trim_start().starts_with(['"', '\'']))
}

/// A row for each dimension. Keys that say nothing of the generator are skipped.
pub(super) fn rows(text: &str, stated: &mut Stated) -> Result<Vec<Row>> {
    let refuse = |cause: String| GeneratorError::in_contents(cause);
    if text.matches([',', '[', '{']).count() > MAX_NUMBERS + MAX_DIMENSIONS {
        return Err(refuse(format!("the limit is {MAX_NUMBERS} numbers")));
    }
    let object: Value =
        serde_json::from_str(text).map_err(|it| refuse(format!("it is no valid JSON: {it}")))?;
    let number = |key: &str, value: &Value| match value.as_u64() {
        Some(number) => Ok(number.into()),
        None => whole_number(&value.to_string(), false)
            .map_err(|it| refuse(format!("in `{key}`, {it}"))),
    };
    let member =
        |key| Some(&object[key]).filter(|it| !it.is_null()).map(|it| number(key, it)).transpose();
    let (key, format, items) = match (object["vector"].as_array(), object["matrices"].as_array()) {
        (Some(items), None) => ("vector", VECTOR, items),
        (None, Some(items)) => ("matrices", Format::Columns, items),
        _ => {
            return Err(refuse(
                "its object must have one array, called `vector` or `matrices`".into(),
            ));
        }
    };
    let row = |(item, line): (&Value, usize)| {
        let values = match item.as_array().filter(|it| format != VECTOR && !it.is_empty()) {
            Some(columns) => columns.iter().map(|it| number(key, it)).collect::<Result<_>>()?,
            None if format == VECTOR => vec![number(key, item)?],
            None => return Err(GeneratorError::at(line, "a matrix is a list of columns")),
        };
        Ok(Row { line, values, is_set_apart: false })
    };
    let rows: Vec<Row> = items.iter().zip(1..).map(row).collect::<Result<_>>()?;
    for (key, found) in
        [("dimensions", rows.len()), ("columns", rows.first().map_or(0, |it| it.values.len()))]
    {
        if let Some(count) = member(key)?.filter(|&count| count != found as u128) {
            return Err(refuse(format!("{count} {key} are stated, but the array has {found}")));
        }
    }
    let base = member("base")?.map(check_base).transpose().map_err(GeneratorError::in_contents)?;
    (stated.format, stated.is_lsb, stated.base) = (Some(format), Some(false), base.or(stated.base));
    (stated.points, stated.rows) = (member("points")?, member("rows")?);
    Ok(rows)
}
