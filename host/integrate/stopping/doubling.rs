//! Doubles the count until each output's interval can be trusted to be within its tolerance, or
//! more points would be wasted on it.

use std::ops::Range;

use cuqmc_kernels::integrand::ExactSum;

use super::goal::Goal;
use super::outcome::Outcome;
use super::probes::{Finding, Question};
use super::safeguards::Safeguards;
use super::schedule::Schedule;
use super::statistics::{Statistics, Summary, mean};
use super::tails;
use crate::error::{Error, Result};
use crate::integrate::estimate::Stop;
use crate::integrate::options::Options;
use crate::integrate::summing::tally::Tally;

/// A jump is not worth finding if it would widen the interval by less than this part.
const HARMLESS: f64 = 0.125;

/// A function that has had one value at so many points gets no more.
const EVALUATIONS_OF_A_CONSTANT: u64 = 1 << 20;

/// Nor does one whose interval has no end after so many, and after this part of the budget.
const EVALUATIONS_OF_A_TAIL: u64 = 1 << 24;
const BUDGET_OVER_THAT_OF_A_TAIL: u64 = 64;

/// A function with its points.
pub(in crate::integrate) trait Integral {
    /// Whether it is one of an image's many, each with few samples. Most of those are constant or
    /// 0, and none is given up before its budget is spent.
    const IS_PIXEL: bool = false;

    /// Each output's tally over a range of positions. No position is asked for twice.
    fn tallies(&mut self, positions: Range<u64>) -> Result<Vec<Tally>>;

    /// Answers the question about each output, after so many evaluations.
    fn probe(&mut self, questions: &[Question], evaluations: u64) -> Result<Vec<Finding>>;
}

pub(in crate::integrate) struct Doubling<'a> {
    goal: &'a Goal,
    volume: f64,
    schedule: Schedule,
    statistics: Statistics,
    safeguards: Safeguards,
}

impl<'a> Doubling<'a> {
    pub fn new(options: &'a Options, schedule: Schedule) -> Self {
        let (goal, replicates) = (&options.goal, schedule.replicates);
        Self {
            goal,
            volume: options.volume(),
            schedule,
            statistics: Statistics::new(goal.estimator, replicates),
            safeguards: Safeguards::new(goal.estimator, replicates),
        }
    }

    /// One outcome for each output.
    pub fn run<I: Integral>(&self, integral: &mut I) -> Result<Vec<Outcome>> {
        let mut count = self.schedule.first_count;
        let needs_halves = self.goal.has_tolerance() && self.safeguards.needs_earlier_means();
        let mut done = if needs_halves && count > 1 { count / 2 } else { count };
        let mut totals = integral.tallies(0..done)?;
        let mut jumps = vec![0.0; totals.len()];
        loop {
            let mut earlier = vec![None; totals.len()];
            if done < count {
                let more = integral.tallies(done..count)?;
                for ((total, more), earlier) in totals.iter_mut().zip(more).zip(&mut earlier) {
                    *earlier = needs_halves.then(|| self.means(total, done)).transpose()?;
                    total.merge(&more);
                }
            }
            let mut outcomes = Vec::new();
            for (total, earlier) in totals.iter().zip(earlier) {
                outcomes.push(self.outcome(total, count, earlier.as_deref())?);
            }
            // Only a run that is about to end is worth any probes.
            let is_last = count == self.schedule.last_count;
            let may_end = |(output, outcome): (usize, &Outcome)| {
                let hoped = self.with_jump(outcome, jumps[output]);
                self.goal.is_met_by(output, &hoped)
                    || !I::IS_PIXEL && outcome.range == 0.0
                    || !I::IS_PIXEL && self.is_tail_hopeless(outcome)
                    || !I::IS_PIXEL && self.is_lost_in_zero(output, outcome, &hoped)
            };
            if is_last || outcomes.iter().enumerate().all(may_end) {
                self.allow_for_the_unseen(integral, &totals, &mut outcomes, &mut jumps)?;
                if self.conclude(&mut outcomes, is_last, I::IS_PIXEL) {
                    return Ok(outcomes);
                }
            }
            (done, count) = (count, 2 * count);
        }
    }

    /// What the samples say, before any probe.
    fn outcome(&self, total: &Tally, count: u64, earlier: Option<&[f64]>) -> Result<Outcome> {
        let means = self.means(total, count)?;
        let summary = self.statistics.summarise(&means);
        let summary = summary.at_least(self.safeguards.least_margin(&summary, &means, earlier));
        let (range, evaluations) = (total.extremes.range(), count * means.len() as u64);
        let mut tails = [0.0; 2];
        if range > 0.0 && self.volume != 0.0 {
            let (centre, [lower, upper]) = (mean(&means) / self.volume, &total.extremes.largest);
            let excess = [(lower, -centre), (upper, centre)]
                .map(|(largest, mean)| tails::of_sample(largest, mean, evaluations));
            tails = self.hidden_by_tails(excess, count);
        }
        let stop = self.schedule.at_last_count;
        let (height, is_constant, is_heavy) = (0.0, false, false);
        Ok(Outcome { summary, means, count, stop, range, tails, height, is_constant, is_heavy })
    }

