//! A path without its sampler, and the arithmetic of domains.

use super::plan::Plan;
use crate::Word;
use crate::hash::{child, shuffle};
use crate::pixel::MAX_SIDE;

// These keep the keys of laps and splits apart from those of a caller's domains. Their values are
// arbitrary: the first hexadecimal digits of π.
const LAP: u32 = 0x243f_6a88;
const OVERFLOW: u32 = 0x85a3_08d3;
const OPEN: u32 = 0x1319_8a2e;
const NOT_ZERO: u32 = 0x0370_7344;

/// Where a [`Path`](super::Path) stands, as 16 bytes of plain data. Any 16 bytes are a valid state.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(C)]
pub struct PathState {
    /// The pixel, as its sampler writes it.
    place: u32,
    index: u32,
    /// The domain's key. 0 stands for the sampler's own values.
    key: u32,
    /// The dimensions that are used up.
    drawn: u32,
}

const _: () = assert!(size_of::<PathState>() == 16);

impl PathState {
    /// The state as four words, in the order that C++ and the shaders use too.
    #[inline(always)]
    pub const fn to_words(self) -> [u32; 4] {
        [self.place, self.index, self.key, self.drawn]
    }

    /// The inverse of [`to_words`](Self::to_words).
    #[inline(always)]
    pub const fn from_words([place, index, key, drawn]: [u32; 4]) -> Self {
        Self { place, index, key, drawn }
    }

    /// The state of [`Path::domain`](super::Path::domain).
    #[inline(always)]
    #[must_use]
    pub fn domain(self, key: u32) -> Self {
        Self { key: subkey(self.key, key), drawn: 0, ..self }
    }

    /// The state of [`Path::split`](super::Path::split).
    #[inline(always)]
    #[must_use]
    pub fn split(self, key: u32, n: u32, k: u32) -> Self {
        if k >= n {
            return self.split_open(key, k);
        }
        let (domain, index) =
            (self.domain(key), u64::from(self.index) * u64::from(n) + u64::from(k));
        let key = match (index >> 32) as u32 {
            0 => domain.key,
            high => subkey(domain.key ^ OVERFLOW, high),
        };
        Self { index: index as u32, key, ..domain }
    }

    /// The state of [`Path::split_open`](super::Path::split_open).
    #[inline(always)]
    #[must_use]
    pub fn split_open(self, key: u32, k: u32) -> Self {
        let domain = self.domain(key);
        Self { index: k, key: subkey(domain.key ^ OPEN, self.index), ..domain }
    }

    /// After this many more dimensions. Past 2^32 of them, the count starts over under another key.
    #[inline(always)]
    pub(crate) fn advanced(self, dimensions: u32) -> Self {
        let (drawn, wrapped) = self.drawn.overflowing_add(dimensions);
        Self {
            drawn,
            key: if wrapped { self.key.wrapping_add(OVERFLOW) } else { self.key },
            ..self
        }
    }

    /// The state at the last multiple of `length` dimensions, and the dimensions used since.
    #[inline(always)]
    pub(super) fn rounded_down(self, length: u32) -> (Self, u32) {
        let used = self.drawn % length.max(1);
        (Self { drawn: self.drawn - used, ..self }, used)
    }

    /// The key of the lap that starts at this dimension of a domain.
    #[doc(hidden)]
    #[inline(always)]
    pub fn lap_key(key: u32, first_dimension: u32) -> u32 {
        if first_dimension == 0 { key } else { subkey(key ^ LAP, first_dimension) }
    }

    /// The column, row and index of the sample that a lap with this key reads, unless its sampler
    /// has a way of its own. All pixels move alike, so neighbours stay neighbours.
    #[doc(hidden)]
    #[inline(always)]
    pub fn moved<W: Word>([x, y, index]: [W; 3], key: u32, plan: &Plan) -> [W; 3] {
        let offset = if plan.is_in_place() { 0 } else { key };
        [
            x.plus(offset) & (MAX_SIDE - 1),
            y.plus(offset >> 16) & (MAX_SIDE - 1),
            if key == 0 { index } else { shuffle(index, index.splat(key)) },
        ]
    }

    /// What a lap [in place](Plan::IN_PLACE) adds to one of its dimensions.
    #[doc(hidden)]
    #[inline(always)]
    pub fn shift_in_place<W: Word>(place: W, key: u32, dimension: u32) -> W {
        child(child(place.splat(key), place), place.splat(dimension))
    }
}

/// The key of a domain inside the domain `parent`. It is never 0.
#[inline(always)]
fn subkey(parent: u32, key: u32) -> u32 {
    match child(parent, key) {
        0 => NOT_ZERO,
        hash => hash,
    }
}
