//! Coverage, convergence rates, and what the median is for. `--nocapture` shows the figures.

use cuqmc::integrate::{Estimator, Integrand, Integrator, Sequence, TestFunction};

use crate::integrate::{each_sequence, fitted_rate, root_mean_square};

const SEEDS: u64 = 200;

/// How many seeds' intervals hold the integral.
fn covering(integrator: &Integrator, function: TestFunction, dimensions: u32) -> usize {
    let exact = Integrand::new(function, dimensions).integral();
    let estimates =
        (0..SEEDS).map(|seed| integrator.clone().seed(seed).integrate_test_function(function));
    let intervals = estimates.map(|estimate| estimate.unwrap().interval);
    intervals.filter(|&[low, high]| low <= exact && exact <= high).count()
}

#[test]
fn intervals_cover_the_integral_nine_times_in_ten() {
    let mut all = Vec::new();
    for (sequence, integrator) in each_sequence(3) {
        for &estimator in Estimator::ALL {
            let integrator = integrator.clone().count(512).estimator(estimator);
            let functions =
                [TestFunction::Gaussian, TestFunction::Discontinuous, TestFunction::Edge];
            let counts = functions.map(|function| covering(&integrator, function, 3));
            println!("{sequence:?} {estimator:?}: {counts:?} of {SEEDS}");
            all.extend(counts.map(|count| (count, sequence, estimator)));
        }
    }
    assert!(all.iter().all(|&(count, ..)| count >= 180), "{all:?}");
    // Nor are they too wide: Student's miss about one time in twenty.
    let student: Vec<_> =
        all.iter().filter(|row| row.2 == Estimator::Mean).map(|row| row.0).collect();
    assert!(student.iter().sum::<usize>() < 195 * student.len());
}

#[test]
fn the_medians_interval_covers_where_replicates_have_only_two_values() {
    let integrator = Integrator::new(1).count(64).estimator(Estimator::Median);
    assert!(covering(&integrator, TestFunction::Edge, 1) >= 190);
}

#[test]
fn intervals_still_cover_after_stopping_at_a_tolerance() {
    for (function, tolerance) in [(TestFunction::Gaussian, 1e-5), (TestFunction::Edge, 5e-4)] {
        let count = covering(&Integrator::new(3).tolerance(tolerance), function, 3);
        println!("{function:?} to {tolerance}: {count} of {SEEDS}");
        assert!(count >= 180, "{function:?}: {count}");
    }
}

#[test]
fn errors_fall_at_the_rates_of_theory() {
    let exact = Integrand::new(TestFunction::Gaussian, 2).integral();
    let rate = |sequence| {
        let rate = fitted_rate(|count| {
            let integrator = Integrator::new(2).sequence(sequence).count(count).replicates(64);
            let estimate = integrator.integrate_test_function(TestFunction::Gaussian).unwrap();
            root_mean_square(&estimate.replicates, exact)
        });
        println!("{sequence:?}: N^{rate:.2}");
        rate
    };
    assert!((rate(Sequence::Sobol) + 1.5).abs() < 0.15);
    assert!((rate(Sequence::MonteCarlo) + 0.5).abs() < 0.07);
    assert!(rate(Sequence::Halton) < -0.9);
    assert!(rate(Sequence::Lattice) < -0.9);
}

#[test]
fn the_median_removes_the_outliers_of_bad_generators() {
    let exact = Integrand::new(TestFunction::Gaussian, 4).integral();
    for (sequence, gain) in [(Sequence::RandomLattice, 30.0), (Sequence::Net, 4.0)] {
        let [mean, median] = [Estimator::Mean, Estimator::Median].map(|estimator| {
            let integrator = Integrator::new(4).sequence(sequence).fold(true).count(1 << 12);
            let errors = (0..100).map(|seed| {
                let integrator = integrator.clone().estimator(estimator).seed(seed);
                let estimate = integrator.integrate_test_function(TestFunction::Gaussian);
                (estimate.unwrap().value - exact).abs()
            });
            errors.fold(0.0, f64::max)
        });
        println!("{sequence:?}: worst mean {mean:.1e}, worst median {median:.1e}");
        assert!(median < mean / gain, "{sequence:?}");
    }
}

#[test]
fn no_two_replicates_are_equal_within_a_seed_or_across_seeds() {
    for (sequence, integrator) in each_sequence(2) {
        let mut means: Vec<u64> = [0, 1, 2, 1 << 32, u64::MAX]
            .into_iter()
            .flat_map(|seed| {
                let integrator = integrator.clone().seed(seed).count(4);
                integrator.integrate(|x| x[0].exp() * x[1]).unwrap().replicates
            })
            .map(f64::to_bits)
            .collect();
        means.sort_unstable();
        means.dedup();
        assert_eq!(means.len(), 5 * 16, "{sequence:?}");
    }
}
