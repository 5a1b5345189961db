//! From the device to the caller's memory, a chunk at a time.
//!
//! Two lanes take turns. While one lane's chunk is computed and crosses the bus, the host moves the
//! other's out of pinned memory. Without pinned memory the driver would do all that in sequence.

use std::ops::Range;

use bytemuck::Pod;

use crate::backend::cuda::driver::{Context, Memory, Pinned, RawStream, Status, Stream};
use crate::error::{CudaError, Result};
use crate::ptx::Launch;

/// The smallest chunk holds one value of any type, and keeps the next chunk aligned.
const LEAST_CHUNK_BYTES: usize = 256;

/// Device memory that a kernel may write, and the stream that orders it.
#[derive(Clone, Copy)]
pub struct Target {
    pub address: u64,
    pub bytes: u64,
    pub stream: RawStream,
}

/// A launch, and the part of the caller's buffer that its results belong to.
pub type Piece = (Launch, Range<usize>);

struct Lane {
    /// First, so that it is waited for before the memory is freed.
    stream: Stream,
    device: Memory,
    pinned: Pinned,
}

pub struct Staging {
    lanes: [Lane; 2],
    /// The size that was asked for.
    pub wanted: usize,
    /// The size of each lane, which may be smaller.
    pub chunk_bytes: usize,
}

/// `wanted` bytes, or as many as leave all but `1 / share` of the free memory to others.
pub fn affordable(context: &Context, wanted: usize, share: usize) -> Result<usize, CudaError> {
    Ok(wanted.min(context.free_memory()? / share).max(1).next_multiple_of(LEAST_CHUNK_BYTES))
}

impl Staging {
    pub fn new(context: &Context, wanted: usize) -> Result<Self, CudaError> {
        let chunk_bytes = affordable(context, wanted, 4)?;
        let lane = || -> Result<Lane, CudaError> {
            Ok(Lane {
                device: Memory::new(context, chunk_bytes)?,
                pinned: Pinned::new(context, chunk_bytes)?,
                stream: Stream::new(context)?,
            })
        };
        Ok(Self { lanes: [lane()?, lane()?], wanted, chunk_bytes })
    }

    /// Has `queue` start each piece's launch, and hands the results to `deliver` in order.
    pub fn download<T: Pod>(
        &mut self,
        pieces: impl Iterator<Item = Result<Piece>>,
        mut queue: impl FnMut(&Launch, Target) -> Result<()>,
        mut deliver: impl FnMut(Range<usize>, &[T]),
    ) -> Result<()> {
        let mut finish = |lane: &Lane, pending: Option<Piece>| -> Result<()> {
            if let Some((launch, range)) = pending {
                lane.stream.wait().running(&launch.entry)?;
                // SAFETY: the copy of that many values has just ended.
                deliver(range.clone(), unsafe { lane.pinned.values(range.len()) });
            }
            Ok(())
        };
        let [mut idle, mut busy] = self.lanes.each_mut();
        let mut pending = None;
        for piece in pieces {
            let (launch, range) = piece?;
            let bytes = range.len() * size_of::<T>();
            assert!(bytes <= self.chunk_bytes, "chunks fit their lane");
            let Lane { stream, device, pinned } = idle;
            let target =
                Target { address: device.address(), bytes: bytes as u64, stream: stream.raw() };
            queue(&launch, target)?;
            // SAFETY: both buffers hold `bytes`, and `finish` waits before it reads the pinned one.
            unsafe { pinned.start_copy(device, bytes, stream) }.running(&launch.entry)?;
            finish(busy, pending.replace((launch, range)))?;
            (idle, busy) = (busy, idle);
        }
        finish(busy, pending)
    }
}
