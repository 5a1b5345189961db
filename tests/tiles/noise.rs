//! The shipped tiles against `z-sobol`.

use crate::tiles::{blurred, sampler};

#[test]
fn one_sample_is_bluer_in_every_aligned_pair() {
    // The last pairs lie past the vector's end, and the seed must not matter.
    let unseeded = (0..32).chain([127, 128, 2500]).map(|pair| (pair, None));
    for (pair, seed) in unseeded.chain((0..8).map(|seed| (0, Some(seed)))) {
        let error = |name| {
            let seeded = seed.into_iter().fold(sampler(name), |it, seed| it.seed(seed));
            blurred(&seeded, pair..pair + 1, &[1])[0]
        };
        let baseline = error("z-sobol");
        for name in ["blue-sobol", "blue-lattice"] {
            let ratio = error(name) / baseline;
            assert!(ratio < 1.0, "{name}, pair {pair}, seed {seed:?}: {ratio}");
        }
    }
}

#[test]
fn blue_sobol_is_no_worse_up_to_64_samples() {
    let counts = [1, 2, 4, 8, 16, 32, 64];
    let [blue, baseline] =
        ["blue-sobol", "z-sobol"].map(|name| blurred(&sampler(name), 0..16, &counts));
    for (count, (blue, baseline)) in counts.iter().zip(blue.iter().zip(baseline)) {
        assert!(*blue <= baseline, "{count} samples: {}", blue / baseline);
    }
}
