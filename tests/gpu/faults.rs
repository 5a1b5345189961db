//! Each way in which a GPU fails gives a message that says what to do.

use cuqmc::cuda::{Cuda, CudaError};
use cuqmc::{Backend, Error, Family, Request};

use crate::cases::assert_parity;
use crate::driver::{stand_in_only, take_counters};

fn request() -> Request {
    Request::points(Family::Sobol).count(2000).dimensions(4).build().unwrap()
}

/// The error of opening the device and filling a buffer, whose message must have these parts.
#[track_caller]
fn failure(parts: &[&str]) -> CudaError {
    let request = request();
    let fill = |cuda: Cuda| cuda.chunk_bytes(4096).fill(&request, &mut vec![0f32; request.len()]);
    let Err(Error::Cuda(error)) = Cuda::new().and_then(fill) else {
        panic!("no error of CUDA's");
    };
    let message = error.to_string();
    assert!(parts.iter().all(|part| message.contains(part)), "{message}");
    error
}

#[test]
fn no_device() {
    stand_in_only!("no-device");
    assert!(matches!(failure(&["error 100", "nvidia-smi", "CPU"]), CudaError::NoDevice { .. }));
    assert_eq!(Backend::auto().name(), "cpu");

    stand_in_only!("devices=2");
    assert_eq!(Cuda::device_count(), 2);
    assert_parity::<f32>(&Cuda::on_device(1).unwrap(), &request());
    let message = Cuda::on_device(2).unwrap_err().to_string();
    assert!(message.contains("device 2 was asked for, and the driver counts 2"), "{message}");
}

#[test]
fn no_memory() {
    for (settings, what) in [
        ("out-of-memory", "allocating 4096 bytes on the device"),
        ("fail=cuMemAllocHost:2", "pinning 4096 bytes on the host"),
        ("fail=cuMemAlloc:2@2", "uploading a table"),
    ] {
        stand_in_only!(settings);
        assert!(matches!(failure(&[what, "other programs"]), CudaError::OutOfMemory { .. }));
    }
}

#[test]
fn an_old_gpu_or_driver() {
    for (settings, what) in
        [("capability=3.7", "compute capability 3.7"), ("ptx=3.2,driver=5050", "CUDA 5.5")]
    {
        stand_in_only!(settings);
        assert!(matches!(failure(&[what, "5.0 or later"]), CudaError::PtxRefused { .. }));
        assert_eq!(Backend::auto().name(), "cpu");
    }
    stand_in_only!("capability=5.0,ptx=4.0");
    assert_parity::<f32>(&Cuda::new().unwrap(), &request());
}

#[test]
fn a_launch_that_fails_at_once_or_later() {
    for (settings, code) in
        [("fail=cuLaunchKernel:701@3", "error 701"), ("launch-fails", "error 7")]
    {
        stand_in_only!(settings);
        let error = failure(&["fill_points_digital_net", code, "restart"]);
        assert!(matches!(error, CudaError::LaunchFailed { .. }));
    }
}

#[test]
fn chunks_shrink_to_fit_a_small_device() {
    stand_in_only!("memory=400000");
    let request = Request::points(Family::Lattice).count(1 << 15).dimensions(8).build().unwrap();
    assert_parity::<f32>(&Cuda::new().unwrap(), &request);
    assert!(take_counters().launches > 10);
}

#[test]
fn tables_and_kernels_are_loaded_once() {
    // The two modules are the probe of `Cuda::new` and the fill.
    stand_in_only!("fail=cuMemcpyHtoD:999@1,fail=cuModuleLoadDataEx:999@2");
    let (cuda, request) = (Cuda::new().unwrap().chunk_bytes(4096), request());
    assert_parity::<f32>(&cuda, &request);
    assert_parity::<u32>(&cuda, &request.with_range(5, 50).unwrap());
    let second_table = Request::points(Family::Lattice).build().unwrap();
    assert!(cuda.fill(&second_table, &mut [0f32; 2]).is_err());
}

#[test]
fn a_wrong_buffer_is_refused_before_any_launch() {
    stand_in_only!("");
    let cuda = Cuda::new().unwrap();
    assert!(matches!(cuda.fill(&request(), &mut [0f32; 7]), Err(Error::Invalid(_))));
    assert!(matches!(cuda.product_sums(&request(), &mut [0]), Err(Error::Invalid(_))));
    for address in [0, 258] {
        // SAFETY: neither address is used.
        let outcome =
            unsafe { cuda.fill_raw::<f32>(&request(), address, 8000, std::ptr::null_mut()) };
        assert!(matches!(outcome, Err(Error::Invalid(_))));
    }
    assert_eq!(take_counters().launches, 0);
}

#[test]
fn the_stand_in_is_never_timed() {
    stand_in_only!("");
    assert_eq!(Cuda::new().unwrap().time_fill::<f32>(&request()).unwrap(), None);
    assert_eq!(take_counters().stored_bytes, 4 * 8000);
}
