//! One domain of every path, as a sampler with random access. Bulk fills are made from this.

use super::{Path, PathState};
use crate::Point;
use crate::pixel::{Pixel, PixelSampler};

/// Each draw sets the domain up anew, so a renderer is better served by a [`Path`].
#[derive(Clone, Copy, Debug)]
pub struct InDomain<S> {
    sampler: S,
    state: PathState,
}

impl<S> InDomain<S> {
    /// The domain whose [state](PathState::to_words) has this key.
    #[inline(always)]
    pub fn new(sampler: S, key: u32) -> Self {
        Self { sampler, state: PathState::from_words([0, 0, key, 0]) }
    }
}

impl<S: PixelSampler> InDomain<S> {
    /// This sample's path, after so many dimensions.
    #[inline(always)]
    pub(crate) fn path_from(&self, dimension: u32) -> Path<S> {
        Path::resume(self.sampler, self.state.advanced(dimension))
    }
}

impl<S: PixelSampler> PixelSampler for InDomain<S> {
    type Pixel = Self;

    #[inline(always)]
    fn pixel(&self, x: u32, y: u32) -> Self {
        let [_, _, key, _] = self.state.to_words();
        Self { state: PathState::from_words([self.sampler.place(x, y), 0, key, 0]), ..*self }
    }
}

impl<S: PixelSampler> Pixel for InDomain<S> {
    type Sample = Self;

    #[inline(always)]
    fn sample(&self, index: u32) -> Self {
        let [place, _, key, _] = self.state.to_words();
        Self { state: PathState::from_words([place, index, key, 0]), ..*self }
    }
}

impl<S: PixelSampler> Point for InDomain<S> {
    #[inline(always)]
    fn coordinate(&self, dimension: u32) -> u32 {
        self.path_from(dimension).next_coordinates::<1>()[0]
    }

    #[inline(always)]
    fn group(&self, group: u32) -> [u32; 4] {
        self.path_from(group << 2).next_coordinates()
    }
}
