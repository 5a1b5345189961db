//! The chart of the performance page: coordinates a nanosecond, so that longer is faster.

use std::path::Path;

use anyhow::{Result, anyhow};
use plotters::prelude::*;
use plotters::style::register_font;
use plotters::style::text_anchor::{HPos, Pos, VPos};

const OURS: RGBColor = RGBColor(0x00, 0x77, 0xbb);
const THEIRS: RGBColor = RGBColor(0xaa, 0xaa, 0xaa);
const LEFT: i32 = 250;
const LONGEST: f64 = 560.0;
const TOP: i32 = 56;
const PITCH: i32 = 28;

pub fn draw(path: &Path, mut times: Vec<(String, f64)>) -> Result<()> {
    register_font("sans-serif", FontStyle::Normal, dejavu::sans::regular())
        .map_err(|_| anyhow!("the font is damaged"))?;
    // The first is the bare fill, which computes nothing.
    times.remove(0);
    times.sort_by(|a, b| a.1.total_cmp(&b.1));
    let mut canvas = image::RgbImage::new(900, (TOP + PITCH * times.len() as i32) as u32);
    let size = canvas.dimensions();
    let area = BitMapBackend::with_buffer(&mut canvas, size).into_drawing_area();
    let font = |size, side| TextStyle::from(("sans-serif", size)).pos(Pos::new(side, VPos::Center));
    area.fill(&WHITE)?;
    let title = "Billions of coordinates a second: one CPU thread, 32 dimensions, 128 KiB";
    area.draw_text(title, &font(21, HPos::Center), (450, 20))?;
    for (row, (name, time)) in (0..).zip(&times) {
        let (y, right) = (TOP + PITCH * row, LEFT + (LONGEST * times[0].1 / time) as i32);
        let colour = if name.starts_with("cuqmc") { OURS } else { THEIRS };
        area.draw(&Rectangle::new([(LEFT, y - 10), (right + 1, y + 10)], colour.filled()))?;
        area.draw_text(name, &font(18, HPos::Right), (LEFT - 10, y))?;
        area.draw_text(&format!("{:.2}", 1.0 / time), &font(18, HPos::Left), (right + 10, y))?;
    }
    drop(area);
    Ok(canvas.save(path)?)
}
