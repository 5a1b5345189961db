//! The test functions: Genz's six families, Sobol's g, and an edge.

use super::KernelFunction;
use super::elementary::{cos_turns, exp};
use crate::number::to_f64;
use crate::word::leading_zeros;

/// A family of test functions on the unit cube in d dimensions.
///
/// Below, j counts dimensions from 0, and the centre c_j is ¼ plus half the fraction of (j + 1)
/// times the golden ratio. The widths scale with d, so that no family becomes a constant or a
/// needle as d grows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u32)]
#[non_exhaustive]
pub enum TestFunction {
    /// cos 2π(0.1 + 1.5/d · Σ x_j)
    Oscillatory,
    /// Π 1 / (1 + 25/d · (x_j − c_j)²)
    ProductPeak,
    /// (1 + 4/d² · Σ x_j)^−(d + 1)
    CornerPeak,
    /// exp(−12/d · Σ (x_j − c_j)²)
    Gaussian,
    /// exp(−4/d · Σ |x_j − c_j|), which has kinks.
    Continuous,
    /// exp(2/d · Σ x_j), but 0 where x_0 > c_0 or x_1 > c_1.
    Discontinuous,
    /// Π (|4·x_j − 2| + j) / (1 + j), in which each dimension matters less than the last.
    SobolG,
    /// 1 where x_0 < ⅓ + 0.618 · (the mean of x_j − ½ over j > 0), else 0: a slanted edge.
    Edge,
}

impl TestFunction {
    /// Every family.
    pub const ALL: &[Self] = &[
        Self::Oscillatory,
        Self::ProductPeak,
        Self::CornerPeak,
        Self::Gaussian,
        Self::Continuous,
        Self::Discontinuous,
        Self::SobolG,
        Self::Edge,
    ];

    /// The name on the command line.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Oscillatory => "genz-oscillatory",
            Self::ProductPeak => "genz-product-peak",
            Self::CornerPeak => "genz-corner-peak",
            Self::Gaussian => "genz-gaussian",
            Self::Continuous => "genz-continuous",
            Self::Discontinuous => "genz-discontinuous",
            Self::SobolG => "sobol-g",
            Self::Edge => "edge",
        }
    }
}

/// The oscillation's phase at the origin, in turns.
pub(super) const PHASE: f64 = 0.1;
/// The x_0 at which the edge crosses the middle of the cube. No dyadic grid line meets it.
pub(super) const EDGE_OFFSET: f64 = 1.0 / 3.0;
/// The dimensions in which [`TestFunction::Discontinuous`] jumps.
pub(super) const JUMPS: u32 = 2;

/// c_j, exactly.
#[inline(always)]
pub(super) fn centre(dimension: u32) -> f64 {
    0.25 + 0.5 * to_f64(dimension.wrapping_add(1).wrapping_mul(0x9e37_79b9))
}

/// A [`TestFunction`] in a given number of dimensions. It has the same bits on a GPU and a CPU.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub struct Integrand {
    pub(super) function: TestFunction,
    pub(super) dimensions: u32,
    /// The factor in the family's formula that depends on d.
    pub(super) scale: f64,
}

impl Integrand {
    /// The family's member in so many dimensions, at least one.
    pub fn new(function: TestFunction, dimensions: u32) -> Self {
        let dimensions = dimensions.max(1);
        let d = f64::from(dimensions);
        let scale = match function {
            TestFunction::Oscillatory => 1.5 / d,
            TestFunction::ProductPeak => 25.0 / d,
            TestFunction::CornerPeak => 4.0 / (d * d),
            TestFunction::Gaussian => 12.0 / d,
            TestFunction::Continuous => 4.0 / d,
            TestFunction::Discontinuous => 2.0 / d,
            TestFunction::SobolG => 1.0,
            TestFunction::Edge => 0.618 / (d - 1.0).max(1.0),
        };
        Self { function, dimensions, scale }
    }

