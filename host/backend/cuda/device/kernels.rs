//! Loading kernels and their tables, and launching them.

use std::collections::HashMap;
use std::ffi::c_void;
use std::ptr::{from_ref, null_mut};

use cuqmc_kernels::Quad;
use cust::context::CurrentContext;
use cust::memory::DeviceBuffer;
use cust::module::Module;
use cust::sys::{self, CUdeviceptr, CUstream};

use super::context::Context;
use super::status::{Code, Status};
use crate::error::{CudaError, Result};
use crate::ptx::{self, Launch};
use crate::request::Request;

/// The tables of so many different requests stay on the device.
const TABLES_KEPT: usize = 16;

/// Device memory that a kernel may write, and the stream that orders it.
#[derive(Clone, Copy)]
pub struct Target {
    pub address: CUdeviceptr,
    pub bytes: u64,
    pub stream: CUstream,
}

/// A kernel, and the module that has it.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    pub ptx: &'static str,
    pub name: &'a str,
}

impl<'a> Entry<'a> {
    fn of_samplers(name: &'a str) -> Self {
        Self { ptx: ptx::SAMPLERS, name }
    }
}

/// What is on the device. All of it is loaded on first use, in the current context.
#[derive(Default)]
pub struct Kernels {
    /// By the address of a module's text, and the entry that it was cut to.
    modules: HashMap<(usize, String), Module>,
    /// The last used is last. Each request keeps its table alive, so that equal addresses on the
    /// host mean equal tables.
    tables: Vec<(Request, DeviceBuffer<u32>)>,
}

impl Kernels {
    /// Loads the smallest kernel, to learn whether the driver takes the PTX.
    pub fn probe(&mut self, context: &Context) -> Result<()> {
        self.module(context, Entry::of_samplers("u32_to_f32"))?;
        Ok(())
    }

    /// Queues the launch's kernel, and the one that follows it if there is one.
    pub fn queue(&mut self, context: &Context, launch: &Launch, target: Target) -> Result<()> {
        let request = &launch.request;
        let [table, quads] = self.table(request)?;
        let arguments = [
            argument(request.settings()),
            argument(&launch.job),
            argument(&table),
            argument(&quads),
            argument(&target.address),
            argument(&target.bytes),
        ];
        self.launch(
            context,
            Entry::of_samplers(&launch.entry),
            launch.threads,
            target.stream,
            &arguments,
        )?;
        if let Some(entry) = launch.then {
            let values = request.len() as u64;
            let arguments = [argument(&target.address), argument(&values)];
            self.launch(context, Entry::of_samplers(entry), values, target.stream, &arguments)?;
        }
        Ok(())
    }

    /// The arguments must be the entry's.
    pub fn launch(
        &mut self,
        context: &Context,
        entry: Entry,
        threads: u64,
        stream: CUstream,
        arguments: &[*mut c_void],
    ) -> Result<(), CudaError> {
        let (module, entry) = (self.module(context, entry)?, entry.name);
        let function = module.get_function(entry).running(entry)?;
        let suggested = function.suggested_launch_configuration(0, 256.into());
        let (blocks_to_fill_device, block) = suggested.running(entry)?;
        // Threads loop over the work. A few times as many as fit at once even out their ends.
        let most_blocks = 4 * u64::from(blocks_to_fill_device);
        let blocks = threads.div_ceil(block.into()).min(most_blocks).max(1) as u32;
        let (function, arguments) = (function.to_raw(), arguments.as_ptr().cast_mut());
        // SAFETY: the arguments match the entry's parameters, and the entry writes only to the
        // target among them. `cust` cannot launch on a stream that it did not create.
        unsafe {
            sys::cuLaunchKernel(
                function,
                blocks,
                1,
                1,
                block,
                1,
                1,
                0,
                stream,
                arguments,
                null_mut(),
            )
        }
        .running(entry)
    }

    /// Each entry is a module of its own, because the driver compiles all that it is given.
    fn module(
        &mut self,
        context: &Context,
        Entry { ptx, name }: Entry,
    ) -> Result<&Module, CudaError> {
        let key = (ptx.as_ptr().addr(), name.to_owned());
        if !self.modules.contains_key(&key) {
            let module = match Module::from_ptx(ptx::cut_to(ptx, name), &[]).code() {
                Ok(module) => module,
                Err(code @ Code::OUT_OF_MEMORY) => Err(code.during(format!("loading {name}")))?,
                Err(code) => Err(CudaError::PtxRefused {
                    device: context.describe()?,
                    reason: code.reason(),
                })?,
            };
            self.modules.insert(key.clone(), module);
        }
        Ok(&self.modules[&key])
    }

    /// The address of the request's table on the device, and its length in quads.
    pub fn table(&mut self, request: &Request) -> Result<[u64; 2], CudaError> {
        let table = request.table();
        if table.is_empty() {
            // Aligned and not null, as an empty slice in a kernel must be.
            return Ok([align_of::<Quad>() as u64, 0]);
        }
        let found = (self.tables.iter()).position(|(kept, _)| std::ptr::eq(kept.table(), table));
        let kept = match found {
            Some(place) => self.tables.remove(place),
            None => {
                let action = format!("uploading a table of {} bytes", size_of_val(table));
                let words = cuqmc_tables::words(table);
                let uploaded = DeviceBuffer::from_slice(words).during(&action)?;
                // The copy may still be under way, and a caller's stream need not wait for it.
                // This also ends every kernel that reads the table that is about to go.
                CurrentContext::synchronize().during(&action)?;
                if self.tables.len() == TABLES_KEPT {
                    self.tables.remove(0);
                }
                (request.clone(), uploaded)
            }
        };
        let address = kept.1.as_device_ptr().as_raw();
        self.tables.push(kept);
        Ok([address, table.len() as u64])
    }
}

pub fn argument<T>(value: &T) -> *mut c_void {
    from_ref(value).cast_mut().cast()
}
