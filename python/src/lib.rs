//! `cuqmc._native`, the extension module of the Python package. It only translates: the rules are
//! the library's, and the documented interface is in `python/cuqmc`.

mod array;
mod call;
mod device_array;
mod generator;
mod integrate;
mod job;
mod keywords;
mod measure;
mod processor;
mod request;
mod simulate;

use pyo3::prelude::*;

// Its caches are locked only under the interpreter's lock, so that no fork finds them locked.
#[pymodule(gil_used = true)]
mod _native {
    use std::ffi::OsString;
    use std::io::Write;

    use cuqmc::{Family, Sampler};
    use pyo3::prelude::*;
    use pyo3::types::PyTuple;

    #[pymodule_export]
    use crate::call::{CudaError, CuqmcWarning};
    #[pymodule_export]
    use crate::device_array::DeviceArray;
    #[pymodule_export]
    use crate::generator::Generator;
    #[pymodule_export]
    use crate::integrate::integrate;
    #[pymodule_export]
    use crate::job::Job;
    #[pymodule_export]
    use crate::measure::{discrepancy, noise, quality};
    #[pymodule_export]
    use crate::simulate::Transform;

    /// Runs the `cuqmc` command, and returns its exit status.
    #[pyfunction]
    fn command(py: Python, arguments: Vec<OsString>) -> PyResult<u8> {
        crate::call::detached(py, || {
            let status = cuqmc_cli::run(arguments);
            // A Rust program does this as it ends, and ignores a failure too.
            let _ = std::io::stdout().flush();
            Ok(status)
        })
    }

    #[pymodule_init]
    fn add_constants(module: &Bound<PyModule>) -> PyResult<()> {
        let py = module.py();
        let samplers: Vec<&str> = Sampler::all().map(Sampler::name).collect();
        let sequences = Family::ALL.iter().map(|family| family.name());
        module.add("SAMPLERS", PyTuple::new(py, samplers)?)?;
        module.add("SEQUENCES", PyTuple::new(py, sequences)?)?;
        module.add("__version__", env!("CARGO_PKG_VERSION"))
    }
}
