//! Digital sequences in base 2, Sobol's among them.

use super::Sequence;
use crate::hash::{child, owen, seed_key};
use crate::tables::{MATRIX_QUADS, SOBOL};
use crate::{Point, Portable, Quad, Scramble, Settings};

/// A digital sequence in base 2: a coordinate is the xor of the matrix columns that the bits of
/// the index select. Dimensions past the last matrix are white noise.
#[derive(Clone, Copy, Debug)]
pub struct DigitalNet<'a> {
    matrices: &'a [Quad],
    scramble: u32,
    key: u32,
}

impl<'a> DigitalNet<'a> {
    /// The sequence of these matrices: 64 columns each, with the first row in the top bit.
    #[inline(always)]
    pub const fn new(matrices: &'a [Quad]) -> Self {
        Self {
            matrices,
            scramble: Scramble::None as u32,
            key: 0,
        }
    }

    /// Sobol's sequence in 21201 dimensions. This embeds 5.4 MB: in a kernel, give
    /// [`new`](Self::new) a prefix of [`SOBOL`] or an uploaded table.
    #[inline(always)]
    pub const fn sobol() -> Self {
        Self::new(&SOBOL)
    }

    /// With a seeded digital shift.
    #[inline(always)]
    pub fn xor(self, seed: u64) -> Self {
        Self {
            scramble: Scramble::Xor as u32,
            key: seed_key(seed),
            ..self
        }
    }

    /// With Owen's scramble.
    #[inline(always)]
    pub fn owen(self, seed: u64) -> Self {
        Self {
            scramble: Scramble::Owen as u32,
            key: seed_key(seed),
            ..self
        }
    }

    /// The scramble of one dimension. A matrix scramble is already in the matrices, so only its
    /// shift is left.
    #[inline(always)]
    fn scrambled(&self, coordinate: u32, dimension: u32) -> u32 {
        match self.scramble {
            s if s == Scramble::None as u32 => coordinate,
            s if s == Scramble::Owen as u32 => owen(coordinate, child(self.key, dimension)),
            _ => coordinate ^ child(self.key, dimension),
        }
    }
}

impl<'a> Portable<'a> for DigitalNet<'a> {
    #[inline(always)]
    fn from_parts(settings: &Settings, matrices: &'a [Quad]) -> Self {
        Self {
            matrices,
            scramble: settings.scramble,
            key: settings.key,
        }
    }
}

impl<'a> Sequence for DigitalNet<'a> {
    type Point = NetPoint<'a>;

    #[inline(always)]
    fn point(&self, index: u64) -> NetPoint<'a> {
        NetPoint { net: *self, index }
    }
}

/// A point of a [`DigitalNet`].
#[derive(Clone, Copy, Debug)]
pub struct NetPoint<'a> {
    net: DigitalNet<'a>,
    index: u64,
}

impl NetPoint<'_> {
    /// Dimensions `first..first + N` together, so that they share the tests of the index's bits.
    #[inline(always)]
    fn together<const N: usize>(&self, first: u32) -> [u32; N] {
        let start = first as usize * MATRIX_QUADS;
        let Some(matrices) = self.net.matrices.get(start..start + N * MATRIX_QUADS) else {
            return self.one_by_one(first);
        };
        let mut coordinates: [u32; N] = multiply(matrices, self.index);
        for (dimension, coordinate) in (first..).zip(&mut coordinates) {
            *coordinate = self.net.scrambled(*coordinate, dimension);
        }
        coordinates
    }

    #[inline(always)]
    fn one_by_one<const N: usize>(&self, first: u32) -> [u32; N] {
        let mut coordinates = [0; N];
        for k in 0..N as u32 {
            // Shifted in, because an index that is not constant would cost a GPU local memory.
            let next = self.coordinate(first | k);
            coordinates = core::array::from_fn(|n| *coordinates.get(n + 1).unwrap_or(&next));
        }
        coordinates
    }
}

impl Point for NetPoint<'_> {
    #[inline(always)]
    fn coordinate(&self, dimension: u32) -> u32 {
        let start = dimension as usize * MATRIX_QUADS;
        let [coordinate] = match self.net.matrices.get(start..start + MATRIX_QUADS) {
            Some(matrix) => multiply(matrix, self.index),
            None => [child(
                child((self.index >> 32) as u32, self.index as u32),
                dimension,
            )],
        };
        self.net.scrambled(coordinate, dimension)
    }

    #[inline(always)]
    fn pair(&self, pair: u32) -> [u32; 2] {
        self.together(pair << 1)
    }

    #[inline(always)]
    fn group(&self, group: u32) -> [u32; 4] {
        self.together(group << 2)
    }
}

/// Each of `N` consecutive matrices times the bits of `vector`, four columns a fetch.
#[inline(always)]
pub(crate) fn multiply<const N: usize>(matrices: &[Quad], mut vector: u64) -> [u32; N] {
    let mut products = [0; N];
    for quad in 0..MATRIX_QUADS {
        for (matrix, product) in products.iter_mut().enumerate() {
            if let Some(columns) = matrices.get(matrix * MATRIX_QUADS + quad) {
                *product ^= select_columns(*columns, vector as u32);
            }
        }
        vector >>= 4;
        if vector == 0 {
            break;
        }
    }
    products
}

/// The xor of the columns that the low four of `bits` select.
#[inline(always)]
pub(crate) fn select_columns(Quad([a, b, c, d]): Quad, bits: u32) -> u32 {
    let mask = |bit: u32| 0u32.wrapping_sub((bits >> bit) & 1);
    a & mask(0) ^ b & mask(1) ^ c & mask(2) ^ d & mask(3)
}
