//! What is known of one output at one count.

use super::statistics::Summary;
use crate::integrate::estimate::Stop;

/// A tail skews the replicates, so that Student's interval is short on its side by about this factor.
const SKEW: f64 = 1.25;

#[derive(Clone, Debug)]
pub(in crate::integrate) struct Outcome {
    pub summary: Summary,
    /// Each replicate's estimate.
    pub means: Vec<f64>,
    pub count: u64,
    pub stop: Stop,
    /// The highest value less the lowest. It is negative if they are not known.
    pub range: f64,
    /// How far below and above the estimate the samples' tails may put the integral.
    pub tails: [f64; 2],
    /// The height of the jump that the interval allows for. It is a guess if the range is 0.
    pub height: f64,
    /// No sample and no probe has found a second value.
    pub is_constant: bool,
    /// Tails make up most of the interval.
    pub is_heavy: bool,
}

impl Outcome {
    pub fn evaluations(&self) -> u64 {
        self.count * self.means.len() as u64
    }

    /// Widens the interval on the side of a tail. That costs no points, as it stays within the
    /// `tolerance`.
    pub fn allow_for_skew(&mut self, tolerance: Option<f64>) {
        let (room, Summary { value, interval, .. }) =
            (0.999 * tolerance.unwrap_or(f64::INFINITY), self.summary);
        let reach = |side: usize| match self.tails[side] > 0.0 {
            true => room.min(SKEW * (interval[side] - value).abs()),
            false => 0.0,
        };
        self.summary = self.summary.reaching([0, 1].map(reach));
    }
}
