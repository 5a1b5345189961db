//! The meters: discrepancy, the quality of pixel samples, and the noise of an image.

use cuqmc::quality::{Case, Curve, ErrorImage, Experiment, Noise, Rms, Samples, baseline};
use cuqmc::{Request, RequestBuilder, with_element};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyString};

use crate::array::{Array, LEGACY_STREAM};
use crate::call::{detached, guarded, interruptible};
use crate::keywords::{Keywords, argument, named, one_or_more, whole};
use crate::{processor, request};

type Errors = (f64, f64);

/// A case's name, its mean ratio to the baseline, and each sample count's error and ratio.
type Rating = (&'static str, Errors, Vec<(u32, Errors, Errors)>);

#[pyfunction]
pub fn discrepancy(
    points: &Bound<PyAny>,
    method: &str,
    threads: Option<&Bound<PyAny>>,
) -> PyResult<f64> {
    let cpu = processor::cpu(threads.map(|count| argument("threads", count, whole)).transpose()?)?;
    let array = Array::view(points, "points", LEGACY_STREAM)?;
    let ([_, dimensions], values) = (extents(&array, "(count, dims)")?, array.values()?);
    let measure = || cuqmc::integrate::discrepancy::named(method, values, dimensions);
    if cuqmc::integrate::discrepancy::is_quick(values, dimensions) {
        return guarded(|| Ok(measure()?));
    }
    interruptible(points.py(), &cpu, measure)
}

/// Rates `values`, or else the sampler that the options describe. Also returns warnings.
#[pyfunction]
pub fn quality(
    values: Option<&Bound<PyAny>>,
    options: &Bound<PyDict>,
) -> PyResult<(Vec<Rating>, Vec<String>)> {
    let (py, mut keywords) = (options.py(), Keywords::new(options)?);
    let array = values.map(|values| Array::view(values, "samples", LEGACY_STREAM)).transpose()?;
    let shape =
        array.as_ref().map(|array| extents(array, "(height, width, spp, dims)")).transpose()?;
    let (experiment, end) = experiment(&mut keywords, shape)?;
    let cases = keywords.take("cases", |cases| match cases.is_instance_of::<PyString>() {
        true => Ok(vec![named(cases)?]),
        false => cases.try_iter()?.map(|case| named::<Case>(&case?)).collect(),
    })?;
    let cpu = processor::cpu(keywords.take("threads", whole)?)?;
    // The baseline takes no option but the seed.
    let seed = Keywords::new(options)?.take("seed", whole)?;
    let baseline = Request::pixels(baseline()).maybe(seed, RequestBuilder::seed);
    let (samples, warnings) = match array.as_ref().zip(shape) {
        Some((array, shape)) => with_element!(array.dtype(None)?, T => {
            (guarded(|| Ok(Samples::from_array(shape, array.values::<T>()?)?))?, Vec::new())
        }),
        None => {
            let (builder, of_file) = request::sampler(&mut keywords, false)?;
            let request = detached(py, || Ok(builder.clone().dimensions(end).build()?))?;
            (builder.into(), [of_file, request.warnings()].concat())
        }
    };
    keywords.finish()?;
    let ratings = interruptible(py, &cpu, || {
        let rate = |case: Case| {
            let experiment = experiment.clone().case(case);
            let curve = experiment.measure_samples(&samples)?;
            Ok(rating(case, &curve, &experiment.measure(&baseline)?))
        };
        cases.map_or_else(|| experiment.fitting_cases(), Ok)?.into_iter().map(rate).collect()
    })?;
    Ok((ratings, warnings))
}

/// The raw and the blurred error, the number of outliers, and the strongest pattern.
#[pyfunction]
pub fn noise(image: &Bound<PyAny>, reference: &Bound<PyAny>) -> PyResult<(f64, f64, f64, f64)> {
    let py = image.py();
    let image = Array::view(image, "image", LEGACY_STREAM)?;
    let reference = Array::view(reference, "reference", LEGACY_STREAM)?;
    let [height, width, _] = extents(&image, "(height, width, 3)")?;
    reference.check_layout(&image.shape, cuqmc::Dtype::F32)?;
    let (image, reference) = (image.values()?, reference.values()?);
    let noise =
        detached(py, || Ok(Noise::of(&ErrorImage::of_render(width, height, image, reference)?)?))?;
    Ok((noise.raw, noise.blurred, noise.outliers, noise.pattern))
}

/// The experiment, and the end of its dimensions.
fn experiment(keywords: &mut Keywords, shape: Option<[usize; 4]>) -> PyResult<(Experiment, u32)> {
    let first: u32 = keywords.take("first_dim", whole)?.unwrap_or(0);
    let dimensions = keywords.take("dims", whole)?;
    let range = first..first.saturating_add(dimensions.unwrap_or(32));
    let mut experiment = Experiment::new(Case::Edges).dimensions(range.clone());
    if let Some(shape) = shape {
        experiment = experiment.fitted_to(shape);
    }
    if dimensions.is_some() {
        experiment = experiment.dimensions(range.clone());
    }
    if let Some(counts) = keywords.take("spp", one_or_more)? {
        experiment = experiment.counts(&counts);
    }
    if let Some(count) = keywords.take("integrands", whole)? {
        experiment = experiment.integrands(count);
    }
    if let Some(side) = keywords.take("side", whole)? {
        experiment = experiment.side(side);
    }
    Ok((experiment, range.end))
}

fn rating(case: Case, curve: &Curve, baseline: &Curve) -> Rating {
    let pair = |rms: Rms| (rms.raw, rms.blurred);
    let by_count = (curve.points().iter().zip(baseline.points()))
        .map(|(&(count, error), &(_, base))| (count, pair(error), pair(error.ratio_to(base))));
    (case.name(), pair(curve.mean().ratio_to(baseline.mean())), by_count.collect())
}

fn extents<const N: usize>(array: &Array, wanted: &str) -> PyResult<[usize; N]> {
    let extents = <[u64; N]>::try_from(&array.shape[..]).map_err(|_| {
        let axes = array.shape.len();
        PyValueError::new_err(format!("the array has {axes} axes; give the shape {wanted}"))
    })?;
    Ok(extents.map(|extent| extent as usize))
}
