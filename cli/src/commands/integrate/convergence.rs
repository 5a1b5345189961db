//! Error against count.

use std::iter::successors;

use anyhow::Result;
use cuqmc::integrate::{Estimate, Estimator, Sequence};

use super::{Args, Method};
use crate::plot::{Line, LogLog};

/// Below this, errors have not settled on their rate.
const LEAST_PLOTTED_COUNT: u64 = 16;

/// One sequence's estimates at rising counts. Without a plot there is only one.
pub struct Curve {
    pub sequence: Sequence,
    estimates: Vec<Estimate>,
}

impl Curve {
    pub fn measure(args: &Args, (sequence, integrator): &Method) -> Result<Self> {
        let mut estimates = vec![integrator.integrate_test_function(args.function)?];
        if args.plot.is_some() {
            // Powers of two, as only those are evenly spread.
            let doubling = successors(Some(LEAST_PLOTTED_COUNT), |count| count.checked_mul(2));
            for count in doubling.take_while(|&count| count < args.fixed_count()) {
                estimates
                    .push(integrator.clone().count(count).integrate_test_function(args.function)?);
            }
            estimates.rotate_left(1);
        }
        Ok(Self { sequence: *sequence, estimates })
    }

    /// The estimate at the full count.
    pub fn last(&self) -> &Estimate {
        self.estimates.last().expect("a curve has an estimate")
    }

    /// At each count, the typical error of one replicate. The estimate's own error would be a
    /// single draw, and its curve mostly noise.
    pub fn errors(&self, args: &Args) -> Vec<(u64, f64)> {
        let exact = args.exact();
        let typical = |replicates: &[f64]| {
            let mut squares: Vec<f64> =
                replicates.iter().map(|mean| (mean - exact) * (mean - exact)).collect();
            squares.sort_by(f64::total_cmp);
            match args.estimator {
                Estimator::Median => squares[squares.len() / 2].sqrt(),
                _ => (squares.iter().sum::<f64>() / squares.len() as f64).sqrt(),
            }
        };
        let errors =
            self.estimates.iter().map(|estimate| (estimate.count, typical(&estimate.replicates)));
        errors.collect()
    }

    /// The exponent of the count in the error, by least squares, if two errors are above 0.
    pub fn rate(&self, args: &Args) -> Option<f64> {
        let errors = self.errors(args).into_iter().filter(|&(_, error)| error > 0.0);
        let logs: Vec<_> = errors.map(|(count, error)| ((count as f64).ln(), error.ln())).collect();
        let centre = logs.iter().map(|(x, _)| x).sum::<f64>() / logs.len() as f64;
        let covariance: f64 = logs.iter().map(|(x, y)| (x - centre) * y).sum();
        let variance: f64 = logs.iter().map(|(x, _)| (x - centre) * (x - centre)).sum();
        (logs.len() > 1).then_some(covariance / variance)
    }
}

pub fn figure(args: &Args, curves: &[Curve]) -> LogLog {
    let line = |curve: &Curve| Line {
        label: match curve.rate(args) {
            Some(rate) => format!("{}, N^{rate:.2}", curve.sequence.name()),
            None => curve.sequence.name().into(),
        },
        points: (curve.errors(args).into_iter())
            .map(|(count, error)| (count as f64, error))
            .collect(),
    };
    let average = if args.estimator == Estimator::Median { "median" } else { "RMS" };
    LogLog {
        title: format!("{}, d = {}", args.function.name(), args.dims),
        x_label: "points N".into(),
        y_label: format!("{average} error of a replicate"),
        lines: curves.iter().map(line).collect(),
    }
}
