//! Computes samples into a file, a chunk at a time.

use std::ffi::OsString;
use std::io::Write;

use anyhow::Result;
use cuqmc::{Backend, Dtype, Element, Request, with_element};
use indicatif::ProgressBar;
use serde_json::json;

use super::file::SampleFile;
use super::npy;
use super::text::Table;
use crate::args::{BackendArgs, describe};
use crate::output::{
    OutputFile, check_room, choose_formats, is_standard_output, note, print_json, say, write_file,
};
use crate::progress;

/// Coordinates computed at a time. It bounds memory, whatever the size of the output.
const CHUNK: usize = 1 << 21;

/// Computes a request into a file, or without one, onto standard output.
pub fn export(
    request: &Request,
    dtype: Dtype,
    backend: &BackendArgs,
    file: Option<OutputFile>,
    stated_format: Option<&'static str>,
    json: bool,
) -> Result<()> {
    let mut file = file.unwrap_or(OsString::from("-").into());
    choose_formats([&mut file], SampleFile::FORMATS, stated_format)?;
    request.check_dtype(dtype)?;
    let backend = backend.open_for(cuqmc::Work::Fill)?;
    let warnings = request.warnings();
    for warning in &warnings {
        note!("warning: {warning}");
    }
    let mut summary = json!({
        "backend": backend.name(),
        "dtype": dtype.name(),
        "shape": request.shape(),
        "warnings": warnings,
    });
    let (path, format) = (&file.path, file.format.unwrap_or("csv"));
    let is_printed = is_standard_output(path);
    if is_printed && matches!(backend, Backend::Cuda(_)) {
        note!("using {}", describe(&backend));
    }
    if json && path.as_os_str() == "-" && stated_format.is_none() {
        // The points are streamed as the last member, so that memory stays flat.
        return write_file(path, |out| {
            let text = summary.to_string();
            write!(out, "{},\"points\":[", &text[..text.len() - 1])?;
            with_element!(dtype, T => encode::<T>(request, &backend, "json", out, &ProgressBar::hidden()))?;
            Ok(writeln!(out, "]}}")?)
        });
    }
    let least_bytes_each = if format == "csv" { 2 } else { dtype.size() };
    check_room(path, request.len() as u64 * least_bytes_each as u64)?;
    write_file(path, |out| {
        let bar = match is_printed {
            true => ProgressBar::hidden(),
            false => progress::bar(request.len() as u64, "writing"),
        };
        with_element!(dtype, T => encode::<T>(request, &backend, format, out, &bar))
    })?;
    if json {
        summary["file"] = path.to_string_lossy().into();
        print_json(&summary)?;
    } else if !is_printed {
        let (path, shape) = (path.display(), npy::tuple(&request.shape()));
        say!("wrote {path}: {} of shape {shape}, on {}", dtype.name(), describe(&backend));
    }
    Ok(())
}

fn encode<T: Element>(
    request: &Request,
    backend: &Backend,
    format: &str,
    out: &mut dyn Write,
    bar: &ProgressBar,
) -> Result<()> {
    let shape = request.shape();
    if format == "npy" {
        out.write_all(&npy::header(T::DTYPE, &shape))?;
    }
    let mut table = Table::new(shape[shape.len() - 1], format == "json");
    let mut buffer = vec![T::zeroed(); request.len().min(CHUNK)];
    for chunk in request.chunks(CHUNK) {
        let values = &mut buffer[..chunk.len()];
        backend.fill(&chunk, values)?;
        match format {
            "npy" | "bin" => out.write_all(bytemuck::cast_slice(values))?,
            _ => table.write(values, out)?,
        }
        bar.inc(values.len() as u64);
    }
    Ok(())
}
