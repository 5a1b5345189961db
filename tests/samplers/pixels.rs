//! One suite of properties, over every pixel sampler in the list.

use std::collections::HashSet;

use cuqmc::{Cpu, Family, Request, RequestBuilder, Sampler, Scramble};

use crate::common::{generate, unscrambled};
use crate::samplers::{project, t_value};

const SIZES: [(u32, u32); 4] = [(1, 1), (1920, 1080), (32768, 3), (37, 32768)];

/// Up to `side` × `side` pixels in the image's far corner.
fn corner(sampler: Sampler, (width, height): (u32, u32), side: u32) -> RequestBuilder {
    let (w, h) = (side.min(width), side.min(height));
    Request::pixels(sampler).size(width, height).window(width - w, height - h, w, h)
}

fn full_hd(sampler: Sampler, side: u32) -> RequestBuilder {
    corner(sampler, (1920, 1080), side).seed(1)
}

fn mean(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    let len = values.len();
    values.sum::<f64>() / len as f64
}

#[test]
fn values_are_in_range_and_centred_at_any_size_and_count() {
    for sampler in Sampler::all() {
        for (size, count) in
            SIZES.into_iter().flat_map(|size| [1, 2, 8, 32, 200].map(|count| (size, count)))
        {
            let values: Vec<f32> =
                generate(corner(sampler, size, 9).count(count).dimensions(24).seed(2));
            assert!(values.iter().all(|u| (0.0..1.0).contains(u)), "{sampler}");
            let error = mean(values.iter().map(|&u| f64::from(u) - 0.5)).abs();
            let allowed = 1.5 / (values.len() as f64).sqrt();
            assert!(error < allowed, "{sampler}, {size:?}, {count}: {error}");
        }
    }
}

#[test]
fn windows_ranges_and_threads_change_nothing() {
    for sampler in Sampler::all() {
        let image = Request::pixels(sampler).size(70, 45).count(12).dimensions(10).seed(3);
        let whole: Vec<u32> = generate(image.clone());

        let mut threaded = vec![0; whole.len()];
        Cpu::new()
            .threads(3)
            .unwrap()
            .fill(&image.clone().build().unwrap(), &mut threaded)
            .unwrap();
        assert!(threaded == whole, "{sampler}");

        let declared = sampler.takes_declared_count().then_some(12);
        let part = image
            .window(61, 7, 9, 2)
            .maybe(declared, RequestBuilder::declared_count)
            .start(5)
            .count(3);
        let part: Vec<u32> = generate(part.first_dimension(3).dimensions(6));
        let rows = (7..9)
            .flat_map(|y| (61..70).flat_map(move |x| (5..8).map(move |i| (y * 70 + x) * 12 + i)));
        assert!(rows.flat_map(|row| &whole[row * 10 + 3..][..6]).eq(&part), "{sampler}");
    }
}

#[test]
fn seeds_differ_in_every_dimension() {
    for sampler in Sampler::all() {
        let with = |seed| generate::<u32>(full_hd(sampler, 8).count(4).dimensions(12).seed(seed));
        for (a, b) in [(0, 1), (1, 2), (7, 7 + (1 << 32))] {
            let (a, b) = (with(a), with(b));
            for j in 0..12 {
                let equal = (j..a.len()).step_by(12).filter(|&t| a[t] == b[t]).count();
                // A random lattice has few values to choose from in its first samples.
                assert!(equal < 8, "{sampler}, dimension {j}: {equal} of 256 are equal");
            }
        }
    }
}

#[test]
fn samples_go_on_past_the_declared_count_and_never_repeat() {
    for sampler in Sampler::all() {
        for declared in [1, 2, 8, 32, 200] {
            let pixel = full_hd(sampler, 1)
                .maybe(
                    sampler.takes_declared_count().then_some(declared),
                    RequestBuilder::declared_count,
                )
                .count(700)
                .dimensions(4);
            let starts = [0, 65_500, u64::from(u32::MAX) - 699];
            let values: Vec<u32> =
                starts.into_iter().flat_map(|start| generate(pixel.clone().start(start))).collect();
            let distinct: HashSet<&[u32]> = values.chunks(4).collect();
            assert_eq!(distinct.len(), 2100, "{sampler}, {declared} declared");
        }
    }
}

