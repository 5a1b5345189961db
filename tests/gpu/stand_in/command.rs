//! The command on a GPU that fails, or that it must leave alone.

use crate::command::{assert_fails, json};
use crate::driver::cuqmc;

#[test]
fn validate_fails_with_the_gpu_and_only_auto_falls_back() {
    let validate = |backend: &str, fault: &str| {
        let mut command = cuqmc(&format!("validate --backend {backend} --size 8x8"));
        command.env("STAND_IN_CUDA", fault).output().unwrap()
    };
    assert_fails(validate("cuda", "flip-bit"), 1, "pixel");
    assert_fails(validate("cuda", "no-device"), 1, "no usable CUDA device");
    assert_fails(validate("cuda", "out-of-memory"), 1, "out of memory");
    assert_fails(validate("cuda", "refuse-ptx"), 1, "refused the PTX");
    assert_fails(validate("cuda", "launch-fails"), 1, "fill_pixels_shifted_lattice failed");
    assert_fails(validate("auto", "no-device"), 0, "using the CPU");
    assert_fails(validate("auto", "out-of-memory"), 0, "using the CPU: out of memory");
}

#[test]
fn validate_fits_a_small_device_and_auto_leaves_one_that_fills_up() {
    for (backend, settings, used) in [
        ("cuda", "memory=65536", "cuda"),
        ("auto", "memory=65536", "cuda"),
        ("auto", "fail=cuMemAlloc:2@1", "cpu"),
        ("auto", "fail=cuMemAlloc:2@4", "cpu"),
    ] {
        let line = format!("validate --size 64x33 --spp 3 --dims 7 --backend {backend} --json");
        let report = json(cuqmc(&line).env("STAND_IN_CUDA", settings));
        assert!(report["backend"] == used && report["mismatches"] == 0, "{settings}: {report}");
    }
}

/// A GPU that is tried and does not start leaves a note, so silence shows that none was tried.
#[test]
fn auto_opens_no_device_for_small_work() {
    let folder = tempfile::tempdir().unwrap();
    for line in [
        "points --sequence sobol --count 4 --dims 2",
        "pixels --size 8x8 --spp 2 --dims 2 -o a.npy",
        "validate --input a.npy",
        "integrate --function edge --dims 2 --count 1024",
        "integrate --function genz-gaussian --dims 2 --tolerance 1e-3",
        "render --size 8x8 --spp 2 -o a.png",
    ] {
        let mut command = cuqmc(line);
        let output =
            command.current_dir(&folder).env("STAND_IN_CUDA", "no-device").output().unwrap();
        let notes = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success() && !notes.contains("CUDA"), "{line}: {notes}");
    }
}

/// The device's first launch fails, so that the work need not be done.
#[test]
fn auto_opens_a_device_for_large_work() {
    let folder = tempfile::tempdir().unwrap();
    for line in [
        "integrate --function edge --dims 4 --count 16777216 --replicates 4 --threads 1",
        "render --size 256x256 --spp 16 --threads 1 -o a.png",
    ] {
        let mut command = cuqmc(line);
        command.current_dir(&folder).env("STAND_IN_CUDA", "launch-fails");
        assert_fails(command.output().unwrap(), 1, "CUDA_ERROR_LAUNCH_FAILED");
    }
}
