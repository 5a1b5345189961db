//! Runs a sampler on a case.

use std::ops::Range;

use cuqmc_kernels::hash::child;
use rayon::prelude::*;

use super::integrand::Integrand;
use super::{Case, Curve, ErrorImage, Rms};
use crate::backend::cpu::Cpu;
use crate::error::{Result, require};
use crate::process::threads::in_parallel;
use crate::request::{Layout, RequestBuilder};
use crate::simd::with_isa;

/// The image that the windows are spread over.
const IMAGE: [u32; 2] = [1920, 1080];
/// Samples are summed as `f32` this many at a time, which loses less than their own rounding.
const BATCH: u32 = 16;
/// Integrands that share one run of the sampler: bounds the memory of their sums.
const GROUP: usize = 256;

/// A measurement that any sampler can be put through, on the same integrands in the same windows.
#[derive(Clone, Debug)]
#[must_use]
pub struct Experiment {
    case: Case,
    dimensions: Range<u32>,
    counts: Vec<u32>,
    integrands: u32,
    side: u32,
}

impl Experiment {
    /// In the first 32 dimensions, at 1, 4, 16, 64 and 256 samples, in windows of 64² pixels.
    pub fn new(case: Case) -> Self {
        Self {
            case,
            dimensions: 0..32,
            counts: vec![1, 4, 16, 64, 256],
            integrands: case.default_integrands(),
            side: 64,
        }
    }

    /// The dimensions to measure in, below 65536.
    pub fn dimensions(mut self, dimensions: Range<u32>) -> Self {
        self.dimensions = dimensions;
        self
    }

    /// The numbers of samples a pixel, each from 1 to 2^20.
    pub fn counts(mut self, counts: &[u32]) -> Self {
        self.counts = counts.to_vec();
        self
    }

    /// The integrands for each projection, from 1 to 4096. By default 48, and 8 for the many
    /// projections of [`Case::OtherEdges`].
    pub fn integrands(mut self, count: u32) -> Self {
        self.integrands = count;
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

    /// The error of `sampler`, a request for pixels with its seed, generator and so on. Its size,
    /// window, samples, dimensions and layout are replaced. Works on rayon's current pool.
    pub fn measure(&self, sampler: &RequestBuilder) -> Result<Curve> {
        let firsts = self.checked_firsts()?;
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
        let first = self.clone().counts(&[count]).checked_firsts()?[0];
        let mut integrands = self.case.integrands(first, &self.dimensions, self.integrands);
        integrands.truncate(GROUP.min(self.integrands as usize));
        let imbalance = |integrand: &Integrand| (integrand.integral() - 0.5).abs();
        integrands.sort_by(|a, b| imbalance(a).total_cmp(&imbalance(b)));
        self.errors(sampler, &integrands, count, corner)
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
        check("the number of integrands", self.integrands, 1, 4096)?;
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
    fn mean_squares(
        &self,
        sampler: &RequestBuilder,
        first: u32,
        count: u32,
    ) -> Result<Vec<[f64; 2]>> {
        let corner = [0, 1].map(|axis| child(first, axis) % (IMAGE[axis as usize] - self.side));
        let mut squares = Vec::new();
        for group in self.case.integrands(first, &self.dimensions, self.integrands).chunks(GROUP) {
            let images = self.errors(sampler, group, count, corner)?;
            squares.extend(
                images.iter().map(|image| [image.mean_square(), image.blurred().mean_square()]),
            );
        }
        Ok(squares)
    }

    fn errors(
        &self,
        sampler: &RequestBuilder,
        integrands: &[Integrand],
        count: u32,
        [x, y]: [u32; 2],
    ) -> Result<Vec<ErrorImage>> {
        let used = integrands.iter().flat_map(Integrand::dimensions);
        let (first, last) =
            used.fold((u32::MAX, 0), |(first, last), j| (first.min(j), last.max(j)));
        let side = self.side;
        let request = (sampler.clone())
            .size(IMAGE[0].max(x.saturating_add(side)), IMAGE[1].max(y.saturating_add(side)))
            .window(x, y, side, side)
            .start(0)
            .count(count.into())
            .declared_count(count)
            .first_dimension(first)
            .dimensions(last - first + 1)
            .layout(Layout::Plane)
            .build()?;

        let pixels = (side * side) as usize;
        let unsampled = |integrand: &Integrand| ErrorImage {
            side: side as usize,
            values: vec![-integrand.integral(); pixels],
        };
        let mut images: Vec<ErrorImage> = integrands.iter().map(unsampled).collect();
        let (mut planes, mut sums, mut scratch) =
            (Vec::new(), vec![0.0; pixels], vec![0.0; pixels]);
        let cpu = Cpu::serial();
        for start in (0..count).step_by(BATCH as usize) {
            let batch = BATCH.min(count - start);
            let sample_len = (last - first + 1) as usize * pixels;
            planes.resize(batch as usize * sample_len, 0f32);
            cpu.fill(&request.with_range(start.into(), batch.into())?, &mut planes)?;
            for (integrand, image) in integrands.iter().zip(&mut images) {
                sums.fill(0.0);
                for sample in planes.chunks(sample_len) {
                    let plane = |j: u32| &sample[(j - first) as usize * pixels..][..pixels];
                    // The compiler vectorises the plain loops for each instruction set.
                    with_isa!(cpu.token(), isa => integrand.add_to(&mut sums, &mut scratch, plane),
                        scalar => integrand.add_to(&mut sums, &mut scratch, plane));
                }
                let share = 1.0 / f64::from(count);
                image
                    .values
                    .iter_mut()
                    .zip(&sums)
                    .for_each(|(error, &sum)| *error += f64::from(sum) * share);
            }
        }
        Ok(images)
    }
}
