//! Measures the visible error of pixel samplers.
//!
//! Every pixel of a window integrates the same random function, whose integral is known. The root
//! mean square of the pixels' errors is the *raw* error. After a blur it is the *blurred* error,
//! which is what the eye sees: it is small when neighbours err in opposite directions.
//!
//! ```
//! use cuqmc::quality::{Case, Experiment};
//! use cuqmc::{Request, Sampler};
//!
//! let experiment = Experiment::new(Case::Edges).dimensions(0..4).counts(&[4, 16]);
//! let white = experiment.measure(&Request::pixels("independent".parse()?))?;
//! let lattice = experiment.measure(&Request::pixels(Sampler::default()))?;
//! assert!(lattice.mean().ratio_to(white.mean()).blurred < 0.5);
//! # Ok::<(), cuqmc::Error>(())
//! ```

mod case;
mod experiment;
mod image;
mod integrand;

pub use case::Case;
pub use experiment::Experiment;
pub use image::ErrorImage;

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
pub struct Curve(Vec<(u32, Rms)>);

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
