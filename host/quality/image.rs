//! The error of each pixel of an image, and the blur that stands in for the eye.

use rustfft::FftPlanner;
use rustfft::num_complex::Complex64;

use crate::error::{Error, Result, require};

/// The blur's standard deviation, in pixels.
const SIGMA: f64 = 1.5;
/// Where the blur is cut off: at 0.4% of its peak.
const RADIUS: usize = 5;
/// Added to a reference's luminance before dividing by it, so that black does not dominate.
const DARK: f64 = 0.02;

/// Each pixel's estimate, minus its true value.
#[derive(Clone, Debug, PartialEq)]
pub struct ErrorImage {
    pub(super) width: usize,
    pub(super) height: usize,
    pub(super) values: Vec<f64>,
}

impl ErrorImage {
    /// From your own errors, row after row. Each must be finite.
    pub fn new(width: usize, height: usize, values: Vec<f64>) -> Result<Self> {
        check_length("errors", values.len(), [width, height, 1])?;
        if let Some(at) = values.iter().position(|value| !value.is_finite()) {
            let (x, y, value) = (at % width, at / width, values[at]);
            let message = format!("pixel ({x}, {y}) holds {value}; every value must be finite");
            return Err(Error::Invalid(message));
        }
        Ok(Self { width, height, values })
    }

    /// The error of a rendered image's luminance, relative to that of a converged `reference`.
    ///
    /// Both hold linear red, green and blue, pixel after pixel and row after row. Each error is
    /// divided by the mean luminance of the 3×3 reference pixels around it, plus 0.02. So the
    /// result lacks the outermost pixels.
    pub fn of_render(
        width: usize,
        height: usize,
        image: &[f32],
        reference: &[f32],
    ) -> Result<Self> {
        require!(width.min(height) >= 3, "the image is {width}x{height}; it must be at least 3x3");
        // Linear, because any tone curve would turn noise into a bias that no blur removes.
        let luminance = |what, rgb: &[f32]| {
            check_length(what, rgb.len(), [width, height, 3])?;
            let of = |pixel: &[f32; 3]| {
                let [red, green, blue] = pixel.map(f64::from);
                0.2126 * red + 0.7152 * green + 0.0722 * blue
            };
            Self::new(width, height, rgb.as_chunks().0.iter().map(of).collect())
        };
        let found = luminance("values in the image", image)?;
        let expected = luminance("values in the reference", reference)?;
        // The eye adapts to a pixel's surroundings. Against its own luminance alone, the few dim
        // pixels that border on a lamp would outweigh the rest of the image.
        let around = expected.convolved(&[1.0 / 3.0; 3]);
        Ok(Self::from_fn(around.width, around.height, |x, y| {
            (found.at(x + 1, y + 1) - expected.at(x + 1, y + 1)) / (around.at(x, y).max(0.0) + DARK)
        }))
    }

    /// The number of columns.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The number of rows.
    pub fn height(&self) -> usize {
        self.height
    }

    /// The width. The images of an [`Experiment`](super::Experiment) are square.
    pub fn side(&self) -> usize {
        self.width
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
        self.convolved(&taps.map(|tap| tap / total))
    }

    /// The power at each frequency, row after row, with frequency 0 in the middle. Its mean is
    /// [`mean_square`](Self::mean_square): white noise is flat, and blue noise has a dark centre.
    pub fn power_spectrum(&self) -> Vec<f64> {
        if self.values.is_empty() {
            return Vec::new();
        }
        let mut planner = FftPlanner::new();
        let mut data: Vec<Complex64> = self.values.iter().map(Complex64::from).collect();
        for (length, rows) in [(self.width, self.height), (self.height, self.width)] {
            planner.plan_fft_forward(length).process(&mut data);
            // Transposes, and moves frequency 0 to the middle of each transformed row.
            let from = |p: usize| p % rows * length + (p / rows + length.div_ceil(2)) % length;
            data = (0..data.len()).map(|p| data[from(p)]).collect();
        }
        data.iter().map(|value| value.norm_sqr() / data.len() as f64).collect()
    }

    pub(super) fn from_fn(width: usize, height: usize, at: impl Fn(usize, usize) -> f64) -> Self {
        let values = (0..width * height).map(|p| at(p % width, p / width)).collect();
        Self { width, height, values }
    }

    pub(super) fn at(&self, x: usize, y: usize) -> f64 {
        self.values[y * self.width + x]
    }

    /// Filters along both axes, and keeps only the pixels where the whole kernel fits.
    pub(super) fn convolved(&self, kernel: &[f64]) -> Self {
        let [width, height] = [self.width, self.height].map(|n| n.saturating_sub(kernel.len() - 1));
        // Filters `rows` rows of `source`, whose rows are `pitch` long, with taps `step` apart.
        let filter = |source: &[f64], rows: usize, pitch: usize, step: usize| {
            let mut target = vec![0.0; rows * width];
            for (y, row) in target.chunks_mut(width.max(1)).enumerate() {
                for (k, weight) in kernel.iter().enumerate() {
                    for (sum, value) in row.iter_mut().zip(&source[y * pitch + k * step..]) {
                        *sum += weight * value;
                    }
                }
            }
            target
        };
        let across = filter(&self.values, self.height, self.width, 1);
        Self { width, height, values: filter(&across, height, width, width) }
    }
}

fn check_length(what: &str, found: usize, [width, height, channels]: [usize; 3]) -> Result<()> {
    let needed = (width as u128 * height as u128).saturating_mul(channels as u128);
    require!(needed > 0, "the image is {width}x{height}; each side must be at least 1");
    require!(
        found as u128 == needed,
        "there are {found} {what}, but {width}x{height} pixels need {needed}"
    );
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::f64::consts::{PI, TAU};

    use super::*;

    /// A cosine with `across` and `down` periods in a window of 40 pixels.
    fn wave(across: usize, down: usize) -> ErrorImage {
        let value = |p: usize| (TAU * (p % 40 * across + p / 40 * down) as f64 / 40.0).cos();
        ErrorImage { width: 40, height: 40, values: (0..1600).map(value).collect() }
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

    #[test]
    fn an_oblong_image_has_its_peaks_in_the_same_place() {
        let value = |p: usize| (TAU * ((p % 20) as f64 * 3.0 / 20.0 + (p / 20) as f64 / 9.0)).cos();
        let image = ErrorImage::new(20, 9, (0..180).map(value).collect()).unwrap();
        for (place, power) in image.power_spectrum().into_iter().enumerate() {
            let peak = [(10 + 3, 4 + 1), (10 - 3, 4 - 1)].contains(&(place % 20, place / 20));
            assert!((power - if peak { 45.0 } else { 0.0 }).abs() < 1e-9, "{place}: {power}");
        }
    }
}
