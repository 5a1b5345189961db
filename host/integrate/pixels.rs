//! An integral for every pixel, each of which stops on its own.

use std::ops::Range;

use super::estimate::PixelEstimate;
use super::integrator::Integrator;
use super::options::Options;
use super::sampling::replicate_seed;
use super::sampling::sequence::Sequence;
use super::stopping::doubling::{Doubling, Integral};
use super::stopping::extremes::Sample;
use super::stopping::jumps;
use super::stopping::probes::{Finding, Probes, Question};
use super::stopping::schedule::{Defaults, Schedule};
use super::summing::cpu::each;
use super::summing::evaluate::Evaluator;
use super::summing::function::Function;
use super::summing::tally::Tally;
use crate::backend::cpu::Cpu;
use crate::error::{Error, Result, require};
use crate::request::{Layout, Request, RequestBuilder};

const DEFAULTS: Defaults = Defaults { count: 16, first_count: 16, replicates: 8, budget: 1 << 13 };

impl Integrator<'_> {
    /// Integrates `function(x, y, sample)` in every pixel of an image or of its window, and
    /// returns the estimates row by row. With a tolerance each pixel doubles its own samples.
    ///
    /// `image` gives the sampler, the size and the window, and this integrator all else, the seed
    /// too. The defaults suit rendering: 8 replicates of 16 samples, and a budget of 8192 per pixel.
    ///
    /// ```
    /// use cuqmc::{Request, Sampler, integrate::Integrator};
    ///
    /// let image = Request::pixels(Sampler::default()).size(4, 4);
    /// let disc = |x: u32, y: u32, offset: &[f64]| {
    ///     f64::from((f64::from(x) + offset[0]).hypot(f64::from(y) + offset[1]) < 3.5)
    /// };
    /// let pixels = Integrator::new(2).tolerance(0.01).integrate_pixels(image, disc)?;
    /// let (inside, on_the_rim) = (pixels[0], pixels[3]);
    /// assert!(inside.evaluations < on_the_rim.evaluations);
    /// # Ok::<(), cuqmc::Error>(())
    /// ```
    pub fn integrate_pixels(
        &self,
        image: RequestBuilder,
        function: impl Fn(u32, u32, &[f64]) -> f64 + Sync,
    ) -> Result<Vec<PixelEstimate>> {
        self.check_for_pixels()?;
        let options = &self.options.checked(1)?;
        options.goal.check_tolerances(1)?;
        let schedule = Schedule::new(&options.goal, &DEFAULTS)?.within(|count| count < 1 << 32);
        let image = (image.dimensions(self.options.sampling.dimensions))
            .layout(Layout::Pixel)
            .normal(false)
            .start(0)
            .count(schedule.last_count)
            .fold(self.options.sampling.fold);
        let replicates = (0..schedule.replicates)
            .map(|replicate| {
                image.clone().seed(replicate_seed(options.sampling.seed, replicate)).build()
            })
            .collect::<Result<Vec<_>>>()?;
        require!(
            replicates[0].is_per_pixel(),
            "a sequence has no pixels: start from `Request::pixels`"
        );
        let cpu = self.cpu()?;
        let doubling = Doubling::new(options, schedule);
        let pixels = Pixels { options, cpu: cpu.to_serial(), doubling, replicates };
        pixels.integrate(&cpu, &function)
    }

    fn check_for_pixels(&self) -> Result<()> {
        #[cfg(feature = "mpi")]
        if self.ranks.is_some() {
            return Err(Error::Invalid(
                "pixels need no reduction: leave out `ranks`, and give each rank its own window"
                    .into(),
            ));
        }
        let sampling = &self.options.sampling;
        if sampling.sequence != Sequence::default()
            || sampling.scramble.is_some()
            || sampling.has_generator()
            || sampling.interlace.is_some()
            || sampling.part.is_some()
        {
            return Err(Error::Invalid(
                "pixels take their samples from the image's sampler: \
                 leave out the integrator's sequence, scramble, generator, interlacing and part"
                    .into(),
            ));
        }
        Ok(())
    }
}

type PixelFunction<'a> = &'a (dyn Fn(u32, u32, &[f64]) -> f64 + Sync);

