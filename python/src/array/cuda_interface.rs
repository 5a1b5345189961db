//! Device arrays, by `__cuda_array_interface__` up to version 3.

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use super::LEGACY_STREAM;
use super::description::{Array, Pending, Place};

pub const ATTRIBUTE: &str = "__cuda_array_interface__";

/// `otherwise` is what an interface that names no stream leaves pending.
pub fn describe(
    object: &Bound<PyAny>,
    interface: &Bound<PyAny>,
    name: &'static str,
    otherwise: Pending,
) -> PyResult<Array> {
    let refuse = |problem| Err(PyValueError::new_err(format!("{name} {problem}")));
    let optional = |key| interface.call_method1("get", (key,));
    let stream: Option<usize> = optional("stream")?.extract()?;
    // The protocol forbids 0, but Numba writes its default stream so.
    let pending = stream.map_or(otherwise, |stream| Pending::On(stream.max(LEGACY_STREAM)));
    if !optional("mask")?.is_none() {
        return refuse("has a mask; give an array without one");
    }
    let (address, read_only) = data(interface)?;
    let typestr: String = interface.get_item("typestr")?.extract()?;
    let element = match typestr.strip_prefix(['<', '=']).unwrap_or(&typestr) {
        "f2" => "float16",
        "f4" => "float32",
        "f8" => "float64",
        "u2" => "uint16",
        "u4" => "uint32",
        "i4" => "int32",
        "i8" => "int64",
        "|b1" => "bool",
        "|u1" => "uint8",
        _ => &typestr,
    };
    Ok(Array {
        name,
        address,
        element: element.into(),
        shape: interface.get_item("shape")?.extract()?,
        strides: optional("strides")?.extract()?,
        read_only,
        place: Place::Device { ordinal: None, pending },
        _owner: Box::new(object.clone().unbind()),
    })
}

/// False too if the object has no interface, or refuses it for this array.
pub fn says_read_only(object: &Bound<PyAny>) -> bool {
    let data = object.getattr(ATTRIBUTE).and_then(|interface| data(&interface));
    data.is_ok_and(|(_, read_only)| read_only)
}

fn data(interface: &Bound<PyAny>) -> PyResult<(usize, bool)> {
    let data = interface.get_item("data")?;
    Ok((data.get_item(0)?.extract()?, data.get_item(1)?.is_truthy()?))
}
