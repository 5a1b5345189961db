//! Digital nets in base 2: elementary intervals, counted before and after scrambling.

use cuqmc::generator::Generator;
use cuqmc::{Family, RequestBuilder, Scramble};

use crate::common::{generate, scrambled_sequences, unscrambled};
use crate::samplers::{project, t_value};

const SCRAMBLES: [Scramble; 3] = [Scramble::Xor, Scramble::Matrix, Scramble::Owen];

fn scrambled(net: &RequestBuilder) -> impl Iterator<Item = RequestBuilder> {
    SCRAMBLES.into_iter().map(|scramble| net.clone().scramble(scramble).seed(5))
}

#[test]
fn sobols_t_values_are_within_his_bound() {
    // One less than the degree of each dimension's polynomial, summed, bounds t.
    const EXCESS: [u32; 8] = [0, 0, 1, 2, 2, 3, 3, 4];
    let net = unscrambled(Family::Sobol).dimensions(8);
    for builder in scrambled(&net).chain([net.clone()]) {
        for (m, block) in [(3, 0), (7, 5), (10, 0), (10, 1 << 40)] {
            let values = generate(builder.clone().start(block << m).count(1 << m));
            for dimensions in [&[0, 1][..], &[0, 2], &[1, 3], &[0, 1, 2], &[0, 1, 2, 3], &[4, 7]] {
                let bound: u32 = dimensions.iter().map(|&j| EXCESS[j]).sum();
                assert!(t_value(&project(&values, 8, dimensions)) <= bound, "{dimensions:?}");
            }
        }
    }
}

#[test]
fn every_dimension_is_stratified() {
    let net = unscrambled(Family::Sobol).count(64).start(640).dimensions(21201);
    let planes: Vec<u32> =
        generate(net.seed(1).scramble(Scramble::Xor).layout(cuqmc::Layout::Plane));
    for plane in planes.chunks(64) {
        assert_eq!(plane.iter().fold(0, |strata, u| strata | 1 << (u >> 26)), u64::MAX);
    }
}

#[test]
fn scrambles_keep_every_t_value() {
    let random = unscrambled(Family::Net).generator(Generator::random_net(2, 9, Some(3)).unwrap());
    for net in [unscrambled(Family::Sobol), random] {
        let net = net.count(512).dimensions(9);
        let t_values = |builder| {
            let values = generate(builder);
            let pairs = (0..9).flat_map(|a| (0..a).map(move |b| vec![a, b]));
            let projections = pairs.chain([vec![0, 4, 8], vec![2, 3, 5]]);
            projections
                .map(|dimensions| t_value(&project(&values, 9, &dimensions)))
                .collect::<Vec<_>>()
        };
        let before = t_values(net.clone());
        assert!(before.iter().any(|&t| t > 1) && before.iter().any(|&t| t <= 2));
        scrambled(&net).for_each(|builder| assert_eq!(t_values(builder), before));
    }
}

#[test]
fn each_scramble_does_more_than_the_one_before() {
    // A shift keeps differences, a matrix keeps sums of four, and Owen's keeps neither.
    let net = unscrambled(Family::Sobol).count(64).dimensions(1);
    let plain: Vec<u32> = generate(net.clone());
    let kept = scrambled(&net).map(|builder| {
        let u: Vec<u32> = generate(builder);
        let differences = (0..64).all(|i| u[i] ^ u[0] == plain[i]);
        let sums = (0..64).all(|i| u[i] ^ u[i ^ 5] == u[0] ^ u[5]);
        (differences, sums)
    });
    assert_eq!(kept.collect::<Vec<_>>(), [(true, true), (false, true), (false, false)]);
}

#[test]
fn seeds_make_every_point_uniform_and_replicates_differ() {
    for (name, sequence) in scrambled_sequences() {
        if sequence.clone().seed(1).build().is_err() {
            continue;
        }
        let mut tenths = [0u32; 10];
        for seed in 0..400 {
            let values: Vec<f64> =
                generate(sequence.clone().seed(seed).first_dimension(2).dimensions(1));
            tenths[(values[0] * 10.0) as usize] += 1;
        }
        assert!(tenths.iter().all(|count| count.abs_diff(40) < 25), "{name}: {tenths:?}");
    }
}
