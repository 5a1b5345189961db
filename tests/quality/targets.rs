//! The error of `shifted-lattice` as a ratio to `z-sobol`'s. Smaller windows than those of
//! `cuqmc quality` keep this quick.

use cuqmc::quality::{Case, Experiment, Rms};
use cuqmc::{Request, RequestBuilder};

fn sampler(name: &str) -> RequestBuilder {
    Request::pixels(name.parse().unwrap())
}

fn ratios<const N: usize>(experiment: Experiment, samplers: [RequestBuilder; N]) -> [Rms; N] {
    let mean = |sampler: &RequestBuilder| experiment.measure(sampler).unwrap().mean();
    let baseline = mean(&sampler("z-sobol"));
    samplers.map(|sampler| mean(&sampler).ratio_to(baseline))
}

fn lattice_ratio(experiment: Experiment) -> Rms {
    ratios(experiment, [sampler("shifted-lattice")])[0]
}

#[test]
fn aligned_pairs_match_a_faithful_z_sobol() {
    let experiment = Experiment::new(Case::Edges).side(40);
    let [lattice, white] = ratios(experiment, ["shifted-lattice", "independent"].map(sampler));
    assert!(lattice.raw <= 1.12 && lattice.blurred <= 1.14, "{lattice:?}");
    // A weaker baseline would flatter the lattice.
    assert!((3.6..3.9).contains(&white.blurred), "{white:?}");
}

#[test]
fn other_pairs_beat_it() {
    let ratio = lattice_ratio(Experiment::new(Case::OtherEdges).side(32));
    assert!(ratio.blurred <= 0.75, "{ratio:?}");
}

#[test]
fn four_dimensions_beat_it() {
    let ratio = lattice_ratio(Experiment::new(Case::Edges4d).side(32));
    assert!(ratio.blurred <= 0.90, "{ratio:?}");
}

#[test]
fn folding_beats_it_on_smooth_functions() {
    let experiment = Experiment::new(Case::Smooth).side(16);
    let [ratio] = ratios(experiment, [sampler("shifted-lattice").fold(true)]);
    assert!(ratio.raw <= 0.80, "{ratio:?}");
}

#[test]
fn high_counts_and_dimensions_keep_up() {
    let edges = || Experiment::new(Case::Edges).side(16);
    for experiment in [
        edges().counts(&[1024]).integrands(12),
        edges().counts(&[4096]).integrands(12),
        edges().dimensions(32..256).integrands(12),
    ] {
        let ratio = lattice_ratio(experiment.clone());
        assert!(ratio.raw <= 1.35, "{experiment:?}: {ratio:?}");
    }
}
