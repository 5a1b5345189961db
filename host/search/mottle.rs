//! Keeps the worst pair of dimensions from mottling the picture.
//!
//! The *flat field* of two dimensions is the share of a pixel's samples that have both coordinates
//! below ½. It should be ¼ everywhere. If the two components are equal up to sign modulo 27·2^m,
//! runs of 27 pixels with 2^m samples err together, which shows as patches. The mean error over
//! all pairs hardly notices one such pair, so each pair's mottle has a steep cost of its own.

use std::ops::RangeInclusive;

use super::choose::PERIOD;
use super::grid::{Grid, Unit};
use super::{blur, kernel};

/// Mottle is rated at up to 2^`BITS` samples per pixel.
const BITS: u32 = 4;
/// The columns that tell the residues modulo 2^`BITS` apart.
const COLUMNS: usize = 1 << (BITS - 2);
const _: () = assert!(PERIOD.is_multiple_of(COLUMNS));
/// The order of the binomial blur whose standard deviation is 4 pixels.
const BLUR_ORDER: usize = 64;

/// Rates flat fields, as far as runs of pixels of one length decide them.
pub(super) struct FlatField {
    bits: RangeInclusive<u32>,
    /// The weight of each difference between two pixels' shifts.
    blur: Vec<f64>,
    /// The blurred squared error of one sample of white noise.
    white: f64,
    /// [`kernel::halves`] at each multiple of one over this table's length.
    kernel: Vec<f64>,
}

impl FlatField {
    /// For runs of 3^`digits` pixels, and 2^m samples with m in `bits`, up to [`BITS`].
    pub fn new(digits: u32, bits: &RangeInclusive<u32>) -> Self {
        let blur = blur::difference_weights(BLUR_ORDER, digits);
        let points = blur.len() << BITS;
        let kernel = (0..points).map(|t| kernel::halves(t as f64 / points as f64)).collect();
        // Only the difference 0 counts in it, where each of the three terms of the kernel is 1.
        let white = 3.0 * blur[0];
        Self { bits: *bits.start()..=BITS.min(*bits.end()), blur, white, kernel }
    }

    /// Counts an error that a whole run shares about three times. It can be the same all over a
    /// window, and the peak of such a wave has three times its mean power.
    pub fn wary_of_whole_runs(mut self) -> Self {
        let extra = 2.0 / self.blur.len() as f64;
        self.blur.iter_mut().for_each(|weight| *weight += extra);
        self
    }

    /// The *mottle* of two components: the blurred RMS error of their flat field, as a ratio to
    /// white noise's, at the worst sample count.
    pub fn mottle(&self, components: [u32; 2]) -> f64 {
        let modulus = self.kernel.len() as u32;
        let [a, b] = components.map(|component| component % modulus);
        let sum_over_pixels = |sample: usize| -> f64 {
            let points = (sample as u32 * (modulus >> BITS)..).step_by(1 << BITS);
            let terms = points.zip(&self.blur).map(|(t, weight)| {
                let [x, y] = [a, b].map(|g| self.kernel[(t * g % modulus) as usize]);
                weight * (x + y + x * y)
            });
            terms.sum()
        };
        let sums: [f64; 1 << BITS] = std::array::from_fn(sum_over_pixels);
        let by_count = self.bits.clone().map(|m| sums.iter().step_by(1 << (BITS - m)).sum());
        (by_count.fold(0.0, f64::max) / self.white).sqrt()
    }
}

/// The rows that tell the residues modulo 81 apart.
const ROWS: usize = 2 * blur::RUN / 3;

/// Units of one class are equal modulo 81·2^[`BITS`].
pub(super) fn class(unit: Unit) -> usize {
    unit.row % ROWS * COLUMNS + unit.column % COLUMNS
}

/// The mottle of any two classes. It is about the mean over the digits that they leave open.
pub(super) fn by_class(bits: &RangeInclusive<u32>) -> Vec<Vec<f64>> {
    let (field, grid) = (FlatField::new(blur::DIGITS, bits), Grid::new(BITS, |_| blur::DIGITS));
    let all: Vec<u32> = grid.candidates.units().map(|unit| grid.component(unit)).collect();
    all.iter().map(|&a| all.iter().map(|&b| field.mottle([a, b])).collect()).collect()
}
