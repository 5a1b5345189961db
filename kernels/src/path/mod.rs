//! Paths: the way for a renderer to draw, when its code branches.
//!
//! ```
//! use cuqmc_kernels::prelude::*;
//!
//! const LIGHTS: u32 = 0;
//! const NEXT_BOUNCE: u32 = 1;
//!
//! # let (x, y, i) = (640, 360, 3);
//! let mut path = ShiftedLattice::new().path(x, y, i);
//! let [film_u, film_v] = path.next2();
//! for _bounce in 0..8 {
//!     for k in 0..4 {
//!         let [light_u, light_v] = path.split(LIGHTS, 4, k).next2();
//!     }
//!     let [scatter_u, scatter_v] = path.next2();
//!     path = path.domain(NEXT_BOUNCE);
//! }
//! ```
//!
//! A [`Path`] hands out the dimensions of one sample in order. A *domain* is a further path that
//! branches off under a key of your choice. Its numbers are independent of its parent's and its
//! siblings', and just as evenly spread, both over a pixel's samples and over neighbouring pixels.
//!
//! A domain needs nothing of a sampler but its pixels and samples. It reads those of another pixel,
//! at a distance that the key decides, and it reads them in an order that the key decides. The
//! distance makes the values differ. The order keeps two domains from moving in step as samples are
//! added, which would stop the image from converging.

mod adaptors;
mod plan;
mod state;

pub use adaptors::{InDomain, Plain};
pub use plan::Plan;
pub use state::PathState;

use crate::Point;
use crate::hash::child;
use crate::number::to_f32;
use crate::pixel::{Pixel, PixelSampler};

type SampleOf<S> = <<S as PixelSampler>::Pixel as Pixel>::Sample;

/// The numbers for one sample of one pixel, handed out in order: see the [module](self).
///
/// A path never runs out. It uses the sampler's good dimensions, which its [`Plan`] counts, and
/// then starts a new *lap* through them in a domain of its own.
///
/// Samples are stratified against each other in a decision only if all of them make it with the
/// same dimension. So give code that only some samples run a [domain](Self::domain).
#[derive(Clone, Copy)]
pub struct Path<S: PixelSampler> {
    sampler: S,
    /// The state at the start of this lap.
    lap: PathState,
    sample: SampleOf<S>,
    /// The first unused dimension of `sample`.
    next: u32,
}

impl<S: PixelSampler> Path<S> {
    /// Goes on from a stored [state](Self::state), with the same sampler.
    #[inline(always)]
    pub fn resume(sampler: S, state: PathState) -> Self {
        let plan = sampler.plan();
        let (lap, next) = state.split_lap(&plan);
        let [x, y, index] = lap.place(&plan);
        Self { sampler, lap, sample: sampler.pixel(x, y).sample(index), next }
    }

    /// All that must be stored to go on later, as in the queue of a wavefront renderer.
    #[inline(always)]
    pub fn state(&self) -> PathState {
        self.lap.advanced(self.next)
    }

    /// The next dimension, in [0, 1).
    #[inline(always)]
    pub fn next1(&mut self) -> f32 {
        let [u] = self.next_coordinates();
        to_f32(u)
    }

    /// The next two dimensions that are stratified together. They start at an even dimension, so
    /// one may be left out.
    #[inline(always)]
    pub fn next2(&mut self) -> [f32; 2] {
        let [u, v] = self.next_coordinates();
        [to_f32(u), to_f32(v)]
    }

    /// The next two such pairs, from a multiple of four on. This is the cheapest way to draw.
    #[inline(always)]
    pub fn next4(&mut self) -> [f32; 4] {
        let [a, b, c, d] = self.next_coordinates();
        [to_f32(a), to_f32(b), to_f32(c), to_f32(d)]
    }

    /// What `next1`, `next2` or `next4` would draw, in units of 2^-32.
    #[inline(always)]
    pub fn next_coordinates<const N: usize>(&mut self) -> [u32; N] {
        const { assert!(matches!(N, 1 | 2 | 4), "a path draws 1, 2 or 4 dimensions at once") };
        let width = N as u32;
        self.next = (self.next + (width - 1)) & !(width - 1);
        // A lap is a multiple of four long, so no draw reaches across its end.
        if self.next >= self.sampler.plan().dimensions() {
            *self = Self::resume(self.sampler, self.state());
            self.next = 0;
        }
        let first = self.next;
        self.next += width;
        self.sample.coordinates(first)
    }

    /// A whole number below `n` from the next dimension, such as the choice of a light. It is 0
    /// if `n` is 0.
    #[inline(always)]
    pub fn below(&mut self, n: u32) -> u32 {
        let [u] = self.next_coordinates();
        ((u64::from(u) * u64::from(n)) >> 32) as u32
    }

    /// White noise in [0, 1), for code that must not be stratified. It uses up one dimension.
    #[inline(always)]
    pub fn white_noise(&mut self) -> f32 {
        // The coordinate brings in the sampler's seed, which only the sampler knows.
        let [u] = self.next_coordinates();
        to_f32(self.state().to_words().iter().fold(u, |hash, &word| child(hash, word)))
    }

    /// Leaves out this many dimensions.
    #[inline(always)]
    pub fn skip(&mut self, dimensions: u32) {
        if dimensions <= self.sampler.plan().dimensions() - self.next {
            self.next += dimensions;
        } else {
            *self = Self::resume(self.sampler, self.state().advanced(dimensions));
        }
    }

    /// The path that branches off under `key`: independent of this one and of those with other
    /// keys, and as well stratified.
    ///
    /// It does not depend on how much this path has drawn. So one key gives the same numbers each
    /// time: in a loop, count the key up, or go on from the domain.
    #[inline(always)]
    #[must_use]
    pub fn domain(&self, key: u32) -> Self {
        Self::resume(self.sampler, self.lap.domain(key))
    }

    /// Sub-sample `k` of `n` that branch off under `key`, such as `n` shadow rays. They are
    /// stratified within this sample, and together with those of the pixel's other samples.
    ///
    /// Every sample of the pixel must use the same `n`, at best a power of two. A `k` that is not
    /// below `n` gives the sub-sample of [`split_open`](Self::split_open).
    #[inline(always)]
    #[must_use]
    pub fn split(&self, key: u32, n: u32, k: u32) -> Self {
        Self::resume(self.sampler, self.lap.split(key, n, k))
    }

    /// Sub-sample `k` of a number that is not known in advance, or differs between samples. They
    /// are stratified within this sample, and independent of those of other samples.
    ///
    /// To stratify each `k` across the pixel's samples instead, use `domain(key).domain(k)`.
    #[inline(always)]
    #[must_use]
    pub fn split_open(&self, key: u32, k: u32) -> Self {
        Self::resume(self.sampler, self.lap.split_open(key, k))
    }
}

impl<S: PixelSampler> core::fmt::Debug for Path<S> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter) -> core::fmt::Result {
        formatter.debug_tuple("Path").field(&self.state()).finish()
    }
}
