//! Runs a sampler on a case.

use std::ops::Range;

use cuqmc_kernels::hash::child;
use rayon::prelude::*;

use super::case::Case;
use super::curve::{Curve, Rms};
use super::estimate::errors;
use super::image::ErrorImage;
use super::integrand::Integrand;
use super::samples::{IMAGE, Run, Samples};
use crate::error::{Result, require};
use crate::process::threads::in_parallel;
use crate::request::RequestBuilder;
use crate::samplers::Sampler;

/// Integrands that share one run of the sampler: bounds the memory of their sums.
const GROUP: usize = 256;

/// The sampler that others are held against: `z-sobol`, the default of pbrt-v4.
pub fn baseline() -> Sampler {
    "z-sobol".parse().expect("it is in the list of samplers")
}

/// A measurement that any sampler can be put through, on the same integrands in the same windows.
#[derive(Clone, Debug)]
#[must_use]
pub struct Experiment {
    case: Case,
    dimensions: Range<u32>,
    counts: Vec<u32>,
    integrands: Option<u32>,
    side: u32,
    /// The first pixel of the only window. Otherwise each projection has a window of its own.
    corner: Option<[u32; 2]>,
}

impl Experiment {
    /// In the first 32 dimensions, at 1, 4, 16, 64 and 256 samples, in windows of 64² pixels.
    pub fn new(case: Case) -> Self {
        Self {
            case,
            dimensions: 0..32,
            counts: vec![1, 4, 16, 64, 256],
            integrands: None,
            side: 64,
            corner: None,
        }
    }

    /// For an array of shape (height, width, samples, dimensions): in one window at its top left
    /// corner, at its own sample count, and in no more pixels or dimensions than it has.
    pub fn fitted_to(self, shape: [usize; 4]) -> Self {
        let [height, width, count, dimensions] = shape.map(|n| n.try_into().unwrap_or(u32::MAX));
        Self {
            dimensions: self.dimensions.start..self.dimensions.end.min(dimensions),
            counts: vec![count],
            side: self.side.min(width).min(height),
            corner: Some([0, 0]),
            ..self
        }
    }

    /// The dimensions to measure in, below 65536.
    pub fn dimensions(mut self, dimensions: Range<u32>) -> Self {
        self.dimensions = dimensions;
        self
    }

    /// The numbers of samples per pixel, each from 1 to 2^20.
    pub fn counts(mut self, counts: &[u32]) -> Self {
        self.counts = counts.to_vec();
        self
    }

    /// The integrands for each projection, from 1 to 4096. By default 48, and 8 for the many
    /// projections of [`Case::OtherEdges`].
    pub fn integrands(mut self, count: u32) -> Self {
        self.integrands = Some(count);
        self
    }

    /// The side of a window, from 16 to 256 pixels.
    pub fn side(mut self, side: u32) -> Self {
        self.side = side;
        self
    }

    /// Refuses, with no work, the settings that [`measure`](Self::measure) would refuse.
    pub fn check(&self) -> Result<()> {
        self.checked_firsts().map(drop)
    }

    /// The same experiment for another case.
    pub fn case(self, case: Case) -> Self {
        Self { case, ..self }
    }

    /// The cases that fit in these dimensions. If none does, the error says why.
    pub fn fitting_cases(&self) -> Result<Vec<Case>> {
        let check = |case: Case| self.clone().case(case).check();
        let cases: Vec<Case> = Case::ALL.iter().copied().filter(|&it| check(it).is_ok()).collect();
        if cases.is_empty() {
            check(Case::Edges)?;
        }
        Ok(cases)
    }

    /// The error of `sampler`, a request for pixels with its seed, generator and so on. Its size,
    /// window, samples, dimensions and layout are replaced. Works on rayon's current pool.
    pub fn measure(&self, sampler: &RequestBuilder) -> Result<Curve> {
        self.measure_samples(&sampler.clone().into())
    }

