//! The committed fill kernels: all that a thread executes, for each value that it stores.

use anyhow::{Context, Result, bail, ensure};
use cuqmc::kernels::number::to_normal;
use cuqmc::{Cpu, Dtype, Element, Layout, Request, RequestBuilder, ptx, with_element};

use crate::bytes_of;
use crate::cases::{self, DIMENSIONS, VARIATIONS, curand_uniform};
use crate::sass::{Launch, Listing, address_of};

/// The back end's.
const BLOCK_SIZE: u32 = 128;

/// How many of a launch's threads are run. Variations run fewer, because there are so many of them.
const THREADS: u32 = 16;
const VARIATION_THREADS: u32 = 5;

pub struct Fill {
    pub name: &'static str,
    pub layout: Layout,
    pub kernel: String,
    /// Per value of the standard job.
    pub instructions: f64,
    /// The same for each of [`VARIATIONS`] that applies.
    pub variations: Vec<Option<f64>>,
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

/// The bytes of the request's value with this number, from the CPU.
fn value_at<T: Element>(request: &Request, layout: Layout, mut number: u64) -> Result<Vec<u8>> {
    let mut place = request.shape();
    for extent in place.iter_mut().rev() {
        (*extent, number) = (number % *extent, number / *extent);
    }
    ensure!(number == 0, "it is past the output");
    let (pixel, index, dimension) = match (layout, &place[..]) {
        (Layout::Pixel, &[y, x, index, dimension]) | (_, &[index, dimension, y, x]) => {
            (request.with_window(x as u32, y as u32, 1, 1)?, index, dimension)
        }
        (Layout::Pixel, &[index, dimension]) | (_, &[dimension, index]) => {
            (request.clone(), index, dimension)
        }
        _ => bail!("a request has two or four axes"),
    };
    let mut point = vec![T::zeroed(); request.dimensions() as usize];
    Cpu::serial().fill(&pixel.with_range(request.start() + index, 1)?, &mut point)?;
    Ok(bytemuck::bytes_of(&point[dimension as usize]).to_vec())
}

/// Instructions per value, in so many threads of the launch that the back end would make.
fn fill(
    listing: &Listing,
    builder: RequestBuilder,
    (layout, dtype): (Layout, Dtype),
    threads: u32,
) -> Result<f64> {
    let request = builder.layout(layout).build()?;
    let ptx::Launch { entry, job, threads: all, .. } = ptx::Launch::fill(&request, dtype)?;
    let (quads, size) = (request.table().len() as u64, dtype.size());
    let buffers = [address_of(1), quads, address_of(0), (request.len() * size) as u64];
    let buffers = buffers.map(u64::to_le_bytes);
    let launch = Launch {
        listing,
        kernel: &entry,
        blocks: (all as u32).div_ceil(BLOCK_SIZE),
        block_size: BLOCK_SIZE,
        parameters: [bytes_of(request.settings()), bytes_of(&job), buffers.as_flattened()].concat(),
        buffers: &[&[], bytes_of(request.table())],
    };
    let value = |number| with_element!(dtype, T => value_at::<T>(&request, layout, number as u64));
    let is_right = |offset: usize, bytes: &[u8]| {
        let mut parts = bytes.chunks(size).zip((offset..).step_by(size));
        parts.all(|(part, at)| value(at / size).is_ok_and(|it| it[at % size..].starts_with(part)))
    };
    // The step is odd, so that they have different places in their warps.
    let step = (all as u32 / threads) | 1;
    let chosen = (step / 2..all as u32).step_by(step as usize);
    Ok(count(&launch, chosen, is_right)? * size as f64)
}

pub fn ours(listing: &Listing) -> Result<Vec<Fill>> {
    let mut fills = Vec::new();
    for case in cases::standard()? {
        for &layout in Layout::ALL {
            let count = |builder, dtype, threads| fill(listing, builder, (layout, dtype), threads);
            let request = case.builder.clone().layout(layout).build()?;
            let kernel = ptx::Launch::fill(&request, Dtype::F32)?.entry;
            let variations = VARIATIONS.iter().map(|&(name, dtype, vary)| {
                let count = vary(&case).map(|builder| count(builder, dtype, VARIATION_THREADS));
                count.transpose().with_context(|| format!("{}: {name}", case.name))
            });
            fills.push(Fill {
                name: case.name,
                layout,
                instructions: count(case.builder.clone(), Dtype::F32, THREADS)?,
                variations: variations.collect::<Result<_>>()?,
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
