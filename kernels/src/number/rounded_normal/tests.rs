use super::*;
use crate::hash::mix;
use crate::number::interpolate::interpolate;
use crate::number::normal::{quantile, to_normal};

/// The least probability of each segment in the table.
fn starts() -> impl Iterator<Item = f64> {
    (0..256).map(|n| f64::from_bits(0.5f64.powi(17).to_bits() + (n << 48)))
}

/// The quintic that meets the exact ratio near Chebyshev's six nodes.
fn fit(row: usize) -> [Quad; 2] {
    let start = starts().find(|&start| row_of(start) == row).unwrap();
    let middle = middle_of_segment(start);
    let reach = middle - start;
    let places = [-247.0, -181.0, -66.0, 66.0, 181.0, 247.0].map(|in_256| in_256 / 256.0 * reach);
    let ratio = |place: f64| quantile(0.5 - middle - place) / (0.5 - middle - place);
    let [a, b, high @ ..] = interpolate(places, ratio);
    let [a, b] = [a, b].map(f64::to_bits);
    let low = [a, a >> 32, b, b >> 32].map(|half| half as u32);
    [Quad(low), Quad(high.map(|term| (term as f32).to_bits()))]
}

#[test]
fn the_table_is_the_fit() {
    let fitted: [[Quad; 256]; 2] = [0, 1].map(|half| core::array::from_fn(|row| fit(row)[half]));
    assert!(fitted == QUINTICS, "the fit is {fitted:#x?}");
}

/// Checks each certain estimate, and gives the share of the others.
fn share_of_doubts(coordinates: impl Iterator<Item = u32>) -> f64 {
    let (mut count, mut doubts) = (0.0, 0.0);
    for u in coordinates {
        let ((estimate, is_certain), exact) = (estimate_normal(u), to_normal(u));
        assert!(!is_certain || estimate.to_bits() == (exact as f32).to_bits(), "{u:#x}");
        let tail = to_midpoint(u.min(!u));
        let error = size_of_deviate(tail).to_bits().abs_diff(exact.abs().to_bits());
        assert!(tail < 0.5f64.powi(17) || error < MOST_ERROR.into(), "{u:#x} is {error} off");
        (count, doubts) = (count + 1.0, doubts + f64::from(u8::from(!is_certain)));
    }
    doubts / count
}

#[test]
fn certain_estimates_are_right_and_few_are_doubtful() {
    assert!(share_of_doubts((0..1 << 20).map(mix)) < 0.0011);
    let starts = starts().chain([0.5]).map(|start| (start * 2f64.powi(32)) as u32);
    let ends = starts.flat_map(|start| start - 130..start + 130);
    share_of_doubts(ends.chain((0..1 << 20).map(|n| mix(n) >> (n % 24))).flat_map(|u| [u, !u]));
}

#[test]
#[ignore = "it takes a minute"]
fn every_certain_estimate_is_right() {
    assert!(share_of_doubts(0..=u32::MAX) < 0.0011);
}
