//! The tiles: their file, their optimisation, and the noise of the samplers that use them.

mod command;
mod file;
mod noise;
mod optimise;

use cuqmc::quality::{Case, Experiment};
use cuqmc::{Request, RequestBuilder};

fn sampler(name: &str) -> RequestBuilder {
    Request::pixels(name.parse().unwrap())
}

/// The blurred error on edges at each of `counts` samples.
fn blurred(sampler: &RequestBuilder, pairs: std::ops::Range<u32>, counts: &[u32]) -> Vec<f64> {
    let experiment = Experiment::new(Case::Edges).dimensions(2 * pairs.start..2 * pairs.end);
    let curve = experiment.counts(counts).measure(sampler).unwrap();
    curve.points().iter().map(|(_, rms)| rms.blurred).collect()
}
