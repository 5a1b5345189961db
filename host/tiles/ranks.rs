//! The cells of `blue-sobol`: ranks, which are xored into the index.
//!
//! Sobol's sequence is linear, so the first samples of two pixels differ by the point whose index
//! is the xor of their ranks. At 2^m samples the low m bits only reorder a pixel's samples.

use cuqmc_kernels::prelude::*;
use cuqmc_kernels::sequence::DigitalNet;

use super::anneal::{Cells, VALUES};

pub(super) struct Ranks;

impl Cells for Ranks {
    /// One sample weighs most, as the noisiest case. The last count weighs more than those before
    /// it, because no higher count helps to optimise its bit of the rank.
    const WEIGHTS: &[f64] = &[2.0, 1.0, 1.1, 1.0, 1.0, 1.0, 1.6];

    fn difference(left: u16, right: u16) -> u16 {
        left ^ right
    }

    /// Owen's scramble keeps only the number of leading bits that two coordinates share.
    fn distances(&self) -> Vec<f64> {
        let by_prefix: [[f64; 33]; 33] =
            std::array::from_fn(|x| std::array::from_fn(|y| mean_distance([x, y])));
        let prefixes =
            |index| DigitalNet::sobol().point(index).pair(0).map(|u| u.leading_zeros() as usize);
        (0..VALUES as u64).map(prefixes).map(|[x, y]| by_prefix[x][y]).collect()
    }

    fn doublings(&self) -> Vec<Vec<u16>> {
        vec![(0..Self::WEIGHTS.len() - 1).map(|bit| 1 << bit).collect()]
    }

    /// Flips a bit and any of the three above it.
    fn nudged(&self, cell: u16, random: u32) -> u16 {
        cell ^ ((random & 15 | 1) << ((random >> 4) % 14)) as u16
    }

    /// All bits, those from some bit up, or those up to it.
    fn exchanged(random: u32) -> u16 {
        let bit = (random >> 2) % 12;
        match random & 3 {
            0 => u16::MAX << bit,
            1 => (2 << bit) - 1,
            _ => u16::MAX,
        }
    }
}

/// The mean distance of two random points that share this many leading bits on each axis.
///
/// On one axis they lie in opposite halves of an interval, so their gap has a triangular density.
fn mean_distance(prefixes: [usize; 2]) -> f64 {
    const STEPS: u32 = 32;
    let [width, height] = prefixes.map(|prefix| 1.0 / (1u64 << prefix) as f64);
    let gaps = (0..STEPS).map(|step| (f64::from(step) + 0.5) / f64::from(STEPS));
    let weighted = gaps.map(|gap| (gap, 4.0 * gap.min(1.0 - gap) / f64::from(STEPS)));
    let pairs = weighted
        .clone()
        .flat_map(|x| weighted.clone().map(move |y| (x.0 * width, y.0 * height, x.1 * y.1)));
    pairs.map(|(x, y, weight)| weight * (x * x + y * y).sqrt()).sum()
}
