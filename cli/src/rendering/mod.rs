//! The host's side of the path tracer, which `render` and `compare` share.

pub mod error;
pub mod file;
mod trace;

use anyhow::{Context, Result};
use clap::builder::TypedValueParser;
use cuqmc::{Request, RequestBuilder};
use cuqmc_tracer::Scene;
pub use trace::{paths, trace, work};

use crate::args::one_of;
use crate::wrong_call;

/// Linear RGB radiance.
pub type Image = image::Rgb32FImage;

/// An image is held in memory. This many pixels, enough for 7680x4320, take 400 MB.
const MAX_PIXELS: u64 = 1 << 25;

pub fn scene_parser() -> impl TypedValueParser<Value = &'static str> {
    one_of(Scene::NAMES.iter().copied(), |name| name)
}

pub fn scene(name: &str) -> Result<Scene> {
    Scene::named(name).with_context(|| format!("there is no scene `{name}`"))
}

/// The request for the samples of one image.
pub fn request(builder: RequestBuilder, spp: u32) -> Result<Request> {
    let request = builder.count(spp.into()).build()?;
    let [_, _, width, height] = request.window();
    if u64::from(width) * u64::from(height) > MAX_PIXELS {
        return Err(wrong_call(format!(
            "{width}x{height} pixels are too many at once; the limit is {MAX_PIXELS}, \
             so take a --window at a time"
        )));
    }
    Ok(request)
}
