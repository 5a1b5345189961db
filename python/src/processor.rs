//! Where a call computes. Threads and GPUs are slow to open, so they are kept for later calls.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

use cuqmc::cuda::Cuda;
use cuqmc::internal::InstructionSet;
use cuqmc::internal::options::{find_named, whole_number};
use cuqmc::{Backend, Cpu};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::call::{detached, guarded};
use crate::keywords::{Keywords, whole};

// Both are locked only by a thread that holds the interpreter's lock, so no fork finds them locked.
/// By the number of threads.
static CPUS: Mutex<BTreeMap<usize, Cpu>> = Mutex::new(BTreeMap::new());
/// By the device's number.
static GPUS: Mutex<BTreeMap<u32, Arc<Backend>>> = Mutex::new(BTreeMap::new());

/// The keywords `backend`, `threads` and `isa`.
pub struct Processor {
    backend: &'static str,
    /// The 1 of `cuda:1`.
    ordinal: Option<u32>,
    threads: Option<usize>,
    isa: Option<InstructionSet>,
}

impl Processor {
    pub fn new(keywords: &mut Keywords) -> PyResult<Self> {
        let backend = keywords.take("backend", |name| {
            let name: String = name.extract()?;
            guarded(|| match name.strip_prefix("cuda:") {
                Some(number) => Ok(("cuda", Some(whole_number(number)?))),
                None => {
                    Ok((find_named("back end", &name, ["auto", "cpu", "cuda"], |it| it)?, None))
                }
            })
        })?;
        let (backend, ordinal) = backend.unwrap_or(("auto", None));
        let isa = keywords.take("isa", |name| {
            let (name, all): (String, _) = (name.extract()?, InstructionSet::ALL.iter().copied());
            guarded(|| Ok(find_named("instruction set", &name, all, InstructionSet::name)?))
        })?;
        if isa.is_some() && backend == "cuda" {
            return Err(PyValueError::new_err("isa is for the CPU; drop it, or backend=\"cuda\""));
        }
        let backend = if isa.is_some() { "cpu" } else { backend };
        Ok(Self { backend, ordinal, threads: keywords.take("threads", whole)?, isa })
    }

    pub fn cpu(&self) -> PyResult<Cpu> {
        let cpu = cpu(self.threads)?;
        match self.isa {
            Some(set) => guarded(|| Ok(cpu.instruction_set(set)?)),
            None => Ok(cpu),
        }
    }

    /// A CPU fills host memory faster than a GPU can send it, so `auto` opens no device for that.
    pub fn for_fill(&self, py: Python) -> PyResult<Arc<Backend>> {
        if self.backend == "cuda" { self.gpu(py) } else { Ok(Arc::new(self.cpu()?.into())) }
    }

    /// For validation, `auto` takes a GPU if there is one.
    pub fn for_check(&self, py: Python) -> PyResult<Arc<Backend>> {
        match (self.backend == "auto").then(|| self.gpu(py)) {
            Some(Err(error)) if !error.is_instance_of::<crate::call::CudaError>(py) => Err(error),
            Some(Ok(gpu)) => Ok(gpu),
            _ => self.for_fill(py),
        }
    }

    /// The GPU that was named, or else the one that the program has made current.
    fn gpu(&self, py: Python) -> PyResult<Arc<Backend>> {
        gpu(py, self.ordinal.map_or_else(|| detached(py, || Ok(Cuda::current_device())), Ok)?)
    }

    /// The GPU that owns a range of memory, which must be the `claimed` one.
    pub fn for_device_memory(
        &self,
        py: Python,
        address: u64,
        bytes: u64,
        claimed: Option<u32>,
    ) -> PyResult<Arc<Backend>> {
        if self.backend == "cpu" {
            return Err(PyValueError::new_err("the CPU cannot fill a device array; use a GPU"));
        }
        let ordinal = detached(py, || Ok(Cuda::device_of(address, bytes)?))?;
        for (who, says) in [("out says that it is on", claimed), ("backend names", self.ordinal)] {
            if let Some(other) = says.filter(|&other| other != ordinal) {
                return Err(PyValueError::new_err(format!(
                    "{who} device {other}, but the array's memory is on device {ordinal}"
                )));
            }
        }
        gpu(py, ordinal)
    }
}

/// The GPU of the keyword `device`.
pub fn device(py: Python, name: &str) -> PyResult<Arc<Backend>> {
    let ordinal = match name.strip_prefix("cuda:").map(whole_number) {
        Some(Ok(ordinal)) => ordinal,
        None if name == "cuda" => detached(py, || Ok(Cuda::current_device()))?,
        _ => {
            return Err(PyValueError::new_err(format!(
                "no device is called `{name}`; use \"cpu\", \"cuda\" or a name such as \"cuda:1\""
            )));
        }
    };
    gpu(py, ordinal)
}

/// The CPU on so many threads, or on every core.
pub fn cpu(threads: Option<usize>) -> PyResult<Cpu> {
    let Some(count) = threads else { return Ok(Cpu::new()) };
    let mut cpus = CPUS.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(cpu) = cpus.get(&count) {
        return Ok(cpu.clone());
    }
    let cpu = guarded(|| Ok(Cpu::new().threads(count)?))?;
    // Counts above the number of cores all share one pool.
    let cpu = cpus.entry(cpu.thread_count()).or_insert(cpu).clone();
    cpus.insert(count, cpu.clone());
    Ok(cpu)
}

fn gpu(py: Python, ordinal: u32) -> PyResult<Arc<Backend>> {
    let gpus = || GPUS.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(gpu) = gpus().get(&ordinal) {
        return Ok(gpu.clone());
    }
    let opened = detached(py, || Ok(Arc::new(Cuda::on_device(ordinal)?.into())))?;
    Ok(gpus().entry(ordinal).or_insert(opened).clone())
}
