//! Singularities, peaks and jumps: what all replicates can miss together. `--nocapture` shows the figures.

use std::f64::consts::PI;

use cuqmc::integrate::{Estimate, Estimator, Integrator, Sequence, Stop};
use cuqmc::{Backend, Cpu};

const SEEDS: u64 = 200;

type Function = fn(&[f64]) -> f64;

fn bell(x: &[f64]) -> f64 {
    (-x.iter().map(|x| x * x).sum::<f64>()).exp()
}

fn wide(dimensions: usize, end: f64) -> Integrator<'static> {
    Integrator::new(dimensions as u32).bounds(&vec![-end; dimensions], &vec![end; dimensions])
}

/// The runs that claim a tolerance and miss it, or whose interval misses.
fn wrong(integrator: Integrator, function: Function, exact: f64, tolerance: f64) -> usize {
    let serial = Backend::Cpu(Cpu::serial());
    let integrator = integrator.backend(&serial);
    let is_wrong = |Estimate { value, interval: [low, high], stop, .. }| {
        !(low..=high).contains(&exact)
            || stop == Stop::Tolerance && (value - exact).abs() > tolerance
    };
    let run = |seed| integrator.clone().seed(seed).integrate(function).unwrap();
    (0..SEEDS).filter(|&seed| is_wrong(run(seed))).count()
}

#[test]
fn at_most_one_run_in_ten_is_wrong() {
    let (cube, normal) = (Integrator::new, |dimensions| Integrator::new(dimensions).normal(true));
    let cases: [(&str, Integrator, Function, f64, f64); 13] = [
        ("a wide box", wide(10, 10.0), bell, PI.powi(5), 1e-3),
        ("a wide square", wide(2, 100.0), bell, PI, 2.0),
        ("nothing but zeros", wide(5, 1e3), |x| 1e-20 * bell(x), 1e-20 * PI.powf(2.5), 1e-21),
        ("x^-0.9", cube(1), |x| x[0].powf(-0.9), 10.0, 2.0),
        ("x^-0.5", cube(1), |x| 1.0 / x[0].sqrt(), 2.0, 0.02),
        ("1/x", cube(1), |x| 1.0 / x[0], f64::INFINITY, 1.0),
        (
            "downwards, backwards",
            cube(1).bounds(&[2.0], &[0.0]),
            |x| 9.0 - x[0].powf(-0.75),
            4.0 * 2f64.powf(0.25) - 18.0,
            0.3,
        ),
        ("under a slope", cube(2), |x| 1e3 * x[1] + x[0].powf(-0.75), 504.0, 0.3),
        ("a corner", cube(2), |x| (x[0] + x[1]).powf(-1.5), 8.0 - 32f64.sqrt(), 0.2),
        ("a diagonal", cube(2), |x| (x[0] - x[1] + 1e-11).abs().powf(-0.8), 25.0 / 3.0, 1.5),
        ("ten poles", cube(10), |x| x.iter().product::<f64>().powf(-0.4), 0.6f64.powi(-10), 20.0),
        ("a lognormal", normal(1), |z| (3.0 * z[0] - 4.5).exp(), 1.0, 0.2),
        ("a jump", cube(1), |x| x[0] + f64::from(x[0] < 0.250_1), 0.750_1, 2e-4),
    ];
    for (name, integrator, function, exact, tolerance) in cases {
        let fixed = integrator.count(256);
        let counts = [fixed.clone().tolerance(tolerance).budget(1 << 14), fixed]
            .map(|integrator| wrong(integrator, function, exact, tolerance));
        println!("{name}: {counts:?} of {SEEDS}");
        assert!(counts.iter().all(|&count| count <= 20), "{name}: {counts:?}");
    }
}

#[test]
fn other_sequences_and_estimators_are_honest_too() {
    let new = || Integrator::new(1).count(128);
    let median = || new().estimator(Estimator::Median);
    for integrator in [
        new().replicates(4),
        new().replicates(64),
        median(),
        median().replicates(64).sequence(Sequence::Lattice),
        new().sequence(Sequence::Halton),
        new().sequence(Sequence::Lattice).fold(true),
        new().sequence(Sequence::MonteCarlo),
    ] {
        let count = wrong(
            integrator.clone(),
            |x| (x[0] - 0.5).abs().powf(-0.6),
            5.0 * 0.5f64.powf(0.4),
            0.0,
        );
        assert!(count <= 20, "{count} of {integrator:?}");
    }
}

#[test]
fn a_run_that_cannot_vouch_says_why_and_one_that_can_succeeds() {
    let divergent =
        Integrator::new(1).relative_tolerance(0.1).integrate(|x| x[0].powi(-2)).unwrap();
    assert_eq!((divergent.stop, divergent.evaluations), (Stop::HeavyTail, 1 << 24));
    assert!(divergent.interval[0].is_finite() && divergent.interval[1] == f64::INFINITY);
    let fixed = wide(10, 10.0).count(1024).integrate(bell).unwrap();
    assert!(!fixed.stop.is_success() && fixed.warnings[0].contains("narrow the bounds"));

    let solved: [(Integrator, Function, f64); 3] = [
        (wide(3, 10.0), bell, PI.powf(1.5)),
        (Integrator::new(1), |x| 1.0 / x[0].sqrt(), 2.0),
        (Integrator::new(2), |x| 5e3 * f64::from(x[0] + x[1] < 0.02), 1.0),
    ];
    for (integrator, function, exact) in solved {
        let found = integrator.relative_tolerance(0.05).integrate(function).unwrap();
        assert!(found.stop == Stop::Tolerance && found.evaluations <= 1 << 21, "{found:?}");
        assert!((found.value / exact - 1.0).abs() < 0.05, "{found:?}");
    }
    // Three hits or so are a step, and no tail.
    let rare = Integrator::new(2).count(1024).integrate(|x| f64::from(x[0] + x[1] < 0.02)).unwrap();
    assert!(rare.value > 0.0 && rare.stop == Stop::Count && rare.interval[1] < 1e-3, "{rare:?}");
}

#[test]
fn smooth_functions_and_ordinary_calls_stop_where_students_interval_says() {
    let cases: [(Integrator, Function); 4] = [
        (Integrator::new(1), |x| x[0].exp()),
        (Integrator::new(10), |x| x.iter().sum()),
        (Integrator::new(5), bell),
        (Integrator::new(4).normal(true), |z| ((z.iter().sum::<f64>() / 8.0).exp() - 1.0).max(0.0)),
    ];
    for (integrator, function) in cases {
        for seed in 0..10 {
            let integrator = integrator.clone().seed(seed).count(2048);
            let tolerance = 2.1315 * integrator.integrate(function).unwrap().standard_error;
            let found = integrator.tolerance(tolerance).integrate(function).unwrap();
            assert!(found.count == 2048 && found.probes <= found.evaluations / 100, "{found:?}");
        }
    }
}

#[test]
fn threads_and_chunks_change_no_bit_of_a_tail() {
    let pole = |x: &[f64]| (x[0] + x[1]).powf(-1.2);
    let (integrator, serial) = (Integrator::new(2).count(4096), Backend::Cpu(Cpu::serial()));
    let expected = integrator.clone().backend(&serial).integrate(pole).unwrap();
    assert!(expected.interval[1] - expected.value > 3.0 * expected.standard_error);
    let threads = Backend::Cpu(Cpu::new().threads(3).unwrap());
    assert_eq!(integrator.backend(&threads).chunk(37).integrate(pole).unwrap(), expected);
}
