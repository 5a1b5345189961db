//! Figures as PNG or SVG. The font is embedded, so they need nothing installed.

mod encode;
mod grid;
mod lines;
mod scatter;

use std::io::Write;

use anyhow::Result;
use image::RgbImage;
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use crate::output::{OutputFile, write_file};
pub use grid::ImageGrid;
pub use lines::{Line, LogLog};
pub use scatter::{Panel, Scatter};

/// Something that can be drawn.
pub trait Figure {
    /// Width and height, in pixels.
    fn size(&self) -> (u32, u32);

    /// Draws all but the pictures.
    fn draw<B: DrawingBackend>(&self, area: &Area<B>) -> Drawn<B>;

    /// Pictures to lay on top. plotters would write each pixel into an SVG as a rectangle.
    fn pictures(&self) -> Vec<Picture<'_>> {
        Vec::new()
    }
}

type Area<B> = DrawingArea<B, Shift>;
type Drawn<B> = Result<(), DrawingAreaErrorKind<<B as DrawingBackend>::ErrorType>>;

/// An image and its place in a figure.
pub struct Picture<'a> {
    image: &'a RgbImage,
    corner: (u32, u32),
    size: (u32, u32),
}

/// One figure above another.
pub struct Stacked<A, B>(pub A, pub B);

impl<Top: Figure, Bottom: Figure> Figure for Stacked<Top, Bottom> {
    fn size(&self) -> (u32, u32) {
        let (top, bottom) = (self.0.size(), self.1.size());
        (top.0.max(bottom.0), top.1 + bottom.1)
    }

    fn draw<B: DrawingBackend>(&self, area: &Area<B>) -> Drawn<B> {
        let (top, bottom) = area.split_vertically(self.0.size().1);
        self.0.draw(&top).and_then(|()| self.1.draw(&bottom))
    }

    fn pictures(&self) -> Vec<Picture<'_>> {
        let mut lower = self.1.pictures();
        lower.iter_mut().for_each(|picture| picture.corner.1 += self.0.size().1);
        self.0.pictures().into_iter().chain(lower).collect()
    }
}

pub const FORMATS: &[&str] = &["png", "svg"];

impl OutputFile {
    /// Writes the figure, whole or not at all.
    pub fn save(&self, figure: &impl Figure) -> Result<()> {
        write_file(&self.path, |writer| self.write(figure, writer))
    }

    /// Opens the file, and only then makes the figure, so that a wrong path fails before long work.
    pub fn save_with<F: Figure>(&self, figure: impl FnOnce() -> Result<F>) -> Result<()> {
        write_file(&self.path, |writer| self.write(&figure()?, writer))
    }

    fn write(&self, figure: &impl Figure, writer: &mut dyn Write) -> Result<()> {
        let bytes = match self.format {
            Some("svg") => encode::svg(figure)?.into_bytes(),
            _ => encode::png(figure)?,
        };
        Ok(writer.write_all(&bytes)?)
    }
}

const FONT: &str = "sans-serif";
const TITLE_HEIGHT: u32 = 44;
const INK: RGBColor = RGBColor(0x22, 0x22, 0x22);
const FAINT: RGBColor = RGBColor(0xe2, 0xe2, 0xe2);

/// Paul Tol's colours, which stay apart for colour-blind readers.
const COLOURS: [RGBColor; 6] = [
    RGBColor(0x00, 0x77, 0xbb),
    RGBColor(0xee, 0x77, 0x33),
    RGBColor(0x00, 0x99, 0x88),
    RGBColor(0xcc, 0x33, 0x11),
    RGBColor(0x33, 0xbb, 0xee),
    RGBColor(0xaa, 0x33, 0x77),
];

fn font(size: u32) -> TextStyle<'static> {
    (FONT, size).into_font().color(&INK)
}

fn label(side: HPos) -> TextStyle<'static> {
    font(17).pos(Pos::new(side, VPos::Center))
}

/// Room for the longest of some labels. It is an estimate, as an SVG's viewer chooses the font.
fn label_width<'a>(labels: impl IntoIterator<Item = &'a String>) -> u32 {
    labels.into_iter().map(|label| 16 + 9 * label.chars().count() as u32).max().unwrap_or(0)
}

fn draw_title<B: DrawingBackend>(area: &Area<B>, title: &str) -> Drawn<B> {
    let middle = (area.dim_in_pixel().0 as i32 / 2, TITLE_HEIGHT as i32 / 2);
    area.draw_text(title, &font(22).pos(Pos::new(HPos::Center, VPos::Center)), middle)
}

fn title_width(title: &str) -> u32 {
    20 + 11 * title.chars().count() as u32
}

#[cfg(test)]
mod tests;
