//! Brownian paths and correlated normal vectors.

use cuqmc::simulate::{Brownian, CorrelatedNormals};
use pyo3::prelude::*;
use pyo3::types::PyByteArray;

use crate::array::{Array, LEGACY_STREAM};
use crate::call::{Outcome, abandonable, detached};
use crate::keywords::{argument, named};

/// The multiplications between two looks for Ctrl-C.
const CHUNK_WORK: usize = 1 << 26;

/// A smaller matrix is factored sooner than a thread starts.
const QUICK_ROWS: usize = 160;

enum Map {
    Brownian(Brownian),
    Correlated(CorrelatedNormals),
}

/// A linear map of rows of normal deviates.
#[pyclass(module = "cuqmc._native", frozen)]
pub struct Transform {
    #[pyo3(get)]
    dims: u32,
    /// The values that one row of deviates becomes.
    outputs: usize,
    map: Map,
}

#[pymethods]
impl Transform {
    #[staticmethod]
    fn brownian(
        times: &Bound<PyAny>,
        construction: &Bound<PyAny>,
        covariance: Option<&Bound<PyAny>>,
    ) -> PyResult<Self> {
        let (py, construction) = (times.py(), argument("construction", construction, named)?);
        let (times, covariance) = (entries(times)?, covariance.map(entries).transpose()?);
        let rows = times.len().max(covariance.as_ref().map_or(0, |it| it.len().isqrt()));
        let brownian = build(py, rows, move || {
            let single = Brownian::new(&times, construction)?;
            Ok(match covariance {
                Some(covariance) => single.with_covariance(&covariance)?,
                None => single,
            })
        })?;
        let (dims, outputs) = (brownian.dimensions(), brownian.times().len() * brownian.motions());
        Ok(Self { dims, outputs, map: Map::Brownian(brownian) })
    }

    #[staticmethod]
    fn correlated(
        covariance: &Bound<PyAny>,
        mean: Option<Vec<f64>>,
        factorisation: &Bound<PyAny>,
    ) -> PyResult<Self> {
        let (factorisation, entries) =
            (argument("factorisation", factorisation, named)?, entries(covariance)?);
        let vectors = build(covariance.py(), entries.len().isqrt(), move || {
            let vectors = CorrelatedNormals::new(&entries, factorisation)?;
            Ok(match mean {
                Some(mean) => vectors.with_mean(&mean)?,
                None => vectors,
            })
        })?;
        let dims = vectors.dimensions();
        Ok(Self { dims, outputs: dims as usize, map: Map::Correlated(vectors) })
    }

    fn apply(&self, py: Python, normals: &Bound<PyAny>, out: &Bound<PyAny>) -> PyResult<()> {
        let normals = Array::view(normals, "normals", LEGACY_STREAM)?;
        let mut out = Array::view(out, "out", LEGACY_STREAM)?;
        let dims = self.dims as usize;
        let rows = (CHUNK_WORK / dims / dims).max(96);
        for (normals, out) in normals
            .values()?
            .chunks(rows * dims)
            .zip(out.values_mut()?.chunks_mut(rows * self.outputs))
        {
            detached(py, || {
                Ok(match &self.map {
                    Map::Brownian(brownian) => brownian.transform(normals, out),
                    Map::Correlated(vectors) => vectors.transform(normals, out),
                }?)
            })?;
        }
        Ok(())
    }

    /// The bytes of the matrix, row by row.
    fn matrix<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyByteArray>> {
        let entries = detached(py, || {
            Ok(match &self.map {
                Map::Brownian(brownian) => brownian.matrix(),
                Map::Correlated(vectors) => vectors.matrix(),
            }?)
        })?;
        Ok(PyByteArray::new(py, bytemuck::cast_slice(&entries)))
    }
}

fn entries(array: &Bound<PyAny>) -> PyResult<Vec<f64>> {
    let array = Array::view(array, "the array", LEGACY_STREAM)?;
    Ok(if array.shape.contains(&0) { Vec::new() } else { array.values()?.to_vec() })
}

fn build<T: Send + 'static>(
    py: Python,
    rows: usize,
    work: impl FnOnce() -> Outcome<T> + Send + 'static,
) -> PyResult<T> {
    if rows < QUICK_ROWS { detached(py, work) } else { abandonable(py, work) }
}
