//! What may make an estimate or its interval worse than its caller expects.

use super::outcome::Outcome;
use crate::integrate::estimate::Stop;

/// About one output's values.
pub(in crate::integrate) fn about_values(outcome: &Outcome) -> impl Iterator<Item = String> {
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
