//! The *flat field* of two dimensions: the share of each pixel's samples that have both coordinates
//! below ½. It should be ¼ everywhere, and any pattern in it shows in a picture too.

use std::ops::Range;

use cuqmc::{Layout, Request, RequestBuilder, Sampler};

use crate::common::generate;

/// The side of the window, in pixels.
pub const SIDE: usize = 128;
const PIXELS: usize = SIDE * SIDE;
/// The blur's standard deviation, in pixels.
const SIGMA: f32 = 4.0;
/// The blur is cut off at three standard deviations.
const TAPS: usize = 25;
/// The side of the part of the window in which the whole blur fits.
const INNER: usize = SIDE - TAPS + 1;

/// The first `count` samples of one dimension, in the window whose first pixel is `corner`. The
/// shape is (samples, [`SIDE`], [`SIDE`]), so the first part of it holds fewer samples.
pub fn plane(sampler: &RequestBuilder, dimension: u32, count: u64, corner: [u32; 2]) -> Vec<u32> {
    let ([x, y], side) = (corner, SIDE as u32);
    let window = sampler.clone().size(x + side, y + side).window(x, y, side, side);
    generate(window.count(count).first_dimension(dimension).dimensions(1).layout(Layout::Plane))
}

/// The RMS error of two [planes](plane)' flat field after the blur, as a ratio to white noise's.
pub fn flat_field(a: &[u32], b: &[u32]) -> f64 {
    assert!(a.len() == b.len() && !a.is_empty() && a.len().is_multiple_of(PIXELS));
    let count = (a.len() / PIXELS) as f32;
    // Sums, not shares: white noise's have the variance count·3/16.
    let mut errors = vec![-count / 4.0; PIXELS];
    for (a, b) in a.chunks(PIXELS).zip(b.chunks(PIXELS)) {
        for ((error, a), b) in errors.iter_mut().zip(a).zip(b) {
            *error += f32::from(a | b < 1 << 31);
        }
    }
    let taps: [f32; TAPS] =
        std::array::from_fn(|k| (-0.5 * ((k as f32 - (TAPS / 2) as f32) / SIGMA).powi(2)).exp());
    let filter = |source: &[f32], step: usize| {
        let mut target = vec![0.0; source.len() - (TAPS - 1) * step];
        for (k, tap) in taps.iter().enumerate() {
            target.iter_mut().zip(&source[k * step..]).for_each(|(sum, value)| *sum += tap * value);
        }
        target
    };
    let blurred = filter(&filter(&errors, SIDE), 1);
    let squares = |values: &[f32]| values.iter().map(|value| value * value).sum::<f32>();
    let total: f32 = blurred.chunks(SIDE).map(|row| squares(&row[..INNER])).sum();
    let white = (count * 3.0 / 16.0).sqrt() * squares(&taps);
    (total.sqrt() / INNER as f32 / white).into()
}

/// The highest rating at 1 to 16 samples, among the pairs of `dimensions` that are fewer than
/// `span` apart. Beside it are the pair and the count.
fn worst_pair(
    sampler: &RequestBuilder,
    dimensions: Range<u32>,
    span: usize,
    corner: [u32; 2],
) -> (f64, [u32; 2], usize) {
    let planes: Vec<_> = dimensions.map(|j| (j, plane(sampler, j, 16, corner))).collect();
    let mut worst = (0.0, [0, 0], 0);
    for (place, (i, a)) in planes.iter().enumerate() {
        for (j, b) in planes[place..].iter().take(span).skip(1) {
            for count in 1..=16 {
                let rating = flat_field(&a[..count * PIXELS], &b[..count * PIXELS]);
                if rating > worst.0 {
                    worst = (rating, [*i, *j], count);
                }
            }
        }
    }
    worst
}

/// The origin is a case of its own: there the shifts have few digits, so slow waves add up.
const CORNERS: [[u32; 2]; 3] = [[0, 0], [901, 467], [3333, 1999]];

fn assert_worst_pair(dimensions: Range<u32>, span: usize, corners: &[[u32; 2]], limit: f64) {
    for &corner in corners {
        let sampler = Request::pixels(Sampler::default());
        let worst = worst_pair(&sampler, dimensions.clone(), span, corner);
        println!("{dimensions:?}, within {span}, at {corner:?}: {worst:.2?}");
        assert!(worst.0 <= limit, "at {corner:?}: {worst:?}");
    }
}

#[test]
fn no_pair_of_the_first_16_dimensions_is_mottled() {
    assert_worst_pair(0..16, 16, &CORNERS, 1.5);
}

#[test]
fn no_pair_of_8_consecutive_dimensions_of_the_first_64_is_mottled() {
    assert_worst_pair(0..64, 8, &CORNERS, 1.5);
}

#[test]
fn the_mottle_of_the_first_32_dimensions_is_bounded() {
    assert_worst_pair(0..32, 32, &CORNERS[1..2], 3.5);
}

#[test]
fn white_noise_rates_one() {
    let white = Request::pixels("independent".parse().unwrap());
    for count in [1, 5, 16] {
        let plane = |j| plane(&white, j, count, CORNERS[1]);
        let squares = (0..32).map(|k| flat_field(&plane(2 * k), &plane(2 * k + 1)).powi(2));
        let rating = (squares.sum::<f64>() / 32.0).sqrt();
        assert!((rating - 1.0).abs() < 0.05, "{count}: {rating}");
    }
}

#[test]
fn a_constant_error_rates_by_the_area_of_the_blur() {
    // With no sample below ½ the error is ¼. The blur averages white noise over 4πσ² pixels.
    let high = vec![1 << 31; 4 * PIXELS];
    let white = (3.0 / 16.0 / 4.0 / (4.0 * std::f64::consts::PI * 16.0)).sqrt();
    let rating = flat_field(&high, &vec![0; 4 * PIXELS]);
    assert!((rating * white / 0.25 - 1.0).abs() < 0.01, "{rating}");
}
