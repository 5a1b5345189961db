//! What an integration returns.

/// An integral's estimate and its error.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Estimate {
    /// The mean or the median of the replicates.
    pub value: f64,
    /// An estimate of the standard deviation of `value`.
    pub standard_error: f64,
    /// The ends of the 95% confidence interval. One is infinite if nothing bounds the error.
    pub interval: [f64; 2],
    /// The points of each replicate.
    pub count: u64,
    /// The points of all replicates. The function was evaluated once at each.
    pub evaluations: u64,
    /// Further evaluations, which looked for jumps and singularities, and are no part of the
    /// estimate or the budget: on a smooth function, about 1% of `evaluations` at most, or up to
    /// about 20 for each output if that is more.
    pub probes: u64,
    /// Why there were no more points. Look here before trusting `value`.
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
    /// The output had one value at every point and probe, and is taken to be constant. Its interval
    /// still allows for a feature that none of them met, so it is wider than the tolerance.
    Constant,
    /// A few values outweigh the rest, so much of the integral may lie where no point has come.
    /// The interval has no end, or is wider than the tolerance for that reason.
    HeavyTail,
    /// The estimate cannot be told from 0, so a relative tolerance is out of reach. Or the whole
    /// function was 0 at every point and probe, and then the interval has no end.
    Zero,
}

impl Stop {
    /// The name in the command's JSON.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Count => "count",
            Self::Tolerance => "tolerance",
            Self::Budget => "budget",
            Self::SequenceEnd => "sequence-end",
            Self::Constant => "constant",
            Self::HeavyTail => "heavy-tail",
            Self::Zero => "zero",
        }
    }

    /// Whether the run did what was asked: false if it fell short of a tolerance, or cannot bound
    /// its error.
    pub const fn is_success(self) -> bool {
        self.advice().is_none()
    }

    /// For a run that is no success, the cause and the ways out.
    pub const fn advice(self) -> Option<&'static str> {
        Some(match self {
            Self::Count | Self::Tolerance | Self::Constant => return None,
            Self::Budget => {
                "the tolerance was not met: the run stopped at its budget; raise that, or loosen \
                 the tolerance"
            }
            Self::SequenceEnd => {
                "the tolerance was not met: the run stopped at its sequence's end; use a larger \
                 generator, or loosen the tolerance"
            }
            Self::HeavyTail => {
                "the function has a heavy tail: a few values outweigh the rest, so the estimate \
                 may be far off, or the integral may diverge; for a peak, narrow the bounds or \
                 make them infinite; for a singularity or a rare event, change the variable so \
                 that more points fall there, or raise the count"
            }
            Self::Zero => {
                "the estimate cannot be told from zero; if the points may have missed a peak, \
                 narrow the bounds or raise the count; if values of both signs cancel, give an \
                 absolute tolerance"
            }
        })
    }
}
