//! Reads samples that another program produced, from a file or a pipe, in bounded memory.

use std::fs::File;
use std::io::{self, ErrorKind, Read, Seek};

use anyhow::{Context, Result};
use cuqmc::half::{bf16, f16};
use cuqmc::internal::npy::{Header, MAGIC};
use cuqmc::{Dtype, Element};

use super::csv::Csv;
use super::file::SampleFile;
use super::fortran::{BLOCK_BYTES, Transposed};
use super::input::Input;
use super::{binary, npy};
use crate::output::named_format;
use crate::wrong_call;

/// Call [`expect`](Self::expect), then [`read`](Self::read) every value, then
/// [`finish`](Self::finish). Values come in C order, whatever the order of the file.
pub struct SampleReader {
    name: String,
    state: State,
    header: Option<Header>,
    is_text: bool,
    dtype: Option<Dtype>,
    shape: Option<Vec<u64>>,
    expected: Vec<u64>,
}

#[derive(Default)]
enum State {
    Unread(Input),
    /// Text whose lines have been counted.
    Counted(File),
    Bytes(Box<dyn Read>),
    Text(Box<Csv<'static>>),
    #[default]
    Failed,
}

impl SampleReader {
    /// Without a `format`, the extension tells it, or else the first bytes do.
    pub fn open(file: &SampleFile, format: Option<&str>) -> Result<Self> {
        let name = match file.path.as_os_str() == "-" {
            true => "standard input".to_owned(),
            false => file.path.display().to_string(),
        };
        let mut input = Input::open(&file.path).with_context(|| format!("cannot read {name}"))?;
        let format = match format.or(named_format(&file.path, SampleFile::FORMATS)) {
            _ if format.is_none() && input.head().starts_with(MAGIC) => "npy".to_owned(),
            Some(format) => format.to_ascii_lowercase(),
            None => if looks_like_text(input.head()) { "csv" } else { "bin" }.to_owned(),
        };
        let header = (format == "npy").then(|| Header::read(&mut input)).transpose();
        let header = header.map_err(|error| explain(&name, error))?;
        let dtype = match &header {
            Some(header) => Some(binary::dtype_of(header).ok_or_else(|| {
                let found = &header.type_name;
                refuse(
                    &name,
                    format!("its type is {found}; use f4, f8, f2, u4, i8, or u2 for bf16"),
                )
            })?),
            None => (format == "csv").then(|| suggested_dtype(input.head())),
        };
        let (shape, is_text) = (header.as_ref().map(|it| it.shape.clone()), format == "csv");
        Ok(Self {
            name,
            state: State::Unread(input),
            header,
            is_text,
            dtype,
            shape,
            expected: vec![],
        })
    }

    pub fn is_text(&self) -> bool {
        self.is_text
    }

    /// The type that a `.npy` file states, or that the first lines of text suggest.
    pub fn dtype(&self) -> Option<Dtype> {
        self.dtype
    }

    /// The shape that a `.npy` file states, or the rows and columns of text, which are counted.
    pub fn shape(&mut self) -> Result<Option<Vec<u64>>> {
        match std::mem::take(&mut self.state) {
            State::Unread(input) if self.is_text => {
                let (file, dtype, shape) =
                    count(input).map_err(|error| explain(&self.name, error))?;
                (self.state, self.dtype, self.shape) =
                    (State::Counted(file), Some(dtype), Some(shape));
            }
            other => self.state = other,
        }
        Ok(self.shape.clone())
    }

    /// Refuses a file that does not hold an array of this type and shape, or the same reshaped to
    /// fewer or more axes. The length of a pipe shows only while it is read.
    pub fn expect(&mut self, dtype: Dtype, shape: &[u64]) -> Result<()> {
        self.expected = shape.to_vec();
        self.check_shape()?;
        let size = self.header.as_ref().map_or(dtype.size(), |header| header.size);
        let bytes = shape.iter().product::<u64>() * size as u64;
        let text = |source: Box<dyn Read>| {
            let csv = Csv::new(source, Some(dtype)).map_err(|error| explain(&self.name, error));
            csv.map(|csv| State::Text(Box::new(csv)))
        };
        self.state = match (std::mem::take(&mut self.state), &self.header) {
            (State::Counted(file), _) => text(Box::new(file))?,
            (State::Unread(input), _) if self.is_text => text(Box::new(input))?,
            (State::Unread(input), Some(header)) if header.is_fortran && header.shape.len() > 1 => {
                let mut file = input.into_file(bytes + 1).map_err(|it| explain(&self.name, it))?;
                let found = file.metadata()?.len().saturating_sub(file.stream_position()?);
                self.check_length(Some(found), bytes)?;
                State::Bytes(Box::new(Transposed::new(file, &header.shape, size, BLOCK_BYTES)))
            }
            (State::Unread(mut input), _) => {
                self.check_length(input.remaining()?, bytes)?;
                State::Bytes(Box::new(input))
            }
            _ => State::Failed,
        };
        Ok(())
    }

