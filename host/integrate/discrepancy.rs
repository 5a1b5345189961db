//! How far a point set is from uniform, in the mean square over boxes.
//!
//! All measures compare every pair of points, so their time grows with the square of the count.
//! They use rayon's current threads, and give the same bits on any number of them.
//!
//! ```
//! use cuqmc::integrate::discrepancy;
//!
//! let even = [0.125, 0.375, 0.625, 0.875];
//! let bunched = [0.1, 0.2, 0.3, 0.4];
//! assert!(discrepancy::l2_star(&even, 1)? < discrepancy::l2_star(&bunched, 1)?);
//! # Ok::<(), cuqmc::Error>(())
//! ```

use cuqmc_kernels::integrand::ExactSum;
use rayon::prelude::*;

use crate::backend::cpu::Cpu;
use crate::error::{Error, Result, find_named};
use crate::process::float_mode::with_default_floats;
use crate::process::interrupt;
use crate::process::threads::in_parallel;
use crate::simd::vectorised;

/// The most dimensions. Past them the products of the formulas leave the range of an `f64`.
pub const MAX_DIMENSIONS: usize = 1000;

/// The L2-star discrepancy, over boxes with a corner at the origin, by Warnock's formula.
///
/// `points` has the shape (count, dimensions), and coordinates from 0 to 1.
pub fn l2_star(points: &[f64], dimensions: usize) -> Result<f64> {
    with_default_floats(|| {
        // Every factor is doubled, or the products would underflow at 650 dimensions.
        let pair = |x, y| 2.0 - 2.0 * if x > y { x } else { y };
        let square = square(points, dimensions, 2.0 / 3.0, |x| 1.0 - x * x, pair)?;
        Ok(square.sqrt() * power(0.5, dimensions).sqrt())
    })
}

/// Hickernell's centred discrepancy, over boxes that reach to the cube's nearest corner, in every
/// projection. This is the root: scipy's method `CD` returns its square.
///
/// `points` has the shape (count, dimensions), and coordinates from 0 to 1.
pub fn centred(points: &[f64], dimensions: usize) -> Result<f64> {
    with_default_floats(|| Ok(squared_centred(points, dimensions)?.sqrt()))
}

