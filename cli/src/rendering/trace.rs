//! Runs the tracer on CPU threads or a GPU. A [`Request`] supplies the sampler for both.

use anyhow::Result;
use cuqmc::cuda::{Argument, Cuda};
use cuqmc::internal::{AnySampler, SamplerVisitor};
use cuqmc::{Backend, Cpu, Request, Work};
use cuqmc_kernels::prelude::*;
use cuqmc_tracer::{Frame, Job, PTX, Scene, add_samples};
use indicatif::ProgressBar;
use rayon::prelude::*;

use super::Image;

/// The pixels of a band of rows: enough threads to fill a GPU.
const BAND_PIXELS: u32 = 1 << 18;
/// A pass over a band is short, so that progress shows, and a GPU that also drives a display is
/// not reset for taking too long.
const PASS_PATHS: u32 = 1 << 22;
const PASS_SAMPLES: u32 = 256;

/// The steps by which [`trace`] advances its progress bar.
pub fn paths(request: &Request) -> u64 {
    let [_, _, width, height] = request.window();
    u64::from(width) * u64::from(height) * request.count()
}

/// What `--backend auto` is told. Tracing a path takes as long as drawing some 256 coordinates.
pub fn work(paths: u64) -> Work {
    Work::OnDevice { coordinates: paths.saturating_mul(256) }
}

/// The request's window of the scene.
pub fn trace(
    backend: &Backend,
    scene: &Scene,
    request: &Request,
    progress: &ProgressBar,
) -> Result<Image> {
    let [left, top, width, height] = request.window();
    let (spp, band_rows) = (u32::try_from(request.count())?, BAND_PIXELS / width);
    let mut image = Image::new(width, height);
    let bands = image.chunks_mut(3 * (band_rows * width) as usize);
    for (band, y) in bands.zip((top..).step_by(band_rows as usize)) {
        let mut sums = vec![[0.0; 3]; band.len() / 3];
        let pixels = sums.len() as u32;
        let step = (PASS_PATHS / pixels).min(PASS_SAMPLES);
        for first in (0..spp).step_by(step as usize) {
            let count = step.min(spp - first);
            let job =
                Job { window: [left, y, width, pixels / width], samples: [first, first + count] };
            let pass = Pass::new(scene, request, job);
            if backend.try_gpu(|cuda| pass.on_gpu(cuda, &mut sums))?.is_none() {
                pass.on_cpu(&mut sums)?;
            }
            progress.inc((pixels * count).into());
        }
        for (mean, sum) in band.iter_mut().zip(sums.as_flattened()) {
            *mean = (sum / f64::from(spp)) as f32;
        }
    }
    Ok(image)
}

/// Some samples of some pixels.
struct Pass<'a> {
    scene: &'a Scene,
    frame: Frame,
    request: &'a Request,
    job: Job,
}

impl<'a> Pass<'a> {
    fn new(scene: &'a Scene, request: &'a Request, job: Job) -> Self {
        let settings = request.settings();
        let frame = Frame::new(settings.width, settings.height).fold(request.is_folded());
        Self { scene, frame, request, job }
    }

    fn on_gpu(&self, cuda: &Cuda, sums: &mut [[f64; 3]]) -> cuqmc::Result<()> {
        let (entry, threads) = (format!("render_{}", self.request.kernel()), sums.len() as u64);
        let arguments = &mut [
            Argument::input(self.scene),
            Argument::value(&self.frame),
            Argument::value(self.request.settings()),
            Argument::table(self.request),
            Argument::value(&self.job),
            Argument::in_out(sums),
        ];
        // SAFETY: these are the parameters that `PTX` documents, with a sum for each pixel.
        unsafe { cuda.run(PTX, &entry, threads, arguments) }
    }

    fn on_cpu(&self, sums: &mut [[f64; 3]]) -> Result<()> {
        Ok(AnySampler::from(self.request.clone()).visit(OnThreads(self, sums))?)
    }
}

/// A pass, and the sums that it adds to.
struct OnThreads<'a>(&'a Pass<'a>, &'a mut [[f64; 3]]);

impl SamplerVisitor for OnThreads<'_> {
    type Output = ();

    fn visit<S: PixelSampler + Sync>(self, sampler: S) {
        let Self(Pass { scene, frame, job, .. }, sums) = self;
        let ([left, top, width, _], [start, end]) = (job.window, job.samples);
        for_each_pixel(sums, &|place, sum| {
            let pixel = [left + place % width, top + place / width];
            add_samples(scene, frame, sampler, pixel, start..end, sum);
        });
    }
}

/// Not generic, so that rayon's machinery is compiled once and not for each sampler.
fn for_each_pixel(sums: &mut [[f64; 3]], add: &(dyn Fn(u32, &mut [f64; 3]) + Sync)) {
    // Paths differ in length from one part of an image to the next, so the shares are small.
    let pixels = sums.par_iter_mut().with_max_len(256).enumerate();
    Cpu::new().install(|| pixels.for_each(|(place, sum)| add(place as u32, sum)));
}
