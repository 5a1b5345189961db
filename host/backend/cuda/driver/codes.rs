//! The driver's result codes that users meet, each with its way out.

pub const INVALID_VALUE: u32 = 1;
pub const OUT_OF_MEMORY: u32 = 2;
pub const INVALID_CONTEXT: u32 = 201;

/// The codes with which the driver says that it cannot compile a module.
pub const REFUSALS_OF_PTX: [u32; 7] = [200, 209, 218, 221, 222, 223, 300];

/// A code, its name in `cuda.h`, and what to do about it.
const COMMON: &[(u32, &str, &str)] = &[
    (
        3,
        "CUDA_ERROR_NOT_INITIALIZED",
        "if this process was forked from one that had started CUDA, start it as a new program; \
         otherwise check that `nvidia-smi` works",
    ),
    (
        34,
        "CUDA_ERROR_STUB_LIBRARY",
        "the CUDA toolkit's stub was loaded in place of the driver, so take its `stubs` folder off \
         the library path",
    ),
    (
        46,
        "CUDA_ERROR_DEVICE_UNAVAILABLE",
        "the GPU is busy or in exclusive mode, so wait for the program that holds it \
         (`nvidia-smi` lists it), choose another GPU with CUDA_VISIBLE_DEVICES",
    ),
    (
        100,
        "CUDA_ERROR_NO_DEVICE",
        "check that `nvidia-smi` lists one and that CUDA_VISIBLE_DEVICES does not hide it",
    ),
    (
        221,
        "CUDA_ERROR_JIT_COMPILER_NOT_FOUND",
        "the driver's PTX compiler, libnvidia-ptxjitcompiler, is missing, so install it (in a \
         container, add `compute` to NVIDIA_DRIVER_CAPABILITIES)",
    ),
    (
        222,
        "CUDA_ERROR_UNSUPPORTED_PTX_VERSION",
        "the driver is older than the module's version of PTX, so update the driver",
    ),
    (
        223,
        "CUDA_ERROR_JIT_COMPILATION_DISABLED",
        "compiling PTX is switched off, so unset CUDA_DISABLE_PTX_JIT and CUDA_DISABLE_JIT",
    ),
    (500, "CUDA_ERROR_NOT_FOUND", "name a kernel that the module declares with `.entry`"),
    (
        702,
        "CUDA_ERROR_LAUNCH_TIMEOUT",
        "a display's watchdog ended the launch and the context is lost, so restart the program, \
         with shorter launches or on a GPU that drives no display",
    ),
    (
        802,
        "CUDA_ERROR_SYSTEM_NOT_READY",
        "a service that the GPUs need is not running, so start it (on a machine with NVSwitch it \
         is nvidia-fabricmanager)",
    ),
    (
        803,
        "CUDA_ERROR_SYSTEM_DRIVER_MISMATCH",
        "there is a version mismatch between the driver's library and its kernel module, as \
         after an update, so reboot, reinstall the driver if that does not help",
    ),
    (
        804,
        "CUDA_ERROR_COMPAT_NOT_SUPPORTED_ON_DEVICE",
        "this GPU cannot use the forward-compatibility driver, so take `cuda-compat` off the \
         library path",
    ),
    (900, "CUDA_ERROR_STREAM_CAPTURE_UNSUPPORTED", CAPTURING),
    (901, "CUDA_ERROR_STREAM_CAPTURE_INVALIDATED", CAPTURING),
    (906, "CUDA_ERROR_STREAM_CAPTURE_IMPLICIT", CAPTURING),
];

const CAPTURING: &str = "a CUDA graph is being captured, so prepare the request before the capture \
                         begins and only fill device memory on the capturing stream during it";

/// The name and the way out of a common code.
pub fn common(code: u32) -> Option<(&'static str, &'static str)> {
    COMMON.iter().find(|known| known.0 == code).map(|&(_, name, way_out)| (name, way_out))
}
