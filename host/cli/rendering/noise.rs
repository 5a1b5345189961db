//! How far an image is from a reference, and how its error looks.

use image::{Rgb, RgbImage};

use super::Image;
use super::field::{Field, mean, root_mean_square};

/// Added to the reference's luminance before dividing by it, so that black does not dominate.
const DARK: f64 = 0.02;
/// The standard deviation, in pixels, of the blur that stands for the eye.
const BLUR: f64 = 1.5;
const BLUR_RADIUS: usize = 5;
/// A pixel's neighbours are those within this distance along each axis.
const NEAR: usize = 2;
/// An outlier errs by this many times its neighbours' RMS error, and by at least `VISIBLE`.
const OUTLIER: f64 = 5.0;
const VISIBLE: f64 = 0.01;
/// The longest period that is looked for. Halton's lie at products of 2 and 3.
const LONGEST_LAG: isize = 18;

/// The least side that leaves enough pixels for every measure.
pub const MIN_SIDE: u32 = 32;

/// The measures of one image's error, relative to the reference's luminance.
#[derive(Clone, Copy, Debug)]
pub struct Noise {
    /// Root mean square.
    pub raw: f64,
    /// The same after a Gaussian blur.
    pub blurred: f64,
    /// Pixels that stand out from the noise around them.
    pub outliers: f64,
    /// The highest correlation of the error with itself, moved by `lag`.
    pub pattern: f64,
    pub lag: [isize; 2],
}

impl Noise {
    /// The images have one size, with sides of at least [`MIN_SIDE`].
    pub fn measure(image: &Image, reference: &Image) -> Self {
        Self::of(&relative_error(image, reference))
    }

    fn of(error: &Field) -> Self {
        let squares = Field::new(error.width, error.height, |x, y| error.at(x, y).powi(2));
        let energy = squares.convolved(&[1.0; 2 * NEAR + 1]);
        let inner = |x, y| error.at(x + NEAR, y + NEAR);
        let outliers = Field::new(energy.width, energy.height, |x, y| {
            let square = inner(x, y).powi(2);
            let around = (energy.at(x, y) - square) / ((2 * NEAR + 1).pow(2) - 1) as f64;
            f64::from(square > (OUTLIER * OUTLIER * around).max(VISIBLE * VISIBLE))
        });
        // Evened out, or the noisiest corner of the image would decide alone.
        let even = Field::new(energy.width, energy.height, |x, y| {
            inner(x, y) / energy.at(x, y).sqrt().max(f64::MIN_POSITIVE)
        });
        let (pattern, lag) = even.highest_autocorrelation(LONGEST_LAG);
        Self {
            raw: root_mean_square(&error.values),
            blurred: root_mean_square(&error.convolved(&gaussian()).values),
            outliers: outliers.values.iter().sum(),
            pattern,
            lag,
        }
    }

    /// The average over replicates, with the lag of the strongest pattern.
    pub fn average(replicates: &[Self]) -> Self {
        let all = |field: fn(&Self) -> f64| replicates.iter().map(field).collect::<Vec<_>>();
        let strongest = replicates.iter().max_by(|a, b| a.pattern.total_cmp(&b.pattern));
        Self {
            raw: root_mean_square(&all(|it| it.raw)),
            blurred: root_mean_square(&all(|it| it.blurred)),
            outliers: mean(&all(|it| it.outliers)),
            pattern: mean(&all(|it| it.pattern)),
            lag: strongest.map_or([0; 2], |it| it.lag),
        }
    }
}

/// The error in shades of grey, of which the middle one is none. It is magnified by the square
/// root of `spp`, so that white noise looks the same at every count.
pub fn picture(image: &Image, reference: &Image, spp: u64) -> RgbImage {
    let (error, gain) = (relative_error(image, reference), 128.0 * (spp as f64).sqrt());
    let inside = |place: u32, side: usize| (place as usize).clamp(1, side) - 1;
    RgbImage::from_fn(image.width(), image.height(), |x, y| {
        let error = error.at(inside(x, error.width), inside(y, error.height));
        Rgb([(128.5 + gain * error) as u8; 3])
    })
}

/// Of all pixels but the outermost.
fn relative_error(image: &Image, reference: &Image) -> Field {
    // Linear, because any tone curve would turn noise into a bias that no blur removes.
    let (found, expected) = (luminance(image), luminance(reference));
    // The eye adapts to a pixel's surroundings. Against its own luminance alone, the few dim
    // pixels that border on a lamp would outweigh the rest of the image.
    let around = expected.convolved(&[1.0 / 3.0; 3]);
    Field::new(around.width, around.height, |x, y| {
        (found.at(x + 1, y + 1) - expected.at(x + 1, y + 1)) / (around.at(x, y) + DARK)
    })
}

fn luminance(image: &Image) -> Field {
    Field::new(image.width() as usize, image.height() as usize, |x, y| {
        let [red, green, blue] = image[(x as u32, y as u32)].0.map(f64::from);
        0.2126 * red + 0.7152 * green + 0.0722 * blue
    })
}

fn gaussian() -> Vec<f64> {
    let bell = |k: usize| (-0.5 * (k.abs_diff(BLUR_RADIUS) as f64 / BLUR).powi(2)).exp();
    let total: f64 = (0..=2 * BLUR_RADIUS).map(bell).sum();
    (0..=2 * BLUR_RADIUS).map(|k| bell(k) / total).collect()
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
        Noise::of(&Field::new(200, 150, error))
    }

    #[test]
    fn a_bias_is_relative_and_survives_the_blur() {
        let flat = |value| Image::from_pixel(40, 32, Rgb([value; 3]));
        let found = Noise::measure(&flat(0.53), &flat(0.48));
        assert!((found.raw - 0.1).abs() < 1e-6 && (found.blurred - 0.1).abs() < 1e-6);
        let none = Noise::measure(&flat(0.0), &flat(0.0));
        assert_eq!([none.raw, none.blurred, none.outliers, none.pattern], [0.0; 4]);
    }

    #[test]
    fn a_picture_shows_an_error_in_its_place() {
        let reference = Image::from_pixel(40, 32, Rgb([0.48; 3]));
        let mut image = reference.clone();
        image[(7, 20)] = Rgb([0.48 - 0.0625; 3]);
        let mut expected = RgbImage::from_pixel(40, 32, Rgb([128; 3]));
        expected[(7, 20)] = Rgb([64; 3]);
        assert!(picture(&image, &reference, 16) == expected);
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
