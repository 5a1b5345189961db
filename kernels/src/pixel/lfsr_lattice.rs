//! A generator vector from a shift register for every pixel.

use super::{Pixel, PixelSampler, RandomLattice, random_lattice};
use crate::path::Plan;
use crate::sequence::lfsr::{component, first_state, jump, step};
use crate::{Point, Portable, Quad, Settings};

/// [`RandomLattice`] with the states of one [shift register](crate::sequence::lfsr) in place of
/// hashes, so that no two components of a pixel's vector are equal.
///
/// A draw first jumps to its dimension, so draw four at a time.
#[derive(Clone, Copy, Debug, Default)]
pub struct LfsrLattice(RandomLattice);

impl LfsrLattice {
    /// With one lattice per pixel and no seed.
    #[inline(always)]
    pub const fn new() -> Self {
        Self(RandomLattice::new())
    }

    /// With a seed.
    #[inline(always)]
    pub fn seed(self, seed: u64) -> Self {
        Self(self.0.seed(seed))
    }

    /// Interleaves lattices, as [`RandomLattice::instances`] does.
    #[inline(always)]
    pub const fn instances(self, instances: u32) -> Self {
        Self(self.0.instances(instances))
    }
}

impl Portable<'_> for LfsrLattice {
    #[inline(always)]
    fn from_parts(settings: &Settings, table: &[Quad]) -> Self {
        Self(RandomLattice::from_parts(settings, table))
    }
}

impl PixelSampler for LfsrLattice {
    type Pixel = Lattices;

    #[inline(always)]
    fn pixel(&self, x: u32, y: u32) -> Lattices {
        Lattices(self.0.pixel(x, y))
    }

    #[inline(always)]
    fn plan(&self) -> Plan {
        Plan::ENDLESS.of_lattice()
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Lattices(random_lattice::Lattices);

impl Pixel for Lattices {
    type Sample = Sample;

    #[inline(always)]
    fn sample(&self, index: u32) -> Sample {
        Sample(self.0.sample(index))
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Sample(random_lattice::Sample);

impl Sample {
    #[inline(always)]
    fn consecutive<const N: usize>(&self, first: u32) -> [u32; N] {
        let mut state = jump(first_state(self.0.vector_key), first);
        let mut coordinates = [0; N];
        for coordinate in &mut coordinates {
            *coordinate = self.0.radical_inverse.wrapping_mul(component(state));
            state = step(state);
        }
        coordinates
    }
}

impl Point for Sample {
    #[inline(always)]
    fn coordinate(&self, dimension: u32) -> u32 {
        self.consecutive::<1>(dimension)[0]
    }

    #[inline(always)]
    fn pair(&self, pair: u32) -> [u32; 2] {
        self.consecutive(pair << 1)
    }

    #[inline(always)]
    fn group(&self, group: u32) -> [u32; 4] {
        self.consecutive(group << 2)
    }
}
