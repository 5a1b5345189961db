//! The small types of options, each of which can be read from text.

use std::str::FromStr;

use super::numbers::whole_number;
use crate::error::{Error, Result, find_named};

/// The order of a buffer's axes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Layout {
    /// Dimensions lie side by side: (height, width, samples, dimensions), or (count, dimensions).
    #[default]
    Pixel,
    /// Pixels or points lie side by side: (samples, dimensions, height, width), or
    /// (dimensions, count).
    Plane,
}

impl Layout {
    /// Every layout.
    pub const ALL: &[Self] = &[Self::Pixel, Self::Plane];

    /// The name on the command line.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Pixel => "pixel",
            Self::Plane => "plane",
        }
    }
}

impl FromStr for Layout {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        find_named("layout", name, Self::ALL.iter().copied(), Self::name)
    }
}

/// The order in which a sequence's points are listed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Order {
    /// By index: 0, 1, 2, 3, …
    #[default]
    Natural,
    /// By the Gray code of the position, as in scipy and cuRAND: 0, 1, 3, 2, …
    Gray,
}

impl Order {
    /// Every order.
    pub const ALL: &[Self] = &[Self::Natural, Self::Gray];

    /// The name on the command line.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Natural => "natural",
            Self::Gray => "gray",
        }
    }
}

impl FromStr for Order {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        find_named("order", name, Self::ALL.iter().copied(), Self::name)
    }
}

/// An image's size, written `1920x1080`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Size {
    /// The number of columns.
    pub width: u32,
    /// The number of rows.
    pub height: u32,
}

impl FromStr for Size {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        // The x of 0x10 parts nothing, so each candidate is tried.
        let mut sizes = text.match_indices(['x', 'X', '×', ',']).take(3).filter_map(|(at, x)| {
            let (width, height) = (whole_number(&text[..at]), whole_number(&text[at + x.len()..]));
            Some(Self { width: width.ok()?, height: height.ok()? })
        });
        sizes.next().ok_or_else(|| expected(2, text, "1920x1080"))
    }
}

/// Some of an image's pixels, written `X,Y,W,H`: the first column and row, a width and a height.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Window(pub [u32; 4]);

impl FromStr for Window {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        numbers(text, ',', "0,0,64,64").map(Self)
    }
}

/// One of the disjoint parts of a sequence, written `P/OF`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Part {
    /// Which part, counted from 0.
    pub part: u32,
    /// The number of parts.
    pub of: u32,
}

impl FromStr for Part {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let [part, of] = numbers(text, '/', "0/4")?;
        Ok(Self { part, of })
    }
}

fn numbers<const N: usize>(text: &str, separator: char, example: &str) -> Result<[u32; N]> {
    let parsed: Result<Vec<u32>> = text.split(separator).map(whole_number).collect();
    parsed
        .ok()
        .and_then(|numbers| numbers.try_into().ok())
        .ok_or_else(|| expected(N, text, example))
}

fn expected(count: usize, text: &str, example: &str) -> Error {
    Error::Invalid(format!(
        "expected {count} whole numbers below 2^32, as in {example}, not `{text}`; \
         each may be written like 1000, 1_000, 1e3, 2^10, 2**10 or 0xFF"
    ))
}

/// The keys of a nested [domain](crate::RequestBuilder::domain), written `K[,K…]`. `root` has no
/// key, and stands for the path itself.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Domain(pub Vec<u32>);

impl FromStr for Domain {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        if text.trim().eq_ignore_ascii_case("root") {
            return Ok(Self(Vec::new()));
        }
        text.split(',').map(whole_number).collect::<Result<_>>().map(Self)
    }
}
