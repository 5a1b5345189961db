//! What may make an estimate or its interval worse than its caller expects.

use super::doubling::Outcome;
use super::options::Options;

/// About the options, for a run that ended at `count` points.
pub(super) fn about_options(options: &Options, usual_count: u64, count: u64) -> Vec<String> {
    let found = [uneven_count(options, count), unused_budget(options, usual_count, count)];
    options.file_warnings.iter().cloned().chain(found.into_iter().flatten()).collect()
}

fn uneven_count(options: &Options, count: u64) -> Option<String> {
    let base = options.sampling.base()?;
    let below = base.pow(count.ilog(base));
    let name = if base == 2 { "two".to_owned() } else { base.to_string() };
    (below != count).then(|| {
        format!(
            "the count {count} is no power of {name}, so the points are unevenly spread, and the \
             error may be many times that of {below} or {} points; use such a count",
            u128::from(below) * u128::from(base)
        )
    })
}

/// Without a tolerance, all that a budget can do is to lower the usual count.
fn unused_budget(options: &Options, usual_count: u64, count: u64) -> Option<String> {
    let goal = options.goal;
    let is_unused = !goal.has_tolerance() && goal.count.unwrap_or(usual_count) == count;
    goal.budget.filter(|_| is_unused).map(|budget| {
        format!(
            "the budget of {budget} evaluations has no effect without a tolerance; \
             give a tolerance, or a larger count"
        )
    })
}

/// About one output's values.
pub(super) fn about_values(outcome: &Outcome) -> Option<String> {
    let Outcome { summary, means, finding, .. } = outcome;
    let all_agree = means.iter().all(|&mean| mean == means[0]);
    if all_agree && finding.is_guess {
        Some(format!(
            "the function had the same value at every point, so the interval rests on a guess: \
             that it differs by at most {} wherever no point has come",
            finding.height
        ))
    } else if summary.margin() == 0.0 {
        Some(
            "the interval has no width: either the rule is exact for this function, \
             or it has a feature that more points or replicates would find"
                .into(),
        )
    } else {
        None
    }
}
