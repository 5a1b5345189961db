//! Pixel samplers: ways to give every pixel of an image its own sequence of samples.
//!
//! A sample is a pure function of the sampler, the pixel, the sample's index and the dimension.

mod blue_lattice;
mod blue_sobol;
mod hilbert;
mod hilbert_halton;
mod image_halton;
mod image_sobol;
mod independent;
mod lfsr_lattice;
mod owen_sobol;
mod product;
mod random_lattice;
mod shifted_lattice;
mod z_sobol;

pub use blue_lattice::BlueLattice;
pub use blue_sobol::BlueSobol;
pub use hilbert::hilbert_index;
pub use hilbert_halton::HilbertHalton;
pub use image_halton::ImageHalton;
pub use image_sobol::ImageSobol;
pub use independent::Independent;
pub use lfsr_lattice::LfsrLattice;
pub use owen_sobol::OwenSobol;
pub use product::{PRODUCT_DIMENSIONS, product_sum};
pub use random_lattice::RandomLattice;
pub use shifted_lattice::ShiftedLattice;
pub use z_sobol::ZSobol;

use crate::Point;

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
}

/// The samples of one pixel.
pub trait Pixel: Copy {
    /// What [`sample`](Self::sample) returns.
    type Sample: Point;

    /// The sample with this index.
    fn sample(&self, index: u32) -> Self::Sample;
}

/// Zero inside the largest image. Samplers that follow a curve add it to their key, so that a
/// pixel outside never repeats one inside.
#[inline(always)]
fn outside_key(x: u32, y: u32) -> u32 {
    (x / MAX_SIDE).wrapping_mul(0xc13f_a9a9).wrapping_add((y / MAX_SIDE).wrapping_mul(0x91e1_0da5))
}
