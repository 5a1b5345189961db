//! Domains, seeds and laps, taken two at a time. A flat field shows where they are related.

use cuqmc::kernels::hash::child;
use cuqmc::{Layout, Request, RequestBuilder, Sampler};

use crate::common::generate;

const SIDE: usize = 128;

fn flat_field(a: &[bool], b: &[bool], count: usize) -> f64 {
    let mut image = vec![-0.25; SIDE * SIDE];
    for (a, b) in a.chunks(SIDE * SIDE).zip(b.chunks(SIDE * SIDE)) {
        for (to, (a, b)) in image.iter_mut().zip(a.iter().zip(b)) {
            *to += f64::from(u8::from(a & b)) / count as f64;
        }
    }
    let taps: Vec<f64> = (-12..=12).map(|k| (-0.5 * (f64::from(k) / 4.0).powi(2)).exp()).collect();
    let inner = SIDE - 24;
    let pass = |from: &[f64], width: usize| {
        let mut to = vec![0.0; inner * width];
        for (k, tap) in taps.iter().enumerate() {
            to.iter_mut().zip(&from[k * width..]).for_each(|(to, from)| *to += tap * from);
        }
        (0..inner * width).map(|n| to[n % inner * width + n / inner]).collect::<Vec<f64>>()
    };
    let blurred = pass(&pass(&image, SIDE), inner);
    let mean_square = blurred.iter().map(|e| e * e).sum::<f64>() / blurred.len() as f64;
    (mean_square / (3.0 / 16.0 / count as f64)).sqrt() / taps.iter().map(|t| t * t).sum::<f64>()
}

/// The worst rating among all pairs of the requests' first dimensions, at 1, 4 and 16 samples.
fn worst_pairs(requests: impl Iterator<Item = RequestBuilder> + Clone) -> [f64; 3] {
    [1, 4, 16].map(|count| {
        let lower_halves = |request: RequestBuilder| {
            let window = request.size(1920, 1080).window(700, 330, SIDE as u32, SIDE as u32);
            let values = generate::<f32>(window.count(count).dimensions(1).layout(Layout::Plane));
            values.into_iter().map(|u| u < 0.5).collect()
        };
        let all: Vec<Vec<bool>> = requests.clone().map(lower_halves).collect();
        let pairs = (0..all.len()).flat_map(|a| (0..a).map(move |b| (a, b)));
        pairs.map(|(a, b)| flat_field(&all[a], &all[b], count as usize)).fold(0.0, f64::max)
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
    assert_flat("domains", worst_pairs(domains), limits);
    let hashed = (0..45).map(|key| sampler().domain(&[child(9, key)])).chain([sampler()]);
    assert_flat("hashed keys, and the root", worst_pairs(hashed), limits);
    let seeds = (0..45).map(|seed| sampler().seed(seed)).chain([sampler()]);
    assert_flat("seeds", worst_pairs(seeds), limits);
    let laps = (0..46).map(|lap| sampler().first_dimension(256 * lap));
    assert_flat("laps", worst_pairs(laps), limits);
}

#[test]
fn every_samplers_domains_are_flat() {
    for sampler in Sampler::all() {
        let keys = (0..16).map(|key| vec![key]).chain([vec![]]);
        let domains = keys.map(|keys| Request::pixels(sampler).seed(1).domain(&keys));
        assert_flat(sampler.name(), worst_pairs(domains), [1.3, 1.3, 2.0]);
    }
}

#[test]
fn seeds_are_flat_unless_the_whole_image_is_one_sequence() {
    let is_one_sequence = |name| ["hilbert-halton", "image-halton", "image-sobol"].contains(&name);
    for sampler in Sampler::all().filter(|sampler| !is_one_sequence(sampler.name())) {
        let seeds = (0..12).map(|seed| Request::pixels(sampler).seed(seed).first_dimension(2));
        assert_flat(sampler.name(), worst_pairs(seeds), [1.3, 1.3, 2.0]);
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
