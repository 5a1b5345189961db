//! What a path must know of its sampler.

use crate::pixel::MAX_SIDE;

/// How paths may use a sampler: see [`PixelSampler::plan`](crate::pixel::PixelSampler::plan).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Plan {
    dimensions: u32,
    key: u32,
    size: [u32; 2],
}

impl Plan {
    /// The longest lap.
    pub const MAX_DIMENSIONS: u32 = 256;

    /// For a sampler whose first `good` dimensions are about as good as its first four. A lap has
    /// the largest power of two of them, from 4 to [`MAX_DIMENSIONS`](Self::MAX_DIMENSIONS).
    #[inline(always)]
    pub const fn new(good: u32) -> Self {
        let good = if good < Self::MAX_DIMENSIONS { good | 4 } else { Self::MAX_DIMENSIONS };
        Self { dimensions: 1 << good.ilog2(), key: 0, size: [MAX_SIDE; 2] }
    }

    /// For a sampler whose seeds do not give independent images. Its paths then start in the domain
    /// of this [hashed seed](crate::hash::seed_key), unless that is 0.
    #[inline(always)]
    pub const fn with_key(self, key: u32) -> Self {
        Self { key, ..self }
    }

    /// For a sampler that only serves an image of this size. Domains then stay inside it.
    #[inline(always)]
    pub fn with_size(self, width: u32, height: u32) -> Self {
        Self { size: [width.clamp(1, MAX_SIDE), height.clamp(1, MAX_SIDE)], ..self }
    }

    /// The dimensions in a lap.
    #[inline(always)]
    pub const fn dimensions(&self) -> u32 {
        self.dimensions
    }

    /// The key of the domain that paths start in.
    #[inline(always)]
    pub const fn key(&self) -> u32 {
        self.key
    }

    /// The width and height of the image that domains stay inside.
    #[inline(always)]
    pub const fn size(&self) -> [u32; 2] {
        self.size
    }
}
