//! Host and device arrays, by DLPack 1 or its unversioned forerunner.

use std::any::Any;
use std::ffi::{CStr, c_void};
use std::ptr::NonNull;

use cuqmc::Dtype;
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyCapsule, PyDict};

use super::cuda_interface;
use super::description::{Array, Pending, Place};
use crate::device_array::DeviceArray;

const CPU: i32 = 1;
pub const CUDA: i32 = 2;
const CUDA_HOST: i32 = 3;
const CUDA_MANAGED: i32 = 13;

const READ_ONLY: u64 = 1;
const IS_COPIED: u64 = 2;

/// `DLTensor`.
#[repr(C)]
struct Tensor {
    data: *mut c_void,
    device_type: i32,
    device_id: i32,
    ndim: i32,
    code: u8,
    bits: u8,
    lanes: u16,
    shape: *const i64,
    /// In elements. Null means C order.
    strides: *const i64,
    byte_offset: u64,
}

type Deleter<T> = Option<unsafe extern "C" fn(*mut T)>;

/// `DLManagedTensor`.
#[repr(C)]
struct Unversioned {
    tensor: Tensor,
    context: *mut c_void,
    deleter: Deleter<Self>,
}

/// `DLManagedTensorVersioned`. Another major version may change all after the deleter.
#[repr(C)]
struct Versioned {
    major: u32,
    minor: u32,
    context: *mut c_void,
    deleter: Deleter<Self>,
    flags: u64,
    tensor: Tensor,
}

/// A tensor that was taken out of its capsule, and is ours to delete.
struct Taken<T>(NonNull<T>, Deleter<T>);

impl<T> Drop for Taken<T> {
    fn drop(&mut self) {
        if let Some(delete) = self.1 {
            // SAFETY: the capsule was renamed, so nobody else calls the deleter.
            unsafe { delete(self.0.as_ptr()) };
        }
    }
}

pub fn describe(object: &Bound<PyAny>, name: &'static str, stream: usize) -> PyResult<Array> {
    let (device_type, device_id) = object.call_method0("__dlpack_device__")?.extract()?;
    let on_host = place(name, device_type, device_id)? == Place::Host;
    let capsule = export(object, (!on_host).then_some(stream))?;
    // SAFETY: by the protocol, a capsule's name says which structure it points to, and that lives
    // until its deleter is called.
    unsafe {
        if capsule.is_valid_checked(Some(c"dltensor")) {
            let managed = take::<Unversioned>(&capsule, c"dltensor", c"used_dltensor")?;
            let Unversioned { tensor, deleter, .. } = managed.as_ref();
            let owner = Box::new(Taken(managed, *deleter));
            // This version cannot say that an array is immutable, as JAX's are.
            let is_immutable =
                is_of_immutable_kind(object)? || cuda_interface::says_read_only(object);
            let flags = if is_immutable { READ_ONLY } else { 0 };
            return from_tensor(name, tensor, flags, owner);
        }
        let managed =
            take::<Versioned>(&capsule, c"dltensor_versioned", c"used_dltensor_versioned")?;
        let owner = Box::new(Taken(managed, (*managed.as_ptr()).deleter));
        match (*managed.as_ptr()).major {
            1 => from_tensor(name, &managed.as_ref().tensor, managed.as_ref().flags, owner),
            other => Err(PyValueError::new_err(format!("{name} gave DLPack {other}, not 1"))),
        }
    }
}

/// Whether it is from a library that has only immutable arrays. Some of those say so in no protocol.
fn is_of_immutable_kind(object: &Bound<PyAny>) -> PyResult<bool> {
    let module = object.get_type().module()?;
    Ok(matches!(module.to_cow()?.split('.').next(), Some("jax" | "jaxlib" | "tensorflow")))
}

fn export<'py>(
    object: &Bound<'py, PyAny>,
    stream: Option<usize>,
) -> PyResult<Bound<'py, PyCapsule>> {
    let py = object.py();
    let old_keywords = PyDict::new(py);
    old_keywords.set_item("stream", stream)?;
    let keywords = old_keywords.copy()?;
    keywords.set_item("max_version", (1, 0))?;
    keywords.set_item("copy", false)?;
    let capsule = match object.call_method("__dlpack__", (), Some(&keywords)) {
        Err(error) if error.is_instance_of::<PyTypeError>(py) => {
            object.call_method("__dlpack__", (), Some(&old_keywords))
        }
        result => result,
    };
    Ok(capsule?.cast_into()?)
}

/// Renames the capsule, which tells the producer that the tensor is now ours.
fn take<T>(capsule: &Bound<PyCapsule>, name: &CStr, used: &'static CStr) -> PyResult<NonNull<T>> {
    let pointer = capsule.pointer_checked(Some(name))?;
    // SAFETY: it is a capsule, and the name outlives it.
    match unsafe { pyo3::ffi::PyCapsule_SetName(capsule.as_ptr(), used.as_ptr()) } {
        0 => Ok(pointer.cast()),
        _ => Err(PyErr::fetch(capsule.py())),
    }
}

