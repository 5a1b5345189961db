//! How many points an integration takes at first, and at most.

use super::goal::Goal;
use crate::error::{Error, Result};
use crate::integrate::estimate::Stop;

/// Each has a sum of 560 bytes, which every round of an MPI job reduces.
const MAX_REPLICATES: u32 = 1 << 16;

/// What holds where the caller has no wish.
pub(in crate::integrate) struct Defaults {
    pub count: u64,
    /// The count to start from when there is a tolerance.
    pub first_count: u64,
    pub replicates: u32,
    pub budget: u64,
}

/// A [`Goal`] that has been checked and completed.
pub(in crate::integrate) struct Schedule {
    pub replicates: u32,
    pub first_count: u64,
    /// The count that the doubling ends at, and why.
    pub last_count: u64,
    pub at_last_count: Stop,
}

impl Schedule {
    pub fn new(goal: &Goal, defaults: &Defaults) -> Result<Self> {
        let invalid = |message| Err(Error::Invalid(message));
        let replicates = goal.replicates.unwrap_or(defaults.replicates);
        if !(2..=MAX_REPLICATES).contains(&replicates) {
            return invalid(format!(
                "an error bar needs 2 to {MAX_REPLICATES} replicates, not {replicates}"
            ));
        }
        let is_adaptive = goal.has_tolerance();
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
        // Without a tolerance, all that a budget can do is to lower the usual count.
        if !is_adaptive && goal.budget.is_some() && goal.count.unwrap_or(usual_count) == first_count
        {
            return invalid(format!(
                "the budget of {budget} evaluations has no effect without a tolerance; \
                 give a tolerance, or leave it out"
            ));
        }
        let (last_count, at_last_count) = match is_adaptive {
            true => (first_count << (budget / first_round).ilog2(), Stop::Budget),
            false => (first_count, Stop::Count),
        };
        Ok(Self { replicates, first_count, last_count, at_last_count })
    }

    /// Ends the doubling at the last count that the sequence `has`. It must have the first.
    pub fn within(mut self, has: impl Fn(u64) -> bool) -> Self {
        while self.last_count > self.first_count && !has(self.last_count) {
            self.last_count /= 2;
            self.at_last_count = Stop::SequenceEnd;
        }
        self
    }
}
