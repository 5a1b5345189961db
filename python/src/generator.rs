//! Generator vectors and matrices.

use std::path::PathBuf;

use cuqmc::generator::{self, Lattice, Net};
use cuqmc::internal::options::GeneratorChoice;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::call::{Outcome, detached, guarded, warn};
use crate::keywords::{argument, path, table, whole, wholes};

/// The vector of a rank-1 lattice, or the matrices of a digital net.
///
/// Make one with `read`, `named`, `lattice` or `net`, and pass it as `generator=`.
#[pyclass(module = "cuqmc", frozen, eq)]
#[derive(PartialEq)]
pub struct Generator(generator::Generator);

#[pymethods]
impl Generator {
    /// The names that `named` knows.
    #[classattr]
    #[pyo3(name = "NAMES")]
    fn names(py: Python) -> PyResult<Bound<PyTuple>> {
        PyTuple::new(py, generator::Generator::NAMES)
    }

    /// Read a file, in any of the formats that the command reads.
    #[staticmethod]
    fn read(py: Python, path: &Bound<PyAny>) -> PyResult<Self> {
        let path = argument("path", path, self::path)?;
        let read = || Ok(generator::Generator::read(path, None)?);
        let (generator, warnings) = detached(py, read)?;
        warn(py, &warnings)?;
        Ok(Self(generator))
    }

    /// The first `dims` dimensions of one of `NAMES`. The seed chooses a random vector.
    #[staticmethod]
    #[pyo3(signature = (name, dims, seed=None))]
    fn named(name: &str, dims: &Bound<PyAny>, seed: Option<&Bound<PyAny>>) -> PyResult<Self> {
        let seed = seed.map(|seed| argument("seed", seed, whole)).transpose()?;
        let dimensions = argument("dims", dims, whole)?;
        detached(dims.py(), || Ok(Self(generator::Generator::named(name, dimensions, seed)?)))
    }

    /// A lattice's vector, with the number of points that it was built for if that is known.
    #[staticmethod]
    #[pyo3(signature = (vector, points=None))]
    fn lattice(vector: &Bound<PyAny>, points: Option<&Bound<PyAny>>) -> PyResult<Self> {
        let points = points.map(|points| argument("points", points, whole)).transpose()?;
        guarded(|| Ok(Self(Lattice::new(argument("vector", vector, wholes)?, points)?.into())))
    }

    /// A net's matrices, one for each dimension. Each is a list of columns, and a column is an
    /// integer of `rows` digits in the prime `base`, whose most significant digit is the top row.
    #[staticmethod]
    #[pyo3(signature = (matrices, rows, base=2))]
    fn net(matrices: &Bound<PyAny>, rows: usize, base: u32) -> PyResult<Self> {
        let matrices = argument("matrices", matrices, table)?;
        guarded(|| Ok(Self(Net::new(base, rows, &matrices)?.into())))
    }

    /// The number of dimensions.
    #[getter]
    fn dims(&self) -> usize {
        self.0.dimensions()
    }

    /// A lattice's components. For a net it is None.
    #[getter]
    fn vector(&self) -> Option<&[u64]> {
        match &self.0 {
            generator::Generator::Lattice(lattice) => Some(lattice.components()),
            _ => None,
        }
    }

    /// A net's matrices, as `net` takes them. For a lattice it is None.
    #[getter]
    fn matrices(&self) -> Option<Vec<&[u64]>> {
        match &self.0 {
            generator::Generator::Net(net) => {
                Some((0..net.dimensions()).map(|dimension| net.matrix(dimension)).collect())
            }
            _ => None,
        }
    }

    /// The text of an LDData file, which `read` and the command take.
    #[pyo3(signature = (comment=""))]
    fn to_lddata(&self, comment: &str) -> PyResult<String> {
        guarded(|| Ok(self.0.to_lddata(comment)))
    }

    fn __repr__(&self) -> String {
        let kind = if self.vector().is_some() { "lattice" } else { "net" };
        format!("<cuqmc.Generator: a {kind} of {} dimensions>", self.dims())
    }

    fn __reduce__<'py>(
        &self,
        py: Python<'py>,
    ) -> PyResult<(Bound<'py, PyAny>, Bound<'py, PyTuple>)> {
        let (maker, arguments) = match &self.0 {
            generator::Generator::Lattice(lattice) => {
                ("lattice", (self.vector(), lattice.points()).into_pyobject(py)?)
            }
            other => {
                let net = guarded(|| Ok(other.clone().into_net()?))?;
                ("net", (self.matrices(), net.rows(), net.base()).into_pyobject(py)?)
            }
        };
        Ok((py.get_type::<Self>().getattr(maker)?, arguments))
    }
}

/// What the keyword `generator` may hold.
pub enum Choice {
    /// The library makes it for each request, since its seed and dimensions may matter.
    Name(&'static str),
    /// With the warnings about its file, which is read only once for all replicates.
    Value(generator::Generator, Vec<String>),
}

impl Choice {
    pub fn new(value: &Bound<PyAny>) -> PyResult<Self> {
        if let Ok(generator) = value.cast::<Generator>() {
            return Ok(Self::Value(generator.get().0.clone(), Vec::new()));
        }
        match path(value) {
            Ok(name_or_file) => detached(value.py(), || Self::find(name_or_file)),
            Err(_) => Ok(Self::Value(Generator::lattice(value, None)?.0, Vec::new())),
        }
    }

    fn find(name_or_file: PathBuf) -> Outcome<Self> {
        if let Some(name) = GeneratorChoice::new(&name_or_file)?.name() {
            return Ok(Self::Name(name));
        }
        let (generator, warnings) = generator::Generator::read(name_or_file, None)?;
        Ok(Self::Value(generator, warnings))
    }
}
