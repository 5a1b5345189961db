//! Allocation, copies and fills.

use std::alloc::Layout;

use super::arguments::{Array, Out};
use super::context::{Context, with_current};
use super::{Handle, driver_api};
use crate::error::{Result, Status, bail, ensure};
use crate::memory::{POISON, Region};

/// Page-locked host memory, as far as the caller can tell.
pub struct Pinned {
    address: usize,
    layout: Layout,
}

impl Pinned {
    fn new(size: usize) -> Result<Self> {
        ensure!(size > 0, InvalidValue, "an allocation of 0 bytes");
        let layout = Layout::from_size_align(size, 4096).map_err(|_| Status::OutOfMemory)?;
        // SAFETY: the size is not zero.
        let start = unsafe { std::alloc::alloc(layout) };
        if start.is_null() {
            return Err(Status::OutOfMemory.into());
        }
        // SAFETY: these are the bytes just allocated.
        unsafe { start.write_bytes(POISON, size) };
        Ok(Self { address: start as usize, layout })
    }

    /// Its start and size.
    pub fn extent(&self) -> (u64, usize) {
        (self.address as u64, self.layout.size())
    }
}

impl Drop for Pinned {
    fn drop(&mut self) {
        // SAFETY: `new` allocated it with this layout.
        unsafe { std::alloc::dealloc(self.address as *mut u8, self.layout) };
    }
}

/// For allocating and freeing, which a graph's capture forbids.
fn outside_capture(action: impl FnOnce(&mut Context) -> Result) -> Result {
    with_current(|context| context.refuse_unsafe_call().and_then(|()| action(context)))
}

fn allocate_pinned(address: &Out<usize>, size: usize) -> Result {
    outside_capture(|context| {
        let pinned = Pinned::new(size)?;
        address.set(pinned.address)?;
        context.pinned.push(pinned);
        Ok(())
    })
}

/// Checks the device ranges at once. Then queues `task`, or with no stream, completes it.
fn transfer(
    stream: Option<Handle>,
    (addresses, size): (&[u64], usize),
    task: impl Fn(&mut Context) -> Result + Send + Sync + 'static,
) -> Result {
    with_current(|context| {
        if size == 0 {
            return Ok(());
        }
        addresses.iter().try_for_each(|&address| context.memory.bytes(address, size).map(drop))?;
        match stream {
            Some(stream) => context.enqueue(stream, task).map(drop),
            None => context.run_now(task),
        }
    })
}

/// Only the extent of pinned memory is known.
fn check_host(host: &Array<u8>, size: usize) -> Result {
    host.check(size)?;
    with_current(|context| {
        for pinned in &context.pinned {
            let (offset, length) =
                (host.address().wrapping_sub(pinned.address), pinned.layout.size());
            let fits = offset >= length || size <= length - offset;
            ensure!(
                fits,
                InvalidValue,
                "{size} bytes at offset {offset} of a pinned buffer of {length} bytes"
            );
        }
        Ok(())
    })
}

fn to_device(to: u64, from: Array<u8>, size: usize, stream: Option<Handle>) -> Result {
    check_host(&from, size)?;
    transfer(stream, (&[to], size), move |context| {
        context.memory.bytes(to, size)?.copy_from_slice(from.get(size)?);
        Ok(())
    })
}

fn to_host(to: Array<u8>, from: u64, size: usize, stream: Option<Handle>) -> Result {
    check_host(&to, size)?;
    transfer(stream, (&[from], size), move |context| {
        let flip = u8::from(context.machine.settings.flips_bit);
        let (bytes, middle) = (context.memory.bytes(from, size)?, size / 16 * 8);
        bytes[middle] ^= flip;
        let written = to.write(bytes);
        bytes[middle] ^= flip;
        written
    })
}

fn within_device(to: u64, from: u64, size: usize, stream: Handle) -> Result {
    transfer(Some(stream), (&[to, from], size), move |context| {
        let bytes = context.memory.bytes(from, size)?.to_vec();
        context.memory.bytes(to, size)?.copy_from_slice(&bytes);
        Ok(())
    })
}

fn fill<const N: usize>(to: u64, value: [u8; N], count: usize, stream: Handle) -> Result {
    ensure!(to.is_multiple_of(N as u64), InvalidValue, "{to:#x} is not aligned to {N} bytes");
    let size = count.saturating_mul(N);
    transfer(Some(stream), (&[to], size), move |context| {
        context.memory.bytes(to, size)?.as_chunks_mut().0.fill(value);
        Ok(())
    })
}

// Fills and copies within the device never wait for the host, even without `Async` in their name.
driver_api! {
    fn cuMemGetInfo_v2(free: Out<usize>, total: Out<usize>) {
        with_current(|context| free.offer(context.memory.available()).and(total.offer(context.machine.settings.memory)))
    }

    fn cuMemAlloc_v2(address: Out<u64>, size: usize) {
        ensure!(size > 0, InvalidValue, "an allocation of 0 bytes");
        outside_capture(|context| address.set(context.memory.allocate(size, Region::Heap)?))
    }

    fn cuMemFree_v2(address: u64) {
        outside_capture(|context| context.finish_all().and_then(|()| context.memory.free(address, Region::Heap)))
    }

    fn cuMemAllocHost_v2(address: Out<usize>, size: usize) {
        allocate_pinned(&address, size)
    }

    fn cuMemHostAlloc(address: Out<usize>, size: usize, _flags: u32) {
        allocate_pinned(&address, size)
    }

    fn cuMemFreeHost(address: usize) {
        outside_capture(|context| {
            context.finish_all()?;
            let Some(index) = context.pinned.iter().position(|pinned| pinned.address == address) else {
                bail!(InvalidValue, "{address:#x} is not the start of a pinned buffer of this context");
            };
            context.pinned.remove(index);
            Ok(())
        })
    }

    fn cuMemcpyHtoD_v2(to: u64, from: Array<u8>, size: usize) {
        to_device(to, from, size, None)
    }

    fn cuMemcpyHtoDAsync_v2(to: u64, from: Array<u8>, size: usize, stream: Handle) {
        to_device(to, from, size, Some(stream))
    }

    fn cuMemcpyDtoH_v2(to: Array<u8>, from: u64, size: usize) {
        to_host(to, from, size, None)
    }

    fn cuMemcpyDtoHAsync_v2(to: Array<u8>, from: u64, size: usize, stream: Handle) {
        to_host(to, from, size, Some(stream))
    }

    fn cuMemcpyDtoD_v2(to: u64, from: u64, size: usize) {
        within_device(to, from, size, 0)
    }

    fn cuMemcpyDtoDAsync_v2(to: u64, from: u64, size: usize, stream: Handle) {
        within_device(to, from, size, stream)
    }

    fn cuMemsetD8_v2(to: u64, value: u8, count: usize) {
        fill(to, [value], count, 0)
    }

    fn cuMemsetD16_v2(to: u64, value: u16, count: usize) {
        fill(to, value.to_le_bytes(), count, 0)
    }

    fn cuMemsetD32_v2(to: u64, value: u32, count: usize) {
        fill(to, value.to_le_bytes(), count, 0)
    }

    fn cuMemsetD8Async(to: u64, value: u8, count: usize, stream: Handle) {
        fill(to, [value], count, stream)
    }

    fn cuMemsetD16Async(to: u64, value: u16, count: usize, stream: Handle) {
        fill(to, value.to_le_bytes(), count, stream)
    }

    fn cuMemsetD32Async(to: u64, value: u32, count: usize, stream: Handle) {
        fill(to, value.to_le_bytes(), count, stream)
    }
}
