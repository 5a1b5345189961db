//! Renders one scene with every sampler and count, and measures the images.

use std::time::Instant;

use anyhow::Result;
use cuqmc::quality::Noise;
use cuqmc::{Backend, Request};
use image::{RgbImage, imageops};
use indicatif::ProgressBar;

use super::plan::{Contender, Plan};
use crate::rendering::error::{picture, relative_error};
use crate::rendering::file::to_srgb;
use crate::rendering::{self, Image, trace};

pub struct Study {
    pub scene: &'static str,
    /// The reference's own error.
    pub floor: Noise,
    /// For each contender, one for each count.
    pub outcomes: Vec<Vec<Outcome>>,
}

pub struct Outcome {
    /// Of the first replicate.
    pub crop: RgbImage,
    pub noise: Noise,
    /// To render one image.
    pub seconds: f64,
}

impl Study {
    pub fn new(
        name: &'static str,
        [x, y, width, height]: [u32; 4],
        plan: &Plan,
        backend: &Backend,
        progress: &ProgressBar,
    ) -> Result<Self> {
        let scene = rendering::scene(name)?;
        let render = |request: &Request| trace(backend, &scene, request, progress);

        let half = render(&plan.reference[0])?;
        let reference = mean(&half, render(&plan.reference[1])?);
        // With independent errors a and b, this measures (a − b)/2, which is as large as (a + b)/2.
        let floor = Noise::of(&relative_error(&half, &reference)?)?;

        let outcome = |contender: &Contender, spp: u32| -> Result<Outcome> {
            // A GPU compiles a kernel on first use, which is no part of an image's time.
            let first = contender.request(spp, 0)?;
            let [left, top, ..] = first.window();
            let one_path = first.with_window(left, top, 1, 1)?.with_range(0, 1)?;
            trace(backend, &scene, &one_path, &ProgressBar::hidden())?;

            let (mut crop, mut noises, mut seconds) = (None, Vec::new(), 0.0);
            for replicate in 0..plan.replicates {
                let request = contender.request(spp, replicate)?;
                let start = Instant::now();
                let image = render(&request)?;
                seconds += start.elapsed().as_secs_f64() / f64::from(plan.replicates);
                let error = relative_error(&image, &reference)?;
                noises.push(Noise::of(&error)?);
                crop.get_or_insert_with(|| {
                    let shown = match plan.shows_errors {
                        true => picture(&error, request.count()),
                        false => to_srgb(&image),
                    };
                    imageops::crop_imm(&shown, x, y, width, height).to_image()
                });
            }
            Ok(Outcome { crop: crop.unwrap_or_default(), noise: Noise::average(&noises), seconds })
        };
        let columns = plan.contenders.iter();
        let outcomes = columns.map(|it| plan.counts.iter().map(|&spp| outcome(it, spp)).collect());
        Ok(Self { scene: name, floor, outcomes: outcomes.collect::<Result<_>>()? })
    }
}

fn mean(first: &Image, mut second: Image) -> Image {
    for (sum, term) in second.iter_mut().zip(first.iter()) {
        *sum = 0.5 * (*sum + term);
    }
    second
}
