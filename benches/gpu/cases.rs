//! The fills that are counted and timed: every kernel, as `f32` in 32 dimensions.

use anyhow::Result;
use cuqmc::generator::Generator;
use cuqmc::{Family, Layout, Request, RequestBuilder, Sampler, Scramble};

pub const DIMENSIONS: u32 = 32;
pub const IMAGE: [u32; 2] = [1920, 1080];
const SAMPLES: u32 = 16;

/// A family, with the scramble that is counted unless the row names one.
pub fn points(family: Family) -> RequestBuilder {
    match family {
        Family::Halton => Request::points(family).scramble(Scramble::Linear),
        _ => Request::points(family),
    }
}

/// Named requests, each with as many values as a window of this size has.
pub fn fills([width, height]: [u32; 2]) -> Result<Vec<(String, Request)>> {
    let ternary = Generator::random_net(3, DIMENSIONS as usize, Some(1))?;
    let sequences = [
        ("sobol", points(Family::Sobol)),
        ("sobol, owen", points(Family::Sobol).scramble(Scramble::Owen)),
        ("lattice", points(Family::Lattice)),
        ("halton", points(Family::Halton)),
        ("net, base 3", points(Family::Net).generator(ternary)),
    ];
    let count = u64::from(width * height * SAMPLES);
    let sequences = sequences.map(|(name, points)| (name, points.start(1 << 19).count(count)));
    let pixels = Sampler::all().map(|sampler| {
        let image = Request::pixels(sampler).size(IMAGE[0], IMAGE[1]);
        (sampler.name(), image.window(600, 300, width, height).count(SAMPLES.into()))
    });
    let mut fills = Vec::new();
    for (name, builder) in sequences.into_iter().chain(pixels) {
        for &layout in Layout::ALL {
            let request = builder.clone().dimensions(DIMENSIONS).layout(layout).build()?;
            fills.push((name.to_owned(), request));
        }
    }
    Ok(fills)
}

/// What `curand_uniform` makes of a coordinate.
pub fn curand_uniform(coordinate: u32) -> u32 {
    (coordinate as f32).mul_add(2f32.powi(-32), 2f32.powi(-33)).to_bits()
}

/// The first points of cuRAND's Sobol' sequence, and the bits that it should give for them.
pub fn curand(count: u64) -> Result<(Request, Vec<u32>)> {
    let points = Request::points(Family::Sobol).gray_order(true);
    let request = points.dimensions(DIMENSIONS).count(count).build()?;
    let mut coordinates = vec![0; request.len()];
    cuqmc::reference::fill(&request, &mut coordinates)?;
    Ok((request, coordinates.into_iter().map(curand_uniform).collect()))
}
