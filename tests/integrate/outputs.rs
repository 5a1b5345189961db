//! Functions with several outputs, with errors of their own, and on boxes.

use std::rc::Rc;

use cuqmc::Error;
use cuqmc::integrate::{Estimate, Integrator, Stop, TestFunction};

use crate::integrate::wild;

const INFINITY: f64 = f64::INFINITY;
const OUTPUTS: [fn(&[f64]) -> f64; 3] = [|x| x[0] * x[1], wild, |x| f64::from(x[0] < x[1])];

fn all_outputs(x: &[f64], values: &mut [f64]) {
    values.copy_from_slice(&OUTPUTS.map(|output| output(x)));
}

#[test]
fn each_output_has_the_bits_that_it_has_alone_on_any_thread() {
    let integrator = Integrator::new(2).count(999).replicates(3).chunk(100);
    let alone = OUTPUTS.map(|output| integrator.integrate(output).unwrap());
    let together = integrator.integrate_outputs(3, all_outputs).unwrap();
    for (one, alone) in together.iter().zip(alone) {
        assert_eq!((one.value, &one.replicates), (alone.value, &alone.replicates));
    }

    let caller = Rc::new(std::thread::current().id());
    let batches = integrator.try_integrate_batches(3, |points, values| {
        assert!(std::thread::current().id() == *caller && points.len() <= 200);
        points.chunks(2).zip(values.chunks_mut(3)).for_each(|(x, values)| all_outputs(x, values));
        Ok::<_, Error>(())
    });
    assert_eq!(batches.unwrap(), together);
}

#[test]
fn a_tolerance_waits_for_the_slowest_output_and_each_says_whether_it_is_met() {
    let both =
        |x: &[f64], values: &mut [f64]| values.copy_from_slice(&[x[0], f64::from(x[0] < 0.3)]);
    let integrator = Integrator::new(1).count(64).tolerance(2e-4);
    let counts = [|x: &[f64]| x[0], |x: &[f64]| f64::from(x[0] < 0.3)]
        .map(|output| integrator.integrate(output).unwrap().count);
    let together = integrator.integrate_outputs(2, both).unwrap();
    assert!(counts[0] < counts[1]);
    assert!(together.iter().all(|each| (each.count, each.stop) == (counts[1], Stop::Tolerance)));

    let short = integrator.budget(8 * counts[1]).integrate_outputs(2, both).unwrap();
    assert_eq!([short[0].stop, short[1].stop], [Stop::Tolerance, Stop::Budget]);
}

fn smooth(x: &[f64]) -> f64 {
    (x[0] + x[1]).exp()
}

/// The estimate of `second` as an output beside [`smooth`].
fn beside_smooth(integrator: &Integrator, second: fn(&[f64]) -> f64) -> Estimate {
    let both = |x: &[f64], values: &mut [f64]| values.copy_from_slice(&[smooth(x), second(x)]);
    let mut estimates = integrator.integrate_outputs(2, both).unwrap();
    assert_eq!(estimates[0].stop, Stop::Tolerance);
    estimates.remove(1)
}

#[test]
fn each_output_may_have_its_own_tolerance() {
    let own = Integrator::new(2).tolerances(&[0.0, 2e-6]).relative_tolerances(&[1e-4, 0.0]);
    let alone = Integrator::new(2).tolerance(2e-6).integrate(|x| x[0] - x[1] * x[1]).unwrap();
    let second = beside_smooth(&own, |x| x[0] - x[1] * x[1]);
    assert!(alone.count > 1024 && (second.count, second.stop) == (alone.count, Stop::Tolerance));
}

#[test]
fn an_output_that_is_constant_or_zero_wastes_no_budget() {
    for integrator in
        [Integrator::new(2).tolerance(1e-5), Integrator::new(2).relative_tolerance(1e-6)]
    {
        let count = integrator.integrate(smooth).unwrap().count;
        for constant in [|_: &[f64]| 100.0, |_: &[f64]| 0.0] {
            let second = beside_smooth(&integrator, constant);
            assert_eq!((second.count, second.stop), (count, Stop::Constant));
            assert!(second.stop.is_success() && second.interval[1] > second.value);
        }
        let rounded = beside_smooth(&integrator, |x| x[0].sin().powi(2) + x[0].cos().powi(2));
        assert_eq!((rounded.count, rounded.stop), (count, Stop::Tolerance));
    }
    let relative = Integrator::new(2).relative_tolerance(1e-4);
    let cancelling = beside_smooth(&relative, |x| x[0] - 0.5);
    assert!(cancelling.stop == Stop::Zero && cancelling.evaluations <= 1 << 18, "{cancelling:?}");
    assert!(cancelling.warnings[0].contains("absolute tolerance"));
    // Only a probe in the very corner tells this one from 0.
    let rare = beside_smooth(&relative, |x| f64::from(x[0] < 1e-9));
    assert!(!rare.stop.is_success() && rare.interval[1] > 1e-9, "{rare:?}");

    let alone = |value: f64| Integrator::new(2).tolerance(1e-12).integrate(|_| value).unwrap();
    assert_eq!((alone(7.0).stop, alone(7.0).evaluations), (Stop::Constant, 1 << 20));
    assert_eq!((alone(0.0).stop, alone(0.0).evaluations), (Stop::Zero, 1 << 20));
}

