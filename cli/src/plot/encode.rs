//! A figure as the bytes of a file.

use std::io::Cursor;

use anyhow::{Result, anyhow};
use base64::prelude::*;
use image::imageops::{self, FilterType};
use image::{ImageFormat, RgbImage};
use plotters::prelude::*;
use plotters::style::register_font;

use super::{FONT, Figure, Picture};

fn paint<B: DrawingBackend>(figure: &impl Figure, backend: B) -> Result<()> {
    register_font(FONT, FontStyle::Normal, dejavu::sans::regular())
        .map_err(|_| anyhow!("the font is damaged"))?;
    let area = backend.into_drawing_area();
    let drawn = area.fill(&WHITE).and_then(|()| figure.draw(&area)).and_then(|()| area.present());
    drawn.map_err(|error| anyhow!("cannot draw the plot: {error}"))
}

pub fn png(figure: &impl Figure) -> Result<Vec<u8>> {
    let size = figure.size();
    let mut canvas = RgbImage::new(size.0, size.1);
    paint(figure, BitMapBackend::with_buffer(&mut canvas, size))?;
    for Picture { image, corner, size } in figure.pictures() {
        let enlarged = imageops::resize(image, size.0, size.1, FilterType::Nearest);
        imageops::replace(&mut canvas, &enlarged, corner.0.into(), corner.1.into());
    }
    compress(&canvas)
}

fn compress(image: &RgbImage) -> Result<Vec<u8>> {
    let mut bytes = Cursor::new(Vec::new());
    image.write_to(&mut bytes, ImageFormat::Png)?;
    Ok(bytes.into_inner())
}

pub fn svg(figure: &impl Figure) -> Result<String> {
    let mut drawn = String::new();
    paint(figure, SVGBackend::with_string(&mut drawn, figure.size()))?;
    // plotters escapes markup, but XML has no way to write control characters, U+FFFE or U+FFFF.
    let mut text = drawn.trim_end().trim_end_matches("</svg>").replace(
        |c: char| c.is_control() && c != '\n' || matches!(c, '\u{fffe}' | '\u{ffff}'),
        " ",
    );
    for Picture { image, corner: (x, y), size: (width, height) } in figure.pictures() {
        text += &format!(
            "<image x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" \
             style=\"image-rendering:pixelated\" href=\"data:image/png;base64,{}\"/>\n",
            BASE64_STANDARD.encode(compress(image)?)
        );
    }
    Ok(text + "</svg>\n")
}
