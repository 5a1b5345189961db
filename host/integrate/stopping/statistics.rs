//! From the replicates' means to an estimate and its error.

use std::str::FromStr;

use cuqmc_kernels::integrand::ExactSum;
use statrs::distribution::{Binomial, ContinuousCDF, DiscreteCDF, Normal, StudentsT};

use crate::error::{Error, Result, find_named};

/// The chance that an interval misses on one given side.
const TAIL: f64 = 0.025;

/// How the replicates become one estimate.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Estimator {
    /// Their mean, which is unbiased, with Student's interval.
    #[default]
    Mean,
    /// Their median, which a few bad replicates cannot move. Its interval lies between two of the
    /// replicates. With fewer than six no two would do, and Student's is used.
    Median,
}

impl Estimator {
    /// Every estimator.
    pub const ALL: &[Self] = &[Self::Mean, Self::Median];

    /// The name on the command line.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Mean => "mean",
            Self::Median => "median",
        }
    }
}

impl FromStr for Estimator {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        find_named("estimator", name, Self::ALL.iter().copied(), Self::name)
    }
}

/// An estimate and its error.
#[derive(Clone, Copy, Debug)]
pub(in crate::integrate) struct Summary {
    pub value: f64,
    pub standard_error: f64,
    pub interval: [f64; 2],
}

impl Summary {
    /// How far the interval reaches from the value, on its longer side.
    pub fn margin(&self) -> f64 {
        let [low, high] = self.interval;
        (self.value - low).max(high - self.value)
    }

    /// The same, with an interval that reaches at least `margin` on both sides.
    pub fn at_least(self, margin: f64) -> Self {
        self.reaching([margin; 2])
    }

    /// The same, with an interval that reaches at least so far below and above the value.
    pub fn reaching(self, [below, above]: [f64; 2]) -> Self {
        let [low, high] = self.interval;
        Self { interval: [low.min(self.value - below), high.max(self.value + above)], ..self }
    }
}

/// An estimator for one number of replicates, with its quantiles worked out.
#[derive(Clone, Copy, Debug)]
pub(in crate::integrate) struct Statistics {
    estimator: Estimator,
    student: f64,
    order: Option<OrderInterval>,
}

/// The interval of the sign test: from one end of the sorted replicates to the other, less a few.
#[derive(Clone, Copy, Debug)]
struct OrderInterval {
    trimmed: usize,
    /// The standard errors that a normal interval of the same confidence spans.
    standard_errors: f64,
}

impl Statistics {
    /// For two replicates or more.
    pub fn new(estimator: Estimator, replicates: u32) -> Self {
        let student = StudentsT::new(0.0, 1.0, f64::from(replicates - 1));
        let student = student.expect("there is a degree of freedom");
        Self {
            estimator,
            student: portable(student.inverse_cdf(1.0 - TAIL)),
            order: match estimator {
                Estimator::Mean => None,
                Estimator::Median => OrderInterval::new(replicates),
            },
        }
    }

    /// The summary of the replicates' means, which are finite.
    pub fn summarise(&self, means: &[f64]) -> Summary {
        let mean = mean(means);
        if self.estimator == Estimator::Mean {
            return self.student_summary(mean, standard_error(means, mean));
        }
        let mut sorted = means.to_vec();
        sorted.sort_by(f64::total_cmp);
        let last = sorted.len() - 1;
        let median = sorted[last / 2].midpoint(sorted[last.div_ceil(2)]);
        let Some(order) = self.order else {
            // The median of normal values varies by up to √(π/2) times as much as their mean.
            let widening = std::f64::consts::FRAC_PI_2.sqrt();
            return self.student_summary(median, widening * standard_error(means, mean));
        };
        // On a step function replicates tie, and the integral lies between two of their values.
        let below = sorted.iter().rfind(|&&mean| mean < median).unwrap_or(&median);
        let above = sorted.iter().find(|&&mean| mean > median).unwrap_or(&median);
        let [low, high] =
            [sorted[order.trimmed].min(*below), sorted[last - order.trimmed].max(*above)];
        Summary {
            value: median,
            // McKean and Schrader's estimate.
            standard_error: high / order.standard_errors - low / order.standard_errors,
            interval: [low, high],
        }
    }

