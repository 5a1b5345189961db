//! What may make an estimate or its interval worse than its caller expects.

use super::estimate::Stop;
use super::options::Options;
use super::outcome::Outcome;

/// About the options, for a run that ended at `count` points.
pub(super) fn about_options(options: &Options, usual_count: u64, count: u64) -> Vec<String> {
    options
        .file_warnings
        .iter()
        .cloned()
        .chain(unused_budget(options, usual_count, count))
        .collect()
}

/// Without a tolerance, all that a budget can do is to lower the usual count.
fn unused_budget(options: &Options, usual_count: u64, count: u64) -> Option<String> {
    let goal = &options.goal;
    let is_unused = !goal.has_tolerance() && goal.count.unwrap_or(usual_count) == count;
    goal.budget.filter(|_| is_unused).map(|budget| {
        format!(
            "the budget of {budget} evaluations has no effect without a tolerance; \
             give a tolerance, or a larger count"
        )
    })
}

/// About one output's values.
pub(super) fn about_values(outcome: &Outcome) -> impl Iterator<Item = String> {
    let Outcome { summary, means, height, stop, .. } = outcome;
    let doubt = if outcome.range == 0.0 && summary.margin().is_infinite() {
        Some("the function was 0 at every point, so nothing shows how large it is elsewhere".into())
    } else if outcome.range == 0.0 && *height > 0.0 {
        Some(format!(
            "the function had the same value at every point, so the interval rests on a guess: \
             that it differs by at most {height} wherever no point has come"
        ))
    } else if *stop == Stop::Count && *height == 0.0 && means.iter().all(|&it| it == means[0]) {
        Some(
            "the interval has no width: either the rule is exact for this function, \
             or it has a feature that more points or replicates would find"
                .into(),
        )
    } else {
        None
    };
    let is_about_values = matches!(stop, Stop::HeavyTail | Stop::Zero);
    doubt.into_iter().chain(stop.advice().filter(|_| is_about_values).map(String::from))
}