/// The tensor's shape and strides must be as DLPack defines them.
unsafe fn from_tensor(
    name: &'static str,
    tensor: &Tensor,
    flags: u64,
    owner: Box<dyn Any>,
) -> PyResult<Array> {
    let per_axis = |values: *const i64| {
        let axes = usize::try_from(tensor.ndim).unwrap_or(0);
        // SAFETY: the caller vouches for a value for each axis, unless the pointer is null.
        (!values.is_null()).then(|| unsafe { std::slice::from_raw_parts(values, axes) }.iter())
    };
    let (bits, size) = (tensor.bits, i64::from(tensor.bits / 8));
    let element = match (tensor.code, tensor.lanes) {
        (0, 1) => format!("int{bits}"),
        (1, 1) => format!("uint{bits}"),
        (2, 1) => format!("float{bits}"),
        (4, 1) => format!("bfloat{bits}"),
        (6, 1) => "bool".into(),
        (code, lanes) => format!("DLPack's type {code} with {lanes} lanes"),
    };
    Ok(Array {
        name,
        address: tensor.data.expose_provenance().wrapping_add(tensor.byte_offset as usize),
        element,
        shape: per_axis(tensor.shape).into_iter().flatten().map(|&extent| extent as u64).collect(),
        strides: per_axis(tensor.strides)
            .map(|strides| strides.map(|stride| stride.saturating_mul(size)).collect()),
        // What is written to a copy would never reach the caller.
        read_only: flags & (READ_ONLY | IS_COPIED) != 0,
        place: place(name, tensor.device_type, tensor.device_id)?,
        _owner: owner,
    })
}

fn place(name: &str, device_type: i32, device_id: i32) -> PyResult<Place> {
    match device_type {
        CPU | CUDA_HOST => Ok(Place::Host),
        CUDA => Ok(Place::Device { ordinal: Some(device_id as u32), pending: Pending::Nothing }),
        CUDA_MANAGED => Ok(Place::Device { ordinal: None, pending: Pending::Nothing }),
        other => Err(PyValueError::new_err(format!(
            "{name} is on a device of DLPack's type {other}; use the CPU or a CUDA device"
        ))),
    }
}

/// A tensor that we hand out, with what it points to. The consumer knows only the first field.
#[repr(C)]
struct Offered<T> {
    managed: T,
    _owned: (Vec<i64>, std::sync::Arc<cuqmc::cuda::DeviceMemory>),
}

/// A capsule with one of our own arrays.
pub fn offer<'py>(
    py: Python<'py>,
    array: &DeviceArray,
    is_versioned: bool,
) -> PyResult<Bound<'py, PyAny>> {
    const NAMES: [&CStr; 2] = [c"dltensor", c"dltensor_versioned"];
    unsafe extern "C" fn delete<T>(managed: *mut T) {
        // SAFETY: it is the first field of a box from below, and is deleted once.
        drop(unsafe { Box::from_raw(managed.cast::<Offered<T>>()) });
    }
    // A consumer renames the capsule. One that still has its name was never taken.
    unsafe extern "C" fn drop_capsule<T, const NAME: usize>(capsule: *mut pyo3::ffi::PyObject) {
        // SAFETY: Python passes the capsule, which holds a `T` under that name.
        unsafe {
            if pyo3::ffi::PyCapsule_IsValid(capsule, NAMES[NAME].as_ptr()) == 1 {
                delete::<T>(pyo3::ffi::PyCapsule_GetPointer(capsule, NAMES[NAME].as_ptr()).cast());
            }
        }
    }
    fn capsule<T, const NAME: usize>(py: Python, offered: Offered<T>) -> PyResult<Bound<PyAny>> {
        let pointer = Box::into_raw(Box::new(offered)).cast();
        // SAFETY: the name is static, and the destructor matches the pointer.
        unsafe {
            Bound::from_owned_ptr_or_err(
                py,
                pyo3::ffi::PyCapsule_New(
                    pointer,
                    NAMES[NAME].as_ptr(),
                    Some(drop_capsule::<T, NAME>),
                ),
            )
        }
    }

    // The shape, and then the strides.
    let (axes, mut sizes) =
        (array.extents.len(), Vec::from_iter(array.extents.iter().map(|&it| it as i64)));
    sizes.extend((1..=axes).map(|axis| array.extents[axis..].iter().product::<u64>() as i64));
    let tensor = Tensor {
        data: std::ptr::without_provenance_mut(array.memory.address() as usize),
        device_type: CUDA,
        device_id: array.ordinal as i32,
        ndim: axes as i32,
        code: match array.element {
            Dtype::U32 => 1,
            Dtype::Bf16 => 4,
            _ => 2,
        },
        bits: 8 * array.element.size() as u8,
        lanes: 1,
        shape: sizes.as_ptr(),
        strides: sizes[axes..].as_ptr(),
        byte_offset: 0,
    };
    let (_owned, context) = ((sizes, array.memory.clone()), std::ptr::null_mut());
    if is_versioned {
        let managed =
            Versioned { major: 1, minor: 0, context, deleter: Some(delete), flags: 0, tensor };
        return capsule::<_, 1>(py, Offered { managed, _owned });
    }
    capsule::<_, 0>(
        py,
        Offered { managed: Unversioned { tensor, context, deleter: Some(delete) }, _owned },
    )
}
