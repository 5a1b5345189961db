//! Parsers for options whose value is a number. All take `1e6`, `2^20` and `0xFF`.

use std::fmt::Display;
use std::ops::RangeInclusive;

use clap::builder::TypedValueParser;
pub use cuqmc::internal::options::{real_number, whole_number};

/// A whole number that lies in this range.
pub fn within<T>(range: RangeInclusive<T>) -> impl TypedValueParser<Value = T>
where
    T: TryFrom<u128> + PartialOrd + Display + Clone + Send + Sync + 'static,
{
    move |text: &str| match whole_number(text).map_err(|error| error.to_string())? {
        number if range.contains(&number) => Ok(number),
        number => Err(format!("{number} is not in {}..={}", range.start(), range.end())),
    }
}
