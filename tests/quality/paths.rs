//! The default sampler's error in domains, as a ratio to `z-sobol`'s.

use cuqmc::kernels::hash::child;
use cuqmc::kernels::path::Path;
use cuqmc::kernels::pixel::ZSobol;
use cuqmc::kernels::prelude::*;
use cuqmc::quality::{Case, ErrorImage, Experiment, Samples};
use cuqmc::{Request, RequestBuilder, Sampler};

const KEYS: u32 = 40;

fn edges() -> Experiment {
    Experiment::new(Case::Edges).side(40).integrands(16)
}

fn z_sobol() -> RequestBuilder {
    Request::pixels("z-sobol".parse().unwrap())
}

fn domain(key: u32) -> RequestBuilder {
    Request::pixels(Sampler::default()).domain(&[key])
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

fn worst(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().fold(0.0, f64::max)
}

/// Samples whose dimension j is drawn by `draw` from the pixel's path.
fn drawn(
    draw: impl Fn(Path<ShiftedLattice>, u32) -> f32 + Send + Sync + 'static,
) -> Samples<'static> {
    Samples::from_fn(move |x, y, i, j| draw(ShiftedLattice::new().path(x, y, i), j))
}

#[test]
fn aligned_pairs_are_good_inside_a_domain_and_after_any_number_of_draws() {
    let experiment = edges().counts(&[1, 4, 16, 64]);
    let baseline = experiment.measure(&z_sobol()).unwrap().mean().blurred;
    let in_domain = |key| experiment.measure(&domain(key)).unwrap().mean().blurred / baseline;
    let inside = mean(&(0..8).map(in_domain).collect::<Vec<_>>());
    println!("aligned pairs inside a domain: {inside:.2}");
    assert!(inside <= 1.18, "{inside}");

    for pairs in [1000, 100_000] {
        let late = drawn(move |mut path, j| {
            path.skip(2 * pairs + j);
            path.next1()
        });
        let ratio = experiment.measure_samples(&late).unwrap().mean().blurred / baseline;
        println!("after {pairs} pairs: {ratio:.2}");
        assert!(ratio <= 1.18, "{pairs}: {ratio}");
    }
}

#[test]
fn dimensions_of_two_domains_converge_together() {
    for count in [1, 16, 256] {
        let experiment = Experiment::new(Case::Edges).dimensions(0..2).counts(&[count]);
        let error = |samples| experiment.measure_samples(&samples).unwrap().mean().blurred;
        // What corresponds to two domains in `z-sobol` is one dimension from each of two pairs.
        let z_sobol = z_sobol().count(count.into()).build().unwrap();
        let z_sobol = ZSobol::from_parts(z_sobol.settings(), &[]);
        let baseline = error(Samples::from_fn(move |x, y, i, j| {
            z_sobol.pixel(x, y).sample(i).draw::<1>(2 * j)[0]
        }));
        let across = |pair| error(drawn(move |path, j| path.domain(2 * pair + j).next1()));
        let ratios: Vec<f64> = (0..KEYS).map(|pair| across(pair) / baseline).collect();
        let (mean, worst) = (mean(&ratios), worst(ratios));
        println!("across two domains at {count} samples: mean {mean:.2}, worst {worst:.2}");
        assert!(mean <= 1.2 && worst <= 2.4, "{count}: {mean}, {worst}");
    }
}

/// The largest correlation between the error images of neighbours in a list of samplers.
fn worst_correlation(samplers: impl Iterator<Item = RequestBuilder>) -> f64 {
    let experiment = edges().side(64).integrands(4);
    let images = |sampler: RequestBuilder| {
        [1, 16].map(|count| experiment.error_images(&sampler, count, [600, 300]).unwrap().remove(0))
    };
    let correlation = |(a, b): (&ErrorImage, &ErrorImage)| {
        let products: Vec<f64> = a.values().iter().zip(b.values()).map(|(a, b)| a * b).collect();
        mean(&products).abs() / (a.mean_square() * b.mean_square()).sqrt()
    };
    let images: Vec<_> = samplers.map(images).collect();
    worst(images.windows(2).flat_map(|two| two[0].iter().zip(&two[1]).map(correlation)))
}

#[test]
fn error_images_of_domains_and_of_seeds_are_uncorrelated() {
    let seeded = (0..=KEYS).map(|seed| Request::pixels(Sampler::default()).seed(seed.into()));
    let of_domains = worst_correlation((0..=KEYS).map(domain));
    let of_hashed_keys = worst_correlation((0..=KEYS).map(|key| domain(child(0, key))));
    let of_seeds = worst_correlation(seeded);
    println!("correlation: domains {of_domains:.2}, seeds {of_seeds:.2}");
    assert!(worst([of_domains, of_hashed_keys, of_seeds]) <= 0.1);
    assert!(worst_correlation([domain(1), domain(1)].into_iter()) > 0.99);
}

#[test]
fn a_later_sample_is_as_blue_by_itself_as_the_first() {
    let experiment = edges().counts(&[1]);
    let frame = |index| {
        let sampler = ShiftedLattice::new().seed(3);
        let samples =
            Samples::from_fn(move |x, y, _, j| sampler.pixel(x, y).sample(index).draw::<1>(j)[0]);
        experiment.measure_samples(&samples).unwrap().mean().blurred
    };
    let white = experiment.measure(&Request::pixels("independent".parse().unwrap())).unwrap();
    for index in [1, 2, 7, 100, 65_537] {
        assert!(
            frame(index) < 1.1 * frame(0) && frame(index) < 0.7 * white.mean().blurred,
            "{index}"
        );
    }
}
