//! Our contenders. Requests are built before the clock starts, as the peers' generators are.

use std::hint::black_box;

use cuqmc::internal::InstructionSet;
use cuqmc::kernels::prelude::*;
use cuqmc::kernels::{pixel, with_pixel_samplers};
use cuqmc::{Cpu, Element, Family, Place, Request, RequestBuilder, Sampler, Scramble, reference};

use cuqmc_benches::race::Fill;

pub const DIMENSIONS: usize = 32;
pub const SAMPLES: usize = 64;

/// At most `len` coordinates of the sampler or the sequence `name`, unscrambled.
pub fn request(name: &str, len: usize, dimensions: usize) -> RequestBuilder {
    let rows = len / dimensions;
    let builder = match name.parse::<Sampler>() {
        Ok(sampler) => {
            let samples = rows.min(SAMPLES);
            let pixels = (rows / samples) as u32;
            let width = pixels.isqrt().next_power_of_two();
            let image = Request::pixels(sampler).size(1920, 1080).count(samples as u64);
            image.window(512, 300, width, pixels / width)
        }
        Err(_) => {
            let family: Family = name.parse().expect("a sampler or a sequence");
            Request::points(family).scramble(Scramble::None).count(rows as u64)
        }
    };
    builder.dimensions(dimensions as u32)
}

/// A sequence goes on from fill to fill, as the peers' do.
pub fn fill(cpu: &Cpu, builder: RequestBuilder) -> Fill {
    let (cpu, request) = (cpu.clone(), builder.build().expect("a valid request"));
    let rounds = if request.shape().len() == 2 { 32 } else { 1 };
    let next = |round: u64| request.with_range(round * request.count(), request.count());
    let requests: Vec<Request> =
        (0..rounds).map(next).collect::<Result<_, _>>().expect("indices in range");
    let mut round = 0;
    Box::new(move |out| {
        let request = &requests[round % requests.len()];
        round += 1;
        cpu.fill(request, &mut out[..request.len()]).expect("a buffer that fits");
        request.len()
    })
}

/// Fills elements of any type. The start of its output is first compared with the reference.
pub fn checked<T: Element>(cpu: &Cpu, builder: RequestBuilder) -> Fill {
    let (cpu, request) = (cpu.clone(), builder.build().expect("a valid request"));
    let mut values = vec![T::zeroed(); request.len()];
    cpu.fill(&request, &mut values).expect("a buffer that fits");
    let start = request.chunks(256).next().expect("a request has a chunk");
    let comparison = reference::compare(&start, &values[..start.len()]).expect("equal lengths");
    assert_eq!(comparison.first, None, "{request:?}");
    Box::new(move |out| {
        let out = &mut bytemuck::cast_slice_mut::<f32, T>(out)[..request.len()];
        cpu.fill(&request, out).expect("a buffer that fits");
        request.len()
    })
}

/// `Cpu::gather`, which shares no work between rows unless they happen to be alike.
pub fn gather(builder: RequestBuilder, places: Vec<Place>) -> Fill {
    let (cpu, request) = (Cpu::serial(), builder.build().expect("a valid request"));
    let len = places.len() * request.dimensions() as usize;
    Box::new(move |out| {
        cpu.gather(&request, &places, &mut out[..len]).expect("places in the request");
        len
    })
}

pub fn scalar_cpu() -> Cpu {
    Cpu::serial().instruction_set(InstructionSet::Scalar).expect("every processor has it")
}

/// Random access, as a renderer draws: a pixel is set up for each sample, and then gives four
/// dimensions at a time. The compiler knows neither pixel, index nor dimension.
#[inline(always)]
pub fn random_access<S>(
    out: &mut [f32],
    sample: impl Fn(u32, u32, u32) -> S,
    draw: impl Fn(&S, u32) -> [f32; 4],
) -> usize {
    for (row, out) in (0u32..).zip(out.chunks_exact_mut(DIMENSIONS)) {
        let bits = row.wrapping_mul(0x9e37_79b9);
        let [x, y, index] = black_box([bits >> 22, (bits >> 12) % 1024, bits % 1024]);
        let sample = sample(x, y, index);
        for (group, out) in (0..).zip(out.as_chunks_mut().0) {
            *out = draw(&sample, black_box(group));
        }
    }
    out.len()
}

/// [`random_access`] through the kernels' crate, for every pixel sampler.
pub fn draws() -> Vec<(String, Fill)> {
    macro_rules! contenders {
        ($(($module:ident, $Type:ident, $name:literal)),*) => {vec![$({
            let takes_a_count = $name.parse().is_ok_and(cuqmc::Sampler::takes_declared_count);
            let request = request($name, DIMENSIONS, DIMENSIONS)
                .maybe(takes_a_count.then_some(1024), RequestBuilder::declared_count);
            let request = request.build().expect("a valid request");
            let fill: Fill = Box::new(move |out| {
                let sampler = pixel::$Type::from_parts(request.settings(), request.table());
                random_access(out, |x, y, i| sampler.pixel(x, y).sample(i), |sample, group| sample.draw(4 * group))
            });
            ($name.to_owned(), fill)
        }),*]};
    }
    with_pixel_samplers!(contenders)
}
