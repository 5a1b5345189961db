//! Arrays that Python hands over, on the host or on a GPU, and the checks that they must pass.

mod buffer;
mod cuda_interface;
mod description;
pub mod dlpack;

use cuqmc::kernels::integrand::device::Values;
use cuqmc::{Dtype, Element};
pub use description::{Array, Pending, Place};
use pyo3::buffer::PyUntypedBuffer;
use pyo3::exceptions::{PyBufferError, PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyMemoryView;

/// The name that both protocols for device arrays give to CUDA's legacy default stream.
pub const LEGACY_STREAM: usize = 1;

impl Array {
    /// Views `object`, which messages call `name`. A DLPack producer makes `stream` wait for it.
    pub fn view(object: &Bound<PyAny>, name: &'static str, stream: usize) -> PyResult<Self> {
        // A view has the strides that ctypes leaves out.
        if let Ok(buffer) = PyMemoryView::from(object).and_then(|it| PyUntypedBuffer::get(&it)) {
            return Ok(buffer::describe(buffer, name));
        }
        // DLPack comes first, because PyTorch's array interface may name no stream.
        if object.hasattr("__dlpack__")? {
            return match dlpack::describe(object, name, stream) {
                // PyTorch exports no tensor of another GPU than its current one.
                Err(error) if error.is_instance_of::<PyBufferError>(object.py()) => {
                    let interface = object.getattr(cuda_interface::ATTRIBUTE).or(Err(error))?;
                    cuda_interface::describe(object, &interface, name, Pending::Anywhere)
                }
                described => described,
            };
        }
        if let Some(interface) = object.getattr_opt(cuda_interface::ATTRIBUTE)? {
            return cuda_interface::describe(object, &interface, name, Pending::Nothing);
        }
        Err(PyTypeError::new_err(format!(
            "{name} is a {}; give an array with the buffer protocol, DLPack or {}",
            object.get_type().name()?,
            cuda_interface::ATTRIBUTE
        )))
    }

    /// The type to read or write: the array's own, which must be `asked` if that is given.
    pub fn dtype(&self, asked: Option<Dtype>) -> PyResult<Dtype> {
        let Self { name, element, .. } = self;
        let own = Dtype::ALL.iter().copied().find(|&dtype| element_name(dtype) == element);
        match (own, asked) {
            (Some(own), _) if asked.is_none_or(|asked| asked == own) => Ok(own),
            (_, Some(Dtype::Bf16)) if element == numpy_name(Dtype::Bf16) => Ok(Dtype::Bf16),
            (_, Some(asked)) => Err(PyTypeError::new_err(format!(
                "{name} holds {element}, but {} is needed",
                element_name(asked)
            ))),
            (_, None) => Err(PyTypeError::new_err(format!(
                "{name} holds {element}; use float32, float64, float16, bfloat16 or uint32"
            ))),
        }
    }

    /// Refuses an array that is not a block of `shape` values of `dtype` in C order.
    pub fn check_layout(&self, shape: &[u64], dtype: Dtype) -> PyResult<()> {
        let (name, size) = (self.name, dtype.size());
        let problem = if self.shape != shape {
            format!("has the shape {}, but {} is needed", tuple(&self.shape), tuple(shape))
        } else if !self.is_contiguous(size) {
            "is not contiguous in C order; for the transpose, use layout=\"plane\"".into()
        } else if self.address == 0 || !self.address.is_multiple_of(size) {
            format!("is at the address {:#x}; it must be aligned to {size} bytes", self.address)
        } else {
            return Ok(());
        };
        Err(PyValueError::new_err(format!("{name} {problem}")))
    }

    /// A device array of so many rows and outputs, as a kernel reads it. Further axes must be in C order.
    pub fn as_values(&self, [rows, outputs]: [u64; 2]) -> PyResult<Values> {
        let refuse = |problem: &str| Err(PyValueError::new_err(format!("{} {problem}", self.name)));
        let kind = match self.element.as_str() {
            "float64" => Values::F64,
            "float32" => Values::F32,
            "int64" => Values::I64,
            "int32" => Values::I32,
            "bool" | "uint8" => Values::BYTE,
            other => {
                return refuse(&format!(
                    "are {other}; return float64, float32, int64, int32 or bool"
                ));
            }
        };
        let mut values = Values { address: self.address as u64, strides: [0; 2], kind };
        let size = values.size() as i64;
        values.strides = match self.strides.as_deref() {
            Some(&[row]) if rows > 1 => [row, size],
            Some(&[row, output]) => [row, output],
            _ if self.is_contiguous(size as usize) => [size * outputs as i64, size],
            _ => {
                return refuse(
                    "have several axes of outputs that are not in C order; reshape them",
                );
            }
        };
        let is_aligned = [self.address as i64, values.strides[0], values.strides[1]]
            .iter()
            .all(|it| it % size == 0);
        if self.shape.iter().product::<u64>() != rows * outputs || !is_aligned {
            return refuse(&format!("are not {rows} aligned rows of {outputs}"));
        }
        Ok(values)
    }

    pub fn check_writable(&self) -> PyResult<()> {
        match self.read_only {
            true => Err(PyValueError::new_err(format!("{} is read-only", self.name))),
            false => Ok(()),
        }
    }

    /// The values of a host array.
    pub fn values<T: Element>(&self) -> PyResult<&[T]> {
        // SAFETY: the exporter keeps the memory alive. As with numpy's own functions, it is for the
        // program to keep its other threads from writing there meanwhile.
        Ok(unsafe { &*self.host_memory()? })
    }

    /// The same, to be written.
    pub fn values_mut<T: Element>(&mut self) -> PyResult<&mut [T]> {
        self.check_writable()?;
        // SAFETY: as above, and the exporter allows writing.
        Ok(unsafe { &mut *self.host_memory()? })
    }

    fn host_memory<T: Element>(&self) -> PyResult<*mut [T]> {
        if self.place != Place::Host {
            let name = self.name;
            return Err(PyValueError::new_err(format!("{name} is on a GPU; copy it to the host")));
        }
        self.check_layout(&self.shape, self.dtype(Some(T::DTYPE))?)?;
        let len = self.shape.iter().product::<u64>() as usize;
        let start = std::ptr::with_exposed_provenance_mut(self.address);
        Ok(std::ptr::slice_from_raw_parts_mut(start, len))
    }

    fn is_contiguous(&self, size: usize) -> bool {
        let Some(strides) = &self.strides else { return true };
        let mut expected = size as u64;
        // The stride of an axis with one entry is never used, and producers put anything there.
        let mut fits = |(&extent, &stride): (&u64, &i64)| {
            let fits = extent == 1 || u64::try_from(stride) == Ok(expected);
            expected = expected.saturating_mul(extent);
            fits
        };
        strides.len() == self.shape.len() && self.shape.iter().zip(strides).rev().all(&mut fits)
    }
}

fn element_name(dtype: Dtype) -> &'static str {
    match dtype {
        Dtype::F32 => "float32",
        Dtype::F64 => "float64",
        Dtype::F16 => "float16",
        Dtype::Bf16 => "bfloat16",
        Dtype::U32 => "uint32",
        other => other.name(),
    }
}

/// numpy has no `bfloat16`, so those go as their bits.
pub fn numpy_name(dtype: Dtype) -> &'static str {
    if dtype == Dtype::Bf16 { "uint16" } else { element_name(dtype) }
}

fn tuple(shape: &[u64]) -> String {
    format!("{shape:?}").replace('[', "(").replace(']', ")")
}
