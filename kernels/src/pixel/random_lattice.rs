//! A random generator vector for every pixel.

use super::{Pixel, PixelSampler};
use crate::hash::{child, pixel_key, seed_key};
use crate::path::Plan;
use crate::{Point, Portable, Quad, Settings};

/// Each pixel's own lattice sequence, with odd hashed components and no table.
///
/// The sequence is run backwards, so that the origin, which all lattices share, comes last. A few pixels
/// draw a bad vector and stand out at high sample counts; [`instances`](Self::instances) hides
/// them. The noise is white.
#[derive(Clone, Copy, Debug, Default)]
pub struct RandomLattice {
    key: u32,
    instances: u32,
}

const _: () = assert!(size_of::<RandomLattice>() == 8);

impl RandomLattice {
    /// With one lattice per pixel and no seed.
    #[inline(always)]
    pub const fn new() -> Self {
        Self { key: 0, instances: 1 }
    }

    /// With a seed.
    #[inline(always)]
    pub fn seed(self, seed: u64) -> Self {
        Self { key: seed_key(seed), ..self }
    }

    /// Interleaves lattices: sample i is point `i / instances` of lattice `i % instances`.
    #[inline(always)]
    pub const fn instances(self, instances: u32) -> Self {
        Self { instances, ..self }
    }
}

impl Portable<'_> for RandomLattice {
    #[inline(always)]
    fn from_parts(settings: &Settings, _: &[Quad]) -> Self {
        Self { key: settings.key, instances: settings.instances }
    }
}

impl PixelSampler for RandomLattice {
    type Pixel = Lattices;

    #[inline(always)]
    fn pixel(&self, x: u32, y: u32) -> Lattices {
        Lattices { key: pixel_key(self.key, x, y), instances: self.instances }
    }

    #[inline(always)]
    fn plan(&self) -> Plan {
        Plan::ENDLESS.of_lattice()
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Lattices {
    key: u32,
    instances: u32,
}

impl Pixel for Lattices {
    type Sample = Sample;

    #[inline(always)]
    fn sample(&self, index: u32) -> Sample {
        let (point, instance) = match self.instances {
            0 | 1 => (index, 0),
            instances => (index / instances, index % instances),
        };
        Sample { vector_key: child(self.key, instance), radical_inverse: (!point).reverse_bits() }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Sample {
    pub(super) vector_key: u32,
    pub(super) radical_inverse: u32,
}

impl Point for Sample {
    #[inline(always)]
    fn coordinate(&self, dimension: u32) -> u32 {
        self.radical_inverse.wrapping_mul(child(self.vector_key, dimension) | 1)
    }
}
