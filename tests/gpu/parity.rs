//! The back end gives the CPU's bits.

use std::collections::BTreeSet;

use cuqmc::half::{bf16, f16};
use cuqmc::ptx::Launch;
use cuqmc::{Cpu, Dtype, Family, Layout, Request, Sampler, Scramble};

use crate::cases::{assert_parity, domains, fills, pixels, points};
use crate::driver::open;

#[test]
fn the_cases_reach_every_sampler_kernel() {
    let fills =
        fills().chain(domains()).map(|builder| Launch::fill(&builder.build().unwrap(), Dtype::F32));
    let sums =
        pixels().chain(domains()).map(|builder| Launch::product_sums(&builder.build().unwrap()));
    let reached: BTreeSet<_> = fills.chain(sums).map(|launch| launch.unwrap().entry).collect();
    let entries = crate::entries().into_iter().filter(|entry| !entry.contains("_to_"));
    assert_eq!(reached, entries.map(String::from).collect());
}

#[test]
fn every_kernel_in_every_type_and_store_width() {
    let cuda = open();
    for builder in fills() {
        for (dimensions, fold) in [(8, false), (6, false), (5, false), (4, true), (1, true)] {
            let request = builder.clone().dimensions(dimensions).fold(fold).build().unwrap();
            assert_parity::<f32>(&cuda, &request);
            assert_parity::<f64>(&cuda, &request);
            assert_parity::<f16>(&cuda, &request);
            assert_parity::<bf16>(&cuda, &request);
            assert_parity::<u32>(&cuda, &request);
        }
    }
}

#[test]
fn domains_in_both_layouts_and_across_laps() {
    let cuda = open();
    for (builder, layout) in
        domains().flat_map(|b| [(b.clone(), Layout::Pixel), (b, Layout::Plane)])
    {
        let builder = builder.layout(layout).seed(5);
        assert_parity::<f32>(
            &cuda,
            &builder.clone().first_dimension(252).dimensions(8).build().unwrap(),
        );
        let odd = builder.domain(&[]).first_dimension(511).dimensions(6).fold(true);
        assert_parity::<f64>(&cuda, &odd.clone().build().unwrap());
        assert_parity::<f16>(&cuda, &odd.window(9, 9, 1, 1).build().unwrap());
    }
}

#[test]
fn every_scramble_and_seed() {
    let cuda = open();
    let mut tried = BTreeSet::from([Scramble::None.name()]);
    for builder in fills().map(|builder| builder.dimensions(12)) {
        assert_parity::<u32>(&cuda, &builder.clone().seed(77).build().unwrap());
        for &scramble in Scramble::ALL {
            if let Ok(request) = builder.clone().scramble(scramble).build() {
                assert_parity::<f32>(&cuda, &request);
                tried.insert(scramble.name());
            }
        }
    }
    assert_eq!(tried.len(), Scramble::ALL.len(), "{tried:?}");
}

#[test]
fn any_first_dimension() {
    let cuda = open();
    for builder in fills() {
        for (first, dimensions) in [(1, 4), (2, 6), (3, 1), (4, 8)] {
            let request = builder.clone().first_dimension(first).dimensions(dimensions);
            assert_parity::<f32>(&cuda, &request.build().unwrap());
        }
    }
}

#[test]
fn the_last_pixel_sample_and_dimension() {
    let cuda = open();
    for sampler in Sampler::all() {
        let corner = Request::pixels(sampler).size(32768, 32768).window(32765, 32766, 3, 2);
        let last_samples = corner.clone().start(u64::from(u32::MAX) - 2).count(3);
        assert_parity::<u32>(&cuda, &last_samples.dimensions(8).build().unwrap());
        // A sampler with fewer dimensions refuses these, and its first ones are tested above.
        if let Ok(past_the_vector) = corner.first_dimension(4092).dimensions(12).build() {
            assert_parity::<u32>(&cuda, &past_the_vector);
        }
    }
    let sobol = Request::points(Family::Sobol).count(70).first_dimension(21196).dimensions(5);
    assert_parity::<u32>(&cuda, &sobol.build().unwrap());
    let four = Request::pixels("random-lattice".parse().unwrap()).instances(4);
    assert_parity::<u32>(&cuda, &four.size(3, 3).count(9).build().unwrap());
}

