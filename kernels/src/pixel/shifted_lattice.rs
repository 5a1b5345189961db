//! The paper's sampler.

mod shifts;

use super::{MAX_SIDE, Pixel, PixelSampler, hilbert_index, outside_key};
use crate::gpu::tuning::opaque;
use crate::hash::{owen_reversed, seed_key};
use crate::path::{PathState, Plan};
use crate::tables::{RENDER, words};
use crate::{Point, Portable, Quad, Settings, Word};

/// The default sampler: (φ₂(i) + φ₃(h))·g modulo one, with h the pixel's place on the Hilbert
/// curve.
///
/// A run of 3^k pixels with 2^m samples each is one lattice of 2^m·3^k points, so neighbours err
/// in opposite directions and the noise is blue. A coordinate costs one multiplication. There is
/// no declared sample count and no last dimension.
///
/// A [domain](crate::path) shuffles both i and h, and keeps those runs. A seed is a domain, and so is
/// each further *lap* through the vector g, which gives the dimensions past its end.
#[derive(Clone, Copy, Debug)]
pub struct ShiftedLattice<'a> {
    vector: &'a [Quad],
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
        Self { vector, key: 0 }
    }

    /// With a seed. The samples of two seeds are independent.
    #[inline(always)]
    pub fn seed(self, seed: u64) -> Self {
        Self { key: seed_key(seed), ..self }
    }

    /// What stands for φ₂(i) in the domain with this key. Two domains that took their samples in the
    /// same order would move in step, and an image that uses both would stop converging.
    #[doc(hidden)]
    #[inline(always)]
    pub fn sample_shift<W: Word>(index: W, key: u32) -> W {
        let inverse = index.reverse_bits();
        if key == 0 { inverse } else { owen_reversed(inverse, index.splat(key)) }
    }

    #[inline(always)]
    fn at(&self, place: u32, key: u32) -> Shifted<'a> {
        let shift = match key {
            0 => shifts::radical_inverse(place),
            _ => Self::shuffled_shift(place, key),
        };
        Shifted { vector: self.vector, place, key, index: 0, shift }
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
        Self { vector, key: settings.key }
    }
}

impl<'a> PixelSampler for ShiftedLattice<'a> {
    type Pixel = Shifted<'a>;

    #[inline(always)]
    fn pixel(&self, x: u32, y: u32) -> Shifted<'a> {
        self.at(self.place(x, y), self.key)
    }

    #[inline(always)]
    fn plan(&self) -> Plan {
        Plan::through_vector(self.vector.len() as u32, self.key)
    }

    /// The curve is walked once for a path, and not again for each domain.
    #[inline(always)]
    fn place(&self, x: u32, y: u32) -> u32 {
        Self::place_on_curve(hilbert_index(x % MAX_SIDE, y % MAX_SIDE)) ^ (outside_key(x, y) << 8)
    }

    #[inline(always)]
    fn in_domain(&self, place: u32, index: u32, key: u32) -> Shifted<'a> {
        self.at(place, key).sample(index)
    }
}

/// A pixel, or one of its samples.
#[derive(Clone, Copy, Debug)]
pub struct Shifted<'a> {
    vector: &'a [Quad],
    /// What multiplies the vector in the first lap.
    shift: u32,
    /// Later laps are made from these.
    place: u32,
    index: u32,
    key: u32,
}

const _: () = assert!(size_of::<Shifted>() <= 32);

impl Pixel for Shifted<'_> {
    type Sample = Self;

    #[inline(always)]
    fn sample(&self, index: u32) -> Self {
        let shift = self.shift.wrapping_add(ShiftedLattice::sample_shift(index, self.key));
        Self { shift, index, ..*self }
    }
}

impl Shifted<'_> {
    /// The shift of the lap that holds a dimension past the vector's end, and its number in that lap.
    #[inline(always)]
    fn later_lap(&self, dimension: u32) -> (u32, usize) {
        // Hidden, or a GPU would compute all of this for every draw.
        let dimension = opaque(dimension);
        let inside = dimension % (words(self.vector).len() as u32).max(1);
        let key = PathState::lap_key(self.key, dimension - inside);
        let shift = ShiftedLattice::shuffled_shift(self.place, key);
        (shift.wrapping_add(ShiftedLattice::sample_shift(self.index, key)), inside as usize)
    }

    /// The products of a group's shift and what `pick` takes of its components.
    #[inline(always)]
    fn scaled<const N: usize>(&self, group: u32, pick: impl Fn(&Quad) -> [u32; N]) -> [u32; N] {
        let (shift, components) = match self.vector.get(group as usize) {
            Some(quad) => (self.shift, pick(quad)),
            None => {
                let (shift, inside) = self.later_lap(group << 2);
                (shift, self.vector.get(inside / 4).map_or([1; N], pick))
            }
        };
        core::array::from_fn(|lane| shift.wrapping_mul(components[lane]))
    }
}

impl Point for Shifted<'_> {
    #[inline(always)]
    fn coordinate(&self, dimension: u32) -> u32 {
        let vector = words(self.vector);
        if let Some(&component) = vector.get(dimension as usize) {
            return self.shift.wrapping_mul(component);
        }
        let (shift, inside) = self.later_lap(dimension);
        shift.wrapping_mul(*vector.get(inside).unwrap_or(&1))
    }

    #[inline(always)]
    fn pair(&self, pair: u32) -> [u32; 2] {
        let first = pair as usize % 2 * 2;
        self.scaled((pair << 1) / 4, |quad| [quad.0[first], quad.0[first + 1]])
    }

    #[inline(always)]
    fn group(&self, group: u32) -> [u32; 4] {
        self.scaled(group, |quad| quad.0)
    }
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
