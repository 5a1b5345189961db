//! An integral for every pixel, each of which stops on its own.

use std::ops::Range;

use super::cpu::each;
use super::evaluate::{Evaluator, Function};
use super::options::Options;
use super::schedule::{Defaults, Schedule};
use super::{ExactSum, Integrator, PixelEstimate, Sequence};
use crate::backend::cpu::Cpu;
use crate::error::{Error, Result, require};
use crate::request::{Layout, Request, RequestBuilder};

const DEFAULTS: Defaults = Defaults { count: 16, first_count: 16, replicates: 8, budget: 1 << 13 };

impl Integrator<'_> {
    /// Integrates `function(x, y, sample)` in every pixel of an image or of its window, and
    /// returns the estimates row by row. With a tolerance each pixel doubles its own samples.
    ///
    /// `image` gives the sampler, the size and the window, and this integrator all else. The
    /// defaults are those of rendering: 8 replicates of 16 samples, and a budget of 8192 a pixel.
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
        self.options.check()?;
        self.check_for_pixels()?;
        let schedule = Schedule::new(self.options.goal, &DEFAULTS)?.within(|count| count < 1 << 32);
        let image = (image.dimensions(self.options.sampling.dimensions))
            .layout(Layout::Pixel)
            .normal(false)
            .start(0)
            .count(schedule.last_count)
            .fold(self.options.sampling.fold);
        let replicates = (0..schedule.replicates)
            .map(|replicate| image.clone().seed(self.options.sampling.seed_of(replicate)).build())
            .collect::<Result<Vec<_>>>()?;
        require!(
            replicates[0].is_per_pixel(),
            "a sequence has no pixels: start from `Request::pixels`"
        );
        let cpu = self.cpu()?;
        let pixels = Pixels { options: &self.options, cpu: cpu.to_serial(), schedule, replicates };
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
            || sampling.generator.is_some()
            || sampling.draw.is_some()
            || sampling.part.is_some()
        {
            return Err(Error::Invalid(
                "pixels take their samples from the image's sampler: \
                 leave out the integrator's sequence, scramble, generator and part"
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
    schedule: Schedule,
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
        let evaluator = &mut self.options.evaluator(&self.cpu);
        let dimensions = self.options.sampling.dimensions as usize;
        let batch = |samples: &[f64], values: &mut [f64]| {
            for (value, sample) in values.iter_mut().zip(samples.chunks_exact(dimensions)) {
                *value = function(x, y, sample);
            }
        };
        let outcome = self.schedule.run(|samples| {
            (0..self.replicates.len())
                .map(|replicate| {
                    self.sum(
                        evaluator,
                        [x, y],
                        replicate,
                        samples.clone(),
                        Function::Caller(&batch),
                    )
                })
                .collect()
        })?;
        let evaluations = outcome.count * u64::from(self.schedule.replicates);
        self.options.report(evaluations);
        Ok(PixelEstimate {
            value: outcome.summary.value,
            standard_error: outcome.summary.standard_error,
            interval: outcome.summary.interval,
            evaluations,
            stop: outcome.stop,
        })
    }

    fn sum(
        &self,
        evaluator: &mut Evaluator,
        [x, y]: [u32; 2],
        replicate: usize,
        samples: Range<u64>,
        function: Function,
    ) -> Result<ExactSum> {
        let pixel = self.replicates[replicate].with_window(x, y, 1, 1)?;
        let (mut sum, size) = (ExactSum::new(), self.options.chunk_points());
        for first in samples.clone().step_by(size as usize) {
            let count = size.min(samples.end - first);
            (self.cpu).fill(&pixel.with_range(first, count)?, evaluator.chunk(count as usize))?;
            evaluator.add(function, &mut sum, |row| {
                format!("sample {} of pixel ({x}, {y}) in replicate {replicate}", first + row)
            })?;
        }
        Ok(sum)
    }
}
