//! The cells of `blue-lattice`: shifts modulo one, a byte for each axis with x in the high one.

use super::Annealing;
use super::anneal::Cells;
use crate::error::GeneratorError;
use crate::generator::{Generator, Lattice};

pub(super) struct Shifts {
    pairs: Vec<[u8; 2]>,
}

impl Shifts {
    pub fn for_vector(vector: Option<&Lattice>) -> Result<Self, GeneratorError> {
        let render = Generator::render(Annealing::DIMENSIONS)?.into_lattice()?;
        let vector = vector.unwrap_or(&render);
        vector.sequence_points()?;
        if vector.dimensions() < 2 {
            return Err(GeneratorError::Dimensions { asked: 2, limit: vector.dimensions() });
        }
        let pairs = vector.components().as_chunks().0.iter().take(Annealing::DIMENSIONS / 2);
        Ok(Self { pairs: pairs.map(ratio).collect() })
    }
}

impl Cells for Shifts {
    /// One sample weighs most: it is the only count that is blue with every vector.
    const WEIGHTS: &[f64] = &[5.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0];

    fn difference(left: u16, right: u16) -> u16 {
        let (left, right) = (left.to_be_bytes(), right.to_be_bytes());
        u16::from_be_bytes([left[0].wrapping_sub(right[0]), left[1].wrapping_sub(right[1])])
    }

    /// The seed shifts both points alike. With probability d, that wraps one of two coordinates
    /// that differ by d, and leaves them 1 − d apart.
    fn distances(&self) -> Vec<f64> {
        let gaps = |byte: u8| {
            let gap = f64::from(byte) / 256.0;
            [(gap, 1.0 - gap), (1.0 - gap, gap)]
        };
        let mean_distance = |difference: u16| {
            let [across, down] = difference.to_be_bytes().map(gaps);
            across.iter().flat_map(|(x, p)| down.map(|(y, q)| p * q * (x * x + y * y).sqrt())).sum()
        };
        (0..=u16::MAX).map(mean_distance).collect()
    }

    fn doublings(&self) -> Vec<Vec<u16>> {
        let samples =
            |&pair| (0..Self::WEIGHTS.len() - 1).map(|bit| point(pair, 1 << bit)).collect();
        self.pairs.iter().map(samples).collect()
    }

    /// A step of a point of the lattice, which changes nothing at the counts that include that
    /// point, or a short step, which changes little at low counts.
    fn nudged(&self, cell: u16, random: u32) -> u16 {
        let [choice, scale, x, y] = random.to_be_bytes();
        let step = match choice & 1 {
            0 => point(self.pairs[usize::from(y) % self.pairs.len()], x >> (scale % 6 + 2)),
            _ => u16::from_be_bytes([x, y].map(|byte| (byte as i8 >> (scale % 6)) as u8)),
        };
        Self::difference(cell, step)
    }

    /// Both axes, or one.
    fn exchanged(random: u32) -> u16 {
        [0xffff, 0xffff, 0xff00, 0x00ff][random as usize % 4]
    }
}

/// Scales a pair so that it starts with 1, where that is possible. Its lattices of up to 256 points
/// stay the same, so vectors with the same ratios get the same tile.
fn ratio(pair: &[u64; 2]) -> [u8; 2] {
    let [first, second] = pair.map(|component| component as u8);
    // The 64th power of an odd number is 1 modulo 256.
    if first % 2 == 1 { [1, second.wrapping_mul(first.wrapping_pow(63))] } else { [first, second] }
}

/// One of the first 256 points of a lattice sequence, which one byte per axis holds exactly.
fn point(pair: [u8; 2], index: u8) -> u16 {
    u16::from_be_bytes(pair.map(|component| index.reverse_bits().wrapping_mul(component)))
}
