//! How work is spread over a device of an H100's size.

use cuqmc::cuda::Cuda;
use cuqmc::integrate::{Integrator, Sequence, TestFunction};
use cuqmc::{Backend, Element, Family, Layout, Request, RequestBuilder, Sampler};

use super::{Counters, configure, take_counters};
use crate::driver::{Buffer, Stream};

const H100: &str = "multiprocessors=132,no-display";

fn count<T: Element>(builder: &RequestBuilder) -> Counters {
    configure(H100);
    let (cuda, request) = (Cuda::new().unwrap(), builder.clone().build().unwrap());
    cuda.make_current().unwrap();
    let stream = Stream::new();
    Buffer::of(&vec![T::zeroed(); request.len()]).fill::<T>(&cuda, &request, stream).unwrap();
    stream.wait();
    take_counters()
}

#[test]
fn a_million_values_give_every_multiprocessor_two_blocks_with_work() {
    let points = |family, count, dimensions| {
        Request::points(family).seed(1).count(count).dimensions(dimensions)
    };
    let image = |side, count, dimensions| {
        Request::pixels(Sampler::default()).size(side, side).count(count).dimensions(dimensions)
    };
    for builder in [
        points(Family::Sobol, 1 << 15, 32),
        points(Family::Sobol, 1 << 20, 1),
        points(Family::Sobol, 256, 4096),
        points(Family::Lattice, 349_526, 3).start(1000),
        points(Family::Halton, 1 << 17, 8),
        image(512, 1, 4),
        image(64, 32, 8),
        image(8, 1024, 16),
        image(128, 2, 32).domain(&[1]),
    ] {
        for &layout in Layout::ALL {
            let builder = builder.clone().layout(layout);
            let blocks = count::<f32>(&builder).storing_blocks;
            assert!(blocks >= 2 * 132, "{blocks} blocks for {builder:?}");
        }
    }
}

#[test]
fn sobol_in_many_dimensions_reads_little_of_its_table() {
    let points = Request::points(Family::Sobol).seed(1).start(1 << 16).count(1 << 16);
    for &layout in Layout::ALL {
        let sectors = count::<f32>(&points.clone().dimensions(256).layout(layout)).loads.sectors;
        assert!(sectors as f64 <= 0.15 * f64::from(1 << 24), "{sectors} in {layout:?}");
    }
}

#[test]
fn exact_normal_deviates_take_one_pass() {
    let normal = Request::points(Family::Sobol).seed(1).count(500).dimensions(8).normal(true);
    for (counters, size) in [(count::<f32>(&normal), 4), (count::<f64>(&normal), 8)] {
        assert_eq!((counters.launches, counters.stores.bytes), (1, 4000 * size));
    }
}

#[test]
fn a_launch_keeps_many_samples_of_large_planes() {
    let image = Request::pixels(Sampler::default()).size(1920, 1080).layout(Layout::Plane);
    let request = image.count(16).dimensions(32).build().unwrap();
    for (settings, launches) in [("skip-kernels,no-display", 1), ("skip-kernels", 2)] {
        configure(settings);
        let (cuda, stream) = (Cuda::new().unwrap(), std::ptr::null_mut());
        // SAFETY: no kernel runs, so the address is never used.
        unsafe { cuda.fill_raw::<f32>(&request, 256, request.len(), stream) }.unwrap();
        cuda.wait().unwrap();
        assert_eq!(take_counters().launches, launches, "{settings}");
    }
}

#[test]
fn a_round_of_an_integral_is_one_launch_and_one_wait() {
    for sequence in [Sequence::Sobol, Sequence::Halton, Sequence::RandomLattice] {
        // The first round makes a stream and four buffers, which serve the later ones.
        configure(&format!("{H100},fail=cuStreamCreate:999@1,fail=cuMemAlloc:999@4"));
        let backend = Backend::from(Cuda::new().unwrap());
        let integrator = Integrator::new(4).sequence(sequence).backend(&backend).count(1024);
        let (three_rounds, points) = (integrator.tolerance(1e-15).budget(16 << 12), 16 << 12);
        let estimate = three_rounds.integrate_test_function(TestFunction::Gaussian).unwrap();
        let Counters { launches, waits, atomics, .. } = take_counters();
        assert_eq!((estimate.evaluations, launches, waits), (points, 3, 3), "{sequence:?}");
        // A thread has 16 points, and would end in three or four atomics of its own.
        assert!(atomics <= points / 16 / 4, "{atomics} for {sequence:?}");
    }
}
