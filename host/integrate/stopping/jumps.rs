//! Looks for a jump in a function, by evaluating it along straight lines.
//!
//! Replicates cannot show a jump that a single point of each decides: that point may well fall on
//! the same side in all of them. But between a slope and a jump, bisection tells the difference:
//! only a jump keeps its height as the segment around it shrinks.

use cuqmc_kernels::hash::child;

use super::probes::{Finding, Locate, Probes, Question, points};
use crate::error::Result;

/// A search that finds nothing takes about one probe for so many evaluations, or fewer.
const EVALUATIONS_A_PROBE: u64 = 200;
const MOST_PROBES: u64 = 256;

/// Steps under this part of the function's range may be rounding, as in single precision.
const NOISE: f64 = 1.0 / (1 << 22) as f64;

/// A kink's step halves with its cell, and a smooth function's falls faster. A jump's stays.
const FADED: f64 = 1.0 / 16.0;

/// A step that has lasted so many halvings is likely a jump. Each line's two highest go on.
const HALVINGS_OF_ALL: u32 = 8;

/// These outputs share the calls of the function. More would hold too much memory.
const OUTPUTS_AT_ONCE: usize = 32;

/// Searches each output between its lowest and its highest sample, and across the cube. If all its
/// samples are equal, it looks for another value near the cube's corners. If the extremes are not
/// known, it searches the main diagonal.
pub(in crate::integrate) fn search(
    probes: &mut Probes,
    questions: &[Question],
    locate: Locate,
) -> Result<Vec<Finding>> {
    let mut findings = vec![Finding::default(); questions.len()];
    let evaluations = probes.evaluations / questions.len() as u64;
    let allowance = (evaluations / EVALUATIONS_A_PROBE).min(MOST_PROBES) as usize;
    for questions in questions.chunks(OUTPUTS_AT_ONCE) {
        let lines = lines(probes, questions, allowance, locate)?;
        let cells = odd_cells(probes, &lines)?;
        for cell in bisect(probes, &lines, cells)? {
            let Question { output, extremes, .. } = lines[cell.line].question;
            let (finding, range) = (&mut findings[output], extremes.range().abs());
            // Far out in a corner, a jump may be higher than any that the integral depends on.
            finding.height = finding.height.max(cell.step().min(range));
            // The step across a pole is far higher.
            finding.is_step |= (0.75..1.25).contains(&(cell.step() / range));
        }
    }
    in_corners(probes, questions, allowance, &mut findings)?;
    Ok(findings)
}

struct Line<'a> {
    question: Question<'a>,
    /// Two points.
    ends: Vec<f64>,
    /// The probes that may be spent on suspicions that come to nothing.
    allowance: usize,
}

/// A stretch of a line, whose two ends are 0 and 1.
#[derive(Clone, Copy)]
struct Cell {
    line: usize,
    start: f64,
    width: f64,
    values: [f64; 2],
    /// The rise that a smooth function would have here, going by a neighbouring cell.
    expected_rise: f64,
    /// A step that falls to this is no jump, or a harmless one.
    least_step: f64,
}

impl Cell {
    /// The part of the rise that the slope nearby does not explain.
    fn step(&self) -> f64 {
        (self.values[1] - self.values[0] - self.expected_rise).abs()
    }

    /// The half that is further from the expected slope. The other half then gives that slope.
    fn odd_half(&self, middle: f64) -> Self {
        let (width, [first, last]) = (0.5 * self.width, self.values);
        let (left, right, expected) = (middle - first, last - middle, 0.5 * self.expected_rise);
        match (left - expected).abs() >= (right - expected).abs() {
            true => Self { width, values: [first, middle], expected_rise: right, ..*self },
            false => {
                let start = self.start + width;
                Self { start, width, values: [middle, last], expected_rise: left, ..*self }
            }
        }
    }
}

fn lines<'a>(
    probes: &Probes,
    questions: &[Question<'a>],
    allowance: usize,
    locate: Locate,
) -> Result<Vec<Line<'a>>> {
    let mut lines = Vec::new();
    for &question in questions {
        let (extremes, range) = (question.extremes, question.extremes.range());
        let mut all = Vec::new();
        if range < 0.0 {
            all.push(diagonal(probes, 0, inset(probes))?);
        } else if range > question.harmless {
            let samples = [&extremes.lowest, &extremes.highest];
            all.push(points(probes.options, 2, |end, point| locate(samples[end], point))?);
            if allowance >= 32 {
                // A diagonal crosses every plane that is parallel to a face, and those hide jumps best.
                all.push(diagonal(probes, 2, inset(probes))?);
            }
        }
        let allowance = allowance / all.len().max(1);
        lines.extend(all.into_iter().map(|ends| Line { question, ends, allowance }));
    }
    Ok(lines)
}

