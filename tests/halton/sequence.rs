//! Every path through the sequence, against exact arithmetic.

use std::ops::Range;

use cuqmc::kernels::hash::mix;
use cuqmc::kernels::prelude::*;
use cuqmc::kernels::sequence::Halton;
use cuqmc::kernels::tables::faure_lemieux::MULTIPLIERS;
use cuqmc::{Layout, RequestBuilder, Scramble};

use crate::halton::exact::{self, primes, radical_inverse};
use crate::halton::{Random, SCRAMBLES, agreed, are_distinct, halton, interval};

/// The first bases, the last with tables, the last published multipliers, the bases around 2^16,
/// and the last of all.
const DIMENSIONS: [Range<u32>; 6] =
    [0..13, 169..175, 358..362, 6540..6544, 9999..10_001, 65_534..65_536];

/// Long enough for a bulk fill.
const RUN: u64 = 35;

/// Where runs start: at both ends, across every power of two and of `base`, and anywhere.
fn starts(base: u32) -> Vec<u64> {
    let powers = |base: u64| (1..).map_while(move |n| base.checked_pow(n));
    let across = powers(2).chain(powers(base.into())).map(|power| power.saturating_sub(RUN / 2));
    let mut random = Random(base.into());
    let anywhere = (1..60).step_by(3).map(|shift| random.bits() >> shift);
    across.chain(anywhere).chain([0, u64::MAX - (RUN - 1)]).collect()
}

/// Checks fills, long and short, against the digit permutations that `permutation` lists.
fn assert_exact(
    builder: &RequestBuilder,
    dimensions: Range<u32>,
    permutation: impl Fn(usize, u32) -> Vec<u32>,
) {
    let (first, width) = (dimensions.start as usize, dimensions.len());
    let bases = &primes(dimensions.end as usize)[first..];
    let permutations: Vec<_> =
        (first..).zip(bases).map(|(j, &base)| permutation(j, base)).collect();
    let request =
        builder.clone().first_dimension(dimensions.start).dimensions(width as u32).build().unwrap();
    for start in starts(bases[1]) {
        for count in [RUN, 11] {
            let found = agreed(&request.with_range(start, count).unwrap());
            for (at, &coordinate) in found.iter().enumerate() {
                let (index, j) = (start + (at / width) as u64, at % width);
                let expected =
                    radical_inverse(index, bases[j], |digit| permutations[j][digit as usize]);
                assert_eq!(coordinate, expected, "index {index}, base {}", bases[j]);
            }
        }
    }
}

#[test]
fn the_plain_sequence_is_exact() {
    for dimensions in DIMENSIONS {
        assert_exact(&halton(1).scramble(Scramble::None), dimensions, |_, base| {
            (0..base).collect()
        });
    }
}

#[test]
fn the_linear_scramble_is_exact() {
    for dimensions in DIMENSIONS {
        assert_exact(&halton(1).scramble(Scramble::Linear), dimensions, |j, base| {
            let documented = 1 + ((u64::from(mix(base)) * u64::from(base - 1)) >> 32);
            let multiplier = MULTIPLIERS.get(j).map_or(documented, |&published| published.into());
            let image = |digit| (u64::from(digit) * multiplier % u64::from(base)) as u32;
            let images: Vec<u32> = (0..base).map(image).collect();
            assert!(are_distinct(images.iter()));
            images
        });
    }
}

#[test]
fn faures_scramble_is_exact() {
    for dimensions in DIMENSIONS {
        assert_exact(&halton(1).scramble(Scramble::Faure), dimensions, |_, base| {
            exact::faure(base)
        });
    }
}

#[test]
fn faures_permutation_in_base_5_is_the_papers() {
    let request = halton(1).first_dimension(2).scramble(Scramble::Faure).count(10);
    let points = agreed(&request.build().unwrap());
    let in_25ths: Vec<u64> = points.iter().map(|&u| interval(u, 25)).collect();
    // σ_5 = (0, 3, 2, 1, 4), in the first digit and then in the second too.
    assert_eq!(in_25ths, [0, 15, 10, 5, 20, 3, 18, 13, 8, 23]);
}

#[test]
fn a_callers_permutations_are_exact() {
    let mut random = Random(1);
    let shuffled = primes(175).into_iter().map(|base| random.permutation(base));
    let reversed = primes(175).into_iter().map(|base| (0..base).rev().collect());
    for own in [shuffled.collect::<Vec<_>>(), reversed.collect()] {
        for dimensions in [0..13, 169..175] {
            assert_exact(&halton(1).permutations(own.clone()), dimensions, |j, _| own[j].clone());
        }
    }
}

