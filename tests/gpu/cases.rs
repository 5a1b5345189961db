//! Requests that cover every sampler in the lists, and the CPU's answers to them.

use cuqmc::cuda::Cuda;
use cuqmc::generator::Generator;
use cuqmc::{Cpu, Element, Family, Layout, Request, RequestBuilder, Sampler, Scramble};

use crate::driver::Buffer;

#[path = "../common/requests.rs"]
mod planning;
pub use planning::planning;

/// A small window with odd sides, far into a large image, for each pixel sampler.
pub fn pixels() -> impl Iterator<Item = RequestBuilder> {
    Sampler::all().map(|sampler| {
        let image = planning(sampler, 3).size(1920, 1080);
        image.window(1021, 510, 7, 5).start(2).count(3)
    })
}

/// The same in a nested domain.
pub fn domains() -> impl Iterator<Item = RequestBuilder> {
    pixels().map(|builder| builder.domain(&[3, 1]))
}

/// A few points of each family, and of a net in base 3.
pub fn points() -> impl Iterator<Item = RequestBuilder> {
    let families = Family::ALL.iter().map(|&family| Request::points(family));
    let ternary =
        Request::points(Family::Net).generator(Generator::random_net(3, 16, Some(1)).unwrap());
    let all = families.chain([ternary]);
    all.map(|points| points.start(4090).count(37))
}

/// Both of those, in both layouts: one request for every kernel that fills.
pub fn fills() -> impl Iterator<Item = RequestBuilder> {
    let in_layouts = |builder: RequestBuilder| {
        (Layout::ALL.iter()).map(move |&layout| builder.clone().layout(layout))
    };
    pixels().chain(points()).flat_map(in_layouts)
}

/// Each seed has a table of its own.
pub fn with_own_table(seed: u64) -> Request {
    let points = Request::points(Family::Sobol).scramble(Scramble::Matrix).seed(seed);
    points.count(9).dimensions(16).build().unwrap()
}

pub fn on_cpu<T: Element>(request: &Request) -> Vec<T> {
    let mut values = vec![T::zeroed(); request.len()];
    Cpu::serial().fill(request, &mut values).unwrap();
    values
}

#[track_caller]
pub fn assert_same_bits<T: Element>(request: &Request, found: &[u8]) {
    let expected = on_cpu::<T>(request);
    assert_eq!(found.len(), size_of_val(&expected[..]));
    for (index, (found, expected)) in found.chunks(size_of::<T>()).zip(&expected).enumerate() {
        assert!(
            found == bytemuck::bytes_of(expected),
            "{} as {:?}, shape {:?} from {}, {:?}: value {index} is {:?}, and {expected:?} on the CPU",
            request.kernel(),
            T::DTYPE,
            request.shape(),
            request.start(),
            request.settings(),
            bytemuck::pod_read_unaligned::<T>(found),
        );
    }
}

#[track_caller]
pub fn assert_parity<T: Element>(cuda: &Cuda, request: &Request) {
    let mut values = vec![T::zeroed(); request.len()];
    cuda.fill(request, &mut values).unwrap();
    assert_same_bits::<T>(request, bytemuck::cast_slice(&values));
}

#[track_caller]
pub fn assert_filled(request: &Request, out: &Buffer) {
    assert_same_bits::<f32>(request, &out.read());
}
