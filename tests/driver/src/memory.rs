//! Device memory: separate, poisoned allocations with unmapped gaps between them.

use crate::error::{Result, Status, bail, ensure};

/// The byte that fills new memory. As a float of any width it is negative, so never a sample.
pub const POISON: u8 = 0xcd;

/// Above any host address, so that a host pointer never passes for a device pointer.
const FIRST_ADDRESS: u64 = 0x0d00_0000_0000_0000;
const GAP: u64 = 1 << 20;
/// All that `cuMemAlloc` promises. Addresses are odd multiples of it.
pub const ALIGNMENT: u64 = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Region {
    Heap,
    GlobalVariable,
    ConstantVariable,
}

pub struct Allocation {
    pub start: u64,
    pub bytes: Vec<u8>,
    pub region: Region,
}

/// The memory of one context. Addresses are never reused, so a use after free always faults.
pub struct Memory {
    /// In order of address.
    allocations: Vec<Allocation>,
    capacity: usize,
}

impl Memory {
    pub fn new(capacity: usize) -> Self {
        Self { allocations: Vec::new(), capacity }
    }

    pub fn available(&self) -> usize {
        let heap = self.allocations.iter().filter(|each| each.region == Region::Heap);
        self.capacity - heap.map(|each| each.bytes.len()).sum::<usize>()
    }

    /// The start and the size of each allocation.
    pub fn extents(&self) -> impl Iterator<Item = (u64, usize)> {
        self.allocations.iter().map(|each| (each.start, each.bytes.len()))
    }

    pub fn allocate(&mut self, size: usize, region: Region) -> Result<u64> {
        use std::sync::atomic::{AtomicU64, Ordering};
        static NEXT: AtomicU64 = AtomicU64::new(FIRST_ADDRESS + ALIGNMENT);

        if region == Region::Heap && size > self.available() {
            return Err(Status::OutOfMemory.into());
        }
        let start = NEXT.fetch_add((size as u64).next_multiple_of(GAP) + GAP, Ordering::Relaxed);
        let bytes = vec![if region == Region::Heap { POISON } else { 0 }; size];
        self.allocations.push(Allocation { start, bytes, region });
        Ok(start)
    }

    pub fn free(&mut self, start: u64, region: Region) -> Result {
        let found =
            self.allocations.iter().position(|each| (each.start, each.region) == (start, region));
        let Some(index) = found else {
            bail!(InvalidValue, "{start:#x} is not the start of an allocation of this context");
        };
        self.allocations.remove(index);
        Ok(())
    }

    /// The bytes of an access that lies within one allocation.
    pub fn access(&mut self, address: u64, size: usize) -> Result<(&mut [u8], Region)> {
        let after = self.allocations.partition_point(|each| each.start <= address);
        ensure!(after > 0, IllegalAddress, "{address:#x} is not device memory of this context");
        let Allocation { start, bytes, region } = &mut self.allocations[after - 1];
        Ok((within(bytes, address - *start, size, "an allocation")?, *region))
    }

    /// As `access`, with the status that the host's calls get.
    pub fn bytes(&mut self, address: u64, size: usize) -> Result<&mut [u8]> {
        match self.access(address, size) {
            Ok((bytes, _)) => Ok(bytes),
            Err(error) => bail!(InvalidValue, "{}", error.reason),
        }
    }
}

pub fn within<'a>(
    bytes: &'a mut [u8],
    offset: u64,
    size: usize,
    what: &str,
) -> Result<&'a mut [u8]> {
    let length = bytes.len();
    match bytes.get_mut(offset as usize..).and_then(|rest| rest.get_mut(..size)) {
        Some(bytes) => Ok(bytes),
        None => {
            bail!(IllegalAddress, "{size} bytes at offset {offset} of {what} of {length} bytes")
        }
    }
}