#[test]
fn a_permutation_applies_to_leading_zeros() {
    let own = vec![vec![1, 0], vec![1, 2, 0], vec![1, 0, 2, 3, 4]];
    let points = agreed(&halton(3).permutations(own).count(2).build().unwrap());
    // 0.111… is 1 in base 2, 1/2 in base 3 and 1/4 in base 5.
    assert_eq!(points[..3], [u32::MAX, 1 << 31, 1 << 30]);
    // Then 0.0111…, 0.2111… = 5/6, and 0.0111… = 1/20.
    assert_eq!(points[3..], [u32::MAX / 2, 0xd555_5555, 0x0ccc_cccc]);
}

#[test]
fn seeded_permutations_agree_on_every_path() {
    for dimensions in DIMENSIONS {
        let builder = halton(dimensions.len() as u32).first_dimension(dimensions.start);
        let request = builder.seed(7).build().unwrap();
        for start in starts(3) {
            agreed(&request.with_range(start, RUN).unwrap());
        }
    }
}

#[test]
fn each_position_has_a_permutation_of_its_own() {
    let request = halton(1).first_dimension(5).seed(1).count(13 * 13 * 13);
    let points = agreed(&request.build().unwrap());
    let permutations = [(1, 13), (13, 169), (169, 2197)].map(|(step, intervals)| {
        let digit = |n: usize| interval(points[n * step], intervals) % 13;
        (0..13).map(digit).collect::<Vec<_>>()
    });
    assert!(permutations.iter().all(|digits| are_distinct(digits.iter())));
    assert!(are_distinct(permutations.iter()));
}

#[test]
fn over_all_seeds_two_points_fall_anywhere_alike() {
    // The first digits of points 0 and 1 in base 5: 20 ordered pairs, each expected 50 times.
    let mut counts = [0; 25];
    for seed in 0..1000 {
        let request = halton(3).seed(seed).build().unwrap();
        let sequence = Halton::from_parts(request.settings(), request.table());
        let digit = |index| interval(sequence.point(index).coordinate(2), 5) as usize;
        counts[5 * digit(0) + digit(1)] += 1;
    }
    for (pair, count) in counts.into_iter().enumerate() {
        let likely = if pair / 5 == pair % 5 { 0..1 } else { 25..80 };
        assert!(likely.contains(&count), "{counts:?}");
    }
}

#[test]
fn any_run_puts_one_point_in_each_box() {
    let sides = [16, 9, 5, 7];
    for scramble in SCRAMBLES {
        let request = halton(4).scramble(scramble).start(12_345).count(sides.iter().product());
        let points = agreed(&request.build().unwrap());
        let cell = |point: &[u32]| [0, 1, 2, 3].map(|j| interval(point[j], sides[j]));
        assert!(are_distinct(points.chunks(4).map(cell)), "{scramble:?}");
    }
}

#[test]
fn long_fills_agree_in_every_layout_and_order() {
    for (scramble, start) in SCRAMBLES.into_iter().zip([0, (1 << 32) - 5000, 1 << 47, 1 << 20]) {
        let long = halton(23).scramble(scramble).start(start).count(9001);
        let wide = halton(10_001).scramble(scramble).start(start).count(RUN);
        let (gray, part) = (long.clone().order(cuqmc::Order::Gray), long.clone().part(2, 5));
        for builder in [long.clone().layout(Layout::Plane), long, wide, gray, part] {
            agreed(&builder.build().unwrap());
        }
    }
}

/// The indices of `length` digits whose radical inverses come closest to a multiple of 2^-32, from
/// above and from below. Their mirror images are ±2^-32 modulo base^length.
fn hardest_indices(base: u32, length: u32) -> [u64; 2] {
    let power = u64::from(base).pow(length);
    let halved = |number: u64, _| (number + number % 2 * power) / 2;
    [1, power - 1].map(|start| {
        let mut digits = exact::digits((0..32).fold(start, halved), base);
        digits.resize(length as usize, 0);
        digits.iter().fold(0, |index, &digit| index * u64::from(base) + u64::from(digit))
    })
}

#[test]
fn values_that_rounding_would_tip_over_are_exact() {
    let sequence = halton(32).scramble(Scramble::None).build().unwrap();
    for (j, base) in primes(32).into_iter().enumerate().skip(1) {
        let lengths = 1..=(1u64 << 62).ilog(base.into());
        for index in lengths.flat_map(|length| hardest_indices(base, length)) {
            // A short fill takes the general vector path, and a long one the bulk path.
            for count in [8, RUN] {
                let points = agreed(&sequence.with_range(index - 1, count).unwrap());
                assert_eq!(points[32 + j], radical_inverse(index, base, |digit| digit));
            }
        }
    }
}
