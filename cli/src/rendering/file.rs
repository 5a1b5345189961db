//! Rendered images as files: PNG to look at, EXR to compute with.

use std::io::{Cursor, Write};

use anyhow::Result;
use image::{ImageFormat, Rgb, RgbImage};

use super::Image;
use crate::output::OutputFile;

pub const FORMATS: &[&str] = &["png", "exr"];

pub fn encode(file: &OutputFile, image: &Image, writer: &mut dyn Write) -> Result<()> {
    // The encoders seek, which a pipe cannot.
    let mut bytes = Cursor::new(Vec::new());
    match file.format {
        Some("png") => to_srgb(image).write_to(&mut bytes, ImageFormat::Png)?,
        _ => image.write_to(&mut bytes, ImageFormat::OpenExr)?,
    }
    Ok(writer.write_all(bytes.get_ref())?)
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
