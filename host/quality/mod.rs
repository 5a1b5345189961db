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
//!
//! [`Samples`] puts your own sampler through the same experiment. [`ErrorImage::of_render`] and
//! [`Noise`] measure an image from your own renderer.

mod case;
mod curve;
mod estimate;
mod experiment;
mod image;
mod integrand;
mod noise;
mod samples;

pub use case::Case;
pub use curve::{Curve, Rms};
pub use experiment::{Experiment, baseline};
pub use image::ErrorImage;
pub use noise::Noise;
pub use samples::Samples;
