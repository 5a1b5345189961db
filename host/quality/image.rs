//! The error of each pixel of a square window.

use rustfft::FftPlanner;
use rustfft::num_complex::Complex64;

/// The blur's standard deviation, in pixels.
const SIGMA: f64 = 1.5;
/// Where the blur is cut off: at 0.4% of its peak.
const RADIUS: usize = 5;

/// Each pixel's estimate of one integral, minus that integral.
#[derive(Clone, Debug, PartialEq)]
pub struct ErrorImage {
    pub(super) side: usize,
    pub(super) values: Vec<f64>,
}

impl ErrorImage {
    /// The width, which is also the height.
    pub fn side(&self) -> usize {
        self.side
    }

    /// The errors, row after row.
    pub fn values(&self) -> &[f64] {
        &self.values
    }

    /// The mean of the squared errors.
    pub fn mean_square(&self) -> f64 {
        self.values.iter().map(|error| error * error).sum::<f64>() / self.values.len() as f64
    }

    /// After a Gaussian blur of 1.5 pixels, which stands in for the eye or a denoiser.
    ///
    /// The result lacks a border of 5 pixels. Wrapping around instead would join pixels that are
    /// no neighbours, and charge blue noise for the seam.
    pub fn blurred(&self) -> Self {
        let gaussian = |k: usize| (-0.5 * ((k as f64 - RADIUS as f64) / SIGMA).powi(2)).exp();
        let taps: [f64; 2 * RADIUS + 1] = std::array::from_fn(gaussian);
        let total: f64 = taps.iter().sum();
        let side = self.side.saturating_sub(2 * RADIUS);
        // Filters `rows` rows of `source`, whose rows are `pitch` long, with taps `step` apart.
        let filter = |source: &[f64], rows: usize, pitch: usize, step: usize| {
            let mut target = vec![0.0; rows * side];
            for (y, row) in target.chunks_mut(side.max(1)).enumerate() {
                for (k, tap) in taps.iter().enumerate() {
                    let weight = tap / total;
                    for (sum, value) in row.iter_mut().zip(&source[y * pitch + k * step..]) {
                        *sum += weight * value;
                    }
                }
            }
            target
        };
        let across = filter(&self.values, self.side, self.side, 1);
        Self { side, values: filter(&across, side, side, side) }
    }

    /// The power at each frequency, row after row, with frequency 0 in the middle. Its mean is
    /// [`mean_square`](Self::mean_square): white noise is flat, and blue noise has a dark centre.
    pub fn power_spectrum(&self) -> Vec<f64> {
        let side = self.side;
        if side == 0 {
            return Vec::new();
        }
        let fft = FftPlanner::new().plan_fft_forward(side);
        let mut data: Vec<Complex64> = self.values.iter().map(Complex64::from).collect();
        for _ in 0..2 {
            fft.process(&mut data);
            // Transposes, and moves the middle of each transformed row to frequency 0.
            let from = |p: usize| p % side * side + (p / side + side.div_ceil(2)) % side;
            data = (0..data.len()).map(|p| data[from(p)]).collect();
        }
        data.iter().map(|value| value.norm_sqr() / data.len() as f64).collect()
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::{PI, TAU};

    use super::*;

    /// A cosine with `across` and `down` periods in a window of 40 pixels.
    fn wave(across: usize, down: usize) -> ErrorImage {
        let value = |p: usize| (TAU * (p % 40 * across + p / 40 * down) as f64 / 40.0).cos();
        ErrorImage { side: 40, values: (0..1600).map(value).collect() }
    }

    #[test]
    fn the_blur_damps_a_wave_as_a_gaussian_does() {
        for (across, down) in [(0, 0), (4, 0), (0, 4), (4, 8)] {
            let image = wave(across, down);
            let frequency_squared = (across * across + down * down) as f64 / 1600.0;
            let expected = (-4.0 * PI * PI * 1.5 * 1.5 * frequency_squared).exp();
            let kept = image.blurred().mean_square() / image.mean_square();
            assert!(
                (kept / expected - 1.0).abs() < 0.01,
                "{across}, {down}: {kept} for {expected}"
            );
        }
    }

    #[test]
    fn a_wave_has_two_peaks_around_the_middle() {
        for (place, power) in wave(3, 7).power_spectrum().into_iter().enumerate() {
            let peak = [(20 + 3, 20 + 7), (20 - 3, 20 - 7)].contains(&(place % 40, place / 40));
            assert!((power - if peak { 400.0 } else { 0.0 }).abs() < 1e-9, "{place}: {power}");
        }
    }
}
