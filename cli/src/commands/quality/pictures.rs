//! The measurements as figures. The first contender is the baseline.

use anyhow::Result;
use cuqmc::quality::{Case, ErrorImage, Rms};
use image::{Rgb, RgbImage};

use super::args::Scope;
use super::contenders::{Contender, Results};
use crate::plot::{ImageGrid, Line, LogLog, Stacked};

/// An error of this many times the baseline's RMS is white, and its negative black.
const RAW_RANGE: f64 = 3.0;
/// Wider, because samplers differ more after the blur.
const BLURRED_RANGE: f64 = 6.0;
/// A frequency with this many times the mean power is white.
const POWER_RANGE: f64 = 4.0;
/// Smaller images are enlarged to about this side.
const SIDE: usize = 128;

pub fn curves(results: &Results, contenders: &[Contender]) -> Stacked<LogLog, LogLog> {
    let plot = |kind: &str, of: fn(&Rms) -> f64| {
        let lines = contenders.iter().zip(&results.curves).map(|(contender, curve)| {
            let mut points: Vec<(f64, f64)> =
                curve.points().iter().map(|(count, rms)| (f64::from(*count), of(rms))).collect();
            points.sort_by(|a, b| a.0.total_cmp(&b.0));
            Line { label: contender.name.clone(), points }
        });
        LogLog {
            title: format!("{}, {kind}", results.case),
            x_label: "samples per pixel".into(),
            y_label: "RMS error".into(),
            lines: lines.collect(),
        }
    };
    Stacked(plot("raw", |rms| rms.raw), plot("blurred", |rms| rms.blurred))
}

/// For each sampler and count: one integrand's error, the same blurred, and the mean spectrum over
/// all integrands. A column's errors share one scale, so that samplers can be compared.
pub fn images(scope: &Scope, case: Case, contenders: &[Contender]) -> Result<ImageGrid> {
    let (experiment, corner) = (scope.experiment(case), scope.corner);
    let mut rows = vec![Vec::new(); contenders.len()];
    let mut column_labels = Vec::new();
    let mut zoom = 1;
    for &count in &scope.image_counts {
        column_labels.extend([format!("{count} spp"), "blurred".into(), "spectrum".into()]);
        let mut scales = None;
        for (contender, row) in contenders.iter().zip(&mut rows) {
            let errors = experiment.error_images_of(&contender.samples, count, corner)?;
            let (raw, blurred) = (&errors[0], errors[0].blurred());
            let [raw_rms, blurred_rms] =
                *scales.get_or_insert([raw, &blurred].map(|it| it.mean_square().sqrt()));
            row.extend([
                signed(raw, RAW_RANGE * raw_rms),
                signed(&blurred, BLURRED_RANGE * blurred_rms),
                spectrum(&errors),
            ]);
            zoom = (SIDE / raw.side()).max(1) as u32;
        }
    }
    Ok(ImageGrid {
        title: format!("The error on {case}, from pixel {}, {}", corner[0], corner[1]),
        column_labels,
        row_labels: contenders.iter().map(|it| it.name.clone()).collect(),
        rows,
        captions: Vec::new(),
        zoom,
    })
}

fn signed(image: &ErrorImage, range: f64) -> RgbImage {
    grey(image.side(), |place| 0.5 + 0.5 * image.values()[place] / range)
}

fn spectrum(errors: &[ErrorImage]) -> RgbImage {
    let mut powers = vec![0.0; errors[0].values().len()];
    for error in errors {
        powers.iter_mut().zip(error.power_spectrum()).for_each(|(sum, power)| *sum += power);
    }
    let white = POWER_RANGE * powers.iter().sum::<f64>() / powers.len() as f64;
    grey(errors[0].side(), |place| (powers[place] / white).sqrt())
}

/// `level` runs from 0 to 1, and is clamped.
fn grey(side: usize, level: impl Fn(usize) -> f64) -> RgbImage {
    RgbImage::from_fn(side as u32, side as u32, |x, y| {
        Rgb([(255.0 * level(y as usize * side + x as usize)).round() as u8; 3])
    })
}
