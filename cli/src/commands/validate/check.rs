//! The comparisons, a chunk at a time.

use std::time::{Duration, Instant};

use anyhow::Result;
use cuqmc::cuda::Cuda;
use cuqmc::kernels::pixel::PRODUCT_DIMENSIONS;
use cuqmc::ptx::Launch;
use cuqmc::reference::{self, Comparison};
use cuqmc::{Backend, Dtype, Element, Request, with_element};

use crate::progress;
use crate::samples::SampleReader;

/// Large enough to keep a GPU busy, and at 8 bytes each still far below 300 MB.
const CHUNK: usize = 1 << 23;

/// Larger than a GPU's caches, and far smaller than its memory.
const TIMED_CHUNK: usize = 1 << 25;

/// Pixels whose integrals are computed at a time.
const BAND: u32 = 1 << 19;

/// What the check of one request found.
pub struct Outcome {
    pub name: &'static str,
    pub request: Request,
    pub dtype: Dtype,
    pub samples: Comparison,
    /// The time in the back end's `fill`, copies included.
    pub fill_time: Duration,
    pub integrals: Integrals,
    pub kernel: Option<Kernel>,
}

/// A GPU's kernel, timed with CUDA events and without copies where the device is a real one.
pub struct Kernel {
    pub entry: String,
    pub coordinates_per_second: Option<f64>,
}

#[derive(Default)]
pub struct Integrals {
    pub count: u64,
    pub time: Duration,
    pub squared_error: f64,
    pub mismatches: u64,
    /// The first wrong pixel, with the sum found and the sum expected.
    pub first: Option<([u32; 2], [u64; 2])>,
}

impl Outcome {
    pub fn mismatches(&self) -> u64 {
        self.samples.mismatches + self.integrals.mismatches
    }

    pub fn is_per_pixel(&self) -> bool {
        self.request.shape().len() == 4
    }
}

/// Where the values to check come from.
enum Origin<'a> {
    Backend(&'a Backend),
    /// With whether even its `f64` have 32 bits.
    File(&'a mut SampleReader, bool),
}

/// One request to compare with the reference.
pub struct Check {
    pub name: &'static str,
    pub request: Request,
    pub dtype: Dtype,
}

impl Check {
    /// Only the first coordinates, at most so many.
    pub fn shortened(self, len: usize) -> Self {
        let request = self.request.chunks(len).next().expect("a request has a chunk");
        Self { request, ..self }
    }

    pub fn backend(&self, backend: &Backend) -> Result<Outcome> {
        let Self { name, request, dtype } = self;
        let mut outcome =
            with_element!(dtype, T => samples::<T>(name, request, Origin::Backend(backend)))?;
        if outcome.is_per_pixel() {
            outcome.integrals = integrals(name, request, backend)?;
        }
        outcome.kernel =
            backend.try_gpu(|cuda| with_element!(dtype, T => time_kernel::<T>(request, cuda)))?;
        Ok(outcome)
    }

    pub fn file(&self, input: &mut SampleReader, has_32_bits: bool) -> Result<Outcome> {
        input.expect(self.dtype, &self.request.shape())?;
        let outcome = with_element!(self.dtype, T => samples::<T>(self.name, &self.request, Origin::File(input, has_32_bits)))?;
        input.finish()?;
        Ok(outcome)
    }
}

fn time_kernel<T: Element>(request: &Request, cuda: &Cuda) -> cuqmc::Result<Kernel> {
    let chunk = request.chunks(TIMED_CHUNK).next().expect("a request has a chunk");
    let time = cuda.time_fill::<T>(&chunk)?;
    Ok(Kernel {
        entry: Launch::fill(&chunk, T::DTYPE)?.entry,
        coordinates_per_second: time.map(|time| chunk.len() as f64 / time.as_secs_f64()),
    })
}

fn samples<T: Element>(
    name: &'static str,
    request: &Request,
    mut origin: Origin,
) -> Result<Outcome> {
    let bar = progress::bar(request.len() as u64, format!("{name}: samples"));
    let mut buffer = vec![T::zeroed(); request.len().min(CHUNK)];
    let (mut samples, mut fill_time) = (Comparison::default(), Duration::ZERO);
    for chunk in request.chunks(CHUNK) {
        let values = &mut buffer[..chunk.len()];
        // A value that is never written must not pass for a zero, or for the last chunk's.
        bytemuck::cast_slice_mut::<T, u8>(values).fill(0xff);
        let started = Instant::now();
        match &mut origin {
            Origin::Backend(backend) => backend.fill(&chunk, values)?,
            Origin::File(input, _) => input.read(values)?,
        }
        fill_time += started.elapsed();
        samples = samples.then(match origin {
            Origin::File(_, true) => reference::compare_32_bits(&chunk, values)?,
            _ => reference::compare(&chunk, values)?,
        });
        bar.inc(values.len() as u64);
    }
    let (request, integrals) = (request.clone(), Integrals::default());
    Ok(Outcome { name, request, dtype: T::DTYPE, samples, fill_time, integrals, kernel: None })
}

fn integrals(name: &str, request: &Request, backend: &Backend) -> Result<Integrals> {
    let [x, top, width, height] = request.window();
    let bar = progress::bar(height.into(), format!("{name}: integrals"));
    let exact = 0.5f64.powi(request.dimensions().min(PRODUCT_DIMENSIONS) as i32);
    let unit = 0.5f64.powi(32) / request.count() as f64;
    let mut integrals = Integrals::default();
    for y in (top..top + height).step_by((BAND / width) as usize) {
        let rows = (BAND / width).min(top + height - y);
        let band = request.with_window(x, y, width, rows)?;
        let mut found = vec![u64::MAX; (width * rows) as usize];
        let mut expected = found.clone();
        let started = Instant::now();
        backend.product_sums(&band, &mut found)?;
        integrals.time += started.elapsed();
        reference::product_sums(&band, &mut expected)?;
        for (pixel, (&found, &expected)) in (0..).zip(found.iter().zip(&expected)) {
            integrals.count += 1;
            integrals.squared_error += (found as f64 * unit - exact).powi(2);
            if found != expected {
                integrals.mismatches += 1;
                integrals
                    .first
                    .get_or_insert(([x + pixel % width, y + pixel / width], [found, expected]));
            }
        }
        bar.inc(rows.into());
    }
    Ok(integrals)
}
