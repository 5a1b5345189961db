//! Pairs of dimensions must be independent: over seeds always, and within one image where
//! `docs/reference/samplers.md` does not say otherwise.

use cuqmc::{Cpu, Request, Sampler};

const DIMENSIONS: usize = 32;

/// Noise on an 8 × 8 grid has a χ² of 63 ± 11, and passes this once in 10^8 pairs.
const LARGEST_CHI_SQUARE: f64 = 150.0;

/// Counts that are no power of 4 are where pbrt's sampler went wrong.
const COUNTS: [u32; 5] = [1, 2, 8, 32, 200];

fn request(sampler: Sampler, count: u32, first: u32, seed: u64) -> Request {
    let image =
        crate::common::planning(sampler, count).size(1920, 1080).count(count.into()).seed(seed);
    image.first_dimension(first).dimensions(DIMENSIONS as u32).build().unwrap()
}

/// One sample of pixel `n` of a grid of 64 × 64 pixels that lie `step` apart. A pixel's samples
/// depend on one another, so only one of them can count as an observation.
fn observe(request: &Request, n: u32, step: u32) -> [u32; DIMENSIONS] {
    let index = (n.wrapping_mul(0x9e37_79b9) >> 16) % request.settings().samples;
    let pixel = request.with_range(index.into(), 1).unwrap();
    let mut row = [0; DIMENSIONS];
    let (x, y) = (900 + n % 64 * step, 500 + n / 64 * step);
    Cpu::serial().fill(&pixel.with_window(x, y, 1, 1).unwrap(), &mut row).unwrap();
    row
}

/// The pairs whose points do not fill an 8 × 8 grid evenly, with their χ².
fn correlated(rows: &[[u32; DIMENSIONS]]) -> Vec<([usize; 2], f64)> {
    let expected = rows.len() as f64 / 64.0;
    let chi_square = |[a, b]: [usize; 2]| {
        let mut cells = [0.0; 64];
        rows.iter().for_each(|row| cells[(row[a] >> 29 << 3 | row[b] >> 29) as usize] += 1.0);
        ([a, b], cells.iter().map(|count| (count - expected).powi(2) / expected).sum())
    };
    let pairs = (0..DIMENSIONS).flat_map(|b| (0..b).map(move |a| [a, b]));
    pairs.map(chi_square).filter(|&(_, value)| value > LARGEST_CHI_SQUARE).collect()
}

#[test]
fn no_pair_is_correlated_over_seeds() {
    for sampler in Sampler::all() {
        let seeded = |seed| observe(&request(sampler, COUNTS[seed as usize % 5], 0, seed), 77, 1);
        let rows: Vec<_> = (0..400).map(seeded).collect();
        assert_eq!(correlated(&rows), [], "{sampler}");
    }
}

#[test]
fn no_pair_is_correlated_within_an_image() {
    let mut faults = Vec::new();
    for sampler in Sampler::all() {
        let firsts: &[u32] = match sampler.name() {
            // Part of an image has only a part of their one sequence.
            "hilbert-halton" | "image-halton" | "image-sobol" => continue,
            _ => &[0, 240, 4992],
        };
        for (&first, count) in firsts.iter().flat_map(|first| std::iter::repeat(first).zip(COUNTS))
        {
            let request = request(sampler, count, first, 1);
            // A few pixels with one or two samples are too small a lattice for 32 dimensions.
            let step = if sampler == Sampler::default() && count <= 2 { 9 } else { 1 };
            let rows: Vec<_> = (0..64 * 64).map(|n| observe(&request, n, step)).collect();
            let mut pairs = correlated(&rows);
            // Its vector keeps only early and nearby dimensions apart.
            let is_kept_apart =
                |[a, b]: [usize; 2]| a / 4 == b / 4 || first == 0 && (b - a < 8 || b < 16);
            pairs.retain(|&(pair, _)| sampler != Sampler::default() || is_kept_apart(pair));
            if !pairs.is_empty() {
                faults.push(format!(
                    "{sampler}, {count} samples, from dimension {first}: {pairs:.0?}"
                ));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn a_repeated_dimension_would_be_noticed() {
    let request = request("independent".parse().unwrap(), 1, 0, 1);
    let mut rows: Vec<_> = (0..400).map(|n| observe(&request, n, 1)).collect();
    rows.iter_mut().step_by(2).for_each(|row| row[20] = !row[3]);
    assert!(matches!(correlated(&rows)[..], [([3, 20], _)]));
}
