//! How large an image's error is, and how it looks.

use super::image::ErrorImage;
use crate::error::{Result, require};

/// A pixel's neighbours are those within this distance along each axis.
const NEAR: usize = 2;
/// An outlier errs by this many times its neighbours' RMS error, and by at least `VISIBLE`.
const OUTLIER: f64 = 5.0;
const VISIBLE: f64 = 0.01;
/// The longest period that is looked for. Halton's lie at products of 2 and 3.
const LONGEST_LAG: isize = 18;

/// The measures of one image's error.
///
/// ```
/// use cuqmc::quality::{ErrorImage, Noise};
///
/// // A grey image whose pixels are too bright and too dark by turns.
/// let reference = vec![0.5; 65 * 48 * 3];
/// let image: Vec<f32> = (0..65 * 48 * 3).map(|at| [0.45, 0.55][at / 3 % 2]).collect();
/// let noise = Noise::of(&ErrorImage::of_render(65, 48, &image, &reference)?)?;
/// assert!(noise.raw > 0.09 && noise.blurred < 0.001 && noise.pattern > 0.99);
/// # Ok::<(), cuqmc::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Noise {
    /// The root mean square of the error.
    pub raw: f64,
    /// The same after the [blur](ErrorImage::blurred).
    pub blurred: f64,
    /// The number of pixels that err by at least 0.01, and by five times the root mean square of
    /// the 24 pixels around them.
    pub outliers: f64,
    /// The highest correlation of the error with a copy of itself that is moved by `lag`. White
    /// noise has about 0, and a pattern that repeats exactly has 1.
    pub pattern: f64,
    /// How far that copy is moved: up to 18 pixels across, and up to 18 down.
    pub lag: [isize; 2],
}

impl Noise {
    /// The shortest side of an [`ErrorImage`] that leaves enough pixels for every measure.
    pub const MIN_SIDE: usize = 30;

    /// Measures an error image.
    pub fn of(error: &ErrorImage) -> Result<Self> {
        let (width, height, least) = (error.width, error.height, Self::MIN_SIDE);
        require!(
            width.min(height) >= least,
            "{width}x{height} errors are too few to measure; give each side at least {least}"
        );
        let squares = ErrorImage::from_fn(error.width, error.height, |x, y| error.at(x, y).powi(2));
        let energy = squares.convolved(&[1.0; 2 * NEAR + 1]);
        let inner = |x, y| error.at(x + NEAR, y + NEAR);
        let outliers = ErrorImage::from_fn(energy.width, energy.height, |x, y| {
            let square = inner(x, y).powi(2);
            let around = (energy.at(x, y) - square) / ((2 * NEAR + 1).pow(2) - 1) as f64;
            f64::from(square > (OUTLIER * OUTLIER * around).max(VISIBLE * VISIBLE))
        });
        // Evened out, or the noisiest corner of the image would decide alone.
        let even = ErrorImage::from_fn(energy.width, energy.height, |x, y| {
            inner(x, y) / energy.at(x, y).sqrt().max(f64::MIN_POSITIVE)
        });
        let (pattern, lag) = highest_autocorrelation(&even);
        Ok(Self {
            raw: error.mean_square().sqrt(),
            blurred: error.blurred().mean_square().sqrt(),
            outliers: outliers.values.iter().sum(),
            pattern,
            lag,
        })
    }

    /// The average over several images, with the lag of the strongest pattern. Errors are
    /// averaged as squares. With no image, the measures are NaN.
    pub fn average(replicates: &[Self]) -> Self {
        let mean =
            |of: fn(&Self) -> f64| replicates.iter().map(of).sum::<f64>() / replicates.len() as f64;
        let strongest = replicates.iter().max_by(|a, b| a.pattern.total_cmp(&b.pattern));
        Self {
            raw: mean(|it| it.raw * it.raw).sqrt(),
            blurred: mean(|it| it.blurred * it.blurred).sqrt(),
            outliers: mean(|it| it.outliers),
            pattern: mean(|it| it.pattern),
            lag: strongest.map_or([0; 2], |it| it.lag),
        }
    }
}