/// The discrepancy that is called `centred` or `l2-star`, or the number that scipy gives for its
/// method `CD`, `WD`, `MD` or `L2-star`. Its first three are the squares of the centred, the
/// wrap-around and the mixture discrepancy.
pub fn named(method: &str, points: &[f64], dimensions: usize) -> Result<f64> {
    type Method = (&'static str, fn(&[f64], usize) -> Result<f64>);
    let methods: [Method; 5] = [
        ("centred", centred),
        ("l2-star", l2_star),
        ("CD", squared_centred),
        ("WD", squared_wrap_around),
        ("MD", squared_mixture),
    ];
    let (_, measure) = find_named("method", method, methods, |(name, _)| name)?;
    with_default_floats(|| measure(points, dimensions))
}

/// Whether the calling thread measures these points sooner than others could start.
#[doc(hidden)]
pub fn is_quick(points: &[f64], dimensions: usize) -> bool {
    points.len().saturating_mul(points.len() / dimensions.max(1)) < 1 << 20
}

fn squared_centred(points: &[f64], dimensions: usize) -> Result<f64> {
    let single = |x| 1.0 + 0.5 * off_centre(x) * (1.0 - off_centre(x));
    let pair = |x, y| 1.0 + 0.5 * (off_centre(x) + off_centre(y) - (x - y).abs());
    square(points, dimensions, 13.0 / 12.0, single, pair)
}

fn squared_wrap_around(points: &[f64], dimensions: usize) -> Result<f64> {
    let pair = |x: f64, y: f64| 1.5 - (x - y).abs() * (1.0 - (x - y).abs());
    square(points, dimensions, 4.0 / 3.0, |_| 4.0 / 3.0, pair)
}

fn squared_mixture(points: &[f64], dimensions: usize) -> Result<f64> {
    let single = |x| 5.0 / 3.0 - 0.25 * off_centre(x) * (1.0 + off_centre(x));
    let pair = |x: f64, y: f64| {
        let apart = (x - y).abs();
        1.875 - 0.25 * (off_centre(x) + off_centre(y)) - apart * (0.75 - 0.5 * apart)
    };
    square(points, dimensions, 19.0 / 12.0, single, pair)
}

#[inline(always)]
fn off_centre(x: f64) -> f64 {
    (x - 0.5).abs()
}

/// The squared discrepancy of the kernel Π `pair`(x_j, y_j). `single` is the integral of `pair`
/// over y, and `constant` the integral of that over x.
///
/// The three terms cancel in all but their last digits, so their sums are exact.
fn square(
    points: &[f64],
    dimensions: usize,
    constant: f64,
    single: impl Fn(f64) -> f64,
    pair: impl Fn(f64, f64) -> f64 + Sync,
) -> Result<f64> {
    let columns = columns(points, dimensions)?;
    let count = points.len() / dimensions;
    let mut singles = ExactSum::new();
    for point in points.chunks(dimensions) {
        singles.add(point.iter().map(|&x| single(x)).product());
    }
    let token = Cpu::new().token();
    let add = |mut sum: ExactSum, (index, point)| {
        if interrupt::check().is_ok() {
            vectorised!(token, add_pairs(&mut sum, index, point, &columns, &pair));
        }
        sum
    };
    let merge = |mut sum: ExactSum, other| {
        sum.merge(&other);
        sum
    };
    let pairs = match is_quick(points, dimensions) {
        true => points.chunks(dimensions).enumerate().fold(ExactSum::new(), add),
        false => in_parallel(|| {
            let rows = points.par_chunks(dimensions).enumerate();
            rows.fold(ExactSum::new, add).reduce(ExactSum::new, merge)
        }),
    };
    interrupt::check()?;
    let single_mean = singles.divided_by(count as u64);
    let pair_mean = pairs.divided_by((count * count) as u64);
    Ok(((power(constant, dimensions) - single_mean) + (pair_mean - single_mean)).max(0.0))
}

/// Adds the kernel of a point with itself, and twice with each earlier one.
#[inline(always)]
fn add_pairs(
    sum: &mut ExactSum,
    index: usize,
    point: &[f64],
    columns: &[Vec<f64>],
    pair: impl Fn(f64, f64) -> f64,
) {
    const BLOCK: usize = 512;
    sum.add(point.iter().map(|&x| pair(x, x)).product());
    for start in (0..index).step_by(BLOCK) {
        let products = &mut [2.0; BLOCK][..BLOCK.min(index - start)];
        for (&x, column) in point.iter().zip(columns) {
            for (product, &y) in products.iter_mut().zip(&column[start..]) {
                *product *= pair(x, y);
            }
        }
        sum.add_all(products);
    }
}

/// `powi` may round differently from one platform to the next.
fn power(base: f64, exponent: usize) -> f64 {
    std::iter::repeat_n(base, exponent).product()
}

/// Checks the points, and gives each dimension's coordinates.
fn columns(points: &[f64], dimensions: usize) -> Result<Vec<Vec<f64>>> {
    if !(1..=MAX_DIMENSIONS).contains(&dimensions) {
        return Err(Error::Invalid(format!(
            "a discrepancy takes 1 to {MAX_DIMENSIONS} dimensions, not {dimensions}"
        )));
    }
    if points.is_empty() || !points.len().is_multiple_of(dimensions) {
        return Err(Error::Invalid(format!(
            "{} coordinates are not one or more whole points of {dimensions} dimensions",
            points.len()
        )));
    }
    if let Some(at) = points.iter().position(|x| !(0.0..=1.0).contains(x)) {
        let (point, dimension, x) = (at / dimensions, at % dimensions, points[at]);
        return Err(Error::Invalid(format!(
            "point {point} has {x} in dimension {dimension}: scale the points to lie from 0 to 1"
        )));
    }
    let column = |j| points[j..].iter().step_by(dimensions).copied().collect();
    Ok((0..dimensions).map(column).collect())
}
