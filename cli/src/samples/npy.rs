//! NumPy's array files.

use cuqmc::Dtype;

/// NumPy's name for a type. It has no `bfloat16`, so those go as their bits.
fn type_string(dtype: Dtype) -> String {
    let order = if cfg!(target_endian = "big") { '>' } else { '<' };
    let kind = if matches!(dtype, Dtype::U32 | Dtype::Bf16) { 'u' } else { 'f' };
    format!("{order}{kind}{}", dtype.size())
}

/// A shape, in the brackets of a Python tuple.
pub fn tuple(shape: &[u64]) -> String {
    let extents: Vec<String> = shape.iter().map(u64::to_string).collect();
    format!("({})", extents.join(", "))
}

/// The header of format version 1.0.
pub fn header(dtype: Dtype, shape: &[u64]) -> Vec<u8> {
    const MAGIC: &[u8] = b"\x93NUMPY\x01\x00";
    let (descr, shape) = (type_string(dtype), tuple(shape));
    let text = format!("{{'descr': '{descr}', 'fortran_order': False, 'shape': {shape}, }}");
    let before_text = MAGIC.len() + size_of::<u16>();
    let len = (before_text + text.len() + 1).next_multiple_of(64) - before_text;
    let padded = format!("{text:0$}\n", len - 1);
    [MAGIC, &(len as u16).to_le_bytes(), padded.as_bytes()].concat()
}
