//! The tests that plant a fault or read a counter. On NVIDIA's driver they fail: leave them out
//! there, with `--skip stand_in::`.

mod auto;
mod coalescing;
mod command;
mod faults;
mod launches;
mod tables;
mod watchdog;

use std::ffi::CString;

use crate::driver::call;

/// Gives this thread a machine of its own, with these settings of the stand-in.
pub fn configure(settings: &str) {
    let settings = CString::new(settings).unwrap();
    call!(standInConfigure(settings.as_ptr()));
}

/// The stand-in's own struct. Linking its crate would shut NVIDIA's driver out.
#[derive(Debug, Default)]
#[repr(C)]
struct Counters {
    launches: u64,
    instructions: u64,
    warp_instructions: u64,
    loads: Traffic,
    stores: Traffic,
    storing_blocks: u64,
    atomics: u64,
    waits: u64,
}

#[derive(Debug, Default)]
#[repr(C)]
struct Traffic {
    requests: u64,
    bytes: u64,
    sectors: u64,
    least_sectors: u64,
}

/// What the stand-in has counted since the last call.
fn take_counters() -> Counters {
    let mut counters = Counters::default();
    call!(standInTakeCounters(&raw mut counters));
    counters
}
