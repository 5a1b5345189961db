//! Tolerances, budgets, failures, and bits that depend on nothing but the options.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use cuqmc::generator::{Generator, Net};
use cuqmc::integrate::{Estimator, Integrand, Integrator, Sequence, Stop, Summation, TestFunction};
use cuqmc::{Backend, Cpu, Error, Scramble};

use crate::integrate::{each_sequence, wild};

fn threads(count: usize) -> Backend {
    Backend::Cpu(Cpu::new().threads(count).unwrap())
}

#[test]
fn threads_and_chunks_change_no_bit() {
    let backends = [1, 2, 5].map(threads);
    for (sequence, integrator) in each_sequence(2) {
        let integrator = integrator.count(1000).replicates(3);
        let both = |integrator: Integrator| {
            [
                integrator.integrate(wild),
                integrator.integrate_test_function(TestFunction::Oscillatory),
            ]
            .map(Result::unwrap)
        };
        let expected = both(integrator.clone());
        assert!(expected[0].standard_error.is_normal());
        for (backend, chunk) in backends.iter().flat_map(|backend| [(backend, 1), (backend, 97)]) {
            let found = both(integrator.clone().backend(backend).chunk(chunk));
            assert_eq!(found, expected, "{sequence:?}, chunks of {chunk}");
        }
    }
}

#[test]
fn the_vectorised_test_functions_are_the_scalar_ones() {
    for &function in TestFunction::ALL {
        let (integrator, integrand) = (Integrator::new(5).count(999), Integrand::new(function, 5));
        let scalar = |x: &[f64]| integrand.values(|j| [x[j as usize]])[0];
        assert_eq!(
            integrator.integrate_test_function(function).unwrap().replicates,
            integrator.integrate(scalar).unwrap().replicates
        );
    }
}

#[test]
fn scaling_a_function_scales_its_estimate_and_its_error() {
    let scaled = |scale: f64| {
        Integrator::new(2).count(256).integrate(|x| scale * (1.0 + x[0] * x[1])).unwrap()
    };
    let plain = scaled(1.0);
    for scale in [2f64.powi(-990), -2f64.powi(1022)] {
        assert_eq!(scaled(scale).value, plain.value * scale);
        assert!(
            (scaled(scale).standard_error / scale.abs() / plain.standard_error - 1.0).abs() < 1e-9
        );
    }
}

#[test]
fn floating_point_sums_agree_and_say_when_they_overflow() {
    let integrator = |summation| Integrator::new(2).count(5000).summation(summation);
    let value = |summation| integrator(summation).integrate(|x| x[0] + x[1]).unwrap().value;
    assert_eq!(integrator(Summation::Exact).integrate(|_| f64::MAX).unwrap().value, f64::MAX);
    for summation in [Summation::Kahan, Summation::Pairwise] {
        assert!((value(summation) - value(Summation::Exact)).abs() < 1e-15);
        let error = integrator(summation).integrate(|_| f64::MAX).unwrap_err();
        assert!(error.to_string().contains("overflowed"), "{error}");
    }
}

#[test]
fn a_tolerance_is_met_at_the_first_count_that_can_and_no_point_is_taken_twice() {
    for &estimator in Estimator::ALL {
        let (calls, reported) = (AtomicU64::new(0), AtomicU64::new(0));
        let function = |x: &[f64]| x[0].exp() * x[1];
        let progress = |done| _ = reported.fetch_add(done, Relaxed);
        let integrator = Integrator::new(2).estimator(estimator);
        let adaptive = integrator.clone().tolerance(2e-7).progress(&progress);
        let estimate =
            adaptive.integrate(|x| (calls.fetch_add(1, Relaxed), function(x)).1).unwrap();
        assert_eq!(estimate.stop, Stop::Tolerance);
        assert_eq!(reported.into_inner(), estimate.evaluations);
        assert_eq!(calls.into_inner(), estimate.evaluations + estimate.probes);

        let fixed = |count| integrator.clone().count(count).integrate(function).unwrap();
        let is_within = |count| {
            let estimate = fixed(count);
            estimate.interval.iter().all(|end| (end - estimate.value).abs() <= 2e-7)
        };
        assert_eq!(estimate.replicates, fixed(estimate.count).replicates);
        assert!(
            estimate.count > 1024 && is_within(estimate.count) && !is_within(estimate.count / 2)
        );
    }
}