    /// The values at `N` points, side by side so that the compiler can vectorise across them.
    /// `column(j)` gives their coordinates in dimension j, and is called for each j in turn.
    #[inline(always)]
    pub fn values<const N: usize>(&self, mut column: impl FnMut(u32) -> [f64; N]) -> [f64; N] {
        let mut totals = match self.function {
            TestFunction::ProductPeak | TestFunction::SobolG => [1.0; N],
            _ => [0.0; N],
        };
        for j in 0..self.dimensions {
            self.absorb(&mut totals, j, &column(j));
        }
        self.finish(&mut totals);
        totals
    }

    /// Takes dimension `j` into each point's sum or product.
    #[inline(always)]
    fn absorb<const N: usize>(&self, totals: &mut [f64; N], j: u32, column: &[f64; N]) {
        macro_rules! each {
            (|$total:ident, $x:ident| $next:expr) => {
                for lane in 0..N {
                    let ($total, $x) = (totals[lane], column[lane]);
                    totals[lane] = $next;
                }
            };
        }
        let (a, c) = (self.scale, centre(j));
        match self.function {
            TestFunction::Discontinuous if j < JUMPS => {
                each!(|sum, x| if x > c { f64::NEG_INFINITY } else { sum + x })
            }
            TestFunction::Oscillatory | TestFunction::CornerPeak | TestFunction::Discontinuous => {
                each!(|sum, x| sum + x)
            }
            TestFunction::ProductPeak => {
                each!(|product, x| product * (1.0 + a * (x - c) * (x - c)))
            }
            TestFunction::Gaussian => each!(|sum, x| sum + (x - c) * (x - c)),
            TestFunction::Continuous => each!(|sum, x| sum + (x - c).abs()),
            TestFunction::SobolG => {
                let weight = 1.0 / (1.0 + f64::from(j));
                each!(|product, x| product * (1.0 + weight * ((4.0 * x - 2.0).abs() - 1.0)))
            }
            TestFunction::Edge if j == 0 => each!(|_height, x| EDGE_OFFSET - x),
            TestFunction::Edge => each!(|height, x| height + a * (x - 0.5)),
        }
    }

    /// Turns each point's sum or product into its value.
    #[inline(always)]
    fn finish<const N: usize>(&self, totals: &mut [f64; N]) {
        macro_rules! each {
            (|$total:ident| $value:expr) => {
                for total in totals.iter_mut() {
                    let $total = *total;
                    *total = $value;
                }
            };
        }
        let a = self.scale;
        match self.function {
            TestFunction::Oscillatory => each!(|sum| cos_turns(PHASE + a * sum)),
            TestFunction::ProductPeak => each!(|product| 1.0 / product),
            TestFunction::CornerPeak => {
                each!(|sum| 1.0 / (1.0 + a * sum));
                raise(totals, u64::from(self.dimensions) + 1);
            }
            TestFunction::Gaussian | TestFunction::Continuous => each!(|sum| exp(-a * sum)),
            TestFunction::Discontinuous => each!(|sum| exp(a * sum)),
            TestFunction::SobolG => {}
            TestFunction::Edge => each!(|height| if height > 0.0 { 1.0 } else { 0.0 }),
        }
    }
}

impl KernelFunction<1> for Integrand {
    #[inline(always)]
    fn values(&self, mut x: impl FnMut(u32) -> f64) -> [f64; 1] {
        Integrand::values(
            self,
            #[inline(always)]
            |j| [x(j)],
        )
    }
}

/// Raises each value to a positive power, by squaring.
#[inline(always)]
fn raise<const N: usize>(values: &mut [f64; N], exponent: u64) {
    let bases = *values;
    for bit in (0..63 - leading_zeros(exponent | 1)).rev() {
        let is_set = (exponent >> bit) & 1 == 1;
        for lane in 0..N {
            let square = values[lane] * values[lane];
            values[lane] = if is_set { square * bases[lane] } else { square };
        }
    }
}
