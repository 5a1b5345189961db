//! From the device to the caller's memory, a chunk at a time.
//!
//! Two lanes take turns. While one lane's chunk is computed and crosses the bus, the host moves the
//! other's out of pinned memory. Without pinned memory the driver would do all that in sequence.

use cust::memory::{DeviceBuffer, LockedBuffer, mem_get_info};
use cust::stream::{Stream, StreamFlags};
use cust::sys;

use super::kernels::Target;
use super::status::Status;
use crate::error::{CudaError, Result};
use crate::ptx::Launch;

/// The smallest chunk holds one value of any type, and keeps the next chunk aligned.
const LEAST_CHUNK_BYTES: usize = 256;

struct Lane {
    stream: Stream,
    device: DeviceBuffer<u8>,
    pinned: LockedBuffer<u8>,
}

pub struct Staging {
    lanes: [Lane; 2],
    /// The size that was asked for. The lanes may be smaller.
    wanted: usize,
}

impl Staging {
    /// The lanes in `kept`, or new ones if those were made for fewer bytes.
    pub fn reuse(kept: &mut Option<Self>, bytes: usize) -> Result<&mut Self> {
        let staging = match kept.take().filter(|staging| staging.wanted >= bytes) {
            Some(staging) => staging,
            None => Self::new(bytes)?,
        };
        Ok(kept.insert(staging))
    }

    /// Lanes of `wanted` bytes each, or as much as leaves half of the free memory to others.
    fn new(wanted: usize) -> Result<Self, CudaError> {
        let (free, _) = mem_get_info().during("asking for the device's free memory")?;
        let bytes = wanted.min(free / 4).max(1).next_multiple_of(LEAST_CHUNK_BYTES);
        let lane = || -> Result<Lane, CudaError> {
            // SAFETY: a kernel writes each byte of these before anything reads it.
            let (device, pinned) =
                unsafe { (DeviceBuffer::uninitialized(bytes), LockedBuffer::uninitialized(bytes)) };
            Ok(Lane {
                device: device.during(format_args!("allocating {bytes} bytes on the device"))?,
                pinned: pinned.during(format_args!("pinning {bytes} bytes on the host"))?,
                stream: Stream::new(StreamFlags::DEFAULT, None).during("creating a stream")?,
            })
        };
        Ok(Self { lanes: [lane()?, lane()?], wanted })
    }

    /// The most that one chunk may have.
    pub fn chunk_bytes(&self) -> usize {
        self.lanes[0].device.len()
    }

    /// Fills `out` with the results of consecutive launches, given with their sizes in bytes.
    pub fn download(
        &mut self,
        launches: impl Iterator<Item = Result<(Launch, usize)>>,
        mut queue: impl FnMut(&Launch, Target) -> Result<()>,
        mut out: &mut [u8],
    ) -> Result<()> {
        let [mut idle, mut busy] = self.lanes.each_mut();
        let mut pending = None;
        for sized in launches {
            let (launch, bytes) = sized?;
            let destination;
            (destination, out) = out.split_at_mut(bytes);
            queue(&launch, idle.target(bytes))?;
            idle.start_copy(bytes).running(&launch.entry)?;
            busy.finish(pending.replace((launch, destination)))?;
            (idle, busy) = (busy, idle);
        }
        busy.finish(pending)
    }
}

impl Lane {
    fn target(&self, bytes: usize) -> Target {
        assert!(bytes <= self.device.len(), "chunks fit their lane");
        Target {
            address: self.device.as_device_ptr().as_raw(),
            bytes: bytes as u64,
            stream: self.stream.as_inner(),
        }
    }

    fn start_copy(&mut self, bytes: usize) -> sys::CUresult {
        let Target { address, stream, .. } = self.target(bytes);
        // SAFETY: both buffers hold `bytes`, and `finish` waits before it reads the pinned one.
        unsafe {
            sys::cuMemcpyDtoHAsync_v2(self.pinned.as_mut_ptr().cast(), address, bytes, stream)
        }
    }

    fn finish(&self, pending: Option<(Launch, &mut [u8])>) -> Result<()> {
        if let Some((launch, destination)) = pending {
            self.stream.synchronize().running(&launch.entry)?;
            destination.copy_from_slice(&self.pinned[..destination.len()]);
        }
        Ok(())
    }
}
