//! Parsers for the values of options.

use std::str::FromStr;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use cuqmc::{Family, Sampler};

/// Accepts the name of any of `all`, and lists the names in help, errors and completions.
pub fn one_of<T: Copy + Send + Sync + 'static>(
    all: impl IntoIterator<Item = T>,
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    let all: Vec<T> = all.into_iter().collect();
    PossibleValuesParser::new(all.iter().map(|&value| name(value))).try_map(move |given| {
        all.iter().copied().find(|&value| name(value) == given).ok_or("unknown name")
    })
}

pub fn sampler_parser() -> impl TypedValueParser<Value = Sampler> {
    one_of(Sampler::all(), Sampler::name)
}

pub fn family_parser() -> impl TypedValueParser<Value = Family> {
    one_of(Family::ALL.iter().copied(), Family::name)
}

/// `WxH`.
#[derive(Clone, Copy, Debug)]
pub struct Size {
    pub width: u32,
    pub height: u32,
}

/// `X,Y,W,H`.
#[derive(Clone, Copy, Debug)]
pub struct Window(pub [u32; 4]);

/// `P/OF`.
#[derive(Clone, Copy, Debug)]
pub struct Part {
    pub part: u32,
    pub of: u32,
}

fn numbers<const N: usize>(
    text: &str,
    separators: &[char],
    example: &str,
) -> Result<[u32; N], String> {
    let parsed: Option<Vec<u32>> =
        text.split(separators).map(|word| word.trim().parse().ok()).collect();
    let array = parsed.and_then(|numbers| numbers.try_into().ok());
    array.ok_or_else(|| format!("expected {N} whole numbers below 2^32, as in {example}"))
}

impl FromStr for Size {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let [width, height] = numbers(text, &['x', 'X', '×'], "1920x1080")?;
        Ok(Self { width, height })
    }
}

impl FromStr for Window {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        numbers(text, &[','], "0,0,64,64").map(Self)
    }
}

impl FromStr for Part {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let [part, of] = numbers(text, &['/'], "0/4")?;
        Ok(Self { part, of })
    }
}
