//! Exact sums against big integers, and the floating-point sums against them.

use cuqmc::integrate::{ExactSum, Summation};
use cuqmc_kernels::integrand::RunningSum;
use num_bigint::BigInt;

use crate::integrate::Random;

/// The value in units of 2^-1074.
fn units(value: f64) -> BigInt {
    let (exponent, fraction) = (value.to_bits() >> 52 & 0x7ff, value.to_bits() % (1 << 52));
    let magnitude = match exponent {
        0 => BigInt::from(fraction),
        _ => BigInt::from(fraction + (1 << 52)) << (exponent - 1),
    };
    if value < 0.0 { -magnitude } else { magnitude }
}

fn total(sum: &ExactSum) -> BigInt {
    let limbs = sum.to_limbs().into_iter().enumerate();
    limbs.map(|(k, limb)| BigInt::from(limb) << (32 * k)).sum()
}

fn sum_of(values: &[f64]) -> ExactSum {
    let mut sum = ExactSum::new();
    sum.add_all(values);
    sum
}

/// Lists of both signs, whose exponents span from one binade to all, subnormal and largest too.
fn lists() -> impl Iterator<Item = Vec<f64>> {
    let mut random = Random(1);
    let spans = [1, 2, 40, 55, 110, 2047].into_iter();
    let lowest = [0, 1, 48, 49, 50, 51, 500, 1023, 1990, 2040, 2042, 2043, 2044, 2046];
    let ranges = spans.flat_map(move |span| lowest.map(|low: u64| (low, span.min(2047 - low))));
    ranges.map(move |(low, span)| {
        let sign_mask = random.bits() & 1 << 63;
        let length = 1 + random.bits() % 3000;
        let mut value = || {
            let exponent = low + random.bits() % span;
            f64::from_bits(random.bits() & (sign_mask | ((1 << 52) - 1)) | exponent << 52)
        };
        (0..length).map(|_| value()).collect()
    })
}

#[test]
fn every_way_of_adding_gives_the_exact_sum() {
    let nearly_two = vec![2f64.next_down(); 5000];
    for values in lists().chain([nearly_two]) {
        let expected: BigInt = values.iter().map(|&value| units(value)).sum();
        assert_eq!(total(&sum_of(&values)), expected, "in blocks");

        let mut backwards = ExactSum::new();
        values.iter().rev().for_each(|&value| backwards.add(value));
        assert_eq!(total(&backwards), expected, "one by one");

        let mut merged = ExactSum::new();
        values.rchunks(77).for_each(|chunk| merged.merge(&sum_of(chunk)));
        assert_eq!(total(&merged), expected, "merged");

        let mut limbs = [0; ExactSum::LIMBS];
        let mut running = RunningSum::new(|limb, term| limbs[limb] += term);
        values.iter().for_each(|&value| running.add(value));
        running.finish();
        assert_eq!(total(&ExactSum::from_limbs(limbs)), expected, "running");
    }
}

#[test]
fn a_running_sum_empties_its_window_before_it_overflows() {
    // The first value places the window, and the others are at its very top.
    let (first, large) = (2f64.powi(-14), 2f64.powi(34).next_down());
    let mut limbs = [0; ExactSum::LIMBS];
    let mut running = RunningSum::new(|limb, term| limbs[limb] += term);
    running.add(first);
    (0..10_000).for_each(|_| running.add(large));
    running.finish();
    assert_eq!(total(&ExactSum::from_limbs(limbs)), units(first) + units(large) * 10_000);
}

#[test]
fn a_quotient_is_the_nearest_float() {
    for values in lists() {
        let sum = sum_of(&values);
        for count in [values.len() as u64, 1 << 40, u64::MAX] {
            let distance = |x: f64| (units(x) * count - total(&sum)).magnitude().clone();
            let mean = sum.divided_by(count);
            assert!(distance(mean) <= distance(mean.next_up()));
            assert!(distance(mean) <= distance(mean.next_down()));
        }
    }
}

#[test]
fn ties_go_to_even_and_the_least_excess_breaks_them() {
    let (half, tiny) = (f64::EPSILON / 2.0, f64::from_bits(1));
    assert_eq!(sum_of(&[1.0, half]).value(), 1.0);
    assert_eq!(sum_of(&[1.0, half, tiny]).value(), 1f64.next_up());
    assert_eq!(sum_of(&[1f64.next_up(), half]).value(), 1f64.next_up().next_up());
    assert_eq!(sum_of(&[tiny]).divided_by(2), 0.0);
    assert_eq!(sum_of(&[tiny; 3]).divided_by(2), 2.0 * tiny);
    assert_eq!(sum_of(&[]).value(), 0.0);
}

#[test]
fn nothing_overflows_silently() {
    let mut sum = sum_of(&[-f64::MAX; 3]);
    assert_eq!((sum.value(), sum.divided_by(3)), (f64::NEG_INFINITY, -f64::MAX));
    for _ in 0..200 {
        sum.merge(&sum.clone());
        assert!(!sum.value().is_finite());
    }
    for bad in [f64::NAN, f64::INFINITY] {
        let mut sum = ExactSum::new();
        sum.merge(&sum_of(&[1.0, bad, -bad]));
        assert!(sum.value().is_nan());
    }
}

#[test]
fn kahan_and_pairwise_keep_their_error_bounds_where_a_plain_sum_does_not() {
    let values = vec![0.1; 1_000_003];
    let error = |sum: f64| (sum / (0.1 * 1_000_003.0) - 1.0).abs() / f64::EPSILON;
    assert!(error(values.iter().sum()) > 1000.0);
    assert!(error(Summation::Pairwise.sum(&values)) <= 16.0);
    assert!(error(Summation::Kahan.sum(&values)) <= 1.0);
    assert_eq!(error(Summation::Exact.sum(&values)), 0.0);
}
