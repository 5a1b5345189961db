//! Horizontal bars.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::{
    Area, COLOURS, Drawn, Figure, TITLE_HEIGHT, draw_title, label, label_width, title_width,
};

const LONGEST: u32 = 520;
const PITCH: u32 = 28;

/// Bars from zero, top to bottom. Each states its value, so there is no axis.
pub struct Bars {
    pub title: String,
    pub bars: Vec<Bar>,
}

/// One bar.
pub struct Bar {
    pub label: String,
    pub value: f64,
    /// What stands at the bar's end, such as the value and its unit.
    pub note: String,
    /// Whether the bar stands out in colour.
    pub highlighted: bool,
}

impl Bars {
    fn left(&self) -> u32 {
        label_width(self.bars.iter().map(|bar| &bar.label))
    }
}

impl Figure for Bars {
    fn size(&self) -> (u32, u32) {
        let width = self.left() + LONGEST + label_width(self.bars.iter().map(|bar| &bar.note));
        (
            width.max(title_width(&self.title)),
            TITLE_HEIGHT + PITCH * self.bars.len() as u32 + 12,
        )
    }

    fn draw<B: DrawingBackend>(&self, area: &Area<B>) -> Drawn<B> {
        draw_title(area, &self.title)?;
        let largest = self
            .bars
            .iter()
            .map(|bar| bar.value)
            .filter(|value| value.is_finite())
            .fold(0.0, f64::max);
        let left = self.left() as i32;
        for (place, bar) in (0..).zip(&self.bars) {
            let y = (TITLE_HEIGHT + PITCH * place + PITCH / 2) as i32;
            let right = left + ((bar.value / largest).clamp(0.0, 1.0) * f64::from(LONGEST)) as i32;
            let colour = if bar.highlighted {
                COLOURS[0]
            } else {
                RGBColor(0xaa, 0xaa, 0xaa)
            };
            area.draw(&Rectangle::new(
                [(left, y - 10), (right, y + 10)],
                colour.filled(),
            ))?;
            area.draw_text(&bar.label, &label(HPos::Right), (left - 8, y))?;
            area.draw_text(&bar.note, &label(HPos::Left), (right + 8, y))?;
        }
        Ok(())
    }
}