/// The correlation, and the lag at which it is found.
fn highest_autocorrelation(image: &ErrorImage) -> (f64, [isize; 2]) {
    let (width, height) = (image.width, image.height);
    let average = image.values.iter().sum::<f64>() / image.values.len() as f64;
    let centred: Vec<f64> = image.values.iter().map(|value| value - average).collect();
    let row = |y: usize| &centred[y * width..][..width];
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let covariance = |[dx, dy]: [isize; 2]| {
        let (left, right) = (dx.min(0).unsigned_abs(), dx.max(0).unsigned_abs());
        let rows = 0..height - dy as usize;
        let pairs = rows.len() * (width - dx.unsigned_abs());
        let sums = rows.map(|y| dot(&row(y)[left..], &row(y + dy as usize)[right..]));
        sums.sum::<f64>() / pairs as f64
    };
    let variance = covariance([0, 0]).max(f64::MIN_POSITIVE);
    let across = -LONGEST_LAG..=LONGEST_LAG;
    let lags = (0..=LONGEST_LAG).flat_map(|dy| across.clone().map(move |dx| [dx, dy]));
    lags.filter(|&[dx, dy]| dy > 0 || dx > 0)
        .map(|lag| (covariance(lag) / variance, lag))
        .fold((0.0, [0, 0]), |best, next| if next.0 > best.0 { next } else { best })
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use cuqmc_kernels::pixel::Independent;
    use cuqmc_kernels::prelude::*;

    use super::*;

    /// Uniform in (−0.1, 0.1).
    fn white(x: usize, y: usize) -> f64 {
        let [u] = Independent::new().pixel(x as u32, y as u32).sample(0).draw(0);
        0.2 * f64::from(u) - 0.1
    }

    fn noise(error: impl Fn(usize, usize) -> f64) -> Noise {
        Noise::of(&ErrorImage::from_fn(200, 150, error)).unwrap()
    }

    #[test]
    fn a_bias_is_relative_and_survives_the_blur() {
        let measure = |found, expected| {
            let (image, reference) = ([found; 40 * 32 * 3], [expected; 40 * 32 * 3]);
            Noise::of(&ErrorImage::of_render(40, 32, &image, &reference).unwrap()).unwrap()
        };
        let found = measure(0.53, 0.48);
        assert!((found.raw - 0.1).abs() < 1e-6 && (found.blurred - 0.1).abs() < 1e-6);
        let none = measure(0.0, 0.0);
        assert_eq!([none.raw, none.blurred, none.outliers, none.pattern], [0.0; 4]);
    }

    #[test]
    fn white_noise_shrinks_by_the_blurs_norm_and_has_no_pattern() {
        let found = noise(white);
        assert!((found.raw * 3f64.sqrt() / 0.1 - 1.0).abs() < 0.01);
        assert!((found.raw / found.blurred / (2.0 * PI.sqrt() * 1.5) - 1.0).abs() < 0.05);
        assert!(found.outliers == 0.0 && found.pattern < 0.03, "{found:?}");
    }

    #[test]
    fn salt_and_pepper_are_outliers_but_a_noisy_edge_is_not() {
        let specks = |x, y| match (x, y) {
            (20, 30) => 0.5,
            (90, 7) => -0.5,
            (150, _) => 0.5,
            _ => white(x, y),
        };
        assert_eq!(noise(specks).outliers, 2.0);
    }

    #[test]
    fn a_repeat_is_found_at_its_period() {
        let rows = noise(|x, y| white(x % 12, y));
        assert!(rows.lag == [12, 0] && rows.pattern > 0.95, "{rows:?}");
        let slanted = noise(|x, y| white(x + 3 * (y / 11), y % 11));
        assert!(slanted.lag == [-3, 11] && slanted.pattern > 0.95, "{slanted:?}");
    }
}
