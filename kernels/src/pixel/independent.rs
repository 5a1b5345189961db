//! White noise.

use super::{Pixel, PixelSampler};
use crate::hash::{child, pixel_key, seed_key};
use crate::path::Plan;
use crate::{Point, Portable, Quad, Settings};

/// Hashed white noise: plain Monte Carlo, the baseline that the others must beat.
#[derive(Clone, Copy, Debug, Default)]
pub struct Independent {
    key: u32,
}

impl Independent {
    /// With no seed.
    #[inline(always)]
    pub const fn new() -> Self {
        Self { key: 0 }
    }

    /// With a seed.
    #[inline(always)]
    pub fn seed(self, seed: u64) -> Self {
        Self { key: seed_key(seed) }
    }
}

impl Portable<'_> for Independent {
    #[inline(always)]
    fn from_parts(settings: &Settings, _: &[Quad]) -> Self {
        Self { key: settings.key }
    }
}

impl PixelSampler for Independent {
    type Pixel = Key;

    #[inline(always)]
    fn pixel(&self, x: u32, y: u32) -> Key {
        Key(pixel_key(self.key, x, y))
    }

    #[inline(always)]
    fn plan(&self) -> Plan {
        Plan::ENDLESS
    }
}

/// The hash of a pixel, or of a pixel and a sample index.
#[derive(Clone, Copy, Debug)]
pub struct Key(u32);

impl Pixel for Key {
    type Sample = Self;

    #[inline(always)]
    fn sample(&self, index: u32) -> Self {
        Self(child(self.0, index))
    }
}

impl Point for Key {
    #[inline(always)]
    fn coordinate(&self, dimension: u32) -> u32 {
        child(self.0, dimension)
    }
}
