//! The test functions against their documented formulas, and their integrals against quadrature.

use std::f64::consts::TAU;

use cuqmc::integrate::{Integrand, Integrator, TestFunction};

use crate::integrate::Random;

fn centre(j: usize) -> f64 {
    0.25 + 0.5 * ((j + 1) as f64 * (1.0 + 5f64.sqrt()) / 2.0).fract()
}

fn formula(function: TestFunction, x: &[f64]) -> f64 {
    let (d, sum) = (x.len() as f64, x.iter().sum::<f64>());
    let offsets = (0..x.len()).map(|j| (x[j] - centre(j)).abs());
    match function.name() {
        "genz-oscillatory" => (TAU * (0.1 + 1.5 / d * sum)).cos(),
        "genz-product-peak" => offsets.map(|t| 1.0 / (1.0 + 25.0 / d * t * t)).product(),
        "genz-corner-peak" => (1.0 + 4.0 / (d * d) * sum).powf(-(d + 1.0)),
        "genz-gaussian" => (-12.0 / d * offsets.map(|t| t * t).sum::<f64>()).exp(),
        "genz-continuous" => (-4.0 / d * offsets.sum::<f64>()).exp(),
        "genz-discontinuous" if (0..x.len().min(2)).any(|j| x[j] > centre(j)) => 0.0,
        "genz-discontinuous" => (2.0 / d * sum).exp(),
        "sobol-g" => {
            (0..x.len()).map(|j| ((4.0 * x[j] - 2.0).abs() + j as f64) / (1 + j) as f64).product()
        }
        "edge" => {
            let mean = x[1..].iter().map(|x| (x - 0.5) / (d - 1.0)).sum::<f64>();
            f64::from(x[0] < 1.0 / 3.0 + 0.618 * mean)
        }
        other => panic!("no formula for {other}"),
    }
}

#[test]
fn values_follow_the_formulas() {
    let mut random = Random(2);
    for &function in TestFunction::ALL {
        for dimensions in [1, 2, 3, 7, 40] {
            for _ in 0..200 {
                let u: Vec<u32> = (0..dimensions).map(|_| random.bits() as u32).collect();
                let x: Vec<f64> = u.iter().map(|&u| (f64::from(u) + 0.5) / 2f64.powi(32)).collect();
                let [value] = Integrand::new(function, dimensions).values(|j| [x[j as usize]]);
                // The centres are rounded to 32 bits.
                assert!((value - formula(function, &x)).abs() < 1e-7, "{function:?} at {x:?}");
            }
        }
    }
}

#[test]
fn integrals_agree_with_the_midpoint_rule() {
    const SIDE: u32 = 512;
    for &function in TestFunction::ALL {
        let middle = |cell: u32| (f64::from(cell) + 0.5) / f64::from(SIDE);
        let cells =
            (0..SIDE * SIDE).map(|cell| formula(function, &[cell % SIDE, cell / SIDE].map(middle)));
        let error =
            cells.sum::<f64>() / f64::from(SIDE * SIDE) - Integrand::new(function, 2).integral();
        let jumps = matches!(function, TestFunction::Discontinuous | TestFunction::Edge);
        assert!(error.abs() < if jumps { 2e-3 } else { 1e-5 }, "{function:?}: {error}");
    }
}

#[test]
fn integrals_agree_with_sobol_in_few_and_many_dimensions() {
    for &function in TestFunction::ALL {
        for dimensions in [1, 3, 10, 300] {
            let integrator = Integrator::new(dimensions).count(1 << 12);
            let estimate = integrator.integrate_test_function(function).unwrap();
            let exact = Integrand::new(function, dimensions).integral();
            let error = (estimate.value - exact).abs();
            assert!(error <= 5.0 * estimate.standard_error + 1e-9, "{function:?} {dimensions}");
            assert!(estimate.standard_error < 0.01 * exact.abs(), "{function:?} {dimensions}");
        }
    }
}

#[test]
fn the_kernels_leave_the_driver_no_choice_of_rounding() {
    // Without `.rn`, a driver may fuse a product and a sum. The stand-in never would.
    let words = include_str!("../../host/integrate/summing/integrands.ptx").split_whitespace();
    let rounding = ["add.", "sub.", "mul.", "mad.", "fma.", "div.", "rcp."];
    let arithmetic: Vec<_> = words
        .filter(|word| word.ends_with(".f64") && rounding.iter().any(|name| word.starts_with(name)))
        .collect();
    assert!(arithmetic.len() > 100);
    for instruction in arithmetic {
        assert!(
            instruction.ends_with(".rn.f64") && !instruction.starts_with("fma"),
            "{instruction}"
        );
    }
}
