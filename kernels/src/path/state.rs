//! A path without its sampler, and the arithmetic of domains.

use super::plan::Plan;
use crate::Word;
use crate::hash::{child, shuffle};
use crate::pixel::{MAX_SIDE, outside_key};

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
    /// The column in the low 16 bits, and the row in the high ones.
    pixel: u32,
    index: u32,
    /// The domain's key. 0 stands for the sampler's own values.
    key: u32,
    /// The dimensions that are used up.
    drawn: u32,
}

const _: () = assert!(size_of::<PathState>() == 16);

impl PathState {
    /// The start of the domain with this key. A pixel outside the largest image takes another
    /// domain, so that it does not repeat one inside.
    #[inline(always)]
    pub(crate) fn start(key: u32, x: u32, y: u32, index: u32) -> Self {
        let pixel = (x % MAX_SIDE) | ((y % MAX_SIDE) << 16);
        Self { pixel, index, key: key.wrapping_add(outside_key(x, y)), drawn: 0 }
    }

    /// The state as four words, in the order that C++ and the shaders use too.
    #[inline(always)]
    pub const fn to_words(self) -> [u32; 4] {
        [self.pixel, self.index, self.key, self.drawn]
    }

    /// The inverse of [`to_words`](Self::to_words).
    #[inline(always)]
    pub const fn from_words([pixel, index, key, drawn]: [u32; 4]) -> Self {
        Self { pixel, index, key, drawn }
    }

    /// The state of [`Path::domain`](super::Path::domain), without the cost of setting it up.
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

    /// The state at the start of its lap, and the dimensions used since.
    #[inline(always)]
    pub(super) fn split_lap(self, plan: &Plan) -> (Self, u32) {
        let used = self.drawn & (plan.dimensions() - 1);
        (Self { drawn: self.drawn - used, ..self }, used)
    }

    /// The key of the lap which starts here.
    #[doc(hidden)]
    #[inline(always)]
    pub fn lap_key(self) -> u32 {
        if self.drawn == 0 { self.key } else { subkey(self.key ^ LAP, self.drawn) }
    }

    /// The indices that a lap with this key reads for a path's indices.
    #[doc(hidden)]
    #[inline(always)]
    pub fn shuffled<W: Word>(index: W, key: u32) -> W {
        if key == 0 { index } else { shuffle(index, index.splat(key)) }
    }

    /// The column, row and index of the sample that the lap which starts here reads.
    #[doc(hidden)]
    #[inline(always)]
    pub fn place(self, plan: &Plan) -> [u32; 3] {
        let key = self.lap_key();
        let index = Self::shuffled(self.index, key);
        let [width, height] = plan.size();
        let x = ((self.pixel & 0xffff) + (key & 0xffff)) % width.max(1);
        let y = ((self.pixel >> 16) + (key >> 16)) % height.max(1);
        [x, y, index]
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
