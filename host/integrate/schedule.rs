//! How many points an integration takes, and when it stops.

use std::ops::Range;

use super::statistics::{Statistics, Summary};
use super::{Estimator, ExactSum, Stop};
use crate::error::{Error, Result};

/// Each has a sum of 560 bytes, which every round of an MPI job reduces.
const MAX_REPLICATES: u32 = 1 << 16;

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

/// What holds where the caller has no wish.
pub(super) struct Defaults {
    pub count: u64,
    /// The count to start from when there is a tolerance.
    pub first_count: u64,
    pub replicates: u32,
    pub budget: u64,
}

/// A [`Goal`] that has been checked and completed.
pub(super) struct Schedule {
    pub replicates: u32,
    pub first_count: u64,
    /// The count that the doubling ends at, and why.
    pub last_count: u64,
    at_last_count: Stop,
    goal: Goal,
    statistics: Statistics,
}

/// The state in which an integration ended.
pub(super) struct Outcome {
    pub summary: Summary,
    pub means: Vec<f64>,
    pub count: u64,
    pub stop: Stop,
}

impl Schedule {
    pub fn new(goal: Goal, defaults: &Defaults) -> Result<Self> {
        let invalid = |message| Err(Error::Invalid(message));
        let replicates = goal.replicates.unwrap_or(defaults.replicates);
        if !(2..=MAX_REPLICATES).contains(&replicates) {
            return invalid(format!(
                "an error bar needs 2 to {MAX_REPLICATES} replicates, not {replicates}"
            ));
        }
        let mut tolerances = goal.tolerance.iter().chain(&goal.relative_tolerance);
        if let Some(bad) =
            tolerances.find(|&&tolerance| !(tolerance > 0.0 && tolerance.is_finite()))
        {
            return invalid(format!("a tolerance must be finite and above 0, not {bad}"));
        }
        let is_adaptive = goal.tolerance.or(goal.relative_tolerance).is_some();
        let affordable = |budget: u64| budget / u64::from(replicates);
        let usual_count = if is_adaptive { defaults.first_count } else { defaults.count };
        // A count that the caller did not choose gives way to a budget that they did.
        let most_in_budget = 1 << goal.budget.map_or(u64::MAX, affordable).max(1).ilog2();
        let first_count = goal.count.unwrap_or(usual_count.min(most_in_budget));
        if !(1..=affordable(u64::MAX)).contains(&first_count) {
            return invalid(format!(
                "the count must be from 1 to {} with {replicates} replicates, not {first_count}",
                affordable(u64::MAX)
            ));
        }
        let first_round = first_count * u64::from(replicates);
        let budget = goal.budget.unwrap_or(defaults.budget.max(first_round));
        if budget < first_round {
            return invalid(format!(
                "a budget of {budget} evaluations is less than {replicates} replicates of \
                 {first_count} points: raise it to {first_round}, or lower those"
            ));
        }
        let (last_count, at_last_count) = match is_adaptive {
            true => (first_count << (budget / first_round).ilog2(), Stop::Budget),
            false => (first_count, Stop::Count),
        };
        let statistics = Statistics::new(goal.estimator, replicates);
        Ok(Self { replicates, first_count, last_count, at_last_count, goal, statistics })
    }

    /// Ends the doubling at the last count that the sequence `has`. It must have the first.
    pub fn within(mut self, has: impl Fn(u64) -> bool) -> Self {
        while self.last_count > self.first_count && !has(self.last_count) {
            self.last_count /= 2;
            self.at_last_count = Stop::SequenceEnd;
        }
        self
    }

    /// Doubles the count until it is time to stop. `sum` gives each replicate's sum over a range of
    /// positions, and is never asked for a position twice.
    pub fn run(&self, mut sum: impl FnMut(Range<u64>) -> Result<Vec<ExactSum>>) -> Result<Outcome> {
        let mut count = self.first_count;
        let mut totals = sum(0..count)?;
        loop {
            let means: Vec<f64> = totals.iter().map(|total| total.divided_by(count)).collect();
            if !means.iter().all(|mean| mean.is_finite()) {
                return Err(Error::Failed(
                    "a floating-point sum overflowed: use the exact summation".into(),
                ));
            }
            let summary = self.statistics.summarise(&means);
            if let Some(stop) = self.reason_to_stop(&summary, count) {
                return Ok(Outcome { summary, means, count, stop });
            }
            for (total, more) in totals.iter_mut().zip(sum(count..2 * count)?) {
                total.merge(&more);
            }
            count *= 2;
        }
    }

    fn reason_to_stop(&self, summary: &Summary, count: u64) -> Option<Stop> {
        let relative = self.goal.relative_tolerance.map(|part| part * summary.value.abs());
        let mut tolerances = self.goal.tolerance.into_iter().chain(relative);
        if tolerances.any(|tolerance| summary.margin() <= tolerance) {
            return Some(Stop::Tolerance);
        }
        (count == self.last_count).then_some(self.at_last_count)
    }
}
