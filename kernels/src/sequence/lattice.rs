//! Rank-1 lattice sequences in base 2.

#[cfg(all(target_os = "cuda", feature = "entries"))]
mod cursor;

use super::Sequence;
use crate::gpu::tuning::behind_branch;
use crate::hash::{child, seed_key};
use crate::tables::{KUO, words};
use crate::{Point, Portable, Quad, Scramble, Settings};

/// A generator vector, continued past its table by [`Lattice::spare_component`].
#[derive(Clone, Copy, Debug)]
pub(crate) struct Vector<'a>(pub &'a [Quad]);

impl Vector<'_> {
    /// How many components the table holds.
    #[inline(always)]
    pub fn dimensions(self) -> u32 {
        words(self.0).len() as u32
    }

    #[inline(always)]
    pub fn component(self, dimension: u32) -> u32 {
        match words(self.0).get(dimension as usize) {
            Some(&component) => component,
            None => behind_branch(dimension, Lattice::spare_component),
        }
    }

    #[inline(always)]
    pub fn pair(self, pair: u32) -> [u32; 2] {
        let spare = |lane: u32| Lattice::spare_component((pair << 1) | lane);
        match self.0.get(((pair << 1) / 4) as usize) {
            Some(Quad(quad)) => [quad[(pair % 2 * 2) as usize], quad[(pair % 2 * 2) as usize + 1]],
            None => [spare(0), spare(1)],
        }
    }

    #[inline(always)]
    pub fn group(self, group: u32) -> [u32; 4] {
        let spare = |lane: u32| Lattice::spare_component((group << 2) | lane);
        match self.0.get(group as usize) {
            Some(&Quad(components)) => components,
            None => [spare(0), spare(1), spare(2), spare(3)],
        }
    }
}

/// A rank-1 lattice sequence: point i is φ₂(i) times the generator vector, modulo one.
///
/// ```
/// use cuqmc_kernels::{Quad, prelude::*, sequence::Lattice};
///
/// let vector = [Quad([1, 3, 5, 7])];
/// assert_eq!(Lattice::new(&vector).point(4).draw(0), [0.125, 0.375, 0.625, 0.875]);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Lattice<'a> {
    vector: Vector<'a>,
    shift_key: Option<u32>,
}

impl<'a> Lattice<'a> {
    /// The sequence of this generator vector.
    #[inline(always)]
    pub const fn new(vector: &'a [Quad]) -> Self {
        Self { vector: Vector(vector), shift_key: None }
    }

    /// The sequence of Kuo's vector: 4096 dimensions, built for up to 2^20 points.
    #[inline(always)]
    pub const fn kuo() -> Self {
        Self::new(&KUO)
    }

    /// With a seeded shift modulo one.
    #[inline(always)]
    pub fn shift(self, seed: u64) -> Self {
        Self { shift_key: Some(seed_key(seed)), ..self }
    }

    /// The component of a dimension past the end of a vector: a hash, coprime to 6 and below
    /// 2^24, as [`ShiftedLattice`](crate::pixel::ShiftedLattice) needs it.
    #[inline(always)]
    pub fn spare_component(dimension: u32) -> u32 {
        let hash = child(0, dimension);
        6 * (hash >> 11) + 1 + (hash & 4)
    }
}

impl<'a> Portable<'a> for Lattice<'a> {
    #[inline(always)]
    fn from_parts(settings: &Settings, vector: &'a [Quad]) -> Self {
        let shifted = settings.scramble == Scramble::Shift as u32;
        Self { vector: Vector(vector), shift_key: shifted.then_some(settings.key) }
    }
}

impl<'a> Sequence for Lattice<'a> {
    type Point = LatticePoint<'a>;

    #[inline(always)]
    fn point(&self, index: u64) -> LatticePoint<'a> {
        LatticePoint { lattice: *self, radical_inverse: index.reverse_bits() }
    }
}

/// A point of a [`Lattice`].
#[derive(Clone, Copy, Debug)]
pub struct LatticePoint<'a> {
    lattice: Lattice<'a>,
    radical_inverse: u64,
}

impl LatticePoint<'_> {
    /// The coordinate of a dimension that has this component.
    #[inline(always)]
    pub(crate) fn scale(&self, component: u32, dimension: u32) -> u32 {
        let coordinate = scale(self.radical_inverse, component);
        match self.lattice.shift_key {
            Some(key) => coordinate.wrapping_add(child(key, dimension)),
            None => coordinate,
        }
    }
}

/// A radical inverse of 64 bits times a component, modulo one.
#[inline(always)]
fn scale(radical_inverse: u64, component: u32) -> u32 {
    (radical_inverse.wrapping_mul(component.into()) >> 32) as u32
}

impl Point for LatticePoint<'_> {
    #[inline(always)]
    fn coordinate(&self, dimension: u32) -> u32 {
        self.scale(self.lattice.vector.component(dimension), dimension)
    }

    #[inline(always)]
    fn pair(&self, pair: u32) -> [u32; 2] {
        let ([a, b], j) = (self.lattice.vector.pair(pair), pair << 1);
        [self.scale(a, j), self.scale(b, j | 1)]
    }

    #[inline(always)]
    fn group(&self, group: u32) -> [u32; 4] {
        let ([a, b, c, d], j) = (self.lattice.vector.group(group), group << 2);
        [self.scale(a, j), self.scale(b, j | 1), self.scale(c, j | 2), self.scale(d, j | 3)]
    }
}