    /// Probes the function, and widens each interval by what jumps and tails could hide. `jumps` has
    /// the highest that each output has shown so far.
    fn allow_for_the_unseen<I: Integral>(
        &self,
        integral: &mut I,
        totals: &[Tally],
        outcomes: &mut [Outcome],
        jumps: &mut [f64],
    ) -> Result<()> {
        let (count, evaluations) = (outcomes[0].count, outcomes[0].evaluations());
        if self.volume == 0.0 {
            return Ok(());
        }
        let mut questions = Vec::new();
        for (output, (Tally { extremes, .. }, outcome)) in totals.iter().zip(&*outcomes).enumerate()
        {
            let margin = outcome.summary.margin() / self.volume.abs();
            let harmless = HARMLESS * margin / self.safeguards.hidden_by_jump(count);
            questions.push(Question { output, extremes, harmless });
        }
        let findings = integral.probe(&questions, evaluations)?;
        for (output, (outcome, finding)) in outcomes.iter_mut().zip(findings).enumerate() {
            if outcome.range == 0.0 && !I::IS_PIXEL {
                // Where no point has come, it might be 0, or be the indicator of a rare event.
                let value = totals[output].extremes.lowest.value.abs();
                outcome.height = finding.height.max(if value == 0.0 { 1.0 } else { value });
                outcome.is_constant = finding.height == 0.0;
            } else {
                outcome.height = jumps[output].max(finding.height);
            }
            if outcome.range != 0.0 {
                jumps[output] = outcome.height;
            }
            if finding.is_step {
                outcome.tails = [0.0; 2];
            }
            let at_faces = self.hidden_by_tails(finding.at_faces, count);
            let summary = self.with_jump(outcome, outcome.height);
            outcome.summary = summary.reaching(outcome.tails).reaching(at_faces);
            outcome.is_heavy = outcome.summary.margin() > 2.0 * summary.margin();
        }
        Ok(())
    }

    /// Gives each output the reason to end that it has, and says whether all have one.
    fn conclude(&self, outcomes: &mut [Outcome], is_last: bool, is_pixel: bool) -> bool {
        let is_all_constant = outcomes.iter().all(|outcome| outcome.is_constant);
        let is_all_zero = is_all_constant && outcomes.iter().all(|it| it.summary.value == 0.0);
        let is_long_constant = outcomes[0].evaluations() >= EVALUATIONS_OF_A_CONSTANT;
        let mut is_over = true;
        for (output, outcome) in outcomes.iter_mut().enumerate() {
            if is_all_zero {
                // Nobody integrates 0 on purpose, and nothing shows the size of what was missed.
                outcome.summary = outcome.summary.at_least(f64::INFINITY);
            }
            let (summary, has_tolerance) = (outcome.summary, self.goal.has_tolerance());
            let stop = if is_all_zero {
                (is_last || is_long_constant).then_some(Stop::Zero)
            } else if self.goal.is_met_by(output, &summary) {
                Some(Stop::Tolerance)
            } else if outcome.is_constant && has_tolerance {
                (!is_all_constant || is_long_constant).then_some(Stop::Constant)
            } else if outcome.is_heavy && (has_tolerance || summary.margin().is_infinite()) {
                (is_last || !is_pixel && self.is_tail_hopeless(outcome)).then_some(Stop::HeavyTail)
            } else {
                (!is_pixel && self.is_lost_in_zero(output, outcome, &summary)).then_some(Stop::Zero)
            };
            is_over &= is_last || stop.is_some();
            outcome.stop = stop.unwrap_or(outcome.stop);
            outcome.allow_for_skew(self.goal.largest_margin(output, summary.value));
        }
        is_over
    }

    fn is_tail_hopeless(&self, outcome: &Outcome) -> bool {
        outcome.tails.contains(&f64::INFINITY)
            && outcome.evaluations() >= EVALUATIONS_OF_A_TAIL
            && outcome.count >= self.schedule.last_count / BUDGET_OVER_THAT_OF_A_TAIL
    }

    /// Whether an output with only a relative tolerance is 0 to within that part of its range. Its
    /// error would have to fall by the same factor again, which the budget does not pay for.
    fn is_lost_in_zero(&self, output: usize, outcome: &Outcome, summary: &Summary) -> bool {
        let ([absolute, relative], margin) = (self.goal.of(output), summary.margin());
        let size = outcome.range.max(outcome.height) * self.volume.abs();
        absolute == 0.0
            && summary.value.abs() <= 2.0 * margin
            && margin < relative * size
            && outcome.count as f64 >= relative * self.schedule.last_count as f64
    }

    fn with_jump(&self, Outcome { summary, count, .. }: &Outcome, height: f64) -> Summary {
        let hidden = height * self.volume.abs() * self.safeguards.hidden_by_jump(*count);
        if hidden > 0.0 { summary.at_least(summary.margin() + hidden) } else { *summary }
    }

    /// How far below and above the estimate the tails of the function's values may put the integral.
    fn hidden_by_tails(&self, excess: [f64; 2], count: u64) -> [f64; 2] {
        let [lower, upper] =
            excess.map(|excess| excess * self.safeguards.hidden_by_tail(count) * self.volume.abs());
        if self.volume < 0.0 { [upper, lower] } else { [lower, upper] }
    }

    /// Each replicate's estimate of the integral.
    fn means(&self, total: &Tally, count: u64) -> Result<Vec<f64>> {
        let mean = |sum: &ExactSum| match sum.divided_by(count) {
            mean if (mean * self.volume).is_finite() => Ok(mean * self.volume),
            mean if mean.is_finite() => Err("the integral overflowed: scale the function down"),
            _ => Err("a floating-point sum overflowed: use the exact summation"),
        };
        total.sums.iter().map(|sum| mean(sum).map_err(|why| Error::Failed(why.into()))).collect()
    }
}
