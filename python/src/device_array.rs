//! Arrays that we allocate on a GPU, for other libraries to take without a copy.

use std::sync::Arc;

use cuqmc::Dtype;
use cuqmc::cuda::DeviceMemory;
use pyo3::exceptions::PyBufferError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyTuple};

use crate::array::{dlpack, numpy_name};

/// An array in a GPU's memory, whose values are complete. PyTorch, CuPy and JAX take it by their
/// `from_dlpack`, and Numba by `as_cuda_array`. The memory lives as long as any of them uses it.
#[pyclass(module = "cuqmc", frozen)]
pub struct DeviceArray {
    pub memory: Arc<DeviceMemory>,
    pub ordinal: u32,
    pub extents: Vec<u64>,
    pub element: Dtype,
}

#[pymethods]
impl DeviceArray {
    #[getter]
    fn shape<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        PyTuple::new(py, &self.extents)
    }

    /// The name of its type.
    #[getter]
    fn dtype(&self) -> &'static str {
        if self.element == Dtype::Bf16 { "bfloat16" } else { numpy_name(self.element) }
    }

    fn __len__(&self) -> usize {
        self.extents[0] as usize
    }

    fn __repr__(&self) -> String {
        format!("DeviceArray({:?}, {}, cuda:{})", self.extents, self.dtype(), self.ordinal)
    }

    fn __dlpack_device__(&self) -> (i32, u32) {
        (dlpack::CUDA, self.ordinal)
    }

    /// No stream has to wait, since the values are complete.
    #[pyo3(signature = (*, stream=None, max_version=None, dl_device=None, copy=None))]
    fn __dlpack__<'py>(
        &self,
        py: Python<'py>,
        stream: Option<&Bound<PyAny>>,
        max_version: Option<(u32, u32)>,
        dl_device: Option<(i32, u32)>,
        copy: Option<bool>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let _ = stream;
        if copy == Some(true) || dl_device.is_some_and(|it| it != self.__dlpack_device__()) {
            return Err(PyBufferError::new_err(
                "take the array as it is, on its GPU, and copy it then",
            ));
        }
        dlpack::offer(py, self, max_version.is_some_and(|(major, _)| major >= 1))
    }

    /// That protocol has no `bfloat16`, so those go as their bits.
    #[getter]
    fn __cuda_array_interface__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let kind = if matches!(self.element, Dtype::U32 | Dtype::Bf16) { 'u' } else { 'f' };
        let interface = PyDict::new(py);
        interface.set_item("version", 3)?;
        interface.set_item("shape", self.shape(py)?)?;
        interface.set_item("typestr", format!("<{kind}{}", self.element.size()))?;
        interface.set_item("data", (self.memory.address(), false))?;
        interface.set_item("strides", py.None())?;
        interface.set_item("stream", py.None())?;
        Ok(interface)
    }
}