    /// The same for anybody's samples. At each count, the first so many of a pixel are used.
    pub fn measure_samples(&self, samples: &Samples) -> Result<Curve> {
        let firsts = self.checked_firsts()?;
        let count = self.counts.iter().copied().fold(0, u32::max);
        let (corner, dimensions) = (self.corner(firsts[0]), self.dimensions.clone());
        samples.check(&Run { corner, side: self.side, count, dimensions })?;
        let sampler = &samples.loaded(&self.dimensions)?;
        let rms = |&count: &u32| {
            let squares: Vec<Vec<[f64; 2]>> = in_parallel(|| {
                firsts
                    .par_iter()
                    .map(|&first| self.mean_squares(sampler, first, count))
                    .collect::<Result<_>>()
            })?;
            let squares = squares.concat();
            let root = |k: usize| {
                (squares.iter().map(|both| both[k]).sum::<f64>() / squares.len() as f64).sqrt()
            };
            Ok((count, Rms { raw: root(0), blurred: root(1) }))
        };
        Ok(Curve(self.counts.iter().map(rms).collect::<Result<_>>()?))
    }

    /// Error images at `count` samples in the window whose first pixel is `corner`, for up to 256
    /// integrands of the first projection. Those whose integral is nearest to ½ come first.
    pub fn error_images(
        &self,
        sampler: &RequestBuilder,
        count: u32,
        corner: [u32; 2],
    ) -> Result<Vec<ErrorImage>> {
        self.error_images_of(&sampler.clone().into(), count, corner)
    }

    /// The same for anybody's samples.
    pub fn error_images_of(
        &self,
        samples: &Samples,
        count: u32,
        corner: [u32; 2],
    ) -> Result<Vec<ErrorImage>> {
        let first = self.clone().counts(&[count]).checked_firsts()?[0];
        let mut integrands = self.case.integrands(first, &self.dimensions, self.integrand_count());
        integrands.truncate(GROUP.min(self.integrand_count() as usize));
        let imbalance = |integrand: &Integrand| (integrand.integral() - 0.5).abs();
        integrands.sort_by(|a, b| imbalance(a).total_cmp(&imbalance(b)));
        errors(samples, &integrands, count, corner, self.side)
    }

    fn integrand_count(&self) -> u32 {
        self.integrands.unwrap_or(self.case.default_integrands())
    }

    /// The first pixel of the window for the projections that begin in dimension `first`.
    fn corner(&self, first: u32) -> [u32; 2] {
        let spread = |axis: u32| child(first, axis) % (IMAGE[axis as usize] - self.side);
        self.corner.unwrap_or([0, 1].map(spread))
    }

    /// The dimensions in which a projection begins.
    fn checked_firsts(&self) -> Result<Vec<u32>> {
        let check = |what: &str, value: u32, least: u32, most: u32| {
            require!(
                (least..=most).contains(&value),
                "{what} must be from {least} to {most}, not {value}"
            );
            Ok(())
        };
        check("the end of the dimensions", self.dimensions.end, 2, 1 << 16)?;
        check("the number of integrands", self.integrand_count(), 1, 4096)?;
        check("the side of a window", self.side, 16, 256)?;
        check("the number of sample counts", self.counts.len() as u32, 1, 4096)?;
        self.counts.iter().try_for_each(|&count| check("a sample count", count, 1, 1 << 20))?;
        let begins = |&first: &u32| !self.case.integrands(first, &self.dimensions, 1).is_empty();
        let firsts: Vec<u32> = self.dimensions.clone().filter(begins).collect();
        let (case, first, last) = (self.case, self.dimensions.start, self.dimensions.end - 1);
        require!(
            !firsts.is_empty(),
            "the case `{case}` does not fit in dimensions {first} to {last}; \
             take at least four from an even one on, or another case"
        );
        Ok(firsts)
    }

    /// Raw and blurred, for each integrand that begins in dimension `first`.
    fn mean_squares(&self, sampler: &Samples, first: u32, count: u32) -> Result<Vec<[f64; 2]>> {
        let integrands = self.case.integrands(first, &self.dimensions, self.integrand_count());
        let mut squares = Vec::new();
        for group in integrands.chunks(GROUP) {
            let images = errors(sampler, group, count, self.corner(first), self.side)?;
            squares.extend(
                images.iter().map(|image| [image.mean_square(), image.blurred().mean_square()]),
            );
        }
        Ok(squares)
    }
}