#[test]
fn a_relative_tolerance_ignores_the_scale() {
    let integrator = Integrator::new(2).relative_tolerance(1e-6);
    let count = |scale: f64| integrator.integrate(|x| scale * x[0] * x[1]).unwrap().count;
    assert!(count(1.0) > 1024);
    assert_eq!(count(1.0), count(-1e-30));
}

#[test]
fn the_budget_or_the_sequence_may_end_first() {
    let integrator = Integrator::new(1).tolerance(1e-14).count(4).replicates(10);
    for (budget, evaluations) in [(40, 40), (639, 320), (640, 640)] {
        let estimate = integrator.clone().budget(budget).integrate(|x| x[0]).unwrap();
        assert_eq!((estimate.stop, estimate.evaluations), (Stop::Budget, evaluations));
    }
    let sixteen_points = Net::new(2, 4, &[vec![8, 4, 2, 1]]).unwrap();
    let integrator = integrator.sequence(Sequence::Net).generator(sixteen_points.into());
    let estimate = integrator.integrate(|x| x[0]).unwrap();
    assert_eq!((estimate.stop, estimate.count), (Stop::SequenceEnd, 16));
    assert!(!estimate.stop.is_success());
}

#[test]
fn a_value_that_is_not_finite_is_an_error_that_names_the_first_such_point() {
    let integrator = Integrator::new(2).count(4096).chunk(64);
    let bad_point = integrator.points(3, 1234..1235).unwrap();
    let later_point = integrator.points(3, 1300..1301).unwrap();
    for (bad, backend) in [(f64::NAN, threads(1)), (f64::NEG_INFINITY, threads(4))] {
        let function = |x: &[f64]| {
            if x == bad_point || x == later_point { bad } else { 1.0 }
        };
        let error = integrator.clone().backend(&backend).integrate(function).unwrap_err();
        let expected =
            format!("the function is {bad} at point 1234 of replicate 3, which is {bad_point:?}");
        assert_eq!(error.to_string(), expected);
    }
    let forgetful = integrator.try_integrate_batches(1, |_, values| {
        values[1..].fill(1.0);
        Ok::<_, cuqmc::Error>(())
    });
    assert!(forgetful.unwrap_err().to_string().contains("NaN at point 0 of replicate 0"));
}

#[test]
fn normal_deviates_have_their_moments() {
    let estimate = Integrator::new(2).normal(true).integrate(|z| z[0] + z[1] * z[1]).unwrap();
    assert!((estimate.value - 1.0).abs() < 1e-3);
}

#[test]
fn replicates_that_all_agree_are_remarked_on() {
    let estimate = Integrator::new(1).count(64).integrate(|_| 0.1).unwrap();
    assert!(estimate.value == 0.1 && estimate.warnings[0].contains("the same value"));
    let folded = Integrator::new(1).count(64).sequence(Sequence::Lattice).fold(true);
    assert!(folded.integrate(|x| x[0]).unwrap().warnings[0].contains("no width"));
}

#[test]
fn an_uneven_count_and_an_idle_budget_are_warned_of() {
    let warnings = |integrator: Integrator| integrator.integrate(|x| x[0].exp()).unwrap().warnings;
    for (sequence, integrator) in each_sequence(1) {
        let has_no_base = [Sequence::Halton, Sequence::MonteCarlo].contains(&sequence);
        let uneven = warnings(integrator.clone().count(100)).concat();
        assert_eq!(uneven.contains("that of 64 or 128 points"), !has_no_base, "{sequence:?}");
        assert_eq!(warnings(integrator.count(128)), [""; 0]);
    }
    let ternary = Generator::random_net(3, 1, None).unwrap();
    let ternary = Integrator::new(1).sequence(Sequence::Net).generator(ternary);
    assert_eq!(warnings(ternary.clone().count(81)), [""; 0]);
    assert!(warnings(ternary.count(64))[0].contains("no power of 3"));

    let budget = Integrator::new(1).budget(1 << 12);
    let unused = budget.clone().count(64).integrate(|x| x[0]).unwrap_err().to_string();
    assert!(unused.contains("no effect without a tolerance"), "{unused}");
    assert_eq!([warnings(budget.clone()), warnings(budget.tolerance(0.1))], [[""; 0]; 2]);
}

