//! Finding functions by name, as NVIDIA's Python bindings do, and naming errors.

use std::ffi::{CStr, c_char};

use super::arguments::{Out, Text};
use super::{
    capture, context, device, driver_api, launch, machine, memory, module, pointer, stream,
    unversioned,
};
use crate::error::{Result, Status};

/// The CUDA versions that changed a signature. Other suffixes are older than any caller.
const INTRODUCED: [(&str, u32); 5] = [
    ("cuCtxCreate_v4", 12050),
    ("cuCtxGetDevice_v2", 13000),
    ("cuCtxSynchronize_v2", 13000),
    ("cuEventElapsedTime_v2", 12080),
    ("cuGetProcAddress_v2", 12000),
];

pub fn exports() -> impl Iterator<Item = (&'static str, *const ())> {
    let modules = [
        EXPORTS,
        capture::EXPORTS,
        context::EXPORTS,
        device::EXPORTS,
        launch::EXPORTS,
        machine::EXPORTS,
        memory::EXPORTS,
        module::EXPORTS,
        pointer::EXPORTS,
        stream::EXPORTS,
    ];
    modules.into_iter().flatten().copied()
}

fn describe(
    code: u32,
    text: &Out<*const c_char>,
    choose: fn(&'static CStr, &'static CStr) -> &'static CStr,
) -> Result {
    let found = Status::describe(code).map(|(_, name, description)| choose(name, description));
    text.set(found.map_or(std::ptr::null(), CStr::as_ptr))?;
    found.map(drop).ok_or(Status::InvalidValue.into())
}

driver_api! {
    fn cuGetProcAddress_v2(name: Text, address: Out<*const ()>, version: u32, _flags: u64, missing: Out<u32>) {
        let wanted = name.get()?;
        let since = |name| INTRODUCED.iter().find(|each| each.0 == name).map_or(0, |each| each.1);
        let candidates = exports().filter(|&(name, _)| unversioned(name) == wanted && since(name) <= version);
        let newest = candidates.max_by_key(|&(name, _)| since(name));
        missing.offer(newest.is_none().into())?;
        address.set(newest.map_or(std::ptr::null(), |(_, address)| address))
    }

    fn cuGetErrorName(code: u32, text: Out<*const c_char>) {
        describe(code, &text, |name, _| name)
    }

    fn cuGetErrorString(code: u32, text: Out<*const c_char>) {
        describe(code, &text, |_, description| description)
    }
}
