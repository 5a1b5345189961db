//! Normal deviates against another library's inverse distribution function.

use cuqmc::kernels::number::{to_fast_normal, to_normal};
use cuqmc::{Dtype, Family, Request};
use statrs::distribution::{ContinuousCDF, Normal};

use crate::common::generate;

#[test]
fn deviates_invert_the_distribution_function_out_to_both_ends() {
    let spread = (0..=u32::MAX).step_by(40_009);
    for coordinate in
        spread.chain((0..32).flat_map(|bit| [1 << bit, !(1 << bit)])).chain([0, u32::MAX])
    {
        let expected =
            Normal::standard().inverse_cdf((f64::from(coordinate) + 0.5) / 2f64.powi(32));
        assert!((to_normal(coordinate) - expected).abs() < 1e-12, "{coordinate}");
    }
}

#[test]
fn a_sequence_of_them_is_finite_and_has_the_normal_moments() {
    let points = Request::points(Family::Sobol).count(1 << 16).dimensions(1).normal(true);
    let deviates: Vec<f32> = generate(points.clone().seed(1));
    for (power, expected) in [(1, 0.0), (2, 1.0), (3, 0.0), (4, 3.0)] {
        let moment = deviates.iter().map(|&z| f64::from(z).powi(power)).sum::<f64>() / 65536.0;
        assert!((moment - expected).abs() < 0.02, "moment {power} is {moment}");
    }
    // The origin, and the index whose radical inverse is the largest coordinate.
    for start in [0, u32::MAX.into()] {
        let plain = points.clone().scramble(cuqmc::Scramble::None);
        assert!(generate::<f32>(plain.start(start).count(1))[0].is_finite());
    }
    assert!(points.build().unwrap().check_dtype(Dtype::F16).is_err());
}

#[test]
fn a_request_for_fast_deviates_gives_them_and_only_as_f32() {
    let points = Request::points(Family::Sobol).count(1000).dimensions(3).seed(1);
    let coordinates: Vec<u32> = generate(points.clone());
    let expected: Vec<f32> = coordinates.into_iter().map(to_fast_normal).collect();
    assert_ne!(generate::<f32>(points.clone().normal(true)), expected);
    for normal in [false, true] {
        let fast = points.clone().fast_normal(true).normal(normal);
        assert_eq!(generate::<f32>(fast.clone()), expected);
        let refusal = fast.build().unwrap().check_dtype(Dtype::F64).unwrap_err().to_string();
        assert!(refusal.contains("use f32"), "{refusal}");
    }
}
