//! The committed fill kernels: all that a thread executes, for each value that it stores.

use anyhow::{Context, Result, ensure};
use cuqmc::half::f16;
use cuqmc::kernels::number::to_normal;
use cuqmc::{Cpu, Dtype, Element, Layout, Request, ptx};

use crate::bytes_of;
use crate::cases::{self, DIMENSIONS, VARIATIONS, curand_uniform};
use crate::sass::{Launch, Listing, address_of};

const WINDOW: [u32; 2] = [32, 16];
const THREADS: u32 = 512;
const BLOCK_SIZE: u32 = 128;
/// Odd, so that the threads that are run have different places in their warps.
const THREAD_STRIDE: usize = 65;
/// Variations run fewer threads, because there are so many of them.
const VARIATION_STRIDE: usize = 3 * THREAD_STRIDE;

pub struct Fill {
    pub name: &'static str,
    pub layout: Layout,
    pub kernel: String,
    /// Per value of the standard job.
    pub instructions: f64,
    /// The same for each of [`VARIATIONS`] that applies.
    pub variations: Vec<Option<f64>>,
    pub registers: u32,
}

impl Fill {
    pub fn variation(&self, name: &str) -> Option<f64> {
        self.variations[VARIATIONS.iter().position(|variation| variation.0 == name)?]
    }
}

/// Instructions for each byte stored by some `threads`. The output is the launch's buffer 0, and
/// `is_right` checks what is stored at an offset in it.
fn count(
    launch: &Launch,
    threads: impl Iterator<Item = u32>,
    is_right: impl Fn(usize, &[u8]) -> bool,
) -> Result<f64> {
    let (mut instructions, mut stored) = (0, 0);
    for thread in threads {
        let trace = launch.run(thread)?;
        let words =
            trace.stores.iter().map(|(address, word)| (address, word.to_le_bytes().to_vec()));
        let halves =
            trace.halves.iter().map(|(address, half)| (address, half.to_le_bytes().to_vec()));
        for (address, bytes) in words.chain(halves) {
            let offset = address.wrapping_sub(address_of(0)) as usize;
            ensure!(is_right(offset, &bytes), "{} stores {bytes:x?} at {offset}", launch.kernel);
            stored += bytes.len();
        }
        instructions += trace.instructions;
    }
    ensure!(stored > 0, "{} stores nothing", launch.kernel);
    Ok(instructions as f64 / stored as f64)
}

fn on_cpu<T: Element>(request: &Request) -> Result<Vec<u8>> {
    let mut values = vec![T::zeroed(); request.len()];
    Cpu::serial().fill(request, &mut values)?;
    Ok(bytemuck::cast_slice(&values).to_vec())
}

/// Instructions per value.
fn fill(listing: &Listing, request: &Request, dtype: Dtype, stride: usize) -> Result<f64> {
    let expected = match dtype {
        Dtype::F64 => on_cpu::<f64>(request)?,
        Dtype::F16 => on_cpu::<f16>(request)?,
        _ => on_cpu::<f32>(request)?,
    };
    let ptx::Launch { entry, job, .. } = ptx::Launch::fill(request, dtype)?;
    let (quads, bytes) = (request.table().len() as u64, expected.len() as u64);
    let buffers = [address_of(1), quads, address_of(0), bytes].map(u64::to_le_bytes);
    let launch = Launch {
        listing,
        kernel: &entry,
        blocks: THREADS / BLOCK_SIZE,
        block_size: BLOCK_SIZE,
        parameters: [bytes_of(request.settings()), bytes_of(&job), buffers.as_flattened()].concat(),
        buffers: &[&[], bytes_of(request.table())],
    };
    let is_right =
        |at, bytes: &[u8]| expected.get(at..).is_some_and(|rest: &[u8]| rest.starts_with(bytes));
    Ok(count(&launch, (0..THREADS).step_by(stride), is_right)? * dtype.size() as f64)
}

pub fn ours(listing: &Listing) -> Result<Vec<Fill>> {
    let mut fills = Vec::new();
    for case in cases::standard(WINDOW)? {
        for &layout in Layout::ALL {
            let request = case.builder.clone().layout(layout).build()?;
            let kernel = ptx::Launch::fill(&request, Dtype::F32)?.entry;
            let variations = VARIATIONS.iter().map(|&(name, dtype, vary)| {
                let Some(builder) = vary(&case) else { return Ok(None) };
                let count =
                    fill(listing, &builder.layout(layout).build()?, dtype, VARIATION_STRIDE);
                count.map(Some).with_context(|| format!("{}: {name}", case.name))
            });
            fills.push(Fill {
                name: case.name,
                layout,
                instructions: fill(listing, &request, Dtype::F32, THREAD_STRIDE)?,
                variations: variations.collect::<Result<_>>()?,
                registers: listing.kernel(&kernel)?.registers,
                kernel,
            });
        }
    }
    Ok(fills)
}

/// cuRAND's next draws with their stores, and with no share of the initialisation.
pub struct Curand {
    pub uniform: f64,
    pub normal: f64,
}

pub fn curand(peers: &Listing) -> Result<Curand> {
    const DRAWS: u64 = 512;
    let (request, coordinates) = cases::curand_points(2 * DRAWS)?;
    let next = |kernel, is_right: fn(u32, u32) -> bool| {
        let mean = |draws: u64| {
            let launch = Launch {
                listing: peers,
                kernel,
                blocks: 1,
                block_size: DIMENSIONS,
                parameters: [address_of(0), address_of(1), draws].map(u64::to_le_bytes).concat(),
                buffers: &[&[], bytes_of(request.table())],
            };
            count(&launch, 0..DIMENSIONS, |offset, bytes| {
                let word = bytemuck::pod_read_unaligned(bytes);
                coordinates.get(offset / 4).is_some_and(|&coordinate| is_right(coordinate, word))
            })
        };
        anyhow::Ok(4.0 * (2.0 * mean(2 * DRAWS)? - mean(DRAWS)?))
    };
    Ok(Curand {
        uniform: next("fill_curand", |coordinate, bits| bits == curand_uniform(coordinate))?,
        // Its deviates use the GPU's approximate logarithm, so they are only compared roughly.
        normal: next("fill_curand_normal", |coordinate, bits| {
            (f64::from(f32::from_bits(bits)) - to_normal(coordinate)).abs() < 1e-4
        })?,
    })
}
