//! The committed fill kernels: all that a thread executes, for each coordinate that it stores.

use anyhow::{Context, Result, ensure};
use cuqmc::kernels::gpu::Job;
use cuqmc::{Family, Layout, Request, RequestBuilder, Sampler, Scramble, reference};

use crate::bytes_of;
use crate::draws::curand_uniform;
use crate::sass::{Launch, Listing, address_of};

const DIMENSIONS: u32 = 32;
const VALUES_A_THREAD: usize = 512;
const BLOCK_SIZE: u32 = 128;
/// Odd, so that the threads that are run have different places in their warps.
const THREAD_STRIDE: usize = 33;

pub struct Fill {
    pub name: String,
    pub kernel: String,
    pub instructions: f64,
    pub registers: u32,
}

/// A family, with the scramble that is counted unless the row names one.
pub fn points(family: Family) -> RequestBuilder {
    match family {
        Family::Halton => Request::points(family).scramble(Scramble::Linear),
        _ => Request::points(family),
    }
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

fn fill(listing: &Listing, name: String, shape: &str, builder: RequestBuilder) -> Result<Fill> {
    let request = builder.dimensions(DIMENSIONS).build()?;
    let mut expected = vec![0f32; request.len()];
    reference::fill(&request, &mut expected)?;
    let mut job = Job::default();
    [job.x, job.y, job.width, job.height] = request.window();
    (job.first, job.count, job.dimensions) = (request.start(), request.count(), DIMENSIONS);
    let buffers = [
        address_of(1),
        request.table().len() as u64,
        address_of(0),
        4 * request.len() as u64,
    ];
    let (kernel, threads) = (
        format!("fill_{shape}_{}", request.kernel()),
        (request.len() / VALUES_A_THREAD) as u32,
    );
    let launch = Launch {
        listing,
        kernel: &kernel,
        blocks: threads / BLOCK_SIZE,
        block_size: BLOCK_SIZE,
        parameters: [
            bytes_of(request.settings()),
            bytes_of(&job),
            buffers.map(u64::to_le_bytes).as_flattened(),
        ]
        .concat(),
        buffers: &[&[], bytes_of(request.table())],
    };
    let instructions = count(
        &launch,
        (0..threads).step_by(THREAD_STRIDE),
        bytemuck::cast_slice(&expected),
    )?;
    Ok(Fill {
        name,
        instructions,
        registers: listing.kernel(&kernel)?.registers,
        kernel,
    })
}

pub fn ours(listing: &Listing) -> Result<Vec<Fill>> {
    let sequences = [
        ("sobol", points(Family::Sobol)),
        (
            "sobol, owen",
            points(Family::Sobol).scramble(Scramble::Owen),
        ),
        ("lattice", points(Family::Lattice)),
        ("halton", points(Family::Halton)),
    ];
    let mut fills = Vec::new();
    for (name, builder) in sequences {
        fills.push(fill(
            listing,
            name.to_owned(),
            "points",
            builder.start(1 << 19).count(1 << 13),
        )?);
    }
    for sampler in Sampler::all() {
        for (shape, layout) in [("pixels", Layout::Pixel), ("planes", Layout::Plane)] {
            let builder = Request::pixels(sampler)
                .size(1920, 1080)
                .window(600, 300, 32, 16)
                .count(16);
            fills.push(fill(
                listing,
                format!("{}, {shape}", sampler.name()),
                shape,
                builder.layout(layout),
            )?);
        }
    }
    Ok(fills)
}

/// cuRAND's next draw with its store, and with no share of the initialisation.
pub fn curand(peers: &Listing) -> Result<f64> {
    let request = Request::points(Family::Sobol)
        .gray_order(true)
        .dimensions(DIMENSIONS);
    let request = request.count(2 * VALUES_A_THREAD as u64).build()?;
    let mut expected = vec![0; request.len()];
    reference::fill(&request, &mut expected)?;
    let expected: Vec<u32> = expected.into_iter().map(curand_uniform).collect();
    let mean = |draws: usize| {
        let launch = Launch {
            listing: peers,
            kernel: "fill_curand",
            blocks: 1,
            block_size: DIMENSIONS,
            parameters: [address_of(0), address_of(1), draws as u64]
                .map(u64::to_le_bytes)
                .concat(),
            buffers: &[&[], bytes_of(request.table())],
        };
        count(&launch, 0..DIMENSIONS, &expected)
    };
    Ok(2.0 * mean(2 * VALUES_A_THREAD)? - mean(VALUES_A_THREAD)?)
}