/// The dimensions in which 2^m samples of a pixel lie one in each of 2^m intervals, and those of
/// the pairs that are then (0, m, 2)-nets.
fn promised_strata(sampler: Sampler) -> (Vec<usize>, Vec<[usize; 2]>) {
    let all = (0..12).collect();
    match sampler.name() {
        "z-sobol" | "blue-sobol" => (all, (0..6).map(|k| [2 * k, 2 * k + 1]).collect()),
        "owen-sobol" => (all, vec![[0, 1], [4, 5], [8, 9]]),
        "image-sobol" => (vec![0, 1], vec![[0, 1]]),
        "hilbert-halton" | "image-halton" => (vec![0], vec![]),
        "independent" => (vec![], vec![]),
        // The lattices, and any new sampler unless it is excused here.
        _ => (all, vec![]),
    }
}

#[test]
fn pixels_are_stratified_where_that_is_promised() {
    for sampler in Sampler::all() {
        let (dimensions, pairs) = promised_strata(sampler);
        for count in [2, 8, 32, 256, 1024] {
            let values: Vec<u32> = generate(full_hd(sampler, 3).count(count).dimensions(12));
            for pixel in values.chunks(12 * count as usize) {
                for projection in dimensions.chunks(1).chain(pairs.iter().map(|pair| &pair[..])) {
                    let t = t_value(&project(pixel, 12, projection));
                    assert_eq!(t, 0, "{sampler}, {count} samples, dimensions {projection:?}");
                }
            }
        }
    }
}

#[test]
fn every_pixel_converges_and_faster_than_noise() {
    // Its integral is 1 and its standard deviation 0.88.
    let integrand = |u: &[f64]| 4.0 * u[0] * u[1];
    for sampler in Sampler::all() {
        for first in [0, 6, 5000] {
            let errors = |count: usize| {
                let values: Vec<f64> =
                    generate(full_hd(sampler, 8).first_dimension(first).count(count as u64));
                let error = |pixel: &[f64]| (mean(pixel.chunks(2).map(integrand)) - 1.0).abs();
                let mut errors: Vec<f64> = values.chunks(2 * count).map(error).collect();
                errors.sort_by(f64::total_cmp);
                (errors[32], errors[63])
            };
            let (few, many) = (errors(64), errors(16384));
            let noise = 0.88 / 128.0;
            assert!(
                many.1 < few.1 / 4.0 && many.1 < 6.0 * noise,
                "{sampler} from {first}: {few:?}, {many:?}"
            );
            if sampler.name() != "independent" && first < 5000 {
                assert!(many.0 < noise / 8.0, "{sampler} from {first}: {many:?}");
            }
        }
    }
}

#[test]
fn the_pixels_of_image_sobol_together_are_the_sequence() {
    let sampler: Sampler = "image-sobol".parse().unwrap();
    // 4^3 points visit each of 8 × 8 pixels once, so the later rounds have indices past 2^32.
    for (seed, round) in
        [(None, 0), (Some(6), 0), (None, (1 << 26) - 2), (Some(6), u64::from(u32::MAX) - 3)]
    {
        let mut pixels = Request::pixels(sampler).size(7, 5).start(round).count(4).dimensions(5);
        let mut points = unscrambled(Family::Sobol).start(round * 64).count(4 * 64).dimensions(5);
        if let Some(seed) = seed {
            (pixels, points) = (pixels.seed(seed), points.seed(seed).scramble(Scramble::Xor));
        }
        let (pixels, points): (Vec<u32>, Vec<u32>) = (generate(pixels), generate(points));
        let mut inside = 0;
        for (position, u) in points.chunks(5).enumerate() {
            let (x, y) = ((u[0] >> 29) as usize, (u[1] >> 29) as usize);
            if x < 7 && y < 5 {
                let row = (y * 7 + x) * 4 + position / 64;
                assert_eq!(pixels[5 * row..][..5], [u[0] << 3, u[1] << 3, u[2], u[3], u[4]]);
                inside += 5;
            }
        }
        assert_eq!(inside, pixels.len());
    }
}
