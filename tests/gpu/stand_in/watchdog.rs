//! No launch grows with the job, so none trips the watchdog of a GPU that drives a display.

use std::ptr::null_mut;

use cuqmc::cuda::Cuda;
use cuqmc::integrate::{Integrator, TestFunction};
use cuqmc::{Backend, Cpu, Family, Request, Sampler};

use super::{configure, take_counters};
use crate::driver::cuqmc;

#[test]
fn a_long_run_of_samples_is_summed_in_short_launches() {
    // All 70 000 samples in one launch take several times this many instructions.
    configure("watchdog=400000");
    let request = Request::pixels(Sampler::default()).size(3, 2).start(5).count(70_000);
    let request = request.dimensions(3).build().unwrap();
    let (mut found, mut expected) = ([u64::MAX; 6], [0; 6]);
    Cuda::new().unwrap().product_sums(&request, &mut found).unwrap();
    Cpu::serial().product_sums(&request, &mut expected).unwrap();
    assert_eq!(found, expected);
}

#[test]
fn a_large_fill_of_device_memory_takes_a_launch_for_each_2_to_the_26_values() {
    configure("skip-kernels");
    let request = Request::points(Family::Lattice).count(1 << 25).dimensions(8).build().unwrap();
    let cuda = Cuda::new().unwrap();
    // SAFETY: no kernel runs, so the address is never used.
    unsafe {
        cuda.fill_raw::<f32>(&request, 256, request.len(), null_mut()).unwrap();
        cuda.wait_for(null_mut()).unwrap();
    }
    assert_eq!(take_counters().launches, 4);
}

#[test]
fn a_large_integral_takes_a_launch_for_each_2_to_the_26_coordinates() {
    configure("skip-kernels");
    let backend = Backend::from(Cuda::new().unwrap());
    let integrator = Integrator::new(64).replicates(2).count(1 << 25);
    integrator.backend(&backend).integrate_test_function(TestFunction::Edge).unwrap();
    assert!(take_counters().launches >= (2 * 64) << 25 >> 26);
}

#[test]
fn a_long_rendering_takes_short_launches() {
    let folder = tempfile::tempdir().unwrap();
    // The launch after those that the stand-in allows is refused, and so shows that there is one.
    for (size, spp, least) in [("1x1", 4096, 16), ("512x512", 64, 4)] {
        let mut command =
            cuqmc(&format!("render --backend cuda --size {size} --spp {spp} -o a.png"));
        command.env("STAND_IN_CUDA", format!("skip-kernels,fail=cuLaunchKernel:701@{}", least - 1));
        let output = command.current_dir(&folder).output().unwrap();
        assert!(String::from_utf8_lossy(&output.stderr).contains("error 701"), "{output:?}");
    }
}
