//! What launches did: the measure of work and of coalescing.

const SECTOR_BYTES: u64 = 32;

/// Totals over some launches. In C, fourteen `uint64_t` in this order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct Counters {
    /// Kernels that ran.
    pub launches: u64,
    /// PTX instructions, summed over threads.
    pub instructions: u64,
    /// PTX instructions, counted once for all the threads of a warp that ran them together.
    pub warp_instructions: u64,
    /// Loads from global memory.
    pub loads: Traffic,
    /// Stores to global memory, without atomics.
    pub stores: Traffic,
    /// Blocks in which some thread made such a store.
    pub storing_blocks: u64,
    /// Atomic updates of global memory, summed over threads.
    pub atomics: u64,
    /// Calls that wait for a stream or for a whole context.
    pub waits: u64,
}

/// Global memory traffic. A request is one instruction of one warp.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct Traffic {
    /// The number of requests.
    pub requests: u64,
    /// Distinct bytes, summed over requests.
    pub bytes: u64,
    /// Distinct 32-byte sectors, summed over requests.
    pub sectors: u64,
    /// What `sectors` would be if each request's bytes were contiguous and aligned.
    pub least_sectors: u64,
}

impl Traffic {
    /// Counts one request. Accesses are naturally aligned, so none straddles two sectors.
    pub(crate) fn record(&mut self, addresses: &mut [u64], size: usize) {
        if addresses.is_empty() {
            return;
        }
        addresses.sort_unstable();
        let distinct = |unit: u64| addresses.chunk_by(|a, b| a ^ b < unit).count() as u64;
        let bytes = distinct(1) * size as u64;
        self.requests += 1;
        self.bytes += bytes;
        self.sectors += distinct(SECTOR_BYTES);
        self.least_sectors += bytes.div_ceil(SECTOR_BYTES);
    }
}
