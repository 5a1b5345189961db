//! Files of samples: `.npy`, `.bin` and `.csv`.

mod npy;
mod read;
mod text;

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;
use std::str::FromStr;

use anyhow::Result;
use cuqmc::{Backend, Dtype, Element, Request};
use indicatif::ProgressBar;
pub use read::SampleReader;
use serde_json::json;
use text::Table;

use crate::args::{BackendArgs, describe};
use crate::output::{check_room, note, print_json, say, write_file};
use crate::progress;

/// Coordinates computed at a time. It bounds memory, whatever the size of the output.
pub const CHUNK: usize = 1 << 21;

/// Calls a function that is generic over [`Element`] with the type that a [`Dtype`] names.
macro_rules! with_element {
    ($dtype:expr, $function:ident($($argument:expr),* $(,)?)) => {
        match $dtype {
            cuqmc::Dtype::F64 => $function::<f64>($($argument),*),
            cuqmc::Dtype::F16 => $function::<cuqmc::half::f16>($($argument),*),
            cuqmc::Dtype::Bf16 => $function::<cuqmc::half::bf16>($($argument),*),
            cuqmc::Dtype::U32 => $function::<u32>($($argument),*),
            _ => $function::<f32>($($argument),*),
        }
    };
}
pub(crate) use with_element;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Encoding {
    Npy,
    Raw,
    Csv,
    Json,
}

/// A path whose extension names an encoding.
#[derive(Clone, Debug)]
pub struct SampleFile {
    pub path: PathBuf,
    encoding: Encoding,
}

impl FromStr for SampleFile {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, &'static str> {
        let path = PathBuf::from(text);
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        let encoding = match extension.to_str() {
            Some("npy") => Encoding::Npy,
            Some("bin") => Encoding::Raw,
            Some("csv") => Encoding::Csv,
            _ => return Err("the name must end in .npy, .csv or .bin"),
        };
        Ok(Self { path, encoding })
    }
}

/// Computes a request into a file, or without one, onto standard output.
pub fn export(
    request: &Request,
    dtype: Dtype,
    backend: &BackendArgs,
    file: Option<&SampleFile>,
    json: bool,
) -> Result<()> {
    request.check_dtype(dtype)?;
    let backend = backend.open()?;
    for warning in request.warnings() {
        note!("warning: {warning}");
    }
    let mut summary =
        json!({ "backend": backend.name(), "dtype": dtype.name(), "shape": request.shape() });
    let Some(file) = file else {
        if let Backend::Cuda(_) = backend {
            note!("using {}", describe(&backend));
        }
        let (mut out, bar) = (BufWriter::new(io::stdout().lock()), ProgressBar::hidden());
        if json {
            // The points are streamed as the last member, so that memory stays flat.
            write!(out, "{},\"points\":[", summary.to_string().trim_end_matches('}'))?;
            with_element!(dtype, encode(request, &backend, Encoding::Json, &mut out, &bar))?;
            writeln!(out, "]}}")?;
        } else {
            with_element!(dtype, encode(request, &backend, Encoding::Csv, &mut out, &bar))?;
        }
        return Ok(out.flush()?);
    };
    let least_bytes_each = if file.encoding == Encoding::Csv { 2 } else { dtype.size() };
    check_room(&file.path, request.len() as u64 * least_bytes_each as u64)?;
    write_file(&file.path, |out| {
        let bar = progress::bar(request.len() as u64, "writing");
        with_element!(dtype, encode(request, &backend, file.encoding, out, &bar))
    })?;
    if json {
        summary["file"] = file.path.to_string_lossy().into();
        return print_json(&summary);
    }
    let (path, shape) = (file.path.display(), npy::tuple(&request.shape()));
    say!("wrote {path}: {} of shape {shape}, on {}", dtype.name(), describe(&backend));
    Ok(())
}

fn encode<T: Element>(
    request: &Request,
    backend: &Backend,
    encoding: Encoding,
    out: &mut dyn Write,
    bar: &ProgressBar,
) -> Result<()> {
    let shape = request.shape();
    if encoding == Encoding::Npy {
        out.write_all(&npy::header(T::DTYPE, &shape))?;
    }
    let mut table = Table::new(shape[shape.len() - 1], T::DTYPE, encoding == Encoding::Json);
    let mut buffer = vec![T::zeroed(); request.len().min(CHUNK)];
    for chunk in request.chunks(CHUNK) {
        let values = &mut buffer[..chunk.len()];
        backend.fill(&chunk, values)?;
        match encoding {
            Encoding::Npy | Encoding::Raw => out.write_all(bytemuck::cast_slice(values))?,
            Encoding::Csv | Encoding::Json => {
                values.iter().try_for_each(|&value| table.put(value.into(), out))?
            }
        }
        bar.inc(values.len() as u64);
    }
    Ok(())
}
