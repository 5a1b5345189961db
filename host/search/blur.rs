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

/// The blur is the binomial filter of order 9, whose standard deviation is 1.5 pixels. A Gaussian
/// would need `exp`, which differs between maths libraries.
const ORDER: usize = 9;
/// The side of the image that the differences are counted in.
const SIDE: usize = 128;

/// Entry d is the weight of the difference d / 81 in the blurred mean squared error.
pub(super) fn difference_weights() -> [f64; RUN] {
    // The filter's autocorrelation is the binomial filter of twice the order.
    let mut overlap = [1u64; 2 * ORDER + 1];
    for k in 1..overlap.len() {
        overlap[k] = overlap[k - 1] * (2 * ORDER + 1 - k) as u64 / k as u64;
    }
    let padded = SIDE + 2 * ORDER;
    let places: Vec<(usize, usize)> = (0..padded * padded)
        .map(|p| hilbert_index((p % padded) as u32, (p / padded) as u32) as usize)
        .map(|h| (h / RUN, mirror(h % RUN)))
        .collect();

    let mut counts = [0u64; RUN];
    for corner in (0..SIDE).flat_map(|y| (0..SIDE).map(move |x| y * padded + x)) {
        let (run, shift) = places[corner + ORDER * padded + ORDER];
        for (dy, down) in overlap.iter().enumerate() {
            for (&(other_run, other), across) in places[corner + dy * padded..].iter().zip(&overlap)
            {
                if other_run == run {
                    // Counted both ways, which makes the weights exactly symmetric.
                    counts[(RUN + shift - other) % RUN] += down * across;
                    counts[(RUN + other - shift) % RUN] += down * across;
                }
            }
        }
    }
    let total = (2 * (SIDE * SIDE) as u64) << (4 * ORDER);
    counts.map(|count| count as f64 / total as f64)
}

/// Each `row` of a `shell` holds points of one shifted copy of the lattice. This gives its shift,
/// in units of 1/81.
pub(super) fn difference(grid: &Grid, shell: &Shell, row: usize) -> usize {
    let (_, ternary) = grid.residues(Unit { column: 0, row });
    ternary as usize * 3usize.pow(DIGITS - shell.threes) % RUN
}

/// 81·φ₃(`digits`).
fn mirror(digits: usize) -> usize {
    (0..DIGITS).fold(0, |mirrored, place| 3 * mirrored + digits / 3usize.pow(place) % 3)
}
