//! What a blur of the image does to the error of the shifted lattice.
//!
//! The samples of two pixels are the same lattice, shifted by (φ₃(h) − φ₃(h′))·g, where h and h′
//! are their places on the Hilbert curve. The blurred error is therefore a sum over these
//! differences of φ₃. Each is weighted by how often the blur mixes two pixels with that difference.

use cuqmc_kernels::pixel::hilbert_index;

use super::grid::{Grid, Shell, Unit};

/// A difference is taken to this many digits in base 3, which tells 81 consecutive pixels apart.
pub(super) const DIGITS: u32 = 4;
/// 3^`DIGITS`.
pub(super) const RUN: usize = 81;

/// The side of the image that the differences are counted in.
const SIDE: usize = 128;

/// Entry d is the weight of the difference d / 3^`digits` in the blurred mean squared error.
///
/// The blur is the binomial filter of this `order`, whose variance is a quarter of it. A Gaussian
/// would need `exp`, which differs between maths libraries.
pub(super) fn difference_weights(order: usize, digits: u32) -> Vec<f64> {
    let (run, overlap) = (3usize.pow(digits), overlap(order));
    let reach = overlap.len() / 2;
    let padded = SIDE + 2 * reach;
    let places: Vec<(usize, usize)> = (0..padded * padded)
        .map(|p| hilbert_index((p % padded) as u32, (p / padded) as u32) as usize)
        .map(|h| (h / run, mirror(h, digits)))
        .collect();

    let mut sums = vec![0.0; run];
    for corner in (0..SIDE).flat_map(|y| (0..SIDE).map(move |x| y * padded + x)) {
        let (own_run, shift) = places[corner + reach * padded + reach];
        for (dy, down) in overlap.iter().enumerate() {
            for (&(other_run, other), across) in places[corner + dy * padded..].iter().zip(&overlap)
            {
                if other_run == own_run {
                    sums[shift.abs_diff(other)] += down * across;
                }
            }
        }
    }
    // Counted both ways, which makes the weights exactly symmetric.
    (0..run).map(|d| (sums[d] + sums[(run - d) % run]) / (2 * SIDE * SIDE) as f64).collect()
}

/// The filter's autocorrelation, which is the binomial filter of twice the order, without its
/// negligible tails.
fn overlap(order: usize) -> Vec<f64> {
    let mut taps = vec![1.0];
    for _ in 0..2 * order {
        taps =
            [&[0.0], &taps[..], &[0.0]].concat().windows(2).map(|w| (w[0] + w[1]) / 2.0).collect();
    }
    taps.retain(|&tap| tap > 1e-4);
    taps
}

/// Each `row` of a `shell` holds points of one shifted copy of the lattice. This gives its shift,
/// in units of 1/81.
pub(super) fn difference(grid: &Grid, shell: &Shell, row: usize) -> usize {
    let (_, ternary) = grid.residues(Unit { column: 0, row });
    ternary as usize * 3usize.pow(DIGITS - shell.threes) % RUN
}

/// The last `digits` digits of `place` in base 3, mirrored.
fn mirror(place: usize, digits: u32) -> usize {
    (0..digits).fold(0, |mirrored, k| 3 * mirrored + place / 3usize.pow(k) % 3)
}
