//! Parsers for options whose value is a name.

use std::ffi::OsStr;
use std::str::FromStr;
use std::sync::Arc;

use clap::builder::{PossibleValue, TypedValueParser};
use clap::{Arg, Command};
use cuqmc::internal::options::find_named;
use cuqmc::{Error, Family, Sampler};

/// Accepts the name of any of `all`, and lists the names in help, errors and completions.
pub fn one_of<T: Copy + Send + Sync + 'static>(
    all: impl IntoIterator<Item = T>,
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    let all: Vec<T> = all.into_iter().collect();
    let names = all.iter().copied().map(name).collect();
    let parse = move |text: &str| find_named("choice", text, all.iter().copied(), name);
    Named { names, parse: Arc::new(parse) }
}

/// The same for a type that the library parses, which may know further spellings.
pub fn parsed<T: FromStr<Err: Into<Error>> + Copy + Send + Sync + 'static>(
    all: impl IntoIterator<Item = T>,
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    let parse = |text: &str| text.parse::<T>().map_err(Into::into);
    Named { names: all.into_iter().map(name).collect(), parse: Arc::new(parse) }
}

pub fn sampler_parser() -> impl TypedValueParser<Value = Sampler> {
    parsed(Sampler::all(), Sampler::name)
}

/// A sampler, or `None` for all of them.
pub fn sampler_or_all_parser() -> impl TypedValueParser<Value = Option<Sampler>> {
    one_of(Sampler::all().map(Some).chain([None]), |one| one.map_or("all", Sampler::name))
}

pub fn family_parser() -> impl TypedValueParser<Value = Family> {
    parsed(Family::ALL.iter().copied(), Family::name)
}

type Parse<T> = dyn Fn(&str) -> cuqmc::Result<T> + Send + Sync;

#[derive(Clone)]
struct Named<T> {
    names: Vec<&'static str>,
    parse: Arc<Parse<T>>,
}

impl<T: Clone + Send + Sync + 'static> TypedValueParser for Named<T> {
    type Value = T;

    fn parse_ref(&self, cmd: &Command, arg: Option<&Arg>, text: &OsStr) -> Result<T, clap::Error> {
        let parse = Arc::clone(&self.parse);
        (move |text: &str| parse(text)).parse_ref(cmd, arg, text)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(self.names.iter().map(|&name| PossibleValue::new(name))))
    }
}