/// Cuts each line into cells, and keeps those whose rise is most out of line with their neighbours'.
fn odd_cells(probes: &mut Probes, lines: &[Line]) -> Result<Vec<Cell>> {
    let count = |line: &Line| (line.allowance / 2).max(3) | 1;
    let grid = |(number, line)| {
        let width = 1.0 / count(line) as f64;
        (0..=count(line)).map(move |index| (number, index as f64 * width))
    };
    let places: Vec<_> = lines.iter().enumerate().flat_map(grid).collect();
    let mut all_values = values_along(probes, lines, &places)?.into_iter();
    let mut odd = Vec::new();
    for (number, line) in lines.iter().enumerate() {
        let values: Vec<f64> = all_values.by_ref().take(count(line) + 1).collect();
        let rises: Vec<f64> = values.windows(2).map(|pair| pair[1] - pair[0]).collect();
        let range = match line.question.extremes.range() {
            range if range > 0.0 => range,
            _ => rises.iter().map(|rise| rise.abs()).sum(),
        };
        let (harmless, width) =
            (line.question.harmless.max(NOISE * range), 1.0 / rises.len() as f64);
        let cell = |index: usize| {
            let beside = |&expected_rise| Cell {
                line: number,
                start: index as f64 * width,
                width,
                values: [values[index], values[index + 1]],
                expected_rise,
                least_step: harmless,
            };
            let neighbours = [index.wrapping_sub(1), index + 1].into_iter();
            (neighbours.filter_map(|neighbour| rises.get(neighbour)).map(beside))
                .filter(|cell| cell.step().is_finite())
                .min_by(|a, b| a.step().total_cmp(&b.step()))
                .map(|cell| Cell { least_step: harmless.max(FADED * cell.step()), ..cell })
        };
        let mut cells: Vec<Cell> = (0..rises.len()).filter_map(cell).collect();
        cells.sort_by(|a, b| b.step().total_cmp(&a.step()));
        // A jump can make the cells at the line's two ends look as odd as its own.
        odd.extend(cells.into_iter().take((line.allowance / 6).max(3)));
    }
    Ok(odd)
}

/// The cells whose step is still there at a scale far below the spacing of the samples. All are
/// halved together, as a call of the function may cost far more than a point.
fn bisect(probes: &mut Probes, lines: &[Line], mut cells: Vec<Cell>) -> Result<Vec<Cell>> {
    let finest = (1.0 / 4096.0 / probes.evaluations as f64).max(f64::EPSILON * 16.0);
    for halvings in 0.. {
        cells.retain(|cell| cell.step() > cell.least_step && cell.step().is_finite());
        if halvings == HALVINGS_OF_ALL {
            cells.sort_by(|a, b| a.line.cmp(&b.line).then(b.step().total_cmp(&a.step())));
            cells = cells
                .chunk_by(|a, b| a.line == b.line)
                .flat_map(|it| it.iter().take(2))
                .copied()
                .collect();
        }
        if cells.iter().all(|cell| cell.width <= finest) {
            break;
        }
        let middles: Vec<_> = cells.iter().map(|it| (it.line, it.start + 0.5 * it.width)).collect();
        for (cell, middle) in cells.iter_mut().zip(values_along(probes, lines, &middles)?) {
            *cell = cell.odd_half(middle);
        }
    }
    Ok(cells)
}

/// How far the outputs whose samples are all equal get from that value, near some corners, or else
/// right in them.
fn in_corners(
    probes: &mut Probes,
    questions: &[Question],
    allowance: usize,
    findings: &mut [Finding],
) -> Result<()> {
    let mut flat: Vec<_> = questions.iter().filter(|it| it.extremes.range() == 0.0).collect();
    for inset in [inset(probes), 1] {
        for number in 0..(allowance / 2).clamp(2, 8) as u32 {
            if flat.is_empty() {
                break;
            }
            let ends = diagonal(probes, number, inset)?;
            let values = probes.values(2, |end, point| {
                point.copy_from_slice(&ends[end * point.len()..][..point.len()]);
                Ok(())
            })?;
            for Question { output, extremes, .. } in &flat {
                let at_ends = values[*output..].iter().step_by(questions.len());
                let heights = at_ends.map(|value| (value - extremes.lowest.value).abs());
                let height = &mut findings[*output].height;
                *height = heights.filter(|height| height.is_finite()).fold(*height, f64::max);
            }
        }
        flat.retain(|question| findings[question.output].height == 0.0);
    }
    Ok(())
}

/// A distance from a corner, as a coordinate, that is less than samples are likely to have come.
fn inset(probes: &Probes) -> u32 {
    ((1 << 24) / probes.evaluations).max(1) as u32
}

/// Two points near opposite corners. Diagonal 0 is the main one, 1 is a square's other one, and
/// the rest are random.
fn diagonal(probes: &Probes, number: u32, inset: u32) -> Result<Vec<f64>> {
    points(probes.options, 2, |end, point| {
        for (dimension, coordinate) in (0..).zip(point) {
            let hash = child(number, dimension);
            let side = match number {
                0 => 0,
                1 => dimension % 2,
                _ => hash >> 31,
            };
            // Unequal insets avoid planes such as x = y, where functions may have poles.
            let inset = inset + hash % inset;
            *coordinate = if side as usize == end { inset } else { !inset };
        }
        Ok(())
    })
}

/// For each place, which is a line and a fraction of the way along it, that line's output there.
fn values_along(probes: &mut Probes, lines: &[Line], places: &[(usize, f64)]) -> Result<Vec<f64>> {
    let values = probes.values(places.len(), |probe, point| {
        let (line, fraction) = places[probe];
        let (from, to) = lines[line].ends.split_at(point.len());
        for ((x, a), b) in point.iter_mut().zip(from).zip(to) {
            *x = (1.0 - fraction) * a + fraction * b;
        }
        Ok(())
    })?;
    let rows = values.chunks(probes.options.outputs).zip(places);
    Ok(rows.map(|(row, &(line, _))| row[lines[line].question.output]).collect())
}
