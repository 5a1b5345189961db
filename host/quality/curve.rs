//! The result of an experiment.

/// Root-mean-square errors over pixels and integrands, or ratios of them.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Rms {
    /// Of the pixels as they are.
    pub raw: f64,
    /// After a Gaussian blur of 1.5 pixels.
    pub blurred: f64,
}

impl Rms {
    /// These errors over those of a `baseline`.
    pub fn ratio_to(self, baseline: Self) -> Self {
        Self { raw: self.raw / baseline.raw, blurred: self.blurred / baseline.blurred }
    }
}

/// A sampler's error by sample count.
#[derive(Clone, Debug, PartialEq)]
pub struct Curve(pub(super) Vec<(u32, Rms)>);

impl Curve {
    /// Each of the experiment's sample counts, and the error there.
    pub fn points(&self) -> &[(u32, Rms)] {
        &self.0
    }

    /// The geometric mean over the sample counts.
    pub fn mean(&self) -> Rms {
        let mean = |of: fn(&Rms) -> f64| {
            (self.0.iter().map(|(_, rms)| of(rms).ln()).sum::<f64>() / self.0.len() as f64).exp()
        };
        Rms { raw: mean(|rms| rms.raw), blurred: mean(|rms| rms.blurred) }
    }
}
