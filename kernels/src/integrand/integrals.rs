//! The closed forms of the test functions' integrals.

use core::f64::consts::{PI, TAU};

use libm::{atan, cos, erf, expm1, pow, sin, sqrt};

use super::functions::{EDGE_OFFSET, Integrand, JUMPS, PHASE, TestFunction, centre};

impl Integrand {
    /// The integral over the unit cube, but for a rounding error in each dimension.
    pub fn integral(&self) -> f64 {
        let (a, d) = (self.scale, f64::from(self.dimensions));
        let product = |factor: &dyn Fn(u32) -> f64| (0..self.dimensions).map(factor).product();
        // For a peak that is a product over dimensions, given its area up to a distance.
        let peak =
            |area: &dyn Fn(f64) -> f64| product(&|j| area(centre(j)) + area(1.0 - centre(j)));
        match self.function {
            TestFunction::Oscillatory => {
                cos(TAU * (PHASE + 0.5 * a * d)) * pow(sin(PI * a) / (PI * a), d)
            }
            TestFunction::ProductPeak => peak(&|reach| atan(sqrt(a) * reach) / sqrt(a)),
            // The usual sum over 2^d corners is a d-th difference of 1/t, which telescopes.
            TestFunction::CornerPeak => product(&|j| 1.0 / (1.0 + a * f64::from(j + 1))),
            TestFunction::Gaussian => peak(&|reach| 0.5 * sqrt(PI / a) * erf(sqrt(a) * reach)),
            TestFunction::Continuous => peak(&|reach| -expm1(-a * reach) / a),
            TestFunction::Discontinuous => {
                product(&|j| expm1(a * if j < JUMPS { centre(j) } else { 1.0 }) / a)
            }
            TestFunction::SobolG => 1.0,
            // The edge stays between x_0 = 0 and 1, so the volume is its mean height.
            TestFunction::Edge => EDGE_OFFSET,
        }
    }
}
