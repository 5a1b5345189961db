//! Kernels. A kernel says how alike a random integrand's values are at two points a given step
//! apart, where the step wraps around the unit square.
//!
//! The mean of such a kernel over a lattice's points is the mean squared error of the shifted
//! lattice on those integrands. All have mean zero, and need only operations that IEEE 754 rounds
//! exactly, so no processor or maths library changes a bit of them.

/// The Bernoulli polynomial B₂: integrands of one variable with a square-integrable derivative.
pub(super) fn smooth(x: f64) -> f64 {
    x * (x - 1.0) + 1.0 / 6.0
}

/// One coordinate's share in an edge, scaled to be 1 at the origin.
///
/// [`edge`] is not a product of one function for each coordinate, so the FFT cannot use it. The
/// product of two of these stands in for it. The two agree closely at the low frequencies that
/// decide a lattice's error, such as (1, 1), (1, 2) and (1, 3).
pub(super) fn single(x: f64) -> f64 {
    6.0 * smooth(x)
}

/// One half of the unit interval against the other.
pub(super) fn halves(x: f64) -> f64 {
    (4.0 * x - 2.0).abs() - 1.0
}

/// The mean distance between two points of the unit square: (2 + √2 + 5·asinh 1) / 15.
const MEAN_DISTANCE: f64 = 0.521_405_433_164_720_7;

/// Straight edges across the unit square, scaled to be 1 at the origin.
///
/// By Crofton's formula a random line separates two points with a probability proportional to
/// their distance. A step of (x, y) wraps around in neither, either or both coordinates.
pub(super) fn edge(x: f64, y: f64) -> f64 {
    let (u, v) = (1.0 - x, 1.0 - y);
    let length = |a: f64, b: f64| (a * a + b * b).sqrt();
    let distance =
        u * v * length(x, y) + x * v * length(u, y) + u * y * length(x, v) + x * y * length(u, v);
    1.0 - distance / MEAN_DISTANCE
}
