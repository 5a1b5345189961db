//! Each way in which a GPU fails gives a message that says what to do.

use cuqmc::cuda::{Cuda, CudaError};
use cuqmc::{Backend, Error, Family, Request};

use super::{configure, take_counters};
use crate::cases::assert_parity;
use crate::driver::Buffer;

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
    configure("no-device");
    assert!(matches!(failure(&["error 100", "nvidia-smi", "CPU"]), CudaError::NoDevice { .. }));
    assert_eq!(Backend::auto().name(), "cpu");

    configure("devices=2");
    assert_eq!(Cuda::device_count(), 2);
    let second = Cuda::on_device(1).unwrap();
    assert_parity::<f32>(&second, &request());
    assert_eq!(Cuda::current_device(), 0);
    second.make_current().unwrap();
    let owner = Cuda::device_of(Buffer::of(&[0u8]).address, 1).unwrap();
    assert_eq!([second.ordinal(), Cuda::current_device(), owner], [1; 3]);
    let message = Cuda::on_device(2).unwrap_err().to_string();
    assert!(message.contains("device 2 was asked for, and the driver counts 2"), "{message}");
}

#[test]
fn no_memory() {
    for (settings, what) in [
        ("fail=cuMemAlloc:2@1", "allocating 4096 bytes on the device"),
        ("fail=cuMemAllocHost:2", "pinning 4096 bytes on the host"),
        ("out-of-memory", "allocating 3072 bytes on the device"),
    ] {
        configure(settings);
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
        configure(&format!("fail={function}:{code}"));
        let error = failure(&[&format!("error {code}, CUDA_ERROR_{name}"), way_out]);
        assert_eq!(error.code(), Some(code));
        assert!(!error.to_string().contains("compute capability"), "{error}");
    }
}

#[test]
fn an_old_gpu_is_told_from_an_old_driver() {
    configure("capability=3.7");
    let error = failure(&["compute capability 3.7", "5.0 or later", "newer GPU", "on sm_37"]);
    assert!(matches!(error, CudaError::PtxRefused { .. }) && !error.to_string().contains("update"));
    assert_eq!(Backend::auto().name(), "cpu");

    configure("ptx=3.2,driver=5050");
    let error = failure(&["CUDA 5.5", "update the driver", "is too new"]);
    assert!(matches!(error, CudaError::PtxRefused { .. }));
    assert!(!error.to_string().contains("compute capability"), "{error}");

    for old_enough in ["capability=5.0", "capability=6.0"] {
        configure(old_enough);
        assert_parity::<f32>(&Cuda::new().unwrap(), &request());
    }
}

#[test]
fn a_launch_that_fails_at_once_or_later() {
    for (settings, code) in
        [("fail=cuLaunchKernel:701@3", "error 701"), ("launch-fails", "error 7")]
    {
        configure(settings);
        let error = failure(&["fill_points_digital_net", code, "restart"]);
        assert!(matches!(error, CudaError::LaunchFailed { .. }));
    }
}

#[test]
fn chunks_shrink_to_fit_a_small_device() {
    configure("memory=400000");
    let request = Request::points(Family::Lattice).count(1 << 15).dimensions(8).build().unwrap();
    assert_parity::<f32>(&Cuda::new().unwrap(), &request);
    assert!(take_counters().launches > 10);
}

#[test]
fn a_wrong_buffer_is_refused_before_any_launch() {
    configure("");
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
        configure(settings);
        assert_eq!(Cuda::new().unwrap().time_fill::<f32>(&request()).unwrap(), None);
        assert_eq!(take_counters().stores.bytes, 4 * 8000);
    }
}

#[test]
fn a_fault_names_the_kernel_and_leaves_the_output() {
    configure("launch-fails");
    let (request, mut out) = (Request::points(Family::Sobol).build().unwrap(), [7, 7]);
    let error = crate::own_kernels::run(&Cuda::new().unwrap(), &request, &mut out).unwrap_err();
    assert!(error.to_string().contains("u32_to_f32 failed"), "{error}");
    assert_eq!(out, [7, 7]);
}
