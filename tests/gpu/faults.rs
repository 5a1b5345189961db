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
        ("fail=cuMemAlloc:2@1", "allocating 4096 bytes on the device"),
        ("fail=cuMemAllocHost:2", "pinning 4096 bytes on the host"),
        ("out-of-memory", "uploading a table"),
    ] {
        stand_in_only!(settings);
        assert!(matches!(failure(&[what, "other programs"]), CudaError::OutOfMemory { .. }));
    }
}

#[test]
fn each_common_code_keeps_its_number_and_name_and_has_its_way_out() {
    for (function, code, name, way_out) in [
        ("cuInit", 34, "STUB_LIBRARY", "`stubs` folder"),
        ("cuDevicePrimaryCtxRetain", 46, "DEVICE_UNAVAILABLE", "exclusive mode"),
        ("cuModuleLoadDataEx", 221, "JIT_COMPILER_NOT_FOUND", "libnvidia-ptxjitcompiler"),
        ("cuModuleLoadDataEx", 222, "UNSUPPORTED_PTX_VERSION", "update the driver"),
        ("cuModuleLoadDataEx", 223, "JIT_COMPILATION_DISABLED", "CUDA_DISABLE_PTX_JIT"),
        ("cuStreamSynchronize", 702, "LAUNCH_TIMEOUT", "watchdog"),
        ("cuInit", 802, "SYSTEM_NOT_READY", "fabricmanager"),
        ("cuInit", 803, "SYSTEM_DRIVER_MISMATCH", "reboot"),
        ("cuInit", 804, "COMPAT_NOT_SUPPORTED_ON_DEVICE", "cuda-compat"),
        // These drivers cannot even name their own error.
        ("*", 34, "STUB_LIBRARY", "`stubs` folder"),
        ("*", 803, "SYSTEM_DRIVER_MISMATCH", "mismatch"),
    ] {
        stand_in_only!(&format!("fail={function}:{code}"));
        let error = failure(&[&format!("error {code}, CUDA_ERROR_{name}"), way_out]);
        assert_eq!(error.code(), Some(code));
        assert!(!error.to_string().contains("compute capability"), "{error}");
    }
}

#[test]
fn an_old_gpu_is_told_from_an_old_driver() {
    stand_in_only!("capability=3.7");
    let error = failure(&["compute capability 3.7", "5.0 or later", "newer GPU", "on sm_37"]);
    assert!(matches!(error, CudaError::PtxRefused { .. }) && !error.to_string().contains("update"));
    assert_eq!(Backend::auto().name(), "cpu");

    stand_in_only!("ptx=3.2,driver=5050");
    let error = failure(&["CUDA 5.5", "update the driver", "is too new"]);
    assert!(matches!(error, CudaError::PtxRefused { .. }));
    assert!(!error.to_string().contains("compute capability"), "{error}");

    for old_enough in ["capability=5.0", "capability=6.0"] {
        stand_in_only!(old_enough);
        assert_parity::<f32>(&Cuda::new().unwrap(), &request());
    }
}

#[test]
fn the_driver_is_reached_in_the_way_that_this_run_asks_for() {
    let provider = std::env::var_os("CUQMC_LOAD_DRIVER").map_or("linked", |_| "loaded");
    let described = format!("{:?}", crate::driver::open());
    assert!(described.contains(provider), "{described}");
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
fn idle_tables_and_lanes_make_room_on_a_small_device() {
    let scrambled = |seed| {
        let points = Request::points(Family::Sobol).scramble(cuqmc::Scramble::Matrix).seed(seed);
        points.count(64).dimensions(16).build().unwrap()
    };
    stand_in_only!(&format!("memory={}", 3 * size_of_val(scrambled(0).table())));
    let cuda = Cuda::new().unwrap();
    (0..6).for_each(|seed| assert_parity::<f32>(&cuda, &scrambled(seed)));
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
    // The second device cannot hold all the values at once.
    for settings in ["", "memory=20000"] {
        stand_in_only!(settings);
        assert_eq!(Cuda::new().unwrap().time_fill::<f32>(&request()).unwrap(), None);
        assert_eq!(take_counters().stored_bytes, 4 * 8000);
    }
}
