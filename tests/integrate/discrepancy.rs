//! Discrepancies against closed forms and scipy.

use cuqmc::integrate::Integrator;
use cuqmc::integrate::discrepancy::{centred, l2_star};

use crate::common::python;
use crate::integrate::Random;

const SCIPY: &str = "
import sys, numpy, scipy.stats.qmc
points = numpy.fromfile(sys.argv[1]).reshape(-1, int(sys.argv[2]))
for method in 'L2-star', 'CD':
    print(scipy.stats.qmc.discrepancy(points, method=method))
";

fn assert_close(found: f64, expected: f64, tolerance: f64) {
    assert!((found / expected - 1.0).abs() < tolerance, "{found} is not {expected}");
}

#[test]
fn the_midpoint_rule_has_the_least_discrepancy() {
    for count in [1, 7, 2000] {
        let points: Vec<f64> =
            (0..count).map(|i| (f64::from(i) + 0.5) / f64::from(count)).collect();
        let least = 1.0 / (12f64.sqrt() * f64::from(count));
        assert_close(l2_star(&points, 1).unwrap(), least, 1e-7);
        assert_close(centred(&points, 1).unwrap(), least, 1e-7);
    }
}

#[test]
fn many_dimensions_do_not_underflow() {
    // No box holds the far corner, so what is left is the mean squared volume, 3^-d.
    assert_close(l2_star(&[1.0; 1000], 1000).unwrap(), 3f64.powi(-500), 1e-11);
}

#[test]
fn both_agree_with_scipy() {
    let mut random = Random(3);
    let noise = (0..12 * 700).map(|_| random.uniform()).collect();
    let sobol = Integrator::new(3).points(0, 0..256).unwrap();
    for (dimensions, points) in [(12, noise), (3, sobol)] {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, bytemuck::cast_slice(&points)).unwrap();
        let arguments = [file.path().to_str().unwrap(), &dimensions.to_string()];
        let Some(printed) = python(SCIPY, &arguments) else {
            return;
        };
        let theirs: Vec<f64> = printed.lines().map(|line| line.parse().unwrap()).collect();
        assert_close(l2_star(&points, dimensions).unwrap(), theirs[0], 1e-8);
        assert_close(centred(&points, dimensions).unwrap().powi(2), theirs[1], 1e-8);
    }
}

#[test]
fn what_is_no_point_set_is_refused() {
    for (points, dimensions, expected) in [
        (&[0.5, 0.5, 0.5][..], 2, "3 coordinates"),
        (&[], 2, "0 coordinates"),
        (&[0.5], 0, "not 0"),
        (&[0.5; 1001], 1001, "1 to 1000 dimensions, not 1001"),
        (&[0.5, 0.5, 0.5, 1.5], 2, "point 1 has 1.5 in dimension 1"),
        (&[f64::NAN], 1, "NaN"),
    ] {
        for error in [l2_star(points, dimensions), centred(points, dimensions)] {
            assert!(error.unwrap_err().to_string().contains(expected));
        }
    }
}
