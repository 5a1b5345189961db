extern crate std;

use std::format;
use std::string::String;

use super::*;
use crate::number::interpolate::interpolate;
use crate::number::normal::{quantile, to_normal};

/// The cubic that meets the exact ratio at four places. They are close to Chebyshev's nodes, which
/// make the largest error least, and have few enough bits for the probabilities to be exact.
fn fit(segment: u32) -> [f32; 4] {
    let start = (FIRST_SEGMENT + segment) << PLACE_BITS;
    let places = [1u32, 10, 22, 31].map(|in_32| f64::from(in_32 << (PLACE_BITS - 5)));
    let terms = interpolate(places, |place| {
        let from_centre = 2f64.powi(31) - f64::from(f32::from_bits(start + place as u32));
        quantile(from_centre / 2f64.powi(32)) / from_centre
    });
    terms.map(|term| term as f32)
}

#[test]
fn the_table_is_the_fit() {
    let fitted: [_; 513] = core::array::from_fn(|n| Quad(fit(n as u32).map(f32::to_bits)));
    let line = |&Quad([a, b, c, d]): &Quad| format!("Quad([{a:#x}, {b:#x}, {c:#x}, {d:#x}]),\n");
    assert!(fitted == CUBICS, "the fit is\n[\n{}]", fitted.iter().map(line).collect::<String>());
}

/// The largest error, in units of the exact deviate's last place as an `f32`.
fn largest_error(coordinates: impl Iterator<Item = u32>) -> f64 {
    coordinates.fold(0.0, |largest, u| {
        let (fast, exact) = (to_fast_normal(u), to_normal(u));
        assert!(fast.is_finite() && to_fast_normal(!u).to_bits() == (-fast).to_bits(), "{u}");
        let power_of_two = f64::from_bits(exact.abs().to_bits() >> 52 << 52);
        largest.max((f64::from(fast) - exact).abs() / (power_of_two * f64::from(f32::EPSILON)))
    })
}

#[test]
fn tails_centre_and_ends_of_segments_are_within_four_units() {
    let starts = (16..512).map(|n| f32::from_bits((FIRST_SEGMENT + n) << PLACE_BITS) as u32);
    let ends = starts.flat_map(|start| start.saturating_sub(130)..start + 130);
    let spread = (0..1 << 20).map(|n| crate::hash::mix(n) >> (n % 16));
    let centre = (0..1 << 16).map(|n| (1 << 31) + (crate::hash::mix(n) >> (1 + n % 31)));
    assert!(largest_error((0..1 << 16).chain(ends).chain(spread).chain(centre)) <= 4.0);
}

#[test]
#[ignore = "it takes a minute"]
fn every_coordinate_is_within_four_units() {
    let error = largest_error(0..1 << 31);
    std::println!("the largest error is {error:.3} units in the last place");
    assert!(error <= 4.0);
}
