//! Brownian paths and correlated normal vectors.

use cuqmc::simulate::{Brownian, CorrelatedNormals};
use pyo3::prelude::*;

use crate::array::{Array, LEGACY_STREAM};
use crate::call::{abandonable, detached};
use crate::keywords::{argument, named};

/// The multiplications between two looks for Ctrl-C.
const CHUNK_WORK: usize = 1 << 26;

type Apply = dyn Fn(&[f64], &mut [f64]) -> cuqmc::Result<()> + Send + Sync;

/// A linear map of rows of normal deviates.
#[pyclass(module = "cuqmc._native", frozen)]
pub struct Transform {
    #[pyo3(get)]
    dims: u32,
    apply: Box<Apply>,
}

#[pymethods]
impl Transform {
    #[staticmethod]
    fn brownian(py: Python, times: Vec<f64>, construction: &Bound<PyAny>) -> PyResult<Self> {
        let construction = argument("construction", construction, named)?;
        let brownian = abandonable(py, move || Ok(Brownian::new(&times, construction)?))?;
        let dims = brownian.dimensions();
        Ok(Self { dims, apply: Box::new(move |normals, out| brownian.transform(normals, out)) })
    }

    #[staticmethod]
    fn correlated(
        covariance: &Bound<PyAny>,
        mean: Option<Vec<f64>>,
        factorisation: &Bound<PyAny>,
    ) -> PyResult<Self> {
        let factorisation = argument("factorisation", factorisation, named)?;
        let array = Array::view(covariance, "covariance", LEGACY_STREAM)?;
        let entries = array.values()?.to_vec();
        let vectors = abandonable(covariance.py(), move || {
            let vectors = CorrelatedNormals::new(&entries, factorisation)?;
            Ok(match mean {
                Some(mean) => vectors.with_mean(&mean)?,
                None => vectors,
            })
        })?;
        let dims = vectors.dimensions();
        Ok(Self { dims, apply: Box::new(move |normals, out| vectors.transform(normals, out)) })
    }

    fn apply(&self, py: Python, normals: &Bound<PyAny>, out: &Bound<PyAny>) -> PyResult<()> {
        let normals = Array::view(normals, "normals", LEGACY_STREAM)?;
        let mut out = Array::view(out, "out", LEGACY_STREAM)?;
        let dims = self.dims as usize;
        let chunk = (CHUNK_WORK / dims).next_multiple_of(dims);
        for (normals, out) in
            normals.values()?.chunks(chunk).zip(out.values_mut()?.chunks_mut(chunk))
        {
            detached(py, || Ok((self.apply)(normals, out)?))?;
        }
        Ok(())
    }
}
