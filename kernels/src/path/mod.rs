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
//! A domain takes the sampler's samples in another order, and arranges its pixels in another way. Its
//! key decides both. The arrangement makes the values differ. The order keeps two domains from moving
//! in step as samples are added, which would stop the image from converging.

mod in_domain;
mod plan;
mod state;

#[doc(hidden)]
pub use in_domain::InDomain;
pub use plan::Plan;
pub use state::PathState;

use core::array::from_fn;
use core::hint::assert_unchecked;
use core::mem::MaybeUninit;

use crate::Point;
use crate::hash::child;
use crate::number::{fold, to_f32};
use crate::pixel::{Pixel, PixelSampler};

pub(crate) type SampleOf<S> = <<S as PixelSampler>::Pixel as Pixel>::Sample;

/// The numbers for one sample of one pixel, handed out in order: see the [module](self).
///
/// It has the values of `pixel(x, y).sample(i)`, and never runs out. After the dimensions that the
/// sampler's [`Plan`] counts as good, it starts a new *lap* through those, in a domain of its own.
///
/// Samples are stratified against each other in a decision only if all of them make it with the
/// same dimension. So give code that only some samples run a [domain](Self::domain).
#[derive(Clone, Copy)]
pub struct Path<S: PixelSampler> {
    sampler: S,
    /// The state at the start of this lap, or until that is set up, at some multiple of four.
    lap: PathState,
    /// The lap's sample. The first draw sets it up, so branching costs only a hash.
    sample: MaybeUninit<SampleOf<S>>,
    /// The first unused dimension of the lap.
    next: u32,
    /// The lap's length once `sample` is set up, and 0 until then.
    end: u32,
}

impl<S: PixelSampler> Path<S> {
    /// Goes on from a stored [state](Self::state), with the same sampler.
    #[inline(always)]
    pub fn resume(sampler: S, state: PathState) -> Self {
        let (lap, next) = state.rounded_down(4);
        Self { sampler, lap, sample: MaybeUninit::uninit(), next, end: 0 }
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

    /// [`next2`](Self::next2) for a decision on which the result depends smoothly, such as the point
    /// on a lamp. A lattice folds it by the tent map, and other samplers leave it as it is.
    #[inline(always)]
    pub fn next2_smooth(&mut self) -> [f32; 2] {
        let [u, v] = self.next_unfolded();
        [self.smooth(u), self.smooth(v)]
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
        let (coordinates, is_folded) = (self.next_unfolded::<N>(), self.sampler.plan().is_folded());
        if is_folded { from_fn(|lane| fold(coordinates[lane])) } else { coordinates }
    }

    /// A whole number below `n` from the next dimension, such as the choice of a light. It is 0
    /// if `n` is 0.
    #[inline(always)]
    pub fn below(&mut self, n: u32) -> u32 {
        self.choose(n).0
    }

    /// [`below`](Self::below), and what is left of the number, stretched to [0, 1) again. The samples
    /// that make the same choice are stratified in that rest.
    #[inline(always)]
    pub fn choose(&mut self, n: u32) -> (u32, f32) {
        let [u] = self.next_coordinates();
        let (choice, rest) = divide_among(u, n);
        (choice, to_f32(rest))
    }

    /// [`choose`](Self::choose) and [`next2_smooth`](Self::next2_smooth) from one pair: one of `n`
    /// lamps, and a point on it.
    #[inline(always)]
    pub fn choose2_smooth(&mut self, n: u32) -> (u32, [f32; 2]) {
        let [u, v] = self.next_unfolded();
        let (choice, rest) = divide_among(u, n);
        (choice, [self.smooth(rest), self.smooth(v)])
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
        if dimensions < self.end.saturating_sub(self.next) {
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
        Self::resume(self.sampler, self.state().domain(key))
    }

    /// Sub-sample `k` of `n` that branch off under `key`, such as `n` shadow rays. They are
    /// stratified within this sample, and together with those of the pixel's other samples.
    ///
    /// Every sample of the pixel must use the same `n`, at best a power of two. A `k` that is not
    /// below `n` gives the sub-sample of [`split_open`](Self::split_open).
    #[inline(always)]
    #[must_use]
    pub fn split(&self, key: u32, n: u32, k: u32) -> Self {
        Self::resume(self.sampler, self.state().split(key, n, k))
    }

    /// Sub-sample `k` of a number that is not known in advance, or differs between samples. They
    /// are stratified within this sample, and independent of those of other samples.
    ///
    /// To stratify each `k` across the pixel's samples instead, use `domain(key).domain(k)`.
    #[inline(always)]
    #[must_use]
    pub fn split_open(&self, key: u32, k: u32) -> Self {
        Self::resume(self.sampler, self.state().split_open(key, k))
    }

    #[inline(always)]
    fn next_unfolded<const N: usize>(&mut self) -> [u32; N] {
        const { assert!(matches!(N, 1 | 2 | 4), "a path draws 1, 2 or 4 dimensions at once") };
        let (width, plan) = (N as u32, self.sampler.plan());
        self.next = (self.next + (width - 1)) & !(width - 1);
        // A lap is a multiple of four long, so no draw reaches across its end.
        if self.next >= self.end {
            self.set_up(&plan);
        }
        let first = self.next & !(width - 1);
        self.next = first + width;
        // SAFETY: `end` is above `first`, and only `set_up` makes it that: it sets the sample up,
        // and `end` to at most the lap's length. The sampler's own test of that can then drop out.
        let coordinates: [u32; N] = unsafe {
            assert_unchecked(first < plan.lap(self.lap.to_words()[2]));
            self.sample.assume_init_ref().coordinates(first)
        };
        let [place, _, key, drawn] = self.lap.to_words();
        match PathState::lap_key(key, drawn) {
            key @ 1.. if plan.is_in_place() => from_fn(|lane| {
                let shift = PathState::shift_in_place(place, key, first + lane as u32);
                coordinates[lane].wrapping_add(shift)
            }),
            _ => coordinates,
        }
    }

    #[inline(always)]
    fn set_up(&mut self, plan: &Plan) {
        let state = self.state();
        let length = plan.lap(state.to_words()[2]);
        (self.lap, self.next) = state.rounded_down(length);
        let [place, index, key, drawn] = self.lap.to_words();
        self.sample.write(self.sampler.in_domain(place, index, PathState::lap_key(key, drawn)));
        // The last lap before the count of dimensions starts over may be short.
        self.end = (length - 1).min(!drawn) + 1;
    }

    #[inline(always)]
    fn smooth(&self, coordinate: u32) -> f32 {
        let plan = self.sampler.plan();
        to_f32(if plan.is_lattice() | plan.is_folded() { fold(coordinate) } else { coordinate })
    }
}

/// The whole part of a coordinate times `n`, and the fraction. With nothing to choose from, the
/// coordinate is left whole.
#[inline(always)]
fn divide_among(coordinate: u32, n: u32) -> (u32, u32) {
    let product = u64::from(coordinate) * u64::from(n.max(1));
    ((product >> 32) as u32, product as u32)
}

impl<S: PixelSampler> core::fmt::Debug for Path<S> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter) -> core::fmt::Result {
        formatter.debug_tuple("Path").field(&self.state()).finish()
    }
}