struct Pixels<'a> {
    options: &'a Options<'a>,
    cpu: Cpu,
    doubling: Doubling<'a>,
    replicates: Vec<Request>,
}

impl Pixels<'_> {
    fn integrate(&self, cpu: &Cpu, function: PixelFunction) -> Result<Vec<PixelEstimate>> {
        // A batch at a time, so that the error is always the first pixel's that has one.
        const BATCH: u32 = 1 << 12;
        let window = self.replicates[0].block();
        let count = window.width * window.height;
        let mut estimates = Vec::new();
        estimates.try_reserve_exact(count as usize).map_err(|_| {
            Error::Failed(format!(
                "no memory for the estimates of {count} pixels: take a window at a time"
            ))
        })?;
        for first in (0..count).step_by(BATCH as usize) {
            let batch = each(cpu, first..count.min(first + BATCH), |pixel| {
                self.estimate(
                    [window.x + pixel % window.width, window.y + pixel / window.width],
                    function,
                )
            });
            for estimate in batch {
                estimates.push(estimate?);
            }
        }
        Ok(estimates)
    }

    fn estimate(&self, [x, y]: [u32; 2], function: PixelFunction) -> Result<PixelEstimate> {
        let dimensions = self.options.sampling.dimensions as usize;
        let batch = |samples: &[f64], values: &mut [f64]| {
            for (value, sample) in values.iter_mut().zip(samples.chunks_exact(dimensions)) {
                *value = function(x, y, sample);
            }
        };
        let windows = self.replicates.iter().map(|image| image.with_window(x, y, 1, 1));
        let mut pixel = Pixel {
            pixels: self,
            function: Function::Shared(&batch),
            replicates: windows.collect::<Result<_>>()?,
            evaluator: Evaluator::new(self.options, self.cpu.token()),
        };
        let outcome = self.doubling.run(&mut pixel)?.remove(0);
        let evaluations = outcome.evaluations();
        self.options.report(evaluations);
        // With so few samples, the interval that ends a run is often narrow by luck. Widening it
        // costs no samples, as long as it stays within the tolerance.
        let room =
            0.999 * self.options.goal.largest_margin(0, outcome.summary.value).unwrap_or(0.0);
        let interval = outcome.summary.at_least(room.min(2.0 * outcome.summary.margin())).interval;
        Ok(PixelEstimate {
            value: outcome.summary.value,
            standard_error: outcome.summary.standard_error,
            interval,
            evaluations,
            stop: outcome.stop,
        })
    }
}

/// The integral of one pixel.
struct Pixel<'a> {
    pixels: &'a Pixels<'a>,
    function: Function<'a>,
    replicates: Vec<Request>,
    evaluator: Evaluator<'a>,
}

impl Integral for Pixel<'_> {
    const IS_PIXEL: bool = true;

    fn tallies(&mut self, samples: Range<u64>) -> Result<Vec<Tally>> {
        let Pixels { options, cpu, .. } = self.pixels;
        let (mut tally, size) = (Tally::new(self.replicates.len() as u32), options.chunk_points());
        for (replicate, (pixel, sum)) in (0..).zip(self.replicates.iter().zip(&mut tally.sums)) {
            for first in samples.clone().step_by(size as usize) {
                let ([x, y, ..], count) = (pixel.window(), size.min(samples.end - first));
                let samples = pixel.with_range(first, count)?;
                self.evaluator.load_coordinates(count as usize, |room| cpu.fill(&samples, room))?;
                self.evaluator.evaluate(self.function, |row| {
                    format!("sample {} of pixel ({x}, {y}) in replicate {replicate}", first + row)
                })?;
                self.evaluator.add(0, sum, Some((&mut tally.extremes, replicate, first)));
            }
        }
        Ok(vec![tally])
    }

    fn probe(&mut self, questions: &[Question], evaluations: u64) -> Result<Vec<Finding>> {
        let locate = |sample: &Sample, point: &mut [u32]| {
            let pixel = &self.replicates[sample.replicate as usize];
            self.pixels.cpu.fill(&pixel.with_range(sample.position, 1)?, point)
        };
        let mut probes = Probes::new(self.pixels.options, self.function, evaluations);
        jumps::search(&mut probes, questions, &locate)
    }
}
