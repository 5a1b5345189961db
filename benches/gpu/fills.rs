//! The committed fill kernels: all that a thread executes, for each coordinate that it stores.

use anyhow::{Context, Result, ensure};
use cuqmc::{Dtype, Request, ptx, reference};

use crate::bytes_of;
use crate::cases::{self, DIMENSIONS};
use crate::sass::{Launch, Listing, address_of};

const WINDOW: [u32; 2] = [32, 16];
const VALUES_A_THREAD: usize = 512;
const BLOCK_SIZE: u32 = 128;
/// Odd, so that the threads that are run have different places in their warps.
const THREAD_STRIDE: usize = 65;

pub struct Fill {
    pub name: String,
    pub kernel: String,
    pub instructions: f64,
    pub registers: u32,
}

/// Instructions for each value stored by some `threads`. The output is the launch's buffer 0.
fn count(launch: &Launch, threads: impl Iterator<Item = u32>, expected: &[u32]) -> Result<f64> {
    let (mut instructions, mut values) = (0, 0);
    for thread in threads {
        let trace = launch.run(thread)?;
        for &(address, value) in &trace.stores {
            let place = address.wrapping_sub(address_of(0)) as usize / 4;
            let wanted = expected.get(place).context("a store outside the output")?;
            ensure!(
                value == *wanted,
                "{} stores {value:#x} at {place}, not {wanted:#x}",
                launch.kernel
            );
        }
        instructions += trace.instructions;
        values += trace.stores.len();
    }
    ensure!(values > 0, "{} stores nothing", launch.kernel);
    Ok(instructions as f64 / values as f64)
}

fn fill(listing: &Listing, name: String, request: &Request) -> Result<Fill> {
    let mut expected = vec![0f32; request.len()];
    reference::fill(request, &mut expected)?;
    let ptx::Launch { entry, job, .. } = ptx::Launch::fill(request, Dtype::F32)?;
    let (quads, bytes) = (request.table().len() as u64, 4 * request.len() as u64);
    let buffers = [address_of(1), quads, address_of(0), bytes].map(u64::to_le_bytes);
    let threads = (request.len() / VALUES_A_THREAD) as u32;
    let launch = Launch {
        listing,
        kernel: &entry,
        blocks: threads / BLOCK_SIZE,
        block_size: BLOCK_SIZE,
        parameters: [bytes_of(request.settings()), bytes_of(&job), buffers.as_flattened()].concat(),
        buffers: &[&[], bytes_of(request.table())],
    };
    let threads = (0..threads).step_by(THREAD_STRIDE);
    Ok(Fill {
        name,
        instructions: count(&launch, threads, bytemuck::cast_slice(&expected))?,
        registers: listing.kernel(&entry)?.registers,
        kernel: entry,
    })
}

pub fn ours(listing: &Listing) -> Result<Vec<Fill>> {
    let cases = cases::fills(WINDOW)?.into_iter();
    cases.map(|(name, request)| fill(listing, name, &request)).collect()
}

/// cuRAND's next draw with its store, and with no share of the initialisation.
pub fn curand(peers: &Listing) -> Result<f64> {
    let (request, expected) = cases::curand(2 * VALUES_A_THREAD as u64)?;
    let mean = |draws: usize| {
        let launch = Launch {
            listing: peers,
            kernel: "fill_curand",
            blocks: 1,
            block_size: DIMENSIONS,
            parameters: [address_of(0), address_of(1), draws as u64].map(u64::to_le_bytes).concat(),
            buffers: &[&[], bytes_of(request.table())],
        };
        count(&launch, 0..DIMENSIONS, &expected)
    };
    Ok(2.0 * mean(2 * VALUES_A_THREAD)? - mean(VALUES_A_THREAD)?)
}
