//! What is added to the replicates' own interval.
//!
//! That interval may be narrow by luck, and a run to a tolerance seeks such luck out, as it ends at
//! the first one that is narrow enough. Each safeguard covers one kind of luck, and leaves other
//! runs as they are. The factors were chosen so that the benchmarks called `claims` find
//! well under 10% false claims.

use super::statistics::{Estimator, Summary, mean, standard_error};

/// Of an event that none of n trials has shown, the chance is under 3/n with 95% confidence.
const RULE_OF_THREE: f64 = 3.0;

/// Up to so many replicates, the median's interval spans about their middle half. That is wide
/// enough to hold the mean of a skewed distribution.
const MOST_FOR_WIDE_MEDIAN: u32 = 16;

pub(in crate::integrate) struct Safeguards {
    estimator: Estimator,
    replicates: u32,
}

impl Safeguards {
    pub fn new(estimator: Estimator, replicates: u32) -> Self {
        Self { estimator, replicates }
    }

    /// Whether [`least_margin`](Self::least_margin) needs the means at half the count.
    pub fn needs_earlier_means(&self) -> bool {
        self.replicates <= 4
    }

    /// The margin that the interval must have, whatever the spread of the replicates' `means`.
    pub fn least_margin(&self, summary: &Summary, means: &[f64], earlier: Option<&[f64]>) -> f64 {
        let rounding = 2.0 * f64::EPSILON * summary.value.abs();
        let movement = earlier.map_or(0.0, |earlier| self.movement(means, earlier));
        rounding.max(movement).max(self.skew(summary, means))
    }

    /// A few replicates often agree by luck. How far the last doubling moved each of them is a
    /// second measure of the error, and is seldom small at the same time. For white noise, this
    /// root of the sum of squares over the number of replicates estimates the standard error.
    fn movement(&self, means: &[f64], earlier: &[f64]) -> f64 {
        let moves = || means.iter().zip(earlier).map(|(now, then)| (0.5 * now - 0.5 * then).abs());
        let scale = moves().fold(f64::MIN_POSITIVE, f64::max);
        let squares: f64 = moves().map(|half| (half / scale) * (half / scale)).sum();
        let weight = if self.replicates < 4 { 1.0 } else { 0.7 };
        scale * (weight * 2.0 * squares.sqrt() / f64::from(self.replicates))
    }

    /// The median of skewed replicates is not the integral, and many of them pin it down closely.
    /// So its interval must reach past their mean, unless outliers make that mean useless.
    fn skew(&self, summary: &Summary, means: &[f64]) -> f64 {
        if self.estimator == Estimator::Mean || self.replicates <= MOST_FOR_WIDE_MEDIAN {
            return 0.0;
        }
        let mean = mean(means);
        let error = standard_error(means, mean);
        if error <= summary.margin() { (mean - summary.value).abs() + 1.5 * error } else { 0.0 }
    }

    /// The error that a tail may leave, for each unit of its [excess](super::tails), in replicates
    /// of `count` points. All of them lack what lies beyond the largest value, and each has its
    /// own luck with what lies just short of it. The median also ignores that largest value.
    pub fn hidden_by_tail(&self, count: u64) -> f64 {
        let replicates = f64::from(self.replicates);
        let ignored = if self.estimator == Estimator::Median { 0.25 * replicates } else { 0.0 };
        (1.0 + 0.75 * replicates.sqrt() + ignored) / replicates / count as f64
    }

    /// The error that a jump of height 1 may leave unseen, in replicates of `count` points.
    ///
    /// If one point decides the jump, a replicate has one of two values, 1/count apart. The median
    /// is one of the two. The mean is off by the chance of the value that no replicate has.
    pub fn hidden_by_jump(&self, count: u64) -> f64 {
        let unseen = RULE_OF_THREE / f64::from(self.replicates);
        let share = if self.estimator == Estimator::Median { unseen.max(1.0) } else { unseen };
        // No number of points places a jump more finely than a coordinate's last bit.
        (share / count as f64).max(f64::EPSILON)
    }
}
