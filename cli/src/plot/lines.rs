//! Curves on logarithmic axes.

use std::ops::Range;

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::{
    Area, COLOURS, Drawn, FAINT, Figure, TITLE_HEIGHT, draw_title, font, label, label_width,
    title_width,
};

const CHART: (u32, u32) = (720, 540);
const SWATCH: i32 = 36;

/// Curves of an error against a count. The x axis is marked at powers of two.
pub struct LogLog {
    pub title: String,
    pub x_label: String,
    pub y_label: String,
    pub lines: Vec<Line>,
}

/// One curve. Points that a logarithmic axis cannot show, such as an error of 0, are left out.
pub struct Line {
    pub label: String,
    pub points: Vec<(f64, f64)>,
}

impl Line {
    /// Taking the logarithms here, not in plotters' axes, lets each axis have its own base.
    fn logarithms(&self) -> impl Iterator<Item = (f64, f64)> {
        self.points
            .iter()
            .map(|(x, y)| (x.log2(), y.log10()))
            .filter(|(x, y)| x.is_finite() && y.is_finite())
    }
}

impl Figure for LogLog {
    fn size(&self) -> (u32, u32) {
        let legend = SWATCH as u32 + label_width(self.lines.iter().map(|line| &line.label));
        ((CHART.0 + legend).max(title_width(&self.title)), TITLE_HEIGHT + CHART.1)
    }

    fn draw<B: DrawingBackend>(&self, area: &Area<B>) -> Drawn<B> {
        draw_title(area, &self.title)?;
        let (chart_area, legend) = area.margin(TITLE_HEIGHT, 0, 0, 0).split_horizontally(CHART.0);
        let points = || self.lines.iter().flat_map(Line::logarithms);
        let (across, up) =
            (span(points().map(|point| point.0)), span(points().map(|point| point.1)));
        // No more marks than whole numbers in the range, so that all of them are whole.
        let marks = |range: &Range<f64>| ((range.end - range.start) as usize + 1).min(12);
        let (x_marks, y_marks) = (marks(&across), marks(&up));
        let mut chart = ChartBuilder::on(&chart_area)
            .margin(8)
            .margin_right(30)
            .x_label_area_size(52)
            .y_label_area_size(72)
            .build_cartesian_2d(across, up)?;
        chart
            .configure_mesh()
            .x_labels(x_marks)
            .y_labels(y_marks)
            .max_light_lines(0)
            .bold_line_style(FAINT)
            .label_style(font(17))
            .x_desc(&self.x_label)
            .y_desc(&self.y_label)
            .x_label_formatter(&|&x| {
                if x < 17.0 { x.exp2().to_string() } else { format!("2^{x}") }
            })
            .y_label_formatter(&|y| format!("1e{y:.0}"))
            .draw()?;
        for (place, line) in self.lines.iter().enumerate() {
            let colour = COLOURS[place % COLOURS.len()];
            // Hollow marks tell apart the curves that share a colour.
            let fill = if place < COLOURS.len() { colour } else { WHITE };
            let marks =
                |at| [Circle::new(at, 4, colour.filled()), Circle::new(at, 3, fill.filled())];
            chart.draw_series(LineSeries::new(line.logarithms(), colour.stroke_width(2)))?;
            let (left, top) = area.get_base_pixel();
            for point in line.logarithms() {
                let (x, y) = chart.backend_coord(&point);
                marks((x - left, y - top)).iter().try_for_each(|mark| area.draw(mark))?;
            }
            let y = 20 + 24 * place as i32;
            legend.draw(&PathElement::new([(0, y), (SWATCH - 8, y)], colour.stroke_width(2)))?;
            marks((SWATCH / 2 - 4, y)).iter().try_for_each(|mark| legend.draw(mark))?;
            legend.draw_text(&line.label, &label(HPos::Left), (SWATCH, y))?;
        }
        Ok(())
    }
}

/// The whole numbers around some values, at least one apart.
fn span(values: impl Iterator<Item = f64>) -> Range<f64> {
    let extremes = values.map(|value| (value, value)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
    let (least, most) = extremes.unwrap_or_default();
    least.floor()..most.ceil().max(least.floor() + 1.0)
}
