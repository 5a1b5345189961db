//! The calls that start an integration, one for each form of function.

use std::cell::{Cell, RefCell};
use std::ops::Range;
use std::sync::Arc;

use cuqmc_kernels::integrand::{Integrand, KernelFunction, TestFunction};

use super::estimate::Estimate;
use super::integrator::Integrator;
use super::summing::evaluate::Evaluator;
use super::summing::function::Function;
use super::summing::gpu::{self, DeviceValues, OnGpu};
use super::summing::rounds::run;
use crate::backend::cuda::DeviceMemory;
use crate::error::{Error, Result, require};
use crate::process::float_mode::with_default_floats;
use crate::request::Layout;

impl Integrator<'_> {
    /// Integrates a function of one point, whose coordinates lie strictly between 0 and 1.
    ///
    /// A value that is NaN or infinite is an error that names its point.
    pub fn integrate(&self, function: impl Fn(&[f64]) -> f64 + Sync) -> Result<Estimate> {
        let dimensions = self.options.sampling.dimensions as usize;
        let batch = |points: &[f64], values: &mut [f64]| {
            for (value, point) in values.iter_mut().zip(points.chunks_exact(dimensions)) {
                *value = function(point);
            }
        };
        Ok(run(self, Function::Shared(&batch), None, 1)?.remove(0))
    }

    /// Integrates a function of one point that writes 1 to 4096 values, and returns an estimate
    /// for each. All use the same points, and a run to a tolerance goes on until each has met
    /// [its own](Self::tolerances), or has another [reason](super::Stop) to end.
    ///
    /// ```
    /// let moments = cuqmc::integrate::Integrator::new(1).integrate_outputs(2, |x, values| {
    ///     values.copy_from_slice(&[x[0], x[0] * x[0]]);
    /// })?;
    /// assert!((moments[1].value - 1.0 / 3.0).abs() < 1e-6);
    /// # Ok::<(), cuqmc::Error>(())
    /// ```
    pub fn integrate_outputs(
        &self,
        outputs: usize,
        function: impl Fn(&[f64], &mut [f64]) + Sync,
    ) -> Result<Vec<Estimate>> {
        let dimensions = self.options.sampling.dimensions as usize;
        let batch = |points: &[f64], values: &mut [f64]| {
            for (point, values) in points.chunks(dimensions).zip(values.chunks_mut(outputs)) {
                function(point, values);
            }
        };
        run(self, Function::Shared(&batch), None, outputs)
    }

    /// Integrates a function that may fail, on the calling thread alone. It is given points of the
    /// shape (count, dimensions), and writes values of the shape (count, `outputs`).
    ///
    /// Its first error ends the run and is returned as it is, which is also the way to cancel one.
    ///
    /// ```
    /// use cuqmc::{Error, integrate::Integrator};
    ///
    /// let mut batches = 0;
    /// let result = Integrator::new(1).try_integrate_batches(1, |points, values| {
    ///     batches += 1;
    ///     values.copy_from_slice(points);
    ///     if batches < 3 { Ok(()) } else { Err(Error::Failed("cancelled".into())) }
    /// });
    /// assert!(result.is_err() && batches == 3);
    /// ```
    pub fn try_integrate_batches<E: From<Error>>(
        &self,
        outputs: usize,
        function: impl FnMut(&[f64], &mut [f64]) -> Result<(), E>,
    ) -> Result<Vec<Estimate>, E> {
        let (function, own_error) = (RefCell::new(function), Cell::new(None));
        let batch = |points: &[f64], values: &mut [f64]| {
            function.borrow_mut()(points, values).map_err(|error| set_aside(error, &own_error))
        };
        run(self, Function::Local(&batch), None, outputs)
            .map_err(|error| own_error.take().unwrap_or_else(|| error.into()))
    }

    /// Integrates a function that also runs on a GPU, and returns an estimate for each output. With a
    /// GPU as the [back end](Self::backend), one kernel draws, evaluates and sums, and stores no
    /// point. Otherwise the CPU does the same, with the same bits.
    ///
    /// # Safety
    ///
    /// `ptx` is a module in which [`integrand_kernels!`](cuqmc_kernels::integrand_kernels) has been
    /// given the type `F`. That type is `#[repr(C)]`, and holds no reference.
    pub unsafe fn integrate_kernel<
        F: KernelFunction<OUTPUTS> + Sync + 'static,
        const OUTPUTS: usize,
    >(
        &self,
        function: &F,
        ptx: &'static str,
    ) -> Result<Vec<Estimate>> {
        let dimensions = self.options.sampling.dimensions as usize;
        let batch = |points: &[f64], values: &mut [f64]| {
            for (point, values) in points.chunks(dimensions).zip(values.chunks_mut(OUTPUTS)) {
                values.copy_from_slice(
                    &function.values(|j| *point.get(j as usize).unwrap_or(&f64::NAN)),
                );
            }
        };
        run(
            self,
            Function::Shared(&batch),
            Some(OnGpu::Fused { ptx, function, is_watched: true }),
            OUTPUTS,
        )
    }

    /// Integrates a function that another library evaluates on the back end's GPU. It is given points
    /// of the shape (count, dimensions) there, and their count.
    ///
    /// # Safety
    ///
    /// It returns a complete array on that GPU, with so many rows of `outputs` values.
    #[doc(hidden)]
    pub unsafe fn integrate_on_device<E: From<Error>>(
        &self,
        outputs: usize,
        function: impl Fn(Arc<DeviceMemory>, u64) -> Result<DeviceValues, E>,
    ) -> Result<Vec<Estimate>, E> {
        let missing =
            || Error::Invalid("a function on a device needs a GPU as the back end".into());
        let (cuda, own_error) =
            (self.backend.and_then(|it| it.gpu()).ok_or_else(missing)?, Cell::new(None));
        let stored =
            |points, count| function(points, count).map_err(|error| set_aside(error, &own_error));
        // The safeguards choose a few points on the host.
        let by_copies = |points: &[f64], values: &mut [f64]| {
            let rows = values.len() / outputs;
            let (array, _owner) = stored(Arc::new(cuda.upload(points)?), rows as u64)?;
            gpu::download(cuda, array, outputs, values)
        };
        run(self, Function::Local(&by_copies), Some(OnGpu::Stored(&stored)), outputs)
            .map_err(|error| own_error.take().unwrap_or_else(|| error.into()))
    }

    /// Integrates a test function. A GPU does so in one kernel, which stores no points.
    ///
    /// ```
    /// use cuqmc::integrate::{Integrand, Integrator, TestFunction};
    ///
    /// let estimate = Integrator::new(5).integrate_test_function(TestFunction::Gaussian)?;
    /// let exact = Integrand::new(TestFunction::Gaussian, 5).integral();
    /// assert!((estimate.value - exact).abs() < 1e-6);
    /// # Ok::<(), cuqmc::Error>(())
    /// ```
    pub fn integrate_test_function(&self, function: TestFunction) -> Result<Estimate> {
        let integrand = Integrand::new(function, self.options.sampling.dimensions);
        let on_gpu = OnGpu::Fused { ptx: gpu::PTX, function: &integrand, is_watched: false };
        Ok(run(self, Function::Test(integrand), Some(on_gpu), 1)?.remove(0))
    }

    /// The points that a function is given at these positions of a replicate, in the shape
    /// (count, dimensions): to look into an error, or to measure their discrepancy.
    pub fn points(&self, replicate: u32, positions: Range<u64>) -> Result<Vec<f64>> {
        const MAX_COORDINATES: u64 = 1 << 28;
        let options = self.options.checked(1)?;
        let count = positions.end.saturating_sub(positions.start);
        let most = MAX_COORDINATES / u64::from(options.sampling.dimensions);
        require!((1..=most).contains(&count), "ask for 1 to {most} points at a time, not {count}");
        let (cpu, count) = (self.cpu().unwrap_or_default(), count as usize);
        let mut evaluator = Evaluator::new(&options, cpu.token());
        let points = options.sampling.replicate(replicate, positions.end, Layout::Pixel)?;
        let fill =
            |room: &mut [f64]| points.fill(&cpu, positions.start, options.sampling.normal, room);
        with_default_floats(|| {
            let mut points = evaluator.load(count, fill)?.to_vec();
            if let Some(bounds) = &options.bounds {
                bounds.unfold(&mut points);
            }
            Ok(points)
        })
    }
}

/// Keeps the caller's own error, and gives the one that other ranks of an MPI job see.
fn set_aside<E>(error: E, kept: &Cell<Option<E>>) -> Error {
    kept.set(Some(error));
    Error::Failed("the function returned an error".into())
}
