//! Brownian paths and correlated normals. Both are linear, so their covariances are exact sums.

use std::f64::consts::PI;

use cuqmc::Error;
use cuqmc::simulate::{Brownian, Construction, CorrelatedNormals, Factorisation};
use cuqmc_kernels::integrand::Bridge;

use crate::integrate::Random;

/// What each deviate adds to the output, from one call on the identity matrix.
fn responses(n: usize, transform: impl Fn(&[f64], &mut [f64])) -> Vec<Vec<f64>> {
    let identity: Vec<f64> = (0..n * n).map(|at| f64::from(at % (n + 1) == 0)).collect();
    let mut out = vec![f64::NAN; n * n];
    transform(&identity, &mut out);
    out.chunks(n).map(<[f64]>::to_vec).collect()
}

fn path_responses(times: &[f64], construction: Construction) -> Vec<Vec<f64>> {
    let brownian = Brownian::new(times, construction).unwrap();
    responses(times.len(), |normals, paths| brownian.transform(normals, paths).unwrap())
}

/// Errors are measured against each pair's own variances, however small those are.
fn assert_covariance(responses: &[Vec<f64>], expected: impl Fn(usize, usize) -> f64) {
    for i in 0..responses[0].len() {
        for j in 0..=i {
            let found: f64 = responses.iter().map(|response| response[i] * response[j]).sum();
            let scale = expected(i, i).sqrt() * expected(j, j).sqrt();
            let error = (found - expected(i, j)).abs();
            assert!(error <= 1e-12 * scale, "({i}, {j}): {found}, not {}", expected(i, j));
        }
    }
}

fn assert_refused<T: std::fmt::Debug>(result: cuqmc::Result<T>, expected: &str) {
    let error = result.unwrap_err();
    assert!(matches!(error, Error::Invalid(_)) && error.to_string().contains(expected), "{error}");
}

#[test]
fn every_construction_has_brownian_covariances_on_any_grid() {
    let mut random = Random(1);
    let mut grids: Vec<Vec<f64>> = vec![(0..40).map(|k| 3f64.powi(k - 39)).collect()];
    for steps in [1, 2, 3, 7, 12, 33] {
        let mut time = 0.0;
        let mut later = || {
            time += 1e-9 + random.uniform().powi(4);
            time
        };
        grids.push((0..steps).map(|_| later()).collect());
    }
    for times in grids {
        for &construction in Construction::ALL {
            assert_covariance(&path_responses(&times, construction), |i, j| times[i.min(j)]);
        }
    }
}

#[test]
fn several_motions_from_time_0_have_the_product_of_both_covariances() {
    let (times, covariance) =
        ([0.0, 0.1, 0.5, 0.6, 3.0], [4.0, -0.6, 1.0, -0.6, 1.0, 0.2, 1.0, 0.2, 9.0]);
    for &construction in Construction::ALL {
        let paths =
            Brownian::new(&times, construction).unwrap().with_covariance(&covariance).unwrap();
        assert_eq!((paths.dimensions(), paths.motions()), (12, 3));
        let responses: Vec<_> = paths.matrix().unwrap().chunks(15).map(<[f64]>::to_vec).collect();
        assert_covariance(&responses, |i, j| times[i.min(j) / 3] * covariance[i % 3 * 3 + j % 3]);
    }
}

#[test]
fn a_kernels_bridge_has_brownian_covariances_for_any_steps() {
    for steps in [1, 2, 3, 7, 16, 37] {
        let bridge = Bridge::new(steps, 2.5);
        let response = |deviate| {
            let mut path = Vec::new();
            bridge.each(|j| f64::from(j == deviate), |_, value| path.push(value));
            path
        };
        let responses: Vec<_> = (0..bridge.dimensions()).map(response).collect();
        assert_eq!(responses[0].len(), usize::from(steps));
        assert_covariance(&responses, |i, j| 2.5 * (i.min(j) + 1) as f64 / f64::from(steps));
    }
}

#[test]
fn the_bridge_sets_the_end_then_the_middle_then_the_quarters() {
    let half = 0.5f64.sqrt();
    assert_eq!(
        path_responses(&[1.0, 2.0, 3.0, 4.0], Construction::Bridge),
        [[0.5, 1.0, 1.5, 2.0], [0.5, 1.0, 0.5, 0.0], [half, 0.0, 0.0, 0.0], [0.0, 0.0, half, 0.0]]
    );
}

