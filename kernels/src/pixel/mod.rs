//! Pixel samplers: ways to give every pixel of an image its own sequence of samples.
//!
//! A sample is a pure function of the sampler, the pixel, the sample's index and the dimension.

mod hilbert;
mod product;

pub use hilbert::hilbert_index;
pub use product::{PRODUCT_DIMENSIONS, product_sum};

/// Each line of the list declares a sampler's module, and exports its type.
macro_rules! modules {
    ($(($module:ident, $Sampler:ident, $name:literal)),*) => {$(
        mod $module;
        pub use $module::$Sampler;
    )*};
}
with_pixel_samplers!(modules);

use crate::path::{Path, PathState, Plan, SampleOf};
use crate::{Folded, Point};

/// The longest side of an image. Samplers are only promised for coordinates below it.
pub const MAX_SIDE: u32 = 32768;

/// A sampler for a whole image: small, `Copy`, and shared by all threads.
///
/// To keep a pixel or a sample in a struct, name its type through the sampler, as in
/// `<ShiftedLattice<'static> as PixelSampler>::Pixel`.
pub trait PixelSampler: Copy {
    /// What [`pixel`](Self::pixel) returns.
    type Pixel: Pixel;

    /// Does the work that all samples of one pixel share.
    fn pixel(&self, x: u32, y: u32) -> Self::Pixel;

    /// The [path](crate::path) of one sample of one pixel. This is how a renderer should draw.
    ///
    /// Its dimensions are those of `pixel(x, y).sample(index)`, as far as the [plan](Self::plan)
    /// trusts them.
    #[inline(always)]
    fn path(&self, x: u32, y: u32, index: u32) -> Path<Self> {
        let key = self.plan().key().unwrap_or(outside_key(x, y));
        Path::resume(*self, PathState::from_words([self.place(x, y), index, key, 0]))
    }

    /// How paths may use this sampler. By default they trust only its first four dimensions.
    #[inline(always)]
    fn plan(&self) -> Plan {
        Plan::new(4)
    }

    /// The word that stands for a pixel in a path's state.
    #[doc(hidden)]
    #[inline(always)]
    fn place(&self, x: u32, y: u32) -> u32 {
        (x % MAX_SIDE) | ((y % MAX_SIDE) << 16)
    }

    /// The sample that a path reads in the domain with this key. 0 stands for the sampler's own.
    #[doc(hidden)]
    #[inline(always)]
    fn in_domain(&self, place: u32, index: u32, key: u32) -> SampleOf<Self> {
        let [x, y, index] = PathState::moved([place, place >> 16, index], key, &self.plan());
        self.pixel(x, y).sample(index)
    }
}

/// The samples of one pixel.
pub trait Pixel: Copy {
    /// What [`sample`](Self::sample) returns.
    type Sample: Point;

    /// The sample with this index.
    fn sample(&self, index: u32) -> Self::Sample;
}

impl<S: PixelSampler> PixelSampler for Folded<S> {
    type Pixel = Folded<S::Pixel>;

    #[inline(always)]
    fn pixel(&self, x: u32, y: u32) -> Self::Pixel {
        Folded(self.0.pixel(x, y), self.1)
    }

    #[inline(always)]
    fn plan(&self) -> Plan {
        self.0.plan().folded_if(self.1)
    }

    #[inline(always)]
    fn place(&self, x: u32, y: u32) -> u32 {
        self.0.place(x, y)
    }

    /// The path does the folding, which must come last, and only once.
    #[inline(always)]
    fn in_domain(&self, place: u32, index: u32, key: u32) -> SampleOf<Self> {
        Folded(self.0.in_domain(place, index, key), false)
    }
}

impl<P: Pixel> Pixel for Folded<P> {
    type Sample = Folded<P::Sample>;

    #[inline(always)]
    fn sample(&self, index: u32) -> Self::Sample {
        Folded(self.0.sample(index), self.1)
    }
}

/// Zero inside the largest image. Samplers that follow a curve mix it in, so that the
/// pixels outside do not repeat the image.
#[inline(always)]
pub(crate) fn outside_key(x: u32, y: u32) -> u32 {
    (x / MAX_SIDE).wrapping_mul(0xc13f_a9a9).wrapping_add((y / MAX_SIDE).wrapping_mul(0x91e1_0da5))
}
