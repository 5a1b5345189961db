//! Samples as bytes: those of a `.bin` file, or those after the header of a `.npy` file.

use std::io::{self, ErrorKind, Read};

use cuqmc::internal::npy::{Header, Kind};
use cuqmc::{Dtype, Element};

/// What an array's values are compared as. PyTorch has long had no unsigned types, so signed
/// ones stand for the same bits.
pub fn dtype_of(header: &Header) -> Option<Dtype> {
    match (header.kind, header.size) {
        (Kind::Float, 2) => Some(Dtype::F16),
        (Kind::Float, 4) => Some(Dtype::F32),
        (Kind::Float, _) => Some(Dtype::F64),
        (_, 1) => None,
        (_, 2) => Some(Dtype::Bf16),
        _ => Some(Dtype::U32),
    }
}

/// Fills `values`, which are stored as the header says, or without one, as they are in memory.
pub fn read<T: Element>(
    source: &mut dyn Read,
    header: Option<&Header>,
    values: &mut [T],
) -> io::Result<()> {
    let bytes: &mut [u8] = bytemuck::cast_slice_mut(values);
    match header {
        Some(header) if header.size != size_of::<T>() => narrow(source, header, bytes),
        _ => {
            source.read_exact(bytes)?;
            if header.is_some_and(|it| it.is_big_endian != cfg!(target_endian = "big")) {
                bytes.chunks_mut(size_of::<T>()).for_each(<[u8]>::reverse);
            }
            Ok(())
        }
    }
}

/// From 64-bit integers to `u32`.
fn narrow(source: &mut dyn Read, header: &Header, bytes: &mut [u8]) -> io::Result<()> {
    const BATCH: usize = 4096;
    let mut wide = [0; 8 * BATCH];
    for batch in bytes.chunks_mut(4 * BATCH) {
        let wide = &mut wide[..2 * batch.len()];
        source.read_exact(wide)?;
        for (narrow, wide) in batch.chunks_mut(4).zip(wide.chunks(8)) {
            let bits = header.bits(wide);
            let value = u32::try_from(bits).map_err(|_| {
                let shown: i128 =
                    if header.kind == Kind::Signed { (bits as i64).into() } else { bits.into() };
                let cause = format!("it holds {shown}, but integer samples lie in 0 to 2^32 - 1");
                io::Error::new(ErrorKind::InvalidData, cause)
            })?;
            narrow.copy_from_slice(&value.to_ne_bytes());
        }
    }
    Ok(())
}