    pub fn read<T: Element>(&mut self, values: &mut [T]) -> Result<()> {
        let outcome = match &mut self.state {
            State::Bytes(source) => binary::read(source, self.header.as_ref(), values),
            State::Text(csv) => values.iter_mut().try_for_each(|value| {
                *value = element(csv.next_value()?.ok_or(ErrorKind::UnexpectedEof)?);
                Ok(())
            }),
            _ => Err(io::Error::other("its type and shape were not stated")),
        };
        outcome.map_err(|error| match error.kind() {
            ErrorKind::UnexpectedEof => self.wrong_length("is cut short"),
            _ => explain(&self.name, error),
        })
    }

    /// Refuses what goes on past the last value.
    pub fn finish(&mut self) -> Result<()> {
        let goes_on = match &mut self.state {
            State::Bytes(source) => source.read(&mut [0]).map(|count| count > 0),
            State::Text(csv) => csv.next_value().map(|value| value.is_some()),
            _ => Ok(false),
        };
        if goes_on.map_err(|error| explain(&self.name, error))? {
            return Err(self.wrong_length("has extra values"));
        }
        if let State::Text(csv) = &self.state {
            self.shape = Some(csv.shape.to_vec());
        }
        self.check_shape()
    }

    fn check_shape(&self) -> Result<()> {
        let (Some(found), shape) = (&self.shape, &self.expected) else { return Ok(()) };
        let len = found.iter().try_fold(1u64, |product, &extent| product.checked_mul(extent));
        // One number on each line is text's flat array.
        let is_reshaped = found.len() != shape.len() || self.is_text && found[1] == 1;
        if found == shape || is_reshaped && len == Some(shape.iter().product()) {
            return Ok(());
        }
        let (name, found, wanted) = (&self.name, npy::tuple(found), npy::tuple(shape));
        Err(wrong_call(format!("{name} has shape {found}, but the options describe {wanted}")))
    }

    fn check_length(&self, found: Option<u64>, expected: u64) -> Result<()> {
        let Some(found) = found.filter(|&found| found != expected) else { return Ok(()) };
        let fault = if found < expected { "is cut short" } else { "has extra bytes" };
        Err(self.wrong_length(&format!("{fault}: it has {found} bytes of values, not {expected}")))
    }

    fn wrong_length(&self, fault: &str) -> anyhow::Error {
        let (name, wanted) = (&self.name, npy::tuple(&self.expected));
        wrong_call(format!(
            "{name} {fault}; the options describe shape {wanted}, so check that they and --dtype \
             are those that made it"
        ))
    }
}

fn refuse(name: &str, cause: impl std::fmt::Display) -> anyhow::Error {
    wrong_call(format!("{name} cannot be used: {cause}"))
}

fn explain(name: &str, error: io::Error) -> anyhow::Error {
    match error.kind() {
        ErrorKind::InvalidData => refuse(name, error),
        _ => anyhow::Error::from(error).context(format!("cannot read {name}")),
    }
}

/// Binary samples have control characters, or else no line that is just numbers.
fn looks_like_text(head: &[u8]) -> bool {
    let text = cuqmc::internal::text::decode(&head[..head.len().min(1 << 14)]);
    let is_row = |line: &str| line.is_ascii() && line.contains(|c: char| c.is_ascii_digit());
    !text.contains(|c: char| c.is_ascii_control() && !"\t\r\n\u{1a}".contains(c))
        && text.split(['\r', '\n']).any(is_row)
}

/// The head may stop within a row, so an error only ends the look.
fn suggested_dtype(head: &[u8]) -> Dtype {
    let Ok(mut csv) = Csv::new(head, None) else { return Dtype::F32 };
    while let Ok(Some(_)) = csv.next_value() {}
    csv.suggested_dtype()
}

/// Reads text to its end, and returns it from its start, with its likely type and its shape.
fn count(input: Input) -> io::Result<(File, Dtype, Vec<u64>)> {
    // What is wrong with the first lines is said before a pipe is copied.
    Csv::new(input.head(), None)?.next_value()?;
    let mut file = input.into_file(u64::MAX)?;
    let mut csv = Csv::new(&file, None)?;
    while csv.next_value()?.is_some() {}
    let (dtype, shape) = (csv.suggested_dtype(), csv.shape.to_vec());
    drop(csv);
    if shape[0] == 0 {
        return Err(io::Error::new(ErrorKind::InvalidData, "it holds no line of numbers"));
    }
    file.rewind()?;
    Ok((file, dtype, shape))
}

/// A number that the type holds exactly.
fn element<T: Element>(value: f64) -> T {
    use bytemuck::cast;
    match T::DTYPE {
        Dtype::F64 => cast(value),
        Dtype::F16 => cast(f16::from_f64(value)),
        Dtype::Bf16 => cast(bf16::from_f64(value)),
        Dtype::U32 => cast(value as u32),
        _ => cast(value as f32),
    }
}
