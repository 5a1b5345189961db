//! Rendered images as files: PNG to look at, EXR to compute with.

use std::io::{Cursor, Write};
use std::path::PathBuf;
use std::str::FromStr;

use anyhow::Result;
use image::{ImageFormat, Rgb, RgbImage};

use super::Image;

/// The path of an image. As an argument's type, it refuses a wrong extension before any work.
#[derive(Clone, Debug)]
pub struct ImageFile {
    pub path: PathBuf,
    format: ImageFormat,
}

impl FromStr for ImageFile {
    type Err = &'static str;

    fn from_str(path: &str) -> Result<Self, Self::Err> {
        match ImageFormat::from_path(path) {
            Ok(format @ (ImageFormat::Png | ImageFormat::OpenExr)) => {
                Ok(Self { path: path.into(), format })
            }
            _ => Err("the name of an image ends in .png, or in .exr for linear values"),
        }
    }
}

impl ImageFile {
    pub fn encode(&self, image: &Image, writer: &mut dyn Write) -> Result<()> {
        // The encoders seek, which a pipe cannot.
        let mut bytes = Cursor::new(Vec::new());
        match self.format {
            ImageFormat::Png => to_srgb(image).write_to(&mut bytes, self.format)?,
            _ => image.write_to(&mut bytes, self.format)?,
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
