//! What the caller asks of an integration.

use super::statistics::{Estimator, Summary};
use crate::error::{Result, require};

/// The caller's wishes.
#[derive(Clone, Debug, Default)]
pub(in crate::integrate) struct Goal {
    pub count: Option<u64>,
    pub replicates: Option<u32>,
    pub estimator: Estimator,
    /// Both have one for all outputs, or one for each.
    pub tolerances: Option<Vec<f64>>,
    pub relative_tolerances: Option<Vec<f64>>,
    pub budget: Option<u64>,
}

impl Goal {
    pub fn has_tolerance(&self) -> bool {
        self.tolerances.is_some() || self.relative_tolerances.is_some()
    }

    pub fn check_tolerances(&self, outputs: usize) -> Result<()> {
        for given in self.tolerances.iter().chain(&self.relative_tolerances) {
            require!(
                [1, outputs].contains(&given.len()),
                "there are {} tolerances, but the function has {outputs} outputs; \
                 give one for each, or one for all",
                given.len()
            );
            for &tolerance in given {
                require!(
                    tolerance >= 0.0 && tolerance.is_finite(),
                    "a tolerance must be finite and above 0, not {tolerance}"
                );
            }
        }
        require!(
            !self.has_tolerance() || (0..outputs).all(|output| self.of(output) != [0.0; 2]),
            "a tolerance must be finite and above 0, not 0, unless the other kind is above 0"
        );
        Ok(())
    }

    /// An output's absolute and relative tolerance. One that it does not have is 0.
    pub fn of(&self, output: usize) -> [f64; 2] {
        [&self.tolerances, &self.relative_tolerances]
            .map(|given| given.as_ref().map_or(0.0, |given| given[output % given.len()]))
    }

    /// The looser of an output's tolerances, for an estimate of this value.
    pub fn largest_margin(&self, output: usize, value: f64) -> Option<f64> {
        let [absolute, relative] = self.of(output);
        self.has_tolerance().then(|| absolute.max(relative * value.abs()))
    }

    /// Whether the interval is within either tolerance.
    pub fn is_met_by(&self, output: usize, summary: &Summary) -> bool {
        self.largest_margin(output, summary.value).is_some_and(|most| summary.margin() <= most)
    }
}
