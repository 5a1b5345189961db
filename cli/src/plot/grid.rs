//! A table of images.

use image::RgbImage;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::{
    Area, Drawn, Figure, Picture, TITLE_HEIGHT, draw_title, label, label_width, title_width,
};

const GAP: u32 = 8;
const CAPTION: u32 = 26;

/// Rows of images, with labels to the left and above. Any list of labels may be empty.
pub struct ImageGrid {
    pub title: String,
    pub column_labels: Vec<String>,
    pub row_labels: Vec<String>,
    pub rows: Vec<Vec<RgbImage>>,
    /// A line under each image, in the same arrangement.
    pub captions: Vec<Vec<String>>,
    /// Each pixel becomes a square of this side, so that noise stays sharp.
    pub zoom: u32,
}

impl ImageGrid {
    /// The room for one image and its caption.
    fn cell(&self) -> (u32, u32) {
        let largest = |side: fn(&RgbImage) -> u32| {
            self.rows.iter().flatten().map(side).max().unwrap_or(0) * self.zoom
        };
        let text = label_width(self.column_labels.iter().chain(self.captions.iter().flatten()));
        (largest(RgbImage::width).max(text), largest(RgbImage::height) + room_for(&self.captions))
    }

    fn corner(&self, row: usize, column: usize) -> (u32, u32) {
        let (width, height) = self.cell();
        let (left, top) =
            (label_width(&self.row_labels).max(GAP), TITLE_HEIGHT + room_for(&self.column_labels));
        (left + column as u32 * (width + GAP), top + row as u32 * (height + GAP))
    }
}

fn room_for<T>(labels: &[T]) -> u32 {
    if labels.is_empty() { 0 } else { CAPTION }
}

fn cells<T>(rows: &[Vec<T>]) -> impl Iterator<Item = (usize, usize, &T)> {
    rows.iter().enumerate().flat_map(|(row, cells)| {
        cells.iter().enumerate().map(move |(column, cell)| (row, column, cell))
    })
}

impl Figure for ImageGrid {
    fn size(&self) -> (u32, u32) {
        let (width, height) =
            self.corner(self.rows.len(), self.rows.iter().map(Vec::len).max().unwrap_or(0));
        (width.max(title_width(&self.title)), height)
    }

    fn draw<B: DrawingBackend>(&self, area: &Area<B>) -> Drawn<B> {
        draw_title(area, &self.title)?;
        let (width, height) = self.cell();
        let write = |text: &str, side, x: u32, y: u32| {
            area.draw_text(text, &label(side), (x as i32, y as i32))
        };
        for (column, text) in self.column_labels.iter().enumerate() {
            let (left, top) = self.corner(0, column);
            write(text, HPos::Center, left + width / 2, top - CAPTION / 2)?;
        }
        for (row, text) in self.row_labels.iter().enumerate() {
            let (left, top) = self.corner(row, 0);
            write(text, HPos::Right, left - GAP, top + (height - room_for(&self.captions)) / 2)?;
        }
        for (row, column, text) in cells(&self.captions) {
            let (left, top) = self.corner(row, column);
            write(text, HPos::Center, left + width / 2, top + height - CAPTION / 2)?;
        }
        Ok(())
    }

    fn pictures(&self) -> Vec<Picture<'_>> {
        let placed = cells(&self.rows).map(|(row, column, image)| {
            let (left, top) = self.corner(row, column);
            let size = (image.width() * self.zoom, image.height() * self.zoom);
            let (width, height) = self.cell();
            let spare = (width - size.0, height - room_for(&self.captions) - size.1);
            Picture { image, corner: (left + spare.0 / 2, top + spare.1 / 2), size }
        });
        placed.collect()
    }
}