    fn student_summary(&self, value: f64, standard_error: f64) -> Summary {
        let margin = self.student * standard_error;
        Summary { value, standard_error, interval: [value - margin, value + margin] }
    }
}

impl OrderInterval {
    /// The shortest one with enough confidence, if there is any.
    fn new(replicates: u32) -> Option<Self> {
        let below_median = Binomial::new(0.5, replicates.into()).expect("½ is a probability");
        let tails = (0..).map(|trimmed| below_median.cdf(trimmed));
        let (trimmed, tail) = tails.take_while(|&tail| tail <= TAIL).enumerate().last()?;
        let standard_errors = portable(-2.0 * Normal::standard().inverse_cdf(tail));
        Some(Self { trimmed, standard_errors })
    }
}

/// Keeps seven digits of a quantile. Its last ones depend on the platform's maths library.
fn portable(quantile: f64) -> f64 {
    f64::from(quantile as f32)
}

pub(in crate::integrate) fn mean(values: &[f64]) -> f64 {
    let mut sum = ExactSum::new();
    sum.add_all(values);
    sum.divided_by(values.len() as u64)
}

/// The root of the unbiased estimate of the mean's variance.
pub(in crate::integrate) fn standard_error(values: &[f64], mean: f64) -> f64 {
    // Deviations are halved and scaled: their squares would leave the range at 1e±154.
    let halves = || values.iter().map(|value| 0.5 * value - 0.5 * mean);
    let scale = halves().map(f64::abs).fold(f64::MIN_POSITIVE, f64::max);
    let squares: f64 = halves().map(|half| (half / scale) * (half / scale)).sum();
    let count = values.len() as f64;
    scale * (2.0 * (squares / (count * (count - 1.0))).sqrt())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn summary(estimator: Estimator, values: &[f64]) -> Summary {
        Statistics::new(estimator, values.len() as u32).summarise(values)
    }

    #[test]
    fn students_quantiles_are_those_of_the_tables() {
        let tables = [(2, 12.706205), (5, 2.776445), (16, 2.131450), (65536, 1.960000)];
        for (replicates, quantile) in tables {
            let ours = Statistics::new(Estimator::Mean, replicates).student;
            assert!((ours - quantile).abs() < 2e-6, "{replicates}: {ours}");
        }
    }

    #[test]
    fn the_variance_is_unbiased_at_any_magnitude() {
        for scale in [1.0, -1e-300, 1e300] {
            // The squared deviations sum to 20, so the mean's variance is 20 / (4 · 3).
            let summary = summary(Estimator::Mean, &[1.0, 3.0, 5.0, 7.0].map(|x| x * scale));
            let error = summary.standard_error / scale.abs();
            assert!((summary.value / scale - 4.0).abs() < 1e-14);
            assert!((error - (5.0f64 / 3.0).sqrt()).abs() < 1e-14);
            assert!((summary.margin() / summary.standard_error - 3.182446).abs() < 1e-6);
        }
    }

    #[test]
    fn the_medians_interval_is_the_sign_tests() {
        for (count, low, high) in [(6, 1, 6), (9, 2, 8), (15, 4, 12), (16, 4, 13), (100, 40, 61)] {
            let ranks: Vec<f64> = (1..=count).rev().map(f64::from).collect();
            let summary = summary(Estimator::Median, &ranks);
            assert_eq!(summary.value, f64::from(count + 1) / 2.0);
            assert_eq!(summary.interval, [low, high].map(f64::from));
        }
        let [low, high] = summary(Estimator::Median, &[1.0, 2.0, 3.0]).interval;
        assert!(low < 1.0 && high > 3.0);
    }
}
