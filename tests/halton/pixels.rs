//! The two pixel samplers hand out the points of one Halton sequence.

use cuqmc::kernels::pixel::hilbert_index;
use cuqmc::kernels::tables::faure_lemieux::MULTIPLIERS;
use cuqmc::{Layout, Scramble};

use crate::halton::exact::{self, primes, radical_inverse};
use crate::halton::{Random, agreed, are_distinct, halton, interval, pixels};

const DIMENSIONS: usize = 6;

fn exact_point(index: u64) -> Vec<u32> {
    let linear = |(base, multiplier): (u32, u16)| {
        radical_inverse(index, base, |digit| digit * u32::from(multiplier) % base)
    };
    primes(DIMENSIONS).into_iter().zip(MULTIPLIERS).map(linear).collect()
}

/// Where a point falls on a grid of 2^a × 3^b: its pixel, and its sample there.
fn locate(index: u64, [a, b]: [usize; 2]) -> ([u32; 2], Vec<u32>) {
    let (mut pixel, mut sample) = ([0; 2], exact_point(index));
    for (j, (base, length)) in [(2, a), (3, b)].into_iter().enumerate() {
        let mut digits = exact::digits(index, base);
        digits.resize(64, 0);
        pixel[j] = digits.drain(..length).fold(0, |whole, digit| whole * base + digit);
        sample[j] = exact::coordinate(digits, 0, base);
    }
    (pixel, sample)
}

#[test]
fn the_pixels_of_image_halton_together_are_the_sequence() {
    const SAMPLES: u64 = 5;
    let cells = 16 * 27;
    // From the origin, across index 2^32, and up to the last sample.
    for start in [0, (1 << 32) / cells - 2, (1 << 32) - SAMPLES] {
        let image = pixels("image-halton").size(16, 27).dimensions(DIMENSIONS as u32);
        let found = agreed(&image.start(start).count(SAMPLES).build().unwrap());
        let mut expected = vec![Vec::new(); cells as usize];
        for index in start * cells..(start + SAMPLES) * cells {
            let ([x, y], sample) = locate(index, [4, 3]);
            expected[(y * 16 + x) as usize].extend(sample);
        }
        assert!(found == expected.concat(), "from sample {start}");
    }
}

#[test]
fn any_point_is_in_its_pixel_at_any_size() {
    let mut random = Random(2);
    for ([width, height], grid) in [
        ([1, 1], [0, 0]),
        ([1920, 1080], [11, 7]),
        ([32768, 3], [15, 1]),
        ([5, 32768], [3, 10]),
        ([32768, 32768], [15, 10]),
    ] {
        let image = pixels("image-halton").size(width, height).dimensions(DIMENSIONS as u32);
        let image = image.build().unwrap();
        let cells = 3u64.pow(grid[1] as u32) << grid[0];
        let mut inside = 0;
        while inside < 64 {
            let index = (random.bits() % (cells << 32)) >> (inside % 32);
            let ([x, y], sample) = locate(index, grid);
            if x < width && y < height {
                let pixel = image.with_window(x, y, 1, 1).unwrap();
                assert_eq!(agreed(&pixel.with_range(index / cells, 1).unwrap()), sample, "{index}");
                inside += 1;
            }
        }
    }
}

#[test]
fn the_pixels_of_hilbert_halton_take_blocks_in_turn() {
    for samples in [1, 5, 70] {
        let image = pixels("hilbert-halton").size(8, 8).count(samples as u64).dimensions(9);
        let sequence = halton(9).scramble(Scramble::Linear).count(64 * samples as u64);
        let [image, sequence] = [image, sequence].map(|builder| agreed(&builder.build().unwrap()));
        let blocks: Vec<&[u32]> = sequence.chunks(9 * samples).collect();
        for (pixel, found) in (0..).zip(image.chunks(9 * samples)) {
            assert_eq!(found, blocks[hilbert_index(pixel % 8, pixel / 8) as usize]);
        }
    }
}

#[test]
fn a_block_may_lie_past_32_bits() {
    let image = pixels("hilbert-halton").size(32768, 32768).window(0, 32767, 1, 1);
    let image = image.declared_count(1000).start(999).dimensions(DIMENSIONS as u32);
    // The last sample of the last pixel on the curve.
    assert_eq!(agreed(&image.build().unwrap()), exact_point((1000 << 30) - 1));
}

#[test]
fn past_the_declared_count_no_point_comes_twice() {
    let image = pixels("hilbert-halton").size(16, 16).declared_count(4).count(40);
    let samples = agreed(&image.dimensions(3).build().unwrap());
    assert!(are_distinct(samples.chunks(3)));
}

#[test]
fn a_seed_keeps_each_pixel_stratified() {
    for (sampler, first, sides) in
        [("hilbert-halton", 0, [8, 9]), ("image-halton", 0, [8, 9]), ("image-halton", 2, [25, 7])]
    {
        let count = sides[0] * sides[1];
        let image = pixels(sampler)
            .size(1920, 1080)
            .window(700, 500, 3, 2)
            .first_dimension(first)
            .count(count);
        let samples = agreed(&image.clone().seed(3).build().unwrap());
        assert_ne!(samples, agreed(&image.build().unwrap()));
        for pixel in samples.chunks(2 * count as usize) {
            let cell = |sample: &[u32]| [0, 1].map(|j| interval(sample[j], sides[j]));
            assert!(are_distinct(pixel.chunks(2).map(cell)), "{sampler}");
        }
    }
}

#[test]
fn the_vectors_agree_for_indices_of_every_length() {
    for (first, dimensions) in [(0, 35), (170, 5), (6540, 4), (65_533, 3)] {
        let image = |sampler| {
            let image = pixels(sampler).size(32768, 32768).window(32000, 20_000, 5, 3);
            image.first_dimension(first).dimensions(dimensions).seed(first.into())
        };
        let grid = image("image-halton").build().unwrap();
        for bits in 0..32 {
            agreed(&grid.with_range(1 << bits, 9).unwrap());
        }
        for (declared, count) in [(1, 1), (20, 20), (200, 200), (200, 210), (u32::MAX, 64)] {
            let curve = image("hilbert-halton").declared_count(declared).count(count);
            agreed(&curve.clone().layout(Layout::Plane).build().unwrap());
            agreed(&curve.build().unwrap());
        }
    }
}
