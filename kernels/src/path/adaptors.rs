//! From paths to plain samplers, and back.

use super::plan::Plan;
use super::state::PathState;
use crate::Point;
use crate::pixel::{Pixel, PixelSampler};

/// A sampler whose paths draw the first 256 dimensions of `pixel(x, y).sample(i)` as they are,
/// whatever their quality and the seed.
///
/// It lets a renderer move onto paths without changing its pictures.
#[derive(Clone, Copy, Debug)]
pub struct Plain<S>(pub S);

impl<S: PixelSampler> PixelSampler for Plain<S> {
    type Pixel = S::Pixel;

    #[inline(always)]
    fn pixel(&self, x: u32, y: u32) -> S::Pixel {
        self.0.pixel(x, y)
    }

    #[inline(always)]
    fn plan(&self) -> Plan {
        let [width, height] = self.0.plan().size();
        Plan::new(Plan::MAX_DIMENSIONS).with_size(width, height)
    }
}

/// One domain of every path, as a sampler with random access. Bulk fills are made from this.
///
/// Each draw sets the domain up anew, so a renderer is better served by a [`Path`](super::Path).
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct InDomain<S> {
    sampler: S,
    key: u32,
}

impl<S> InDomain<S> {
    /// The domain whose [state](PathState::to_words) has this key.
    #[inline(always)]
    pub fn new(sampler: S, key: u32) -> Self {
        Self { sampler, key }
    }
}

impl<S: PixelSampler> PixelSampler for InDomain<S> {
    type Pixel = DomainSample<S>;

    #[inline(always)]
    fn pixel(&self, x: u32, y: u32) -> DomainSample<S> {
        DomainSample { domain: *self, x, y, index: 0 }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct DomainSample<S> {
    domain: InDomain<S>,
    x: u32,
    y: u32,
    index: u32,
}

impl<S: PixelSampler> DomainSample<S> {
    /// The sample that holds this dimension of the domain, and which of its own that is.
    #[inline(always)]
    fn locate(&self, dimension: u32) -> (impl Point, u32) {
        let InDomain { sampler, key } = self.domain;
        let (plan, start) = (sampler.plan(), PathState::start(key, self.x, self.y, self.index));
        let (lap, inside) = start.advanced(dimension).split_lap(&plan);
        let [x, y, index] = lap.place(&plan);
        (sampler.pixel(x, y).sample(index), inside)
    }
}

impl<S: PixelSampler> Pixel for DomainSample<S> {
    type Sample = Self;

    #[inline(always)]
    fn sample(&self, index: u32) -> Self {
        Self { index, ..*self }
    }
}

impl<S: PixelSampler> Point for DomainSample<S> {
    #[inline(always)]
    fn coordinate(&self, dimension: u32) -> u32 {
        let (sample, dimension) = self.locate(dimension);
        sample.coordinate(dimension)
    }

    #[inline(always)]
    fn group(&self, group: u32) -> [u32; 4] {
        let (sample, dimension) = self.locate(group << 2);
        sample.group(dimension / 4)
    }
}
