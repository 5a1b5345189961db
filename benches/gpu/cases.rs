//! The fills that are counted: every kernel in a standard job, and variations of it.

use anyhow::Result;
use cuqmc::generator::Generator;
use cuqmc::{Dtype, Family, Request, RequestBuilder, Sampler, Scramble};

pub const DIMENSIONS: u32 = 32;
pub const IMAGE: [u32; 2] = [1920, 1080];
const SAMPLES: u32 = 16;
const POINTS: u32 = 1 << 22;

/// A family, with the scramble that is counted unless the row names one.
pub fn points(family: Family) -> RequestBuilder {
    match family {
        Family::Halton => Request::points(family).scramble(Scramble::Linear),
        _ => Request::points(family).scramble(Scramble::None),
    }
}

/// A sampler's standard job: `f32` in 32 dimensions, from 16 samples of each pixel of an image or
/// from 2^22 points.
#[derive(Clone)]
pub struct Case {
    pub name: &'static str,
    pub builder: RequestBuilder,
    is_image: bool,
    count: u32,
}

impl Case {
    /// The job with other dimensions, and more samples to keep about as many values.
    fn in_dimensions(&self, dimensions: u32) -> RequestBuilder {
        let count = self.count * DIMENSIONS / dimensions.next_power_of_two();
        self.builder.clone().dimensions(dimensions).count(count.into())
    }
}

pub fn standard() -> Result<Vec<Case>> {
    // A part leaves one dimension out.
    let net = |base| Generator::random_net(base, DIMENSIONS as usize + 1, Some(1));
    let sequences = [
        ("sobol", points(Family::Sobol)),
        ("sobol, owen", points(Family::Sobol).scramble(Scramble::Owen)),
        ("lattice", points(Family::Lattice)),
        ("halton", points(Family::Halton)),
        ("net, base 3", points(Family::Net).generator(net(3)?)),
        ("net, base 5", points(Family::Net).generator(net(5)?)),
    ];
    let case = |name, builder: RequestBuilder, is_image, count: u32| {
        let builder = builder.dimensions(DIMENSIONS).count(count.into());
        Case { name, builder, is_image, count }
    };
    let sequences = sequences.map(|(name, points)| case(name, points, false, POINTS));
    let pixels = Sampler::all().map(|sampler| {
        let image = Request::pixels(sampler).size(IMAGE[0], IMAGE[1]);
        case(sampler.name(), image, true, SAMPLES)
    });
    Ok(sequences.into_iter().chain(pixels).collect())
}

pub const FAST_NORMAL: &str = "Fast normal";
pub const NORMAL: &str = "Normal";

/// A change to a standard job, and the type of its output. `None` where it does not apply.
pub type Variation = (&'static str, Dtype, fn(&Case) -> Option<RequestBuilder>);

pub const VARIATIONS: &[Variation] = &[
    ("`f64`", Dtype::F64, |case| Some(case.builder.clone())),
    ("`f16`, folded", Dtype::F16, |case| Some(case.builder.clone().fold(true))),
    (FAST_NORMAL, Dtype::F32, |case| Some(case.builder.clone().fast_normal(true))),
    (NORMAL, Dtype::F32, |case| Some(case.builder.clone().normal(true))),
    ("Seeded", Dtype::F32, |case| {
        let seeded = case.builder.clone().seed(5);
        Some(match case.name {
            _ if case.is_image => seeded,
            "halton" => seeded.scramble(Scramble::Permute),
            "lattice" => seeded.scramble(Scramble::Shift),
            _ => seeded.scramble(Scramble::Owen),
        })
    }),
    ("1 dimension", Dtype::F32, |case| Some(case.in_dimensions(1))),
    ("2 dimensions", Dtype::F32, |case| Some(case.in_dimensions(2))),
    ("3 dimensions", Dtype::F32, |case| Some(case.in_dimensions(3))),
    ("1 sample", Dtype::F32, |case| case.is_image.then(|| case.builder.clone().count(1))),
    ("Gray order", Dtype::F32, |case| {
        (!case.is_image).then(|| case.builder.clone().order(cuqmc::Order::Gray))
    }),
    ("Part 1 of 4", Dtype::F32, |case| (!case.is_image).then(|| case.builder.clone().part(1, 4))),
    ("Part 1 of 3", Dtype::F32, |case| (!case.is_image).then(|| case.builder.clone().part(1, 3))),
];

/// What `curand_uniform` makes of a coordinate.
pub fn curand_uniform(coordinate: u32) -> u32 {
    (coordinate as f32).mul_add(2f32.powi(-32), 2f32.powi(-33)).to_bits()
}

/// The first points of cuRAND's Sobol' sequence, and their coordinates.
pub fn curand_points(count: u64) -> Result<(Request, Vec<u32>)> {
    let points = points(Family::Sobol).order(cuqmc::Order::Gray);
    let request = points.dimensions(DIMENSIONS).count(count).build()?;
    let mut coordinates = vec![0; request.len()];
    cuqmc::reference::fill(&request, &mut coordinates)?;
    Ok((request, coordinates))
}
