//! Host arrays, by Python's buffer protocol.

use pyo3::buffer::PyUntypedBuffer;

use super::description::{Array, Place};

pub fn describe(buffer: PyUntypedBuffer, name: &'static str) -> Array {
    let format = buffer.format().to_string_lossy();
    let native = if cfg!(target_endian = "little") { '<' } else { '>' };
    let bits = 8 * buffer.item_size();
    let element = match format.trim_start_matches(['@', '=', native]) {
        _ if buffer.suboffsets().is_some() => "pointers".into(),
        "e" | "f" | "d" => format!("float{bits}"),
        "B" | "H" | "I" | "L" | "Q" => format!("uint{bits}"),
        "b" | "h" | "i" | "l" | "q" => format!("int{bits}"),
        other => format!("values of the format {other:?}"),
    };
    Array {
        name,
        address: buffer.buf_ptr().expose_provenance(),
        element,
        shape: buffer.shape().iter().map(|&extent| extent as u64).collect(),
        strides: Some(buffer.strides().iter().map(|&stride| stride as i64).collect()),
        read_only: buffer.readonly(),
        place: Place::Host,
        _owner: Box::new(buffer),
    }
}
