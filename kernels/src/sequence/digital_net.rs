//! Digital sequences in base 2, Sobol's among them.

#[cfg(all(target_os = "cuda", feature = "entries"))]
mod cursor;

use super::Sequence;
use crate::gpu::tuning::{halves, opaque, xor_if_set};
use crate::hash::{child, owen, seed_key};
use crate::number::fraction;
use crate::point::one_by_one;
use crate::tables::{MATRIX_QUADS, SOBOL};
use crate::{Point, Portable, Quad, Scramble, Settings};

pub(crate) type Matrix = [Quad; MATRIX_QUADS];

/// A digital sequence in base 2: a coordinate is the xor of the matrix columns that the bits of
/// the index select. Dimensions past the last matrix are white noise.
#[derive(Clone, Copy, Debug)]
pub struct DigitalNet<'a> {
    pub(crate) matrices: &'a [Quad],
    /// Empty, or a quad with the number of columns that are zero, and then each matrix's next 32 rows.
    pub(crate) low: &'a [Quad],
    scramble: u32,
    key: u32,
}

impl<'a> DigitalNet<'a> {
    /// The sequence of these matrices: 64 columns each, with the first of 32 rows in the top bit.
    #[inline(always)]
    pub const fn new(matrices: &'a [Quad]) -> Self {
        Self { matrices, low: &[], scramble: Scramble::None as u32, key: 0 }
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
        Self { scramble: Scramble::Xor as u32, key: seed_key(seed), ..self }
    }

    /// With Owen's scramble.
    #[inline(always)]
    pub fn owen(self, seed: u64) -> Self {
        Self { scramble: Scramble::Owen as u32, key: seed_key(seed), ..self }
    }

    /// The matrices of `N` dimensions from `first` on, if the table has them all.
    #[inline(always)]
    fn matrices_from<const N: usize>(&self, first: u32) -> Option<&'a [Matrix; N]> {
        let start = first as usize * MATRIX_QUADS;
        let quads = self.matrices.get(start..start + N * MATRIX_QUADS)?;
        // SAFETY: those are exactly the quads of `N` matrices.
        Some(unsafe { &*quads.as_ptr().cast() })
    }

    /// The scramble of one dimension. A matrix scramble is already in the matrices, so only its
    /// shift is left.
    #[inline(always)]
    fn scrambled(&self, coordinate: u32, dimension: u32) -> u32 {
        let key = || child(self.key, opaque(dimension));
        match self.scramble {
            s if s == Scramble::None as u32 => coordinate,
            s if s == Scramble::Owen as u32 => owen(coordinate, key()),
            _ => coordinate ^ key(),
        }
    }
}

impl<'a> Portable<'a> for DigitalNet<'a> {
    #[inline(always)]
    fn from_parts(settings: &Settings, table: &'a [Quad]) -> Self {
        // The quad before the low rows gives a table an odd length.
        let end = if table.len() % 2 == 1 { table.len() / 2 } else { table.len() };
        let (matrices, low) = table.split_at_checked(end).unwrap_or((table, &[]));
        Self { matrices, low, scramble: settings.scramble, key: settings.key }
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
        let Some(matrices) = self.net.matrices_from(first) else {
            return one_by_one(self, first, opaque(N as u32));
        };
        let mut coordinates: [u32; N] = multiply(matrices, self.index);
        for (dimension, coordinate) in (first..).zip(&mut coordinates) {
            *coordinate = self.net.scrambled(*coordinate, dimension);
        }
        coordinates
    }
}

impl Point for NetPoint<'_> {
    #[inline(always)]
    fn coordinate(&self, dimension: u32) -> u32 {
        let [coordinate] = match self.net.matrices_from(dimension) {
            Some(matrix) => multiply(matrix, self.index),
            None => {
                let [low, high] = halves(self.index);
                [child(child(high, opaque(low)), dimension)]
            }
        };
        self.net.scrambled(coordinate, dimension)
    }

    #[inline(always)]
    fn extend(&self, coordinate: u32, dimension: u32) -> u64 {
        let (net, key) = (self.net, fraction::low_key(self.net.key));
        let low = match net.low {
            [Quad([zeros, ..]), rows @ ..] if self.index >> (zeros % 64) != 0 => {
                let matrix = DigitalNet::new(rows).matrices_from::<1>(dimension);
                matrix.map_or(
                    0,
                    #[inline(always)]
                    |matrix| multiply(matrix, self.index)[0],
                )
            }
            _ => 0,
        };
        let low = match net.scramble {
            s if s == Scramble::None as u32 => low,
            s if s == Scramble::Owen as u32 => fraction::owen_low(coordinate, low, key),
            _ => low ^ child(key, dimension),
        };
        fraction::join(coordinate, low)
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

/// Each of `N` matrices times the bits of `vector`, four columns per load. It stops at the vector's
/// highest bit.
#[inline(always)]
pub(crate) fn multiply<const N: usize>(matrices: &[Matrix; N], mut vector: u64) -> [u32; N] {
    // A pointer, where an index would take a GPU three more registers.
    let (mut products, mut quads) = ([0; N], matrices.as_ptr().cast::<Quad>());
    // Sixteen bits per turn, written out: most indices never pay for the loop.
    loop {
        macro_rules! add_quads {
            ($($quad:literal)*) => {$(
                for (matrix, product) in products.iter_mut().enumerate() {
                    // SAFETY: the vector's 64 bits have run out when a matrix's 64 columns have.
                    let columns = unsafe { *quads.add(matrix * MATRIX_QUADS + $quad) };
                    *product = add_columns(*product, columns, vector as u32, 4 * $quad);
                }
                if vector >> (4 * $quad + 4) == 0 {
                    return products;
                }
            )*};
        }
        add_quads!(0 1 2 3);
        (vector, quads) = (vector >> 16, quads.wrapping_add(4));
    }
}

/// `sum`, xor the columns that four of `bits` select, from the place `first` on.
#[inline(always)]
pub(crate) fn add_columns(sum: u32, Quad([a, b, c, d]): Quad, bits: u32, first: u32) -> u32 {
    let sum = xor_if_set(sum, a, bits, first);
    let sum = xor_if_set(sum, b, bits, first + 1);
    let sum = xor_if_set(sum, c, bits, first + 2);
    xor_if_set(sum, d, bits, first + 3)
}