#[test]
fn principal_components_on_an_even_grid_are_the_known_sines() {
    // Åkesson and Lehoczky's closed form, for steps of 1.
    let times: Vec<f64> = (1..=16).map(f64::from).collect();
    for (k, response) in (0..).zip(path_responses(&times, Construction::PrincipalComponents)) {
        let angle = PI * f64::from(2 * k + 1) / 33.0;
        for (time, found) in times.iter().zip(response) {
            let expected = (angle * time).sin() / (33f64.sqrt() * (angle / 2.0).sin());
            assert!((found - expected).abs() < 1e-11, "component {k} at {time}");
        }
    }
}

#[test]
fn correlated_normals_have_their_covariance_in_any_units_and_of_any_rank() {
    let mut random = Random(2);
    for (n, rank) in [(1, 1), (2, 1), (2, 4), (5, 9), (6, 2), (20, 30), (20, 7)] {
        let mut row = |unit: f64| (0..rank).map(|_| unit * (random.uniform() - 0.5)).collect();
        let root: Vec<Vec<f64>> = (0..n).map(|i| row(1e4f64.powi(i as i32 % 5 - 2))).collect();
        let entry = |i: usize, j: usize| root[i].iter().zip(&root[j]).map(|(a, b)| a * b).sum();
        let covariance: Vec<f64> = (0..n * n).map(|at| entry(at / n, at % n)).collect();
        let factor = |factorisation| {
            let normals = CorrelatedNormals::new(&covariance, factorisation).unwrap();
            let responses = responses(n, |from, to| normals.transform(from, to).unwrap());
            assert_covariance(&responses, entry);
            responses
        };
        let variances: Vec<f64> = (factor(Factorisation::PrincipalComponents).iter())
            .map(|response| response.iter().map(|x| x * x).sum())
            .collect();
        assert!(variances.is_sorted_by(|a, b| b - a <= 1e-12 * variances[0]), "{variances:?}");
        if rank >= n {
            let triangle = factor(Factorisation::Cholesky);
            assert!((0..n).all(|k| triangle[k][..k].iter().all(|&entry| entry == 0.0)));
        }
    }
}

#[test]
fn a_component_without_variance_is_its_mean() {
    for &factorisation in Factorisation::ALL {
        let normals = CorrelatedNormals::new(&[0.0, 0.0, 0.0, 4.0], factorisation).unwrap();
        let mut vector = [0.0; 2];
        normals.with_mean(&[7.0, 1.0]).unwrap().transform(&[1.0, 1.0], &mut vector).unwrap();
        assert_eq!(vector, [7.0, 3.0]);
    }
}

#[test]
fn wrong_grids_matrices_and_lengths_are_refused() {
    let path = |times: &[f64]| Brownian::new(times, Construction::default());
    assert_refused(path(&[]), "not 0");
    assert_refused(path(&[0.0, 0.0]), "time 1 is 0");
    assert_refused(path(&[-1.0]), "time 0 is -1");
    assert_refused(path(&[1.0, 1.0]), "later than 1");
    assert_refused(path(&[1.0, f64::INFINITY]), "time 1 is inf");
    assert_refused(path(&[f64::NAN]), "time 0 is NaN");
    assert_refused(path(&[1.0; 2049]), "use the bridge");
    assert_refused(path(&[1.0, 2.0]).unwrap().transform(&[0.0; 3], &mut [0.0; 3]), "give 2");
    assert_refused(path(&[1.0, 2.0]).unwrap().transform(&[0.0; 4], &mut [0.0; 2]), "holds 2");

    let normals = |matrix: &[f64]| CorrelatedNormals::new(matrix, Factorisation::default());
    assert_refused(normals(&[]), "this has 0");
    assert_refused(normals(&[1.0; 3]), "this has 3");
    assert_refused(normals(&[-1.0]), "not negative");
    assert_refused(normals(&[1.0, 0.5, 0.4, 1.0]), "finite and equal");
    assert_refused(normals(&[1.0, f64::NAN, 0.0, 1.0]), "finite and equal");
    assert_refused(normals(&[1.0, 2.0, 2.0, 1.0]), "allow only ±1");
    assert_refused(normals(&[1.0, 0.9, -0.9, 0.9, 1.0, 0.9, -0.9, 0.9, 1.0]), "-8.000e-1");
    assert_refused(CorrelatedNormals::new(&[1.0; 4], Factorisation::Cholesky), "singular");
    assert_refused(normals(&[1.0]).unwrap().with_mean(&[0.0; 2]), "has 2 values");
    assert_refused(normals(&[1.0]).unwrap().with_mean(&[f64::NAN]), "mean 0 is NaN");
}
