//! Domains, seeds and laps, taken two at a time. A flat field shows where they are related.

use cuqmc::kernels::hash::child;
use cuqmc::{Request, RequestBuilder, Sampler};

use crate::common::generate;
use crate::quality::flat_field::{flat_field, plane};

/// The worst rating among all pairs of the planes, at 1, 4 and 16 samples. Each is a sampler's
/// first dimension, or the one that `dimension` gives for its place.
fn worst_pairs(
    samplers: impl Iterator<Item = RequestBuilder> + Clone,
    dimension: impl Fn(u32) -> u32,
) -> [f64; 3] {
    [1, 4, 16].map(|count| {
        let plane = |(place, sampler)| plane(&sampler, dimension(place), count, [700, 330]);
        let all: Vec<_> = (0..).zip(samplers.clone()).map(plane).collect();
        let pairs = (0..all.len()).flat_map(|a| (0..a).map(move |b| (a, b)));
        pairs.map(|(a, b)| flat_field(&all[a], &all[b])).fold(0.0, f64::max)
    })
}

fn assert_flat(what: &str, worst: [f64; 3], limits: [f64; 3]) {
    println!("{what}: {worst:.2?}");
    assert!(worst.iter().zip(limits).all(|(&worst, limit)| worst <= limit), "{what}: {worst:?}");
}

#[test]
fn a_thousand_pairs_of_the_default_samplers_domains_seeds_and_laps_are_flat() {
    let (sampler, limits) = (|| Request::pixels(Sampler::default()), [1.3, 1.3, 2.0]);
    let domains = (0..46).map(|key| sampler().seed(1).domain(&[key]));
    assert_flat("domains", worst_pairs(domains, |_| 0), limits);
    let hashed = (0..45).map(|key| sampler().domain(&[child(9, key)])).chain([sampler()]);
    assert_flat("hashed keys, and the root", worst_pairs(hashed, |_| 0), limits);
    let seeds = (0..45).map(|seed| sampler().seed(seed)).chain([sampler()]);
    assert_flat("seeds", worst_pairs(seeds, |_| 0), limits);
    assert_flat("laps", worst_pairs((0..46).map(|_| sampler()), |lap| 256 * lap), limits);
}

#[test]
fn every_samplers_domains_are_flat() {
    for sampler in Sampler::all() {
        let keys = (0..16).map(|key| vec![key]).chain([vec![]]);
        let domains = keys.map(|keys| Request::pixels(sampler).seed(1).domain(&keys));
        assert_flat(sampler.name(), worst_pairs(domains, |_| 0), [1.3, 1.3, 2.0]);
    }
}

#[test]
fn seeds_are_flat_unless_the_whole_image_is_one_sequence() {
    let is_one_sequence = |name| ["hilbert-halton", "image-halton", "image-sobol"].contains(&name);
    for sampler in Sampler::all().filter(|sampler| !is_one_sequence(sampler.name())) {
        let seeds = (0..12).map(|seed| Request::pixels(sampler).seed(seed));
        assert_flat(sampler.name(), worst_pairs(seeds, |_| 2), [1.3, 1.3, 2.0]);
    }
}

#[test]
fn a_decision_from_two_seeds_or_laps_converges_in_every_pixel() {
    let values =
        |request: RequestBuilder| generate::<f64>(request.size(16, 16).count(4096).dimensions(1));
    let [shifted, blue] =
        ["shifted-lattice", "blue-lattice"].map(|name| Request::pixels(name.parse().unwrap()));
    let pairs = (1..9).flat_map(|k| {
        [
            (shifted.clone().seed(k.into()), shifted.clone().seed(u64::from(k) + 1)),
            (shifted.clone(), shifted.clone().first_dimension(256 * k)),
            (blue.clone(), blue.clone().first_dimension(256 * k)),
        ]
    });
    for (a, b) in pairs {
        let products: Vec<f64> =
            values(a.clone()).iter().zip(values(b)).map(|(u, v)| u * v).collect();
        let errors = products.chunks(4096).map(|pixel| pixel.iter().sum::<f64>() / 4096.0 - 0.25);
        // Two lattices in step err by up to 0.08, and white noise by about 0.01 in its worst pixel.
        let worst = errors.map(f64::abs).fold(0.0, f64::max);
        assert!(worst < 0.008, "{worst}: {a:?}");
    }
}
