//! Panels of points in the unit square.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::{Area, COLOURS, Drawn, Figure, INK, TITLE_HEIGHT, draw_title, label, title_width};

const SIDE: u32 = 320;
const GAP: u32 = 20;
const CAPTION: u32 = 26;
const COLUMNS: usize = 3;

/// Panels in rows of three.
pub struct Scatter {
    pub title: String,
    pub panels: Vec<Panel>,
}

/// Points, with the origin at the lower left.
pub struct Panel {
    pub caption: String,
    pub points: Vec<[f64; 2]>,
}

impl Figure for Scatter {
    fn size(&self) -> (u32, u32) {
        let (columns, rows) =
            (self.panels.len().min(COLUMNS) as u32, self.panels.len().div_ceil(COLUMNS) as u32);
        let width = GAP + columns * (SIDE + GAP);
        (width.max(title_width(&self.title)), TITLE_HEIGHT + rows * (CAPTION + SIDE + GAP))
    }

    fn draw<B: DrawingBackend>(&self, area: &Area<B>) -> Drawn<B> {
        draw_title(area, &self.title)?;
        let side = SIDE as i32;
        for (place, panel) in self.panels.iter().enumerate() {
            let left = (GAP + (place % COLUMNS) as u32 * (SIDE + GAP)) as i32;
            let top =
                (TITLE_HEIGHT + CAPTION + (place / COLUMNS) as u32 * (CAPTION + SIDE + GAP)) as i32;
            area.draw_text(
                &panel.caption,
                &label(HPos::Center),
                (left + side / 2, top - CAPTION as i32 / 2),
            )?;
            area.draw(&Rectangle::new([(left, top), (left + side, top + side)], INK))?;
            let radius = if panel.points.len() > 1024 { 1 } else { 2 };
            for point in &panel.points {
                let [x, y] = point.map(|coordinate| (coordinate * f64::from(SIDE)).round() as i32);
                area.draw(&Circle::new((left + x, top + side - y), radius, COLOURS[0].filled()))?;
            }
        }
        Ok(())
    }
}
