//! Integrating a Python function.

use std::any::Any;

use cuqmc::cuda::{Cuda, RawStream};
use cuqmc::integrate::{Estimate, Integrator};
use cuqmc::kernels::integrand::device::Values;
use cuqmc::{Backend, Dtype};
use pyo3::buffer::PyBuffer;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyByteArray, PyDict};

use crate::array::{Array, LEGACY_STREAM, Pending, Place};
use crate::call::{Outcome, detached, guarded};
use crate::device_array::DeviceArray;
use crate::generator::Choice;
use crate::keywords::{Keywords, argument, named, tuple, whole};
use crate::processor;

/// An [`Estimate`] as a dictionary.
#[derive(IntoPyObject)]
pub struct Output {
    value: f64,
    standard_error: f64,
    lower: f64,
    upper: f64,
    replicates: Vec<f64>,
    count: u64,
    evaluations: u64,
    stop: &'static str,
    advice: Option<&'static str>,
    warnings: Vec<String>,
}

/// `function` takes the bytes of a batch of points and their dimensions, and returns a buffer of
/// `outputs` values for each. `bounds` has one pair for each dimension, or one for all. With a
/// `device`, it takes and returns arrays on that GPU instead.
#[pyfunction]
pub fn integrate(
    function: Py<PyAny>,
    outputs: usize,
    dims: &Bound<PyAny>,
    bounds: Option<Vec<[f64; 2]>>,
    options: &Bound<PyDict>,
    device: Option<&str>,
) -> PyResult<Vec<Output>> {
    let dimensions = argument("dims", dims, whole)?;
    let (mut integrator, of_file) = integrator(dimensions, options)?;
    if let Some(mut bounds) = bounds {
        if let [pair] = bounds[..] {
            bounds.resize((dimensions as usize).min(cuqmc::generator::MAX_DIMENSIONS), pair);
        }
        let (lower, upper): (Vec<f64>, Vec<f64>) = bounds.iter().map(|&[a, b]| (a, b)).unzip();
        integrator = integrator.bounds(&lower, &upper);
    }
    let evaluate = |points: &[f64], values: &mut [f64]| -> Outcome<()> {
        Ok(Python::attach(|py| {
            // A copy, which the function may keep or change.
            let points = PyByteArray::new(py, bytemuck::cast_slice(points));
            let returned = function.bind(py).call1((points, dimensions))?;
            PyBuffer::get(&returned)?.copy_to_slice(py, values)
        })?)
    };
    let estimates = match device.map(|name| processor::device(dims.py(), name)).transpose()? {
        None => detached(dims.py(), || integrator.try_integrate_batches(outputs, evaluate))?,
        Some(gpu) => detached(dims.py(), || {
            on_device(integrator, &gpu, &function, [dimensions.into(), outputs as u64])
        })?,
    };
    Ok(estimates.into_iter().map(|estimate| output(estimate, &of_file)).collect())
}

fn on_device(
    integrator: Integrator,
    gpu: &Backend,
    function: &Py<PyAny>,
    [dimensions, outputs]: [u64; 2],
) -> Outcome<Vec<Estimate>> {
    let Backend::Cuda(cuda) = gpu else { unreachable!("a device is a GPU") };
    let evaluate = |memory, rows| -> Outcome<(Values, Box<dyn Any>)> {
        let points = DeviceArray {
            memory,
            ordinal: cuda.ordinal(),
            extents: vec![rows, dimensions],
            element: Dtype::F64,
        };
        let array = Python::attach(|py| {
            Array::view(
                &function.bind(py).call1((points,))?,
                "the function's values",
                LEGACY_STREAM,
            )
        })?;
        let values = array.as_values([rows, outputs])?;
        let extent = values.extent([rows, outputs]);
        let pending = match array.place {
            Place::Device { pending, .. }
                if Cuda::device_of(extent.start, extent.end - extent.start)? == cuda.ordinal() =>
            {
                pending
            }
            _ => Err(PyValueError::new_err(format!(
                "the function's values are not on cuda:{}, where its points are",
                cuda.ordinal()
            )))?,
        };
        // Our kernels come after the legacy stream, which a DLPack producer has made wait.
        match pending {
            // SAFETY: the array vouches for its stream.
            Pending::On(stream) => unsafe { cuda.wait_for(stream as RawStream) }?,
            Pending::Anywhere => cuda.wait()?,
            Pending::Nothing => {}
        }
        Ok((values, Box::new(Attached(Some(array)))))
    };
    // SAFETY: the driver has confirmed that the array is this GPU's memory.
    unsafe { integrator.backend(gpu).integrate_on_device(outputs as usize, evaluate) }
}

/// Lets go of an array under the interpreter's lock, which some producers' deleters need.
struct Attached(Option<Array>);

impl Drop for Attached {
    fn drop(&mut self) {
        Python::attach(|_| self.0 = None);
    }
}

/// Also returns the warnings about a generator's file.
fn integrator(
    dimensions: u32,
    options: &Bound<PyDict>,
) -> PyResult<(Integrator<'static>, Vec<String>)> {
    let mut keywords = Keywords::new(options)?;
    let mut integrator = Integrator::new(dimensions);
    macro_rules! set {
        ($($option:ident: $read:expr),*) => {$(
            if let Some(value) = keywords.take(stringify!($option), $read)? {
                integrator = integrator.$option(value);
            }
        )*};
    }
    set!(sequence: named, scramble: named, estimator: named, summation: named);
    set!(seed: whole, count: whole, replicates: whole, budget: whole, chunk: whole, interlace: whole);
    let reals = |values: &Bound<PyAny>| values.extract::<Vec<f64>>();
    if let Some(tolerances) = keywords.take("tolerance", reals)? {
        integrator = integrator.tolerances(&tolerances);
    }
    if let Some(tolerances) = keywords.take("relative_tolerance", reals)? {
        integrator = integrator.relative_tolerances(&tolerances);
    }
    integrator = integrator.fold(keywords.flag("fold")?).normal(keywords.flag("normal")?);
    if let Some([part, of]) = keywords.take("part", tuple)? {
        integrator = integrator.part(part, of);
    }
    let generator = keywords.take("generator", Choice::new)?;
    keywords.finish()?;
    Ok(match generator {
        None => (integrator, Vec::new()),
        Some(Choice::Name(name)) => {
            (guarded(|| Ok(integrator.generator_named(name)?))?, Vec::new())
        }
        Some(Choice::Value(generator, warnings)) => (integrator.generator(generator), warnings),
    })
}

fn output(estimate: Estimate, of_file: &[String]) -> Output {
    let Estimate { value, standard_error, interval: [lower, upper], count, evaluations, .. } =
        estimate;
    Output {
        value,
        standard_error,
        lower,
        upper,
        replicates: estimate.replicates,
        count,
        evaluations,
        stop: estimate.stop.name(),
        advice: estimate.stop.advice(),
        warnings: [of_file, &estimate.warnings].concat(),
    }
}
