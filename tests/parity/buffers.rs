//! What only large requests reach: threads, streaming stores, long planes and long rows.

use cuqmc::half::f16;
use cuqmc::{Cpu, Element, Family, Layout, Request, RequestBuilder, Sampler};

use crate::common::{scrambled_sequences, unscrambled};
use crate::parity::{assert_fills, each_cpu, from_reference};

fn check<T: Element>(builder: RequestBuilder, threads: &[usize]) {
    let request = builder.build().unwrap();
    let expected = from_reference::<T>(&request);
    for (cpu, &threads) in each_cpu().flat_map(|cpu| std::iter::repeat(cpu).zip(threads)) {
        assert_fills(&cpu.threads(threads).unwrap(), &request, threads, &expected);
    }
}

#[test]
fn streamed_outputs_equal_the_reference() {
    // Each is just over 16 MiB.
    let pixels = || Request::pixels(Sampler::default());
    for &layout in Layout::ALL {
        for family in [Family::Sobol, Family::Lattice] {
            let points = unscrambled(family).start(77).count(850_001).dimensions(5);
            check::<f32>(points.layout(layout), &[3]);
        }
        check::<f32>(pixels().size(301, 211).count(13).dimensions(6).layout(layout), &[1]);
        check::<f64>(pixels().size(1001, 703).dimensions(3).layout(layout), &[2]);
    }
    let seeded = Request::points(Family::Sobol).seed(1).start(77).count(850_001).dimensions(5);
    check::<f32>(seeded.clone(), &[1]);
    check::<f32>(seeded.fast_normal(true), &[1]);
    check::<f16>(pixels().size(99, 51).count(61).dimensions(29), &[1]);
}

#[test]
fn long_planes_equal_the_reference_on_any_number_of_threads() {
    for (_, sequence) in scrambled_sequences() {
        let planes = sequence.start(12_345).count(70_001).dimensions(2).layout(Layout::Plane);
        check::<f32>(planes, &[1, 3]);
    }
}

#[test]
fn rows_longer_than_any_tile_equal_the_reference() {
    for name in ["shifted-lattice", "random-lattice"] {
        let rows = Request::pixels(name.parse().unwrap()).size(2, 1).count(3).dimensions(70_001);
        check::<f32>(rows, &[1, 2]);
    }
    check::<f32>(Request::points(Family::Sobol).start(1000).count(40).dimensions(21_201), &[2]);
}

#[test]
fn chunks_end_to_end_are_the_whole() {
    let pixels = Sampler::all().map(|sampler| Request::pixels(sampler).size(9, 5).count(6));
    let points = scrambled_sequences().into_iter().map(|(_, sequence)| sequence.count(270));
    for builder in pixels.chain(points) {
        for &layout in Layout::ALL {
            let request = builder.clone().dimensions(7).layout(layout).build().unwrap();
            let expected = from_reference::<u32>(&request);
            for max_len in [3, 7, 50, 1000] {
                let mut rest = &expected[..];
                for chunk in request.chunks(max_len) {
                    assert!(chunk.len() <= max_len);
                    assert_fills(&Cpu::serial(), &chunk, 0, rest.split_off(..chunk.len()).unwrap());
                }
                assert!(rest.is_empty());
            }
        }
    }
}

#[test]
fn a_buffer_of_the_wrong_length_is_refused() {
    let request = Request::points(Family::Sobol).count(4).build().unwrap();
    let message = Cpu::new().fill(&request, &mut [0f32; 7]).unwrap_err().to_string();
    assert_eq!(message, "the buffer holds 7 values, but the request has 8");
}