#[test]
fn bounds_may_be_infinite() {
    use std::f64::consts::PI;
    type Case = ([f64; 2], [f64; 2], fn(&[f64]) -> f64, f64);
    let cases: [Case; 5] = [
        ([-INFINITY; 2], [INFINITY; 2], |x| (-x[0] * x[0] - (x[1] - 3.0).powi(2)).exp(), PI),
        ([0.0, 2.0], [INFINITY; 2], |x| x[0].powi(3) * (-x[0]).exp() / (x[1] * x[1]), 3.0),
        ([-INFINITY, 1.0], [1.0, 3.0], |x| x[0].exp() * x[1], 4.0 * 1f64.exp()),
        ([INFINITY, 0.0], [-INFINITY, 1.0], |x| 1.0 / (1.0 + x[0] * x[0]), -PI),
        ([0.0; 2], [INFINITY, 1.0], |x| f64::from(x[0] < 2.5), 2.5),
    ];
    for (lower, upper, function, exact) in cases {
        let integrator = Integrator::new(2).bounds(&lower, &upper).tolerance(1e-3);
        let found = integrator.integrate(function).unwrap();
        assert!(found.stop == Stop::Tolerance && (found.value - exact).abs() < 2e-3, "{found:?}");
    }
    let half_line = Integrator::new(1).bounds(&[1.0], &[INFINITY]).count(1024);
    assert_eq!(half_line.integrate(|x| x[0].powf(-0.5)).unwrap().stop, Stop::HeavyTail);
    assert!(half_line.points(0, 0..64).unwrap().iter().any(|&x| x > 30.0));
}

#[test]
fn the_functions_own_error_comes_back_at_once_even_from_a_probe() {
    #[derive(Debug, PartialEq)]
    enum Failure {
        Own(u32),
        Library(String),
    }
    impl From<Error> for Failure {
        fn from(error: Error) -> Self {
            Self::Library(error.to_string())
        }
    }
    let integrator = Integrator::new(1).count(64).tolerance(0.1);
    // The first sixteen calls are the replicates'.
    for last in [1, 5, 17] {
        let mut calls = 0;
        let result = integrator.try_integrate_batches(1, |points, values| {
            values.copy_from_slice(points);
            calls += 1;
            if calls < last { Ok(()) } else { Err(Failure::Own(calls)) }
        });
        assert_eq!((result, calls), (Err(Failure::Own(last)), last));
    }
    let forgetful = integrator.try_integrate_batches(2, |_, values| {
        values[0] = 1.0;
        Ok(())
    });
    let expected = "output 1 of the function is NaN at point 0 of replicate 0";
    assert!(matches!(forgetful, Err(Failure::Library(message)) if message.contains(expected)));
}

#[test]
fn a_box_scales_the_points_and_the_estimate() {
    let over = |lower: [f64; 2], upper: [f64; 2]| {
        let integrator = Integrator::new(2).bounds(&lower, &upper).tolerance(1e-3);
        integrator.integrate(|x| x[0] * x[1] * x[1]).unwrap()
    };
    for (lower, upper, exact) in [
        ([1.0, -3.0], [3.0, 0.0], 36.0),
        ([3.0, -3.0], [1.0, 0.0], -36.0),
        ([1.0; 2], [1.0, 5.0], 0.0),
    ] {
        let estimate = over(lower, upper);
        assert!(
            estimate.stop.is_success() && (estimate.value - exact).abs() < 2e-3,
            "{estimate:?}"
        );
    }
    // What a jump can hide grows with the volume.
    let count = |side: f64| {
        let integrator = Integrator::new(1).bounds(&[0.0], &[side]).tolerance(side * 5e-5);
        integrator.integrate(|x| f64::from(x[0] < 0.5 * side)).unwrap().count
    };
    assert!(count(1.0) > 1024 && count(1.0) == count(1024.0));
}

#[test]
fn wrong_boxes_and_outputs_are_refused() {
    let new = || Integrator::new(2);
    for (integrator, outputs, expected) in [
        (new(), 0, "1 to 4096 outputs, not 0"),
        (new().replicates(65536), 3, "1 to 2 outputs, not 3"),
        (new().bounds(&[0.0], &[1.0; 2]), 1, "give 2 of each"),
        (new().bounds(&[0.0, INFINITY], &[INFINITY; 2]), 1, "dimension 1 runs from inf to inf"),
        (new().bounds(&[-1e308; 2], &[1e308; 2]), 1, "give infinite bounds"),
        (new().tolerances(&[0.1; 2]), 3, "2 tolerances, but the function has 3"),
        (new().tolerances(&[0.1, 0.0]), 2, "above 0, not 0"),
        (new().relative_tolerances(&[]), 1, "0 tolerances"),
        (new().bounds(&[f64::NAN; 2], &[1.0; 2]), 1, "from NaN"),
        (new().bounds(&[0.0; 2], &[1e-200; 2]), 1, "volume"),
        (new().bounds(&[0.0; 2], &[1.0; 2]).normal(true), 1, "no bounds"),
    ] {
        let error = integrator.integrate_outputs(outputs, |_, _| panic!("evaluated")).unwrap_err();
        assert!(error.is_wrong_call() && error.to_string().contains(expected), "{error}");
    }
    let boxed = new().bounds(&[0.0; 2], &[2.0; 2]).integrate_test_function(TestFunction::Edge);
    assert!(boxed.unwrap_err().to_string().contains("leave out `bounds`"));
}
