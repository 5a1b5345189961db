//! Per-pixel integrals, each with its own stop.

use cuqmc::integrate::{Integrator, PixelEstimate, Sequence, Stop};
use cuqmc::{Request, Sampler};

/// An edge of its own in each pixel but those of row 0, which are flat.
fn edge(x: u32, y: u32, sample: &[f64]) -> f64 {
    let slope = 0.4 * f64::from(x + 16 * y).sin();
    f64::from(y == 0 || sample[0] < area(x, y) + slope * (sample[1] - 0.5))
}

fn area(x: u32, y: u32) -> f64 {
    0.2 + 0.6 * (f64::from(x + 16 * y) * 0.618_034).fract()
}

#[test]
fn each_pixel_stops_on_its_own_with_an_honest_interval() {
    let covered = |sampler: Sampler, seed: u64| {
        let image = Request::pixels(sampler).size(16, 17);
        let integrator = Integrator::new(2).seed(seed).tolerance(0.02).budget(1 << 15);
        let pixels = integrator.integrate_pixels(image, edge).unwrap();
        let (flat, edges) = pixels.split_at(16);
        assert!(flat.iter().all(|pixel| (pixel.value, pixel.evaluations) == (1.0, 128)));
        assert!(edges.iter().any(|pixel| pixel.evaluations != edges[0].evaluations));
        let (met, spent): (Vec<&PixelEstimate>, _) =
            edges.iter().partition(|pixel| pixel.stop == Stop::Tolerance);
        assert!(met.iter().all(|pixel| pixel.interval[1] - pixel.value <= 0.02));
        // A random lattice can be too bad for any budget.
        assert!(spent.len() < 16, "{}: {}", sampler.name(), spent.len());
        assert!(spent.iter().all(|pixel| pixel.evaluations == 1 << 15));
        let covered = (16..).zip(edges).filter(|&(at, pixel)| {
            (pixel.interval[0]..=pixel.interval[1]).contains(&area(at % 16, at / 16))
        });
        covered.count()
    };
    for sampler in Sampler::all() {
        // One image's pixels share their seeds, so they hit and miss together.
        let covered: usize = (0..4).map(|seed| covered(sampler, seed)).sum();
        println!("{sampler}: {covered} of 1024");
        assert!(covered >= 922, "{sampler}: {covered} of 1024");
    }
}

#[test]
fn slopes_and_edges_on_slopes_have_honest_intervals_too() {
    let image = Request::pixels("image-sobol".parse().unwrap()).size(8, 8);
    for (height, tolerance) in [(0.0, 0.001), (0.5, 0.01)] {
        let shaded = |x, y, sample: &[f64]| height * f64::from(sample[0] < area(x, y)) + sample[1];
        let covered = |seed| {
            let integrator = Integrator::new(2).seed(seed).tolerance(tolerance);
            let pixels = integrator.integrate_pixels(image.clone(), shaded).unwrap();
            let holds = |(at, pixel): &(u32, PixelEstimate)| {
                let exact = height * area(at % 8, at / 8) + 0.5;
                (pixel.interval[0]..=pixel.interval[1]).contains(&exact)
            };
            (0..).zip(pixels).filter(holds).count()
        };
        let covered: usize = (0..16).map(covered).sum();
        assert!(covered >= 922, "a jump of {height}: {covered} of 1024");
    }
}

#[test]
fn a_sliver_that_the_first_samples_miss_is_found_in_a_corner() {
    let image = Request::pixels(Sampler::default()).size(4, 4);
    let sliver = |x: u32, _, sample: &[f64]| {
        f64::from(sample[0] + (f64::from(x % 2) - sample[1]).abs() < 0.06)
    };
    let pixels = Integrator::new(2).tolerance(0.01).integrate_pixels(image, sliver).unwrap();
    assert!(pixels.iter().all(|pixel| (pixel.interval[0]..pixel.interval[1]).contains(&0.0018)));
}

#[test]
fn a_fixed_count_allows_for_edges_and_fireflies() {
    let image = Request::pixels(Sampler::default()).size(16, 16);
    let upright = |x, y, sample: &[f64]| f64::from(sample[0] < area(x, y));
    let firefly = |x, y, sample: &[f64]| 0.1 * area(x, y) * sample[0].powf(-0.9);
    for function in [upright as fn(u32, u32, &[f64]) -> f64, firefly] {
        let pixels = Integrator::new(2).integrate_pixels(image.clone(), function).unwrap();
        let holds = |(at, pixel): &(u32, PixelEstimate)| {
            (pixel.interval[0]..=pixel.interval[1]).contains(&area(at % 16, at / 16))
        };
        assert!((0..).zip(pixels).filter(holds).count() >= 230);
    }
}

#[test]
fn a_pixel_does_not_depend_on_its_window_or_on_the_chunks() {
    let image = Request::pixels(Sampler::default()).size(8, 8);
    let integrator = Integrator::new(2).tolerance(1e-9).budget(1024);
    let whole = integrator.integrate_pixels(image.clone(), edge).unwrap();
    let window = integrator.chunk(5).integrate_pixels(image.window(3, 6, 2, 2), edge).unwrap();
    assert_eq!(window, [51, 52, 59, 60].map(|at| whole[at]));
    assert_eq!((window[0].stop, window[0].evaluations), (Stop::Budget, 1024));
}

#[test]
fn errors_name_the_pixel_or_the_option() {
    let image = || Request::pixels(Sampler::default()).size(8, 8);
    let pole = |x: u32, y: u32, _: &[f64]| 1.0 / f64::from(x != 5 || y < 2);
    let error = Integrator::new(2).integrate_pixels(image(), pole).unwrap_err();
    assert!(error.to_string().contains("inf at sample 0 of pixel (5, 2)"), "{error}");
    let halton = Integrator::new(2).sequence(Sequence::Halton).integrate_pixels(image(), edge);
    assert!(halton.unwrap_err().to_string().contains("the image's sampler"));
    let sequence = Integrator::new(2).integrate_pixels(Request::points(cuqmc::Family::Sobol), edge);
    assert!(sequence.unwrap_err().to_string().contains("Request::pixels"));
}