#[test]
fn the_largest_chunk_is_taken_in_small_pieces() {
    let largest = AtomicU64::new(0);
    let integrator = Integrator::new(2).count(1 << 18).replicates(2).chunk(1 << 25);
    let estimate = integrator.scramble(Scramble::Xor).try_integrate_batches(1, |points, values| {
        largest.fetch_max(points.len() as u64, Relaxed);
        values.fill(1.0);
        Ok::<_, cuqmc::Error>(())
    });
    assert_eq!((estimate.unwrap()[0].value, largest.into_inner()), (1.0, 1 << 18));
}

#[test]
fn a_generators_name_decides_whether_replicates_share_it() {
    let new = |sequence| Integrator::new(3).sequence(sequence);
    let named = |sequence, name| new(sequence).generator_named(name).unwrap();
    let median = new(Sequence::Lattice).estimator(Estimator::Median);
    for (integrator, expected) in [
        (named(Sequence::Sobol, "random"), new(Sequence::Net)),
        (named(Sequence::Lattice, "random"), new(Sequence::RandomLattice)),
        (
            named(Sequence::Lattice, "lfsr"),
            new(Sequence::RandomLattice).random_generators(Generator::lfsr),
        ),
        (
            named(Sequence::Lattice, "render"),
            new(Sequence::Lattice).generator(Generator::render(3).unwrap()),
        ),
        (median.clone(), new(Sequence::RandomLattice)),
        (median.random_lattices_for_median(false), new(Sequence::Lattice)),
    ] {
        assert_eq!(integrator.sequence_in_use(), expected.sequence_in_use());
        assert_eq!(integrator.points(1, 0..8).unwrap(), expected.points(1, 0..8).unwrap());
    }
}

#[test]
fn wrong_options_are_refused_before_any_evaluation() {
    let new = || Integrator::new(2);
    let vector = Generator::kuo(2).unwrap();
    for (integrator, expected) in [
        (Integrator::new(0), "dimensions, not 0"),
        (Integrator::new(30_000), "21201"),
        (new().count(0), "not 0"),
        (new().count(u64::MAX), "not 18446744073709551615"),
        (new().replicates(1), "2 to 65536 replicates, not 1"),
        (new().tolerance(0.0), "above 0, not 0"),
        (new().relative_tolerance(f64::NAN), "not NaN"),
        (new().count(64).budget(1000), "raise it to 1024"),
        (new().chunk(0), "not 0"),
        (new().chunk(1 << 40), "not 1099511627776"),
        (new().scramble(Scramble::None), "replicates are equal"),
        (new().sequence(Sequence::MonteCarlo).part(2, 2), "no part 2 of 2"),
        (new().sequence(Sequence::MonteCarlo).part(0, 1 << 31).count(1 << 40), "8589934592"),
        (new().sequence(Sequence::MonteCarlo).scramble(Scramble::Owen), "no scramble"),
        (new().sequence(Sequence::RandomLattice).generator(vector), "a fixed one"),
    ] {
        let error = integrator.integrate(|_| panic!("evaluated")).unwrap_err();
        assert!(matches!(error, Error::Invalid(_) | Error::Generator(_)), "{error:?}");
        assert!(error.to_string().contains(expected), "{error}");
    }
}

#[test]
fn an_integrator_may_cross_threads_whatever_the_features() {
    let integrator = Integrator::new(1).count(16);
    let integrate = || integrator.integrate(|x| x[0]).unwrap();
    assert_eq!(std::thread::scope(|scope| scope.spawn(integrate).join().unwrap()), integrate());
}
