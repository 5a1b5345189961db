//! The measure itself, against what probability theory says of white noise.

use std::f64::consts::PI;

use cuqmc::Request;
use cuqmc::quality::{Case, Experiment};

#[test]
fn white_noise_falls_with_the_root_of_the_count_and_of_the_blurs_area() {
    let white = Request::pixels("independent".parse().unwrap());
    let kept = 1.0 / (4.0 * PI * 1.5 * 1.5).sqrt();
    for &case in Case::ALL {
        // 25 is no multiple of the samples that are summed at a time.
        let experiment = Experiment::new(case).dimensions(0..8).integrands(8).counts(&[1, 25]);
        let curve = experiment.measure(&white).unwrap();
        let &[(1, one), (25, many)] = curve.points() else { panic!("{curve:?}") };
        // A wrong integral would be a bias, which neither more samples nor the blur remove.
        assert!((one.raw / many.raw / 5.0 - 1.0).abs() < 0.03, "{case}: {curve:?}");
        assert!((many.blurred / many.raw / kept - 1.0).abs() < 0.08, "{case}: {curve:?}");
    }
}

#[test]
fn the_lattice_has_less_power_at_low_frequencies_than_white_noise() {
    let low_share = |name: &str| {
        let experiment = Experiment::new(Case::Edges).integrands(4);
        let images =
            experiment.error_images(&Request::pixels(name.parse().unwrap()), 1, [900, 500]);
        let spectrum = images.unwrap()[0].power_spectrum();
        let is_low =
            |place: &usize| (place % 64).abs_diff(32) <= 4 && (place / 64).abs_diff(32) <= 4;
        let low: f64 = (0..64 * 64).filter(is_low).map(|place| spectrum[place]).sum();
        low / 81.0 / (spectrum.iter().sum::<f64>() / 4096.0)
    };
    assert!((0.6..1.4).contains(&low_share("independent")));
    assert!(low_share("shifted-lattice") < 0.35);
}
