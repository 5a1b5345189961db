//! Rendered images as files: PNG to look at, EXR to compute with.

use std::ffi::OsString;
use std::io::{Cursor, Write};
use std::path::PathBuf;

use anyhow::Result;
use image::{ImageFormat, Rgb, RgbImage};

use super::Image;
use crate::output::format_of;

/// The path of an image.
#[derive(Clone, Debug)]
pub struct ImageFile {
    pub path: PathBuf,
}

impl From<OsString> for ImageFile {
    fn from(path: OsString) -> Self {
        Self { path: path.into() }
    }
}

impl ImageFile {
    pub const FORMATS: &[&str] = &["png", "exr"];

    pub fn encode(&self, image: &Image, writer: &mut dyn Write) -> Result<()> {
        // The encoders seek, which a pipe cannot.
        let mut bytes = Cursor::new(Vec::new());
        match format_of(&self.path, Self::FORMATS)? {
            "png" => to_srgb(image).write_to(&mut bytes, ImageFormat::Png)?,
            _ => image.write_to(&mut bytes, ImageFormat::OpenExr)?,
        }
        Ok(writer.write_all(bytes.get_ref())?)
    }
}

/// As a display shows it. Radiance above 1 is white.
pub fn to_srgb(image: &Image) -> RgbImage {
    let encode = |linear: f32| {
        let curved = match linear <= 0.003_130_8 {
            true => 12.92 * linear,
            false => 1.055 * linear.powf(1.0 / 2.4) - 0.055,
        };
        (255.0 * curved).round() as u8
    };
    RgbImage::from_fn(image.width(), image.height(), |x, y| Rgb(image[(x, y)].0.map(encode)))
}
