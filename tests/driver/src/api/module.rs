//! Loading and linking PTX.

use std::sync::Arc;

use super::arguments::{Array, Out, Text};
use super::context::{Context, unknown, with_current, with_owner};
use super::{Handle, driver_api};
use crate::error::{Error, Result, Status, ensure};
use crate::link::link;
use crate::memory::Memory;
use crate::program::Program;

/// The "cubin" that linking gives is its PTX inputs with this between them.
const SEPARATOR: &str = "\x0c";
const INPUT_PTX: u32 = 1;
const INFO_LOG: u32 = 3;
const ERROR_LOG: u32 = 5;

/// A list of `CUjit_option` and their values. Only the logs mean anything to an interpreter.
struct Options {
    count: usize,
    keys: Vec<u32>,
    values: Array<Array<u8>>,
}

impl Options {
    fn new(count: u32, keys: &Array<u32>, values: Array<Array<u8>>) -> Result<Self> {
        let count = count as usize;
        values.check(count)?;
        Ok(Self { count, keys: keys.get(count)?.to_vec(), values })
    }

    /// Writes a log, if it was asked for. Its size is the option after it.
    fn log(&self, key: u32, text: &str) -> Result<bool> {
        let value = |key| self.keys.iter().position(|&each| each == key);
        let (Some(buffer), Some(size)) = (value(key), value(key + 1)) else {
            return Ok(false);
        };
        let values = self.values.get(self.count)?;
        let written = values[buffer].write_text(text, values[size].address() as u32 as usize)?;
        self.values.set_integer(size, written.saturating_sub(1));
        Ok(true)
    }

    /// A failure's reason goes to the error log if there is one, and not to standard error.
    fn report<T>(&self, outcome: Result<T>) -> Result<T> {
        self.log(INFO_LOG, "")?;
        let logged =
            self.log(ERROR_LOG, outcome.as_ref().err().map_or("", |error| &error.reason))?;
        outcome.map_err(|error| if logged { error.status.into() } else { error })
    }
}

pub struct Link {
    options: Options,
    inputs: Vec<String>,
    image: String,
}

impl Context {
    pub fn module(&self, handle: Handle) -> Result<&Arc<Program>> {
        self.modules.get(&handle).ok_or_else(|| unknown("a module", handle))
    }

    fn link(&mut self, handle: Handle) -> Result<&mut Link> {
        self.links.get_mut(&handle).ok_or_else(|| unknown("a link", handle))
    }
}

fn load(module: &Out<Handle>, image: &str) -> Result {
    ensure!(image.contains(".version"), InvalidImage, "the stand-in loads only PTX");
    with_current(|context| {
        let texts: Vec<&str> = image.split(SEPARATOR).collect();
        let program = link(&texts, context.machine.settings.target, &mut context.memory)?;
        let handle = context.new_handle();
        context.modules.insert(handle, Arc::new(program));
        module.set(handle)
    })
}

fn read(path: &Text) -> Result<Vec<u8>> {
    std::fs::read(path.get()?).map_err(|_| Error::from(Status::FileNotFound))
}

fn add(handle: Handle, kind: u32, bytes: &[u8]) -> Result {
    ensure!(kind == INPUT_PTX, NotSupported, "the stand-in links only PTX");
    let text = String::from_utf8_lossy(bytes).trim_end_matches('\0').to_owned();
    with_owner(handle, |context| {
        let parsed = context.machine.settings.target.parse(&text).map(drop);
        let link = context.link(handle)?;
        link.options.report(parsed).map(|()| link.inputs.push(text))
    })
}

driver_api! {
    fn cuModuleLoad(module: Out<Handle>, path: Text) {
        load(&module, &String::from_utf8_lossy(&read(&path)?))
    }

    fn cuModuleLoadData(module: Out<Handle>, image: Text) {
        load(&module, image.get()?)
    }

    fn cuModuleLoadDataEx(module: Out<Handle>, image: Text, count: u32, keys: Array<u32>, values: Array<Array<u8>>) {
        Options::new(count, &keys, values)?.report(load(&module, image.get()?))
    }

    fn cuModuleUnload(module: Handle) {
        with_owner(module, |context| {
            context.finish_all()?;
            let program = context.modules.remove(&module).ok_or_else(|| unknown("a module", module))?;
            program.allocations.iter().try_for_each(|&(address, region)| context.memory.free(address, region))
        })
    }

    fn cuModuleGetFunction(function: Out<Handle>, module: Handle, name: Text) {
        with_owner(module, |context| {
            let (entry, handle) = (context.module(module)?.entry(name.get()?)?, context.new_handle());
            context.functions.insert(handle, (module, entry));
            function.set(handle)
        })
    }

    fn cuModuleGetGlobal_v2(address: Out<u64>, size: Out<usize>, module: Handle, name: Text) {
        let global = with_owner(module, |context| context.module(module)?.global(name.get()?))?;
        address.offer(global.0).and(size.offer(global.1))
    }

    fn cuLinkCreate_v2(count: u32, keys: Array<u32>, values: Array<Array<u8>>, link: Out<Handle>) {
        let options = Options::new(count, &keys, values)?;
        with_current(|context| {
            let handle = context.new_handle();
            context.links.insert(handle, Link { options, inputs: Vec::new(), image: String::new() });
            link.set(handle)
        })
    }

    fn cuLinkAddData_v2(link: Handle, kind: u32, data: Array<u8>, size: usize, _name: Text, _count: u32, _keys: usize, _values: usize) {
        add(link, kind, data.get(size)?)
    }

    fn cuLinkAddFile_v2(link: Handle, kind: u32, path: Text, _count: u32, _keys: usize, _values: usize) {
        add(link, kind, &read(&path)?)
    }

    fn cuLinkComplete(handle: Handle, image: Out<*const u8>, size: Out<usize>) {
        with_owner(handle, |context| {
            let target = context.machine.settings.target;
            let state = context.link(handle)?;
            let texts: Vec<&str> = state.inputs.iter().map(String::as_str).collect();
            state.options.report(link(&texts, target, &mut Memory::new(0)))?;
            state.image = texts.join(SEPARATOR) + "\0";
            image.set(state.image.as_ptr()).and(size.offer(state.image.len()))
        })
    }

    fn cuLinkDestroy(link: Handle) {
        with_owner(link, |context| context.links.remove(&link).map(drop).ok_or_else(|| unknown("a link", link)))
    }
}
