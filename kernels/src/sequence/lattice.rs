//! Rank-1 lattice sequences in base 2.

use super::Sequence;
use crate::gpu::tuning::{behind_branch, halves, opaque};
use crate::hash::{child, seed_key};
use crate::number::fraction::{join, low_key};
use crate::point::one_by_one;
use crate::tables::{KUO, words};
use crate::{Point, Portable, Quad, Scramble, Settings};

/// A rank-1 lattice sequence: point i is φ₂(i) times the generator vector, modulo one. Dimensions
/// past the vector's end are white noise.
///
/// ```
/// use cuqmc_kernels::{Quad, prelude::*, sequence::Lattice};
///
/// let vector = [Quad([1, 3, 5, 7])];
/// assert_eq!(Lattice::new(&vector).point(4).draw(0), [0.125, 0.375, 0.625, 0.875]);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Lattice<'a> {
    vector: &'a [Quad],
    shift_key: Option<u32>,
}

impl<'a> Lattice<'a> {
    /// The sequence of this generator vector.
    #[inline(always)]
    pub const fn new(vector: &'a [Quad]) -> Self {
        Self { vector, shift_key: None }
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
}

impl<'a> Portable<'a> for Lattice<'a> {
    #[inline(always)]
    fn from_parts(settings: &Settings, vector: &'a [Quad]) -> Self {
        let shifted = settings.scramble == Scramble::Shift as u32;
        Self { vector, shift_key: shifted.then_some(settings.key) }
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

    /// The same in 64 bits. From index 2^32 on, the shift's low half can carry into the coordinate.
    #[inline(always)]
    pub(crate) fn scale_wide(&self, component: u32, dimension: u32) -> u64 {
        let shift = |key| join(child(key, dimension), child(low_key(key), dimension));
        let product = self.radical_inverse.wrapping_mul(component.into());
        product.wrapping_add(self.lattice.shift_key.map_or(0, shift))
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
        match words(self.lattice.vector).get(dimension as usize) {
            Some(&component) => self.scale(component, dimension),
            None => behind_branch(dimension, |dimension| {
                let [low, high] = halves(self.radical_inverse);
                child(child(low ^ self.lattice.shift_key.unwrap_or(0), opaque(high)), dimension)
            }),
        }
    }

    #[inline(always)]
    fn extend(&self, coordinate: u32, dimension: u32) -> u64 {
        let component = words(self.lattice.vector).get(dimension as usize);
        component.map_or(join(coordinate, 0), |&component| self.scale_wide(component, dimension))
    }

    #[inline(always)]
    fn group(&self, group: u32) -> [u32; 4] {
        let j = group << 2;
        let Some(&Quad([a, b, c, d])) = self.lattice.vector.get(group as usize) else {
            return one_by_one(self, j, opaque(4));
        };
        [self.scale(a, j), self.scale(b, j | 1), self.scale(c, j | 2), self.scale(d, j | 3)]
    }
}
