//! Rank-1 lattice sequences against exact arithmetic and the paper's identities.

use cuqmc::generator::{Generator, Lattice};
use cuqmc::{Family, Request, RequestBuilder, Sampler, Scramble};

use crate::common::{generate, unscrambled};

const DIMENSIONS: usize = 6;

fn each_vector() -> impl Iterator<Item = (Vec<u64>, RequestBuilder)> {
    let named = ["kuo", "render", "lfsr", "polynomial", "random"];
    let own = Lattice::new(vec![1, 3, 0xffff_ffff, 77, 1_000_001, 5], None).unwrap();
    let named = named.map(|name| Generator::named(name, DIMENSIONS, Some(2)).unwrap());
    named.into_iter().chain([own.into()]).map(|generator| {
        let vector = generator.clone().into_lattice().unwrap().components().to_vec();
        (vector, unscrambled(Family::Lattice).generator(generator).dimensions(DIMENSIONS as u32))
    })
}

/// φ₂(index) in units of 2^-64, a digit at a time.
fn radical_inverse(index: u64) -> u128 {
    (0..64).map(|digit| u128::from(index / 2u64.pow(digit) % 2) * 2u128.pow(63 - digit)).sum()
}

fn fraction(numerator: u128, bits: u32) -> u32 {
    (((numerator % (1 << bits)) << 32) >> bits) as u32
}

#[test]
fn points_are_the_radical_inverse_times_the_vector() {
    for (vector, lattice) in each_vector() {
        for start in [0, (1 << 30) - 20, (1 << 32) - 20, u64::MAX - 39] {
            let point =
                |i| vector.iter().map(move |&g| fraction(radical_inverse(i) * u128::from(g), 64));
            let expected: Vec<u32> = (start..=start + 39).flat_map(point).collect();
            assert_eq!(generate::<u32>(lattice.clone().start(start).count(40)), expected);
        }
    }
}

#[test]
fn each_block_is_the_first_shifted_by_delta_k() {
    for (vector, lattice) in each_vector() {
        for (m, k) in [(0, 9), (4, 1), (4, 1000), (9, 77), (9, (1 << 23) - 1)] {
            let block = |k: u64| generate::<u32>(lattice.clone().start(k << m).count(1 << m));
            // Δ_k = φ₂(k)·2^-m·g
            let delta =
                vector.iter().map(|&g| fraction(radical_inverse(k) * u128::from(g), 64 + m));
            let shifted =
                block(0).into_iter().zip(delta.cycle()).map(|(u, delta)| u.wrapping_add(delta));
            assert!(shifted.eq(block(k)), "m = {m}, k = {k}");
        }
    }
}

#[test]
fn a_seed_shifts_all_points_alike_and_folding_is_the_tent_map() {
    let lattice = unscrambled(Family::Lattice).count(100).dimensions(3);
    let (plain, shifted): (Vec<u32>, Vec<u32>) =
        (generate(lattice.clone()), generate(lattice.clone().scramble(Scramble::Shift).seed(4)));
    assert!(shifted[0] != 0 && shifted[0] != shifted[1]);
    assert!((0..300).all(|t| shifted[t] == plain[t].wrapping_add(shifted[t % 3])));

    let folded: Vec<f64> = generate(lattice.clone().scramble(Scramble::Shift).seed(4).fold(true));
    for (u, folded) in
        generate::<f64>(lattice.scramble(Scramble::Shift).seed(4)).into_iter().zip(folded)
    {
        assert!((folded - (1.0 - (2.0 * u - 1.0).abs())).abs() <= 0.5f64.powi(32));
    }
}

#[test]
fn more_points_than_the_vector_was_built_for_are_a_warning() {
    let warnings =
        |count| Request::points(Family::Lattice).count(count).build().unwrap().warnings();
    assert!(warnings(1 << 20).is_empty());
    assert!(warnings((1 << 20) + 1)[0].contains("1048576 points"));
}

#[test]
fn the_first_nine_pixels_of_the_curve_are_one_lattice() {
    const CURVE: [(u32, u32); 9] =
        [(0, 0), (1, 0), (1, 1), (0, 1), (0, 2), (0, 3), (1, 3), (1, 2), (2, 2)];
    const POINTS: u64 = 9 * 16;
    let vector = Generator::render(2).unwrap().into_lattice().unwrap();
    let mut expected: Vec<[u64; 2]> =
        (0..POINTS).map(|n| [0, 1].map(|j| n * vector.components()[j] % POINTS)).collect();
    let pixel = |(x, y)| {
        generate::<f64>(Request::pixels(Sampler::default()).size(4, 4).window(x, y, 1, 1).count(16))
    };
    let values: Vec<f64> = CURVE.into_iter().flat_map(pixel).collect();
    // The vector multiplies the rounding of φ₃, so points lie near the lattice, not on it.
    let nearest = |u: f64| (u * POINTS as f64).round() as u64 % POINTS;
    let mut found: Vec<[u64; 2]> =
        values.chunks(2).map(|u| [nearest(u[0]), nearest(u[1])]).collect();
    expected.sort_unstable();
    found.sort_unstable();
    assert_eq!(found, expected);
}
