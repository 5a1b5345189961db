//! Reads samples that another host produced.

use std::fs::File;
use std::io::{BufReader, ErrorKind, Read, Seek};
use std::path::PathBuf;

use anyhow::{Context, Result};
use cuqmc::{Dtype, Element};

use super::{Encoding, SampleFile, npy};
use crate::wrong_call;

/// NumPy's own limit, which keeps a damaged length from being allocated.
const LONGEST_HEADER: u64 = 10_000;

/// A `.npy` or `.bin` file, positioned at its first value.
pub struct SampleReader {
    path: PathBuf,
    reader: BufReader<File>,
    data_bytes: u64,
    swapped: bool,
    /// What a `.npy` file says of itself.
    pub header: Option<(Dtype, Vec<u64>)>,
}

impl SampleReader {
    pub fn open(file: &SampleFile) -> Result<Self> {
        let (path, name) = (file.path.clone(), file.path.display());
        if file.encoding == Encoding::Csv {
            return Err(wrong_call(format!(
                "{name} is text, which need not keep every bit; use .npy or .bin"
            )));
        }
        let mut reader =
            BufReader::new(File::open(&path).with_context(|| format!("cannot read {name}"))?);
        let (mut header, mut swapped) = (None, false);
        if file.encoding == Encoding::Npy {
            let damaged = |why: String| wrong_call(format!("{name} cannot be checked: {why}"));
            let parsed = npyz::NpyHeader::from_reader((&mut reader).take(LONGEST_HEADER)).map_err(
                |why| match why.kind() {
                    ErrorKind::UnexpectedEof => {
                        damaged("it is no .npy file, or its header is cut short".into())
                    }
                    _ => damaged(format!("it is no .npy file ({why})")),
                },
            )?;
            if parsed.order() == npyz::Order::Fortran {
                return Err(damaged(
                    "it is in Fortran order; save numpy.ascontiguousarray of it".into(),
                ));
            }
            let found = parsed.dtype().descr().replace('\'', "");
            let known = Dtype::ALL
                .iter()
                .find(|&&dtype| found.get(1..) == npy::type_string(dtype).get(1..));
            let dtype = *known.ok_or_else(|| {
                damaged(format!("its type is {found}; use f4, f8, f2, u4, or u2 for bf16"))
            })?;
            swapped = found != npy::type_string(dtype);
            header = Some((dtype, parsed.shape().to_vec()));
        }
        let data_bytes =
            reader.get_ref().metadata()?.len().saturating_sub(reader.stream_position()?);
        Ok(Self { path, reader, data_bytes, swapped, header })
    }

    /// Refuses a file that does not hold an array of this type and shape, or the same flattened.
    pub fn expect(&self, dtype: Dtype, shape: &[u64]) -> Result<()> {
        let (name, wanted) = (self.path.display(), npy::tuple(shape));
        let len: u64 = shape.iter().product();
        if let Some((_, found)) = &self.header {
            let found_len =
                found.iter().try_fold(1u64, |product, &extent| product.checked_mul(extent));
            if found != shape && (found.len() == shape.len() || found_len != Some(len)) {
                let found = npy::tuple(found);
                return Err(wrong_call(format!(
                    "{name} has shape {found}, but the options describe {wanted}"
                )));
            }
        }
        let (bytes, expected) = (self.data_bytes, len * dtype.size() as u64);
        if bytes != expected {
            let (dtype, fault) =
                (dtype.name(), if bytes < expected { "is cut short" } else { "has extra bytes" });
            return Err(wrong_call(format!(
                "{name} holds {bytes} bytes of values, but {dtype} of shape {wanted} has {expected}; \
                 it {fault}, or the options are not those that made it"
            )));
        }
        Ok(())
    }

    pub fn read<T: Element>(&mut self, values: &mut [T]) -> Result<()> {
        let bytes: &mut [u8] = bytemuck::cast_slice_mut(values);
        self.reader
            .read_exact(bytes)
            .with_context(|| format!("cannot read {}", self.path.display()))?;
        if self.swapped {
            bytes.chunks_mut(size_of::<T>()).for_each(<[u8]>::reverse);
        }
        Ok(())
    }
}
