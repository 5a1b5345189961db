//! Reading a call's keyword arguments, with errors that name them.

use std::path::{Path, PathBuf};
use std::str::FromStr;

use cuqmc::internal::options::whole_number;
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyByteArray, PyBytes, PyDict, PySet, PyString};

/// The keywords that have not been read yet. `None` counts as not given.
pub struct Keywords<'py> {
    left: Bound<'py, PyDict>,
    known: Vec<&'static str>,
}

impl<'py> Keywords<'py> {
    pub fn new(given: &Bound<'py, PyDict>) -> PyResult<Self> {
        Ok(Self { left: given.copy()?, known: Vec::new() })
    }

    /// The value of the keyword `name`, as `read` understands it.
    pub fn take<T>(
        &mut self,
        name: &'static str,
        read: impl FnOnce(&Bound<'py, PyAny>) -> PyResult<T>,
    ) -> PyResult<Option<T>> {
        self.known.push(name);
        let Some(value) = self.left.get_item(name)? else { return Ok(None) };
        self.left.del_item(name)?;
        (!value.is_none()).then(|| argument(name, &value, read)).transpose()
    }

    /// The same for a keyword that has no default.
    pub fn require<T>(
        &mut self,
        name: &'static str,
        read: impl FnOnce(&Bound<'py, PyAny>) -> PyResult<T>,
    ) -> PyResult<T> {
        self.take(name, read)?.ok_or_else(|| PyTypeError::new_err(format!("{name} is needed")))
    }

    /// Whether the keyword is there to be read.
    pub fn has(&self, name: &str) -> PyResult<bool> {
        Ok(self.left.get_item(name)?.is_some_and(|value| !value.is_none()))
    }

    pub fn flag(&mut self, name: &'static str) -> PyResult<bool> {
        let truth = |value: &Bound<PyAny>| match is_text(value) {
            true => Err(PyTypeError::new_err("give True or False, not a string")),
            false => value.is_truthy(),
        };
        Ok(self.take(name, truth)?.unwrap_or(false))
    }

    /// Refuses the keywords that nobody has read.
    pub fn finish(mut self) -> PyResult<()> {
        let Some((unknown, _)) = self.left.iter().next() else { return Ok(()) };
        self.known.sort_unstable();
        Err(PyTypeError::new_err(format!(
            "there is no option `{unknown}` here; the options are {}",
            self.known.join(", ")
        )))
    }
}

/// Reads a value, and puts its name in front of a complaint about it.
pub fn argument<'py, T>(
    name: &str,
    value: &Bound<'py, PyAny>,
    read: impl FnOnce(&Bound<'py, PyAny>) -> PyResult<T>,
) -> PyResult<T> {
    let py = value.py();
    read(value).map_err(|error| {
        let message = format!("{name}: {}", error.value(py));
        if error.is_instance_of::<PyTypeError>(py) {
            PyTypeError::new_err(message)
        } else if error.is_instance_of::<PyValueError>(py) {
            PyValueError::new_err(message)
        } else {
            error
        }
    })
}

/// An integer, or anything else that the command would take for one, such as `1e6`.
pub fn whole<T: TryFrom<u128>>(value: &Bound<PyAny>) -> PyResult<T> {
    match value.extract::<u64>().map(|number| T::try_from(number.into())) {
        Ok(Ok(number)) => Ok(number),
        _ => whole_number(&value.str()?.to_cow()?).map_err(value_error),
    }
}

/// Any number of them.
pub fn wholes<T: TryFrom<u128>>(values: &Bound<PyAny>) -> PyResult<Vec<T>> {
    if is_text(values) || values.is_instance_of::<PySet>() || values.is_instance_of::<PyDict>() {
        let kind = values.get_type().name()?;
        return Err(PyTypeError::new_err(format!("give a sequence of numbers, not a {kind}")));
    }
    // An array makes Python's own integers far sooner all at once.
    let list = values.getattr_opt("tolist")?.map(|to_list| to_list.call0()).transpose()?;
    list.as_ref().unwrap_or(values).try_iter()?.map(|value| whole(&value?)).collect()
}

/// Rows of them.
pub fn table<T: TryFrom<u128>>(rows: &Bound<PyAny>) -> PyResult<Vec<Vec<T>>> {
    rows.try_iter()?.map(|row| wholes(&row?)).collect()
}

/// One of them, or any number.
pub fn one_or_more<T: TryFrom<u128>>(value: &Bound<PyAny>) -> PyResult<Vec<T>> {
    if value.try_iter().is_ok() { wholes(value) } else { Ok(vec![whole(value)?]) }
}

/// Exactly `N` of them.
pub fn tuple<const N: usize>(values: &Bound<PyAny>) -> PyResult<[u32; N]> {
    let wrong = |all: Vec<u32>| value_error(format!("give {N} numbers, not {}", all.len()));
    wholes(values)?.try_into().map_err(wrong)
}

/// What a string names.
pub fn named<T: FromStr<Err: ToString>>(value: &Bound<PyAny>) -> PyResult<T> {
    value.extract::<String>()?.parse().map_err(value_error)
}

/// A name or a file, from `str` or `bytes`, or a file from a path object.
pub fn path(value: &Bound<PyAny>) -> PyResult<PathBuf> {
    let path: PathBuf = value.py().import("os")?.call_method1("fsdecode", (value,))?.extract()?;
    // `pathlib` drops the `./` that tells a file from a name.
    Ok(if is_text(value) { path } else { Path::new(".").join(path) })
}

fn is_text(value: &Bound<PyAny>) -> bool {
    value.is_instance_of::<PyString>()
        || value.is_instance_of::<PyBytes>()
        || value.is_instance_of::<PyByteArray>()
}

fn value_error(error: impl ToString) -> PyErr {
    PyValueError::new_err(error.to_string())
}
