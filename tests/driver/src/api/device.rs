//! Devices and their attributes.

use super::arguments::{Array, Out};
use super::driver_api;
use super::machine::machine;
use super::settings::Settings;
use crate::error::{Result, bail};
use crate::program::WARP_SIZE;
use crate::run::{MAX_BLOCK, MAX_BLOCK_THREADS, MAX_GRID, MAX_SHARED_SIZE};

const NAME: &str = "stand-in PTX interpreter (not a GPU)";
pub const MULTIPROCESSOR_THREADS: u32 = 1536;
pub const MULTIPROCESSOR_BLOCKS: u32 = 16;

fn settings(device: u32) -> Result<&'static Settings> {
    let machine = machine()?;
    machine.device(device).map(|_| &machine.settings)
}

/// By the numbers of `CUdevice_attribute`. It has no clock or bus to report.
fn attribute(settings: &Settings, attribute: usize) -> Result<u32> {
    Ok(match attribute {
        1 => MAX_BLOCK_THREADS,
        2..=4 => MAX_BLOCK[attribute - 2],
        5..=7 => MAX_GRID[attribute - 5],
        8 | 81 | 97 => MAX_SHARED_SIZE as u32, // for a block, a multiprocessor, on request
        9 => 64 << 10,                         // constant memory
        10 => WARP_SIZE as u32,
        12 | 82 => 64 << 10, // registers for a block, a multiprocessor
        17 => settings.has_display.into(),
        15 | 31 | 40 | 41 => 1, // overlap, concurrent kernels, copy engines, one address space
        16 => settings.multiprocessors,
        18..=20 | 83 | 115 => 0, // integrated, maps host memory, compute mode, managed memory, pools
        39 => MULTIPROCESSOR_THREADS,
        75 => settings.target.capability / 10,
        76 => settings.target.capability % 10,
        106 => MULTIPROCESSOR_BLOCKS,
        _ => bail!(InvalidValue, "the stand-in has no attribute {attribute}"),
    })
}

driver_api! {
    fn cuDeviceGetCount(count: Out<u32>) {
        count.set(machine()?.settings.devices)
    }

    fn cuDeviceGet(device: Out<u32>, ordinal: u32) {
        device.set(machine()?.device(ordinal)?)
    }

    fn cuDeviceGetName(name: Array<u8>, capacity: u32, device: u32) {
        settings(device)?;
        let number = if device == 0 { String::new() } else { format!(" number {device}") };
        name.write_text(&format!("{NAME}{number}"), capacity as usize).map(drop)
    }

    fn cuDeviceTotalMem_v2(bytes: Out<usize>, device: u32) {
        bytes.set(settings(device)?.memory)
    }

    fn cuDeviceGetAttribute(value: Out<u32>, which: u32, device: u32) {
        value.set(attribute(settings(device)?, which as usize)?)
    }
}
