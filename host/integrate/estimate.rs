//! What an integration returns.

/// An integral's estimate and its error.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Estimate {
    /// The mean or the median of the replicates.
    pub value: f64,
    /// An estimate of the standard deviation of `value`.
    pub standard_error: f64,
    /// The ends of the 95% confidence interval.
    pub interval: [f64; 2],
    /// The points of each replicate.
    pub count: u64,
    /// The points of all replicates. The function was evaluated once at each.
    pub evaluations: u64,
    /// Further evaluations, which looked for jumps and are no part of the estimate or the budget.
    /// Only a run to a tolerance makes any: on a smooth function, under 1% of `evaluations`,
    /// or up to about 20 for each output if that is more.
    pub probes: u64,
    /// Why there were no more points. With a tolerance, look here before trusting `value`.
    pub stop: Stop,
    /// Each replicate's own mean.
    pub replicates: Vec<f64>,
    /// What may make the estimate or its interval worse than expected.
    pub warnings: Vec<String>,
}

/// One pixel's [`Estimate`], without what would take memory of its own.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct PixelEstimate {
    /// The mean or the median of the replicates.
    pub value: f64,
    /// An estimate of the standard deviation of `value`.
    pub standard_error: f64,
    /// The ends of the 95% confidence interval.
    pub interval: [f64; 2],
    /// The samples of all replicates.
    pub evaluations: u64,
    /// Why the pixel took no more samples.
    pub stop: Stop,
}

/// Why an integration ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Stop {
    /// There was no tolerance, and the count was reached.
    Count,
    /// The interval is within the tolerance.
    Tolerance,
    /// The tolerance is not met, and twice the points would be over the budget.
    Budget,
    /// The tolerance is not met, and the sequence does not have twice the points.
    SequenceEnd,
}

impl Stop {
    /// The name in the command's JSON.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Count => "count",
            Self::Tolerance => "tolerance",
            Self::Budget => "budget",
            Self::SequenceEnd => "sequence-end",
        }
    }

    /// Whether the run did what was asked: false if it fell short of a tolerance.
    pub const fn is_success(self) -> bool {
        matches!(self, Self::Count | Self::Tolerance)
    }
}
