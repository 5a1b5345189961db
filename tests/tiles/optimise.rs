//! The annealing, in runs far shorter than the one that made the shipped tiles.

use cuqmc::generator::Lattice;
use cuqmc::tiles::{Annealing, Tiles};

use crate::tiles::{blurred, sampler};

pub fn annealed(sweeps: u32, seed: u64, vector: Option<Lattice>) -> Tiles {
    let mut annealing = Annealing::default();
    (annealing.sweeps, annealing.seed, annealing.vector) = (sweeps, seed, vector);
    Tiles::optimise(&annealing, || {}).unwrap()
}

#[test]
fn a_few_sweeps_turn_white_noise_blue() {
    let [white, blue] = [0, 6].map(|sweeps| annealed(sweeps, 1, None));
    for name in ["blue-sobol", "blue-lattice"] {
        let [white, blue] = [&white, &blue]
            .map(|tiles| blurred(&sampler(name).tiles(tiles.clone()), 0..2, &[1, 16]));
        assert!(
            blue[0] < 0.7 * white[0] && blue[1] < 0.8 * white[1],
            "{name}: {blue:?}, from {white:?}"
        );
    }
}

#[test]
fn the_vector_changes_the_shifts_alone() {
    let half = |tiles: &Tiles, shift: u32| -> Vec<u16> {
        let words = tiles.table().iter().flat_map(|quad| quad.0);
        words.map(|word| (word >> shift) as u16).collect()
    };
    let [one, same_ratio, other] = [[1, 19], [3, 57], [1, 27]]
        .map(|pair| annealed(1, 0, Lattice::new(pair.into(), None).ok()));
    assert_eq!(one, same_ratio);
    assert!(half(&one, 0) == half(&other, 0) && half(&one, 16) != half(&other, 16));
}

/// The whole run takes too long for a test, so one sweep of it stands in.
#[test]
fn the_shipped_tiles_are_not_stale() {
    let checksum = |tiles: Tiles| u32::from_le_bytes(tiles.to_bytes()[12..16].try_into().unwrap());
    let defaults = Annealing::default();
    assert_eq!(
        (defaults.sweeps, checksum(annealed(1, defaults.seed, None)), checksum(Tiles::shipped())),
        (1000, 1_909_138_218, 2_580_740_532),
        "the annealing or `render` has changed: run `cuqmc tiles -o tables/data/blue.tiles`, then update these"
    );
}
