//! Simulated annealing of one tile.
//!
//! The variance of the error after a blur is a sum over pairs of pixels: the blur's overlap at
//! their distance, times the covariance of their errors. Heitz et al. get that covariance from
//! each pixel's estimates of a thousand random edges. Here it is exact, and one look-up:
//!
//! - By Crofton's formula, a random edge separates two points with a probability proportional to
//!   their distance. So the covariance of two pixels is a constant minus the mean distance from
//!   the samples of one to those of the other.
//! - Averaged over the sampler's seeds, that distance depends only on the difference of the two
//!   pixels' cells, which has 16 bits.
//!
//! The average over seeds is also why one tile serves all seeds and all pairs of dimensions.

use cuqmc_kernels::hash::child;
use cuqmc_tables::tiles::{CELLS, SIDE};

/// The number of values that a cell can take.
pub(super) const VALUES: usize = 1 << 16;

/// What the cells of a tile mean.
pub(super) trait Cells {
    /// How much the blurred error counts at 1, 2, 4, … samples.
    const WEIGHTS: &[f64];

    /// The difference of two cells.
    fn difference(left: u16, right: u16) -> u16;

    /// For each difference, the mean distance between the first samples of two pixels.
    fn distances(&self) -> Vec<f64>;

    /// For each sequence that the tile should suit, the differences from its sample 0 to its
    /// samples 1, 2, 4, …, one fewer than there are weights.
    fn doublings(&self) -> Vec<Vec<u16>>;

    /// A cell that differs from `cell` at a few sample counts only.
    fn nudged(&self, cell: u16, random: u32) -> u16;

    /// The bits that two neighbours exchange.
    fn exchanged(random: u32) -> u16;
}

const RADIUS: i32 = 6;
/// The overlap of two Gaussian blurs of 1.5 pixels is exp(−d²/9). A slightly narrower one loses
/// less at the radius, and leaves less error under that blur.
const OVERLAP_WIDTH: f64 = 7.0;
/// Energies are integers, so that every machine makes the same tiles. These are their units.
const OVERLAP_ONE: f64 = 256.0;
const COVARIANCE_ONE: f64 = 8192.0;
/// The largest rise in energy that the first sweep may accept.
const HEAT: f64 = 0.15 * OVERLAP_ONE * COVARIANCE_ONE;
const MOVES_A_SWEEP: u32 = 4;

pub(super) fn anneal<C: Cells>(cells: &C, sweeps: u32, key: u32, progress: impl Fn()) -> Vec<u16> {
    let mut tile = Tile {
        values: Box::new(std::array::from_fn(|pixel| child(key, pixel as u32) as u16)),
        covariance: covariance(cells),
        neighbours: neighbours(),
    };
    for sweep in 0..sweeps {
        let heat = (HEAT * f64::from(sweeps - sweep) / f64::from(sweeps)) as u64;
        let mut draws = (0..).map(|draw| child(child(!key, sweep), draw));
        let mut random = || draws.next().unwrap_or_default();
        for pixel in (0..MOVES_A_SWEEP).flat_map(|_| 0..CELLS) {
            // A uniform threshold anneals as well as Metropolis's, and needs no logarithm.
            let tolerance = |random: u32| ((heat * u64::from(random)) >> 32) as i32;
            let nudged = cells.nudged(tile.values[pixel], random());
            if tile.rise::<C>(pixel, nudged) < tolerance(random()) {
                tile.values[pixel] = nudged;
            }
            // A swap barely changes the low frequencies of the error, so swaps are still accepted
            // when it has become too cold for a change to a single cell.
            let other = (pixel + [1, SIDE - 1, SIDE, SIDE + 1][random() as usize % 4]) % CELLS;
            tile.try_swap::<C>([pixel, other], C::exchanged(random()), tolerance(random()));
        }
        progress();
    }
    tile.values.to_vec()
}

struct Tile {
    values: Box<[u16; CELLS]>,
    covariance: Box<[i16; VALUES]>,
    /// The offset of each neighbour, and the overlap with it.
    neighbours: Vec<(usize, i32)>,
}

impl Tile {
    /// How much the energy would rise if `pixel` took `value`.
    fn rise<C: Cells>(&self, pixel: usize, value: u16) -> i32 {
        let present = self.values[pixel];
        let term = |&(offset, overlap): &(usize, i32)| {
            let neighbour = self.values[pixel.wrapping_add(offset) % CELLS];
            let with =
                |value| i32::from(self.covariance[usize::from(C::difference(value, neighbour))]);
            // The overlaps sum to under 2^13 and covariances differ by under 2^16: no overflow.
            overlap.wrapping_mul(with(value) - with(present))
        };
        self.neighbours.iter().map(term).fold(0, i32::wrapping_add)
    }

    fn try_swap<C: Cells>(&mut self, [first, second]: [usize; 2], bits: u16, tolerance: i32) {
        let flips = (self.values[first] ^ self.values[second]) & bits;
        if flips == 0 {
            return;
        }
        let rise = self.rise::<C>(first, self.values[first] ^ flips);
        self.values[first] ^= flips;
        let accepted = rise + self.rise::<C>(second, self.values[second] ^ flips) < tolerance;
        self.values[if accepted { second } else { first }] ^= flips;
    }
}

fn neighbours() -> Vec<(usize, i32)> {
    let square =
        (-RADIUS..=RADIUS).flat_map(|y| (-RADIUS..=RADIUS).map(move |x| (x, y, x * x + y * y)));
    let disc = square.filter(|(.., squared)| (1..=RADIUS * RADIUS).contains(squared));
    let overlap =
        |squared: i32| (OVERLAP_ONE * (-f64::from(squared) / OVERLAP_WIDTH).exp()).round() as i32;
    disc.map(|(x, y, squared)| {
        ((y * SIDE as i32 + x).rem_euclid(CELLS as i32) as usize, overlap(squared))
    })
    .collect()
}

/// For each difference, the weighted sum of the correlations at 1, 2, 4, … samples.
fn covariance<C: Cells>(cells: &C) -> Box<[i16; VALUES]> {
    let distances = cells.distances();
    let mean = distances.iter().sum::<f64>() / VALUES as f64;
    let sequences = cells.doublings();
    let norm = C::WEIGHTS.iter().map(|weight| weight * weight).sum::<f64>().sqrt()
        * sequences.len() as f64;
    let mut total = vec![0.0; VALUES];
    for doublings in &sequences {
        let mut covariance: Vec<f64> = distances.iter().map(|distance| mean - distance).collect();
        for (level, weight) in C::WEIGHTS.iter().enumerate() {
            // Twice the samples are the same samples, and a copy of them moved by one doubling.
            if let Some(step) = level.checked_sub(1).map(|earlier| doublings[earlier]) {
                let at = |difference: u16| covariance[usize::from(difference)];
                covariance =
                    (0..=u16::MAX).map(|d| (at(d) + at(C::difference(d, step))) / 2.0).collect();
            }
            let scale = COVARIANCE_ONE * weight / (norm * covariance[0]);
            total
                .iter_mut()
                .zip(&covariance)
                .for_each(|(total, covariance)| *total += scale * covariance);
        }
    }
    Box::new(std::array::from_fn(|difference| total[difference].round() as i16))
}
