//! A run that claims a tolerance must have it. The benchmark's section `claims` sweeps more widely.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use cuqmc::integrate::{Estimate, Estimator, Integrand, Integrator, Sequence, Stop, TestFunction};
use cuqmc::{Backend, Cpu};
use statrs::distribution::{ContinuousCDF, Normal};

use crate::integrate::each_sequence;

/// Of so many seeds, the runs that claim the tolerance and miss it, and those that claim it at all.
fn claims(seeds: u64, exact: f64, tolerance: f64, run: impl Fn(u64) -> Estimate) -> [u64; 2] {
    let claimed = (0..seeds).map(run).filter(|estimate| estimate.stop == Stop::Tolerance);
    claimed.fold([0, 0], |[missed, all], estimate| {
        [missed + u64::from((estimate.value - exact).abs() > tolerance), all + 1]
    })
}

fn tail(z: f64) -> f64 {
    Normal::standard().sf(z)
}

#[test]
fn a_jump_that_one_point_decides_is_allowed_for() {
    let serial = Backend::Cpu(Cpu::serial());
    let exact = Integrand::new(TestFunction::Discontinuous, 1).integral();
    for (sequence, integrator) in each_sequence(1) {
        for (estimator, replicates) in
            [(Estimator::Mean, 2), (Estimator::Mean, 8), (Estimator::Median, 7)]
        {
            let tolerance = if sequence == Sequence::MonteCarlo { 0.1 } else { 4e-3 };
            let integrator = (integrator.clone().backend(&serial).estimator(estimator))
                .replicates(replicates)
                .count(16)
                .tolerance(tolerance);
            let [missed, all] = claims(30, exact, tolerance, |seed| {
                let integrator = integrator.clone().seed(seed);
                integrator.integrate_test_function(TestFunction::Discontinuous).unwrap()
            });
            assert!(missed <= 3 && all == 30, "{sequence:?} {estimator:?} {replicates}: {missed}");
        }
    }
}

#[test]
fn digital_payoffs_of_every_kind_keep_their_claims() {
    type Payoff = fn(&[f64]) -> f64;
    let asset = 0.02f64.exp() * tail(0.8);
    let payoffs: [(Payoff, f64, f64); 6] = [
        (|z| f64::from(z[0] > 1.0), tail(1.0), 5e-4),
        (|z| f64::from(z[0] > 1.0) * (0.2 * z[0]).exp(), asset, 5e-4),
        (|z| f64::from(z[0] > 1.0 && z[0] < 1.1), tail(1.0) - tail(1.1), 5e-4),
        // These three are usually constant on all of the first points.
        (|z| f64::from(z[0] < 3.5), 1.0 - tail(3.5), 2e-4),
        (|z| 1e3 * f64::from(z[0] > 3.5), 1e3 * tail(3.5), 0.2),
        (|z| f64::from(z[0] > 1.0 && z[0] < 1.001), tail(1.0) - tail(1.001), 2e-4),
    ];
    for (index, (payoff, exact, tolerance)) in payoffs.into_iter().enumerate() {
        for &estimator in Estimator::ALL {
            let integrator = Integrator::new(1).normal(true).count(32).replicates(8);
            let integrator = integrator.estimator(estimator).tolerance(tolerance);
            let [missed, all] = claims(20, exact, tolerance, |seed| {
                integrator.clone().seed(seed).integrate(payoff).unwrap()
            });
            assert!(missed <= 2 && all == 20, "payoff {index}, {estimator:?}: {missed} of {all}");
        }
    }
}

