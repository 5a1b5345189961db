//! What the caller asks of an integration.

use super::statistics::{Estimator, Summary};

/// The caller's wishes.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Goal {
    pub count: Option<u64>,
    pub replicates: Option<u32>,
    pub estimator: Estimator,
    pub tolerance: Option<f64>,
    pub relative_tolerance: Option<f64>,
    pub budget: Option<u64>,
}

impl Goal {
    pub fn has_tolerance(&self) -> bool {
        self.tolerance.or(self.relative_tolerance).is_some()
    }

    /// The looser of the tolerances, for an estimate of this value.
    pub fn largest_margin(&self, value: f64) -> Option<f64> {
        let relative = self.relative_tolerance.map(|part| part * value.abs());
        self.tolerance.into_iter().chain(relative).reduce(f64::max)
    }

    /// Whether the interval is within either tolerance.
    pub fn is_met_by(&self, summary: &Summary) -> bool {
        self.largest_margin(summary.value).is_some_and(|largest| summary.margin() <= largest)
    }
}
