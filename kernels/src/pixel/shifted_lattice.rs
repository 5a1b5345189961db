//! The paper's sampler.

use super::{MAX_SIDE, Pixel, PixelSampler, hilbert_index, outside_key};
use crate::hash::seed_key;
use crate::path::Plan;
use crate::sequence::lattice::Vector;
use crate::tables::RENDER;
use crate::{Point, Portable, Quad, Settings};

/// The default sampler: (φ₂(i) + φ₃(h))·g modulo one, with h the pixel's place on the Hilbert
/// curve.
///
/// A run of 3^k pixels with 2^m samples each is one lattice of 2^m·3^k points, so neighbours err
/// in opposite directions and the noise is blue. A coordinate costs one multiplication. There is
/// no declared sample count, and dimensions go on past the vector with hashed components. Some
/// pairs of those are poor, so draw many dimensions through a [path](PixelSampler::path).
#[derive(Clone, Copy, Debug)]
pub struct ShiftedLattice<'a> {
    vector: Vector<'a>,
    key: u32,
}

impl<'a> ShiftedLattice<'a> {
    /// With the vector [`RENDER`] and no seed.
    #[inline(always)]
    pub const fn new() -> Self {
        Self::with_vector(&RENDER)
    }

    /// With another vector. Its components should be coprime to 6, or neighbours share their
    /// shifts, and below 2^24, because they multiply the rounding error of φ₃.
    #[inline(always)]
    pub const fn with_vector(vector: &'a [Quad]) -> Self {
        Self { vector: Vector(vector), key: 0 }
    }

    /// With a seed. It joins the pixel's shift, so it costs nothing per coordinate.
    ///
    /// That only adds one constant to each dimension, so the samples of two seeds are related. Their
    /// [paths](PixelSampler::path) are independent.
    #[inline(always)]
    pub fn seed(self, seed: u64) -> Self {
        Self { key: seed_key(seed), ..self }
    }
}

impl Default for ShiftedLattice<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl<'a> Portable<'a> for ShiftedLattice<'a> {
    #[inline(always)]
    fn from_parts(settings: &Settings, vector: &'a [Quad]) -> Self {
        Self { vector: Vector(vector), key: settings.key }
    }
}

impl<'a> PixelSampler for ShiftedLattice<'a> {
    type Pixel = Shifted<'a>;

    #[inline(always)]
    fn pixel(&self, x: u32, y: u32) -> Shifted<'a> {
        let along_curve = radical_inverse_3(hilbert_index(x % MAX_SIDE, y % MAX_SIDE));
        let shift = along_curve.wrapping_add(self.key).wrapping_add(outside_key(x, y));
        Shifted { vector: self.vector, shift }
    }

    #[inline(always)]
    fn plan(&self) -> Plan {
        Plan::new(self.vector.dimensions()).with_key(self.key)
    }
}

/// The vector and what multiplies it: a pixel, or with φ₂(i) added, one of its samples.
#[derive(Clone, Copy, Debug)]
pub struct Shifted<'a> {
    vector: Vector<'a>,
    shift: u32,
}

const _: () = assert!(size_of::<Shifted>() <= 24);

impl Pixel for Shifted<'_> {
    type Sample = Self;

    #[inline(always)]
    fn sample(&self, index: u32) -> Self {
        Self { shift: self.shift.wrapping_add(index.reverse_bits()), ..*self }
    }
}

impl Point for Shifted<'_> {
    #[inline(always)]
    fn coordinate(&self, dimension: u32) -> u32 {
        self.shift.wrapping_mul(self.vector.component(dimension))
    }

    #[inline(always)]
    fn pair(&self, pair: u32) -> [u32; 2] {
        let [a, b] = self.vector.pair(pair);
        [self.shift.wrapping_mul(a), self.shift.wrapping_mul(b)]
    }

    #[inline(always)]
    fn group(&self, group: u32) -> [u32; 4] {
        let [a, b, c, d] = self.vector.group(group);
        let scale = |component: u32| self.shift.wrapping_mul(component);
        [scale(a), scale(b), scale(c), scale(d)]
    }
}

/// Four digits in base 3, mirrored.
static MIRRORED: [u8; 81] = {
    let mut table = [0; 81];
    let mut n = 0;
    while n < 81 {
        table[n as usize] = n % 3 * 27 + n / 3 % 3 * 9 + n / 9 % 3 * 3 + n / 27;
        n += 1;
    }
    table
};

/// ⌊2^32·φ₃(index)⌋, exactly, for an index below 3^20.
#[inline(always)]
fn radical_inverse_3(mut index: u32) -> u32 {
    // 2^32 / 3^20 − 1 to 64 binary places, rounded up. The product errs by less than 3^-20,
    // the least by which a fraction with that denominator can miss an integer.
    const EXCESS: u128 = (1u128 << 96).div_ceil(3u128.pow(20)) - (1 << 64);
    let mut mirrored: u32 = 0;
    for _ in 0..5 {
        mirrored = mirrored * 81 + u32::from(MIRRORED[(index % 81) as usize]);
        index /= 81;
    }
    let low = (u64::from(mirrored) * u64::from(EXCESS as u32)) >> 32;
    mirrored + ((u64::from(mirrored) * (EXCESS >> 32) as u64 + low) >> 32) as u32
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shifts_are_the_exact_radical_inverses() {
        // ⌊2^32·φ₃(h)⌋ in rational arithmetic.
        let expected = [
            (1, 0, 0x5555_5555),
            (0, 1, 0x1c71_c71c),
            (2, 0, 0xd097_b425),
            (1919, 1079, 0x65ac_322c),
            (0, 32767, 0x1b31_3837),
        ];
        for (x, y, shift) in expected {
            assert_eq!(ShiftedLattice::new().pixel(x, y).shift, shift);
        }
    }

    #[test]
    fn pixels_past_the_largest_image_do_not_repeat() {
        let shift = |x, y| ShiftedLattice::new().pixel(x, y).shift;
        assert_ne!(shift(5, 9), shift(5 + MAX_SIDE, 9));
        assert_ne!(shift(5, 9), shift(5, 9 + 2 * MAX_SIDE));
    }
}
