//! How the kernels write and how much they execute, as the stand-in counts it.

use cuqmc::cuda::Cuda;
use cuqmc::half::f16;
use cuqmc::{Element, Layout, Request, RequestBuilder, Sampler};

use super::{Counters, configure, take_counters};
use crate::cases::{pixels, points};

fn count<T: Element>(cuda: &Cuda, builder: RequestBuilder) -> (Request, Counters) {
    let request = builder.build().unwrap();
    cuda.fill(&request, &mut vec![T::zeroed(); request.len()]).unwrap();
    (request, take_counters())
}

/// Every byte is written once, and every sector by one instruction of one warp.
#[track_caller]
fn assert_coalesced<T: Element>(cuda: &Cuda, builder: RequestBuilder) -> Counters {
    let (request, counters) = count::<T>(cuda, builder);
    let bytes = (request.len() * size_of::<T>()) as u64;
    assert_eq!(
        (counters.stores.bytes, counters.stores.sectors),
        (bytes, bytes / 32),
        "{} as {:?}, shape {:?}",
        request.kernel(),
        T::DTYPE,
        request.shape()
    );
    counters
}

#[test]
fn stores_touch_no_more_sectors_than_the_data_needs() {
    configure("");
    let cuda = Cuda::new().unwrap();
    let pixels = pixels().map(|builder| builder.window(0, 0, 16, 4).count(16));
    for builder in pixels.chain(points().map(|builder| builder.start(0).count(256))) {
        for &layout in Layout::ALL {
            let builder = builder.clone().layout(layout);
            for dimensions in [2, 3, 4] {
                assert_coalesced::<f32>(&cuda, builder.clone().dimensions(dimensions));
            }
            assert_coalesced::<f64>(&cuda, builder.clone().dimensions(4));
            assert_coalesced::<f16>(&cuda, builder.dimensions(4));
        }
    }
    for dimensions in [1, 2, 4, 8] {
        let one_sample = Request::pixels(Sampler::default()).size(64, 8);
        assert_coalesced::<f32>(&cuda, one_sample.dimensions(dimensions));
    }
}

#[test]
fn groups_of_four_are_stored_128_bits_at_a_time() {
    configure("");
    let cuda = Cuda::new().unwrap();
    let pixels = pixels().map(|builder| builder.window(0, 0, 16, 4).count(4));
    for builder in pixels.chain(points().map(|builder| builder.start(0).count(256))) {
        let kernel = builder.clone().build().unwrap().kernel();
        // These draw fewer dimensions at a time. A warp's stores still lie side by side.
        let bytes = match kernel {
            "hilbert_halton" | "image_halton" | "halton" | "prime_net" => 4,
            "image_sobol" | "z_sobol" => 8,
            _ => 16,
        };
        let counters = assert_coalesced::<f32>(&cuda, builder.dimensions(8));
        assert_eq!(counters.stores.bytes / counters.stores.requests, 32 * bytes, "{kernel}");
    }
}

/// Setting up takes over a hundred instructions, so it cannot be happening for every store.
#[test]
fn a_pixel_is_set_up_once_for_many_values() {
    configure("");
    let cuda = Cuda::new().unwrap().chunk_bytes(64 << 20);
    for &layout in Layout::ALL {
        let image = Request::pixels(Sampler::default()).size(256, 256).layout(layout);
        let (request, counters) = count::<f32>(&cuda, image.count(16).dimensions(16));
        let each = counters.instructions / request.len() as u64;
        assert!(each < 25, "{each} PTX instructions a value in {layout:?}");
    }
}
