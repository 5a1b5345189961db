//! Three ways to add up values.

use std::str::FromStr;

use cuqmc_kernels::integrand::ExactSum;

use crate::backend::cpu::Cpu;
use crate::error::{Error, Result, find_named};
use crate::process::float_mode::with_default_floats;
use crate::simd::Token;
use crate::simd::vectorised;

/// How an integrand's values are added up.
///
/// ```
/// use cuqmc::integrate::Summation;
///
/// let values = [1e100, -1e100, 1.0];
/// assert_eq!(Summation::Exact.sum(&values), 1.0);
/// assert_eq!(Summation::Pairwise.sum(&values), 0.0);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Summation {
    /// In the integers of an [`ExactSum`]: the same bits however the work is shared out.
    #[default]
    Exact,
    /// Each chunk by Kahan's compensated sum, so the last bits depend on where chunks end.
    Kahan,
    /// Each chunk by halves, so the last bits depend on where chunks end.
    Pairwise,
}

impl Summation {
    /// Every method.
    pub const ALL: &[Self] = &[Self::Exact, Self::Kahan, Self::Pairwise];

    /// The name on the command line.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Exact => "exact",
            Self::Kahan => "kahan",
            Self::Pairwise => "pairwise",
        }
    }

    /// The sum of `values`. It is not finite if one of them is not, or if it overflows.
    pub fn sum(self, values: &[f64]) -> f64 {
        let mut sum = ExactSum::new();
        with_default_floats(|| {
            self.add(Cpu::new().token(), values, &mut sum);
            sum.value()
        })
    }

    /// Adds a chunk to `total`. Chunks always meet exactly, so their order never matters.
    pub(in crate::integrate) fn add(self, token: Token, values: &[f64], total: &mut ExactSum) {
        match self {
            Self::Exact => vectorised!(token, total.add_all(values)),
            Self::Kahan => total.add_all(vectorised!(token, kahan(values)).as_flattened()),
            Self::Pairwise => total.add(pairwise(values)),
        }
    }
}

impl FromStr for Summation {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        find_named("summation", name, Self::ALL.iter().copied(), Self::name)
    }
}

/// Floating-point sums run in this many lanes. One would wait for each addition to finish.
const LANES: usize = 16;

/// Each lane's sum, and what its additions rounded away.
///
/// The loss is found by Knuth's two-sum, which unlike Kahan's own three operations is still right
/// when a term is larger than the sum so far.
#[inline(always)]
fn kahan(values: &[f64]) -> [[f64; LANES]; 2] {
    let (mut sums, mut losses) = ([0.0; LANES], [0.0; LANES]);
    let (rows, rest) = values.as_chunks::<LANES>();
    let mut last = [0.0; LANES];
    last[..rest.len()].copy_from_slice(rest);
    for rows in [rows, &[last]] {
        for row in rows {
            for lane in 0..LANES {
                let sum = sums[lane] + row[lane];
                let added = sum - sums[lane];
                losses[lane] += (sums[lane] - (sum - added)) + (row[lane] - added);
                sums[lane] = sum;
            }
        }
    }
    [sums, losses]
}

fn pairwise(values: &[f64]) -> f64 {
    if values.len() > 16 * LANES {
        let (left, right) = values.split_at(values.len() / 2);
        return pairwise(left) + pairwise(right);
    }
    let (rows, rest) = values.as_chunks::<LANES>();
    let mut sums = [0.0; LANES];
    sums[..rest.len()].copy_from_slice(rest);
    for row in rows {
        for lane in 0..LANES {
            sums[lane] += row[lane];
        }
    }
    for half in [8, 4, 2, 1] {
        for lane in 0..half {
            sums[lane] += sums[lane + half];
        }
    }
    sums[0]
}
