//! Launches, and what a host asks before one.

use std::sync::Arc;

use super::arguments::{Array, Out};
use super::context::{Context, unknown, with_current};
use super::device::{MULTIPROCESSOR_BLOCKS, MULTIPROCESSOR_THREADS};
use super::{Handle, driver_api, lock};
use crate::error::{Result, Status, bail, ensure};
use crate::program::{Function, Program, WARP_SIZE};
use crate::run::{Launch, MAX_SHARED_SIZE};

impl Context {
    fn function(&self, handle: Handle) -> Result<(Arc<Program>, usize)> {
        let &(module, entry) =
            self.functions.get(&handle).ok_or_else(|| unknown("a function", handle))?;
        Ok((Arc::clone(self.module(module)?), entry))
    }
}

fn with_function(handle: Handle, action: impl FnOnce(&Context, &Function) -> Result) -> Result {
    with_current(|context| {
        let (program, entry) = context.function(handle)?;
        action(context, &program.functions[entry])
    })
}

/// The parameter buffer, from a pointer to each argument or from a packed buffer in `extra`.
fn parameters(
    function: &Function,
    pointers: &Array<Array<u8>>,
    extra: &Array<Array<u8>>,
) -> Result<Vec<u8>> {
    if extra.address() == 0 {
        let pointers = pointers.get(function.parameters.len())?.iter().zip(&function.parameters);
        let arguments =
            pointers.map(|(pointer, slot)| pointer.get(slot.size)).collect::<Result<Vec<_>>>()?;
        return Ok(function.pack(arguments.into_iter()));
    }
    ensure!(pointers.address() == 0, InvalidValue, "both `kernelParams` and `extra` are given");
    let (mut buffer, mut size) = (None, None);
    for index in (0..).step_by(2) {
        match extra.get(index + 1)?[index].address() {
            0 => break,
            1 => buffer = Some(&extra.get(index + 2)?[index + 1]),
            2 => {
                size = extra.get(index + 2)?[index + 1]
                    .get(8)?
                    .try_into()
                    .ok()
                    .map(usize::from_ne_bytes)
            }
            key => bail!(InvalidValue, "unknown key {key} in `extra`"),
        }
    }
    let (Some(buffer), Some(size)) = (buffer, size) else {
        bail!(InvalidValue, "`extra` lacks a buffer or its size")
    };
    let wanted = function.parameter_size();
    ensure!(
        size == wanted,
        LaunchOutOfResources,
        "{size} bytes of arguments for {wanted} bytes of parameters"
    );
    Ok(buffer.get(size)?.to_vec())
}

/// Registers play no part, as nothing here allocates them.
fn resident_blocks(threads: u32, shared: usize) -> u32 {
    let by_threads = MULTIPROCESSOR_THREADS / threads.next_multiple_of(WARP_SIZE as u32);
    by_threads.min((MAX_SHARED_SIZE / shared.max(1)) as u32).min(MULTIPROCESSOR_BLOCKS)
}

driver_api! {
    fn cuLaunchKernel(
        function: Handle,
        grid_x: u32, grid_y: u32, grid_z: u32,
        block_x: u32, block_y: u32, block_z: u32,
        shared: u32,
        stream: Handle,
        pointers: Array<Array<u8>>,
        extra: Array<Array<u8>>,
    ) {
        with_current(|context| {
            let (machine, (program, entry)) = (context.machine, context.function(function)?);
            let launch = Launch {
                entry,
                grid: [grid_x, grid_y, grid_z],
                block: [block_x, block_y, block_z],
                dynamic_shared: shared as usize,
                parameters: parameters(&program.functions[entry], &pointers, &extra)?,
                watchdog: machine.settings.watchdog,
            };
            launch.check(&program)?;
            context.enqueue(stream, move |context| {
                if machine.settings.kernels_fault {
                    return Err(Status::LaunchFailed.into());
                }
                if machine.settings.skips_kernels {
                    lock(&machine.counters).launches += 1;
                    return Ok(());
                }
                launch.run(&program, &mut context.memory, &mut lock(&machine.counters))
            }).map(drop)
        })
    }

    fn cuFuncGetAttribute(value: Out<u32>, attribute: u32, function: Handle) {
        with_function(function, |_, function| match attribute {
            0 => value.set(function.max_threads),
            3 => value.set(function.local_size as u32),
            _ => bail!(NotSupported, "the stand-in has no function attribute {attribute}"),
        })
    }

    fn cuFuncGetParamInfo(function: Handle, index: usize, offset: Out<usize>, size: Out<usize>) {
        with_function(function, |_, function| {
            let slot = function.parameters.get(index).ok_or(Status::InvalidValue)?;
            offset.set(slot.offset).and(size.offer(slot.size))
        })
    }

    fn cuOccupancyMaxActiveBlocksPerMultiprocessor(blocks: Out<u32>, function: Handle, threads: u32, shared: usize) {
        ensure!(threads > 0, InvalidValue, "a block of 0 threads");
        with_function(function, |_, function| {
            blocks.set(if threads <= function.max_threads { resident_blocks(threads, shared) } else { 0 })
        })
    }

    fn cuOccupancyMaxPotentialBlockSize(grid: Out<u32>, block: Out<u32>, function: Handle, callback: usize, shared: usize, limit: u32) {
        ensure!(callback == 0, NotSupported, "the stand-in takes no callback for the shared memory size");
        with_function(function, |context, function| {
            let limit = if limit == 0 { function.max_threads } else { limit.min(function.max_threads) };
            let sizes = (0..limit).step_by(WARP_SIZE).skip(1).chain([limit]);
            let best = sizes.max_by_key(|&threads| threads * resident_blocks(threads, shared)).unwrap_or(limit);
            grid.set(resident_blocks(best, shared) * context.machine.settings.multiprocessors).and(block.set(best))
        })
    }
}
