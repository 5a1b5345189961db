//! Doubles the count until every output's interval can be trusted to be within the tolerance.

use std::ops::Range;

use cuqmc_kernels::integrand::ExactSum;

use super::estimate::Stop;
use super::goal::Goal;
use super::jumps::{Finding, Question};
use super::options::Options;
use super::safeguards::Safeguards;
use super::schedule::Schedule;
use super::statistics::{Statistics, Summary};
use super::tally::Tally;
use crate::error::{Error, Result};

/// A jump is not worth finding if it would widen the interval by less than this part.
const HARMLESS: f64 = 0.125;

/// A function with its points.
pub(super) trait Integral {
    /// Each output's tally over a range of positions. No position is asked for twice.
    fn tallies(&mut self, positions: Range<u64>) -> Result<Vec<Tally>>;

    /// Looks for a jump in one output.
    fn find_jump(&mut self, question: Question) -> Result<Finding>;
}

/// The state in which one output's integration ended.
pub(super) struct Outcome {
    pub summary: Summary,
    pub means: Vec<f64>,
    pub count: u64,
    pub stop: Stop,
    /// The last search's result, with the probes of all searches.
    pub finding: Finding,
}

pub(super) struct Doubling {
    goal: Goal,
    volume: f64,
    schedule: Schedule,
    statistics: Statistics,
    safeguards: Safeguards,
}

impl Doubling {
    pub fn new(options: &Options, schedule: Schedule) -> Self {
        let (goal, replicates) = (options.goal, schedule.replicates);
        Self {
            goal,
            volume: options.volume(),
            schedule,
            statistics: Statistics::new(goal.estimator, replicates),
            safeguards: Safeguards::new(goal.estimator, replicates),
        }
    }

    /// One outcome for each output.
    pub fn run(&self, integral: &mut impl Integral) -> Result<Vec<Outcome>> {
        let mut count = self.schedule.first_count;
        let needs_halves = self.goal.has_tolerance() && self.safeguards.needs_earlier_means();
        let mut done = if needs_halves && count > 1 { count / 2 } else { count };
        let mut totals = integral.tallies(0..done)?;
        let mut findings = vec![Finding::default(); totals.len()];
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
            for ((total, earlier), &finding) in totals.iter().zip(earlier).zip(&findings) {
                outcomes.push(self.outcome(total, count, earlier.as_deref(), finding)?);
            }
            let is_last = count == self.schedule.last_count;
            if self.goal.has_tolerance() {
                self.check_claims(integral, &totals, &mut outcomes, is_last)?;
            }
            if is_last || outcomes.iter().all(|outcome| outcome.stop == Stop::Tolerance) {
                return Ok(outcomes);
            }
            findings = outcomes.iter().map(|outcome| outcome.finding).collect();
            (done, count) = (count, 2 * count);
        }
    }

    /// What the replicates say, before any jump is allowed for.
    fn outcome(
        &self,
        total: &Tally,
        count: u64,
        earlier: Option<&[f64]>,
        finding: Finding,
    ) -> Result<Outcome> {
        let means = self.means(total, count)?;
        let mut summary = self.statistics.summarise(&means);
        if self.goal.has_tolerance() {
            summary = summary.at_least(self.safeguards.least_margin(&summary, &means, earlier));
        }
        Ok(Outcome { summary, means, count, stop: self.schedule.at_last_count, finding })
    }

    /// Widens each interval by what a jump could hide, and marks those that are still within the
    /// tolerance. Only a claim that is about to be made is worth a search.
    fn check_claims(
        &self,
        integral: &mut impl Integral,
        totals: &[Tally],
        outcomes: &mut [Outcome],
        is_last: bool,
    ) -> Result<()> {
        let is_met = |outcome: &Outcome| self.goal.is_met_by(&self.with_jump(outcome));
        for outcome in &mut *outcomes {
            // A guess is made afresh, as the new samples may differ.
            if outcome.finding.is_guess {
                outcome.finding = Finding { probes: outcome.finding.probes, ..Finding::default() };
            }
        }
        let may_end = is_last || outcomes.iter().all(is_met);
        for (output, (outcome, total)) in outcomes.iter_mut().zip(totals).enumerate() {
            if may_end && outcome.finding.height == 0.0 && is_met(outcome) {
                let evaluations = outcome.count * u64::from(self.schedule.replicates);
                let margin = outcome.summary.margin() / self.volume.abs();
                let harmless = HARMLESS * margin / self.safeguards.hidden_by_jump(outcome.count);
                let question = Question { output, extremes: total.extremes, evaluations, harmless };
                let finding = integral.find_jump(question)?;
                outcome.finding =
                    Finding { probes: outcome.finding.probes + finding.probes, ..finding };
            }
            if may_end && is_met(outcome) {
                outcome.stop = Stop::Tolerance;
            }
            outcome.summary = self.with_jump(outcome);
        }
        Ok(())
    }

    fn with_jump(&self, Outcome { summary, count, finding, .. }: &Outcome) -> Summary {
        let height = finding.height * self.volume.abs();
        match height > 0.0 {
            true => {
                summary.at_least(summary.margin() + height * self.safeguards.hidden_by_jump(*count))
            }
            false => *summary,
        }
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