#[test]
fn batches_that_cross_powers_of_two_and_the_last_index() {
    let cuda = open();
    for builder in points() {
        for start in [(1 << 30) - 20, (1 << 32) - 20, u64::MAX - 39] {
            let request = builder.clone().start(start).count(40).dimensions(4).build();
            // Only random nets end before the last index.
            let is_random_net = |request: Request| request.kernel().contains("net");
            match request {
                Ok(request) => assert_parity::<u32>(&cuda, &request),
                Err(error) => assert!(is_random_net(builder.clone().build().unwrap()), "{error}"),
            }
        }
    }
    let last = Request::points(Family::Sobol).start(u64::MAX).build().unwrap();
    assert_parity::<u32>(&cuda, &last);
}

/// Two whole tiles of the stepping kernels between two partial ones.
#[test]
fn long_runs_in_every_order() {
    let cuda = open();
    for (family, scramble) in [(Family::Sobol, Scramble::Xor), (Family::Lattice, Scramble::Shift)] {
        let run = Request::points(family).scramble(scramble).start((1 << 32) - 4200).count(8400);
        for builder in [
            run.clone().dimensions(8),
            run.clone().dimensions(2),
            run.clone().dimensions(3).layout(Layout::Plane),
            run.clone().dimensions(4).gray_order(true),
            run.clone().dimensions(1).part(5, 8),
            run.clone().dimensions(4).first_dimension(3).part(1, 2).gray_order(true),
            run.clone().dimensions(1).start(0).part(3, 1 << 19),
            run.clone().dimensions(1).start(0).part(3, 1 << 21),
            run.clone().count(99).part(2, 7),
        ] {
            assert_parity::<f32>(&cuda, &builder.build().unwrap());
        }
        assert_parity::<f64>(&cuda, &run.dimensions(2).build().unwrap());
    }
}

#[test]
fn normal_deviates() {
    let cuda = open();
    for builder in [pixels().next().unwrap(), Request::points(Family::Sobol).count(300)] {
        for fold in [false, true] {
            let request = builder.clone().dimensions(5).normal(true).fold(fold).build().unwrap();
            assert_parity::<f32>(&cuda, &request);
            assert_parity::<f64>(&cuda, &request);
            assert!(cuda.fill(&request, &mut vec![f16::ZERO; request.len()]).is_err());
        }
    }
}

#[test]
fn fast_normal_deviates_take_one_launch_of_every_kernel() {
    let cuda = open();
    for builder in fills() {
        for (dimensions, fold) in [(8, false), (6, true), (5, false)] {
            let builder = builder.clone().dimensions(dimensions).fold(fold);
            let request = builder.fast_normal(true).build().unwrap();
            assert_eq!(Launch::fill(&request, Dtype::F32).unwrap().then, None);
            assert_parity::<f32>(&cuda, &request);
        }
    }
    // Sobol's first dimension is the reversed index, so these reach far into both tails.
    for start in (8..=32).flat_map(|bits| [1 << (bits - 1), (1 << bits) - 1]).chain([0]) {
        let point = Request::points(Family::Sobol).start(start).dimensions(1);
        assert_parity::<f32>(&cuda, &point.fast_normal(true).build().unwrap());
    }
}

/// A chunk of 256 bytes ends inside a row, a pixel, a sample and a plane.
#[test]
fn across_chunks() {
    let cuda = open().chunk_bytes(256);
    for builder in fills() {
        assert_parity::<f32>(&cuda, &builder.dimensions(7).build().unwrap());
    }
    for layout in [Layout::Pixel, Layout::Plane] {
        let pixels = Request::pixels(Sampler::default()).layout(layout);
        for builder in [pixels.clone().size(2, 1).count(2).dimensions(75), pixels.size(70, 3)] {
            assert_parity::<f64>(&cuda, &builder.build().unwrap());
        }
    }
}

#[test]
fn fused_integrals() {
    let cuda = open().chunk_bytes(256);
    for builder in pixels().chain(domains()) {
        for (dimensions, fold) in [(2, false), (3, true), (9, false)] {
            let builder = builder.clone().window(1000, 7, 41, 3).count(5).seed(3);
            let request = builder.dimensions(dimensions).fold(fold).build().unwrap();
            let (mut found, mut expected) = ([0; 41 * 3], [1; 41 * 3]);
            cuda.product_sums(&request, &mut found).unwrap();
            Cpu::serial().product_sums(&request, &mut expected).unwrap();
            assert_eq!(found, expected, "{}", request.kernel());
        }
    }
}
