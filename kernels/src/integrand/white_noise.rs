//! Plain Monte Carlo, in the form of a sequence.

use crate::hash::{child, seed_key};
use crate::number::fraction::{join, random_low};
use crate::sequence::Sequence;
use crate::{Point, Portable, Quad, Settings};

/// Hashed white noise with 64-bit indices: the baseline of integration.
#[derive(Clone, Copy, Debug)]
pub struct WhiteNoise {
    key: u32,
}

impl WhiteNoise {
    /// The noise of this seed.
    #[inline(always)]
    pub fn new(seed: u64) -> Self {
        Self { key: seed_key(seed) }
    }
}

impl Portable<'_> for WhiteNoise {
    #[inline(always)]
    fn from_parts(settings: &Settings, _: &[Quad]) -> Self {
        Self { key: settings.key }
    }
}

impl Sequence for WhiteNoise {
    type Point = NoisePoint;

    #[inline(always)]
    fn point(&self, index: u64) -> NoisePoint {
        let stream = child(self.key, (index >> 32) as u32);
        NoisePoint { stream, key: child(stream, index as u32) }
    }
}

/// A point of [`WhiteNoise`].
#[derive(Clone, Copy, Debug)]
pub struct NoisePoint {
    /// With the point's own key alone, all seeds would draw from the same 2^32 points, and share
    /// their error.
    stream: u32,
    key: u32,
}

impl Point for NoisePoint {
    #[inline(always)]
    fn coordinate(&self, dimension: u32) -> u32 {
        child(self.key, child(!self.stream, dimension))
    }

    #[inline(always)]
    fn extend(&self, coordinate: u32, _: u32) -> u64 {
        join(coordinate, random_low(coordinate, self.key))
    }
}