#[test]
fn a_small_jump_is_found_on_a_slope_and_off_the_line_between_the_extremes() {
    // One point in 1024 decides each jump, and is nearly always on the same side of it.
    const AT: f64 = 0.25 + 0.01 / 1024.0;
    let functions: [fn(&[f64]) -> f64; 2] = [
        |x| x[0].exp() + 0.05 * f64::from(x[1] > AT),
        |x| (x[1] - 0.7).abs().min(0.3) + x[0] + 0.05 * f64::from(x[1] > AT),
    ];
    for function in functions {
        let integrator = Integrator::new(2).estimator(Estimator::Median).tolerance(1e-3);
        let estimate = integrator.integrate(function).unwrap();
        let margin = estimate.interval[1] - estimate.value;
        assert!(estimate.count == 1024 && margin > 0.049 / 1024.0, "{estimate:?}");
    }
}

#[test]
fn an_event_that_no_point_has_met_is_no_success() {
    let integrator = Integrator::new(1).normal(true).relative_tolerance(0.01).budget(1 << 15);
    let estimate = integrator.integrate(|z| f64::from(z[0] > 6.0)).unwrap();
    assert_eq!((estimate.value, estimate.stop), (0.0, Stop::Zero));
    assert!(estimate.interval[1] > tail(6.0));
    assert!(estimate.warnings[0].contains("the same value at every point"));
}

#[test]
fn a_constant_succeeds_once_little_room_is_left_for_another_value() {
    let estimate = Integrator::new(2).tolerance(1e-3).integrate(|_| 10.0).unwrap();
    assert_eq!((estimate.value, estimate.stop), (10.0, Stop::Tolerance));
    assert!((30_000..100_000).contains(&estimate.evaluations), "{estimate:?}");
}

#[test]
fn two_replicates_that_agree_by_luck_do_not_end_a_run() {
    let serial = Backend::Cpu(Cpu::serial());
    let integrator = Integrator::new(1).sequence(Sequence::MonteCarlo).backend(&serial);
    let integrator = integrator.replicates(2).count(2).tolerance(0.03).budget(1 << 10);
    let [missed, _] =
        claims(1000, 0.5, 0.03, |seed| integrator.clone().seed(seed).integrate(|x| x[0]).unwrap());
    // Student's interval alone misses in more than 100.
    assert!(missed <= 60, "{missed}");
}

#[test]
fn smooth_functions_stop_where_their_replicates_say_for_under_a_percent_more() {
    let smooth = TestFunction::ALL
        .iter()
        .filter(|function| ![TestFunction::Discontinuous, TestFunction::Edge].contains(function));
    for (&function, dimensions) in smooth.zip([1, 2, 3, 5, 2, 1]) {
        for &estimator in Estimator::ALL {
            let integrator = Integrator::new(dimensions).estimator(estimator);
            let fixed = integrator.clone().count(1024).integrate_test_function(function).unwrap();
            let [low, high] = fixed.interval;
            let tolerance = (high - fixed.value).max(fixed.value - low);
            let found = integrator.tolerance(tolerance).integrate_test_function(function).unwrap();
            assert_eq!(
                (found.value, found.interval),
                (fixed.value, fixed.interval),
                "{function:?}"
            );
            assert!((1..=found.evaluations / 100).contains(&found.probes), "{found:?}");
        }
    }
}

#[test]
fn probes_are_counted_and_the_same_on_any_threads_and_may_be_infinite() {
    let calls = AtomicU64::new(0);
    let function = |x: &[f64]| {
        calls.fetch_add(1, Relaxed);
        // Only the ends of the diagonal are this near to a corner.
        let is_far_out = x.iter().all(|x| (x - 0.5).abs() > 0.499_999);
        if is_far_out { f64::INFINITY } else { x[0] * x[1] }
    };
    let integrator = Integrator::new(2).tolerance(1e-3);
    let estimate = integrator.integrate(function).unwrap();
    assert_eq!(calls.load(Relaxed), estimate.evaluations + estimate.probes);

    let step = |x: &[f64]| f64::from(x[0] + x[1] > 0.7);
    let serial = Backend::Cpu(Cpu::serial());
    let alone = integrator.clone().backend(&serial).chunk(97).integrate(step);
    assert_eq!(alone.unwrap(), integrator.integrate(step).unwrap());
}
